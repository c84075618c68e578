package quat

import "math"

// halfTurnBand bounds the rounding error of the dot product of two unit
// quaternions. Inside it, that product's sign cannot be trusted.
const halfTurnBand = 0x1p-50

// relative returns a positive multiple of from⁻¹ to, the turn between two
// rotations in the frame of the first, or NaN if either is no rotation. Its sign
// method is exact, and so says which of to and −to is the nearer one.
func relative(from, to Quat) Quat {
	a, b, aa, bb := from, to, from.Dot(from), to.Dot(to)
	if !wellScaled(aa) || !wellScaled(bb) {
		a, aa = a.rescale()
		b, bb = b.rescale()
	}
	w := a.Dot(b)
	if w*w <= halfTurnBand*halfTurnBand*aa*bb {
		// The i component of conj(a) b is (a i)·b, and so on. One that has
		// underflowed must still keep its sign.
		component := func(unit Quat) float64 {
			size := max(math.Abs(a.Mul(unit).Dot(b)), math.SmallestNonzeroFloat64)
			return size * dotSign(from.Mul(unit), to)
		}
		return Quat{component(Quat{W: 1}), component(Quat{X: 1}), component(Quat{Y: 1}), component(Quat{Z: 1})}
	}
	return Quat{
		w,
		det2(a.W, a.X, b.W, b.X) - det2(a.Y, a.Z, b.Y, b.Z),
		det2(a.W, a.Y, b.W, b.Y) - det2(a.Z, a.X, b.Z, b.X),
		det2(a.W, a.Z, b.W, b.Z) - det2(a.X, a.Y, b.X, b.Y),
	}
}

// det2 returns ad − bc. The conversions forbid a fused multiply-add, so equal
// products cancel exactly on every processor.
func det2(a, b, c, d float64) float64 { return float64(a*d) - float64(b*c) }
