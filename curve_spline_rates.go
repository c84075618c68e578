package quat

import "math"

// This file chooses the angular velocities, or rates, at the keys of a Spline.

// An interval holds what the rates depend on between two keys.
type interval struct {
	turn              Vec3    // rotation vector from the first key to the second
	angle             float64 // its length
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
		intervals[i] = interval{turn, turn.Norm(), max(frames.span(i)/longest, minSpan), jacobian(turn), jacobianInverse(turn)}
	}
	return intervals
}

// limitedRates returns the rates of a monotone spline. None is more than twice the
// mean rate of either interval beside it, so each cubic stays near its own turn.
func limitedRates(intervals []interval) []Vec3 {
	n := len(intervals)
	rates := make([]Vec3, n+1)
	rates[0], rates[n] = intervals[0].rate(), intervals[n-1].rate()
	for i := 1; i < n; i++ {
		rates[i] = limit(&intervals[i-1], &intervals[i])
	}
	return rates
}

// limit returns van Leer's mean of the rates of two intervals.
func limit(before, after *interval) Vec3 {
	speed0, speed1 := before.angle/before.span, after.angle/after.span
	sum := speed0 + speed1
	if sum == 0 {
		return Vec3{}
	}
	return before.rate().Scale(speed1 / sum).Add(after.rate().Scale(speed0 / sum))
}

// The limits of the iteration in smoothRates. A key's tangent is its rate times the
// longer span beside it: the angle by which it can swing the curve.
const (
	maxIterations = 200    // a key that has not settled by then is at fault
	settled       = 1e-13  // change of a tangent, in radians or relative to those near it; some way above rounding
	runaway       = 0x1p30 // radians of drift: from here it squares at each iteration, and would soon overflow
	influence     = 16     // keys; a change shrinks to about a quarter at each, and so to 1e-9 over this many
	disturbed     = 1e-2   // radians; a tangent that moves more than this beside a fault starts again
)

// smoothRates returns the rates that make angular acceleration continuous, but for
// the keys at which that fails. Those keep their limited rates.
//
// It goes on iterating only around keys that have not settled, so a fault costs
// nothing far from it.
func smoothRates(intervals []interval) []Vec3 {
	n := len(intervals)
	s := rateSolver{intervals, limitedRates(intervals), make([]keyState, n+1)}
	s.keys[0].pinned, s.keys[n].pinned = true, true
	var work []stretch
	if n > 1 {
		work = append(work, stretch{lo: 1, hi: n - 1})
	}
	for len(work) > 0 {
		st := work[len(work)-1]
		st.iterations++
		if ranAway := s.iterate(st); ranAway || st.iterations == maxIterations {
			s.pinFaults(st, ranAway)
			st.iterations = 0
		}
		work = s.appendUnsettled(work[:len(work)-1], st)
	}
	return s.rates
}

type rateSolver struct {
	intervals []interval
	rates     []Vec3
	keys      []keyState
}

type keyState struct {
	pinned    bool    // the rate is final
	unsettled bool    // the last iteration changed the rate too much
	ranAway   bool    // its drift was too large to use
	change    float64 // of the tangent, in the last iteration
	pivot     float64 // of the key's equation, once the key before is eliminated
	rhs       Vec3    // likewise
}

// A stretch is the keys lo to hi, to be solved for while all others stay as they are.
type stretch struct{ lo, hi, iterations int }

