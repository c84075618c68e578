package quat

import (
	"math"
	"testing"
)

// checkSplit covers, on every processor, what those without the instruction run.
func checkSplit(t *testing.T, a, b, c float64) {
	t.Helper()
	if got, want := splitFMA(a, b, c), math.FMA(a, b, c); bitsOf(got) != bitsOf(want) {
		t.Errorf("splitFMA(%x, %x, %x) = %x, want %x", a, b, c, got, want)
	}
	product, err := splitProduct(a, b)
	if want := math.FMA(a, b, -product); bitsOf(product) != bitsOf(a*b) || bitsOf(err) != bitsOf(want) {
		t.Errorf("splitProduct(%x, %x) = %x, %x, want an error of %x", a, b, product, err, want)
	}
}

func TestSplitFMAAtEverySize(t *testing.T) {
	r := newSource()
	// Numbers with few bits, or a last bit away from those, make ties.
	round := func() float64 { return float64(r.IntN(17)-8) * (1 + float64(r.IntN(5)-2)*eps) }
	for i := 0; i < 40*trials && !t.Failed(); i++ {
		draw := []func() float64{r.NormFloat64, round}[i%2]
		size := []int{0, r.IntN(2200) - 1100, -splitExp - r.IntN(120) + 10, 1024 - r.IntN(6)}[r.IntN(4)]
		share := size/2 + r.IntN(1100) - 550
		a, b := math.Ldexp(draw(), share), math.Ldexp(draw(), size-share)
		product := float64(a * b)
		for _, c := range []float64{
			0, negZero, -product, -product * (1 + r.magnitude(-15, -1)), draw(),
			math.Ldexp(draw(), size), math.Ldexp(draw(), size+50+r.IntN(7)), math.Ldexp(draw(), size-r.IntN(110)),
		} {
			checkSplit(t, a, b, c)
		}
	}
}

func TestSplitFMARoundsOnce(t *testing.T) {
	// The product is just below half of the last bit of c, but rounds to that half.
	checkEqual(t, "splitFMA", splitFMA(1+eps, (1-eps)*eps/2, 1+eps), 1+eps)
}

func TestSplitFMAAtSpecialValues(t *testing.T) {
	values := append([]float64{0x1p-30, 1.5, -0x1p997, 0x1p-537, 0x1p512 * (1 - eps/2)}, hostileValues...)
	for _, a := range values {
		for _, b := range values {
			for _, c := range values {
				checkSplit(t, a, b, c)
			}
		}
	}
}
