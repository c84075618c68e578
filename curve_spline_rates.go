package quat

import "slices"

// This file chooses the angular velocities, or rates, at the keys of a Spline.

// An interval holds what the rates depend on between two keys.
type interval struct {
	turn              Vec3    // rotation vector from the first key to the second
	span              float64 // duration, as a fraction of the longest
	jacobian, inverse axial   // the right Jacobian of turn, and its inverse
}

// rate returns the interval's mean angular velocity.
func (in *interval) rate() Vec3 { return in.turn.over(in.span) }

// splineIntervals measures time in units of the longest interval, so that the
// curve does not depend on the caller's unit.
func splineIntervals(frames *keyframes) []interval {
	const minSpan = 0x1p-900 // keeps turn/span finite
	intervals := make([]interval, len(frames.keys)-1)
	var longest float64
	for i := range intervals {
		longest = max(longest, frames.span(i))
	}
	for i := range intervals {
		turn := frames.turn(i)
		intervals[i] = interval{turn, max(frames.span(i)/longest, minSpan), jacobian(turn), jacobianInverse(turn)}
	}
	return intervals
}

// limitedRates returns, for each inner key, the mean rate over both adjoining
// intervals, but no more than twice the rate of the slower one. So each cubic
// stays within a small multiple of its own turn, and equal keys hold still.
func limitedRates(intervals []interval) []Vec3 {
	n := len(intervals)
	rates := make([]Vec3, n+1)
	rates[0], rates[n] = intervals[0].rate(), intervals[n-1].rate()
	for i := 1; i < n; i++ {
		before, after := &intervals[i-1], &intervals[i]
		rate := before.turn.Add(after.turn).over(before.span + after.span)
		limit := 2 * min(before.rate().Norm(), after.rate().Norm())
		if speed := rate.Norm(); speed > limit {
			rate = rate.Scale(limit / speed)
		}
		rates[i] = rate
	}
	return rates
}

// smoothRates returns the rates that make angular acceleration continuous,
// and whether it found them.
//
// Let an inner key have the rate ω, and its neighbours ω₀ and ω₁. Let the
// intervals before and after it have turns Δ₀, Δ₁, spans h₀, h₁ and Jacobians
// J₀, J₁. The accelerations on its two sides agree when
//
//	J₀ω₀/h₀ + 2(1/h₀ + 1/h₁) ω + J₁⁻¹ω₁/h₁ = 3(Δ₀/h₀² + Δ₁/h₁²) − drift(J₀, |Δ₀|, J₀⁻¹ω)/2
//
// Each iteration takes the drift from the last one and solves the remaining
// tridiagonal system. Eliminating ω₀ multiplies J₀ by J₀⁻¹, so the pivots are
// plain numbers.
func smoothRates(intervals []interval) (rates []Vec3, ok bool) {
	const (
		maxIterations = 200
		tolerance     = 1e-13 // of the largest tangent; some way above rounding noise
	)
	n := len(intervals)
	rates = limitedRates(intervals)
	pivots, rhs := make([]float64, n), slices.Clone(rates[:n])
	pivots[0] = 1 // the first key's equation is ω = rates[0]
	for range maxIterations {
		for i := 1; i < n; i++ {
			before, after := &intervals[i-1], &intervals[i]
			h0, h1 := before.span, after.span
			pivots[i] = 2 * (1/h0 + 1/h1)
			if i > 1 {
				pivots[i] -= 1 / (h0 * pivots[i-1]) / h0
			}
			rhs[i] = before.rate().Scale(3 / h0).Add(after.rate().Scale(3 / h1)).
				Sub(drift(before.jacobian, before.turn.Norm(), before.inverse.apply(rates[i])).Scale(0.5)).
				Sub(before.jacobian.apply(rhs[i-1]).over(h0 * pivots[i-1]))
		}
		var change, size float64
		for i := n - 1; i > 0; i-- {
			after := &intervals[i]
			rate := rhs[i].Sub(after.inverse.apply(rates[i+1]).over(after.span)).over(pivots[i])
			reach := max(intervals[i-1].span, after.span)
			change = max(change, reach*rate.Sub(rates[i]).Norm())
			size = max(size, reach*rate.Norm(), after.turn.Norm())
			rates[i] = rate
		}
		if !isFinite(size) {
			break
		}
		if change <= tolerance*size {
			return rates, true
		}
	}
	return nil, false
}
