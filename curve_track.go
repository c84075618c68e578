package quat

// A Track is a rotation that changes with time as a channel of a glTF animation
// does. [NewTrack] plays LINEAR, [NewStepTrack] STEP and [NewCubicTrack] CUBICSPLINE.
// For a smooth curve through keys that have no tangents, see [Spline].
//
// A Track never changes, so goroutines may share one.
// Its zero value has no keys, and gives NaN at all times.
type Track struct {
	frames   keyframes
	arcs     []arc      // of each interval, if the track is linear
	tangents []tangents // of each key, if the track is cubic
}

// NewTrack returns the track through keys[i] at times[i], by [Slerp] from each key
// to the next. Its angular velocity is constant between keys, and jumps at them.
//
// It copies both slices, and works out each arc once: a track takes 112 bytes a
// key. One key is enough. The keys' signs do not matter: the track starts
// canonical and has no jumps of sign.
//
// The error wraps [ErrInvalid] if there is no key, the lengths differ, or the
// times are not finite and strictly rising. It wraps [ErrNotRotation] if a key
// is zero or not finite. [CleanKeys] prepares a recording that has such faults.
func NewTrack(times []float64, keys []Quat) (*Track, error) {
	frames, err := newKeyframes(times, keys)
	if err != nil {
		return nil, err
	}
	arcs := make([]arc, len(keys)-1)
	for i := range arcs {
		arcs[i] = newArc(frames.keys[i], frames.keys[i+1])
	}
	return &Track{frames: frames, arcs: arcs}, nil
}

// NewStepTrack returns the track that holds each key until the time of the next.
// Its rate is zero. Its arguments and errors are those of [NewTrack].
func NewStepTrack(times []float64, keys []Quat) (*Track, error) {
	frames, err := newKeyframes(times, keys)
	if err != nil {
		return nil, err
	}
	return &Track{frames: frames}, nil
}

// At returns the rotation at the given time, in O(log n) steps for n keys.
// Before the first key and after the last, even at ±Inf, it holds that key.
// It is NaN if time is NaN.
//
// The error is at most 6 ε on a track from [NewTrack], and at most 4 ε if the fraction
// of the interval that has passed is exact.
func (t *Track) At(time float64) Quat {
	i, s, ok := t.frames.locate(time)
	if t.arcs != nil && 0 < s && s < 1 {
		// From the middle of the arc: cos(xh) middle + sin(xh)/h tangent, for x in [−1, 1].
		arc, x := &t.arcs[i], 2*s-1
		z := x * x * arc.hh
		if arc.hh <= smallAngle*smallAngle {
			return arc.middle.Scale(cosineSmall(z)).Add(arc.tangent.Scale(x * sincSmall(z)))
		}
		return arc.middle.Scale(cosine(z)).Add(arc.tangent.Scale(x * sinc(z)))
	}
	switch {
	case !ok || time == t.frames.times[i+1]:
		return t.frames.heldKey(time)
	case t.tangents != nil:
		return t.cubicAt(i, s)
	case t.arcs != nil && s == 1: // by rounding
		i++
	}
	return t.frames.keys[i].Normalize()
}

// Rate returns the angular velocity at the given time, in the body frame.
// At a key it is that of the interval which starts there, or at the last key,
// which ends there. It is zero outside the keys' times, and NaN if time is NaN.
func (t *Track) Rate(time float64) Vec3 {
	i, s, ok := t.frames.locate(time)
	switch {
	case ok && t.arcs != nil:
		return t.frames.turn(i).over(t.frames.span(i))
	case ok && t.tangents != nil:
		return t.cubicRate(i, s)
	}
	return t.frames.heldRate(time)
}

// An arc is the path of Slerp between two keys, seen from its middle. The keys lie
// at the angles ±h from there, where h ≤ π/4.
type arc struct {
	middle, tangent Quat // of length 1 and h
	hh              float64
}

// newArc returns the arc from a to a b that lies the short way from it.
func newArc(a, b Quat) arc {
	a, _ = exactUnit(a)
	b, _ = exactUnit(b)
	middle, _ := exactUnit(a.Add(b))
	chord := b.Sub(a).Scale(0.5)
	sin2 := chord.Dot(chord)
	stretch := asinc(sin2) // h/sin h
	return arc{middle, chord.Scale(stretch), sin2 * stretch * stretch}
}
