package quat

import (
	"fmt"
	"math"
)

// A Fit is the transform that best takes one list of points onto another.
type Fit struct {
	Rotation    Quat    `json:"rotation"`    // canonical
	Translation Vec3    `json:"translation"` // zero from AlignVectors
	Scale       float64 `json:"scale"`       // 1, except from AlignScaled
	RMSD        float64 `json:"rmsd"`        // weighted root mean square of the distances that remain
}

// Apply returns Scale·Rotation.Rotate(p) + Translation.
// It is NaN if Rotation is zero, or if anything in that formula is not finite.
func (f Fit) Apply(p Vec3) Vec3 {
	if !p.IsFinite() || !isFinite(f.Scale) || !f.Translation.IsFinite() {
		return nanVec3()
	}
	return f.Rotation.Rotate(p).Scale(f.Scale).Add(f.Translation)
}

// AlignVectors returns the rotation R that makes Σ w |R from − to|² least, which
// is Wahba's problem. A longer pair counts for more, so normalize directions
// that should count equally.
//
// Weights and errors are as for [AlignPoints]. The rotation is ambiguous if
// the vectors all lie along one line, as a single one does.
func AlignVectors(from, to []Vec3, weights []float64) (Fit, error) {
	return align(from, to, weights, rotationOnly)
}

// AlignPoints returns the rotation R and the translation t that make
// Σ w |R from + t − to|² least, by Horn's method (1987). R is never a mirror, and points
// in a plane are enough to fix it. The unit of length does not matter, and points
// far from the origin lose no more than their own rounding.
// The time taken is linear in the number of points.
//
// Nil weights are all 1. Other weights must be one for each pair, finite, not
// negative and not all 0. For bad weights, no points, unequal lengths or a point
// that is not finite, the Fit is NaN and the error wraps [ErrInvalid].
//
// If many rotations fit equally well, to about 12 digits, the error wraps
// [ErrAmbiguous] and the Fit has the smallest of them. That happens when the
// points coincide, or lie on a line to within about a millionth of its length.
func AlignPoints(from, to []Vec3, weights []float64) (Fit, error) {
	return align(from, to, weights, rigid)
}

// AlignScaled is [AlignPoints] with a scale s as well: it makes
// Σ w |s R from + t − to|² least, by Umeyama's method (1991).
// If the from points coincide, s is 1.
func AlignScaled(from, to []Vec3, weights []float64) (Fit, error) {
	return align(from, to, weights, similarity)
}

// A model says what an alignment may change.
type model int

const (
	rotationOnly model = iota
	rigid              // rotation and translation
	similarity         // rotation, translation and scale
)

// align is the method behind the three Align functions. One pass over the points
// finds their centres and covariance, which give the transform. A second
// measures the distances that remain.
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
	p := alignment{from, to, w, 1, 1}
	fit, unique, inRange := p.solve(kind)
	if !inRange {
		fromScale, err := pointScale("from", from, &w)
		if err != nil {
			return nanFit(), err
		}
		toScale, err := pointScale("to", to, &w)
		if err != nil {
			return nanFit(), err
		}
		p.fromScale, p.toScale = fromScale, toScale
		fit, unique, _ = p.solve(kind)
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
		if !p.IsFinite() {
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
func (p *alignment) solve(kind model) (fit Fit, unique, inRange bool) {
	m, a, b := p.centredMoments(kind)
	q, overlap, unique := bestRotation(m.x, m.y, m.z)
	fit = Fit{Rotation: q, Scale: 1}
	if kind == similarity && m.spread > 0 {
		k := overlap / m.spread // the scale between the points as the sums see them
		fit.Scale, fit.RMSD = p.trueScale(k), p.rmsd(q, k, &a, &b)
	} else {
		fit.RMSD = p.rigidRMSD(q, a, b)
	}
	if kind != rotationOnly {
		fromCentre, toCentre := a.near.over(p.fromScale), b.near.over(p.toScale)
		fit.Translation = toCentre.Sub(q.Rotate(fromCentre).Scale(fit.Scale))
	}
	return fit, unique, wellScaled(m.spread) && wellScaled(overlap) && isFinite(fit.RMSD)
}

// centredMoments returns the centres of from and to, and the moments about them.
// A rotation alone turns about the origin, so its centres are zero.
func (p *alignment) centredMoments(kind model) (m moments, a, b centre) {
	if kind == rotationOnly {
		return p.moments(&a.near, &b.near, 0, len(p.from)), a, b
	}
	guessA, guessB := p.guessCentres()
	m = p.moments(&guessA, &guessB, 0, len(p.from))

	// Move the moments from the guesses to the true centres.
	da, db := m.a.over(p.total), m.b.over(p.total)
	m.x, m.y, m.z = m.x.Sub(m.a.Scale(db.X)), m.y.Sub(m.a.Scale(db.Y)), m.z.Sub(m.a.Scale(db.Z))
	m.spread -= m.a.Dot(da)
	return m, newCentre(guessA, da), newCentre(guessB, db)
}

// trueScale returns k·fromScale/toScale, even if that quotient is out of range.
func (p *alignment) trueScale(k float64) float64 {
	if p.fromScale == p.toScale {
		return k
	}
	return math.Ldexp(k, math.Ilogb(p.fromScale)-math.Ilogb(p.toScale))
}

// rigidRMSD is rmsd for a fit that does not scale. The sums must then see both lists at one scale.
func (p *alignment) rigidRMSD(q Quat, a, b centre) float64 {
	scale := min(p.fromScale, p.toScale)
	a, b = a.scale(scale/p.fromScale), b.scale(scale/p.toScale)
	common := alignment{p.from, p.to, p.weighting, scale, scale}
	return common.rmsd(q, 1, &a, &b)
}
