package quat

import "math"

// Nlerp returns the rotation a fraction t of the way from a to b, by blending
// the unit quaternions along a straight line and normalizing:
//
//	((1−t) a + t b) / |(1−t) a + t b|
//
// It follows the same arc as [Slerp], in less time, but turns faster in the
// middle than at the ends. Signs, ends and bad input are as for Slerp.
//
// The error is at most 3.5 ε for t in [0, 1], and 1 + |t| times that outside.
func Nlerp(a, b Quat, t float64) Quat {
	if !(t > 0 && t < 1) {
		return extrapolate(a, b, t, nlerpFromIdentity)
	}
	aa, bb, ab := a.Dot(a), b.Dot(b), a.Dot(b)
	if !ordinaryArc(aa, bb, ab) {
		a, b, aa, bb, ab = shortArc(a, b)
	}
	// Both weights are multiplied by |a||b|², which spares dividing by the lengths.
	wa, wb := (1-t)*bb, math.Copysign(t, ab)*math.Sqrt(aa*bb)
	q := a.Scale(wa).Add(b.Scale(wb))
	return q.Scale(1 / math.Sqrt(q.Dot(q)))
}

// Slerp returns the rotation a fraction t of the way from a to b, turning about
// one axis at constant speed. That is a (a⁻¹b)ᵗ, the spherical linear
// interpolation of Shoemake (1985).
//
// It takes the short way: b is negated if a·b < 0. If both ways are equally
// long it takes that of the canonical a⁻¹b. A t outside [0, 1] extrapolates.
//
// Special cases are:
//
//	Slerp(a, b, 0) = a.Normalize(), exactly
//	Slerp(a, b, 1) = ±b.Normalize(), exactly
//	Slerp(a, b, t) = NaN if a or b is zero, or if a, b or t is not finite
//	Slerp(a, b, t) = NaN if t times the angle overflows
//
// The error is at most 5 ε for t in [0, 1], at every angle, and 1 + |t| times
// that outside.
func Slerp(a, b Quat, t float64) Quat {
	if !(t > 0 && t < 1) {
		return extrapolate(a, b, t, slerpFromIdentity)
	}
	aa, bb, ab := a.Dot(a), b.Dot(b), a.Dot(b)
	if !ordinaryArc(aa, bb, ab) {
		a, b, aa, bb, ab = shortArc(a, b)
	}
	// Multiplying by ra and rb makes a and b unit, and puts b on a's side.
	ra, rb := invSqrt(aa), invSqrt(bb)*math.Copysign(1, ab)

	// Measure from the middle of the arc. With unit ends at the angles ±h, where
	// h ≤ π/4, the result is at sh, where s = 2t − 1:
	//
	//	cos(sh)/cos(h) · (a+b)/2 + sin(sh)/sin(h) · (b−a)/2
	//
	// Both ratios are smooth functions of sin²h, so h = 0 needs no special case.
	sin2 := 0.5 - 0.5*ab*ra*rb
	k := (2*t - 1) * asinc(sin2) // sh/sin h
	z := k * k * sin2            // (sh)²
	even, odd := cosine(z)*(0.5/math.Sqrt(1-sin2)), sinc(z)*(0.5*k)
	return a.Scale((even - odd) * ra).Add(b.Scale((even + odd) * rb))
}

// shortArc returns the ends with safe lengths, and their dot products. The sign
// of ab, even if it is zero, is that which puts b the short way from a.
func shortArc(a, b Quat) (_, _ Quat, aa, bb, ab float64) {
	sign := side(a, b)
	a, aa = a.rescale()
	b, bb = b.rescale()
	return a, b, aa, bb, math.Copysign(a.Dot(b), sign)
}

// extrapolate serves a t at or beyond the ends. It follows a with a part of the
// turn from a to b. The function part returns that, given the whole turn in
// canonical form; both may have any length.
func extrapolate(a, b Quat, t float64, part func(turn Quat, t float64) Quat) Quat {
	turn := relative(a, b)
	switch {
	case math.IsNaN(turn.W) || !isFinite(t):
		return nanQuat()
	case t == 0:
		return a.Normalize()
	case t == 1:
		return b.Normalize().Scale(turn.sign())
	}
	a, _ = a.rescale()
	return a.Mul(part(turn.Canonical(), t)).Normalize()
}

func slerpFromIdentity(turn Quat, t float64) Quat {
	axis, angle := turn.AxisAngle()
	return FromAxisAngle(axis, t*angle)
}

// nlerpFromIdentity returns a multiple of 1 + t(turn − 1), for a unit turn.
func nlerpFromIdentity(turn Quat, t float64) Quat {
	turn = turn.Normalize()
	u := turn.Vec()
	drop := u.Dot(u) / (1 + turn.W) // 1 − W, without the cancellation
	q, _ := join(1-t*drop, u.Scale(t)).rescale()
	return q
}
