package main

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/quat/quat"
)

const runs = 1000

func TestKeepsGoodMatchesAndDropsWrongOnes(t *testing.T) {
	const n, noise = 100, 0.005
	r := rand.New(rand.NewPCG(3, 4))
	for _, wrong := range []int{0, 3, 10} {
		var keptGood, keptWrong, missedPose float64
		for range runs {
			truth, model, seen := scene(r, n, wrong, noise)
			fit, weights, err := register(model, seen)
			if err != nil {
				t.Fatal(err)
			}
			for i, w := range weights {
				if i < wrong {
					keptWrong += w / float64(runs*wrong)
				} else {
					keptGood += w / float64(runs*(n-wrong))
				}
			}
			missedPose += fit.Rotation.AngleTo(truth.Rotation) / runs
		}
		if !(keptGood >= 0.99 && keptWrong <= 0.02 && missedPose <= 0.1*quat.Degree) {
			t.Errorf("with %d wrong: kept %.3f of the good and %.3f of the wrong, and missed by %.2g rad", wrong, keptGood, keptWrong, missedPose)
		}
	}
}

func TestFewExactPoints(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for n := 3; n <= 6; n++ {
		for range runs {
			truth, model, seen := scene(r, n, 0, 0)
			if fit, _, err := register(model, seen); err != nil || !(fit.Rotation.AngleTo(truth.Rotation) < 1e-6) {
				t.Fatalf("with %d points: %v, %v; want %v", n, fit, err, truth)
			}
		}
	}
}

func TestBadPointIsAnError(t *testing.T) {
	_, model, seen := scene(rand.New(rand.NewPCG(7, 8)), 10, 0, 0)
	seen[4].Y = math.NaN()
	if _, _, err := register(model, seen); !errors.Is(err, quat.ErrInvalid) {
		t.Errorf("the error is %v", err)
	}
}
