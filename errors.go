package quat

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Every error that the package returns wraps one of these, and its message
// names the cause. Test for them with [errors.Is].
var (
	// ErrNotRotation reports a quaternion that is zero or not finite, or a
	// matrix that is mirrored, singular, scaled, sheared or not finite.
	ErrNotRotation = errors.New("quat: not a rotation")

	// ErrInvalid reports empty input, unequal lengths, or bad weights, points,
	// times or text.
	ErrInvalid = errors.New("quat: invalid input")

	// ErrAmbiguous reports that many rotations fit equally well.
	// It is the only error that comes with a usable result: one of the best.
	ErrAmbiguous = errors.New("quat: ambiguous rotation")
)

// notRotation returns the error for q, found at index i of the named slice.
func notRotation(slice string, i int, q Quat) error {
	cause := "not finite"
	if q == (Quat{}) {
		cause = "zero"
	}
	return fmt.Errorf("%w: %s[%d] is %s", ErrNotRotation, slice, i, cause)
}

func checkLengths(function string, a, b int) {
	if a != b {
		panic(fmt.Sprintf("quat: %s: slices have unequal lengths %d and %d", function, a, b))
	}
}

// quoteStart quotes s for an error message, or only its start if it is long.
func quoteStart(s string) string {
	const limit = 24
	if len(s) > limit {
		return strconv.Quote(strings.ToValidUTF8(s[:limit], "")) + "…"
	}
	return strconv.Quote(s)
}
