package main

import (
	"fmt"
	"strings"

	"github.com/quat/quat"
)

// picture returns an SVG drawing of the two tubes.
func picture(dual, linear []quat.Vec3) string {
	return `<svg xmlns="http://www.w3.org/2000/svg" width="560" height="400" viewBox="0 0 560 400" font-family="sans-serif" font-size="14">
<title>A twisted tube keeps its volume with Skin, and collapses with blended matrices</title>
<rect width="560" height="400" fill="white"/>
` + draw(dual, 150, "Skin") + draw(linear, 410, "Blended matrices") + "</svg>\n"
}

// draw returns the faces of a tube that face the viewer, and a caption, centred on x.
// The view is from a little above, so drawing from the bottom up hides what it should.
func draw(vertices []quat.Vec3, x float64, caption string) string {
	view, light := quat.FromAxisAngle(quat.Vec3{X: 1}, 14*quat.Degree), quat.Vec3{X: -0.48, Y: 0.36, Z: 0.8}
	at := func(ring, side int) quat.Vec3 { return view.Rotate(vertices[ring*sides+side%sides]) }
	var b strings.Builder
	polygon := func(colour quat.Vec3, corners ...quat.Vec3) {
		normal := corners[2].Sub(corners[0]).Cross(corners[3].Sub(corners[1])).Normalize()
		if normal.Z < 1e-9 {
			return
		}
		c := colour.Scale(0.6 + 0.4*normal.Dot(light))
		fmt.Fprintf(&b, `<polygon fill="#%02x%02x%02x" stroke="#%02[1]x%02[2]x%02[3]x" points="`, int(c.X), int(c.Y), int(c.Z))
		for _, p := range corners {
			fmt.Fprintf(&b, "%.1f,%.1f ", x+62*p.X, 185-62*p.Y)
		}
		b.WriteString("\"/>\n")
	}
	stripes := []quat.Vec3{{X: 30, Y: 140, Z: 215}, {X: 250, Y: 250, Z: 250}} // red, green and blue
	var lid []quat.Vec3
	for ring := range rings - 1 {
		for side := range sides {
			polygon(stripes[side/2%2], at(ring, side), at(ring, side+1), at(ring+1, side+1), at(ring+1, side))
		}
	}
	for side := range sides {
		lid = append(lid, at(rings-1, side))
	}
	polygon(stripes[1], lid...)
	fmt.Fprintf(&b, `<text x="%g" y="382" text-anchor="middle" fill="#222">%s: least radius %.2f</text>`+"\n", x, caption, waist(vertices))
	return b.String()
}
