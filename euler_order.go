package quat

import (
	"fmt"
	"strconv"
	"strings"
)

// An Order is one of the 24 conventions for Euler angles: the axes of three
// turns, and whether those axes move with the body or stay fixed.
//
// The letters name the axes in the order of the angles a, b, c. By default each
// turn is about the body's own axis, where the earlier turns have left it. With
// [Extrinsic], each is about a fixed axis of the world:
//
//	XYZ            R = Rx(a) Ry(b) Rz(c)   the 1-2-3 sequence
//	ZYX            R = Rz(a) Ry(b) Rx(c)   yaw, pitch, roll
//	XYZ|Extrinsic  R = Rz(c) Ry(b) Rx(a)   roll, pitch, yaw
type Order uint8

// The six Tait-Bryan orders, which turn about three different axes, and the six
// proper Euler orders, which turn about the first axis again.
const (
	XYZ Order = iota
	XZY
	YXZ
	YZX
	ZXY
	ZYX
	XYX
	XZX
	YXY
	YZY
	ZXZ
	ZYZ

	// Extrinsic, combined with an order by |, turns about fixed axes.
	Extrinsic Order = 16
)

// orderNames holds the three letters of each order, by its value.
const orderNames = "XYZ" + "XZY" + "YXZ" + "YZX" + "ZXY" + "ZYX" + "XYX" + "XZX" + "YXY" + "YZY" + "ZXZ" + "ZYZ"

const extrinsicSuffix = "|Extrinsic"

// String returns the order as it is written in Go, such as "ZYX|Extrinsic".
// An invalid order is written as its number, such as "Order(13)".
func (o Order) String() string {
	base := int(o &^ Extrinsic)
	if base > int(ZYZ) {
		return "Order(" + strconv.Itoa(int(o)) + ")"
	}
	name := orderNames[3*base : 3*base+3]
	if o&Extrinsic != 0 {
		return name + extrinsicSuffix
	}
	return name
}

// ParseOrder returns the order that [Order.String] writes as s, such as "ZYX" or
// "XYZ|Extrinsic". For any other text the error wraps [ErrInvalid], and the order
// is an invalid one. That includes lower case, which to SciPy means Extrinsic
// and to other programs does not.
func ParseOrder(s string) (Order, error) {
	const invalid Order = 255
	for base := XYZ; base <= ZYZ; base++ {
		switch name := base.String(); {
		case s == name:
			return base, nil
		case s == name+extrinsicSuffix:
			return base | Extrinsic, nil
		case strings.EqualFold(s, name):
			return invalid, fmt.Errorf("%w: Euler order %q: lower case is SciPy's way to write Extrinsic; write %q for fixed axes, or %q for moving ones",
				ErrInvalid, s, name+extrinsicSuffix, name)
		}
	}
	return invalid, fmt.Errorf(`%w: %s is no Euler order; want one such as "ZYX" or "XYZ|Extrinsic"`, ErrInvalid, quoteStart(s))
}

// axes reduces every convention to XYZ or, if proper, to XYX. The axes i and j
// of the first two turns play X and Y, and the remaining axis k plays Z, with
// the sign that makes ij = sign·k. Turning about fixed axes reverses every
// product, which only flips that sign.
func (o Order) axes() (i, j, k byte, sign float64, proper bool) {
	base := int(o &^ Extrinsic)
	if base > int(ZYZ) {
		panic("quat: invalid Euler order " + o.String())
	}
	i, j = orderNames[3*base]-'X', orderNames[3*base+1]-'X'
	sign = 1
	if cyclic := j == i+1 || i == j+2; cyclic == (o&Extrinsic != 0) {
		sign = -1
	}
	return i, j, 3 - i - j, sign, base >= int(XYX)
}
