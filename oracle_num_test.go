package quat

import (
	"cmp"
	"math"
	"math/big"
)

// This file is the oracle's arithmetic, in two precisions: double-double, which
// is quick enough for a search, and 256 bits of math/big, which checks that.

const oracleBits = 256

// A num is an immutable real number: f or, if that is nil, (hi + lo)·2^exp.
// An operation is done in 256 bits if either operand has them.
type num struct {
	hi, lo float64
	exp    int
	f      *big.Float
}

func toNum(x float64) num  { return pair(x, 0, 0) }
func bigNum(x float64) num { return num{f: blank().SetFloat64(x)} }
func blank() *big.Float    { return new(big.Float).SetPrec(oracleBits) }

var numZero, numOne = toNum(0), toNum(1)

// pair returns (hi + lo)·2^exp, for |lo| ≤ |hi|. It keeps hi where products are safe.
func pair(hi, lo float64, exp int) num {
	sum := hi + lo
	a := num{hi: sum, lo: lo - (sum - hi), exp: exp}
	if size := math.Abs(sum); size < 0x1p-300 || size > 0x1p300 {
		return a.normal()
	}
	return a
}

// normal moves the whole exponent of hi to exp.
func (a num) normal() num {
	if a.hi == 0 {
		return num{}
	}
	hi, exp := math.Frexp(a.hi)
	return num{hi: hi, lo: math.Ldexp(a.lo, -exp), exp: a.exp + exp}
}

func (a num) big() *big.Float {
	if a.f != nil {
		return a.f
	}
	sum := blank().Add(big.NewFloat(a.hi), big.NewFloat(a.lo))
	return sum.SetMantExp(sum, a.exp)
}

// like returns a in the precision of b.
func (a num) like(b num) num {
	switch {
	case b.f != nil:
		return num{f: a.big()}
	case a.f == nil:
		return a
	}
	mantissa := blank()
	exp := a.f.MantExp(mantissa)
	hi, _ := mantissa.Float64()
	lo, _ := mantissa.Sub(mantissa, big.NewFloat(hi)).Float64()
	return pair(hi, lo, exp)
}

func (a num) bits() int {
	if a.f != nil {
		return oracleBits
	}
	return 104
}

// exponent returns the e for which |a| is in [2ᵉ⁻¹, 2ᵉ).
func (a num) exponent() int {
	if a.f != nil {
		return a.f.MantExp(nil)
	}
	_, exp := math.Frexp(a.hi)
	return a.exp + exp
}

func sumAndError(a, b float64) (sum, err float64) {
	sum = a + b
	part := sum - a
	return sum, (a - (sum - part)) + (b - part)
}

func (a num) add(b num) num {
	switch {
	case a.f != nil || b.f != nil:
		return num{f: blank().Add(a.big(), b.big())}
	case a.hi == 0:
		return b
	case b.hi == 0:
		return a
	case a.exp != b.exp:
		if a, b = a.normal(), b.normal(); a.exp < b.exp {
			a, b = b, a
		}
		b.hi, b.lo = math.Ldexp(b.hi, b.exp-a.exp), math.Ldexp(b.lo, b.exp-a.exp)
	}
	hi, hiErr := sumAndError(a.hi, b.hi)
	lo, loErr := sumAndError(a.lo, b.lo)
	hi, lo = sumAndError(hi, hiErr+lo)
	return pair(hi, lo+loErr, a.exp)
}

func (a num) mul(b num) num {
	if a.f != nil || b.f != nil {
		return num{f: blank().Mul(a.big(), b.big())}
	}
	hi := float64(a.hi * b.hi) // the conversion forbids fusing
	return pair(hi, math.FMA(a.hi, b.hi, -hi)+(a.hi*b.lo+a.lo*b.hi), a.exp+b.exp)
}

func (a num) div(b num) num {
	if a.f != nil || b.f != nil {
		return num{f: blank().Quo(a.big(), b.big())}
	}
	hi := a.hi / b.hi
	return pair(hi, (math.FMA(-hi, b.hi, a.hi)+a.lo-hi*b.lo)/b.hi, a.exp-b.exp)
}

func (a num) sqrt() num {
	switch {
	case a.f != nil:
		return num{f: blank().Sqrt(a.f)}
	case a.hi == 0:
		return a
	case a.exp&1 != 0:
		a = num{hi: 2 * a.hi, lo: 2 * a.lo, exp: a.exp - 1}
	}
	hi := math.Sqrt(a.hi)
	return pair(hi, (math.FMA(-hi, hi, a.hi)+a.lo)/(2*hi), a.exp/2)
}

func (a num) neg() num {
	if a.f != nil {
		return num{f: blank().Neg(a.f)}
	}
	return num{hi: -a.hi, lo: -a.lo, exp: a.exp}
}

// shift returns a·2ⁿ.
func (a num) shift(n int) num {
	if a.f != nil {
		return num{f: blank().SetMantExp(a.f, n)}
	}
	if -4 <= n && n <= 4 { // equal exponents make sums quick
		return a.mul(toNum(float64(int(1)<<(n+4)) / 16))
	}
	return pair(a.hi, a.lo, a.exp+n)
}

func (a num) sign() int {
	if a.f != nil {
		return a.f.Sign()
	}
	return cmp.Compare(a.hi, 0)
}

func (a num) float() float64 {
	if a.f != nil {
		x, _ := a.f.Float64()
		return x
	}
	return math.Ldexp(a.hi, a.exp)
}

func (a num) sub(b num) num   { return a.add(b.neg()) }
func (a num) abs() num        { return a.mul(toNum(float64(a.sign()))) }
func (a num) less(b num) bool { return a.sub(b).sign() < 0 }

