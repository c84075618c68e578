package quat

import (
	"math"
)

// FromEuler returns the rotation that turns by the angles a, b and c in the
// convention o. It is NaN if an angle is not finite, and panics if o is invalid.
//
// The error is at most 3 ε, at any angles.
func FromEuler(o Order, a, b, c float64) Quat {
	i, j, k, sign, proper := o.axes()
	sa, ca := sincos(a / 2)
	sb, cb := sincos(b / 2)
	sc, cc := sincos(c / 2)

	// Multiply the first two turns, then that by the third.
	w, x, y, z := ca*cb, sa*cb, ca*sb, sa*sb
	if proper {
		w, x, y, z = w*cc-x*sc, x*cc+w*sc, y*cc+z*sc, z*cc-y*sc
	} else {
		sc *= sign
		w, x, y, z = w*cc-z*sc, x*cc+y*sc, y*cc-x*sc, z*cc+w*sc
	}
	var u [3]float64
	u[i], u[j], u[k] = x, y, sign*z+0 // −0 + 0 is +0
	return Quat{w, u[0], u[1], u[2]}
}

// gimbalLock is the ratio of |sum| and |diff| in Euler below which the smaller
// is rounding noise. At 2 ε it catches every lock that FromEuler can build,
// and moves the rotation by no more than that.
const gimbalLock = 0x1p-51

// Euler returns the angles of the rotation q in the convention o. It undoes
// [FromEuler], by the half-angle method of Bernardes and Viollet (2022).
//
// The angles a and c are in [−π, π]. The angle b is in [−π/2, π/2], or in
// [0, π] if the first and last axes are the same. At either end of that range
// (gimbal lock) a and c turn about one line; c is then 0 and a has the whole turn.
// The angles are NaN if q is zero or not finite. Euler panics if o is invalid.
//
// The error is at most 4 ε in the rotation that the angles rebuild: at, near
// and away from gimbal lock.
func (q Quat) Euler(o Order) (a, b, c float64) {
	i, j, k, sign, proper := o.axes()
	if !wellScaled(q.Dot(q)) {
		q, _ = q.rescale()
	}
	u := [3]float64{q.X, q.Y, q.Z}
	w, x, y, z := q.W, u[i], u[j], sign*u[k]

	// The arguments of sum and diff are (a+c)/2 and (a−c)/2. Their lengths give b.
	sum, diff := complex(w, x), complex(y, z)
	if !proper {
		sum, diff = sum+diff, sum-diff
	}
	ss, dd := absSquared(sum), absSquared(diff)
	switch {
	case dd <= gimbalLock*gimbalLock*ss:
		diff, dd = sum, 0
	case ss <= gimbalLock*gimbalLock*dd:
		sum, ss = diff, 0
	}

	// Multiplying adds arguments, and needs no wrapping into range afterwards.
	sr, si, dr, di := real(sum), imag(sum), real(diff), imag(diff)
	a = arg(sr*dr-si*di, det2(si, -sr, di, dr))
	cosC, sinC := sr*dr+si*di, det2(si, sr, di, dr)
	if proper {
		return a, arg(ss-dd, 2*math.Sqrt(ss*dd)), arg(cosC, sinC)
	}
	return a, arg(math.Sqrt(ss*dd), 2*(w*y+x*z)), arg(cosC, sign*sinC)
}

func absSquared(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

// arg returns the argument of x + yi. Adding 0 turns −0 into +0, so that the
// answer is 0 or π, never −0 or −π, whatever the signs of zeros in the input.
func arg(x, y float64) float64 { return math.Copysign(atan2(math.Abs(y), x), y+0) }
