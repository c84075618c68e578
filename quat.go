package quat

import (
	"math"
	"math/cmplx"
)

// A Quat is the quaternion W + Xi + Yj + Zk, where i² = j² = k² = ijk = −1.
// W is its real part and (X, Y, Z) its vector part, called w and u in formulas.
//
// The zero value is the number 0, which is not a rotation. The rotation that
// does nothing is [Identity].
type Quat struct {
	W float64 `json:"w"`
	X float64 `json:"x"`
	Y float64 `json:"y"`
	Z float64 `json:"z"`
}

// Identity returns the number 1, the rotation that does nothing.
func Identity() Quat { return Quat{W: 1} }

// FromXYZW returns the quaternion with the given components, which come with
// the real part last, as in glTF, ROS, Unity and SciPy.
func FromXYZW(x, y, z, w float64) Quat { return Quat{w, x, y, z} }

// XYZW returns the components of q with the real part last. It undoes [FromXYZW].
func (q Quat) XYZW() (x, y, z, w float64) { return q.X, q.Y, q.Z, q.W }

// Add returns q + p.
func (q Quat) Add(p Quat) Quat { return Quat{q.W + p.W, q.X + p.X, q.Y + p.Y, q.Z + p.Z} }

// Sub returns q − p.
func (q Quat) Sub(p Quat) Quat { return Quat{q.W - p.W, q.X - p.X, q.Y - p.Y, q.Z - p.Z} }

// Neg returns −q, which is the same rotation as q. The opposite rotation is [Quat.Conj].
func (q Quat) Neg() Quat { return Quat{-q.W, -q.X, -q.Y, -q.Z} }

// Scale returns q times the real number s.
func (q Quat) Scale(s float64) Quat { return Quat{q.W * s, q.X * s, q.Y * s, q.Z * s} }

// Conj returns the conjugate w − u. As a rotation, it undoes q.
func (q Quat) Conj() Quat { return Quat{q.W, -q.X, -q.Y, -q.Z} }

// Dot returns the dot product of q and p as vectors of four numbers.
func (q Quat) Dot(p Quat) float64 { return (q.W*p.W + q.X*p.X) + (q.Y*p.Y + q.Z*p.Z) }

// Mul returns the Hamilton product qp. As a rotation, that is p first, then q.
// The length of the product is |q||p|: Mul does not normalize.
//
// The error is at most 2 ε.
func (q Quat) Mul(p Quat) Quat {
	return Quat{
		q.W*p.W - q.X*p.X - q.Y*p.Y - q.Z*p.Z,
		q.W*p.X + q.X*p.W + q.Y*p.Z - q.Z*p.Y,
		q.W*p.Y - q.X*p.Z + q.Y*p.W + q.Z*p.X,
		q.W*p.Z + q.X*p.Y - q.Y*p.X + q.Z*p.W,
	}
}

// Div returns the quotient qp⁻¹, so that q.Div(p).Mul(p) is q.
// It is NaN if p is zero, or if q or p is not finite.
//
// The error is at most 3 ε, at any lengths whose quotient fits.
func (q Quat) Div(p Quat) Quat {
	if n := p.Dot(p); wellScaled(n) && wellScaled(q.Dot(q)) {
		return q.Mul(p.Conj()).over(n)
	}
	if !p.isRotation() || !q.IsFinite() {
		return nanQuat()
	}
	q, qExp := q.frexp()
	p, pExp := p.frexp()
	return q.Mul(p.Conj()).over(p.Dot(p)).ldexp(qExp - pExp)
}

// Norm returns the length |q|.
//
// Special cases are, as for [math.Hypot]:
//
//	Norm(q) = +Inf if any component is infinite
//	Norm(q) = NaN otherwise, if any component is NaN
//
// The error is at most 2 ε, at any length that fits.
func (q Quat) Norm() float64 {
	if n := q.Dot(q); wellScaled(n) {
		return math.Sqrt(n)
	}
	if q.isInf() {
		return math.Inf(1)
	}
	q, exp := q.frexp()
	return math.Ldexp(math.Sqrt(q.Dot(q)), exp)
}

// Normalize returns the unit quaternion q/|q|.
// It is NaN if q is zero or not finite.
//
// The error is at most 2 ε, at any length.
func (q Quat) Normalize() Quat {
	n := q.Dot(q)
	if !wellScaled(n) {
		q, n = q.rescale()
	}
	return q.Scale(1 / math.Sqrt(n))
}

// Inverse returns q⁻¹ = conj(q)/|q|². It is NaN if q is zero or not finite.
// To undo a rotation, [Quat.Conj] is enough.
//
// The error is at most 3 ε, at any length whose inverse fits.
func (q Quat) Inverse() Quat {
	if n := q.Dot(q); wellScaled(n) {
		return q.Conj().Scale(1 / n)
	}
	return Identity().Div(q)
}

