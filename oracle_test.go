package quat

import (
	"math"
	"math/big"
)

// This file is the reference against which errors are measured. It works in 256
// bits from the textbook definitions, and uses nothing from the package: it
// compiles alone.

const oracleBits = 256

// A num is an immutable real number.
type num struct{ f *big.Float }

func blank() *big.Float { return new(big.Float).SetPrec(oracleBits) }

func toNum(x float64) num { return num{blank().SetFloat64(x)} }

func (a num) add(b num) num   { return num{blank().Add(a.f, b.f)} }
func (a num) sub(b num) num   { return num{blank().Sub(a.f, b.f)} }
func (a num) mul(b num) num   { return num{blank().Mul(a.f, b.f)} }
func (a num) div(b num) num   { return num{blank().Quo(a.f, b.f)} }
func (a num) neg() num        { return num{blank().Neg(a.f)} }
func (a num) abs() num        { return num{blank().Abs(a.f)} }
func (a num) sqrt() num       { return num{blank().Sqrt(a.f)} }
func (a num) shift(n int) num { return num{blank().SetMantExp(a.f, n)} }
func (a num) sign() int       { return a.f.Sign() }
func (a num) less(b num) bool { return a.f.Cmp(b.f) < 0 }

func (a num) float() float64 {
	x, _ := a.f.Float64()
	return x
}

var numZero, numOne = toNum(0), toNum(1)

// oddSeries returns Σ signᵏ x²ᵏ⁺¹/(2k+1) at the precision of x, for |x| < 1.
// That is atan x for sign −1, and atanh x for sign +1.
func oddSeries(x *big.Float, sign float64) *big.Float {
	fresh := func() *big.Float { return new(big.Float).SetPrec(x.Prec()) }
	sum, power, term := fresh().Set(x), fresh().Set(x), fresh()
	ratio := fresh().Mul(x, x)
	ratio.Mul(ratio, big.NewFloat(sign))
	for k := 3.0; power.Sign() != 0 && power.MantExp(nil) > sum.MantExp(nil)-int(x.Prec()); k += 2 {
		power.Mul(power, ratio)
		sum.Add(sum, term.Quo(power, big.NewFloat(k)))
	}
	return sum
}

// longHalfPi is π/2 = 2(atan ½ + atan ⅓), with bits enough to reduce any float64.
var longHalfPi = func() *big.Float {
	reciprocal := func(n float64) *big.Float {
		return new(big.Float).SetPrec(1024+2*oracleBits).Quo(big.NewFloat(1), big.NewFloat(n))
	}
	sum := oddSeries(reciprocal(2), -1)
	sum.Add(sum, oddSeries(reciprocal(3), -1))
	return sum.Add(sum, sum)
}()

var (
	numPi  = num{longHalfPi}.shift(1).add(numZero)
	numLn2 = num{oddSeries(numOne.div(toNum(3)).f, 1)}.shift(1)
)

// inverseFactorials holds 1/n!, as far as a series in |x| ≤ 1 needs.
var inverseFactorials = func() []num {
	fs := []num{numOne}
	for n := 1; n < 60; n++ {
		fs = append(fs, fs[n-1].div(toNum(float64(n))))
	}
	return fs
}()

// factorialSeries returns Σ xᵏ/(first + k·step)!.
func factorialSeries(x num, first, step int) num {
	last := first
	for bits := 0; last+step < len(inverseFactorials) && bits+inverseFactorials[last].f.MantExp(nil) > -oracleBits; last += step {
		bits += x.f.MantExp(nil)
	}
	sum, product := blank(), blank()
	for n := last; n >= first; n -= step {
		sum.Add(product.Mul(sum, x.f), inverseFactorials[n].f)
	}
	return num{sum}
}

func (a num) sincos() (sin, cos num) {
	quarters := 0
	if x := a.float(); math.Abs(x) > 0.8 {
		long := new(big.Float).SetPrec(uint(2*oracleBits + a.f.MantExp(nil)))
		k, _ := long.Add(long.Quo(a.f, longHalfPi), big.NewFloat(math.Copysign(0.5, x))).Int(nil)
		a = a.sub(num{long.Mul(long.SetInt(k), longHalfPi)})
		quarters = int(k.Mod(k, big.NewInt(4)).Int64())
	}
	sin = a.mul(factorialSeries(a.mul(a).neg(), 1, 2))
	cos = numOne.sub(sin.mul(sin)).sqrt()
	for range quarters {
		sin, cos = cos, sin.neg()
	}
	return sin, cos
}

// numAtan2 turns (x, y) back by a rough angle, and sums the series for what is left.
func numAtan2(y, x num) num {
	size := x.abs().add(y.abs())
	rough := toNum(math.Atan2(y.div(size).float(), x.div(size).float()))
	sin, cos := rough.sincos()
	slope := y.mul(cos).sub(x.mul(sin)).div(x.mul(cos).add(y.mul(sin)))
	return rough.add(num{oddSeries(slope.f, -1)})
}

