package main

import (
	"fmt"
	"math"

	"github.com/quat/quat/compare/internal/svg"
)

// A series is the ratios of one peer's times to those of one build of quat.
type series struct {
	title, colour string
	peer, ours    contestant
}

var (
	againstLibraries = []series{
		{"Default build vs Eigen, g++ -O2", svg.Orange, eigenO2, quatDefault},
		{"Vector path vs Eigen, g++ -O3 -march=native", svg.Green, eigenNative, quatVector},
		{"Default build vs gonum", svg.Blue, gonum, quatDefault},
	}
	againstPlainGo = []series{
		{"Natively, vs plain Go", svg.Blue, plainGo, quatDefault},
		{"On WebAssembly, vs plain Go", svg.Purple, plainWasm, quatWasm},
	}
)

// chart draws each ratio as a bar from 1×, on a logarithmic scale, so that wins
// and losses of the same factor look equally large.
func chart(results []result, all []series) *svg.Figure {
	type bar struct {
		label, colour string
		ratio         timing
	}
	var bars []bar
	least, most := 0.5, 2.0
	for _, series := range all {
		bars = append(bars, bar{series.title, series.colour, timing{}}) // a heading
		for _, r := range results {
			if ratio := r.ratio(series.peer, series.ours); ratio.fastest > 0 {
				bars = append(bars, bar{r.name, series.colour, ratio})
				least, most = min(least, ratio.fastest, ratio.median), max(most, ratio.fastest, ratio.median)
			}
		}
	}

	const width, left, top, step = 860, 390, 56, 18
	low, high := math.Floor(math.Log2(least)), math.Ceil(math.Log2(most))
	x := func(ratio float64) float64 { return left + (width-left-24)*(math.Log2(ratio)-low)/(high-low) }
	bottom := float64(top + step*len(bars))
	f := svg.New(width, bottom+16, "The peer's time divided by quat's, for each job")
	f.Text(svg.At(10, 20), svg.Start, svg.Ink, "bars: fastest passes; ticks, and (values): medians")
	f.Text(svg.At(x(1)-10, 20), svg.End, svg.Ink, "quat is slower")
	f.Text(svg.At(x(1)+10, 20), svg.Start, svg.Ink, "quat is faster")
	for ratio := math.Exp2(low); ratio <= math.Exp2(high); ratio *= 2 {
		f.Line(svg.Grid, 1, svg.At(x(ratio), top-6), svg.At(x(ratio), bottom))
		f.Text(svg.At(x(ratio), top-12), svg.Middle, svg.Ink, fmt.Sprintf("%.3g×", ratio))
	}
	for i, b := range bars {
		y := float64(top + step*i)
		if b.ratio.fastest == 0 {
			f.Text(svg.At(10, y+13), svg.Start, b.colour, b.label)
			continue
		}
		f.Text(svg.At(26, y+13), svg.Start, svg.Ink, b.label)
		f.Rect(svg.At(x(1), y+2), svg.At(x(b.ratio.fastest), y+step-2), b.colour)
		f.Line(svg.Ink, 2, svg.At(x(b.ratio.median), y+2), svg.At(x(b.ratio.median), y+step-2))
		f.Text(svg.At(left-24, y+13), svg.End, svg.Ink, both(b.ratio, times))
	}
	f.Line(svg.Ink, 1, svg.At(x(1), top-6), svg.At(x(1), bottom))
	return f
}
