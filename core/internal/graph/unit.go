package graph

import (
	"math"
	"slices"
)

// MaxWeight is the largest weight that an edge may have.
const MaxWeight = 1e100

// Unit relates the whole numbers that a graph stores to the weights that the
// user gave. Whole weights are stored as they are. Otherwise the unit is the
// smallest power of ten that leaves the total some 15 digits, so that
// 0.1 + 0.2 is exactly 0.3.
type Unit struct {
	digits int // a stored 1 is a weight of 10^-digits

	// Noise bounds the effect of rounding on a gain. It is 0 unless some
	// weight had more digits than are kept.
	Noise int64
	// Distorted counts the weights that rounding changed by more than a hundredth,
	// and Smallest is the least of them.
	Distorted int
	Smallest  float64
}

// Weight converts a stored amount to the user's scale.
func (u Unit) Weight(amount int64) float64 { return u.Scale(float64(amount)) }

// Scale is [Unit.Weight] for amounts that need not fit an int64.
func (u Unit) Scale(amount float64) float64 {
	if u.digits < 0 {
		return amount * math.Pow10(-u.digits)
	}
	return amount / math.Pow10(u.digits)
}

// packed returns the bits of a weight, as a [Builder] keeps them.
func packed(w float64) int64 { return int64(math.Float64bits(w)) }

func unpacked(w int64) float64 { return math.Float64frombits(uint64(w)) }

const (
	// mostExact is the total up to which a float64 holds every whole number.
	mostExact = 1 << 53
	// mostScaled bounds a total that has to be scaled, which leaves it some 15 digits.
	mostScaled = 1 << 50
	// mostDecimals gives the finest unit, well within the range of a float64.
	mostDecimals = 200
)

// unitFor chooses the unit for so many edges, given the packed weights of the
// first ones. The others weigh 1.
func unitFor(weights []int64, edges int) Unit {
	ones := int64(edges - len(weights))
	largest, whole := 0.0, true
	if ones > 0 {
		largest = 1
	}
	for _, bits := range weights {
		w := unpacked(bits)
		if w > largest {
			largest = w
		}
		whole = whole && w == math.Floor(w)
	}
	if whole && largest*float64(edges) < mostExact/2 {
		return Unit{}
	}
	// A float sum would depend on the order of the weights; this bound doesn't.
	const parts = 1 << 30
	var sum int64
	if ones > 0 {
		sum = ones * (int64(1/largest*parts) + 1)
	}
	for _, bits := range weights {
		sum += int64(unpacked(bits)/largest*parts) + 1
	}
	total := float64(sum) / parts * largest
	if whole && total < mostExact {
		return Unit{}
	}
	digits := mostDecimals
	for total*math.Pow10(digits) > mostScaled {
		digits--
	}
	return Unit{digits: digits}
}

// amounts converts the weights that unitFor was given, in place if they have the room.
func (u *Unit) amounts(weights []int64, edges int) []int64 {
	for i, w := range weights {
		weights[i] = u.amount(unpacked(w))
	}
	given := len(weights)
	weights = slices.Grow(weights, edges-given)[:edges]
	for i := given; i < edges; i++ {
		weights[i] = u.amount(1)
	}
	return weights
}

// amount converts a positive weight, and counts any rounding in u.Noise.
func (u *Unit) amount(w float64) int64 {
	if u.digits == 0 && w == math.Floor(w) {
		return int64(w)
	}
	return u.rounded(w)
}

// rounded is the rare part of amount, kept apart so that the rest is inlined.
func (u *Unit) rounded(w float64) int64 {
	a := max(1, int64(math.Round(float64(w*math.Pow10(u.digits)))))
	if u.Weight(a) != w {
		u.Noise++
	}
	if math.Abs(u.Weight(a)-w) > w/100 {
		u.Distorted++
		if u.Distorted == 1 || w < u.Smallest {
			u.Smallest = w
		}
	}
	return a
}
