package quat

// BlendDual returns the weighted blend of poses that is used for skinning
// (Kavan and others 2008). It normalizes each pose, matches its sign to the first of
// the heaviest, adds them up by weight, and normalizes the sum.
//
// Nil weights are all 1. The result is NaN if ds is empty or holds a bad pose,
// or if the weights are not finite, are negative or are all 0.
// It panics if there are poses and weights is neither nil nor as long as ds.
func BlendDual(ds []DualQuat, weights []float64) DualQuat {
	if len(ds) == 0 {
		return nanDual()
	}
	if weights != nil {
		checkLengths("BlendDual", len(ds), len(weights))
	}
	w, ok := newWeighting(weights, len(ds))
	if !ok {
		return nanDual()
	}
	var sum DualQuat
	for i, d := range ds {
		s := w.at(i) / w.total * side(ds[w.heaviest].Real, d.Real)
		d = d.Normalize()
		sum = DualQuat{sum.Real.Add(d.Real.Scale(s)), sum.Dual.Add(d.Dual.Scale(s))}
	}
	return sum.Normalize()
}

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
// The error is at most 8 ε of the longest of the point and the poses' translations.
func Skin(dst, src []Vec3, poses []DualQuat, joints [][4]uint16, weights [][4]float64) {
	checkLengths("Skin", len(dst), len(src))
	checkLengths("Skin", len(dst), len(joints))
	checkLengths("Skin", len(dst), len(weights))
	for i := range dst {
		dst[i] = skinSlow(src[i], poses, &joints[i], &weights[i])
	}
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
