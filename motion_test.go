package quat

import (
	"math"
	"testing"
)

func TestIntegrateAndAngularVelocityUndoEachOther(t *testing.T) {
	forAll(t, func(r source) {
		a, b, dt := r.quat(), r.quat(), r.sign()*r.magnitude(-3, 3)
		checkRotation(t, "Integrate", a.Integrate(AngularVelocity(a, b, dt), dt), b, 8)
		step := r.vec().Normalize().Scale(r.between(0, 3.1))
		checkWithin(t, "AngularVelocity·dt", AngularVelocity(a, a.Integrate(step.over(dt), dt), dt).Scale(dt), step, 12*eps)
		checkNear(t, "in the world frame", a.Integrate(step, 1), FromRotVec(a.Rotate(step)).Mul(a.Normalize()), 8)
	})
}

func TestAMillionStepsStayUnit(t *testing.T) {
	const steps, dt = 1_000_000, 1e-3
	omega, q := Vec3{0.3, -0.4, 1.2}, Identity()
	for range steps {
		q = q.Integrate(omega, dt)
	}
	checkNear(t, "length", q.Norm(), 1, 2)
	checkWithin(t, "attitude", q, FromRotVec(omega.Scale(steps*dt)), 1e-11)
}

func TestRotateTowards(t *testing.T) {
	forAll(t, func(r source) {
		a, b := r.quat(), r.quat()
		angle := a.AngleTo(b)
		step := r.between(0, angle)
		q := RotateTowards(a, b, step)
		checkWithin(t, "angles", flat(a.AngleTo(q), q.AngleTo(b)), flat(step, angle-step), 16*eps)
		for _, enough := range []float64{angle, 4, inf} {
			checkRotation(t, "a step that arrives", RotateTowards(a, b, enough), b, 0)
		}
		for _, none := range []float64{0, -1, -inf} {
			checkEqual(t, "no step", RotateTowards(a, b, none), a.Normalize())
			checkEqual(t, "no step, already there", RotateTowards(a, a, none), a.Normalize())
		}
	})
}

func TestJacobiansMatchFiniteDifferences(t *testing.T) {
	const h = 1e-5
	forAll(t, func(r source) {
		v, d := r.vec().Normalize().Scale([]float64{r.between(0, 6), r.small(), 0}[r.IntN(3)]), r.vec().Normalize()
		before, after := v.Sub(d.Scale(h)), v.Add(d.Scale(h))
		j := RightJacobian(v)
		body := AngularVelocity(FromRotVec(before), FromRotVec(after), 2*h)
		checkWithin(t, "J d", j.MulVec(d), body, 1e-9)
		checkWithin(t, "Jᵀ d", j.Transpose().MulVec(d), FromRotVec(v).Rotate(body), 1e-9)
		checkWithin(t, "J J⁻¹", j.Mul(RightJacobianInverse(v)), identityMat3, 1e-13)
		checkWithin(t, "apply", jacobian(v).apply(d), j.MulVec(d), 4*eps)

		change := RightJacobian(after).MulVec(d).Sub(RightJacobian(before).MulVec(d)).over(2 * h)
		checkWithin(t, "drift", drift(jacobian(v), v.Norm(), d), change, 1e-9)
	})
}

var interpolators = map[string]func(a, b Quat, t float64) Quat{"Nlerp": Nlerp, "Slerp": Slerp}

func TestSlerpHasConstantSpeed(t *testing.T) {
	forAll(t, func(r source) {
		a, b, f := r.quat(), r.quat(), r.between(-0.5, 1.5)
		q := Slerp(a, b, f)
		checkWithin(t, "angle from a", a.AngleTo(q), foldAngle(f*a.AngleTo(b)), 24*eps)
		checkWithin(t, "angle to b", q.AngleTo(b), foldAngle((1-f)*a.AngleTo(b)), 24*eps)
	})
}

// foldAngle returns the size of a turn by angle, the short way.
func foldAngle(angle float64) float64 { return math.Abs(math.Remainder(angle, 2*math.Pi)) }

func TestNlerpFollowsSlerpsArc(t *testing.T) {
	forAll(t, func(r source) {
		a, b := r.quat(), r.quat()
		q := Nlerp(a, b, r.Float64())
		checkNear(t, "Nlerp", q, Slerp(a, b, a.AngleTo(q)/a.AngleTo(b)), 8)
		checkNear(t, "the middle", Nlerp(a, b, 0.5), Slerp(a, b, 0.5), 4)
	})
}

func TestEndsAreExact(t *testing.T) {
	forAll(t, func(r source) {
		a, b := r.quat(), r.quat().Scale(r.magnitude(-100, 100))
		for name, f := range interpolators {
			checkEqual(t, name+" at 0", f(a, b, 0), a.Normalize())
			checkEqual(t, name+" at 1", f(a, b, 1), b.Normalize().Scale(math.Copysign(1, a.Dot(b))))
		}
	})
}

func TestHalfTurnGoesTheCanonicalWay(t *testing.T) {
	forAll(t, func(r source) {
		a := r.quat()
		for _, unit := range []Quat{qi, qj, qk} {
			want := a.Mul(Identity().Add(unit)).Normalize()
			for name, f := range interpolators {
				checkNear(t, name, f(a, a.Mul(unit), 0.5), want, 4)
				checkNear(t, name, f(a, a.Mul(unit).Neg(), 0.5), want, 4)
				checkEqual(t, name, f(a, a.Mul(unit).Neg(), 1), a.Mul(unit).Normalize())
			}
		}
	})
}

func TestShortWayWhenTheDotProductUnderflows(t *testing.T) {
	a, b := Quat{W: 1e300, Y: -1e-300}, qj // a·b < 0, by 1e-600 of |a|
	for name, f := range interpolators {
		checkNear(t, name, f(a, b, 0.5), Quat{W: 1, Y: -1}.Normalize(), 4)
		checkEqual(t, name, f(a, b, 1), qj.Neg())
	}
	checkEqual(t, "AngularVelocity", AngularVelocity(a, b, 1), Vec3{Y: -math.Pi})
}

func TestFarExtrapolation(t *testing.T) {
	forAll(t, func(r source) {
		a, b := r.quat(), r.quat()
		for name, f := range interpolators {
			for _, far := range []float64{1e17, -1e300, math.MaxFloat64 / 4} {
				checkNear(t, name+" between equal ends", f(a, a, far), a.Normalize(), 2)
				checkNear(t, name+"'s length", f(a, b, far).Norm(), 1, 2)
			}
		}
	})
}

// TestIntegrateMatchesItsSlowSibling crosses smallAngle and nearlyUnit.
func TestIntegrateMatchesItsSlowSibling(t *testing.T) {
	forAll(t, func(r source) {
		for _, drift := range []float64{0, 0.49 * nearlyUnit, 0.51 * nearlyUnit, r.magnitude(-10, -5)} {
			q := r.rotation().Scale(1 + r.sign()*drift)
			for _, step := range []float64{1.99 * smallAngle, 2.01 * smallAngle, r.Float64()} {
				v := r.vec().Normalize().Scale(step)
				checkNear(t, "Integrate", q.Integrate(v, 1), q.integrateSlow(v), 3)
			}
		}
	})
}