// iterate improves the rates of a stretch, and reports whether any has run away.
//
// Let a key have the rate ω, and its neighbours ω₀ and ω₁. Let the intervals before
// and after it have mean rates r₀, r₁, spans h₀, h₁ and Jacobians J₀, J₁. With
// λ = h₁/(h₀+h₁) and μ = h₀/(h₀+h₁), the accelerations on its two sides agree when
//
//	λ J₀ω₀ + 2ω + μ J₁⁻¹ω₁ = 3(λ r₀ + μ r₁) − λ h₀ drift(J₀, J₀⁻¹ω)/2
//
// Taking the drift from the last iteration leaves a tridiagonal system. Eliminating
// ω₀ multiplies J₀ by J₀⁻¹, so the pivots are plain numbers.
func (s *rateSolver) iterate(st stretch) (ranAway bool) {
	pivot, rhs, lastMu := 1.0, s.rates[st.lo-1], 0.0 // a rate that stays has the equation ω = ω
	for i := st.lo; i <= st.hi; i++ {
		key, before, after := &s.keys[i], &s.intervals[i-1], &s.intervals[i]
		if key.pinned {
			pivot, rhs, lastMu = 1, s.rates[i], 0
			continue
		}
		lambda, mu := s.shares(i)
		bend := drift(before.jacobian, before.angle, before.inverse.apply(s.rates[i].Scale(before.span)))
		if key.ranAway = !(taxicab(bend) <= runaway); key.ranAway {
			bend, ranAway = Vec3{}, true
		}
		rhs = before.turn.Scale(3).Sub(bend.Scale(0.5)).Scale(lambda / before.span).
			Add(after.turn.Scale(3 * mu / after.span)).
			Sub(before.jacobian.apply(rhs).Scale(lambda / pivot))
		pivot, lastMu = 2-lambda*lastMu/pivot, mu
		key.pivot, key.rhs = pivot, rhs
	}
	if ranAway {
		return true
	}
	for i := st.hi; i >= st.lo; i-- {
		if key := &s.keys[i]; !key.pinned {
			lambda, mu := s.shares(i)
			rate := key.rhs.Sub(s.intervals[i].inverse.apply(s.rates[i+1]).Scale(mu)).Scale(1 / key.pivot)
			reach := max(s.intervals[i-1].span, s.intervals[i].span)
			size := reach * (lambda*taxicab(s.rates[i-1]) + taxicab(rate) + mu*taxicab(s.rates[i+1]))
			key.change, s.rates[i] = reach*taxicab(rate.Sub(s.rates[i])), rate
			key.unsettled = key.change > settled*max(size, 1)
		}
	}
	return false
}

// shares returns λ and μ of key i.
func (s *rateSolver) shares(i int) (lambda, mu float64) {
	h0, h1 := s.intervals[i-1].span, s.intervals[i].span
	return h1 / (h0 + h1), h0 / (h0 + h1)
}

// pinFaults gives limited rates to the keys at fault in a stretch that has failed.
// A fault shakes its neighbours too, so it is found as a peak of change. Then the
// shaken keys start again.
func (s *rateSolver) pinFaults(st stretch, ranAway bool) {
	failed := func(i int) bool { return s.keys[i].ranAway || !ranAway && s.keys[i].unsettled }
	var faults []int
	for i := st.lo; i <= st.hi; i++ {
		peak := failed(i)
		for j := max(i-influence, st.lo); peak && j <= min(i+influence, st.hi); j++ {
			peak = !failed(j) || s.keys[j].change <= s.keys[i].change
		}
		if peak {
			faults = append(faults, i)
		}
	}
	for _, i := range faults {
		s.pin(i)
		for j := i - 1; s.isWild(j); j-- {
			s.pin(j)
		}
		for j := i + 1; s.isWild(j); j++ {
			s.pin(j)
		}
	}
	for i := st.lo; i <= st.hi; i++ {
		if key := &s.keys[i]; !key.pinned && (key.ranAway || key.unsettled && key.change > disturbed) {
			s.rates[i], key.unsettled = limit(&s.intervals[i-1], &s.intervals[i]), true
		}
	}
}

// isWild reports whether key i is free, and its own intervals call for a tangent of
// more than a half turn. Beside a fault, such a key is part of it.
func (s *rateSolver) isWild(i int) bool {
	if s.keys[i].pinned {
		return false
	}
	before, after := &s.intervals[i-1], &s.intervals[i]
	lambda, mu := s.shares(i)
	return before.rate().Scale(lambda).Add(after.rate().Scale(mu)).Norm()*max(before.span, after.span) > math.Pi
}

// pin gives key i its limited rate for good. It counts as unsettled once more, for its neighbours' sake.
func (s *rateSolver) pin(i int) {
	s.rates[i], s.keys[i] = limit(&s.intervals[i-1], &s.intervals[i]), keyState{pinned: true, unsettled: true}
}

// appendUnsettled appends the stretches around the unsettled keys of st.
func (s *rateSolver) appendUnsettled(work []stretch, st stretch) []stretch {
	first := len(work)
	for i := st.lo; i <= st.hi; i++ {
		if !s.keys[i].unsettled {
			continue
		}
		s.keys[i].unsettled = !s.keys[i].pinned
		lo, hi := max(i-influence, 1), min(i+influence, len(s.intervals)-1)
		if last := len(work) - 1; last >= first && lo <= work[last].hi+1 {
			work[last].hi = hi
		} else {
			work = append(work, stretch{lo, hi, st.iterations})
		}
	}
	return work
}

// taxicab returns |x| + |y| + |z|, a length that needs no root.
func taxicab(v Vec3) float64 { return math.Abs(v.X) + math.Abs(v.Y) + math.Abs(v.Z) }
