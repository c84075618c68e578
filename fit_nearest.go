package quat

import "fmt"

// NearestRotation returns the canonical rotation whose matrix is nearest to m,
// in the sum of squared differences (Bar-Itzhack 2000). Unlike [FromMat3], it takes
// any amount of noise, scale and shear.
//
// If m is not finite, or its determinant is not positive, the result is NaN and
// the error wraps [ErrNotRotation]. If m squeezes space almost onto a line, the
// error wraps [ErrAmbiguous] and the result is the smallest of the best rotations.
//
// The error is at most 4 ε if those squared differences add up to 1/4 or less.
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
