package quat_test

import (
	"errors"
	"fmt"
	"math"
	"math/cmplx"

	"github.com/quat/quat"
)

func Example() {
	tilt := quat.FromAxisAngle(quat.Vec3{X: 1}, 30*quat.Degree)
	turn := quat.FromEuler(quat.ZYX, 60*quat.Degree, 0, 0) // yaw, pitch, roll, if Z is up
	q := turn.Mul(tilt)                                    // tilt first, then turn

	v := q.Rotate(quat.Vec3{Y: 1})
	halfway := quat.Slerp(quat.Identity(), q, 0.5)
	yaw, pitch, roll := halfway.Euler(quat.ZYX)
	fmt.Printf("%.2f\n", v)
	fmt.Printf("%.0f° %.0f° %.0f°\n", yaw/quat.Degree, pitch/quat.Degree, roll/quat.Degree)
	// Output:
	// {-0.75 0.43 0.50}
	// 30° 4° 15°
}

// The order matters: the right-hand factor acts first.
func ExampleQuat_Mul() {
	aboutX := quat.FromAxisAngle(quat.Vec3{X: 1}, math.Pi/2)
	aboutZ := quat.FromAxisAngle(quat.Vec3{Z: 1}, math.Pi/2)
	v := quat.Vec3{X: 1, Y: 2, Z: 3}
	fmt.Printf("X, then Z: %.0f\n", aboutZ.Mul(aboutX).Rotate(v))
	fmt.Printf("Z, then X: %.0f\n", aboutX.Mul(aboutZ).Rotate(v))
	// Output:
	// X, then Z: {3 1 2}
	// Z, then X: {-2 -3 1}
}

// The quotient is the rotation, in the world frame, that takes one attitude to another.
func ExampleQuat_Div() {
	before := quat.FromEuler(quat.ZYX, 0.2, 0.5, 0.1)
	after := quat.FromEuler(quat.ZYX, 0.9, 0.5, 0.1)
	change := after.Div(before)
	fmt.Printf("%.1f radians about Z\n", change.RotVec().Z)
	// Output:
	// 0.7 radians about Z
}

func ExampleQuat_Conj() {
	bodyToWorld := quat.FromAxisAngle(quat.Vec3{X: 1}, math.Pi/2)
	wind := quat.Vec3{X: 1, Y: 2, Z: 3}
	fmt.Printf("as the body feels it: %.0f\n", bodyToWorld.Conj().Rotate(wind))
	// Output:
	// as the body feels it: {1 3 -2}
}

func ExampleQuat_Norm() {
	fmt.Printf("%.3g\n", quat.Quat{W: 3e300, X: 4e300}.Norm()) // though the squares overflow
	// Output:
	// 5e+300
}

func ExampleQuat_Normalize() {
	fmt.Printf("%.1f\n", quat.Quat{W: 3, Z: 4}.Normalize())
	fmt.Println(quat.Quat{}.Normalize())
	// Output:
	// (0.6+0.0i+0.0j+0.8k)
	// (NaN+NaNi+NaNj+NaNk)
}

func ExampleQuat_Inverse() {
	q := quat.Quat{W: 1, X: 1, Y: 1, Z: 1}
	fmt.Println(q.Inverse(), q.Mul(q.Inverse()))
	// Output:
	// (0.25-0.25i-0.25j-0.25k) (1+0i+0j+0k)
}

func ExampleQuat_Exp() {
	fmt.Printf("%.3f\n", quat.Quat{Y: math.Pi / 3}.Exp()) // cos 60° + j sin 60°
	// Output:
	// (0.500+0.000i+0.866j+0.000k)
}

func ExampleQuat_Log() {
	fmt.Printf("%.4f\n", quat.Quat{W: -1}.Log())
	// Output:
	// (0.0000+3.1416i+0.0000j+0.0000k)
}

func ExampleQuat_Pow() {
	q := quat.FromAxisAngle(quat.Vec3{Z: 1}, 0.6)
	fmt.Printf("%.1f %.1f\n", q.Pow(1.0/3).Angle(), q.Pow(2).Angle())
	// Output:
	// 0.2 1.2
}

