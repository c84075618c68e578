package quat_test

import (
	"cmp"
	"fmt"
	"log"

	"github.com/quat/quat"
)

// Play the keyframes of a door that opens quickly and closes slowly.
func ExampleTrack() {
	shut, open := quat.Identity(), quat.FromAxisAngle(quat.Vec3{Y: 1}, 1.5)
	door, err := quat.NewTrack([]float64{0, 1, 4}, []quat.Quat{shut, open, shut})
	if err != nil {
		log.Fatal(err)
	}
	for _, time := range []float64{0.5, 1, 3, 10} {
		fmt.Printf("%4.1f s: angle %.2f, rate %4.1f\n", time, door.At(time).Angle(), door.Rate(time).Y)
	}
	// Output:
	// 0.5 s: angle 0.75, rate  1.5
	//  1.0 s: angle 1.50, rate -0.5
	//  3.0 s: angle 0.50, rate -0.5
	// 10.0 s: angle 0.00, rate  0.0
}

// Play a glTF channel. Its sampler names one of three interpolations, and each is a Track.
func ExampleTrack_playGLTF() {
	constructors := map[string]func([]float64, []quat.Quat) (*quat.Track, error){
		"LINEAR": quat.NewTrack, "STEP": quat.NewStepTrack, "CUBICSPLINE": quat.NewCubicTrack,
	}
	shut, open, still := [4]float32{0, 0, 0, 1}, [4]float32{0, 0.7071068, 0, 0.7071068}, [4]float32{}
	for _, sampler := range []struct {
		interpolation string
		output        [][4]float32
	}{
		{"", [][4]float32{shut, open}},
		{"STEP", [][4]float32{shut, open}},
		{"CUBICSPLINE", [][4]float32{still, shut, still, still, open, still}}, // in-tangent, value, out-tangent
	} {
		interpolation := cmp.Or(sampler.interpolation, "LINEAR") // a sampler may leave it out
		newTrack, ok := constructors[interpolation]
		if !ok {
			log.Fatalf("unknown interpolation %q", interpolation)
		}
		var output []quat.Quat
		for _, xyzw := range sampler.output {
			output = append(output, quat.FromXYZW32(xyzw))
		}
		track, err := newTrack([]float64{0, 2}, output)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%s: %.1f°\n", interpolation, track.At(0.5).Angle()/quat.Degree)
	}
	// Output:
	// LINEAR: 22.5°
	// STEP: 0.0°
	// CUBICSPLINE: 13.2°
}

// Play steps whose times were stored as float32s. Round the time in the same way:
// 1.0/30 is just before the float32 nearest to it, and so shows the key before.
func ExampleNewStepTrack() {
	times := []float64{0, float64(float32(1.0 / 30))}
	keys := []quat.Quat{quat.FromEuler(quat.YXZ, 0.3, 0.2, 0.1), quat.FromEuler(quat.YXZ, 4, -0.5, 0.7)}
	time := 1.0 / 30

	track, err := quat.NewStepTrack(times, keys) // NewTrack for LINEAR, NewCubicTrack for CUBICSPLINE
	if err != nil {
		log.Fatal(err)
	}
	q := track.At(float64(float32(time)))

	fmt.Println("the second key shows:", q.AngleTo(keys[1]) < 1e-9)
	fmt.Println("without the rounding:", track.At(time).AngleTo(keys[1]) < 1e-9)
	// Output:
	// the second key shows: true
	// without the rounding: false
}

// Resample the log of a tilted body that turns at about 10°/s. One time repeats, two are very
// close, and one sample is lost. NewSpline would swing wide.
func ExampleNewMonotoneSpline() {
	at := func(heading float64) quat.Quat { return quat.FromEuler(quat.ZYX, heading*quat.Degree, 0.2, -0.4) }
	times := []float64{0, 2, 2.002, 2.002, 3, 4}
	keys := []quat.Quat{at(100), at(120).Neg(), at(120.5), at(120.5), {}, at(140)}

	motion, err := quat.NewMonotoneSpline(quat.CleanKeys(times, keys))
	if err != nil {
		log.Fatal(err)
	}
	attitude, omega := motion.At(1), motion.Rate(1)

	heading, _, _ := attitude.Euler(quat.ZYX)
	fmt.Printf("%.1f°, turning at %.1f°/s\n", heading/quat.Degree, omega.Norm()/quat.Degree)
	// Output:
	// 107.7°, turning at 7.7°/s
}

// Pan a camera through three views. Neither its velocity nor its acceleration
// jumps at the middle one.
func ExampleSpline() {
	times := []float64{0, 1, 2}
	views := []quat.Quat{
		quat.Identity(),
		quat.FromEuler(quat.YXZ, 0.2, 0.1, 0),
		quat.FromEuler(quat.YXZ, 1.2, 0, 0),
	}
	pan, err := quat.NewSpline(times, views)
	if err != nil {
		log.Fatal(err)
	}
	view, omega := pan.At(1.5), pan.Rate(1.5)

	fmt.Printf("at 1.5 s: turned %.2f, turning at %.2f\n", view.Angle(), omega.Norm())
	fmt.Printf("either side of the key: %.2f, %.2f\n", pan.Rate(0.9999).Norm(), pan.Rate(1.0001).Norm())
	// Output:
	// at 1.5 s: turned 0.65, turning at 1.11
	// either side of the key: 0.60, 0.60
}

// Remove the jumps of sign from a log before plotting it.
func ExampleUnflip() {
	qs := []quat.Quat{{W: 0.1, Z: 0.99}, {W: 0.1, Z: -0.99}, {W: 0.3, Z: -0.95}}
	quat.Unflip(qs)
	for _, q := range qs {
		fmt.Printf("W %4.1f, Z %.2f\n", q.W, q.Z)
	}
	// Output:
	// W  0.1, Z 0.99
	// W -0.1, Z 0.99
	// W -0.3, Z 0.95
}
