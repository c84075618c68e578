package quat

import (
	"fmt"
	"math"
	"slices"
)

// keyframes holds checked keys, each with the sign that lies the short way from
// the one before. They are not normalized, since that rounding could change
// which way is short. Interval i runs from key i to key i+1.
type keyframes struct {
	times []float64
	keys  []Quat
}

func newKeyframes(times []float64, keys []Quat) (keyframes, error) {
	if len(times) != len(keys) {
		return keyframes{}, fmt.Errorf("%w: %d times for %d keys", ErrInvalid, len(times), len(keys))
	}
	if len(keys) == 0 {
		return keyframes{}, fmt.Errorf("%w: no keys", ErrInvalid)
	}
	aligned := make([]Quat, len(keys))
	previous := keys[0].Normalize().Canonical()
	for i, q := range keys {
		switch {
		case !isFinite(times[i]):
			return keyframes{}, fmt.Errorf("%w: times[%d] is %v", ErrInvalid, i, times[i])
		case i > 0 && times[i] <= times[i-1]:
			return keyframes{}, fmt.Errorf("%w: times[%d] = %v is not after times[%d] = %v", ErrInvalid, i, times[i], i-1, times[i-1])
		case !q.IsRotation():
			return keyframes{}, notRotation("keys", i, q)
		}
		aligned[i] = q.Scale(side(previous, q)).Add(Quat{}) // −0 + 0 is +0
		previous = aligned[i]
	}
	return keyframes{slices.Clone(times), aligned}, nil
}

// locate returns the interval that holds time, and the fraction s of it that
// has passed. If no interval does, ok is false.
func (k *keyframes) locate(time float64) (i int, s float64, ok bool) {
	last := len(k.times) - 1
	if last < 1 || !(k.times[0] <= time && time <= k.times[last]) {
		return 0, 0, false
	}
	i, found := slices.BinarySearch(k.times[:last], time)
	if !found {
		i--
	}
	start, end := k.times[i], k.times[i+1]
	if math.IsInf(end-start, 0) {
		start, time, end = start/2, time/2, end/2
	}
	return i, (time - start) / (end - start), true
}

// span returns the duration of interval i, capped so that it is finite.
func (k *keyframes) span(i int) float64 { return min(k.times[i+1]-k.times[i], math.MaxFloat64) }

// turn returns the rotation vector from key i to key i+1, in the frame of either.
func (k *keyframes) turn(i int) Vec3 { return relative(k.keys[i], k.keys[i+1]).RotVec() }

// heldKey returns the rotation at a time that is in no interval.
func (k *keyframes) heldKey(time float64) Quat {
	switch {
	case math.IsNaN(time) || len(k.keys) == 0:
		return nanQuat()
	case time < k.times[0]:
		return k.keys[0].Normalize()
	}
	return k.keys[len(k.keys)-1].Normalize()
}

// heldRate returns the angular velocity at a time that is in no interval.
func (k *keyframes) heldRate(time float64) Vec3 {
	if math.IsNaN(time) || len(k.keys) == 0 {
		return nanVec3()
	}
	return Vec3{}
}

// Unflip negates elements of qs, in place, so that no neighbours have a negative
// dot product. That changes no rotation, and makes the components fit for
// plotting or filtering. The first element keeps its sign.
// An element that is zero or not finite is passed over and left as it is.
func Unflip(qs []Quat) {
	var previous Quat
	for i, q := range qs {
		if !q.IsRotation() {
			continue
		}
		if side(previous, q) < 0 && relative(previous, q).W < 0 { // at a half turn, either sign will do
			qs[i] = q.Neg()
		}
		previous = qs[i]
	}
}
