// Package quat provides quaternions and rotations in three dimensions, with
// measured error bounds.
//
// A [Quat] is a plain value of four float64s. It is both a number, with the
// usual algebra, and a rotation. Most programs need ten names:
//
//   - [Identity], [FromAxisAngle] and [FromEuler] make a rotation.
//   - [Quat.Rotate] applies it, [Quat.Mul] composes two, and [Quat.Conj] undoes one.
//   - [Slerp] blends two, and [Quat.AngleTo] compares them.
//   - [Quat.Euler] and [Quat.Mat3] convert back.
//
// The rest is by task:
//
//   - To exchange data: [FromXYZW32], [FromMat3], [Mat4.TRS], [Quat.Convert], [Parse].
//   - To aim and limit: [Between], [LookRotation], [Quat.SwingTwist], [RotateTowards].
//   - To follow motion: [Quat.Integrate], [Triad], [Track], [NewMonotoneSpline].
//   - To fit, sample and reduce: [Mean], [NearestRotation], [AlignPoints], [Random], [Quat.Reduce].
//   - For poses, and many values at once: [DualQuat], [Skin], [Quat.RotateSlice], [SlerpSlice].
//
// To paste or port the basics instead, take _reference/quat.go from the
// repository: one short file of textbook formulas.
//
// Five rules hold everywhere in the package.
//
// # 1. Conventions
//
// The product is Hamilton's (ij = k), and the real part W comes first. Axes are
// right-handed, though an [Axes] may name others, and angles are in radians.
// Rotations are active: they move vectors, and the axes stay put. Matrices are
// indexed as m[row][col] and act on column vectors. As with matrices, a.Mul(b)
// rotates by b first, then by a.
//
// # 2. Any length, either sign
//
// The algebra takes q as it is. A function that reads q as a rotation accepts
// every finite q but zero, be its length 1e-300 or 1e300, and acts as it would
// on q/|q|. The quaternions q and −q are the same rotation. Axes and directions
// need not be unit either. A rotation that is returned is unit, except that the
// algebra, [Quat.Canonical] and mere copies keep lengths.
//
// # 3. Bad input is never mistaken for an answer
//
// A rotation, axis or direction that is zero or not finite, or an angle or
// fraction that is not finite, makes every number of the result NaN, unless
// the function gives infinity a meaning, as [Track.At] does. Functions that take
// measured data return an error instead, which names the cause and the index
// and wraps [ErrNotRotation], [ErrInvalid] or [ErrAmbiguous]. The value beside the
// error is NaN or nil, except with ErrAmbiguous. Only a programmer's mistake panics:
// an invalid [Order], [Axes] or [Frames], a bad count, or slices of unequal length
// where no error is returned. Plain arithmetic and mere copies check nothing.
//
// # 4. Signs
//
// Of q and −q, the canonical one has W > 0 or, if W is 0, a positive first
// non-zero component. Functions that return that one say so. The others keep
// the sign of their formula, so that their output is continuous. At an exact
// half turn, where both ways round are equally short, the canonical sign
// decides: that of q for its axis, and that of a⁻¹b for the way from a to b.
// So no rotation depends on the sign of another, except in [NewCubicTrack].
//
// # 5. No hidden cost or state
//
// Nothing allocates but text, errors, the New functions and those that return a
// slice. There are no goroutines and no settings. Inputs are never kept, and never
// changed except by [Unflip] and as a dst argument.
//
// # Error bounds
//
// The error of a result is |got − exact| / |exact|, taken over all its numbers
// as one vector, in units of ε = 2⁻⁵² ≈ 2.2e-16. Exact means the true answer for
// the float64 arguments as given. The bounds are not proved: each is at least 15%
// above the worst that a search has found, measured in 256-bit arithmetic. They do
// not cover results too small (below about 1e-307) to have all their digits.
package quat
