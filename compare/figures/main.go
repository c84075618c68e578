// Figures draws the manual's figures from the library's own output.
// Run it in the compare folder:
//
//	go run ./figures
package main

import (
	"errors"
	"log"

	"github.com/quat/quat/compare/internal/svg"
)

func main() {
	speed, speedErr := speedFigure()
	overshoot, overshootErr := overshootFigure()
	if err := errors.Join(speedErr, overshootErr); err != nil {
		log.Fatal(err)
	}
	for name, f := range map[string]*svg.Figure{
		"interpolation": speed, "overshoot": overshoot, "axes": axesFigure(), "systems": systemsFigure(),
	} {
		if err := f.Save("../docs/" + name + ".svg"); err != nil {
			log.Fatal(err)
		}
	}
}
