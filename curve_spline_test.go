package quat

import (
	"math"
	"slices"
	"testing"
)

func TestSplineIsSmoothAtItsKeys(t *testing.T) {
	const h = 1e-5
	forAll(t, func(r source) {
		times, keys := r.keyframes(3+r.IntN(6), []float64{1e-9, 0.5, 2.5}[r.IntN(3)])
		spline, track := must(NewSpline(times, keys)), must(NewTrack(times, keys))
		// acceleration is a one-sided difference of second order.
		acceleration := func(time, step float64) Vec3 {
			return spline.Rate(time + step).Scale(4).Sub(spline.Rate(time).Scale(3)).Sub(spline.Rate(time + 2*step)).over(2 * step)
		}
		last := len(times) - 1
		for _, time := range times[1:last] {
			checkWithin(t, "velocity", spline.Rate(math.Nextafter(time, -inf)), spline.Rate(time), 1e-12)
			checkWithin(t, "acceleration", acceleration(time, -h), acceleration(time, h), 1e-6)
		}
		for _, time := range []float64{times[0], times[last]} {
			checkWithin(t, "rate at an end", spline.Rate(time), track.Rate(time), 1e-13)
		}
	})
}

func TestSplineOfASteadyTurn(t *testing.T) {
	omega, times := Vec3{0.6, -1, 0.3}, []float64{0, 0.1, 2, 2.5, 4.5, 6}
	var keys []Quat
	for _, time := range times {
		keys = append(keys, FromRotVec(omega.Scale(time)))
	}
	for name, c := range curves(times, keys) {
		for time := 0.0; time < 6; time += 0.37 {
			checkNear(t, name, c.At(time), FromRotVec(omega.Scale(time)), 16)
		}
	}
}

func TestSplineMatchesSciPy(t *testing.T) {
	// From scipy.spatial.transform.RotationSpline 1.10.1, which iterates to 1e-9.
	keys := []Quat{FromRotVec(Vec3{}), FromRotVec(Vec3{0.5, 0, 0.2}), FromRotVec(Vec3{0.3, 0.9, 0}), FromRotVec(Vec3{-0.2, 1, 0.8})}
	spline := must(NewSpline([]float64{0, 1, 2.5, 3}, keys))
	checkWithin(t, "At", spline.At(1.7).RotVec(), Vec3{0.632763791703, 0.391506408438, -0.138964998044}, 1e-8)
	checkWithin(t, "Rate", spline.Rate(1.7), Vec3{0.021465573571, 0.523479698496, -0.684398297775}, 1e-8)
}

func TestExtremelyUnevenTimes(t *testing.T) {
	times := []float64{-1e300, -1, 0, 5e-324, 1e-200, 1, math.MaxFloat64}
	forAll(t, func(r source) {
		for name, c := range curves(times, repeat(len(times), r.quat)) {
			for _, time := range times {
				checkNear(t, name+"'s length", c.At(time/2).Norm(), 1, 2)
			}
		}
	})
}

// rz returns turns about Z, given in degrees.
func rz(degrees ...float64) (keys []Quat) {
	for _, a := range degrees {
		keys = append(keys, FromAxisAngle(zAxis, a*Degree))
	}
	return keys
}

// kinks returns the inner keys at which the acceleration jumps by more than tol of its size.
func kinks(sp *Spline, tol float64) (keys []int) {
	for i := 1; i < len(sp.cubics); i++ {
		c, h := &sp.cubics[i-1], sp.frames.span(i-1)
		j := jacobian(c.at(1))
		left := j.apply(c.bend(1)).Add(drift(j, c.at(1).Norm(), c.slope(1))).over(h * h)
		short := min(h, sp.frames.span(i))
		size := (1/max(h, sp.frames.span(i)) + sp.Rate(sp.frames.times[i]).Norm() + sp.frames.turn(i-1).Norm()/h) / short
		if !(left.Sub(sp.Accel(sp.frames.times[i])).Norm() <= tol*size) {
			keys = append(keys, i)
		}
	}
	return keys
}

