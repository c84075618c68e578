package quat

import (
	"math"
	"runtime"
)

// This file gives the results of math.FMA, bit for bit, and is quick even where that is not.

// hasFMA reports whether math.FMA is an instruction. Elsewhere, as on WebAssembly, it
// is slow software.
const hasFMA = runtime.GOARCH != "wasm" && runtime.GOARCH != "386" && runtime.GOARCH != "mips" &&
	runtime.GOARCH != "mipsle" && runtime.GOARCH != "mips64" && runtime.GOARCH != "mips64le"

// fma returns ab + c, rounded once.
func fma(a, b, c float64) float64 {
	if hasFMA {
		return math.FMA(a, b, c)
	}
	return splitFMA(a, b, c)
}

// twoProduct returns the rounded product ab and its rounding error.
func twoProduct(a, b float64) (product, err float64) {
	if hasFMA {
		product = float64(a * b) // the conversion forbids fusing with a later sum
		return product, math.FMA(a, b, -product)
	}
	return splitProduct(a, b)
}

// For a product within 2^±splitExp, no part of it overflows or loses digits to underflow.
const splitExp = 960

// splitProduct is twoProduct in plain arithmetic, except for rare input.
func splitProduct(a, b float64) (product, err float64) {
	product = float64(a * b)
	err = productError(a, b, product)
	if !within(math.Abs(product), splitExp) || math.IsNaN(err) {
		err = math.FMA(a, b, -product)
	}
	return product, err
}

// splitFMA is fma in plain arithmetic, except for rare input.
func splitFMA(a, b, c float64) float64 {
	product := float64(a * b)
	productErr := productError(a, b, product)
	sum, sumErr := twoSum(product, c)
	rest := productErr + sumErr
	x := sum + rest

	// Rounding rest changes x only if it puts sum + rest halfway between two float64s.
	// As rest is about the size of sum's last bit, it then has three bits at most.
	falseTie := math.Float64bits(rest)<<16 == 0 && sumErr != 0 && productErr != 0
	if falseTie || !within(math.Abs(product), splitExp) || math.IsNaN(x) {
		return math.FMA(a, b, c)
	}
	return x
}

// productError returns ab − product. The products of the factors' halves are exact (Dekker 1971).
func productError(a, b, product float64) float64 {
	a1, b1 := highHalf(a), highHalf(b)
	a2, b2 := a-a1, b-b1
	return (a1*b1 - product) + a1*b2 + a2*b1 + a2*b2
}

// highHalf rounds x to 26 bits. It is NaN if |x| is above 1e300.
func highHalf(x float64) float64 {
	big := float64(x * (1<<27 + 1))
	return big - (big - x)
}
