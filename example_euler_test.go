package quat_test

import (
	"fmt"
	"math"

	"github.com/quat/quat"
)

// Each convention is a product of three turns.
func ExampleOrder() {
	a, b, c := 0.1, 0.2, 0.3
	x := func(angle float64) quat.Quat { return quat.FromAxisAngle(quat.Vec3{X: 1}, angle) }
	y := func(angle float64) quat.Quat { return quat.FromAxisAngle(quat.Vec3{Y: 1}, angle) }
	z := func(angle float64) quat.Quat { return quat.FromAxisAngle(quat.Vec3{Z: 1}, angle) }
	same := func(o quat.Order, product quat.Quat) {
		fmt.Println(o, quat.FromEuler(o, a, b, c).ApproxEqual(product, 1e-15))
	}
	same(quat.XYZ, x(a).Mul(y(b)).Mul(z(c)))
	same(quat.ZYX, z(a).Mul(y(b)).Mul(x(c)))
	same(quat.ZXZ, z(a).Mul(x(b)).Mul(z(c)))
	same(quat.XYZ|quat.Extrinsic, z(c).Mul(y(b)).Mul(x(a)))
	// Output:
	// XYZ true
	// ZYX true
	// ZXZ true
	// XYZ|Extrinsic true
}

func ExampleFromEuler() {
	roll, pitch, yaw := 0.1, 0.2, 0.3
	aerospace := quat.FromEuler(quat.ZYX, yaw, pitch, roll)
	fixedAxes := quat.FromEuler(quat.XYZ|quat.Extrinsic, roll, pitch, yaw) // the same rotation
	fmt.Printf("%.4f\n%.4f\n", aerospace, fixedAxes)
	// Output:
	// (0.9833+0.0343i+0.1060j+0.1436k)
	// (0.9833+0.0343i+0.1060j+0.1436k)
}

func ExampleQuat_Euler() {
	q := quat.FromEuler(quat.ZYX, 0.3, 0.2, 0.1)
	yaw, pitch, roll := q.Euler(quat.ZYX)
	fmt.Printf("%.2f %.2f %.2f\n", yaw, pitch, roll)

	// At gimbal lock, yaw and roll turn about one line, and yaw takes both.
	q = quat.FromEuler(quat.ZYX, 0.3, -math.Pi/2, 0.1)
	yaw, pitch, roll = q.Euler(quat.ZYX)
	fmt.Printf("%.2f %.2f %.2f\n", yaw, pitch, roll)
	// Output:
	// 0.30 0.20 0.10
	// 0.40 -1.57 0.00
}

// Show a float32 quarter turn about Y. Its rounding puts it just past gimbal lock, where noise
// decides the first and last angles. Snapping the middle angle to the lock gives tidy ones.
func ExampleQuat_Euler_snapForDisplay() {
	const o = quat.ZYX // or any other order with three different axes
	q := quat.FromXYZW32([4]float32{0, 0.7071068, 0, 0.7071067})
	a, b, c := q.Euler(o)
	fmt.Printf("%.0f° %.0f° %.0f°\n", a/quat.Degree, b/quat.Degree, c/quat.Degree)

	if math.Pi/2-math.Abs(b) < 1e-6 {
		a, b, c = quat.FromEuler(o, a, math.Copysign(math.Pi/2, b), c).Euler(o)
	}
	fmt.Printf("%.0f° %.0f° %.0f°\n", a/quat.Degree, b/quat.Degree, c/quat.Degree)
	// Output:
	// 180° 90° 180°
	// 0° 90° 0°
}

// Follow a joint whose heading wraps past 180° while it pitches over the pole.
// Euler's angles jump at both; those nearest to the last frame's do not.
func ExampleQuat_EulerNear() {
	const deg = quat.Degree
	yaw, pitch, roll := 160*deg, 60*deg, 10*deg
	for frame := range 4 {
		f := float64(frame)
		joint := quat.FromEuler(quat.ZYX, (160+15*f)*deg, (60+12*f)*deg, 10*deg)
		if !joint.IsRotation() {
			continue // a bad sample would make the angles NaN for good
		}
		a, b, c := joint.Euler(quat.ZYX)
		yaw, pitch, roll = joint.EulerNear(quat.ZYX, yaw, pitch, roll)
		fmt.Printf("Euler %4.0f %2.0f %4.0f, EulerNear %.0f %.0f %.0f\n", a/deg, b/deg, c/deg, yaw/deg, pitch/deg, roll/deg)
	}
	// Output:
	// Euler  160 60   10, EulerNear 160 60 10
	// Euler  175 72   10, EulerNear 175 72 10
	// Euler -170 84   10, EulerNear 190 84 10
	// Euler   25 84 -170, EulerNear 205 96 10
}

// Find what the gyroscope of a banked aircraft reads, from the rates of its Euler angles.
func ExampleEulerJacobian() {
	yaw, pitch, roll := 30*quat.Degree, 20*quat.Degree, 10*quat.Degree
	yawRate, pitchRate, rollRate := 0.3, 0.2, 0.1

	rates := quat.Vec3{X: yawRate, Y: pitchRate, Z: rollRate} // in the order of the angles
	omega := quat.EulerJacobian(quat.ZYX, yaw, pitch, roll).MulVec(rates)

	const dt = 1e-6
	newYaw, _, _ := quat.FromEuler(quat.ZYX, yaw, pitch, roll).Integrate(omega, dt).Euler(quat.ZYX)
	fmt.Printf("the gyroscope reads %.4f, and that turns the yaw at %.4f\n", omega, (newYaw-yaw)/dt)
	// Output:
	// the gyroscope reads {-0.0026 0.2459 0.2429}, and that turns the yaw at 0.3000
}

// Find the rates of yaw, pitch and roll from a gyroscope's reading.
func ExampleEulerJacobianInverse() {
	omega := quat.Vec3{X: -0.0026, Y: 0.2459, Z: 0.2429}
	for _, pitch := range []float64{20 * quat.Degree, 90 * quat.Degree} {
		yaw, roll := 30*quat.Degree, 10*quat.Degree

		rates := quat.EulerJacobianInverse(quat.ZYX, yaw, pitch, roll).MulVec(omega)
		yawRate, pitchRate, rollRate := rates.X, rates.Y, rates.Z // NaN at gimbal lock

		fmt.Printf("yaw %.3f, pitch %.3f, roll %.3f\n", yawRate, pitchRate, rollRate)
	}
	// Output:
	// yaw 0.300, pitch 0.200, roll 0.100
	// yaw NaN, pitch NaN, roll NaN
}
