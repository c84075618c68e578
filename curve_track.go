package quat

// A Track is a rotation that changes with time as a channel of a glTF animation
// does. [NewTrack] plays LINEAR, [NewStepTrack] STEP and [NewCubicTrack] CUBICSPLINE.
// For a smooth curve through keys that have no tangents, see [Spline].
//
// A Track never changes, so goroutines may share one.
// Its zero value has no keys, and gives NaN at all times.
type Track struct {
	frames   keyframes
	step     bool
	tangents []tangents // of each key, if the track is cubic
}

// NewTrack returns the track through keys[i] at times[i], by [Slerp] from each key
// to the next. Its angular velocity is constant between keys, and jumps at them.
//
// It copies both slices. One key is enough. The keys' signs do not matter: the
// track starts canonical and has no jumps of sign.
//
// The error wraps [ErrInvalid] if there is no key, the lengths differ, or the
// times are not finite and strictly rising. It wraps [ErrNotRotation] if a key
// is zero or not finite. [CleanKeys] prepares a recording that has such faults.
func NewTrack(times []float64, keys []Quat) (*Track, error) {
	frames, err := newKeyframes(times, keys)
	if err != nil {
		return nil, err
	}
	return &Track{frames: frames}, nil
}

// NewStepTrack returns the track that holds each key until the time of the next.
// Its rate is zero. Its arguments and errors are those of [NewTrack].
func NewStepTrack(times []float64, keys []Quat) (*Track, error) {
	frames, err := newKeyframes(times, keys)
	if err != nil {
		return nil, err
	}
	return &Track{frames: frames, step: true}, nil
}

// At returns the rotation at the given time, in O(log n) steps for n keys.
// Before the first key and after the last, even at ±Inf, it holds that key.
// It is NaN if time is NaN.
func (t *Track) At(time float64) Quat {
	i, s, ok := t.frames.locate(time)
	switch {
	case !ok || time == t.frames.times[i+1]:
		return t.frames.heldKey(time)
	case t.step:
		return t.frames.keys[i].Normalize()
	case t.tangents != nil:
		return t.cubicAt(i, s)
	}
	return Slerp(t.frames.keys[i], t.frames.keys[i+1], s)
}

// Rate returns the angular velocity at the given time, in the body frame.
// At a key it is that of the interval which starts there, or at the last key,
// which ends there. It is zero outside the keys' times, and NaN if time is NaN.
func (t *Track) Rate(time float64) Vec3 {
	i, s, ok := t.frames.locate(time)
	switch {
	case !ok || t.step:
		return t.frames.heldRate(time)
	case t.tangents != nil:
		return t.cubicRate(i, s)
	}
	return t.frames.turn(i).over(t.frames.span(i))
}
