package quat

import "math"

// Between returns the canonical rotation that turns the direction from into the
// direction to along the shortest arc. For opposite directions it is a half
// turn about some perpendicular axis.
// It is NaN if from or to is zero or not finite.
//
// The error is at most 3 ε, for nearly opposite directions too.
func Between(from, to Vec3) Quat {
	from, ff := from.tame()
	to, tt := to.tame()

	// These are cos θ, sin θ times the axis, and 1, all times |from||to|.
	cos, axis, one := from.Dot(to), exactCross(from, to), math.Sqrt(ff*tt)
	if cos >= 0 {
		return join(one+cos, axis).Normalize().Canonical()
	}
	// 1 + cos θ would cancel, but its ratio to sin θ is also sin θ/(1 − cos θ).
	sin := axis.Norm()
	if sin < minCross {
		sin, axis = 0, perpendicular(from)
	}
	return join(sin/(one-cos), axis.Normalize()).Normalize().Canonical()
}

// LookRotation returns the canonical rotation that takes −Z to forward, and +Y
// as near to up as it can. That is the orientation of a camera or an object as
// glTF and OpenGL define it; a view matrix holds the inverse.
//
// If up lies along forward, the roll is arbitrary.
// The result is NaN if forward or up is zero or not finite.
//
// The error is at most 3 ε.
func LookRotation(forward, up Vec3) Quat {
	forward, _ = forward.tame()
	up, _ = up.tame()
	right := exactCross(forward, up)
	if right.Norm() < minCross {
		right = perpendicular(forward)
	}
	if !right.IsFinite() {
		return nanQuat()
	}
	x, z := right.Normalize(), forward.Neg().Normalize()
	y := z.Cross(x)
	q, _ := FromMat3(Mat3{{x.X, y.X, z.X}, {x.Y, y.Y, z.Y}, {x.Z, y.Z, z.Z}}) // a rotation by construction
	return q
}

// SwingTwist splits the rotation q into a twist about axis, followed by a swing
// about a line perpendicular to it: swing.Mul(twist) is ±q/|q|. Both are canonical.
//
// If q turns axis into its opposite, any twist would do, and it is the identity.
// Both are NaN if q or axis is zero or not finite.
//
// The error is at most 4 ε in each.
func (q Quat) SwingTwist(axis Vec3) (swing, twist Quat) {
	q, _ = q.rescale()
	axis, aa := axis.tame()
	length := math.Sqrt(aa)

	// The twist is what remains of q in the plane of 1 and the axis.
	twist = Identity()
	if p := (Quat{W: q.W * length, X: exactDot(q, Pure(axis))}); p != (Quat{}) {
		p = p.Normalize()
		twist = join(p.W, axis.Scale(p.X/length)).Canonical()
	}
	return q.Mul(twist.Conj()).Normalize().Canonical(), twist
}

// minCross is the length below which a cross product may have lost digits to
// underflow, and with them its direction. The vectors then count as parallel.
const minCross = 0x1p-960

// perpendicular returns a vector that is exactly perpendicular to v.
func perpendicular(v Vec3) Vec3 {
	if math.Abs(v.X) > math.Abs(v.Z) {
		return Vec3{-v.Y, v.X, 0}
	}
	return Vec3{0, v.Z, -v.Y}
}