func ExampleQuat_Sqrt() {
	fmt.Println(quat.Quat{W: -3, Y: 4}.Sqrt(), quat.Quat{W: -4}.Sqrt())
	// Output:
	// (1+0i+2j+0k) (0+2i+0j+0k)
}

func ExampleQuat_Lift() {
	q := quat.Quat{W: 1, X: 0.5, Y: -0.25, Z: 1}
	fmt.Printf("sin q = %.3f\n", q.Lift(cmplx.Sin))
	// Output:
	// sin q = (1.457+0.333i-0.167j+0.666k)
}

// ApproxEqual compares numbers, and AngleTo compares rotations.
func ExampleQuat_ApproxEqual() {
	q := quat.FromEuler(quat.XYZ, 1, 2, 3)
	fmt.Println(q.ApproxEqual(q.Neg(), 1e-9), q.AngleTo(q.Neg()) <= 1e-9)
	// Output:
	// false true
}

func ExamplePure() {
	u, v := quat.Vec3{X: 1, Y: 2, Z: 3}, quat.Vec3{X: 4, Y: 5, Z: 6}
	product := quat.Pure(u).Mul(quat.Pure(v))
	fmt.Println(product, u.Dot(v), u.Cross(v))
	// Output:
	// (-32-3i+6j-3k) 32 {-3 6 -3}
}

func ExampleQuat_Rotate() {
	q := quat.Quat{W: 1, Z: 1} // a quarter turn about Z; its length does not matter
	fmt.Println(q.Rotate(quat.Vec3{X: 1, Y: 2, Z: 3}))
	// Output:
	// {-2 1 3}
}

func ExampleQuat_RotateSlice() {
	points := []quat.Vec3{{X: 1, Y: 2, Z: 3}, {X: 4, Y: 5, Z: 6}}
	quat.FromAxisAngle(quat.Vec3{Z: 1}, math.Pi).RotateSlice(points, points)
	fmt.Printf("%.0f\n", points)
	// Output:
	// [{-1 -2 3} {-4 -5 6}]
}

func ExampleQuat_Mat3() {
	for _, row := range (quat.Quat{W: 1, Z: 1}).Mat3() {
		fmt.Printf("%2v\n", row)
	}
	// Output:
	// [ 0 -1  0]
	// [ 1  0  0]
	// [ 0  0  1]
}

func ExampleFromMat3() {
	q, err := quat.FromMat3(quat.Mat3{
		{0.866, -0.5, 0},
		{0.5, 0.866, 0},
		{0, 0, 1},
	})
	fmt.Printf("%.3f %v\n", q, err)

	_, err = quat.FromMat3(quat.Mat3{{1, 0, 0}, {0, 1, 0}, {0, 0, -1}})
	fmt.Println(errors.Is(err, quat.ErrNotRotation), err)
	// Output:
	// (0.966+0.000i+0.000j+0.259k) <nil>
	// true quat: not a rotation: matrix is mirrored (its determinant is negative)
}

func ExampleQuat_Canonical() {
	fmt.Println(quat.Quat{W: -0.8, X: 0.6}.Canonical())
	fmt.Println(quat.Quat{Y: -0.8, Z: 0.6}.Canonical())
	// Output:
	// (0.8-0.6i+0j+0k)
	// (0+0i+0.8j-0.6k)
}

func ExampleQuat_AngleTo() {
	up := quat.Vec3{Z: 1}
	a, b := quat.FromAxisAngle(up, 170*quat.Degree), quat.FromAxisAngle(up, -170*quat.Degree)
	fmt.Printf("%.0f°\n", a.AngleTo(b)/quat.Degree)
	// Output:
	// 20°
}

// A third of a turn about the diagonal takes each axis to the next.
func ExampleFromAxisAngle() {
	q := quat.FromAxisAngle(quat.Vec3{X: 1, Y: 1, Z: 1}, 2*math.Pi/3)
	fmt.Printf("%.1f %.0f\n", q, q.Rotate(quat.Vec3{X: 1, Y: 2, Z: 3}))
	// Output:
	// (0.5+0.5i+0.5j+0.5k) {3 1 2}
}