// sumOfProducts returns Σ aᵢbᵢ. For float64 factors it is right however much
// cancels, and so has the exact sign.
func sumOfProducts(a, b []num) num {
	var sum, size num
	plain := true
	for i := range a {
		if a[i].f != nil || b[i].f != nil {
			return longSumOfProducts(a, b)
		}
		product := a[i].mul(b[i])
		sum, plain = sum.add(product), plain && a[i].lo == 0 && b[i].lo == 0
		if size.hi == 0 || product.exp == size.exp && math.Abs(product.hi) > math.Abs(size.hi) ||
			product.exp != size.exp && product.hi != 0 && product.exponent() > size.exponent() {
			size = product
		}
	}
	const mayCancel = 40 // bits, of 104
	if plain && size.hi != 0 && (sum.hi == 0 || sum.exponent() < size.exponent()-mayCancel) {
		return longSumOfProducts(a, b).like(sum)
	}
	return sum
}

func longSumOfProducts(a, b []num) num {
	const spanOfProducts = 4400 // bits
	sum, next, product := new(big.Float).SetPrec(spanOfProducts), new(big.Float).SetPrec(spanOfProducts), blank()
	for i := range a {
		sum, next = next.Add(sum, product.Mul(a[i].big(), b[i].big())), sum
	}
	return num{f: blank().Set(sum)}
}

// oddSeries returns Σ signᵏ x²ᵏ⁺¹/(2k+1), for |x| < 1. That is atan x for
// sign −1, and atanh x for sign +1.
func oddSeries(x num, sign float64) num {
	sum, ratio := x, x.mul(x).mul(toNum(sign))
	for k, power := 3.0, x.mul(ratio); power.sign() != 0 && power.exponent() > sum.exponent()-x.bits(); k += 2 {
		sum, power = sum.add(power.div(toNum(k))), power.mul(ratio)
	}
	return sum
}

// longHalfPi is π/2 = Σ k!/(2k+1)!!, with bits enough to reduce any float64.
var longHalfPi = func() *big.Float {
	const bits = 1024 + 2*oracleBits // each term adds one
	sum := new(big.Float).SetPrec(bits).SetInt64(1)
	for k := float64(bits); k > 0; k-- {
		sum.Mul(sum, big.NewFloat(k)).Quo(sum, big.NewFloat(2*k+1)).Add(sum, big.NewFloat(1))
	}
	return sum
}()

// A constant holds one number in both precisions.
type constant struct{ long, short num }

func newConstant(long num) constant {
	short := long.like(numOne)
	return constant{long, pair(math.Ldexp(short.hi, short.exp), math.Ldexp(short.lo, short.exp), 0)}
}

func (c *constant) like(b num) num {
	if b.f != nil {
		return c.long
	}
	return c.short
}

var (
	numPi     = num{f: longHalfPi}.shift(1).add(numZero)
	numHalfPi = newConstant(numPi.shift(-1))
	numLn2    = newConstant(oddSeries(numOne.div(bigNum(3)), 1).shift(1))
)

// inverseFactorials holds 1/n!, as far as a series in |x| ≤ 1 needs.
var inverseFactorials = func() []constant {
	fs := []constant{newConstant(bigNum(1))}
	for n := 1; n < 60; n++ {
		fs = append(fs, newConstant(fs[n-1].long.div(toNum(float64(n)))))
	}
	return fs
}()

// factorialSeries returns Σ xᵏ/(first + k·step)!.
func factorialSeries(x num, first, step int) (sum num) {
	last, exponent := first, x.exponent()
	for bits := 0; last+step < len(inverseFactorials) && bits+inverseFactorials[last].short.exponent() > -x.bits(); last += step {
		bits += exponent
	}
	for n := last; n >= first; n -= step {
		sum = sum.mul(x).add(inverseFactorials[n].like(x))
	}
	return sum
}

func (a num) sincos() (sin, cos num) {
	quarters := 0
	switch x := a.float(); {
	case math.Abs(x) > 1e6 || math.Abs(x) > 0.8 && a.f != nil:
		long := new(big.Float).SetPrec(uint(2*oracleBits + a.exponent()))
		k, _ := long.Add(long.Quo(a.big(), longHalfPi), big.NewFloat(math.Copysign(0.5, x))).Int(nil)
		a = num{f: blank().Sub(a.big(), long.Mul(long.SetInt(k), longHalfPi))}.like(a)
		quarters = int(k.Mod(k, big.NewInt(4)).Int64())
	case math.Abs(x) > 0.8:
		k := math.Round(x / (math.Pi / 2))
		a, quarters = a.sub(numHalfPi.short.mul(toNum(k))), int(k)&3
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
	rough := toNum(math.Atan2(y.div(size).float(), x.div(size).float())).like(size)
	sin, cos := rough.sincos()
	slope := y.mul(cos).sub(x.mul(sin)).div(x.mul(cos).add(y.mul(sin)))
	return rough.add(oddSeries(slope, -1))
}

func (a num) exponential() num {
	k := math.Round(a.float() / math.Ln2)
	return factorialSeries(a.sub(numLn2.like(a).mul(toNum(k))), 0, 1).shift(int(k))
}

// log divides a by the exponential of a rough logarithm, and sums the series for what is left.
func (a num) log() num {
	exp := a.exponent()
	rough := toNum(math.Log(a.shift(-exp).float()) + float64(exp)*math.Ln2).like(a)
	r := a.div(rough.exponential())
	return rough.add(oddSeries(r.sub(numOne).div(r.add(numOne)), 1).shift(1))
}
