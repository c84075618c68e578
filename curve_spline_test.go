package quat

import (
	"math"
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
	spline := must(NewSpline(times, keys))
	for time := 0.0; time < 6; time += 0.37 {
		checkNear(t, "At", spline.At(time), FromRotVec(omega.Scale(time)), 16)
	}
}

func TestSplineMatchesSciPy(t *testing.T) {
	// From scipy.spatial.transform.RotationSpline 1.10.1, which iterates to 1e-9.
	keys := []Quat{FromRotVec(Vec3{}), FromRotVec(Vec3{0.5, 0, 0.2}), FromRotVec(Vec3{0.3, 0.9, 0}), FromRotVec(Vec3{-0.2, 1, 0.8})}
	spline := must(NewSpline([]float64{0, 1, 2.5, 3}, keys))
	checkWithin(t, "At", spline.At(1.7).RotVec(), Vec3{0.632763791703, 0.391506408438, -0.138964998044}, 1e-8)
	checkWithin(t, "Rate", spline.Rate(1.7), Vec3{0.021465573571, 0.523479698496, -0.684398297775}, 1e-8)
}

func TestFallbackIsTame(t *testing.T) {
	fallbacks := 0
	forAll(t, func(r source) {
		times, keys := r.hardKeyframes(8)
		spline := must(NewSpline(times, keys))
		if _, ok := smoothRates(splineIntervals(&spline.frames)); ok {
			return
		}
		fallbacks++
		for i := range len(keys) - 1 {
			span, turn := times[i+1]-times[i], keys[i].AngleTo(keys[i+1])
			time := times[i] + r.Float64()*span
			if stray := keys[i].AngleTo(spline.At(time)); !(stray <= 2*turn+4*eps) {
				t.Errorf("strays by %v in an interval that turns by %v", stray, turn)
			}
			if speed := spline.Rate(time).Norm(); !(speed*span <= 4*turn) {
				t.Errorf("speed is %v in an interval whose mean is %v", speed, turn/span)
			}
			checkWithin(t, "velocity at a key", spline.Rate(math.Nextafter(times[i+1], 0)).Scale(span), spline.Rate(times[i+1]).Scale(span), 1e-6)
		}
	})
	if fallbacks < trials/4 {
		t.Errorf("only %d of %d splines fell back", fallbacks, trials)
	}
}

func TestExtremelyUnevenTimes(t *testing.T) {
	times := []float64{-1e300, -1, 0, 5e-324, 1e-200, 1, math.MaxFloat64}
	forAll(t, func(r source) {
		spline := must(NewSpline(times, repeat(len(times), r.quat)))
		for _, time := range times {
			checkNear(t, "length", spline.At(time/2).Norm(), 1, 2)
		}
	})
}

func TestSmoothRatesConvergeFully(t *testing.T) {
	forAll(t, func(r source) {
		spline := must(NewSpline(r.keyframes(6, 2.5)))
		for i := 1; i < 5; i++ {
			before, after, turn := &spline.cubics[i-1], &spline.cubics[i], spline.frames.turn(i-1)
			h0, h1, j := spline.frames.span(i-1), spline.frames.span(i), jacobian(turn)
			left := j.apply(before.c2.Scale(2).Add(before.c3.Scale(6))).Add(drift(j, turn.Norm(), before.slope(1)))
			checkWithin(t, "acceleration", left.over(h0*h0), after.c2.Scale(2).over(h1*h1), 1e-11)
		}
	})
}

func TestLimitedRates(t *testing.T) {
	rates := limitedRates([]interval{{turn: Vec3{X: 0.125}, span: 1}, {turn: Vec3{X: 1}, span: 1}, {turn: Vec3{Y: 1}, span: 1}})
	checkNear(t, "rates", rates, []Vec3{{X: 0.125}, {X: 0.25}, {X: 0.5, Y: 0.5}, {Y: 1}}, 2)
}
