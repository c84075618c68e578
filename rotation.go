package quat

import (
	"fmt"
	"math"
)

// Rotate returns v turned by the rotation q. That is q v q⁻¹, which for
// q = w + u expands to
//
//	((w² − u·u) v + 2(u·v) u + 2w u×v) / |q|²
//
// It is NaN if q is zero, or if q or v is not finite.
// For many vectors, [Quat.RotateSlice] is faster.
//
// The error is at most 4 ε.
func (q Quat) Rotate(v Vec3) Vec3 {
	w, u := q.W, q.Vec()
	ww, uu := w*w, u.Dot(u)
	if !wellScaled(ww+uu) || !wellScaled(v.Dot(v)) {
		return q.rotateRescaled(v)
	}
	sum := v.Scale(ww - uu).Add(u.Scale(2 * u.Dot(v))).Add(u.Cross(v).Scale(2 * w))
	return sum.Scale(1 / (ww + uu))
}

// rotateRescaled is Rotate for a q or v that is huge, tiny, zero or not finite.
func (q Quat) rotateRescaled(v Vec3) Vec3 {
	if !q.isRotation() || !v.isFinite() {
		return nanVec3()
	}
	if v == (Vec3{}) {
		return v
	}
	q, _ = q.frexp()
	p, exp := Pure(v).frexp()
	return Pure(q.Rotate(p.Vec())).ldexp(exp).Vec()
}

// Mat3 returns the rotation matrix of q. Its columns are the rotated X, Y and
// Z axes. It is NaN if q is zero or not finite.
//
// The error is at most 3 ε.
func (q Quat) Mat3() (m Mat3) {
	m.setRotation(q)
	return m
}

// setRotation writes through a pointer because Go copies arrays through memory.
func (m *Mat3) setRotation(q Quat) {
	n := q.Dot(q)
	if !wellScaled(n) {
		q, n = q.rescale()
	}
	w, x, y, z := q.W, q.X, q.Y, q.Z
	s := 1 / n
	m[0][0] = ((w*w + x*x) - (y*y + z*z)) * s
	m[1][1] = ((w*w - x*x) + (y*y - z*z)) * s
	m[2][2] = ((w*w - x*x) - (y*y - z*z)) * s
	s *= 2
	m[0][1], m[1][0] = (x*y-w*z)*s, (x*y+w*z)*s
	m[1][2], m[2][1] = (y*z-w*x)*s, (y*z+w*x)*s
	m[2][0], m[0][2] = (z*x-w*y)*s, (z*x+w*y)*s
}

// FromMat3 returns the canonical unit quaternion of the rotation matrix m,
// by Shepperd's method.
//
// It accepts any rotation matrix rounded to three decimals or more. A matrix
// that is mirrored, singular, not finite, or scaled or sheared by 2% or more
// gives NaN and an error that wraps [ErrNotRotation]. To repair a matrix that
// has drifted further, use [NearestRotation].
//
// The error is at most 3 ε, plus about as much as m itself is off.
func FromMat3(m Mat3) (Quat, error) { return m.checkedQuat() }

// matrixTolerance is the most by which a matrix may miss the equations of a
// rotation. Rounding to three decimals misses them by 0.004 at most, and a 2%
// scale or shear by 0.017 at least.
const matrixTolerance = 0.008

func (m *Mat3) checkedQuat() (Quat, error) {
	// Two rows are unit and perpendicular, and the third is their cross product.
	x, y := m.row(0), m.row(1)
	unit := Vec3{x.Dot(x) - 1, y.Dot(y) - 1, 2 * x.Dot(y)}
	cross := x.Cross(y).Sub(m.row(2))
	if !(unit.Dot(unit)+cross.Dot(cross) <= matrixTolerance*matrixTolerance) {
		return nanQuat(), m.fault()
	}
	return m.quat(), nil
}

