package quat

import (
	"flag"
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"strings"
	"testing"
)

var fullSweep = flag.Bool("accuracy", false, "measure errors on a million samples a function, and print the table")

// A measurement finds the error of a function on one sample, in units of ε.
type measurement struct {
	name    string
	bound   float64 // as the doc comment states it
	measure func(s sample) float64
}

func errorOf[T numeric](got T, want nums) float64 { return want.errorIn(flat(got), 0) }

// errorEitherSign is for results whose sign rounding may rightly decide.
func errorEitherSign(got Quat, want nums) float64 {
	return min(errorOf(got, want), errorOf(got.Neg(), want))
}

// inLane runs a slice function on four elements, of which one is the sample's.
func inLane(s sample, a, b Quat, f func(dst, a, b []Quat)) Quat {
	dst, as, bs, lane := make([]Quat, 4), repeat(4, s.rotation), repeat(4, s.rotation), s.IntN(4)
	as[lane], bs[lane] = a, b
	f(dst, as, bs)
	return dst[lane]
}

var measurements = []measurement{
	{"Quat.Mul", 2, func(s sample) float64 {
		b := s.fitting(1)
		return errorOf(s.a.Mul(b), lift(s.a).mul(lift(b)))
	}},
	{"Quat.Div", 3, func(s sample) float64 {
		b := s.fitting(-1)
		return errorOf(s.a.Div(b), lift(s.a).mul(lift(b).inverse()))
	}},
	{"Quat.Norm", 2, func(s sample) float64 { return errorOf(s.a.Norm(), nums{lift(s.a).norm()}) }},
	{"Quat.Normalize", 2, func(s sample) float64 { return errorOf(s.a.Normalize(), lift(s.a).unit()) }},
	{"Quat.Inverse", 3, func(s sample) float64 { return errorOf(s.a.Inverse(), lift(s.a).inverse()) }},
	{"Quat.Exp", 4, func(s sample) float64 {
		q := s.a.Log()
		return errorOf(q.Exp(), lift(q).exp())
	}},
	{"Quat.Exp, beyond π", 4, func(s sample) float64 {
		turns := s.magnitude(0, 3)
		q := join(s.a.Log().W, s.vec().Normalize().Scale(turns*math.Pi))
		return errorOf(q.Exp(), lift(q).exp()) / turns
	}},
	{"Quat.Log", 3, func(s sample) float64 { return lift(s.a).log().errorIn(flat(s.a.Log()), 1) }},
	{"Quat.Pow", 4, func(s sample) float64 {
		t := s.between(-4, 4)
		if math.Abs(t*math.Log10(s.a.Norm())) > 300 {
			t /= 4
		}
		return errorOf(s.a.Pow(t), lift(s.a).pow(toNum(t))) / max(math.Abs(t), 1)
	}},
	{"Quat.Sqrt", 3, func(s sample) float64 { return errorOf(s.a.Sqrt(), lift(s.a).pow(toNum(0.5))) }},
	{"Vec3.Norm", 2, func(s sample) float64 {
		v := s.vector()
		return errorOf(v.Norm(), nums{lift(v).norm()})
	}},
	{"Vec3.Normalize", 2, func(s sample) float64 {
		v := s.vector()
		return errorOf(v.Normalize(), lift(v).unit())
	}},
	{"Quat.Rotate", 4, func(s sample) float64 {
		v := s.vector()
		if s.IntN(2) == 0 { // near the axis, where the terms cancel most
			axis, _ := s.a.AxisAngle()
			v = axis.Scale(0.8 * v.Norm()).Add(v.Scale(0.2))
		}
		return errorOf(s.a.Rotate(v), lift(s.a).rotate(lift(v)))
	}},
	{"Quat.RotateSlice", 4, func(s sample) float64 {
		src, dst, lane := repeat(4, s.vector), make([]Vec3, 4), s.IntN(4)
		s.a.RotateSlice(dst, src)
		return errorOf(dst[lane], lift(s.a).rotate(lift(src[lane])))
	}},
	{"Quat.Mat3", 3, func(s sample) float64 { return errorOf(s.a.Mat3(), lift(s.a).matrix()) }},
	{"FromMat3", 3, func(s sample) float64 {
		return errorEitherSign(must(FromMat3(mat3Of(lift(s.a).matrix().floats()))), lift(s.a).unit())
	}},
	{"Quat.AngleTo", 3, func(s sample) float64 {
		return nums{lift(s.a).turnTo(lift(s.b)).rotVec().norm()}.errorIn(flat(s.a.AngleTo(s.b)), 1)
	}},
	{"FromAxisAngle", 3, func(s sample) float64 {
		axis, angle := s.vector(), []float64{s.a.Angle(), 4 * s.angle(), s.magnitude(0, 300)}[s.IntN(3)]
		return errorOf(FromAxisAngle(axis, angle), lift(axis).turn(toNum(angle)))
	}},
	{"Quat.AxisAngle", 3, func(s sample) float64 {
		axis, angle := s.a.AxisAngle()
		want := lift(s.a).rotVec()
		return max(errorOf(axis, want.direction()), errorOf(angle, nums{want.norm()}))
	}},
	{"Quat.Angle", 3, func(s sample) float64 { return errorOf(s.a.Angle(), nums{lift(s.a).rotVec().norm()}) }},
	{"FromRotVec", 3, func(s sample) float64 {
		v := s.a.RotVec()
		return errorOf(FromRotVec(v), lift(v).fromRotVec())
	}},
	{"FromRotVec, beyond π", 3, func(s sample) float64 {
		turns := s.magnitude(0, 3)
		v := s.vec().Normalize().Scale(turns * math.Pi)
		return errorOf(FromRotVec(v), lift(v).fromRotVec()) / turns
	}},
	{"Quat.RotVec", 4, func(s sample) float64 { return errorOf(s.a.RotVec(), lift(s.a).rotVec()) }},
	{"FromEuler", 3, func(s sample) float64 {
		a, b, c := s.a.Euler(s.order)
		if s.IntN(4) == 0 {
			a, b, c = a*s.magnitude(0, 20), 4*b, c*s.magnitude(0, 3)
		}
		return errorOf(FromEuler(s.order, a, b, c), oracleEuler(s.order.String(), a, b, c))
	}},
	{"Quat.Euler", 4, func(s sample) float64 {
		a, b, c := s.a.Euler(s.order)
		if !allFinite(flat(a, b, c)) {
			return inf
		}
		rebuilt, want := oracleEuler(s.order.String(), a, b, c), lift(s.a).unit()
		return min(rebuilt.sub(want).norm().float(), rebuilt.add(want).norm().float()) / eps
	}},
	{"Nlerp", 3, func(s sample) float64 {
		t := s.fraction()
		return errorOf(Nlerp(s.a, s.b, t), oracleNlerp(lift(s.a), lift(s.b), toNum(t)))
	}},
	{"Nlerp, extrapolating", 3, func(s sample) float64 {
		t := s.sign() * s.magnitude(-1, 2)
		return errorOf(Nlerp(s.a, s.b, t), oracleNlerp(lift(s.a), lift(s.b), toNum(t))) / (1 + math.Abs(t))
	}},
	{"Slerp", 4, func(s sample) float64 {
		t := s.fraction()
		return errorOf(Slerp(s.a, s.b, t), oracleSlerp(lift(s.a), lift(s.b), toNum(t)))
	}},
	{"Slerp, extrapolating", 4, func(s sample) float64 {
		t := s.sign() * s.magnitude(-1, 2)
		return errorOf(Slerp(s.a, s.b, t), oracleSlerp(lift(s.a), lift(s.b), toNum(t))) / (1 + math.Abs(t))
	}},
	{"MulSlice", 2, func(s sample) float64 {
		b := s.fitting(1)
		return errorOf(inLane(s, s.a, b, MulSlice), lift(s.a).mul(lift(b)))
	}},
	{"NormalizeSlice", 2, func(s sample) float64 {
		return errorOf(inLane(s, s.a, s.b, func(dst, a, _ []Quat) { NormalizeSlice(dst, a) }), lift(s.a).unit())
	}},
	{"NlerpSlice", 3, func(s sample) float64 {
		t := s.fraction()
		got := inLane(s, s.a, s.b, func(dst, a, b []Quat) { NlerpSlice(dst, a, b, t) })
		return errorOf(got, oracleNlerp(lift(s.a), lift(s.b), toNum(t)))
	}},
	{"SlerpSlice", 4, func(s sample) float64 {
		t := s.fraction()
		got := inLane(s, s.a, s.b, func(dst, a, b []Quat) { SlerpSlice(dst, a, b, t) })
		return errorOf(got, oracleSlerp(lift(s.a), lift(s.b), toNum(t)))
	}},
	{"Mat3Slice", 3, func(s sample) float64 {
		dst := make([]Mat3, 1)
		Mat3Slice(dst, []Quat{s.a})
		return errorOf(dst, lift(s.a).matrix())
	}},
	{"Between", 3, func(s sample) float64 {
		from, to := s.directions()
		return errorOf(Between(from, to), oracleBetween(lift(from), lift(to)))
	}},
	{"LookRotation", 3, func(s sample) float64 {
		forward, up := s.directions()
		return errorEitherSign(LookRotation(forward, up), oracleLook(lift(forward), lift(up)))
	}},
	{"Quat.SwingTwist", 4, func(s sample) float64 {
		axis := s.vector()
		if s.IntN(2) == 0 {
			axis = s.vec().Cross(s.a.Normalize().Vec().Add(s.vec().Scale(1e-20))) // the twist is ill-defined near here
		}
		swing, twist := s.a.SwingTwist(axis)
		q, n := lift(s.a).unit(), lift(axis).unit()
		want := n.scale(n.dot(q[1:])).withReal(q[0]).unit()
		return max(errorEitherSign(twist, want), errorEitherSign(swing, q.mul(want.conj())))
	}},
	{"Quat.Integrate", 4, func(s sample) float64 {
		dt := s.magnitude(-3, 1)
		omega := s.b.RotVec().over(dt)
		return errorOf(s.a.Integrate(omega, dt), lift(s.a).unit().mul(lift(omega).scale(toNum(dt)).fromRotVec()))
	}},
	{"AngularVelocity", 4, func(s sample) float64 {
		dt := s.magnitude(-3, 1)
		want := lift(s.a).turnTo(lift(s.b)).rotVec().scale(numOne.div(toNum(dt)))
		return want.errorIn(flat(AngularVelocity(s.a, s.b, dt)), 1/dt)
	}},
	{"RightJacobian", 3, func(s sample) float64 {
		v := s.a.RotVec()
		return errorOf(RightJacobian(v), oracleJacobianMatrix(lift(v), false))
	}},
	{"RightJacobianInverse", 3, func(s sample) float64 {
		v := s.a.RotVec()
		return errorOf(RightJacobianInverse(v), oracleJacobianMatrix(lift(v), true))
	}},
	{"Quat.Gibbs", 1, func(s sample) float64 {
		if math.Abs(s.a.Normalize().W) < 1e-300 {
			s.a = s.b.Add(Identity()) // the answer at a half turn is infinite
		}
		return errorOf(s.a.Gibbs(), lift(s.a.Vec()).scale(numOne.div(toNum(s.a.W))))
	}},
	{"FromGibbs", 2, func(s sample) float64 {
		g := s.vector()
		return errorOf(FromGibbs(g), lift(g).turn(numAtan2(lift(g).norm(), numOne).shift(1)))
	}},
	{"Quat.MRP", 3, func(s sample) float64 {
		v := lift(s.a).rotVec()
		sin, cos := v.norm().shift(-2).sincos()
		return errorOf(s.a.MRP(), v.direction().scale(sin.div(cos)))
	}},
	{"FromMRP", 3, func(s sample) float64 {
		p := []Vec3{s.a.MRP(), s.vector()}[s.IntN(2)]
		return errorOf(FromMRP(p), lift(p).turn(numAtan2(lift(p).norm(), numOne).shift(2)).canonical())
	}},
	{"Quat.SU2", 2, func(s sample) float64 { return errorOf(s.a.SU2(), oracleSU2(lift(s.a).unit())) }},
	{"FromSU2", 2, func(s sample) float64 {
		x := oracleSU2(lift(s.a)).floats()
		u := [2][2]complex128{{complex(x[0], x[1]), complex(x[2], x[3])}, {complex(x[4], x[5]), complex(x[6], x[7])}}
		return errorOf(FromSU2(u), lift(s.a).unit())
	}},
	{"DualFromPose", 3, func(s sample) float64 {
		t := s.vector()
		return errorOf(DualFromPose(s.a, t), oracleDual(lift(s.a), lift(t)))
	}},
	{"DualQuat.Pose", 3, func(s sample) float64 {
		d := DualQuat{s.a, Pure(s.vec()).Mul(s.a)}
		r, t := d.Pose()
		return max(errorOf(r, lift(s.a).unit()), errorOf(t, lift(d).translation()))
	}},
	{"Sclerp", 4, func(s sample) float64 {
		a, b := s.poses()
		t := s.fraction()
		size := max(lift(a).norm().float(), lift(b).norm().float())
		return oracleSclerp(lift(a), lift(b), toNum(t)).errorIn(flat(Sclerp(a, b, t)), size)
	}},
}

