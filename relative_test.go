package quat

import "testing"

func TestRelativeHasTheExactSign(t *testing.T) {
	forAll(t, func(r source) {
		a := r.quat()
		for _, b := range []Quat{r.quat(), a.Mul(Pure(r.vec())), r.halfTurnFrom(a)} {
			got, want := relative(a.Scale(0x1p900), b), lift(a).conj().mul(lift(b))
			checkNear(t, "relative", got.Normalize(), quatOf(want.unit().floats()), 3)
			checkEqual(t, "its sign", got.sign(), float64(want.dot(want.canonical()).sign()))
		}
	})
}
