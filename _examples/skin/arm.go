package main

import (
	"math"

	"github.com/quat/quat"
)

// The arm is modelled as a tube along Z, with a joint at every third of its length.
const rings, sides, radius, length = 31, 16, 10, 75.0

// arm returns a model that, in its first second, rises, bends its elbow by 50° and twists
// its wrist by 160°. In the next second, its hand swells.
//
// As in many real files, two nodes that are not joints lie above the shoulder. One turns Z up
// to Y up, and the other changes the unit of length. The node of the mesh has a transform too.
func arm() model {
	type (
		vectors   = channel[[3]float32]
		rotations = channel[[4]float32]
	)
	const meshNode, wrist, elbow, shoulder, armature, root = 0, 1, 2, 3, 4, 5
	fixed := func(v [3]float32) vectors { return vectors{"LINEAR", []float32{0}, [][3]float32{v}} }
	turning := func(axis quat.Vec3, degrees float64) rotations {
		return rotations{"LINEAR", []float32{0, 1}, [][4]float32{{0, 0, 0, 1}, quat.FromAxisAngle(axis, degrees*quat.Degree).XYZW32()}}
	}
	bone := fixed([3]float32{0, 0, length / 3})
	m := model{jointNodes: []int{shoulder, elbow, wrist}, nodes: []node{
		root:     {children: []int{meshNode, armature}, matrix: &[16]float32{1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1}},
		meshNode: {translation: fixed([3]float32{100, 0, 0})},
		armature: {children: []int{shoulder}, scale: fixed([3]float32{0.1, 0.1, 0.1})},
		shoulder: {children: []int{elbow}, translation: vectors{"LINEAR", []float32{0, 1}, [][3]float32{{}, {0, 0, 5}}}},
		elbow:    {children: []int{wrist}, translation: bone, rotation: turning(quat.Vec3{Y: 1}, 50)},
		wrist: {
			translation: bone, rotation: turning(quat.Vec3{Z: 1}, 160),
			scale: vectors{"LINEAR", []float32{1, 2}, [][3]float32{{1, 1, 1}, {1.5, 1.5, 1.5}}},
		},
	}}
	for i := range m.jointNodes { // from the mesh to each joint at rest
		unbind := quat.DualFromPose(quat.Identity(), quat.Vec3{Z: -length / 3 * float64(i)})
		m.inverseBinds = append(m.inverseBinds, unbind.Mat4().ColMajor32())
	}
	for ring := range rings {
		z := length * float64(ring) / (rings - 1)
		pastElbow, pastWrist := ease(z-length/3), ease(z-length*2/3)
		for side := range sides {
			sin, cos := math.Sincos(2 * math.Pi * float64(side) / sides)
			m.positions = append(m.positions, quat.Vec3{X: radius * sin, Y: -radius * cos, Z: z}.XYZ32())
			m.normals = append(m.normals, quat.Vec3{X: sin, Y: -cos}.XYZ32())
			m.joints = append(m.joints, [4]uint16{0, 1, 2})
			m.weights = append(m.weights, [4]float32{1 - pastElbow, pastElbow - pastWrist, pastWrist})
		}
	}
	return m
}

// ease rises smoothly from 0 to 1, from half a bone before a joint to half a bone past it.
func ease(distance float64) float32 {
	s := min(max(distance/(length/3)+0.5, 0), 1)
	return float32(s * s * (3 - 2*s))
}
