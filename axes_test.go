package quat

import "testing"

// allAxes holds the 24 right-handed arrangements, then the 24 left-handed ones.
var allAxes = func() (byHand [2][]Axes) {
	const letters = "FBLRUD"
	directions := []Vec3{xAxis, xAxis.Neg(), yAxis, yAxis.Neg(), zAxis, zAxis.Neg()}
	for n := range 6 * 6 * 6 {
		x, y, z := n/36, n/6%6, n%6
		if det := fromColumns(directions[x], directions[y], directions[z]).Det(); det != 0 {
			byHand[count(det < 0)] = append(byHand[count(det < 0)], Axes([]byte{letters[x], letters[y], letters[z]}))
		}
	}
	return byHand
}()

// frames returns the frames with the given number, of 2·24·24.
func frames(n int) Frames { return Frames{allAxes[n/576%2][n/24%24], allAxes[n/576%2][n%24]} }

func TestNamedAxes(t *testing.T) {
	// One forward, two to the left and three up.
	for axes, want := range map[Axes]Vec3{
		FLU: {1, 2, 3}, ENU: {-2, 1, 3}, FRD: {1, -2, -3}, NED: {1, -2, -3}, RDF: {-2, -3, 1},
		RUB: {-2, 3, -1}, LUF: {2, 3, 1}, RUF: {-2, 3, 1}, FRU: {1, -2, 3}, "SWD": {-1, 2, -3},
	} {
		checkEqual(t, string(axes), Vec3{1, 2, 3}.Convert(FLU, axes), want)
	}
	px4 := FromEuler(ZYX, 30*Degree, 20*Degree, 10*Degree)
	checkRotation(t, "PX4 to ROS", px4.Convert(Frames{NED, FRD}, Frames{ENU, FLU}), FromEuler(ZYX, 60*Degree, -20*Degree, 10*Degree), 4)
	checkNear(t, "a tiny turn from Unity", Quat{1, 1e-30, 2e-30, 3e-30}.Convert(Frames{RUF, RUF}, Frames{FLU, FLU}).Vec(), Vec3{-3e-30, 1e-30, -2e-30}, 1)
}

func TestConvertBetweenAllAxes(t *testing.T) {
	r := newSource()
	for pair := 0; pair < 48*48 && !t.Failed(); pair++ {
		from, to, via := frames(pair/48*24+r.IntN(24)), frames(pair%48*24+r.IntN(24)), frames(r.IntN(1152))
		q, v := r.quat(), r.vec()
		got := q.Convert(from, to)
		checkEqual(t, "a vector there and back", v.Convert(from.World, to.World).Convert(to.World, from.World), v)
		checkEqual(t, "a vector in two steps", v.Convert(from.World, via.World).Convert(via.World, to.World), v.Convert(from.World, to.World))
		checkNear(t, "there and back", got.Convert(to, from), q.Normalize(), 4)
		checkNear(t, "in two steps", q.Convert(from, via).Convert(via, to), got, 4)
		checkEqual(t, "with the other sign", q.Neg().Convert(from, to), got.Neg())
		checkNear(t, "converting, then rotating", got.Rotate(v.Convert(from.Body, to.Body)), q.Rotate(v).Convert(from.World, to.World), 8)

		hand := float64(1 - 2*count(pair/48/24 != pair%48/24))
		checkNear(t, "an angular velocity", got.Integrate(v.Convert(from.Body, to.Body).Scale(hand), 0.1), q.Integrate(v, 0.1).Convert(from, to), 6)
	}
}

func TestInvalidAxesPanic(t *testing.T) {
	for _, bad := range []Axes{"", "FL", "FLUX", "flu", "FFU", "FBU", "NFU", "XYZ", "FL\x00", "€"} {
		checkPanics(t, "invalid Axes", func() { xAxis.Convert(bad, FLU) })
		checkPanics(t, "invalid Axes", func() { xAxis.Convert(FLU, bad) })
		checkPanics(t, "invalid Axes", func() { Quat{}.Convert(Frames{FLU, bad}, Frames{FLU, FLU}) })
	}
	checkPanics(t, "differ in hand", func() { qi.Convert(Frames{RUF, FLU}, Frames{RUF, FLU}) })
	checkPanics(t, "differ in hand", func() { qi.Convert(Frames{FLU, FLU}, Frames{NED, FRU}) })
}
