package quat_test

import (
	"fmt"

	"github.com/quat/quat"
)

// Level a tilted sensor, from the direction in which it feels the ground push.
func ExampleBetween() {
	felt := quat.Vec3{X: 1.2, Y: -0.9, Z: 9.7}
	level := quat.Between(felt, quat.Vec3{Z: 1})
	fmt.Printf("tilt %.1f°, gravity %.2f\n", level.Angle()/quat.Degree, level.Rotate(felt).Z)
	// Output:
	// tilt 8.8°, gravity 9.82
}

// Find some unit vector at right angles to v.
func ExampleBetween_perpendicular() {
	x, z, v := quat.Vec3{X: 1}, quat.Vec3{Z: 1}, quat.Vec3{X: 2, Y: 3, Z: -6}
	perpendicular := quat.Between(z, v).Rotate(x)
	fmt.Printf("%.0f° from v, and %.1f long\n", perpendicular.AngleTo(v)/quat.Degree, perpendicular.Norm())
	// Output:
	// 90° from v, and 1.0 long
}

// Aim a camera at a target.
func ExampleLookRotation() {
	eye, target := quat.Vec3{X: 2, Y: 3, Z: 6}, quat.Vec3{}
	camera := quat.LookRotation(target.Sub(eye), quat.Vec3{Y: 1})
	fmt.Printf("7 units ahead lies %.0f\n", camera.Rotate(quat.Vec3{Z: -7}))
	// Output:
	// 7 units ahead lies {-2 -3 -6}
}

// Build a view matrix: the inverse of the camera's pose.
func ExampleLookRotation_viewMatrix() {
	eye, target, up := quat.Vec3{X: 2, Y: 3, Z: 6}, quat.Vec3{}, quat.Vec3{Y: 1}
	view := quat.DualFromPose(quat.LookRotation(target.Sub(eye), up), eye).Inverse().Mat4()
	fmt.Printf("the target is at Z = %.0f\n", view.Transform(target).Z)
	// Output:
	// the target is at Z = -7
}

// Find a body's rotation from two of its axes. The second need not be quite at right angles.
func ExampleTriad_twoAxes() {
	x, y := quat.Vec3{X: 1}, quat.Vec3{Y: 1}
	bodyX, bodyY := quat.Vec3{Y: 2}, quat.Vec3{Y: 0.1, Z: 1}
	q := quat.Triad(x, y, bodyX, bodyY)
	fmt.Printf("%.1f\n", q)
	// Output:
	// (0.5+0.5i+0.5j+0.5k)
}

// Find the signed angle from a to b, as seen along n. Neither need be at right angles to n.
func ExampleTriad_signedAngle() {
	n, a, b := quat.Vec3{Z: 1}, quat.Vec3{X: 1, Z: 3}, quat.Vec3{Y: -1, Z: 3}
	angle := quat.Triad(n, a, n, b).TwistAngle(n)
	fmt.Printf("%.0f°, where Between gives %.0f°\n", angle/quat.Degree, quat.Between(a, b).TwistAngle(n)/quat.Degree)
	// Output:
	// -90°, where Between gives -6°
}

// Read a steering wheel's signed angle about its column.
func ExampleQuat_TwistAngle() {
	column := quat.Vec3{X: 1, Z: 0.5}
	fmt.Printf("%.0f°\n", quat.FromAxisAngle(column, -40*quat.Degree).TwistAngle(column)/quat.Degree)
	// Output:
	// -40°
}

// Keep a shoulder joint inside a cone, and leave its twist alone.
func ExampleQuat_SwingTwist() {
	const cone = 0.5 // radians
	bone := quat.Vec3{X: 1}
	joint := quat.FromEuler(quat.ZYX, 1.2, 0, 0.3)

	swing, twist := joint.SwingTwist(bone)
	limited := quat.RotateTowards(quat.Identity(), swing, cone).Mul(twist)

	swing, twist = limited.SwingTwist(bone)
	fmt.Printf("swing %.2f, twist %.2f\n", swing.Angle(), twist.Angle())
	// Output:
	// swing 0.50, twist 0.30
}
