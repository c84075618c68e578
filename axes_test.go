package quat

import (
	"math"
	"strings"
	"testing"
)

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
		checkPanics(t, "F/B (or N/S), R/L (or E/W) and U/D", func() { xAxis.Convert(FLU, bad) })
		checkPanics(t, "invalid Axes", func() { Quat{}.Convert(Frames{FLU, bad}, Frames{FLU, FLU}) })
	}
	checkPanics(t, "differ in hand", func() { qi.Convert(Frames{RUF, FLU}, Frames{RUF, FLU}) })
	checkPanics(t, "differ in hand", func() { qi.Convert(Frames{FLU, FLU}, Frames{NED, FRU}) })
}

func TestMat4Convert(t *testing.T) {
	blender := Mat4FromTRS(Vec3{4, 5, 6}, Quat{1, 2, 3, 4}, Vec3{1, 2, 3})
	checkNear(t, "Blender to glTF", blender.Convert(Frames{"RFU", "RFU"}, Frames{RUB, RUB}), Mat4FromTRS(Vec3{4, 6, -5}, Quat{1, 2, 4, -3}, Vec3{1, 3, 2}), 2)
	checkEqual(t, "a scale as a vector", Vec3{1, 1, 1}.Convert(RUF, LUF), Vec3{-1, 1, 1})
	checkEqual(t, "a scale as a node", identityMat4.Convert(Frames{RUF, RUF}, Frames{LUF, LUF}), identityMat4)
	cameraToWorld := Mat4{{1, 3: 4}, {1: 1, 3: 5}, {2: -1, 3: 6}, {3: 1}} // Unity's, of a camera that is not turned
	checkEqual(t, "mixed hands", cameraToWorld.Convert(Frames{RUF, RUB}, Frames{RUB, RUB}), Mat4{{1, 3: 4}, {1: 1, 3: 5}, {2: 1, 3: -6}, {3: 1}})
	checkPanics(t, "invalid Axes", func() { blender.Convert(Frames{"XYZ", FLU}, Frames{FLU, FLU}) })
	checkPanics(t, "invalid Axes", func() { blender.Convert(Frames{FLU, FLU}, Frames{}) })
	forAll(t, func(r source) {
		from, to, m, p, q := frames(r.IntN(1152)), frames(r.IntN(1152)), r.shearedNode(), r.vec(), r.quat()
		checkNear(t, "a rotation", q.Mat4().Convert(from, to), q.Convert(from, to).Mat4(), 4)

		from.Body, to.Body = frames(r.IntN(1152)).Body, frames(r.IntN(1152)).Body // of either hand
		m[3] = [4]float64{r.Float64() / 50, r.Float64() / 50, r.Float64() / 50, 2}
		got := m.Convert(from, to)
		checkEqual(t, "there and back", got.Convert(to, from), m)
		checkWithin(t, "converting, then transforming", got.Transform(p.Convert(from.Body, to.Body)), m.Transform(p).Convert(from.World, to.World), 32*eps)
	})
}

func TestParseFrames(t *testing.T) {
	for n := range 1152 {
		want := frames(n)
		if got, err := ParseFrames(" "+strings.ToLower(string(want.World)), string(want.Body)+"\r\n"); got != want || err != nil {
			t.Fatalf("ParseFrames = %v, %v; want %v", got, err, want)
		}
	}
	if got, err := ParseFrames("Ned", "frd"); got != (Frames{NED, FRD}) || err != nil {
		t.Errorf("ParseFrames = %v, %v", got, err)
	}
	for cause, texts := range map[string][2]string{
		`"xyz"`: {"xyz", "FLU"}, `"ENE"`: {"ENU", "ENE"}, `""`: {"ENU", ""}, `"F L U"`: {"F L U", "FLU"},
		"hand": {"enu", "RUF"}, "…": {strings.Repeat("FLU", 1e5), "FLU"},
	} {
		got, err := ParseFrames(texts[0], texts[1])
		checkError(t, err, ErrInvalid, cause)
		checkPanics(t, "invalid Axes", func() { qi.Convert(got, got) })
	}
}

// TestOtherProgramsConventions holds the rows of the table in docs/conventions.md to what each
// program's manual says.
func TestOtherProgramsConventions(t *testing.T) {
	const a = 30 * Degree
	sin, cos := math.Sincos(a)
	unreal := func(pitch, yaw, roll float64) Quat { return FromEuler(ZYX, yaw, -pitch, -roll) }
	checkNear(t, "Unreal: pitch raises the nose", unreal(a, 0, 0).Rotate(xAxis), Vec3{cos, 0, sin}, 2)
	checkNear(t, "Unreal: yaw turns it right", unreal(0, a, 0).Rotate(xAxis), Vec3{cos, sin, 0}, 2)
	checkNear(t, "Unreal: roll lowers the right wing", unreal(0, 0, a).Rotate(yAxis), Vec3{0, cos, -sin}, 2)
	// All three mean the same to PX4, in other axes.
	checkRotation(t, "Unreal to PX4", unreal(0.2, 0.3, 0.1).Convert(Frames{FRU, FRU}, Frames{NED, FRD}), FromEuler(ZYX, 0.3, 0.2, 0.1), 4)

	x, y, z := FromAxisAngle(xAxis, 0.1), FromAxisAngle(yAxis, 0.2), FromAxisAngle(zAxis, 0.3)
	checkNear(t, "Unity: Z first, then X, then Y", FromEuler(YXZ, 0.2, 0.1, 0.3), y.Mul(x).Mul(z), 4)
	checkNear(t, "Blender: X first, then Y, then Z", FromEuler(XYZ|Extrinsic, 0.1, 0.2, 0.3), z.Mul(y).Mul(x), 4)

	// A glTF camera that is not turned looks along −Z, which is backwards. Unity's
	// look along their +Z.
	camera := Identity().Convert(Frames{LUF, RUB}, Frames{RUF, RUF})
	checkNear(t, "a camera from glTF to Unity", camera.Rotate(zAxis), zAxis.Neg().Convert(LUF, RUF), 2)
}
