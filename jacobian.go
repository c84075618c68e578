package quat

import "math"

// RightJacobian returns the matrix J that turns a small change d of the rotation
// vector v into a small turn in the body frame:
//
//	FromRotVec(v + d) ≈ FromRotVec(v) FromRotVec(J d)
//
// Its transpose is the left Jacobian, which does so in the world frame.
// It is NaN if v is not finite.
//
// The error is at most 3 ε for |v| ≤ π.
func RightJacobian(v Vec3) Mat3 { return jacobian(v).mat3() }

// RightJacobianInverse returns the inverse of [RightJacobian](v). It grows
// without bound as |v| nears a multiple of 2π other than 0.
// It is NaN if v is not finite.
//
// The error is at most 3 ε for |v| ≤ π.
func RightJacobianInverse(v Vec3) Mat3 { return jacobianInverse(v).mat3() }

// An axial is a linear map that keeps a unit axis, and turns and scales the
// plane across it as a multiplication by the complex number re + im·i would.
// Both Jacobians have this form, in which no small angle causes cancellation.
type axial struct {
	axis   Vec3
	re, im float64
}

// jacobian returns the map with re + im·i = (sin h/h)(cos h − i sin h), where h = |v|/2.
func jacobian(v Vec3) axial {
	axis, h := exactUnit(Pure(v.Scale(0.5)))
	if h == 0 {
		return axial{re: 1}
	}
	sin, cos := sincos(h)
	return axial{axis.Vec(), sin / h * cos, -sin / h * sin}
}

// jacobianInverse returns the map with re + im·i = h cot h + ih.
func jacobianInverse(v Vec3) axial {
	axis, h := exactUnit(Pure(v.Scale(0.5)))
	if h == 0 {
		return axial{re: 1}
	}
	sin, cos := sincos(h)
	return axial{axis.Vec(), h / sin * cos, h}
}

func (m axial) apply(v Vec3) Vec3 {
	along := m.axis.Scale((1 - m.re) * m.axis.Dot(v))
	return v.Scale(m.re).Add(along).Add(m.axis.Cross(v).Scale(m.im))
}

func (m axial) mat3() Mat3 {
	n, p, s := m.axis, m.axis.Scale(1-m.re), m.axis.Scale(m.im)
	return Mat3{
		{p.X*n.X + m.re, p.X*n.Y - s.Z, p.X*n.Z + s.Y},
		{p.Y*n.X + s.Z, p.Y*n.Y + m.re, p.Y*n.Z - s.X},
		{p.Z*n.X - s.Y, p.Z*n.Y + s.X, p.Z*n.Z + m.re},
	}
}

// drift returns J′ r′, where j is the right Jacobian of a rotation vector r of
// the given angle that changes at the rate r′. The angular velocity is J r′, so
// this is the angular acceleration that remains when r″ is zero.
func drift(j axial, angle float64, rate Vec3) Vec3 {
	if angle < minSquare { // the drift is in proportion to it
		return Vec3{}
	}
	excess := (1 - j.re) / angle // (θ − sin θ)/θ²
	if angle <= math.Pi/4 {
		excess = -angle * poly6(&sinTable, angle*angle) // without the cancellation
	}
	along := j.axis.Dot(rate)
	across := rate.Sub(j.axis.Scale(along))
	return j.axis.Scale(excess * across.Dot(across)).
		Add(across.Scale(along * (j.im + 2*excess))).
		Sub(j.axis.Cross(rate).Scale(along * (j.re + 2*j.im/angle)))
}
