// Package quat provides quaternions and rotations in three dimensions, with a
// stated error bound for every core function.
//
// A [Quat] is a plain value of four float64s. It is both a number, with the
// usual algebra, and a rotation. Start with [FromAxisAngle], [Quat.Rotate],
// [Quat.Mul] and [Slerp], or with the example below. Beyond those:
//
//   - To convert: [FromEuler], [FromMat3], [FromRotVec], [FromXYZW], [Parse].
//   - To aim and limit: [Between], [LookRotation], [Quat.SwingTwist], [RotateTowards].
//   - To follow motion: [Quat.Integrate], [AngularVelocity], [Track], [Spline].
//   - To fit measured data: [Mean], [NearestRotation], [AlignPoints].
//   - To sample: [Random], [SuperFibonacci].
//   - For rotation with translation: [DualQuat].
//   - For many values at once: [Quat.RotateSlice], [SlerpSlice], [MulSlice].
//
// To paste or port the basics instead, take _reference/quat.go from the
// repository: one short file of textbook formulas.
//
// Five rules hold everywhere in the package.
//
// # 1. Conventions
//
// The product is Hamilton's (ij = k), and the real part W comes first. Axes are
// right-handed and angles are in radians. Rotations are active: they move
// vectors, and the axes stay put. Matrices are indexed as m[row][col] and act on
// column vectors. As with matrices, a.Mul(b) rotates by b first, then by a.
//
// # 2. Any length, either sign
//
// The algebra takes q as it is. A function that reads q as a rotation accepts
// every finite q but zero, be its length 1e-300 or 1e300, and acts as it would
// on q/|q|. The quaternions q and −q are the same rotation. Axes and directions
// need not be unit either. Every rotation that is returned is unit.
//
// # 3. Bad input is never mistaken for an answer
//
// A rotation, axis or direction that is zero or not finite, or an angle or
// fraction that is not finite, makes every number of the result NaN, unless
// the function gives infinity a meaning, as [Track.At] does. Functions that take
// measured data return an error instead, which names the cause and the index
// and wraps [ErrNotRotation], [ErrInvalid] or
// [ErrAmbiguous]. The value beside the error is NaN or nil, except with
// ErrAmbiguous. Only a programmer's mistake panics: an invalid [Order], a
// negative count, or slices of unequal length where no error is returned.
//
// # 4. Signs
//
// Of q and −q, the canonical one has W > 0 or, if W is 0, a positive first
// non-zero component. Functions that return that one say so. The others keep
// the sign of their formula, so that their output is continuous. At an exact
// half turn, where both ways round are equally short, the canonical sign
// decides: that of q for its axis, and that of a⁻¹b for the way from a to b.
// So no rotation depends on the sign of an input.
//
// # 5. No hidden cost or state
//
// Nothing allocates but text, errors, [NewTrack], [NewSpline] and
// [SuperFibonacci]. There are no goroutines and no settings. Inputs are never
// kept, and never changed except by [Unflip] and as a dst argument.
//
// # Error bounds
//
// The error of a result is |got − exact| / |exact|, taken over all its numbers
// as one vector, in units of ε = 2⁻⁵² ≈ 2.2e-16. Exact means the true answer for
// the float64 arguments as given. The bounds are measured, not proved: the
// package's tests check them against 256-bit arithmetic. They do not cover
// results too small (below about 1e-307) to have all their digits.
package quat
