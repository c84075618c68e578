package quat_test

import (
	"fmt"
	"log"

	"github.com/quat/quat"
)

// Turn a zero quaternion into the identity, as some libraries do unasked. Here it normalizes to NaN.
func ExampleQuat_IsRotation() {
	var q quat.Quat // a field that was never set
	if !q.IsRotation() {
		q = quat.Identity()
	}
	fmt.Println(q.Normalize())
	// Output:
	// (1+0i+0j+0k)
}

// Compare a result with another library's, whose sign may differ.
func ExampleFromMat3_porting() {
	theirs := quat.Quat{W: -0.2, X: 0.8, Y: -0.4, Z: 0.4}
	q, err := quat.FromMat3(theirs.Mat3())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(q.AngleTo(theirs) < 1e-6, q.ApproxEqual(theirs, 1e-6)) // 1e-6 is enough for a float32 result
	// Output:
	// true false
}

// Slerp and Nlerp take the short way. These formulas follow the signs instead, as some libraries do.
func ExampleSlerp_theLongWay() {
	up := quat.Vec3{Z: 1}
	a, b, t := quat.Identity(), quat.FromAxisAngle(up, 270*quat.Degree), 0.25

	slerp := a.Mul(a.Conj().Mul(b).Pow(t))
	nlerp := a.Scale(1 - t).Add(b.Scale(t)).Normalize()

	for _, q := range []quat.Quat{quat.Slerp(a, b, t), slerp, nlerp} {
		fmt.Printf("%.1f°\n", q.TwistAngle(up)/quat.Degree)
	}
	// Output:
	// -22.5°
	// 67.5°
	// 34.3°
}
