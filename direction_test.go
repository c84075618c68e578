package quat

import (
	"math"
	"testing"
)

// opposites returns vectors that point exactly, or very nearly, against v.
func opposites(r source, v Vec3) []Vec3 {
	return []Vec3{v.Neg(), v.Scale(-0x1p700), v.Scale(-3), r.vec().Scale(r.small()).Sub(v)}
}

// awkwardVec returns a vector that often has components that are zero or subnormal.
func awkwardVec(r source) Vec3 {
	xs := flat(r.vec())
	for range 2 {
		xs[r.IntN(3)] *= []float64{0, 1, 1e-320}[r.IntN(3)]
	}
	return vecOf(xs)
}

func TestBetween(t *testing.T) {
	forAll(t, func(r source) {
		from := awkwardVec(r)
		checkNear(t, "Between equal directions", Between(from, from), Identity(), 1)
		for _, to := range append(opposites(r, from), r.vec(), Vec3{-from.X, -from.Y, 1e-322 - from.Z}) {
			q := Between(from, to)
			checkCanonical(t, "Between", q)
			checkNear(t, "where from lands", q.Rotate(from.Normalize()), to.Normalize(), 8)
			checkWithin(t, "axis·from", q.Vec().Dot(from.Normalize()), 0, 2*eps)
		}
	})
}

func TestBetweenShortAndAlmostOpposite(t *testing.T) {
	for exp := 0; exp >= -300; exp -= 5 {
		s := math.Ldexp(1, exp)
		checkNear(t, "Between", Between(Vec3{X: s}, Vec3{-s, 0, 1e-200 * s}), Quat{Y: -1}, 1)
	}
}

func TestLookRotation(t *testing.T) {
	checkEqual(t, "looking along −Z", LookRotation(zAxis.Neg(), yAxis), Identity())
	forAll(t, func(r source) {
		forward := awkwardVec(r)
		for _, up := range append(opposites(r, forward), r.vec(), forward) {
			q := LookRotation(forward, up)
			checkCanonical(t, "LookRotation", q)
			checkNear(t, "where −Z lands", q.Rotate(zAxis.Neg()), forward.Normalize(), 8)
			if seen := q.Conj().Rotate(up.Normalize()); math.Abs(seen.X) > 8*eps || seen.Y < -8*eps {
				t.Errorf("LookRotation(%v, %v) sees up at %v", forward, up, seen)
			}
		}
	})
}

func TestSwingTwist(t *testing.T) {
	forAll(t, func(r source) {
		axis := r.vec()
		n := axis.Normalize()
		for _, q := range []Quat{r.quat(), join(r.NormFloat64(), axis), Pure(axis.Cross(r.vec())), r.halfTurn()} {
			swing, twist := q.SwingTwist(axis)
			checkCanonical(t, "swing", swing)
			checkCanonical(t, "twist", twist)
			checkRotation(t, "swing·twist", swing.Mul(twist), q, 6)
			checkWithin(t, "twist×axis", twist.Vec().Cross(n), Vec3{}, 2*eps)
			checkWithin(t, "swing·axis", swing.Vec().Dot(n), 0, 4*eps)
		}
	})
	checkEqual(t, "undefined twist", flat(qi.Scale(-2).SwingTwist(yAxis)), flat(qi, Identity()))
}
