package quat

import "fmt"

// RotateSlice sets dst[i] to q.Rotate(src[i]), through one rotation matrix.
// dst may be src, but must not overlap it otherwise.
// It panics, before writing anything, if the lengths differ.
//
// A vector that is not finite gives a result with no finite component.
//
// The error is at most 4 ε.
func (q Quat) RotateSlice(dst, src []Vec3) {
	checkLengths("RotateSlice", len(dst), len(src))
	m := q.Mat3()
	x, y, z := m.row(0), m.row(1), m.row(2)
	for i, v := range src {
		dst[i] = Vec3{x.Dot(v), y.Dot(v), z.Dot(v)}
	}
}

func checkLengths(function string, a, b int) {
	if a != b {
		panic(fmt.Sprintf("quat: %s: slices have unequal lengths %d and %d", function, a, b))
	}
}
