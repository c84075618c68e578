// Skin twists a tube on two bones, once with quat.Skin and once with blended
// matrices, and draws the two side by side. The first keeps its volume, and the
// second collapses at the waist.
//
//	go run ./_examples/skin -o skin.svg
package main

import (
	"flag"
	"fmt"
	"log"
	"math"
	"os"

	"github.com/quat/quat"
)

// The tube lies along Y, and has a radius of 1.
const (
	rings, sides = 25, 20
	length       = 5.0
	twist        = 160 * quat.Degree
)

var poses = []quat.DualQuat{
	{Real: quat.Identity()},
	quat.DualFromPose(quat.FromAxisAngle(quat.Vec3{Y: 1}, twist), quat.Vec3{}),
}

// tube returns the vertices ring by ring. The second bone's weight rises along the tube.
func tube() (rest []quat.Vec3, joints [][4]uint16, weights [][4]float64) {
	for ring := range rings {
		s := float64(ring) / (rings - 1)
		w := s * s * (3 - 2*s)
		for side := range sides {
			sin, cos := math.Sincos(2 * math.Pi * float64(side) / sides)
			rest = append(rest, quat.Vec3{X: sin, Y: (s - 0.5) * length, Z: cos})
			joints, weights = append(joints, [4]uint16{0, 1}), append(weights, [4]float64{1 - w, w})
		}
	}
	return rest, joints, weights
}

// skinBothWays returns the twisted tube by dual quaternions, and by matrices.
func skinBothWays() (dual, linear []quat.Vec3) {
	rest, joints, weights := tube()
	dual, linear = make([]quat.Vec3, len(rest)), make([]quat.Vec3, len(rest))
	quat.Skin(dual, rest, poses, joints, weights)
	for i, p := range rest {
		for k, joint := range joints[i] {
			linear[i] = linear[i].Add(poses[joint].Mat4().Transform(p).Scale(weights[i][k]))
		}
	}
	return dual, linear
}

// waist returns the least distance of a vertex from the bones.
func waist(vertices []quat.Vec3) float64 {
	least := math.Inf(1)
	for _, p := range vertices {
		least = min(least, math.Hypot(p.X, p.Z))
	}
	return least
}

func main() {
	path := flag.String("o", "skin.svg", "write the picture to this `file`")
	flag.Parse()
	dual, linear := skinBothWays()
	if err := os.WriteFile(*path, []byte(picture(dual, linear)), 0o644); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("least radius: %.2f with Skin, %.2f with matrices; wrote %s\n", waist(dual), waist(linear), *path)
}