func ExampleQuat_AxisAngle() {
	axis, angle := quat.Quat{W: 1, X: 1, Y: 1, Z: 1}.AxisAngle()
	fmt.Printf("%.3f %.0f°\n", axis, angle/quat.Degree)
	// Output:
	// {0.577 0.577 0.577} 120°
}

func ExampleQuat_Angle() {
	fmt.Printf("%.6g\n", quat.Quat{W: 1, X: 1e-20}.Angle()) // 2·acos(W) would give 0
	// Output:
	// 2e-20
}

func ExampleFromRotVec() {
	fmt.Printf("%.3f\n", quat.FromRotVec(quat.Vec3{Z: math.Pi / 2}))
	// Output:
	// (0.707+0.000i+0.000j+0.707k)
}

// The rotation vector of the error is what an attitude controller feeds back.
func ExampleQuat_RotVec() {
	actual := quat.FromEuler(quat.ZYX, 0.50, 0.10, 0.02)
	wanted := quat.FromEuler(quat.ZYX, 0.55, 0.00, 0.00)
	fmt.Printf("%.3f\n", actual.Conj().Mul(wanted).RotVec()) // in the body frame
	// Output:
	// {-0.022 -0.099 0.051}
}

func ExampleSlerp() {
	a, b := quat.Identity(), quat.FromAxisAngle(quat.Vec3{Z: 1}, 2)
	for _, t := range []float64{0, 0.25, 0.5, 1, 1.25} {
		fmt.Printf("t = %.2f: %.3f radians\n", t, quat.Slerp(a, b, t).Angle())
	}
	// Output:
	// t = 0.00: 0.000 radians
	// t = 0.25: 0.500 radians
	// t = 0.50: 1.000 radians
	// t = 1.00: 2.000 radians
	// t = 1.25: 2.500 radians
}

// Nlerp follows the arc of Slerp, but lags a little in the first half.
func ExampleNlerp() {
	a, b := quat.Identity(), quat.FromAxisAngle(quat.Vec3{Z: 1}, 2)
	fmt.Printf("%.3f against %.3f\n", quat.Nlerp(a, b, 0.25).Angle(), quat.Slerp(a, b, 0.25).Angle())
	// Output:
	// 0.467 against 0.500
}

// The product matrices state a x = x b, the equation of hand-eye calibration,
// as a linear system in x.
func ExampleQuat_LeftMat4() {
	a, b := quat.Quat{W: 1, X: 2, Y: 3, Z: 4}, quat.Quat{W: 1, X: 4, Y: 2, Z: 3}
	left, right := a.LeftMat4(), b.RightMat4()
	for i := range 4 {
		fmt.Println(left[i][0]-right[i][0], left[i][1]-right[i][1], left[i][2]-right[i][2], left[i][3]-right[i][3])
	}
	// Output:
	// 0 2 -1 -1
	// -2 0 -7 5
	// 1 7 0 -6
	// 1 -5 6 0
}

// Give the misorientation of two crystal grains as a Rodrigues vector.
func ExampleQuat_Gibbs() {
	twin := quat.FromAxisAngle(quat.Vec3{X: 1, Y: 1, Z: 1}, math.Pi/3)
	g := twin.Gibbs()
	fmt.Printf("%.4f, and back: %.0f°\n", g, quat.FromGibbs(g).Angle()/quat.Degree)
	// Output:
	// {0.3333 0.3333 0.3333}, and back: 60°
}

// Send an attitude as three numbers, each between −1 and 1.
func ExampleQuat_MRP() {
	attitude := quat.FromEuler(quat.ZYX, 3, 0.2, -0.4)
	p := attitude.MRP()
	fmt.Printf("%.3f %v\n", p, quat.FromMRP(p).AngleTo(attitude) < 1e-14)
	// Output:
	// {-0.106 -0.181 0.928} true
}

// Turn a spin that points up, and find the chance of measuring it down.
func ExampleQuat_SU2() {
	u := quat.FromAxisAngle(quat.Vec3{Y: 1}, math.Pi/3).SU2()
	down := u[1][0]
	fmt.Printf("%.2f\n", real(down)*real(down)+imag(down)*imag(down))
	fmt.Printf("%.0f°\n", quat.FromSU2(u).Angle()/quat.Degree)
	// Output:
	// 0.25
	// 60°
}