// Exp returns the exponential eʷ (cos|u| + sin|u| u/|u|) of q = w + u.
//
// Special cases are those of [cmplx.Exp], through [Quat.Lift]:
//
//	Exp(−Inf + u) = 0
//	Exp(+Inf) = +Inf
//	Exp(q) = NaN if w is finite and |u| is not, or if any component is NaN
//
// The error is at most 4 ε for |u| ≤ π. Beyond that it is |u|/π times as much:
// it grows as the effect of rounding u itself does.
func (q Quat) Exp() Quat {
	const (
		overflowNear    = 700  // eʷ overflows at 709.8, before eʷ sin|u| does
		overflowCertain = 1500 // eʷ times the smallest float64 overflows
	)
	if !(q.W <= overflowNear) && q.IsFinite() {
		r := math.Exp(min(q.W, overflowCertain) / 4)
		return q.imag().Exp().Scale(r).Scale(r).Scale(r).Scale(r)
	}
	n := q.X*q.X + q.Y*q.Y + q.Z*q.Z
	if !wellScaled(n) || !(q.W <= overflowNear) {
		return q.Lift(cmplx.Exp)
	}
	angle := math.Sqrt(n)
	r := math.Exp(q.W)
	sin, cos := math.Sincos(angle)
	s := sin / angle
	return Quat{cos, q.X * s, q.Y * s, q.Z * s}.Scale(r)
}

// Log returns the principal logarithm ln|q| + θ u/|u| of q = w + u, where
// θ = atan2(|u|, w) is in [0, π].
//
// Special cases are:
//
//	Log(w) = ln|w| + πi for real w < 0
//	Log(0) = −Inf
//	Log(q) = q.Lift(cmplx.Log) if q is not finite
//
// The error is at most 3 ε of max(|Log(q)|, 1), at any length.
func (q Quat) Log() Quat {
	uu := q.X*q.X + q.Y*q.Y + q.Z*q.Z
	if n := q.W*q.W + uu; wellScaled(n) && wellScaled(uu) {
		length := math.Sqrt(uu)
		s := math.Atan2(length, q.W) / length
		return Quat{math.Log(n) / 2, q.X * s, q.Y * s, q.Z * s}
	}
	if q == (Quat{}) {
		return Quat{W: math.Inf(-1)}
	}
	if !q.IsFinite() {
		return q.Lift(cmplx.Log)
	}
	frac, exp, angle := q.polar()
	return q.inPlane((math.Log(frac)+float64(exp)*math.Ln2)/2, angle)
}

// Pow returns q to the power t, which is Exp(t Log q). For a unit q it turns
// t times as far as q does; that is the long way round if q.W < 0.
//
// Special cases are, in order:
//
//	Pow(q, 0) = 1 for any q
//	Pow(q, t) = NaN if t is not finite
//	Pow(q, t) = Exp(t Log q) if q is zero or not finite; so Pow(0, t > 0) = 0
//	Pow(q, 1) = q
//	Pow(q, t) = NaN if t times the angle of q overflows
//
// The error is at most 4 ε times max(|t|, 1), at any length whose power fits.
func (q Quat) Pow(t float64) Quat {
	switch {
	case t == 0:
		return Identity()
	case !isFinite(t):
		return nanQuat()
	case !q.isRotation():
		return q.Log().Scale(t).Exp()
	case t == 1:
		return q
	}
	frac, exp, angle := q.polar()
	sin, cos := math.Sincos(t * angle)

	// |q|ᵗ = 2^(t·whole + t·part). The exponent can be near 1000, where
	// rounding it would cost 250 ε, so its integer part k is split off exactly.
	const outOfRange = 2200 // 2^±2200 takes every float64 to Inf or 0
	whole, part := float64(exp)/2, math.Log(frac)*(math.Log2E/2)
	k := math.Round(t * (whole + part))
	if math.Abs(k) > outOfRange {
		return q.inPlane(cos, sin).ldexp(int(math.Copysign(outOfRange, k)))
	}
	r := math.Exp2(math.FMA(t, whole, -k) + t*part)
	return q.inPlane(r*cos, r*sin).ldexp(int(k))
}

// Sqrt returns the square root of q whose real part is not negative.
// For a unit q it turns half as far as q does.
//
// Special cases are:
//
//	Sqrt(w) = √|w| i for real w < 0
//	Sqrt(0) = 0
//	Sqrt(q) = q.Lift(cmplx.Sqrt) if q is not finite
//
// The error is at most 3 ε, at any length.
func (q Quat) Sqrt() Quat {
	if !q.isRotation() {
		return q.Lift(cmplx.Sqrt)
	}
	p, exp := q, 0
	if !wellScaled(q.Dot(q)) {
		p, exp = q.frexp()
		p, exp = p.ldexp(exp&1), exp>>1 // q = p·4^exp
	}
	// The root has parts of length s and |u|/2s. Adding |w|, whatever the sign
	// of w, finds the larger one without cancellation.
	s := math.Ldexp(math.Sqrt((p.Norm()+math.Abs(p.W))/2), exp)
	small := q.imag().over(2 * s)
	if q.W < 0 {
		return q.inPlane(small.Norm(), s)
	}
	return Quat{s, small.X, small.Y, small.Z}
}

