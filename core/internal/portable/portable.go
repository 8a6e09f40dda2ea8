// Package portable has the exponential and the logarithm, with the same bits on every
// platform, which those of package math do not promise. It uses only operations that
// IEEE 754 defines exactly, and is good to about one part in 10¹⁵.
package portable

import "math"

// ln 2 in two parts. The first has so few bits that its multiples are exact.
const (
	ln2High = 2977044471.0 / (1 << 32)
	ln2Low  = math.Ln2 - ln2High
)

// Exp returns eˣ, with x cut off at ±700 so that the result is neither 0 nor infinite.
func Exp(x float64) float64 {
	const limit, bias, mantissaBits = 700, 1023, 52
	if !(math.Abs(x) < limit) {
		x = math.Copysign(limit, x)
	}
	// eˣ is eʳ times a power of 2. The bias makes the sum positive, so that cutting it off rounds down.
	exponent := int64(float64(x*math.Log2E) + (bias + 0.5))
	doublings := float64(exponent - bias)
	r := x - float64(doublings*ln2High) - float64(doublings*ln2Low)
	// Taylor's series for eʳ, where |r| ≤ ½ ln 2, in even and odd powers. It is written
	// out, since a loop would take WebAssembly twice as long.
	square := float64(r * r)
	even, odd := 1.0/479001600, 1.0/6227020800
	even, odd = float64(even*square)+1.0/3628800, float64(odd*square)+1.0/39916800
	even, odd = float64(even*square)+1.0/40320, float64(odd*square)+1.0/362880
	even, odd = float64(even*square)+1.0/720, float64(odd*square)+1.0/5040
	even, odd = float64(even*square)+1.0/24, float64(odd*square)+1.0/120
	even, odd = float64(even*square)+1.0/2, float64(odd*square)+1.0/6
	even, odd = float64(even*square)+1, float64(odd*square)+1
	return float64((even + float64(odd*r)) * math.Float64frombits(uint64(exponent)<<mantissaBits))
}

// Log returns ln x for x > 0.
func Log(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction = float64(2 * fraction)
		exponent--
	}
	// ln f = 2 artanh z = 2(z + z³/3 + z⁵/5 + …), where |z| < 0.18.
	z := (fraction - 1) / (fraction + 1)
	square, sum := float64(z*z), 0.0
	for power := 21.0; power > 0; power -= 2 {
		sum = float64(sum*square) + 1/power
	}
	return float64(2*z*sum) + float64(float64(exponent)*math.Ln2)
}
