package quat

import (
	"math"
	"testing"
)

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