// TestAccuracy holds each function to its bound on every kind of input.
func TestAccuracy(t *testing.T) {
	samples := 1000
	if *fullSweep {
		samples = 1_000_000
		debug.SetGCPercent(1000) // the oracle makes much garbage and keeps little
	}
	rows := make([]string, len(measurements))
	t.Cleanup(func() {
		if *fullSweep {
			fmt.Print("| Function | Bound, ε | Worst found, ε | On |\n| --- | ---: | ---: | --- |\n", strings.Join(rows, ""))
		}
	})
	for i, m := range measurements {
		t.Run(m.name, func(t *testing.T) {
			t.Parallel()
			r := newSource()
			var worst float64
			var worstKind string
			for n := range samples {
				k := kinds[n%len(kinds)]
				s := r.sample(k)
				if e := m.measure(s); !(e <= worst) {
					worst, worstKind = e, k.name
					if !(e <= m.bound) {
						t.Errorf("sample %d (%s; a = %v, b = %v): error %.3g ε, bound %g", n, k.name, s.a, s.b, e, m.bound)
					}
				}
			}
			rows[i] = fmt.Sprintf("| %s | %g | %.2f | %s |\n", m.name, m.bound, worst, worstKind)
		})
	}
}

// TestBoundsAreDocumented keeps the doc comments and the manual to the bounds that are tested.
func TestBoundsAreDocumented(t *testing.T) {
	manual, err := os.ReadFile("docs/accuracy.md")
	if err != nil {
		t.Fatal(err)
	}
	docs := exportedFuncs(t)
	for _, m := range measurements {
		if row := fmt.Sprintf("| %s | %g |", m.name, m.bound); !strings.Contains(string(manual), row) {
			t.Errorf("docs/accuracy.md has no row %q", row)
		}
		name, _, _ := strings.Cut(m.name, ",")
		if claim := fmt.Sprintf("at most %g ε", m.bound); !strings.Contains(strings.Join(strings.Fields(docs[name]), " "), claim) {
			t.Errorf("the doc comment of %s does not say %q", name, claim)
		}
	}
	for _, m := range measurements {
		delete(docs, m.name)
	}
	for name, doc := range docs {
		if strings.Contains(doc, "The error is") {
			t.Errorf("%s states a bound that is not measured", name)
		}
	}
}

// TestOracle checks the reference against published digits.
func TestOracle(t *testing.T) {
	sin1, cos1 := numOne.sincos()
	sinHuge, _ := toNum(1e22).sincos()
	for _, c := range []struct {
		got  num
		want string
	}{
		{numPi, "3.14159265358979323846264338327950288419716939937510582097494"},
		{numAtan2(numOne, numOne.neg()).shift(2).div(toNum(3)), "3.14159265358979323846264338327950288419716939937510582097494"},
		{numOne.exp(), "2.71828182845904523536028747135266249775724709369995957496697"},
		{toNum(10).log(), "2.30258509299404568401799145468436420760110148862877297603333"},
		{sin1, "0.841470984807896506652502321630298999622563060798371065672752"},
		{cos1, "0.540302305868139717400936607442976603732310420617922227670097"},
		{sinHuge, "-0.85220084976718880177270589375302936826176215"},
	} {
		digits := len(c.want) - strings.Index(c.want, ".") - 1
		if got := c.got.f.Text('f', digits); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
	if e := toNums(3, 4).errorIn([]float64{3 + 10*eps, 4}, 0); e != 2 {
		t.Errorf("errorIn = %v, want 2", e)
	}
}
