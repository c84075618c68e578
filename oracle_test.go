package quat

import (
	"math"
	"strings"
)

// This file holds the textbook definitions against which errors are measured.
// With oracle_num_test.go it compiles alone: it uses nothing from the package.

// A nums is a vector (x, y, z), a quaternion (w, x, y, z), or a matrix by rows.
type nums []num

func toNums(xs ...float64) nums {
	v := make(nums, len(xs))
	for i, x := range xs {
		v[i] = toNum(x)
	}
	return v
}

// bigNums is toNums in 256 bits.
func bigNums(xs ...float64) nums {
	v := make(nums, len(xs))
	for i, x := range xs {
		v[i] = bigNum(x)
	}
	return v
}

func (v nums) floats() []float64 {
	xs := make([]float64, len(v))
	for i, a := range v {
		xs[i] = a.float()
	}
	return xs
}

func (v nums) scale(s num) nums {
	u := make(nums, len(v))
	for i, a := range v {
		u[i] = a.mul(s)
	}
	return u
}

func (v nums) add(u nums) nums {
	sum := make(nums, len(v))
	for i := range v {
		sum[i] = v[i].add(u[i])
	}
	return sum
}

func (v nums) neg() nums {
	u := make(nums, len(v))
	for i, a := range v {
		u[i] = a.neg()
	}
	return u
}

func (v nums) sub(u nums) nums { return v.add(u.neg()) }
func (v nums) norm() num       { return v.dot(v).sqrt() }
func (v nums) unit() nums      { return v.scale(numOne.div(v.norm())) }

func (v nums) dot(u nums) num { return sumOfProducts(v, u) }

func (v nums) cross(u nums) nums {
	det := func(i, j int) num { return v[i].mul(u[j]).sub(v[j].mul(u[i])) }
	return nums{det(1, 2), det(2, 0), det(0, 1)}
}

// direction returns the unit vector along v, or +X if v is zero.
func (v nums) direction() nums {
	if v.dot(v).sign() == 0 {
		return toNums(1, 0, 0)
	}
	return v.unit()
}

// withReal returns the quaternion w + v.
func (v nums) withReal(w num) nums { return append(nums{w}, v...) }

func (v nums) conj() nums { return v[1:].neg().withReal(v[0]) }

// mul is the Hamilton product.
func (v nums) mul(u nums) nums {
	w, x, y, z := u[0], u[1], u[2], u[3]
	nx, ny, nz := x.neg(), y.neg(), z.neg()
	return nums{v.dot(nums{w, nx, ny, nz}), v.dot(nums{x, w, z, ny}), v.dot(nums{y, nz, w, x}), v.dot(nums{z, y, nx, w})}
}

func (v nums) inverse() nums { return v.conj().scale(numOne.div(v.dot(v))) }

func (v nums) exp() nums {
	sin, cos := v[1:].norm().sincos()
	return v[1:].direction().scale(sin).withReal(cos).scale(v[0].exponential())
}

// logUnit returns the vector part of the logarithm.
func (v nums) logUnit() nums { return v[1:].direction().scale(numAtan2(v[1:].norm(), v[0])) }

func (v nums) log() nums      { return v.logUnit().withReal(v.norm().log()) }
func (v nums) pow(t num) nums { return v.log().scale(t).exp() }

func (v nums) canonical() nums {
	for _, a := range v {
		if a.sign() != 0 {
			return v.scale(toNum(float64(a.sign())))
		}
	}
	return v
}

// rotate returns q p q⁻¹.
func (v nums) rotate(p nums) nums {
	q := v.unit()
	return q.mul(p.withReal(numZero)).mul(q.conj())[1:]
}

func (v nums) matrix() nums {
	x, y, z := v.rotate(toNums(1, 0, 0)), v.rotate(toNums(0, 1, 0)), v.rotate(toNums(0, 0, 1))
	return nums{x[0], y[0], z[0], x[1], y[1], z[1], x[2], y[2], z[2]}
}

func (v nums) rotVec() nums { return v.canonical().logUnit().scale(toNum(2)) }

