package quat

import "testing"

func TestDiagonalize(t *testing.T) {
	forAll(t, func(r source) {
		// Build a matrix from eigenvalues that are often equal, or nearly so.
		basis := r.rotation().LeftMat4().Mul(r.rotation().RightMat4())
		var k Mat4
		for _, v := range basis {
			value := []float64{0, 1, 1 + r.small(), r.NormFloat64()}[r.IntN(4)]
			for i := range 4 {
				for j := range 4 {
					k[i][j] += value * (v[i] * v[j])
				}
			}
		}
		values := k
		vectors := diagonalize(&values)
		for i, v := range vectors {
			product := flat(quatOf(k[0][:]).Dot(v), quatOf(k[1][:]).Dot(v), quatOf(k[2][:]).Dot(v), quatOf(k[3][:]).Dot(v))
			checkWithin(t, "K v", quatOf(product), v.Scale(values[i][i]), 16*eps)
			checkWithin(t, "dot products", flat(v.Dot(v), v.Dot(vectors[(i+1)%4])), []float64{1, 0}, 16*eps)
		}
	})
}