// quat converts a rotation matrix. Sums and differences of its entries give q
// times 4w, 4x, 4y or 4z; the largest of the four is safe to normalize.
func (m *Mat3) quat() Quat {
	var q Quat
	xx, yy, zz := m[0][0], m[1][1], m[2][2]
	switch trace := xx + yy + zz; {
	case trace >= xx && trace >= yy && trace >= zz:
		q = Quat{1 + trace, m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]}
	case xx >= yy && xx >= zz:
		q = Quat{m[2][1] - m[1][2], (1 + xx) - (yy + zz), m[0][1] + m[1][0], m[0][2] + m[2][0]}
	case yy >= zz:
		q = Quat{m[0][2] - m[2][0], m[0][1] + m[1][0], (1 + yy) - (xx + zz), m[1][2] + m[2][1]}
	default:
		q = Quat{m[1][0] - m[0][1], m[0][2] + m[2][0], m[1][2] + m[2][1], (1 + zz) - (xx + yy)}
	}
	return q.Scale(1 / math.Sqrt(q.Dot(q))).Canonical()
}

// fault returns the error for a matrix that is not a rotation.
func (m *Mat3) fault() error {
	if err := m.checkOrientation(); err != nil {
		return err
	}
	return fmt.Errorf("%w: matrix is scaled or sheared (its rows have lengths %.4g, %.4g and %.4g)",
		ErrNotRotation, m.row(0).Norm(), m.row(1).Norm(), m.row(2).Norm())
}

// checkOrientation returns an error unless m is finite with a positive determinant.
func (m *Mat3) checkOrientation() error {
	if !m.isFinite() {
		return fmt.Errorf("%w: matrix is not finite", ErrNotRotation)
	}
	// Scaling a row keeps the determinant's sign, and keeps its size in range.
	x, _ := Pure(m.row(0)).frexp()
	y, _ := Pure(m.row(1)).frexp()
	z, _ := Pure(m.row(2)).frexp()
	switch det := exactTriple(x.Vec(), y.Vec(), z.Vec()); {
	case det < 0:
		return fmt.Errorf("%w: matrix is mirrored (its determinant is negative)", ErrNotRotation)
	case det == 0:
		return fmt.Errorf("%w: matrix is singular", ErrNotRotation)
	}
	return nil
}

// Canonical returns whichever of q and −q has W > 0 or, if W is 0, has a
// positive first non-zero component. It keeps the length, and returns no −0.
// It is NaN if q is zero or not finite.
func (q Quat) Canonical() Quat {
	if !wellScaled(q.Dot(q)) && !q.isRotation() {
		return nanQuat()
	}
	return q.Scale(q.sign()).Add(Quat{}) // −0 + 0 is +0
}

// sign returns 1 if q is canonical, and −1 if −q is.
func (q Quat) sign() float64 {
	first := q.W
	if first == 0 {
		first = q.X
	}
	if first == 0 {
		first = q.Y
	}
	if first == 0 {
		first = q.Z
	}
	return math.Copysign(1, first)
}

// AngleTo returns the angle of the smallest turn from the rotation q to the
// rotation p, in [0, π]. It is the distance by which to compare rotations:
// exactly 0 from q to q or −q. It is NaN if q or p is zero or not finite.
//
// The error is at most 3 ε of max(angle, 1).
func (q Quat) AngleTo(p Quat) float64 { return relative(q, p).Angle() }

// halfTurnBand bounds the rounding error of the dot product of two unit
// quaternions. Inside it, that product's sign cannot be trusted.
const halfTurnBand = 0x1p-50

// relative returns a positive multiple of a⁻¹b, the turn from a to b in a's
// frame, or NaN if a or b is no rotation. The sign of its canonical form is
// exact, so it says which of b and −b lies the short way from a.
func relative(a, b Quat) Quat {
	aa, bb := a.Dot(a), b.Dot(b)
	if !wellScaled(aa) || !wellScaled(bb) {
		a, aa = a.rescale()
		b, bb = b.rescale()
	}
	w := a.Dot(b)
	if w*w <= halfTurnBand*halfTurnBand*aa*bb {
		// The i component of conj(a) b is (a i)·b, and so on.
		return Quat{
			exactDot(a, b),
			exactDot(a.Mul(Quat{X: 1}), b),
			exactDot(a.Mul(Quat{Y: 1}), b),
			exactDot(a.Mul(Quat{Z: 1}), b),
		}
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