// turn returns the rotation by angle about the direction v.
func (v nums) turn(angle num) nums {
	sin, cos := angle.shift(-1).sincos()
	return v.direction().scale(sin).withReal(cos)
}

func (v nums) fromRotVec() nums { return v.turn(v.norm()) }

// oracleEuler multiplies three turns, in a convention named like "ZYX|Extrinsic".
func oracleEuler(order string, angles nums) nums {
	q := toNums(1, 0, 0, 0)
	for i, angle := range angles {
		axis := toNums(0, 0, 0)
		axis[order[i]-'X'] = numOne
		turn := axis.turn(angle)
		if len(order) > 3 {
			q = turn.mul(q)
		} else {
			q = q.mul(turn)
		}
	}
	return q
}

// oracleEulerJacobian returns, by rows, the matrix whose columns are the axes of the three
// turns. Each is placed in the world by the turns outside it, and then seen from the body.
func oracleEulerJacobian(order string, angles nums) nums {
	j, toBody := make(nums, 9), oracleEuler(order, angles).conj()
	for i := range angles {
		axis, outside := toNums(0, 0, 0), toNums(0, 0, 0)
		axis[order[i]-'X'] = numOne
		if len(order) > 3 {
			copy(outside[i:], angles[i:])
		} else {
			copy(outside[:i], angles[:i])
		}
		column := toBody.mul(oracleEuler(order, outside)).rotate(axis)
		j[i], j[3+i], j[6+i] = column[0], column[1], column[2]
	}
	return j
}

// turnTo returns the canonical turn from the rotation v to u, times |v||u|.
func (v nums) turnTo(u nums) nums { return v.conj().mul(u).canonical() }

func oracleSlerp(a, b nums, t num) nums {
	return a.unit().mul(a.turnTo(b).rotVec().scale(t).fromRotVec())
}

func oracleNlerp(a, b nums, t num) nums {
	near := a.mul(a.turnTo(b)) // ±b
	return a.unit().scale(numOne.sub(t)).add(near.unit().scale(t)).unit()
}

// oracleBetween returns the shortest turn between two directions that are not opposite.
func oracleBetween(from, to nums) nums {
	axis := from.cross(to)
	return axis.turn(numAtan2(axis.norm(), from.dot(to)))
}

// oracleLook aims −Z along forward, then rolls until +X is at right angles to up.
func oracleLook(forward, up nums) nums {
	aim := oracleBetween(toNums(0, 0, -1), forward)
	right := aim.conj().rotate(forward.cross(up))
	return aim.mul(toNums(0, 0, 1).turn(numAtan2(right[1], right[0])))
}

// oracleTwist projects q onto the plane of 1 and the axis.
func oracleTwist(q, axis nums) nums {
	twist := axis.scale(axis.dot(q[1:]).div(axis.dot(axis))).withReal(q[0])
	if twist.dot(twist).sign() == 0 {
		return toNums(1, 0, 0, 0)
	}
	return twist.unit()
}

// oracleJacobian returns the right Jacobian at r times d, from its power series.
func oracleJacobian(r, d nums) nums {
	x := r.dot(r).neg() // the series converge well enough for |r| ≤ π
	rd := r.cross(d)
	return d.sub(rd.scale(factorialSeries(x, 2, 2))).add(r.cross(rd).scale(factorialSeries(x, 3, 2)))
}

// oracleJacobianMatrix returns the right Jacobian at r or its inverse, by rows.
func oracleJacobianMatrix(r nums, inverse bool) nums {
	row := func(x, y, z float64) nums { return oracleJacobian(r.neg(), toNums(x, y, z)) }
	x, y, z := row(1, 0, 0), row(0, 1, 0), row(0, 0, 1)
	if !inverse {
		return append(append(x, y...), z...)
	}
	a, b, c := y.cross(z), z.cross(x), x.cross(y)
	return nums{a[0], b[0], c[0], a[1], b[1], c[1], a[2], b[2], c[2]}.scale(numOne.div(x.dot(a)))
}

// oracleDual returns the eight numbers of the pose that rotates by r, then shifts by t.
func oracleDual(r, t nums) nums {
	r = r.unit()
	return append(r, t.scale(toNum(0.5)).withReal(numZero).mul(r)...)
}

