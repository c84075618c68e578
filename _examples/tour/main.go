// Tour composes, converts and interpolates a few rotations.
package main

import (
	"fmt"

	"github.com/quat/quat"
)

func main() {
	fmt.Println("Compose: tilt 30° about X, then turn 90° about Z")
	tilt := quat.FromAxisAngle(quat.Vec3{X: 1}, 30*quat.Degree)
	turn := quat.FromAxisAngle(quat.Vec3{Z: 1}, 90*quat.Degree)
	q := turn.Mul(tilt) // the right-hand factor acts first
	fmt.Printf("  quaternion       %.3f\n", q)
	fmt.Printf("  takes Y to       %.3f\n", q.Rotate(quat.Vec3{Y: 1}))
	fmt.Printf("  the other order  is %.1f° away\n", q.AngleTo(tilt.Mul(turn))/quat.Degree)

	fmt.Println("\nConvert")
	axis, angle := q.AxisAngle()
	fmt.Printf("  axis and angle   %.3f, %.1f°\n", axis, angle/quat.Degree)
	yaw, pitch, roll := q.Euler(quat.ZYX)
	fmt.Printf("  yaw pitch roll   %.1f° %.1f° %.1f°\n", yaw/quat.Degree, pitch/quat.Degree, roll/quat.Degree)
	m := q.Mat3()
	fmt.Printf("  matrix          %6.3f\n%18s%6.3f\n%18s%6.3f\n", m[0], "", m[1], "", m[2])

	fmt.Println("\nInterpolate from no rotation to q: degrees turned")
	fmt.Println("     t   Slerp   Nlerp")
	for t := 0.0; t <= 1; t += 0.25 {
		slerp, nlerp := quat.Slerp(quat.Identity(), q, t), quat.Nlerp(quat.Identity(), q, t)
		fmt.Printf("  %.2f  %6.2f  %6.2f\n", t, slerp.Angle()/quat.Degree, nlerp.Angle()/quat.Degree)
	}

	fmt.Println("\nBad input is never mistaken for an answer")
	fmt.Println("  a zero quaternion rotates X to", quat.Quat{}.Rotate(quat.Vec3{X: 1}))
	_, err := quat.FromMat3(quat.Mat3{{1, 0, 0}, {0, 1, 0}, {0, 0, -1}})
	fmt.Println(" ", err)
}
