package quat

import "math"

// tieTolerance is the relative gap below which two eigenvalues count as equal.
// It is some thousands of ε, to allow for the rounding of long sums.
const tieTolerance = 1e-12

// dominant returns the canonical unit quaternion q that makes qᵀ k q greatest,
// for a symmetric k, and that greatest value. If several do equally well, it
// returns the smallest rotation among them, and unique is false.
// It overwrites k.
func dominant(k *Mat4) (q Quat, value float64, unique bool) {
	vectors := diagonalize(k)
	best := 0
	for i := range 4 {
		if k[i][i] > k[best][best] {
			best = i
		}
	}
	q, value = vectors[best], k[best][best]

	// The tied eigenvectors span all the best rotations. The smallest is the
	// projection of the identity, unless all of them are half turns.
	var projection Quat
	ties := 0
	for i, v := range vectors {
		if value-k[i][i] <= tieTolerance*math.Abs(value) {
			projection = projection.Add(v.Scale(v.W))
			ties++
		}
	}
	if ties > 1 && projection.Dot(projection) >= minSquare {
		q = projection
	}
	return q.Normalize().Canonical(), value, ties == 1
}

// diagonalize leaves the eigenvalues of the symmetric k on its diagonal and
// returns the unit eigenvectors, by Jacobi's method. Each step turns one plane
// so as to clear one entry; the method is not troubled by equal eigenvalues.
func diagonalize(k *Mat4) [4]Quat {
	const (
		maxSweeps  = 24      // convergence is quadratic, and takes about 4
		negligible = 0x1p-56 // of the size of k: less than its rounding
	)
	var size float64
	for _, row := range k {
		size += row[0]*row[0] + row[1]*row[1] + row[2]*row[2] + row[3]*row[3]
	}
	small := negligible * math.Sqrt(size)

	vectors := [4]Quat{{W: 1}, {X: 1}, {Y: 1}, {Z: 1}}
	for range maxSweeps {
		done := true
		// Each step turns the plane (i, j); m and n are the other two indices.
		for _, step := range [...][4]uint8{{0, 1, 2, 3}, {2, 3, 0, 1}, {0, 2, 1, 3}, {1, 3, 0, 2}, {0, 3, 1, 2}, {1, 2, 0, 3}} {
			i, j, m, n := step[0]&3, step[1]&3, step[2]&3, step[3]&3 // &3 spares the bounds checks
			off := k[i][j]
			if math.Abs(off) <= small {
				continue
			}
			done = false
			gap := (k[j][j] - k[i][i]) / 2
			root := math.Copysign(math.Sqrt(gap*gap+off*off), gap)
			length := math.Sqrt(2 * root * (gap + root))
			cos, sin, tan := (gap+root)/length, off/length, off/(gap+root)

			k[i][i] -= tan * off
			k[j][j] += tan * off
			k[i][j], k[j][i] = 0, 0
			im, jm := cos*k[i][m]-sin*k[j][m], sin*k[i][m]+cos*k[j][m]
			in, jn := cos*k[i][n]-sin*k[j][n], sin*k[i][n]+cos*k[j][n]
			k[i][m], k[j][m], k[i][n], k[j][n] = im, jm, in, jn
			k[m][i], k[m][j], k[n][i], k[n][j] = im, jm, in, jn
			vi, vj := vectors[i], vectors[j]
			vectors[i], vectors[j] = vi.Scale(cos).Sub(vj.Scale(sin)), vi.Scale(sin).Add(vj.Scale(cos))
		}
		if done {
			break
		}
	}
	return vectors
}

// bestRotation returns the rotation R that makes Σ Rᵢⱼ mᵢⱼ greatest, and that sum,
// for the matrix m with rows x, y and z. The sum is a quadratic form in the
// quaternion of R (Horn 1987).
func bestRotation(x, y, z Vec3) (q Quat, sum float64, unique bool) {
	scale := 1.0
	if !wellScaled(x.Dot(x) + y.Dot(y) + z.Dot(z)) {
		scale = unitScale(max(Pure(x).maxAbs(), Pure(y).maxAbs(), Pure(z).maxAbs()))
		x, y, z = x.Scale(scale), y.Scale(scale), z.Scale(scale)
	}
	q, sum, unique = dominant(&Mat4{
		{x.X + y.Y + z.Z, z.Y - y.Z, x.Z - z.X, y.X - x.Y},
		{z.Y - y.Z, x.X - y.Y - z.Z, x.Y + y.X, x.Z + z.X},
		{x.Z - z.X, x.Y + y.X, y.Y - x.X - z.Z, y.Z + z.Y},
		{y.X - x.Y, x.Z + z.X, y.Z + z.Y, z.Z - x.X - y.Y},
	})
	return q, sum / scale, unique
}
