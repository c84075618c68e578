package main

import (
	"fmt"
	"math"

	"github.com/quat/quat/compare/internal/svg"
)

// chart draws each ratio as a bar from 1×, on a logarithmic scale, so that wins
// and losses of the same factor look equally large.
func chart(results []result) *svg.Figure {
	type bar struct {
		label, colour string
		ratio         timing
	}
	var bars []bar
	for _, series := range []struct {
		title, colour string
		peer, ours    contestant
	}{
		{"Default build over Eigen, g++ -O2", svg.Orange, eigenO2, quatDefault},
		{"Vector path over Eigen, g++ -O3 -march=native", svg.Green, eigenNative, quatVector},
		{"Default build over gonum", svg.Blue, gonum, quatDefault},
	} {
		bars = append(bars, bar{series.title, series.colour, timing{}}) // a heading
		for _, r := range results {
			if ratio := r.ratio(series.peer, series.ours); ratio.fastest > 0 {
				bars = append(bars, bar{r.name, series.colour, ratio})
			}
		}
	}

	const width, top, step = 800, 56, 18
	x := func(ratio float64) float64 { return 400 + 68*math.Log2(ratio) }
	bottom := float64(top + step*len(bars))
	f := svg.New(width, bottom+16, "The peer's time over quat's, for each job")
	f.Text(svg.At(10, 20), svg.Start, svg.Ink, "bars: fastest passes; ticks: medians")
	f.Text(svg.At(x(1)-10, 20), svg.End, svg.Ink, "quat is slower")
	f.Text(svg.At(x(1)+10, 20), svg.Start, svg.Ink, "quat is faster")
	for ratio := 0.25; ratio <= 32; ratio *= 2 {
		f.Line(svg.Grid, 1, svg.At(x(ratio), top-6), svg.At(x(ratio), bottom))
		f.Text(svg.At(x(ratio), top-12), svg.Middle, svg.Ink, fmt.Sprintf("%g×", ratio))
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
		f.Text(svg.At(x(max(b.ratio.fastest, b.ratio.median, 1))+6, y+13), svg.Start, svg.Ink, times(b.ratio.fastest))
	}
	f.Line(svg.Ink, 1, svg.At(x(1), top-6), svg.At(x(1), bottom))
	return f
}
