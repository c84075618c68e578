package quat

import "fmt"

// NearestRotation returns the canonical rotation whose matrix is nearest to m,
// in the sum of squared differences (Bar-Itzhack). Unlike [FromMat3], it takes
// any amount of noise, scale and shear.
//
// If m is not finite, or its determinant is not positive, the result is NaN and
// the error wraps [ErrNotRotation]. If m squeezes space almost onto a line, the
// error wraps [ErrAmbiguous] and the result is the smallest of the best rotations.
func NearestRotation(m Mat3) (Quat, error) {
	if err := m.checkOrientation(); err != nil {
		return nanQuat(), err
	}
	q, _, unique := bestRotation(m.row(0), m.row(1), m.row(2))
	if !unique {
		return q, fmt.Errorf("%w: matrix is almost of rank 1", ErrAmbiguous)
	}
	return q, nil
}

// bestRotation returns the rotation R that makes Σ Rᵢⱼ mᵢⱼ greatest, and that sum,
// for the matrix m with rows x, y and z. The sum is a quadratic form in the
// quaternion of R (Davenport, Horn).
func bestRotation(x, y, z Vec3) (q Quat, sum float64, unique bool) {
	scale := 1.0
	if !wellScaled(x.Dot(x) + y.Dot(y) + z.Dot(z)) {
		scale = unitScale(max(Pure(x).maxAbs(), Pure(y).maxAbs(), Pure(z).maxAbs()))
		x, y, z = x.Scale(scale), y.Scale(scale), z.Scale(scale)
	}
	q, sum, unique = dominant(&Mat4{
		{x.X + y.Y + z.Z, z.Y - y.Z, x.Z - z.X, y.X - x.Y},
		{z.Y - y.Z, x.X - y.Y - z.Z, x.Y + y.X, x.Z + z.X},
		{x.Z - z.X, x.Y + y.X, y.Y - x.X - z.Z, y.Z + z.Y},
		{y.X - x.Y, x.Z + z.X, y.Z + z.Y, z.Z - x.X - y.Y},
	})
	return q, sum / scale, unique
}

// Mean returns the canonical mean of the rotations qs: the rotation whose matrix
// has the least weighted sum of squared distances to theirs. It is the dominant
// eigenvector of Σ w q qᵀ (Markley and others), so the signs of qs do not matter.
// The time taken is linear in len(qs).
//
// Nil weights are all 1. Other weights must be one for each rotation, finite,
// not negative and not all 0. For bad weights or empty input the error wraps
// [ErrInvalid], and for an element that is zero or not finite, [ErrNotRotation];
// the result is then NaN. If there is no single best mean, as for two rotations
// a half turn apart, the error wraps [ErrAmbiguous] and the result is one of the best.
func Mean(qs []Quat, weights []float64) (Quat, error) {
	if len(qs) == 0 {
		return nanQuat(), fmt.Errorf("%w: no rotations", ErrInvalid)
	}
	w, ok := newWeighting(weights, len(qs))
	if !ok {
		return nanQuat(), weightsError(weights, len(qs))
	}
	for i, q := range qs {
		if !wellScaled(q.Dot(q)) && !q.isRotation() {
			return nanQuat(), notRotation("qs", i, q)
		}
	}
	var k Mat4
	for i, row := range scatter(qs, &w, 0, len(qs)) {
		k[i] = [4]float64{row.W, row.X, row.Y, row.Z}
	}
	q, _, unique := dominant(&k)
	if !unique {
		return q, fmt.Errorf("%w: the rotations have no single best mean", ErrAmbiguous)
	}
	return q, nil
}

// sumBlock is the most terms that a long sum adds in a row. Longer ones are
// split in halves, so that their error grows only with the logarithm of the length.
const sumBlock = 32

// scatter returns the rows of Σ w q qᵀ/|q|² over qs[lo:hi].
func scatter(qs []Quat, w *weighting, lo, hi int) [4]Quat {
	if hi-lo > sumBlock {
		mid := lo + (hi-lo)/2
		a, b := scatter(qs, w, lo, mid), scatter(qs, w, mid, hi)
		return [4]Quat{a[0].Add(b[0]), a[1].Add(b[1]), a[2].Add(b[2]), a[3].Add(b[3])}
	}
	var r0, r1, r2, r3 Quat
	for i := lo; i < hi; i++ {
		q, n := qs[i], qs[i].Dot(qs[i])
		if !wellScaled(n) {
			q, n = q.rescale()
		}
		p := q.Scale(w.at(i) / n)
		r0, r1, r2, r3 = r0.Add(p.Scale(q.W)), r1.Add(p.Scale(q.X)), r2.Add(p.Scale(q.Y)), r3.Add(p.Scale(q.Z))
	}
	return [4]Quat{r0, r1, r2, r3}
}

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
	if !p.isFinite() || !isFinite(f.Scale) || !f.Translation.isFinite() {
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
// Σ w |R from + t − to|² least, by Horn's method. R is never a mirror, and points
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
// Σ w |s R from + t − to|² least, by Umeyama's method.
// If the from points coincide, s is 1.
func AlignScaled(from, to []Vec3, weights []float64) (Fit, error) {
	return align(from, to, weights, similarity)
}
