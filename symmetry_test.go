package quat

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

func groups() map[string][]Quat {
	all := map[string][]Quat{"Tetrahedral 12": Tetrahedral(), "Octahedral 24": Octahedral(), "Icosahedral 60": Icosahedral()}
	for _, n := range []int{1, 2, 3, 4, 6, 7, 24} {
		all[fmt.Sprint("Cyclic ", n)], all[fmt.Sprint("Dihedral ", 2*n)] = Cyclic(n), Dihedral(n)
	}
	return all
}

func checkHoldsOnce(t *testing.T, name string, group []Quat, q Quat) {
	t.Helper()
	found := 0
	for _, p := range group {
		found += count(math.Abs(p.Dot(q)) > 0.999 && p.AngleTo(q) <= 8*eps)
	}
	if found != 1 {
		t.Fatalf("%s holds %v %d times", name, q, found)
	}
}

func TestGroups(t *testing.T) {
	for name, group := range groups() {
		if !strings.HasSuffix(name, fmt.Sprint(" ", len(group))) || group[0] != Identity() {
			t.Errorf("%s has %d elements, and starts with %v", name, len(group), group[0])
		}
		for _, q := range group {
			checkCanonical(t, name, q)
			checkNear(t, "length", q.Norm(), 1, 1)
			checkHoldsOnce(t, name, group, q.Conj())
			for _, p := range group {
				checkHoldsOnce(t, name, group, q.Mul(p))
			}
		}
	}
	checkEqual(t, "Dihedral(2)", Dihedral(2), []Quat{Identity(), qk, qi, qj})
	checkNear(t, "Cyclic(7)", Cyclic(7)[1], FromAxisAngle(zAxis, 2*math.Pi/7), 2)
	checkHoldsOnce(t, "Tetrahedral", Tetrahedral(), FromAxisAngle(Vec3{1, -1, 1}, 2*math.Pi/3))
	checkHoldsOnce(t, "Octahedral", Octahedral(), FromAxisAngle(yAxis, math.Pi/2))
	checkHoldsOnce(t, "Icosahedral", Icosahedral(), FromAxisAngle(Vec3{math.Phi, 0, -1}, 2*math.Pi/5))
	checkPanics(t, "Cyclic: n is 0", func() { Cyclic(0) })
	checkPanics(t, "Dihedral: n is -1", func() { Dihedral(-1) })
}

func TestReduce(t *testing.T) {
	lists := [][]Quat{nil, Cyclic(3), Dihedral(6), Octahedral(), Icosahedral()}
	forAll(t, func(r source) {
		q, left, right := r.quat(), lists[r.IntN(5)], lists[r.IntN(5)]
		got := q.Reduce(left, right)
		checkCanonical(t, "Reduce", got)
		pick := func(group []Quat) Quat {
			return append(group[:len(group):len(group)], Identity())[r.IntN(len(group)+1)]
		}
		equivalent := pick(left).Mul(q).Mul(pick(right))
		checkWithin(t, "the angle of an equivalent", equivalent.Reduce(left, right).Angle(), got.Angle(), 12*eps)
		if got.Angle() > equivalent.Angle()+12*eps {
			t.Errorf("%v turns less than %v", equivalent, got)
		}
	})
	checkNear(t, "left and right", Identity().Reduce([]Quat{qi.Scale(1e300)}, []Quat{qj.Scale(1e-300)}), qk, 1)
	checkEqual(t, "between tiny angles", Identity().Reduce(nil, []Quat{{1, 2e-20, 0, 0}, {1, 0, 1e-20, 0}}), Quat{1, 0, 1e-20, 0})
	checkEqual(t, "between near half turns", Identity().Reduce([]Quat{qk, {1e-20, 1, 0, 0}, {2e-20, 0, 1, 0}}, nil), Quat{2e-20, 0, 1, 0})
}