// translation returns the shift of the dual quaternion v.
func (v nums) translation() nums { return v[4:].mul(v[:4].inverse())[1:].scale(toNum(2)) }

// oracleSclerp slides along the screw's axis and follows a chord of the circle across it.
func oracleSclerp(a, b nums, t num) nums {
	turn := a[:4].rotate(a[:4].turnTo(b[:4]).rotVec())
	axis, half := turn.direction(), turn.norm().shift(-1)
	shift := b.translation().sub(a.translation())
	along := axis.scale(axis.dot(shift))
	chord := t
	if half.sign() != 0 {
		part, _ := half.mul(t).sincos()
		whole, _ := half.sincos()
		chord = part.div(whole)
	}
	across := axis.turn(half.mul(t.sub(numOne))).rotate(shift.sub(along)).scale(chord)
	return oracleDual(oracleSlerp(a[:4], b[:4], t), a.translation().add(along.scale(t)).add(across))
}

// oracleBlend returns the blend of poses of eight numbers each.
func oracleBlend(poses []nums, weights nums) nums {
	heaviest := 0
	for i, w := range weights {
		if weights[heaviest].less(w) {
			heaviest = i
		}
	}
	pivot, sum := poses[heaviest][:4], make(nums, 8)
	for i, d := range poses {
		sum = sum.add(oracleDual(pivot.mul(pivot.turnTo(d[:4])), d.translation()).scale(weights[i]))
	}
	return oracleDual(sum[:4], sum.translation())
}

// oracleNearest returns the rotation nearest to the well-conditioned matrix m, on the
// side of guess. Averaging a matrix with its inverse transpose converges to that rotation.
func oracleNearest(m, guess nums) nums {
	for range 9 {
		x, y, z := m[:3], m[3:6], m[6:]
		cofactors := append(append(y.cross(z), z.cross(x)...), x.cross(y)...)
		m = m.add(cofactors.scale(numOne.div(x.dot(cofactors[:3])))).scale(toNum(0.5))
	}
	q := guess
	for i, axis := range []nums{toNums(0, -1, 0, 0), toNums(0, 0, -1, 0), toNums(0, 0, 0, -1)} {
		q = q.add(nums{numZero, m[i], m[3+i], m[6+i]}.mul(guess).mul(axis))
	}
	return q.unit()
}

// oraclePolar returns the rotation R nearest to m, or for a mirror to m with its first
// column negated, and the diagonal of Rᵀm.
func oraclePolar(m, guess nums) (q, diagonal nums) {
	proper := m.unit()
	for i := 0; i < 9 && oracleDet(m, 3).sign() < 0; i += 3 {
		proper[i] = proper[i].neg()
	}
	q = oracleNearest(proper, guess)
	r := q.matrix()
	for j := range 3 {
		diagonal = append(diagonal, nums{r[j], r[3+j], r[6+j]}.dot(nums{m[j], m[3+j], m[6+j]}))
	}
	return q, diagonal
}

// An oracleJoint is an upper left block, a translation, and the rotation that a vertex blends.
type oracleJoint struct{ block, shift, turn nums }

// oracleSkinPoint blends the poses that hold each joint's rotation and its place for p.
func oracleSkinPoint(p nums, joints []oracleJoint, weights nums) nums {
	var poses []nums
	for _, j := range joints {
		poses = append(poses, oracleDual(j.turn, j.block.times(p).add(j.shift)))
	}
	return oracleBlend(poses, weights).translation()
}

// oracleSkinNormal returns the weighted mean of the images of n, each turned from its joint's
// rotation to their blend. Its direction is the skinned normal.
func oracleSkinNormal(n nums, joints []oracleJoint, weights nums) nums {
	var (
		poses []nums
		total num
	)
	sum := make(nums, 3)
	for k, j := range joints {
		x, y, z := j.block[:3], j.block[3:6], j.block[6:]
		image := nums{y.cross(z).dot(n), z.cross(x).dot(n), x.cross(y).dot(n)}.scale(x.cross(y).dot(z)).unit()
		sum, total = sum.add(j.turn.conj().rotate(image).scale(weights[k])), total.add(weights[k])
		poses = append(poses, oracleDual(j.turn, make(nums, 3)))
	}
	return oracleBlend(poses, weights)[:4].rotate(sum).scale(numOne.div(total))
}

