package quat

import (
	"math"
	"testing"
)

// checkNoNudgeImproves wants cost to rise when best is turned a little, any way.
func checkNoNudgeImproves(t *testing.T, r source, best Quat, cost func(Quat) float64) {
	t.Helper()
	for range 4 {
		nudge := FromAxisAngle(r.vec(), 1e-4)
		if least := cost(best); !(cost(best.Mul(nudge)) > least && cost(best.Mul(nudge.Conj())) > least) {
			t.Errorf("a nudge improves on %v", best)
		}
	}
}

func squaredDistance(m, n Mat3) (sum float64) {
	for i := range 3 {
		d := m.row(i).Sub(n.row(i))
		sum += d.Dot(d)
	}
	return sum
}

func TestNearestRotation(t *testing.T) {
	forAll(t, func(r source) {
		q, frame := []Quat{r.rotation(), r.halfTurn(), r.tinyTurn()}[r.IntN(3)], r.rotation().Mat3()
		stretch := Mat3{{r.between(0.5, 2)}, {1: r.between(0.5, 2)}, {2: r.between(0.5, 2)}}
		strained := q.Mat3().Mul(frame).Mul(stretch).Mul(frame.Transpose())
		got := must(NearestRotation(scaleMat3(strained, r.magnitude(-300, 300))))
		checkRotation(t, "the polar factor", got, q, 8)
		checkCanonical(t, "NearestRotation", got)

		noisy := mapMat3(q.Mat3(), func(x float64) float64 { return x + r.between(-0.3, 0.3) })
		checkNoNudgeImproves(t, r, must(NearestRotation(noisy)), func(q Quat) float64 { return squaredDistance(q.Mat3(), noisy) })
	})
	q, err := NearestRotation(Mat3{{1}, {1: 1e-200}, {2: 1e-200}})
	checkError(t, err, ErrAmbiguous, "rank 1")
	checkEqual(t, "the smallest of the best", q, Identity())
}

func TestMean(t *testing.T) {
	forAll(t, func(r source) {
		n := 1 + r.IntN(100)
		qs := repeat(n, func() Quat { return r.quat().Scale(r.magnitude(-200, 200)) })
		weights := repeat(n, r.Float64)
		mean := must(Mean(qs, weights))
		checkCanonical(t, "Mean", mean)
		checkNoNudgeImproves(t, r, mean, func(mean Quat) (sum float64) {
			for i, q := range qs {
				sum += weights[i] * squaredDistance(mean.Mat3(), q.Mat3())
			}
			return sum
		})
		a, b := r.rotation(), r.rotation()
		checkRotation(t, "the mean of two", must(Mean([]Quat{a, b}, nil)), Slerp(a, b, 0.5), 8/math.Abs(a.Dot(b)))
	})
}

func TestMeanOfManyStaysAccurate(t *testing.T) {
	q := newSource().quat()
	checkRotation(t, "Mean", must(Mean(repeat(200_000, func() Quat { return q }), nil)), q, 8)
}

func TestMeanErrors(t *testing.T) {
	q, err := Mean(nil, nil)
	checkNaN(t, "Mean", q)
	checkError(t, err, ErrInvalid, "no rotations")
	q, err = Mean([]Quat{qi, {Y: nan}}, []float64{1, 0})
	checkNaN(t, "Mean", q)
	checkError(t, err, ErrNotRotation, "qs[1] is not finite")

	forAll(t, func(r source) {
		a := r.rotation()
		b := r.halfTurnFrom(a)
		q, err := Mean([]Quat{a, b}, nil)
		checkError(t, err, ErrAmbiguous, "no single best")
		checkNear(t, "its part in the plane of the best", math.Hypot(q.Dot(a), q.Dot(b)), 1, 8)
		checkRotation(t, "with the tie broken", must(Mean([]Quat{a, b}, []float64{1, 1 + 1e-10})), b, 1e11)
	})
}

func TestFitApply(t *testing.T) {
	checkEqual(t, "Apply", Fit{Rotation: Quat{W: 1, Z: 1}, Translation: Vec3{10, 20, 30}, Scale: 2}.Apply(Vec3{1, 2, 3}), Vec3{6, 22, 36})
}
