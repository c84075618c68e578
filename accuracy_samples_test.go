package quat

import "math"

// A sample is the input for one measurement of error.
type sample struct {
	source
	a, b  Quat  // a function of one rotation takes a
	order Order // in which a is at gimbal lock, if it is
}

// A kind is one way in which input can be hard.
type kind struct {
	name string
	fill func(s *sample) // given unit, independent, uniformly random a and b
}

var kinds = []kind{
	{"random", func(*sample) {}},
	{"nearly unit", func(s *sample) {
		round := func(x float64) float64 { return math.Round(x*1e4) / 1e4 }
		if s.IntN(2) == 0 {
			round = func(x float64) float64 { return float64(float32(x)) }
		}
		s.a, s.b = s.a.each(round), s.b.each(round)
	}},
	{"tiny angles", func(s *sample) { s.a, s.b = s.tinyTurn(), s.tinyTurn() }},
	{"half turns", func(s *sample) { s.a, s.b = s.halfTurn(), s.halfTurn() }},
	{"gimbal lock", func(s *sample) {
		lock := s.sign() * math.Pi / 2
		if s.order&^Extrinsic >= XYX {
			lock += math.Pi / 2
		}
		s.a = FromEuler(s.order, s.angle(), lock+s.sign()*s.magnitude(-18, -1), s.angle())
	}},
	{"nearly equal ends", func(s *sample) { s.b = s.a.Add(s.quat().Scale(s.magnitude(-18, -1))) }},
	{"nearly opposite ends", func(s *sample) { s.b = s.quat().Scale(s.magnitude(-15, -1)).Sub(s.a) }},
	{"ends a half turn apart", func(s *sample) {
		if s.b = s.a.Mul(s.halfTurn()); s.IntN(4) == 0 {
			s.b = s.halfTurnFrom(s.a)
		}
	}},
	{"moderate lengths", func(s *sample) { s.a, s.b = s.a.Scale(s.magnitude(-2, 2)), s.b.Scale(s.magnitude(-2, 2)) }},
	{"extreme lengths", func(s *sample) {
		s.a = []Quat{s.a, s.halfTurn(), s.tinyTurn()}[s.IntN(3)]
		s.a, s.b = s.a.Scale(s.magnitude(-300, 300)), s.b.Scale(s.magnitude(-300, 300))
	}},
}

func (r source) sample(k kind) sample {
	s := sample{r, r.rotation(), r.rotation(), Order(r.IntN(12)) | Extrinsic*Order(r.IntN(2))}
	k.fill(&s)
	return s
}

func (r source) angle() float64 { return r.between(-math.Pi, math.Pi) }

// small returns a number below 1, as often above 1e-18 as below it.
func (r source) small() float64 { return r.magnitude([]float64{-18, -290}[r.IntN(2)], 0) }

func (r source) tinyTurn() Quat { return join(r.sign(), r.vec().Scale(r.small())).Normalize() }

// halfTurn returns a rotation at or near a half turn.
func (r source) halfTurn() Quat {
	return join(r.sign()*r.small()*float64(min(r.IntN(8), 1)), r.vec()).Normalize()
}

// fraction returns a t in [0, 1], often very near an end.
func (r source) fraction() float64 {
	return []float64{r.Float64(), r.Float64(), r.small(), 1 - r.small()}[r.IntN(4)]
}

// fitting returns b or, if |a||b|^power would be out of range, b made unit.
func (s sample) fitting(power float64) Quat {
	if math.Abs(math.Log10(s.a.Norm())+power*math.Log10(s.b.Norm())) > 300 {
		return s.b.Normalize()
	}
	return s.b
}

// vector returns a vector in a random direction, as long as b.
func (s sample) vector() Vec3 { return s.vec().Normalize().Scale(s.b.Norm()) }

// directions returns two vectors that differ as a and b do, and are not parallel.
func (s sample) directions() (u, v Vec3) {
	u, v = s.a.Vec(), s.b.Vec()
	if cross := lift(u).cross(lift(v)); cross.dot(cross).sign() == 0 {
		return s.vec(), s.vec()
	}
	return u, v
}

// poses returns a and b with translations of similar, or very different, size.
func (s sample) poses() (a, b DualQuat) {
	return DualFromPose(s.a, s.vec()), DualFromPose(s.b, s.vec().Scale(s.magnitude(-1, 1)))
}
