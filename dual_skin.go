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
