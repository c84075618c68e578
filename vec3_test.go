package quat

import "testing"

func TestVec3(t *testing.T) {
	v, u := Vec3{1, 2, 3}, Vec3{10, 30, 70}
	checkEqual(t, "Add", v.Add(u), Vec3{11, 32, 73})
	checkEqual(t, "Sub", u.Sub(v), Vec3{9, 28, 67})
	checkEqual(t, "Neg", v.Neg(), Vec3{-1, -2, -3})
	checkEqual(t, "Scale", v.Scale(2), Vec3{2, 4, 6})
	checkEqual(t, "Dot", v.Dot(u), 280)
	checkEqual(t, "Cross", v.Cross(u), Vec3{50, -40, 10})
	checkEqual(t, "Pure", Pure(v), Quat{0, 1, 2, 3})
	checkEqual(t, "Vec", Quat{9, 1, 2, 3}.Vec(), v)
	for _, s := range []float64{1, 0x1p1000, 0x1p-1070} {
		checkEqual(t, "Norm", Vec3{2, 3, 6}.Scale(s).Norm(), 7*s)
		checkEqual(t, "Normalize", Vec3{Y: -49}.Scale(s).Normalize(), Vec3{Y: -1})
	}
}