// Lift applies a complex function to q. The numbers 1 and u/|u| span a plane
// that multiplies as the complex plane does, so f(w + |u|i) = x + yi carries
// over as x + y u/|u|. For example, q.Lift(cmplx.Sin) is the sine of q.
//
// For a real q the plane is that of 1 and i. If any component of q is NaN,
// so is every component of the result. The accuracy is that of f.
func (q Quat) Lift(f func(complex128) complex128) Quat {
	if math.IsNaN(q.maxAbs()) {
		return nanQuat()
	}
	z := f(complex(q.W, q.imag().Norm()))
	return q.inPlane(real(z), imag(z))
}

// IsFinite reports whether no component of q is infinite or NaN.
func (q Quat) IsFinite() bool { return q.maxAbs() <= math.MaxFloat64 }

// ApproxEqual reports whether |q − p| ≤ tol. It compares numbers, so q and −q
// differ. To compare rotations, use [Quat.AngleTo].
// It is false if q or p is not finite.
func (q Quat) ApproxEqual(p Quat, tol float64) bool {
	return q.IsFinite() && p.IsFinite() && q.Sub(p).Norm() <= tol
}

// imag returns the vector part of q, as a quaternion.
func (q Quat) imag() Quat { return Quat{0, q.X, q.Y, q.Z} }

// over returns q/d, with one rounding less than q.Scale(1/d).
func (q Quat) over(d float64) Quat { return Quat{q.W / d, q.X / d, q.Y / d, q.Z / d} }

// polar returns |q|² as frac·2^exp, with frac in [√½, √2), and the angle
// between q and the positive real axis. q must be finite and not zero.
func (q Quat) polar() (frac float64, exp int, angle float64) {
	q, scale := q.frexp()
	frac, exp = math.Frexp(q.Dot(q))
	if frac < 1/math.Sqrt2 {
		frac, exp = 2*frac, exp-1
	}
	return frac, exp + 2*scale, math.Atan2(q.imag().Norm(), q.W)
}

// inPlane returns x + y u/|u|, where u is the vector part of q, or i if that is zero.
func (q Quat) inPlane(x, y float64) Quat {
	u := q.imag()
	switch {
	case math.IsNaN(x) || math.IsNaN(y):
		return nanQuat()
	case u == Quat{}:
		return Quat{W: x, X: y}
	case u.isInf(): // only the infinite components count
		u = u.each(func(c float64) float64 {
			if math.IsInf(c, 0) {
				return math.Copysign(1, c)
			}
			return 0
		})
	}
	u = u.Normalize().each(func(c float64) float64 {
		if c == 0 {
			return 0 // even if y is infinite
		}
		return c * y
	})
	u.W = x
	return u
}

// each applies f to each component of q.
func (q Quat) each(f func(float64) float64) Quat { return Quat{f(q.W), f(q.X), f(q.Y), f(q.Z)} }

// A squared length within 2^±safeExp leaves room for a product of several such
// values, with no overflow and no digits lost to underflow.
const (
	safeExp              = 200
	minSquare, maxSquare = 1.0 / (1 << safeExp), float64(1 << safeExp)
)

// wellScaled reports whether the squared length n is safe to compute with.
// It is false for 0, +Inf and NaN, so one test guards against bad input too.
func wellScaled(n float64) bool { return within(n, safeExp) }

// within reports whether 2⁻ᵉ ≤ n < 2ᵉ. Reading the exponent field of n takes
// one comparison instead of two.
func within(n float64, e uint64) bool { return math.Float64bits(n)>>52-(1023-e) < 2*e }

// rescale returns the same rotation with a length near 1, and its squared
// length. The scaling is exact. If q is no rotation, both results are NaN,
// which the caller's formula then spreads to every number that it returns.
func (q Quat) rescale() (Quat, float64) {
	if !q.isRotation() {
		return nanQuat(), math.NaN()
	}
	q, _ = q.frexp()
	return q, q.Dot(q)
}

// frexp splits q into frac·2^exp, with the largest component of frac in ±[½, 1).
// If q is zero or not finite, it returns q and 0.
func (q Quat) frexp() (frac Quat, exp int) {
	_, exp = math.Frexp(q.maxAbs())
	return q.ldexp(-exp), exp
}

// ldexp returns q·2^exp.
func (q Quat) ldexp(exp int) Quat {
	if exp == 0 {
		return q
	}
	return q.each(func(c float64) float64 { return math.Ldexp(c, exp) })
}

// maxAbs returns the largest magnitude of a component, or NaN if there is one.
func (q Quat) maxAbs() float64 {
	return max(math.Abs(q.W), math.Abs(q.X), math.Abs(q.Y), math.Abs(q.Z))
}

// isRotation reports whether q is finite and not zero.
func (q Quat) isRotation() bool { return q != Quat{} && q.IsFinite() }

func (q Quat) isInf() bool {
	return math.IsInf(q.W, 0) || math.IsInf(q.X, 0) || math.IsInf(q.Y, 0) || math.IsInf(q.Z, 0)
}

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func nanQuat() Quat {
	nan := math.NaN()
	return Quat{nan, nan, nan, nan}
}
