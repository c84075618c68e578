// Package svg draws the few shapes that the manual's figures need.
package svg

import (
	"fmt"
	"html"
	"math"
	"os"
	"strings"
)

// Colours that stay distinct with the common kinds of colour blindness.
const (
	Blue   = "#0072b2"
	Orange = "#d55e00"
	Green  = "#009e73"
	Purple = "#cc79a7"
	Grey   = "#999999"
	Ink    = "#222222"
	Grid   = "#dddddd"
)

// An Anchor says which part of a text lies at its position.
type Anchor string

// The anchors.
const (
	Start  Anchor = "start"
	Middle Anchor = "middle"
	End    Anchor = "end"
)

// A Point is a position in pixels, with Y pointing down.
type Point struct{ X, Y float64 }

// At returns the point (x, y).
func At(x, y float64) Point { return Point{x, y} }

// A Figure is a drawing on white, so that it reads on a dark page too.
type Figure struct{ text strings.Builder }

// New returns an empty figure. The title is for screen readers.
func New(width, height float64, title string) *Figure {
	f := new(Figure)
	fmt.Fprintf(&f.text, `<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g" viewBox="0 0 %[1]g %[2]g" font-family="sans-serif" font-size="13">`+"\n", width, height)
	fmt.Fprintf(&f.text, "<title>%s</title>\n", html.EscapeString(title))
	f.Rect(At(0, 0), At(width, height), "white")
	return f
}

// Rect fills the rectangle with opposite corners a and b.
func (f *Figure) Rect(a, b Point, colour string) {
	fmt.Fprintf(&f.text, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s"/>`+"\n",
		min(a.X, b.X), min(a.Y, b.Y), math.Abs(b.X-a.X), math.Abs(b.Y-a.Y), colour)
}

// Line joins the points.
func (f *Figure) Line(colour string, width float64, points ...Point) {
	fmt.Fprintf(&f.text, `<polyline fill="none" stroke="%s" stroke-width="%g" stroke-linejoin="round" points="`, colour, width)
	for _, p := range points {
		fmt.Fprintf(&f.text, "%.1f,%.1f ", p.X, p.Y)
	}
	f.text.WriteString("\"/>\n")
}

// Arrow is Line with a head at the last point.
func (f *Figure) Arrow(colour string, width float64, points ...Point) {
	f.Line(colour, width, points...)
	tip, from := points[len(points)-1], points[len(points)-2]
	heading := math.Atan2(tip.Y-from.Y, tip.X-from.X)
	barb := func(turn float64) Point {
		return At(tip.X-10*math.Cos(heading+turn), tip.Y-10*math.Sin(heading+turn))
	}
	f.Line(colour, width, barb(0.45), tip, barb(-0.45))
}

// Text writes s with its baseline at p.
func (f *Figure) Text(p Point, anchor Anchor, colour, s string) {
	fmt.Fprintf(&f.text, `<text x="%.1f" y="%.1f" text-anchor="%s" fill="%s">%s</text>`+"\n", p.X, p.Y, anchor, colour, html.EscapeString(s))
}

// Legend draws a short line from p, and its name beside it.
func (f *Figure) Legend(p Point, colour, name string) {
	f.Line(colour, 3, p, At(p.X+24, p.Y))
	f.Text(At(p.X+30, p.Y+4), Start, Ink, name)
}

// Save writes the figure to a file.
func (f *Figure) Save(path string) error {
	return os.WriteFile(path, []byte(f.text.String()+"</svg>\n"), 0o644)
}
