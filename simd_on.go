//go:build goexperiment.simd && amd64 && go1.26 && !go1.28

package quat

import "math"

// This file is the vector path: the slice functions on four elements at a time,
// with AVX2 and FMA. Each xVector function returns how many leading elements it
// did, and leaves the rest to its caller. Each xBlocks function uses the formula
// of the scalar x, and stops at the first block that needs more than the formula.

func rotateVector(dst, src []Vec3, m *Mat3) int {
	if len(dst) < 4 || !haveVectors() {
		return 0
	}
	return 4 * rotateBlocks(pointBlocks(dst), pointBlocks(src), m)
}

func mulVector(dst, a, b []Quat) int {
	if len(dst) < 4 || !haveVectors() {
		return 0
	}
	return 4 * mulBlocks(blocks(dst), blocks(a), blocks(b))
}

func normalizeVector(dst, src []Quat) int {
	return alternate(len(dst),
		func(i int) int { return normalizeBlocks(blocks(dst[i:]), blocks(src[i:])) },
		func(i int) { dst[i] = src[i].Normalize() })
}

func nlerpVector(dst, a, b []Quat, t float64) int {
	if !(t > 0 && t < 1) {
		return 0
	}
	return alternate(len(dst),
		func(i int) int { return nlerpBlocks(blocks(dst[i:]), blocks(a[i:]), blocks(b[i:]), t) },
		func(i int) { dst[i] = Nlerp(a[i], b[i], t) })
}

func slerpVector(dst, a, b []Quat, t float64) int {
	if !(t > 0 && t < 1) {
		return 0
	}
	return alternate(len(dst),
		func(i int) int { return slerpBlocks(blocks(dst[i:]), blocks(a[i:]), blocks(b[i:]), t) },
		func(i int) { dst[i] = Slerp(a[i], b[i], t) })
}

// alternate runs vector from element i for as many blocks as it will take, then
// scalar on the block that stopped it, and so on through n elements.
func alternate(n int, vector func(i int) (blocks int), scalar func(i int)) (done int) {
	if !haveVectors() {
		return 0
	}
	for n-done >= 4 {
		done += 4 * vector(done)
		for end := min(done+4, n); done < end; done++ {
			scalar(done)
		}
	}
	return done
}

func rotateBlocks(dst, src []pointBlock, m *Mat3) int {
	m00, m01, m02 := splat(m[0][0]), splat(m[0][1]), splat(m[0][2])
	m10, m11, m12 := splat(m[1][0]), splat(m[1][1]), splat(m[1][2])
	m20, m21, m22 := splat(m[2][0]), splat(m[2][1]), splat(m[2][2])
	src = src[:len(dst)]
	for i := range dst {
		x, y, z := splitPairs(loadPairs(&src[i]))
		storePoints(&dst[i],
			x.MulAdd(m00, y.MulAdd(m01, z.Mul(m02))),
			x.MulAdd(m10, y.MulAdd(m11, z.Mul(m12))),
			x.MulAdd(m20, y.MulAdd(m21, z.Mul(m22))))
	}
	leaveVectors()
	return len(dst)
}

func mulBlocks(dst, a, b []block) int {
	a, b = a[:len(dst)], b[:len(dst)]
	for i := range dst {
		q, p := transpose(load4(&a[i])), transpose(load4(&b[i]))
		store4(&dst[i], transpose(quat4{
			q.w.Mul(p.w).Sub(q.x.MulAdd(p.x, q.y.MulAdd(p.y, q.z.Mul(p.z)))),
			q.w.MulAdd(p.x, q.x.MulAdd(p.w, q.y.Mul(p.z))).Sub(q.z.Mul(p.y)),
			q.w.MulAdd(p.y, q.y.MulAdd(p.w, q.z.Mul(p.x))).Sub(q.x.Mul(p.z)),
			q.w.MulAdd(p.z, q.z.MulAdd(p.w, q.x.Mul(p.y))).Sub(q.y.Mul(p.x)),
		}))
	}
	leaveVectors()
	return len(dst)
}

func normalizeBlocks(dst, src []block) (i int) {
	limits, one := newLimits4(), splat(1)
	for src = src[:len(dst)]; i < len(dst); i++ {
		q := transpose(load4(&src[i]))
		n := q.dot(q)
		if !limits.wellScaled(n) {
			break
		}
		store4(&dst[i], transpose(q.scale(one.Div(n.Sqrt()))))
	}
	leaveVectors()
	return i
}

func nlerpBlocks(dst, as, bs []block, t float64) (i int) {
	limits, one, signBit := newLimits4(), splat(1), splat(math.Copysign(0, -1))
	ta, tb := splat(1-t), splat(t)
	for as, bs = as[:len(dst)], bs[:len(dst)]; i < len(dst); i++ {
		a, b := transpose(load4(&as[i])), transpose(load4(&bs[i]))
		aa, bb, ab := a.dot(a), b.dot(b), a.dot(b)
		if !limits.ordinaryArc(aa, bb, ab) {
			break
		}
		wa, wb := ta.Mul(bb), tb.Mul(aa.Mul(bb).Sqrt())
		q := a.scaleAdd(wa, b.scale(withSign(wb, ab, signBit)))
		store4(&dst[i], transpose(q.scale(one.Div(q.dot(q).Sqrt()))))
	}
	leaveVectors()
	return i
}

func slerpBlocks(dst, as, bs []block, t float64) (i int) {
	var (
		asin     [len(asinTable)]f64x4
		sin, cos [6]f64x4
	)
	splatAll(asin[:], asinTable[:])
	splatAll(sin[:], sinTable[:])
	splatAll(cos[:], cosTable[:])
	limits, one, half, signBit := newLimits4(), splat(1), splat(0.5), splat(math.Copysign(0, -1))
	s := splat(2*t - 1)
	for as, bs = as[:len(dst)], bs[:len(dst)]; i < len(dst); i++ {
		a, b := transpose(load4(&as[i])), transpose(load4(&bs[i]))
		aa, bb, ab := a.dot(a), b.dot(b), a.dot(b)
		if !limits.ordinaryArc(aa, bb, ab) {
			break
		}
		ra, rb := one.Div(aa.Sqrt()), withSign(one, ab, signBit).Div(bb.Sqrt())
		sin2 := half.Sub(half.Mul(ab).Mul(ra).Mul(rb))

		// k = s·asinc(sin2)
		z, z2 := sin2, sin2.Mul(sin2)
		z6 := z2.Mul(z2).Mul(z2)
		p := asin[18].MulAdd(z6, poly6x4((*[6]f64x4)(asin[12:]), z, z2))
		p = p.MulAdd(z6, poly6x4((*[6]f64x4)(asin[6:]), z, z2))
		p = p.MulAdd(z6, poly6x4((*[6]f64x4)(asin[0:]), z, z2))
		k := s.Mul(p.MulAdd(z, one))

		// sinc(z) and cosine(z), for z = k²·sin2
		z = k.Mul(k).Mul(sin2)
		z2 = z.Mul(z)
		sincZ := poly6x4(&sin, z, z2).MulAdd(z, one)
		cosZ := poly6x4(&cos, z, z2).Mul(z).Sub(half).MulAdd(z, one)

		even, odd := cosZ.Mul(half.Div(one.Sub(sin2).Sqrt())), sincZ.Mul(half.Mul(k))
		store4(&dst[i], transpose(a.scaleAdd(even.Sub(odd).Mul(ra), b.scale(even.Add(odd).Mul(rb)))))
	}
	leaveVectors()
	return i
}