func TestSmoothRatesConvergeFully(t *testing.T) {
	forAll(t, func(r source) {
		if keys := kinks(must(NewSpline(r.keyframes(3+r.IntN(80), 2.5))), 3e-12); keys != nil {
			t.Errorf("the acceleration jumps at keys %v", keys)
		}
	})
}

func TestAccelIsTheDerivativeOfRate(t *testing.T) {
	const h = 1e-6
	forAll(t, func(r source) {
		times, keys := r.keyframes(5, 3)
		i := r.IntN(4)
		time := r.between(times[i]+h, times[i+1]-h)
		for _, sp := range []*Spline{must(NewSpline(times, keys)), must(NewMonotoneSpline(times, keys))} {
			checkWithin(t, "inside", sp.Accel(time), sp.Rate(time+h).Sub(sp.Rate(time-h)).over(2*h), 1e-6)
			checkWithin(t, "at a key", sp.Accel(times[i]), sp.Accel(times[i]+1e-12), 1e-8)
			checkWithin(t, "at the last key", sp.Accel(times[4]), sp.Accel(times[4]-1e-12), 1e-8)
			checkEqual(t, "outside", flat(sp.Accel(-inf), sp.Accel(times[4]+1)), make([]float64, 6))
		}
	})
	sp := must(NewSpline([]float64{0, 1, 2}, []Quat{{W: 1}, {1, 1, 2, 0}, {1, 0, 1, 3}}))
	checkNear(t, "a subnormal time after a key", sp.Accel(1e-323), sp.Accel(0), 2)
}

func TestOnlyTheMonotoneSplineStaysBetweenItsKeys(t *testing.T) {
	heading := func(sp *Spline, err error) func(float64) float64 {
		return func(time float64) float64 { return must(sp, err).At(time).TwistAngle(zAxis) / Degree }
	}
	times, keys := []float64{0, 2, 2.002, 4}, rz(0, 20, 20.5, 40)
	checkWithin(t, "NewSpline", heading(NewSpline(times, keys))(1), -50, 0.2)
	// A Hermite cubic at its middle is the mean of its ends plus h(m₀ − m₁)/8.
	checkWithin(t, "NewMonotoneSpline", heading(NewMonotoneSpline(times, keys))(1), 10+2*(10-2*10*250/260.0)/8, 1e-10)

	times, keys = []float64{0, 1, 2, 3}, rz(0, 60, 60, 0)
	checkWithin(t, "NewSpline between equal keys", heading(NewSpline(times, keys))(1.5), 70, 1e-10)
	checkWithin(t, "NewMonotoneSpline between equal keys", heading(NewMonotoneSpline(times, keys))(1.5), 60, 1e-13)

	forAll(t, func(r source) {
		start, axis := r.rotation(), r.vec()
		times, _ := r.hardKeyframes(6)
		angles := repeat(6, func() float64 { return float64(r.IntN(4)) * r.between(-0.5, 0.5) })
		var keys []Quat
		for _, angle := range angles {
			keys = append(keys, start.Mul(FromAxisAngle(axis, angle)))
		}
		sp, i := must(NewMonotoneSpline(times, keys)), r.IntN(5)
		got := start.Conj().Mul(sp.At(r.between(times[i], times[i+1]))).TwistAngle(axis)
		if !(min(angles[i], angles[i+1])-8*eps <= got && got <= max(angles[i], angles[i+1])+8*eps) {
			t.Errorf("between keys at %v and %v, the curve is at %v", angles[i], angles[i+1], got)
		}
	})
}

