package quat

// A Spline is a rotation that changes smoothly with time and passes through
// keys. Its angular velocity and acceleration are continuous.
//
// On each interval, the rotation vector relative to the interval's first key is
// a cubic in time. At the first and last keys the angular velocity is that of a
// [Track]. This is the curve of SciPy's RotationSpline. Like every such cubic
// spline, it can overshoot where short intervals adjoin long ones.
//
// The angular velocities at the inner keys solve a non-linear system, by
// iteration. If the keys are far apart and very unevenly timed, that may not
// converge. The whole spline then uses velocities limited by those of the
// adjoining intervals: it still passes through every key and stays near them,
// but only its velocity is continuous.
//
// A Spline never changes, so goroutines may share one.
// Its zero value has no keys, and gives NaN at all times.
type Spline struct {
	frames keyframes
	cubics []cubic
}

// NewSpline returns the spline through keys[i] at times[i], in O(n) steps for
// n keys. Its arguments and errors are those of [NewTrack].
func NewSpline(times []float64, keys []Quat) (*Spline, error) {
	frames, err := newKeyframes(times, keys)
	if err != nil {
		return nil, err
	}
	if len(keys) == 1 {
		return &Spline{frames: frames}, nil
	}
	intervals := splineIntervals(&frames)
	rates, ok := smoothRates(intervals)
	if !ok {
		rates = limitedRates(intervals)
	}
	cubics := make([]cubic, len(intervals))
	for i := range intervals {
		in := &intervals[i]
		cubics[i] = hermite(in.turn, rates[i].Scale(in.span), in.inverse.apply(rates[i+1]).Scale(in.span))
	}
	return &Spline{frames, cubics}, nil
}

// At returns the rotation at the given time, in O(log n) steps for n keys.
// Before the first key and after the last, even at ±Inf, it holds that key.
// It is NaN if time is NaN.
func (sp *Spline) At(time float64) Quat {
	i, s, ok := sp.frames.locate(time)
	if !ok {
		return sp.frames.heldKey(time)
	}
	if s == 1 {
		return sp.frames.keys[i+1].Normalize()
	}
	return sp.frames.keys[i].Integrate(sp.cubics[i].at(s), 1)
}

// Rate returns the angular velocity at the given time, in the body frame.
// It is zero outside the keys' times, and NaN if time is NaN.
func (sp *Spline) Rate(time float64) Vec3 {
	i, s, ok := sp.frames.locate(time)
	if !ok {
		return sp.frames.heldRate(time)
	}
	c := &sp.cubics[i]
	return jacobian(c.at(s)).apply(c.slope(s)).over(sp.frames.span(i))
}

// A cubic is the curve c1·s + c2·s² + c3·s³, for s in [0, 1].
type cubic struct{ c1, c2, c3 Vec3 }

// hermite returns the cubic from 0 to end with the given slopes at s = 0 and 1.
func hermite(end, slope0, slope1 Vec3) cubic {
	d0, d1 := slope0.Sub(end), slope1.Sub(end)
	return cubic{slope0, d0.Scale(-2).Sub(d1), d0.Add(d1)}
}

func (c *cubic) at(s float64) Vec3 {
	return c.c3.Scale(s).Add(c.c2).Scale(s).Add(c.c1).Scale(s)
}

func (c *cubic) slope(s float64) Vec3 {
	return c.c3.Scale(3 * s).Add(c.c2.Scale(2)).Scale(s).Add(c.c1)
}
