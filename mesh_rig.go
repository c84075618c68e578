package quat

import (
	"errors"
	"math"
	"slices"
)

// This file splits the matrices of SkinPoints and SkinNormals, once for all vertices.

// A rig holds the joint matrices of one call, and what it has found out about each.
type rig struct {
	matrices []Mat4
	joints   []joint
}

type joint struct {
	kind jointKind
	turn Quat // unit, or zero for a joint that is bad or hidden

	// forNormals takes a normal to a multiple of its image, turned back. The squares of its
	// entries add up to 1. Only SkinNormals sets it.
	forNormals Mat3
}

// A jointKind is one bit, so that the kinds of a vertex's joints can be joined with |.
type jointKind uint8

const (
	plainJoint jointKind = 1 << iota
	mirroredJoint
	hiddenJoint
	badJoint
)

// newRig keeps the joints in room, if they fit.
func newRig(room []joint, matrices []Mat4) rig {
	matrices = matrices[:min(len(matrices), math.MaxUint16+1)] // no joint number can name the rest
	joints := slices.Grow(room[:0], len(matrices))
	for i := range matrices {
		joints = append(joints, newJoint(&matrices[i]))
	}
	return rig{matrices, joints}
}

func newJoint(m *Mat4) joint {
	if !m.isAffine() || !m.IsFinite() { // the errors for these would allocate
		return joint{kind: badJoint}
	}
	p, err := m.nearestParts()
	switch {
	case errors.Is(err, ErrAmbiguous):
		return joint{kind: hiddenJoint}
	case err != nil:
		return joint{kind: badJoint}
	case p.mirrored:
		return joint{kind: mirroredJoint, turn: p.r}
	}
	return joint{kind: plainJoint, turn: p.r}
}

// missingJoint stands for any number that names no matrix. It is never changed.
var missingJoint = joint{kind: badJoint}

// at returns the joint with the given number, which may be out of range.
func (rig *rig) at(number uint16) *joint {
	if int(number) >= len(rig.joints) {
		return &missingJoint
	}
	return &rig.joints[number]
}

// blendsWith reports whether the common case may blend j with pivot, the heaviest joint of a
// vertex. They must be of one kind, and cos, the dot product of their rotations, must have a
// clear sign. That rules out bad and hidden joints, for which it is 0.
func (j *joint) blendsWith(pivot *joint, cos float64) bool {
	return j.kind == pivot.kind && math.Abs(cos) > halfTurnBand
}

// poses returns the rotations that a vertex blends, as poses with no translation.
// It reports false if a joint that has a weight is bad.
func (rig *rig) poses(joints *[4]uint16, weights *[4]float64) (poses [4]DualQuat, ok bool) {
	var kinds jointKind
	for k, w := range weights {
		if w != 0 {
			kinds |= rig.at(joints[k]).kind
		}
	}
	for k, w := range weights {
		poses[k].Real = Identity()
		if w != 0 && (kinds == plainJoint || kinds == mirroredJoint) {
			poses[k].Real = rig.at(joints[k]).turn
		}
	}
	return poses, kinds&badJoint == 0
}
