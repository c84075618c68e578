package main

import (
	"fmt"

	"github.com/quat/quat"
	gq "gonum.org/v1/gonum/num/quat"
	"gonum.org/v1/gonum/spatial/r3"
)

// Values pass to and from gonum with no change of convention.
func Example_gonum() {
	q, v := quat.FromEuler(quat.ZYX, 0.3, 0.2, 0.1), quat.Vec3{X: 1, Y: 2, Z: 3}

	n := gq.Number{Real: q.W, Imag: q.X, Jmag: q.Y, Kmag: q.Z}
	turned := quat.Vec3(r3.Rotation(n).Rotate(r3.Vec(v)))
	back := quat.Quat{W: n.Real, X: n.Imag, Y: n.Jmag, Z: n.Kmag}

	fmt.Println(turned.Sub(back.Rotate(v)).Norm() < 1e-14)
	// Output: true
}
