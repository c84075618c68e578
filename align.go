package quat

import (
	"fmt"
	"math"
)

// This file is the method behind the three Align functions: centre both lists,
// find the rotation from their covariance, then measure what remains.

// A model says what an alignment may change.
type model int

const (
	rotationOnly model = iota
	rigid              // rotation and translation
	similarity         // rotation, translation and scale
)

func align(from, to []Vec3, weights []float64, kind model) (Fit, error) {
	w, err := checkPairs(from, to, weights)
	if err != nil {
		return Fit{nanQuat(), nanVec3(), math.NaN(), math.NaN()}, err
	}
	a, b := newCloud(from, &w, kind != rotationOnly), newCloud(to, &w, kind != rotationOnly)
	cov, spread := covariance(&a, &b, &w, 0, len(from))
	q, overlap, unique := bestRotation(&cov)
	fit := Fit{Rotation: q, Scale: 1}

	// The distances that remain are |ka R a − kb b| in the unit 1/scale.
	scale := min(a.scale, b.scale)
	ka, kb := scale/a.scale, scale/b.scale
	if kind == similarity && spread > 0 {
		scale, ka, kb = b.scale, overlap/spread, 1
		fit.Scale = math.Ldexp(ka, math.Ilogb(a.scale)-math.Ilogb(b.scale))
	}
	fit.RMSD = rmsd(&a, &b, &w, q, ka, kb) / scale
	if kind != rotationOnly {
		fit.Translation = b.centre().Sub(q.Rotate(a.centre()).Scale(fit.Scale))
	}
	if !unique {
		return fit, fmt.Errorf("%w: many rotations fit equally well; are the points collinear or coincident?", ErrAmbiguous)
	}
	return fit, nil
}

func checkPairs(from, to []Vec3, weights []float64) (weighting, error) {
	if len(from) != len(to) {
		return weighting{}, fmt.Errorf("%w: from has %d points and to has %d", ErrInvalid, len(from), len(to))
	}
	if len(from) == 0 {
		return weighting{}, fmt.Errorf("%w: no points", ErrInvalid)
	}
	w, ok := newWeighting(weights, len(from))
	if !ok {
		return w, weightsError(weights, len(from))
	}
	for i, p := range from {
		if !p.isFinite() {
			return w, fmt.Errorf("%w: from[%d] is not finite", ErrInvalid, i)
		}
		if !to[i].isFinite() {
			return w, fmt.Errorf("%w: to[%d] is not finite", ErrInvalid, i)
		}
	}
	return w, nil
}

// A cloud shows a list of points relative to its centre, in a unit in which
// their squares neither overflow nor underflow.
//
// The centre is kept in two parts: one of the points, and an offset from it.
// Subtracting a nearby point is exact, however far both are from the origin.
type cloud struct {
	points []Vec3
	anchor Vec3
	scale  float64 // a power of two
	offset Vec3    // times scale
}

func (c *cloud) at(i int) Vec3 { return c.points[i].Sub(c.anchor).Scale(c.scale).Sub(c.offset) }

func (c *cloud) centre() Vec3 { return c.anchor.Add(c.offset.over(c.scale)) }

// newCloud returns the cloud about the points' weighted mean if centred is true,
// and about the origin if not.
func newCloud(points []Vec3, w *weighting, centred bool) cloud {
	c := cloud{points: points, scale: 1}
	if centred {
		c.anchor = points[w.heaviest]
	}
	sum, squares := c.moments(w)
	if !wellScaled(squares) {
		var reach float64
		for i := range points {
			if weight := w.at(i); weight > 0 {
				reach = max(reach, math.Sqrt(weight)*Pure(c.at(i)).maxAbs())
			}
		}
		if math.IsInf(reach, 0) {
			c.anchor = Vec3{} // the points span the whole range, so this is as near
		}
		c.scale = unitScale(reach)
		sum, _ = c.moments(w)
	}
	if centred {
		c.offset = sum.over(w.total)
	}
	return c
}

// moments returns Σ w p and Σ w |p|². Like the other sums, it skips points of
// no weight, which the cloud's unit need not suit.
func (c *cloud) moments(w *weighting) (sum Vec3, squares float64) {
	for i := range c.points {
		if weight := w.at(i); weight > 0 {
			p := c.at(i)
			wp := p.Scale(weight)
			sum, squares = sum.Add(wp), squares+wp.Dot(p)
		}
	}
	return sum, squares
}

// covariance returns Σ w b aᵀ and Σ w |a|² over the points lo to hi−1.
func covariance(a, b *cloud, w *weighting, lo, hi int) (cov Mat3, spread float64) {
	var x, y, z Vec3
	if hi-lo > sumBlock {
		mid := lo + (hi-lo)/2
		m, s := covariance(a, b, w, lo, mid)
		n, t := covariance(a, b, w, mid, hi)
		x, y, z, spread = m.row(0).Add(n.row(0)), m.row(1).Add(n.row(1)), m.row(2).Add(n.row(2)), s+t
	} else {
		for i := lo; i < hi; i++ {
			if weight := w.at(i); weight > 0 {
				p, r := a.at(i), b.at(i)
				wp := p.Scale(weight)
				x, y, z, spread = x.Add(wp.Scale(r.X)), y.Add(wp.Scale(r.Y)), z.Add(wp.Scale(r.Z)), spread+wp.Dot(p)
			}
		}
	}
	return Mat3{{x.X, x.Y, x.Z}, {y.X, y.Y, y.Z}, {z.X, z.Y, z.Z}}, spread
}

// rmsd returns the weighted root mean square of |ka q(a) − kb b|. It adds up the
// distances themselves, since deriving their sum from the eigenvalue would lose
// half the digits of a good fit.
func rmsd(a, b *cloud, w *weighting, q Quat, ka, kb float64) float64 {
	m := q.Mat3()
	x, y, z := m.row(0).Scale(ka), m.row(1).Scale(ka), m.row(2).Scale(ka)
	var sum float64
	for i := range a.points {
		if weight := w.at(i); weight > 0 {
			p := a.at(i)
			d := Vec3{x.Dot(p), y.Dot(p), z.Dot(p)}.Sub(b.at(i).Scale(kb))
			sum += d.Scale(weight).Dot(d)
		}
	}
	return math.Sqrt(sum / w.total)
}