func (a num) exp() num {
	k := math.Round(a.float() / math.Ln2)
	return factorialSeries(a.sub(numLn2.mul(toNum(k))), 0, 1).shift(int(k))
}

// log divides a by the exponential of a rough logarithm, and sums the series for what is left.
func (a num) log() num {
	mantissa := blank()
	exp := a.f.MantExp(mantissa)
	rough := toNum(math.Log(num{mantissa}.float()) + float64(exp)*math.Ln2)
	r := a.div(rough.exp())
	return rough.add(num{oddSeries(r.sub(numOne).div(r.add(numOne)).f, 1)}.shift(1))
}

// A nums is a vector (x, y, z), a quaternion (w, x, y, z), or a matrix by rows.
type nums []num

func toNums(xs ...float64) nums {
	v := make(nums, len(xs))
	for i, x := range xs {
		v[i] = toNum(x)
	}
	return v
}

func (v nums) floats() []float64 {
	xs := make([]float64, len(v))
	for i, a := range v {
		xs[i] = a.float()
	}
	return xs
}

func (v nums) scale(s num) nums {
	u := make(nums, len(v))
	for i, a := range v {
		u[i] = a.mul(s)
	}
	return u
}

func (v nums) add(u nums) nums {
	sum := make(nums, len(v))
	for i := range v {
		sum[i] = v[i].add(u[i])
	}
	return sum
}

func (v nums) neg() nums {
	u := make(nums, len(v))
	for i, a := range v {
		u[i] = a.neg()
	}
	return u
}

func (v nums) sub(u nums) nums { return v.add(u.neg()) }
func (v nums) norm() num       { return v.dot(v).sqrt() }
func (v nums) unit() nums      { return v.scale(numOne.div(v.norm())) }

// dot is exact for products of float64s until its last rounding, so its sign is right.
func (v nums) dot(u nums) num {
	sum, next, product := new(big.Float).SetPrec(4400), new(big.Float).SetPrec(4400), blank()
	for i := range v {
		sum, next = next.Add(sum, product.Mul(v[i].f, u[i].f)), sum
	}
	return num{blank().Set(sum)}
}

func (v nums) cross(u nums) nums {
	det := func(i, j int) num { return v[i].mul(u[j]).sub(v[j].mul(u[i])) }
	return nums{det(1, 2), det(2, 0), det(0, 1)}
}

// direction returns the unit vector along v, or +X if v is zero.
func (v nums) direction() nums {
	if v.dot(v).sign() == 0 {
		return toNums(1, 0, 0)
	}
	return v.unit()
}

// withReal returns the quaternion w + v.
func (v nums) withReal(w num) nums { return append(nums{w}, v...) }

func (v nums) conj() nums { return v[1:].neg().withReal(v[0]) }

// mul is the Hamilton product.
func (v nums) mul(u nums) nums {
	w, x, y, z := u[0], u[1], u[2], u[3]
	n := u.neg()
	return nums{v.dot(nums{w, n[1], n[2], n[3]}), v.dot(nums{x, w, z, n[2]}), v.dot(nums{y, n[3], w, x}), v.dot(nums{z, y, n[1], w})}
}

func (v nums) inverse() nums { return v.conj().scale(numOne.div(v.dot(v))) }

func (v nums) exp() nums {
	sin, cos := v[1:].norm().sincos()
	return v[1:].direction().scale(sin).withReal(cos).scale(v[0].exp())
}

// logUnit returns the vector part of the logarithm.
func (v nums) logUnit() nums { return v[1:].direction().scale(numAtan2(v[1:].norm(), v[0])) }

func (v nums) log() nums      { return v.logUnit().withReal(v.norm().log()) }
func (v nums) pow(t num) nums { return v.log().scale(t).exp() }

func (v nums) canonical() nums {
	for _, a := range v {
		if a.sign() != 0 {
			return v.scale(toNum(float64(a.sign())))
		}
	}
	return v
}

// rotate returns q p q⁻¹.
func (v nums) rotate(p nums) nums { return v.mul(p.withReal(numZero)).mul(v.inverse())[1:] }

func (v nums) matrix() nums {
	x, y, z := v.rotate(toNums(1, 0, 0)), v.rotate(toNums(0, 1, 0)), v.rotate(toNums(0, 0, 1))
	return nums{x[0], y[0], z[0], x[1], y[1], z[1], x[2], y[2], z[2]}
}

func (v nums) rotVec() nums { return v.canonical().logUnit().scale(toNum(2)) }

// turn returns the rotation by angle about the direction v.
func (v nums) turn(angle num) nums {
	sin, cos := angle.shift(-1).sincos()
	return v.direction().scale(sin).withReal(cos)
}

