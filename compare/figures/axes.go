package main

import (
	"math"

	"github.com/quat/quat"
	"github.com/quat/quat/compare/internal/svg"
)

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
			ring = append(ring, project(quat.FromAxisAngle(axis.along, angle*quat.Degree).Rotate(start)))
		}
		f.Arrow(svg.Ink, 1.5, ring...)
		f.Text(svg.At(440, 150+26*float64(i)), svg.Start, axis.colour, "about "+axis.name+" takes "+axis.moves)
	}
	f.Text(svg.At(440, 124), svg.Start, svg.Ink, "A positive turn")
	f.Text(svg.At(440, 244), svg.Start, svg.Ink, "It is counterclockwise when")
	f.Text(svg.At(440, 262), svg.Start, svg.Ink, "the axis points at you.")
	return f
}

// systemsFigure shows the named Axes side by side, about a body that faces the same way in each.
func systemsFigure() *svg.Figure {
	view := quat.LookRotation(quat.Vec3{X: 1, Y: 0.55, Z: -0.55}, quat.Vec3{Z: 1}).Conj()
	f := svg.New(800, 480, "Where X, Y and Z point in eight coordinate systems")
	f.Text(svg.At(400, 22), svg.Middle, svg.Ink, "Each grey arrowhead lies level and points forward, or north. It is seen from behind, above and to its right.")
	for i, system := range []struct {
		axes        quat.Axes
		name, users string
	}{
		{quat.FLU, "FLU", "a body in ROS"},
		{quat.ENU, "ENU", "the world in ROS"},
		{quat.FRD, "FRD, NED", "aircraft and PX4"},
		{quat.RDF, "RDF", "a camera in OpenCV"},
		{quat.RUB, "RUB", "a camera in glTF, OpenGL"},
		{quat.LUF, "LUF", "a model in glTF"},
		{quat.RUF, "RUF, left-handed", "Unity"},
		{quat.FRU, "FRU, left-handed", "Unreal"},
	} {
		x, y := float64(100+200*(i%4)), float64(120+235*(i/4))
		project := func(flu quat.Vec3) svg.Point {
			p := view.Rotate(flu)
			return svg.At(x+66*p.X, y-66*p.Y)
		}
		nose := project(quat.Vec3{X: 0.8})
		f.Line(svg.Grey, 1.5, nose, project(quat.Vec3{X: -0.5, Y: 0.4}), project(quat.Vec3{X: -0.25}), project(quat.Vec3{X: -0.5, Y: -0.4}), nose)
		for k, axis := range []quat.Vec3{{X: 1}, {Y: 1}, {Z: 1}} {
			colour, along := []string{svg.Orange, svg.Green, svg.Blue}[k], axis.Convert(system.axes, quat.FLU)
			along = along.Scale(1 + 0.5*math.Abs(along.X)) // the view shortens forward the most
			f.Arrow(colour, 2.5, project(quat.Vec3{}), project(along))
			label := project(along.Scale(1.18))
			f.Text(svg.At(label.X, label.Y+5), svg.Middle, colour, "XYZ"[k:k+1])
		}
		f.Text(svg.At(x, y+94), svg.Middle, svg.Ink, system.name)
		f.Text(svg.At(x, y+110), svg.Middle, svg.Ink, system.users)
	}
	return f
}
