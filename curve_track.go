package quat

// A Track is a rotation that changes with time as a channel of a glTF animation
// does. [NewTrack] plays LINEAR, [NewStepTrack] STEP and [NewCubicTrack] CUBICSPLINE.
// It plays rotations only. For a smooth curve through keys that have no tangents, see [Spline].
//
// A Track never changes, so goroutines may share one.
// Its zero value has no keys, and gives NaN at all times.
type Track struct {
	kind     trackKind
	frames   keyframes
	arcs     []arc     // of each interval, if the track is linear
	segments []segment // of each interval, if the track is cubic
}

type trackKind int

const (
	stepTrack trackKind = iota
	linearTrack
	cubicTrack
)

// NewTrack returns the track through keys[i] at times[i], by [Slerp] from each key
// to the next. Its angular velocity is constant between keys, and jumps at them.
//
// It copies both slices, and works out each arc once: that takes 112 bytes for each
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
	return &Track{kind: linearTrack, frames: frames, arcs: arcs}, nil
}

// NewStepTrack returns the track that holds each key until the time of the next.
// Its rate is zero. Its arguments and errors are those of [NewTrack].
//
// If the times were float32s, as in glTF, play it at float64(float32(time)). Otherwise
// a key whose time was rounded up comes one frame late.
func NewStepTrack(times []float64, keys []Quat) (*Track, error) {
	frames, err := newKeyframes(times, keys)
	if err != nil {
		return nil, err
	}
	return &Track{kind: stepTrack, frames: frames}, nil
}

// At returns the rotation at the given time, in O(log n) steps for n keys.
// Before the first key and after the last, even at ±Inf, it holds that key.
// It is NaN if time is NaN.
//
// The error is at most 6 ε on a track from [NewTrack], and at most 4 ε if the fraction
// of the interval that has passed is exact.
func (t *Track) At(time float64) Quat {
	i, s, ok := t.frames.locate(time)
	switch {
	case !ok || time == t.frames.times[i+1]: // outside, or at the last key
		return t.frames.heldKey(time)
	case t.kind == stepTrack || s == 0:
		return t.frames.keys[i].Normalize()
	case s == 1: // by rounding, just before the next key
		return t.frames.keys[i+1].Normalize()
	case t.kind == cubicTrack:
		return t.segments[i].at(s).Normalize()
	}
	// From the middle of the arc: cos(xh) middle + sin(xh)/h tangent, for x in [−1, 1].
	arc, x := &t.arcs[i], 2*s-1
	z := x * x * arc.hh
	if arc.hh <= smallAngle*smallAngle { // most keys are close, and these series are shorter
		return arc.middle.Scale(cosineSmall(z)).Add(arc.tangent.Scale(x * sincSmall(z)))
	}
	return arc.middle.Scale(cosine(z)).Add(arc.tangent.Scale(x * sinc(z)))
}

// Rate returns the angular velocity at the given time, in the body frame.
// At a key it is that of the interval which starts there, or at the last key,
// which ends there. It is zero outside the keys' times, and NaN if time is NaN.
func (t *Track) Rate(time float64) Vec3 {
	i, s, ok := t.frames.locate(time)
	switch {
	case ok && t.kind == linearTrack:
		return t.frames.turn(i).over(t.frames.span(i))
	case ok && t.kind == cubicTrack:
		return t.segments[i].rate(s, t.frames.span(i))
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
