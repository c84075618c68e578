package quat

import "math"

// EulerJacobian returns the matrix J that takes the rates of the Euler angles a, b and c
// to the angular velocity in the body frame, which is what a gyroscope reads:
//
//	FromEuler(o, a+da, b+db, c+dc) ≈ FromEuler(o, a, b, c) FromRotVec(J (da, db, dc))
//
// The three rates come in the order of a, b and c. So for ZYX, the X field holds the rate of yaw.
// J is NaN if an angle is not finite. EulerJacobian panics if o is invalid.
//
// The error is at most 4 ε, at any angles.
func EulerJacobian(o Order, a, b, c float64) Mat3 {
	g := newGimbal(o, a, b, c)
	outer := g.inner.Scale(g.along).Add(g.third.Scale(g.across))
	if o&Extrinsic != 0 {
		return fromColumns(g.inner, g.middle, outer)
	}
	return fromColumns(outer, g.middle, g.inner)
}

// EulerJacobianInverse returns the inverse of [EulerJacobian](o, a, b, c). It takes an angular
// velocity in the body frame to the rates of the angles, in the order of a, b and c.
// So for ZYX, the X field of the product holds the rate of yaw.
//
// The rates of a and c grow without bound near gimbal lock, and at the lock the result is NaN.
// That is where |cos b|, or |sin b| if the first and last axes are the same, is at most
// 2⁻⁵¹ max(1, |b|). It is NaN too if an angle is not finite, and panics if o is invalid.
//
// The error is at most 4 ε, however near the lock.
func EulerJacobianInverse(o Order, a, b, c float64) Mat3 {
	g := newGimbal(o, a, b, c)
	if math.Abs(g.across) <= gimbalLock*max(1, math.Abs(b)) {
		return fromColumns(nanVec3(), nanVec3(), nanVec3())
	}
	outer := g.third.over(g.across)
	inner := g.inner.Sub(outer.Scale(g.along))
	if o&Extrinsic != 0 {
		return fromColumns(inner, g.middle, outer).Transpose()
	}
	return fromColumns(outer, g.middle, inner).Transpose()
}

// A gimbal holds the axes of the three turns, in the body frame. The inner axis is fixed in the
// body, and the outer one in the world. The outer axis is along·inner + across·third.
type gimbal struct {
	inner, middle, third Vec3 // at right angles, with third = inner × middle
	along, across        float64
}

// newGimbal is NaN if an angle is not finite.
func newGimbal(o Order, a, b, c float64) gimbal {
	first, second, last, _, proper := o.axes()
	if !(Vec3{a, b, c}).IsFinite() {
		return gimbal{nanVec3(), nanVec3(), nanVec3(), math.NaN(), math.NaN()}
	}
	if proper {
		last = first
	}
	units := [3]Vec3{{X: 1}, {Y: 1}, {Z: 1}}
	outer, middle, inner, innerAngle := units[first], units[second], units[last], c
	if o&Extrinsic != 0 {
		outer, inner, innerAngle = inner, outer, a
	}
	third := inner.Cross(middle)

	// Seen from the body, each axis is turned back by the turns that lie inside it.
	sinB, cosB := preciseSincos(b)
	outer = outer.Scale(cosB).Sub(middle.Cross(outer).Scale(sinB))
	sin, cos := sincos(innerAngle)
	return gimbal{
		inner:  inner,
		middle: middle.Scale(cos).Sub(third.Scale(sin)),
		third:  third.Scale(cos).Add(middle.Scale(sin)),
		along:  outer.Dot(inner),
		across: outer.Dot(third),
	}
}
