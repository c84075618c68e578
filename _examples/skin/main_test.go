package main

import (
	"math"
	"testing"
)

func TestOnlyBlendedMatricesCollapse(t *testing.T) {
	dual, linear := skinBothWays()
	if got := waist(dual); !(math.Abs(got-1) < 1e-14) {
		t.Errorf("with Skin, the least radius is %v", got)
	}
	// An even blend of two matrices takes a point to the middle of a chord.
	if got, want := waist(linear), math.Cos(twist/2); !(math.Abs(got-want) < 1e-14) {
		t.Errorf("with matrices, the least radius is %v, want %v", got, want)
	}
}
