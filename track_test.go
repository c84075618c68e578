package quat

import (
	"math"
	"slices"
	"testing"
)

func TestTrackIsSlerp(t *testing.T) {
	forAll(t, func(r source) {
		times, keys := r.keyframes(2+r.IntN(8), 3)
		track := must(NewTrack(times, keys))
		i, s := r.IntN(len(keys)-1), r.Float64()
		span := times[i+1] - times[i]
		checkRotation(t, "At", track.At(times[i]+s*span), Slerp(keys[i], keys[i+1], s), 64)
		rate := AngularVelocity(keys[i], keys[i+1], span)
		checkEqual(t, "Rate inside", track.Rate(times[i]+s*span), rate)
		checkEqual(t, "Rate at the key before", track.Rate(times[i]), rate)
		if i == len(keys)-2 {
			checkEqual(t, "Rate at the last key", track.Rate(times[i+1]), rate)
		}
	})
}

func TestUnflip(t *testing.T) {
	Unflip(nil)
	forAll(t, func(r source) {
		original := repeat(10, func() Quat { return r.quat().Scale(r.magnitude(-300, 300)) })
		qs := slices.Clone(original)
		Unflip(qs)
		checkEqual(t, "the first", qs[0], original[0])
		for i := 1; i < len(qs); i++ {
			checkEqual(t, "the rotation", qs[i].Canonical(), original[i].Canonical())
			if qs[i-1].Normalize().Dot(qs[i].Normalize()) < 0 {
				t.Errorf("%v is followed by %v", qs[i-1], qs[i])
			}
		}
	})
	qs := []Quat{{W: 1}, {}, {W: math.Inf(-1)}, {W: -1}, {X: -1}, {X: 1}}
	Unflip(qs)
	checkEqual(t, "with gaps and a half turn", qs, []Quat{{W: 1}, {}, {W: -inf}, {W: 1}, {X: -1}, {X: -1}})
}
