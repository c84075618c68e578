package quat

import (
	"math"
	"testing"
)

func TestExponentialAndLogarithm(t *testing.T) {
	forAll(t, func(r source) {
		edge := (float64(r.IntN(41)-20) + 0.5) * math.Ln2 // where the series is least accurate
		for _, x := range []float64{r.between(-700, 709), r.NormFloat64(), r.sign() * r.small(), edge} {
			if e := errorOf(exponential(x), nums{bigNum(x).exponential()}); e > 1 {
				t.Errorf("exponential(%v) is off by %.3g ε", x, e)
			}
		}
		edge = math.Ldexp(math.Sqrt2+float64(r.IntN(5)-2)*eps, r.IntN(5)-2)
		for _, x := range []float64{r.magnitude(-307, 308), r.between(0.5, 2), 1 + r.sign()*r.magnitude(-15, -1), edge} {
			if e := errorOf(logarithm(x), nums{bigNum(x).log()}); e > 1 {
				t.Errorf("logarithm(%v) is off by %.3g ε", x, e)
			}
		}
	})
}

func TestExponentialAtTheEndsOfItsRange(t *testing.T) {
	for x, want := range map[float64]float64{
		0: 1, 709.79: inf, 750: inf, 751: inf, 1e300: inf, inf: inf,
		-745.1: math.SmallestNonzeroFloat64, -745.2: 0, -750: 0, -751: 0, -inf: 0, nan: nan,
	} {
		checkEqual(t, "exponential", exponential(x), want)
	}
	checkNear(t, "exponential", exponential(709.78), bigNum(709.78).exponential().float(), 1)
	checkEqual(t, "logarithm", logarithm(1), 0)
}

func TestFrexpNearOne(t *testing.T) {
	const least = 1 / math.Sqrt2
	below := math.Nextafter(least, 0)
	for _, c := range []struct {
		x, frac float64
		exp     int
	}{{1, 1, 0}, {least, least, 0}, {below, 2 * below, -1}, {0x1p-1022, 1, -1022}, {math.MaxFloat64, 1 - eps/2, 1024}} {
		if frac, exp := frexpNearOne(c.x); frac != c.frac || exp != c.exp {
			t.Errorf("frexpNearOne(%v) = %v, %d, want %v, %d", c.x, frac, exp, c.frac, c.exp)
		}
	}
}