func TestMonotoneSplineIsTame(t *testing.T) {
	sp := must(NewMonotoneSpline([]float64{0, 1, 2}, []Quat{FromRotVec(Vec3{X: -0.5}), Identity(), FromRotVec(Vec3{Y: 1.5})}))
	checkNear(t, "van Leer's rate", sp.Rate(1), Vec3{0.375, 0.375, 0}, 4)
	forAll(t, func(r source) {
		times, keys := r.hardKeyframes(8)
		sp := must(NewMonotoneSpline(times, keys))
		for i := range len(keys) - 1 {
			span, turn := times[i+1]-times[i], keys[i].AngleTo(keys[i+1])
			time := times[i] + r.Float64()*span
			if stray := keys[i].AngleTo(sp.At(time)); !(stray <= 2*turn+4*eps) {
				t.Errorf("strays by %v in an interval that turns by %v", stray, turn)
			}
			if speed := sp.Rate(time).Norm(); !(speed*span <= 4*turn) {
				t.Errorf("speed is %v in an interval whose mean is %v", speed, turn/span)
			}
			checkWithin(t, "velocity at a key", sp.Rate(math.Nextafter(times[i+1], 0)).Scale(span), sp.Rate(times[i+1]).Scale(span), 1e-6)
		}
	})
}

// TestFallbackRatesAreLimited wants each key to be smooth, or else to have its monotone rate.
func TestFallbackRatesAreLimited(t *testing.T) {
	fallbacks := 0
	forAll(t, func(r source) {
		times, keys := r.hardKeyframes([]int{8, 8, 8, 100}[r.IntN(4)])
		sp, monotone := must(NewSpline(times, keys)), must(NewMonotoneSpline(times, keys))
		faults := kinks(sp, 1e-6)
		for _, i := range faults {
			checkEqual(t, "the rate at a kink", sp.Rate(times[i]), monotone.Rate(times[i]))
		}
		fallbacks += min(len(faults), 1)
	})
	if fallbacks < trials/4 {
		t.Errorf("only %d of %d splines fell back", fallbacks, trials)
	}
}

// smoothKeys returns n keys of a gentle motion, a hundred to the second.
func smoothKeys(n int) (times []float64, keys []Quat) {
	for i := range n {
		time := float64(i) / 100
		times, keys = append(times, time), append(keys, FromEuler(ZYX, time, math.Sin(3*time), math.Sin(7*time)))
	}
	return times, keys
}

// withWildKeys returns copies in which three keys from i on are far apart, and come in a burst.
func (r source) withWildKeys(times []float64, keys []Quat, i int) ([]float64, []Quat) {
	times, keys = slices.Clone(times), slices.Clone(keys)
	keys[i], keys[i+1], keys[i+2] = r.rotation(), r.rotation(), r.rotation()
	times[i+1] = times[i] + r.magnitude(-9, -4)
	return times, keys
}

func TestFallbackIsLocal(t *testing.T) {
	const n = 300
	r := newSource()
	smoothTimes, smooth := smoothKeys(n)
	want, fallbacks := must(NewSpline(smoothTimes, smooth)), 0
	for trial := 0; trial < 100 && !t.Failed(); trial++ {
		fault := []int{1, 150, n - 3}[trial%3]
		times, keys := r.withWildKeys(smoothTimes, smooth, fault)
		sp := must(NewSpline(times, keys))
		faults := kinks(sp, 1e-9)
		if len(faults) == 0 {
			continue // now and then the iteration converges after all
		}
		if fallbacks++; faults[0] < fault-1 || faults[len(faults)-1] > fault+3 {
			t.Errorf("with wild keys from %d, the kinks are at %v", fault, faults)
		}
		for i := range n - 1 {
			time := times[i] + r.Float64()*(times[i+1]-times[i])
			if moved := sp.At(time).AngleTo(want.At(time)); max(i-fault, fault-i) >= 30 && !(moved < 1e-12) {
				t.Errorf("with wild keys from %d, the curve after key %d moves by %v", fault, i, moved)
			}
			if swing := sp.Rate(time).Norm() * (times[i+1] - times[i]); !(swing < 10*math.Pi) {
				t.Errorf("with wild keys from %d, the curve after key %d spins by %v", fault, i, swing)
			}
		}
	}
	if fallbacks < 90 {
		t.Errorf("only %d of 100 splines fell back", fallbacks)
	}
}
