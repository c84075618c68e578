package quat

import "math"

// Skin sets dst[i] to src[i] moved by the [BlendDual] of the four poses that
// joints[i] names, with weights[i]. That is dual-quaternion skinning, which keeps
// the volume of a twisted limb where blended matrices collapse it. Each pose takes
// a point of the mesh at rest to its place now. The weights need not add up to 1.
//
// A joint of weight 0 is ignored, whatever its number. A bad weight, pose, point
// or joint number makes that vertex NaN, and no other.
//
// dst may be src, but must not overlap it otherwise. Skin panics, before writing
// anything, if dst, src, joints and weights differ in length.
//
// The time is linear in the number of vertices. Those that use a joint number above
// 255 are slower: each takes a call of BlendDual and one of [DualQuat.Transform].
//
// The error is at most 12 ε of the point's length plus that of the longest translation
// among its poses.
func Skin(dst, src []Vec3, poses []DualQuat, joints [][4]uint16, weights [][4]float64) {
	checkLengths("Skin", len(dst), len(src))
	checkLengths("Skin", len(dst), len(joints))
	checkLengths("Skin", len(dst), len(weights))
	var sk skeleton
	sk.set(poses)
	for i := skinVector(dst, src, poses, joints, weights, &sk); i < len(dst); i++ {
		if i += sk.skin(dst[i:], src[i:], joints[i:], weights[i:]); i < len(dst) {
			dst[i] = skinSlow(src[i], poses, &joints[i], &weights[i])
		}
	}
}

// skeletonSize is the most poses that Skin prepares, in 16 kB of its stack.
const skeletonSize = 256

// A skeleton holds poses that are normalized once for all vertices. One that is bad,
// missing or beyond skeletonSize is zero, which is on no clear side of any other.
type skeleton [skeletonSize + 1]DualQuat

func (sk *skeleton) set(poses []DualQuat) {
	for i := range min(len(poses), skeletonSize) {
		if d := poses[i].Normalize(); isFinite(d.Dual.Dot(d.Dual)) {
			sk[i] = d
		}
	}
}

func (sk *skeleton) pose(joint uint16) *DualQuat { return &sk[min(joint, skeletonSize)] }

// skin is Skin for as long as the vertices are ordinary. It returns how many it did.
func (sk *skeleton) skin(dst, src []Vec3, joints [][4]uint16, weights [][4]float64) int {
	src, joints, weights = src[:len(dst)], joints[:len(dst)], weights[:len(dst)]
	for i := range dst {
		j, w := &joints[i], &weights[i]
		heaviest, top := heaviestOf(w[:])
		pivot := sk.pose(j[heaviest&3]).Real
		a, b, c, d := sk.pose(j[0]), sk.pose(j[1]), sk.pose(j[2]), sk.pose(j[3])
		wa, wb := onSide(w[0], pivot.Dot(a.Real)), onSide(w[1], pivot.Dot(b.Real))
		wc, wd := onSide(w[2], pivot.Dot(c.Real)), onSide(w[3], pivot.Dot(d.Real))
		r := a.Real.Scale(wa).Add(b.Real.Scale(wb)).Add(c.Real.Scale(wc)).Add(d.Real.Scale(wd))
		e := a.Dual.Scale(wa).Add(b.Dual.Scale(wb)).Add(c.Dual.Scale(wc)).Add(d.Dual.Scale(wd))

		// For r = w + u and e = s + v, the point moves by 2(u×(u×p + wp + v) + wv − su)/|r|².
		p, u, v := src[i], r.Vec(), e.Vec()
		move := u.Cross(u.Cross(p).Add(p.Scale(r.W)).Add(v)).Add(v.Scale(r.W).Sub(u.Scale(e.W)))
		p = p.Add(move.Scale(2 / r.Dot(r)))
		if !ordinaryWeight(top) || !isFinite(p.X+p.Y+p.Z) {
			return i
		}
		dst[i] = p
	}
	return len(dst)
}

// onSide returns the weight with the sign of cos. It is NaN if that sign matters and is not clear.
func onSide(weight, cos float64) float64 {
	if cos*cos <= clearSide*clearSide && weight != 0 {
		return math.NaN()
	}
	return math.Copysign(weight, cos)
}

// skinSlow skins one vertex by the definition.
func skinSlow(p Vec3, poses []DualQuat, joints *[4]uint16, weights *[4]float64) Vec3 {
	var (
		ds [4]DualQuat
		ws [4]float64
		n  int
	)
	for k, w := range weights {
		if w == 0 {
			continue
		}
		if int(joints[k]) >= len(poses) {
			return nanVec3()
		}
		ds[n], ws[n] = poses[joints[k]], w
		n++
	}
	return BlendDual(ds[:n], ws[:n]).Transform(p)
}
