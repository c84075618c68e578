package main

import (
	"math"

	"github.com/quat/quat"
	"gonum.org/v1/gonum/mat"
	gq "gonum.org/v1/gonum/num/quat"
	"gonum.org/v1/gonum/spatial/r3"
	"gonum.org/v1/gonum/spatial/transform"
)

// gonumTask returns gonum's code for the named job. The inputs are converted to
// its types before the clock starts.
func gonumTask(name string, data *inputs) (task, bool) {
	in := new(struct{ A, B, G [size]gq.Number })
	number := func(q quat.Quat) gq.Number { return gq.Number{Real: q.W, Imag: q.X, Jmag: q.Y, Kmag: q.Z} }
	for i := range size {
		in.A[i], in.B[i], in.G[i] = number(data.A[i]), number(data.B[i]), number(data.G[i])
	}
	numbers := func(fill func(out []gq.Number)) (task, bool) {
		return filling(size, func(q gq.Number) float64 { return digest(q.Real, q.Imag, q.Jmag, q.Kmag) }, fill), true
	}
	if n, ok := cloudSizes[name]; ok {
		return gonumUmeyama(data, n), true
	}
	switch name {
	case "Mul":
		return numbers(func(out []gq.Number) {
			for i := range out {
				out[i] = gq.Mul(in.A[i], in.B[i])
			}
		})
	case "Rotate":
		return filling(size, func(v r3.Vec) float64 { return digestVec(quat.Vec3(v)) }, func(out []r3.Vec) {
			for i := range out {
				out[i] = r3.Rotation(in.A[i]).Rotate(r3.Vec(data.V[i]))
			}
		}), true
	case "Norm":
		return filling(size, math.Abs, func(out []float64) {
			for i := range out {
				out[i] = gq.Abs(in.G[i])
			}
		}), true
	case "Normalize":
		return numbers(func(out []gq.Number) {
			for i := range out {
				out[i] = gq.Scale(1/gq.Abs(in.G[i]), in.G[i])
			}
		})
	case "Inverse":
		return numbers(func(out []gq.Number) {
			for i := range out {
				out[i] = gq.Inv(in.G[i])
			}
		})
	case "Exp":
		return numbers(func(out []gq.Number) {
			for i := range out {
				out[i] = gq.Exp(in.G[i])
			}
		})
	case "Log":
		return numbers(func(out []gq.Number) {
			for i := range out {
				out[i] = gq.Log(in.G[i])
			}
		})
	case "Slerp":
		return numbers(func(out []gq.Number) {
			for i := range out {
				turn := gq.Mul(gq.Conj(in.A[i]), in.B[i]) // the conjugate of a unit is its inverse
				turn = gq.Scale(math.Copysign(1, turn.Real), turn)
				out[i] = gq.Mul(in.A[i], gq.PowReal(turn, data.T[i]))
			}
		})
	}
	return task{}, false
}

func gonumUmeyama(in *inputs, n int) task {
	dense := func(points []quat.Vec3) *mat.Dense {
		m := mat.NewDense(len(points), 3, nil)
		for i, p := range points {
			m.SetRow(i, []float64{p.X, p.Y, p.Z})
		}
		return m
	}
	var from, to []*mat.Dense
	for i := 0; i < cloudSize; i += n {
		from, to = append(from, dense(in.From[i:i+n])), append(to, dense(in.To[i:i+n]))
	}
	digestShift := func(t *mat.VecDense) float64 { return digest(t.RawVector().Data...) }
	return filling(len(from), digestShift, func(out []*mat.VecDense) {
		for i := range out {
			var err error
			if _, _, out[i], err = transform.UmeyamaTransform(from[i], to[i]); err != nil {
				panic(err)
			}
		}
	})
}
