package quat

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"
)

var hostileValues = []float64{0, negZero, 5e-324, -1e-310, math.MaxFloat64, -math.MaxFloat64, inf, -inf, nan}

// spoilers returns the ways to put x into an argument of n numbers: in each
// position, in each position with zeros elsewhere, and everywhere.
func spoilers(x float64, n int) []func([]float64) {
	ways := []func([]float64){func(xs []float64) { copy(xs, slices.Repeat([]float64{x}, n)) }}
	for i := range n {
		ways = append(ways, func(xs []float64) { xs[i] = x }, func(xs []float64) { clear(xs); xs[i] = x })
	}
	return ways
}

// TestHostileValues gives every exported function each hostile value in each
// position, and holds it to the rules of the package. A panic or a hang fails too.
func TestHostileValues(t *testing.T) {
	for name := range exportedFuncs(t) {
		if _, ok := calls[name]; !ok {
			t.Errorf("%s is missing from calls", name)
		}
	}
	for name, c := range calls {
		t.Run(name, func(t *testing.T) {
			try := func(target int, spoil func([]float64)) *feed {
				f := &feed{source: newSource(), target: target, spoil: spoil}
				got := c.run(f)
				if problem := judge(name, c.promise, f, got); problem != "" {
					t.Fatalf("with argument %d = %v: got %v, %v: %s", target, f.spoiled, got, f.err, problem)
				}
				return f
			}
			for target := range try(-1, nil).arguments {
				size := len(try(target, func([]float64) {}).spoiled)
				for _, x := range hostileValues {
					for _, spoil := range spoilers(x, size) {
						try(target, spoil)
					}
				}
			}
		})
	}
}

// judge returns which rule a result breaks, or "".
func judge(name string, p promise, f *feed, got []float64) string {
	extreme := slices.ContainsFunc(f.spoiled, func(x float64) bool { return x != 0 && !within(math.Abs(x), 1000) })
	switch {
	case f.err != nil && !f.refused() && !errors.Is(f.err, ErrAmbiguous):
		return "the error wraps none of the three"
	case f.bad || f.refused():
		if !allNaN(got) {
			return "bad input must give NaN in every number"
		}
		if f.bad && returnsError[name] && !f.refused() {
			return "bad input must give an error"
		}
	case slices.ContainsFunc(f.spoiled, math.IsNaN):
		if !slices.ContainsFunc(got, math.IsNaN) {
			return "a NaN has vanished"
		}
	case p == anything && extreme, p == unitOrNaN && extreme && allNaN(got):
		// Overflow is the right answer, or may be.
	case p == anything:
		if slices.ContainsFunc(got, math.IsNaN) {
			return "good input must not give NaN"
		}
	case !allFinite(got) && !(extreme && fitMayOverflow[name] && !slices.ContainsFunc(got, math.IsNaN)):
		return "good input must give a finite result"
	case p != finiteResult && !(math.Abs(quatOf(got).Norm()-1) <= 3*eps):
		return fmt.Sprint("the rotation has length ", quatOf(got).Norm())
	}
	return ""
}

var (
	returnsError = map[string]bool{
		"FromMat3": true, "NewTrack": true, "NewSpline": true, "NearestRotation": true, "Mean": true,
		"AlignVectors": true, "AlignPoints": true, "AlignScaled": true, "DualFromMat4": true,
	}
	// The translation or RMSD of points near MaxFloat64 can exceed it.
	fitMayOverflow = map[string]bool{"AlignVectors": true, "AlignPoints": true, "AlignScaled": true}
)
