package quat

import (
	"fmt"
	"strings"
)

// String returns q in the form "(1+2i-3j+0.5k)", with the fewest digits from
// which [Parse] restores every bit.
func (q Quat) String() string { return fmt.Sprintf("%g", q) }

// Format implements [fmt.Formatter]. The verbs and flags are those of a
// complex128, and apply to each component: %.2f prints "(1.00+2.00i-3.00j+0.50k)".
// In addition, %s is the same as %v, and %#v prints Go syntax.
func (q Quat) Format(f fmt.State, verb rune) {
	var format string
	switch verb {
	case 'v', 's':
		if verb == 'v' && f.Flag('#') {
			fmt.Fprintf(f, "quat.Quat{W:%#v, X:%#v, Y:%#v, Z:%#v}", q.W, q.X, q.Y, q.Z)
			return
		}
		// In %+v the flag asks for field names, not for a sign.
		format = strings.Replace(fmt.FormatString(f, 'g'), "+", "", 1)
	case 'b', 'e', 'E', 'f', 'F', 'g', 'G', 'x', 'X':
		format = fmt.FormatString(f, verb)
	default:
		fmt.Fprintf(f, "%%!%c(quat.Quat=%g)", verb, q)
		return
	}
	signed := "%+" + format[1:]
	fmt.Fprintf(f, "("+format+signed+"i"+signed+"j"+signed+"k)", q.W, q.X, q.Y, q.Z)
}