func (v nums) fromRotVec() nums { return v.turn(v.norm()) }

// oracleEuler multiplies three turns, in a convention named like "ZYX|Extrinsic".
func oracleEuler(order string, angles ...float64) nums {
	q := toNums(1, 0, 0, 0)
	for i, angle := range angles {
		axis := toNums(0, 0, 0)
		axis[order[i]-'X'] = numOne
		if turn := axis.turn(toNum(angle)); len(order) > 3 {
			q = turn.mul(q)
		} else {
			q = q.mul(turn)
		}
	}
	return q
}

// turnTo returns the canonical turn from the rotation v to u, times |v||u|.
func (v nums) turnTo(u nums) nums { return v.conj().mul(u).canonical() }

func oracleSlerp(a, b nums, t num) nums {
	return a.unit().mul(a.turnTo(b).rotVec().scale(t).fromRotVec())
}

func oracleNlerp(a, b nums, t num) nums {
	near := a.mul(a.turnTo(b)) // ±b
	return a.unit().scale(numOne.sub(t)).add(near.unit().scale(t)).unit()
}

// oracleBetween returns the shortest turn between two directions that are not opposite.
func oracleBetween(from, to nums) nums {
	axis := from.cross(to)
	return axis.turn(numAtan2(axis.norm(), from.dot(to)))
}

// oracleLook aims −Z along forward, then rolls until +X is at right angles to up.
func oracleLook(forward, up nums) nums {
	aim := oracleBetween(toNums(0, 0, -1), forward)
	right := aim.conj().rotate(forward.cross(up))
	return aim.mul(toNums(0, 0, 1).turn(numAtan2(right[1], right[0])))
}

// oracleJacobian returns the right Jacobian at r times d, from its power series.
func oracleJacobian(r, d nums) nums {
	x := r.dot(r).neg() // the series converge well enough for |r| ≤ π
	rd := r.cross(d)
	return d.sub(rd.scale(factorialSeries(x, 2, 2))).add(r.cross(rd).scale(factorialSeries(x, 3, 2)))
}

// oracleJacobianMatrix returns the right Jacobian at r or its inverse, by rows.
func oracleJacobianMatrix(r nums, inverse bool) nums {
	row := func(x, y, z float64) nums { return oracleJacobian(r.neg(), toNums(x, y, z)) }
	x, y, z := row(1, 0, 0), row(0, 1, 0), row(0, 0, 1)
	if !inverse {
		return append(append(x, y...), z...)
	}
	a, b, c := y.cross(z), z.cross(x), x.cross(y)
	return nums{a[0], b[0], c[0], a[1], b[1], c[1], a[2], b[2], c[2]}.scale(numOne.div(x.dot(a)))
}

// oracleDual returns the eight numbers of the pose that rotates by r, then shifts by t.
func oracleDual(r, t nums) nums {
	r = r.unit()
	return append(r, t.scale(toNum(0.5)).withReal(numZero).mul(r)...)
}

// translation returns the shift of the dual quaternion v.
func (v nums) translation() nums { return v[4:].mul(v[:4].inverse())[1:].scale(toNum(2)) }

// oracleSclerp slides along the screw's axis and follows a chord of the circle across it.
func oracleSclerp(a, b nums, t num) nums {
	turn := a[:4].rotate(a[:4].turnTo(b[:4]).rotVec())
	axis, half := turn.direction(), turn.norm().shift(-1)
	shift := b.translation().sub(a.translation())
	along := axis.scale(axis.dot(shift))
	chord := t
	if half.sign() != 0 {
		part, _ := half.mul(t).sincos()
		whole, _ := half.sincos()
		chord = part.div(whole)
	}
	across := axis.turn(half.mul(t.sub(numOne))).rotate(shift.sub(along)).scale(chord)
	return oracleDual(oracleSlerp(a[:4], b[:4], t), a.translation().add(along.scale(t)).add(across))
}

// errorIn returns |got − want| / max(|want|, floor) in units of ε.
func (v nums) errorIn(got []float64, floor float64) float64 {
	for _, x := range got {
		if math.IsNaN(x) || math.IsInf(x, 0) {
			return math.Inf(1)
		}
	}
	diff := toNums(got...).sub(v)
	squared, size := diff.dot(diff), v.dot(v)
	if least := toNum(floor).mul(toNum(floor)); size.less(least) {
		size = least
	}
	if squared.sign() == 0 {
		return 0
	}
	return math.Sqrt(squared.div(size).shift(2 * 52).float())
}

// oracleSU2 returns the real and imaginary parts of w − i(xσx + yσy + zσz), by rows.
func oracleSU2(q nums) nums {
	w, x, y, z := q[0], q[1], q[2], q[3]
	return nums{w, z.neg(), y.neg(), x.neg(), y, x.neg(), w, z}
}
