package quat

import (
	"fmt"
	"math"
)

// This file is the method behind the three Align functions. One pass over the
// points finds their centres and covariance, which give the transform.
// A second measures the distances that remain.

// A model says what an alignment may change.
type model int

const (
	rotationOnly model = iota
	rigid              // rotation and translation
	similarity         // rotation, translation and scale
)

// An alignment is a problem to solve. Its sums see the points multiplied by
// fromScale and toScale, powers of two that keep their squares in range.
type alignment struct {
	from, to []Vec3
	weighting
	fromScale, toScale float64
}

func align(from, to []Vec3, weights []float64, kind model) (Fit, error) {
	if len(from) != len(to) {
		return nanFit(), fmt.Errorf("%w: from has %d points and to has %d", ErrInvalid, len(from), len(to))
	}
	if len(from) == 0 {
		return nanFit(), fmt.Errorf("%w: no points", ErrInvalid)
	}
	w, ok := newWeighting(weights, len(from))
	if !ok {
		return nanFit(), weightsError(weights, len(from))
	}
	// Points that are bad, huge or tiny show in the sums, so only then look for them.
	fit, unique, inRange := alignment{from, to, w, 1, 1}.solve(kind)
	if !inRange {
		fromScale, err := pointScale("from", from, &w)
		if err != nil {
			return nanFit(), err
		}
		toScale, err := pointScale("to", to, &w)
		if err != nil {
			return nanFit(), err
		}
		fit, unique, _ = alignment{from, to, w, fromScale, toScale}.solve(kind)
	}
	if !unique {
		return fit, fmt.Errorf("%w: many rotations fit equally well; are the points collinear or coincident?", ErrAmbiguous)
	}
	return fit, nil
}

func nanFit() Fit { return Fit{nanQuat(), nanVec3(), math.NaN(), math.NaN()} }

// pointScale checks the points, and returns a power of two that takes their
// largest coordinate to about 2⁴⁰⁰. Sums of such squares cannot overflow, and
// there is the most room below for points that lie close together.
func pointScale(name string, points []Vec3, w *weighting) (float64, error) {
	var largest float64
	for i, p := range points {
		if !p.isFinite() {
			return 0, fmt.Errorf("%w: %s[%d] is not finite", ErrInvalid, name, i)
		}
		if w.at(i) > 0 {
			largest = max(largest, Pure(p).maxAbs())
		}
	}
	return unitScale(largest * 0x1p-400), nil
}

// solve returns the best fit. If inRange is false, a sum may have overflowed or
// underflowed, or met a point that is not finite.
func (p alignment) solve(kind model) (fit Fit, unique, inRange bool) {
	var a, b centre
	if kind != rotationOnly {
		a.near, b.near = p.guessCentres()
	}
	m := p.moments(&a.near, &b.near, 0, len(p.from))
	if kind != rotationOnly {
		// Move the moments from the guesses to the true centres.
		da, db := m.a.over(p.total), m.b.over(p.total)
		m.x, m.y, m.z = m.x.Sub(m.a.Scale(db.X)), m.y.Sub(m.a.Scale(db.Y)), m.z.Sub(m.a.Scale(db.Z))
		m.spread -= m.a.Dot(da)
		a, b = newCentre(a.near, da), newCentre(b.near, db)
	}
	q, overlap, unique := bestRotation(m.x, m.y, m.z)
	fit = Fit{Rotation: q, Scale: 1}
	fromCentre, toCentre := a.near.over(p.fromScale), b.near.over(p.toScale)

	k := 1.0 // the scale between the points as the sums see them
	if kind == similarity && m.spread > 0 {
		k = overlap / m.spread
		fit.Scale = math.Ldexp(k, math.Ilogb(p.fromScale)-math.Ilogb(p.toScale))
	} else {
		common := min(p.fromScale, p.toScale)
		a, b = a.scale(common/p.fromScale), b.scale(common/p.toScale)
		p.fromScale, p.toScale = common, common
	}
	fit.RMSD = p.rmsd(q, k, &a, &b) / p.toScale
	if kind != rotationOnly {
		fit.Translation = toCentre.Sub(q.Rotate(fromCentre).Scale(fit.Scale))
	}
	return fit, unique, wellScaled(m.spread) && wellScaled(overlap) && isFinite(fit.RMSD)
}

// A centre is a mean of points, as the nearest Vec3 and what that leaves out.
// Subtracting near from a nearby point is exact, however far both are from the origin.
type centre struct{ near, rest Vec3 }

func newCentre(guess, offset Vec3) (c centre) {
	c.near.X, c.rest.X = twoSum(guess.X, offset.X)
	c.near.Y, c.rest.Y = twoSum(guess.Y, offset.Y)
	c.near.Z, c.rest.Z = twoSum(guess.Z, offset.Z)
	return c
}

func (c centre) scale(s float64) centre { return centre{c.near.Scale(s), c.rest.Scale(s)} }
