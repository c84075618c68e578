package quat

import (
	"fmt"
	"math"
	"slices"
)

// NewCubicTrack returns the track of a glTF CUBICSPLINE sampler. For each time,
// output holds three values: the in-tangent a, the key v and the out-tangent b.
// At the fraction s of an interval of duration d, the rotation is
//
//	(2s³−3s²+1) v₀ + d(s³−2s²+s) b₀ + (3s²−2s³) v₁ + d(s³−s²) a₁
//
// normalized, or NaN where that sum is zero. As the format requires, and unlike
// elsewhere in this package, the signs and lengths of the keys shape the curve.
// Tangents may be zero.
//
// The error wraps [ErrInvalid] if output is not three values a time, or if a
// tangent is not finite. Times and keys are checked as by [NewTrack].
func NewCubicTrack(times []float64, output []Quat) (*Track, error) {
	if len(output) != 3*len(times) {
		return nil, fmt.Errorf("%w: %d output values for %d times; CUBICSPLINE has three values a time (in-tangent, value, out-tangent)",
			ErrInvalid, len(output), len(times))
	}
	if err := checkTimes(times, ""); err != nil {
		return nil, err
	}
	for i, q := range output {
		if i%3 == 1 && !q.IsRotation() {
			return nil, notRotation("output", i, q)
		}
		if !q.IsFinite() {
			return nil, fmt.Errorf("%w: the tangent output[%d] is not finite", ErrInvalid, i)
		}
	}
	t := &Track{frames: keyframes{slices.Clone(times), make([]Quat, len(times))}, tangents: make([]tangents, len(times))}
	for i := range times {
		t.frames.keys[i], t.tangents[i] = output[3*i+1], tangents{output[3*i], output[3*i+2]}
	}
	return t, nil
}

type tangents struct{ in, out Quat }

func (t *Track) cubicAt(i int, s float64) Quat {
	p, _ := t.cubicSum(i, s)
	return p.Normalize()
}

// cubicRate returns 2 p⁻¹ p′, the angular velocity of a quaternion p of any length.
func (t *Track) cubicRate(i int, s float64) Vec3 {
	r, d := 1-s, t.frames.span(i)
	halfChange := t.frames.keys[i+1].Scale(0.5).Sub(t.frames.keys[i].Scale(0.5))
	slope, slopeExp := sumScaled(term{12 * s * r, halfChange}, term{d * (r * (1 - 3*s)), t.tangents[i].out}, term{d * (s * (3*s - 2)), t.tangents[i+1].in})
	p, exp := t.cubicSum(i, s)
	d, dExp := math.Frexp(d)
	return p.Inverse().Mul(slope).over(d).ldexp(1 + slopeExp - exp - dExp).Vec()
}

// cubicSum returns the sum in the comment of NewCubicTrack, as p·2^exp.
func (t *Track) cubicSum(i int, s float64) (p Quat, exp int) {
	r, d := 1-s, t.frames.span(i)
	return sumScaled(
		term{r * r * (1 + 2*s), t.frames.keys[i]}, term{d * (s * r * r), t.tangents[i].out},
		term{s * s * (1 + 2*r), t.frames.keys[i+1]}, term{-d * (s * s * r), t.tangents[i+1].in})
}

type term struct {
	weight float64
	q      Quat
}

// sumScaled returns the sum of weight·q over the terms, as sum·2^exp, at any size.
func sumScaled(terms ...term) (sum Quat, exp int) {
	for _, t := range terms {
		sum = sum.Add(t.q.Scale(t.weight))
	}
	if wellScaled(sum.Dot(sum)) {
		return sum, 0
	}
	return sumScaledSlow(terms)
}

func sumScaledSlow(terms []term) (sum Quat, exp int) {
	for _, t := range terms {
		weight, weightExp := math.Frexp(t.weight)
		q, qExp := t.q.frexp()
		switch q, qExp = q.Scale(weight), qExp+weightExp; {
		case q == Quat{}:
		case sum == Quat{} || qExp > exp:
			sum, exp = sum.ldexp(exp-qExp).Add(q), qExp
		default:
			sum = sum.Add(q.ldexp(qExp - exp))
		}
	}
	return sum, exp
}
