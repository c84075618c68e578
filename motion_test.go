package quat

import "testing"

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
