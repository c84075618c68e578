// Gyro tracks an attitude from a simulated gyroscope that has noise and a bias.
// It measures the bias while the sensor is at rest, and shows what that saves.
package main

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/quat/quat"
)

const (
	degree = math.Pi / 180
	hertz  = 200
	dt     = 1.0 / hertz
)

// truth is the motion to be tracked.
func truth(t float64) quat.Quat {
	return quat.FromEuler(quat.ZYX, 0.2*t, 0.6*math.Sin(t), 0.8*math.Sin(0.7*t))
}

func main() {
	r := rand.New(rand.NewPCG(1, 2))
	// read returns what the sensor reports for a true rate, in rad/s about its own axes.
	read := func(omega quat.Vec3) quat.Vec3 {
		noise := quat.Vec3{X: r.NormFloat64(), Y: r.NormFloat64(), Z: r.NormFloat64()}.Scale(0.002)
		return omega.Add(noise).Add(quat.Vec3{X: 0.004, Y: -0.003, Z: 0.005})
	}

	const restSamples = 5 * hertz
	var bias quat.Vec3
	for range restSamples {
		bias = bias.Add(read(quat.Vec3{}).Scale(1.0 / restSamples))
	}
	fmt.Printf("bias measured at rest: %.4f rad/s\n\n", bias)

	fmt.Println("time   error, raw   error, less the bias")
	raw, corrected := truth(0), truth(0)
	for i := 1; i <= 60*hertz; i++ {
		t := float64(i) * dt
		omega := read(quat.AngularVelocity(truth(t-dt), truth(t), dt))
		raw = raw.Integrate(omega, dt)
		corrected = corrected.Integrate(omega.Sub(bias), dt)
		if i%(10*hertz) == 0 {
			fmt.Printf("%2.0f s   %9.2f°   %19.2f°\n", t, raw.AngleTo(truth(t))/degree, corrected.AngleTo(truth(t))/degree)
		}
	}
}