// times returns the product of the 3×3 matrix v and the vector u.
func (v nums) times(u nums) nums { return nums{v[:3].dot(u), v[3:6].dot(u), v[6:].dot(u)} }

// oracleTRS returns the 4×4 matrix, by rows, that scales by s, rotates by r and shifts by t.
func oracleTRS(t, r, s nums) (m nums) {
	for i, x := range r.matrix() {
		m = append(m, x.mul(s[i%3]))
		if i%3 == 2 {
			m = append(m, t[i/3])
		}
	}
	return append(m, toNums(0, 0, 0, 1)...)
}

// minor returns the n×n matrix v without row i and column j.
func (v nums) minor(n, i, j int) (m nums) {
	for k, x := range v {
		if k/n != i && k%n != j {
			m = append(m, x)
		}
	}
	return m
}

// oracleDet returns the determinant of the n×n matrix m, expanded along its first row.
func oracleDet(m nums, n int) (det num) {
	if n == 1 {
		return m[0]
	}
	for j := n - 1; j >= 0; j-- {
		det = m[j].mul(oracleDet(m.minor(n, 0, j), n-1)).sub(det)
	}
	return det
}

// oracleInverse returns the inverse of the n×n matrix m: its cofactors, transposed,
// over its determinant.
func oracleInverse(m nums, n int) (inverse nums) {
	for k := range m {
		i, j := k/n, k%n
		inverse = append(inverse, oracleDet(m.minor(n, j, i), n-1).mul(toNum(float64(1-2*((i+j)%2)))))
	}
	return inverse.scale(numOne.div(oracleDet(m, n)))
}

// oracleAxes returns the rotation whose matrix, or its negative, takes coordinates
// in one set of axes to those in another. It has the precision of like.
func oracleAxes(from, to string, like num) nums {
	image := func(letter byte) nums {
		v := make(nums, 3)
		for i := range v {
			if a, b := strings.IndexByte("FBLRUD", letter), strings.IndexByte("FBLRUD", to[i]); a/2 == b/2 {
				v[i] = toNum(float64(1 - 2*((a+b)%2))).like(like)
			}
		}
		return v
	}
	x, y, z := image(from[0]), image(from[1]), image(from[2])
	hand := x.cross(y).dot(z)
	// For any e, e + Σ image(axis) e conj(axis) is a multiple of the rotation.
	for unit := 0; ; unit++ {
		e := toNums(0, 0, 0, 0)
		e[unit] = numOne.like(like)
		q := e
		for i, v := range []nums{x, y, z} {
			axis := toNums(0, 0, 0, 0)
			axis[i+1] = hand
			q = q.add(v.withReal(numZero).mul(e).mul(axis.conj()))
		}
		if q.dot(q).sign() != 0 {
			return q.unit()
		}
	}
}

// errorIn returns |got − want| / max(|want|, floor) in units of ε. It is 0 if the
// answer is too small to have all its digits, or too large to be sure to fit.
func (v nums) errorIn(got []float64, floor float64) float64 {
	size := v.norm()
	if size.less(toNum(floor)) {
		size = toNum(floor)
	}
	if size.sign() != 0 && (size.less(toNum(1e-307)) || toNum(1e308).less(size)) {
		return 0
	}
	for _, x := range got {
		if math.IsNaN(x) || math.IsInf(x, 0) {
			return math.Inf(1)
		}
	}
	diff := toNums(got...).sub(v).norm()
	switch {
	case diff.sign() == 0:
		return 0
	case size.sign() == 0:
		return math.Inf(1)
	}
	return diff.div(size).shift(52).float()
}

// oracleSU2 returns the real and imaginary parts of w − i(xσx + yσy + zσz), by rows.
func oracleSU2(q nums) nums {
	w, x, y, z := q[0], q[1], q[2], q[3]
	return nums{w, z.neg(), y.neg(), x.neg(), y, x.neg(), w, z}
}
