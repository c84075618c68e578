// Figures draws the manual's figures from the library's own output.
// Run it in the compare folder:
//
//	go run ./figures
package main

import (
	"errors"
	"fmt"
	"log"
	"math"

	"github.com/quat/quat"
	"github.com/quat/quat/compare/internal/svg"
)

const degree = math.Pi / 180

func main() {
	speed, err := speedFigure()
	if err == nil {
		err = errors.Join(speed.Save("../docs/interpolation.svg"), axesFigure().Save("../docs/axes.svg"))
	}
	if err != nil {
		log.Fatal(err)
	}
}

// speedFigure plots angular speed along the same keys, for each way to interpolate.
func speedFigure() (*svg.Figure, error) {
	times, keys := []float64{0, 1, 2, 3, 4}, []quat.Quat{quat.Identity()}
	for _, turn := range []quat.Vec3{{Z: 40}, {Y: 60, Z: 130}, {X: 40, Y: 60, Z: 50}, {X: 100, Y: 60}} {
		keys = append(keys, keys[len(keys)-1].Integrate(turn.Scale(degree), 1))
	}
	track, trackErr := quat.NewTrack(times, keys)
	spline, splineErr := quat.NewSpline(times, keys)
	if err := errors.Join(trackErr, splineErr); err != nil {
		return nil, err
	}
	nlerp := func(time float64) quat.Quat {
		i := int(time)
		return quat.Nlerp(keys[i], keys[i+1], time-times[i])
	}

	at := func(time, speed float64) svg.Point { return svg.At(60+170*time, 330-1.5*speed) }
	f := svg.New(770, 385, "Angular speed along five keys, with Nlerp, Slerp and Spline")
	for speed := 0.0; speed <= 180; speed += 30 {
		f.Line(svg.Grid, 1, at(0, speed), at(4, speed))
		f.Text(at(-0.05, speed-3), svg.End, svg.Ink, fmt.Sprint(speed))
	}
	for _, time := range times {
		f.Line(svg.Grid, 1, at(time, 0), at(time, 180))
		f.Text(at(time, -13), svg.Middle, svg.Ink, fmt.Sprint(time))
	}
	f.Text(svg.At(14, 46), svg.Start, svg.Ink, "angular speed, degrees a second")
	f.Text(at(2, -28), svg.Middle, svg.Ink, "time, seconds (a key at each whole second)")

	for _, curve := range []struct {
		name, colour string
		legendX      float64
		at           func(time float64) quat.Quat
	}{
		{"Nlerp", svg.Orange, 320, nlerp},
		{"Slerp, Track and Sclerp", svg.Blue, 420, track.At},
		{"Spline", svg.Green, 640, spline.At},
	} {
		const steps, h = 400, 1e-4
		var points []svg.Point
		for i := range steps {
			time := 4 * (float64(i) + 0.5) / steps
			speed := quat.AngularVelocity(curve.at(time-h), curve.at(time+h), 2*h).Norm()
			points = append(points, at(time, speed/degree))
		}
		f.Line(curve.colour, 2, points...)
		f.Line(curve.colour, 3, svg.At(curve.legendX, 20), svg.At(curve.legendX+24, 20))
		f.Text(svg.At(curve.legendX+30, 24), svg.Start, svg.Ink, curve.name)
	}
	return f, nil
}

// axesFigure shows the axes, and the way in which a positive angle turns about each.
func axesFigure() *svg.Figure {
	view := quat.LookRotation(quat.Vec3{X: -1, Y: -0.8, Z: -0.7}, quat.Vec3{Z: 1}).Conj()
	project := func(p quat.Vec3) svg.Point {
		p = view.Rotate(p)
		return svg.At(220+190*p.X, 230-190*p.Y)
	}
	f := svg.New(720, 380, "Right-handed axes, and the sense of a positive turn about each")
	for i, axis := range []struct {
		name, colour, moves string
		along, across       quat.Vec3
	}{
		{"X", svg.Orange, "Y towards Z", quat.Vec3{X: 1}, quat.Vec3{Y: -1, Z: -1}},
		{"Y", svg.Green, "Z towards X", quat.Vec3{Y: 1}, quat.Vec3{X: -1, Z: -1}},
		{"Z", svg.Blue, "X towards Y", quat.Vec3{Z: 1}, quat.Vec3{X: -1, Y: -1}},
	} {
		f.Arrow(axis.colour, 2.5, project(quat.Vec3{}), project(axis.along))
		label := project(axis.along.Scale(1.1))
		f.Text(svg.At(label.X, label.Y+5), svg.Middle, axis.colour, axis.name)

		// The ring leaves a gap on its far side, behind the axis.
		start := axis.along.Scale(0.68).Add(axis.across.Scale(0.12))
		var ring []svg.Point
		for angle := 40.0; angle <= 320; angle += 5 {
			ring = append(ring, project(quat.FromAxisAngle(axis.along, angle*degree).Rotate(start)))
		}
		f.Arrow(svg.Ink, 1.5, ring...)
		f.Text(svg.At(440, 150+26*float64(i)), svg.Start, axis.colour, "about "+axis.name+" takes "+axis.moves)
	}
	f.Text(svg.At(440, 124), svg.Start, svg.Ink, "A positive turn")
	f.Text(svg.At(440, 244), svg.Start, svg.Ink, "It is counterclockwise when")
	f.Text(svg.At(440, 262), svg.Start, svg.Ink, "the axis points at you.")
	return f
}
