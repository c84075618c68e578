package quat

import "math"

// This file holds the passes over the points of an alignment. Each has a loop
// for the plain case, which is much faster, and one for all others.

// An alignment is a problem to solve. Its sums see the points multiplied by
// fromScale and toScale, powers of two that keep their squares in range.
type alignment struct {
	from, to []Vec3
	weighting
	fromScale, toScale float64
}

// A centre is a mean of points, as the nearest Vec3 and what that leaves out.
// Subtracting near from a nearby point is exact, however far both are from the origin.
type centre struct{ near, rest Vec3 }

func newCentre(guess, offset Vec3) (c centre) {
	c.near.X, c.rest.X = twoSum(guess.X, offset.X)
	c.near.Y, c.rest.Y = twoSum(guess.Y, offset.Y)
	c.near.Z, c.rest.Z = twoSum(guess.Z, offset.Z)
	return c
}

func (c centre) scale(s float64) centre { return centre{c.near.Scale(s), c.rest.Scale(s)} }

// plain reports whether the points can be used as they are, with no weights.
func (p *alignment) plain() bool { return p.weights == nil && p.fromScale == 1 && p.toScale == 1 }

// pair returns pair i and its weight. Scaling a point of no weight might
// overflow, so that is multiplied by 0 instead, which still reveals a NaN or Inf.
func (p *alignment) pair(i int) (from, to Vec3, w float64) {
	if w = p.at(i); w == 0 {
		return p.from[i].Scale(0), p.to[i].Scale(0), 0
	}
	return p.from[i].Scale(p.fromScale), p.to[i].Scale(p.toScale), w
}

// guessCentres returns the means of the heaviest pair and an evenly spaced
// sample. Moments about those can be moved to the true centres with little cancellation.
func (p *alignment) guessCentres() (a, b Vec3) {
	const samples = 16
	a0, b0, total := p.pair(p.heaviest)
	for i := 0; i < len(p.from); i += len(p.from)/samples + 1 {
		from, to, w := p.pair(i)
		a, b, total = a.Add(from.Sub(a0).Scale(w)), b.Add(to.Sub(b0).Scale(w)), total+w
	}
	return a0.Add(a.over(total)), b0.Add(b.over(total))
}

// moments holds weighted sums over the offsets a and b of the pairs from two fixed points.
type moments struct {
	a, b    Vec3    // Σ w a and Σ w b
	x, y, z Vec3    // the rows of Σ w b aᵀ
	spread  float64 // Σ w |a|²
}

// moments returns the moments of pairs lo to hi−1 about a0 and b0.
func (p *alignment) moments(a0, b0 *Vec3, lo, hi int) moments {
	var m moments
	switch {
	case hi-lo > 8*sumBlock:
		mid := lo + (hi-lo)/2
		m, n := p.moments(a0, b0, lo, mid), p.moments(a0, b0, mid, hi)
		return moments{m.a.Add(n.a), m.b.Add(n.b), m.x.Add(n.x), m.y.Add(n.y), m.z.Add(n.z), m.spread + n.spread}
	case p.plain():
		m.setPlain(p.from[lo:hi], p.to[lo:hi], a0, b0)
	default:
		for i := lo; i < hi; i++ {
			from, to, w := p.pair(i)
			a, b := from.Sub(*a0), to.Sub(*b0)
			wa := a.Scale(w)
			m.a, m.b, m.spread = m.a.Add(wa), m.b.Add(b.Scale(w)), m.spread+wa.Dot(a)
			m.x, m.y, m.z = m.x.Add(wa.Scale(b.X)), m.y.Add(wa.Scale(b.Y)), m.z.Add(wa.Scale(b.Z))
		}
	}
	return m
}

// setPlain takes two loops, since sixteen sums do not fit in the registers.
func (m *moments) setPlain(from, to []Vec3, a0, b0 *Vec3) {
	var sumA, sumB, x, y, z Vec3
	var spread float64
	to = to[:len(from)]
	for i := range from {
		a, bx := from[i].Sub(*a0), to[i].X-b0.X
		sumA, sumB.X, x, spread = sumA.Add(a), sumB.X+bx, x.Add(a.Scale(bx)), spread+a.Dot(a)
	}
	m.a, m.b.X, m.x, m.spread = sumA, sumB.X, x, spread
	for i := range from {
		a, by, bz := from[i].Sub(*a0), to[i].Y-b0.Y, to[i].Z-b0.Z
		sumB.Y, sumB.Z, y, z = sumB.Y+by, sumB.Z+bz, y.Add(a.Scale(by)), z.Add(a.Scale(bz))
	}
	m.b.Y, m.b.Z, m.y, m.z = sumB.Y, sumB.Z, y, z
}

// rmsd returns the weighted root mean square of |k q(from − a) − (to − b)|, in the caller's
// unit. It adds up the distances themselves: deriving their sum from the eigenvalue
// would lose half the digits of a good fit.
func (p *alignment) rmsd(q Quat, k float64, a, b *centre) float64 {
	m := q.Mat3()
	for i := range m {
		m[i][0], m[i][1], m[i][2] = k*m[i][0], k*m[i][1], k*m[i][2]
	}
	var sum float64
	if p.plain() {
		sum = plainSquares(p.from, p.to, &a.near, &b.near, &m)
	} else {
		x, y, z := m.row(0), m.row(1), m.row(2)
		for i := range p.from {
			from, to, w := p.pair(i)
			from = from.Sub(a.near)
			d := Vec3{x.Dot(from), y.Dot(from), z.Dot(from)}.Sub(to.Sub(b.near))
			sum += d.Scale(w).Dot(d)
		}
	}
	// Leaving out the rest of the centres added the same bias to every d.
	bias := Vec3{m.row(0).Dot(a.rest), m.row(1).Dot(a.rest), m.row(2).Dot(a.rest)}.Sub(b.rest)
	return math.Sqrt(max(sum/p.total-bias.Dot(bias), 0)) / p.toScale
}

// plainSquares returns Σ |m (from − a0) − (to − b0)|².
func plainSquares(from, to []Vec3, a0, b0 *Vec3, m *Mat3) (sum float64) {
	to = to[:len(from)]
	for i := range from {
		x, y, z := from[i].X-a0.X, from[i].Y-a0.Y, from[i].Z-a0.Z
		dx := m[0][0]*x + m[0][1]*y + m[0][2]*z - (to[i].X - b0.X)
		dy := m[1][0]*x + m[1][1]*y + m[1][2]*z - (to[i].Y - b0.Y)
		dz := m[2][0]*x + m[2][1]*y + m[2][2]*z - (to[i].Z - b0.Z)
		sum += dx*dx + dy*dy + dz*dz
	}
	return sum
}
