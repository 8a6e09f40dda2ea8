package auto

import (
	"math"
	"slices"
	"strconv"
	"time"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

// Threshold returns the roundest value at which a numeric test divides some
// nodes as it does now. For a date that is the end of a year, a month or a day.
func Threshold(g *graph.Graph, test int32, nodes []int32, date bool) float64 {
	// The values that pass run from least to low, and those that fail start at high.
	least, low, high := math.Inf(1), math.Inf(-1), math.Inf(1)
	for _, v := range nodes {
		features := g.FeaturesOf(v)
		at, _ := slices.BinarySearch(features, g.Tests[test].First)
		if at == len(features) || g.Tests[features[at]].First != g.Tests[test].First {
			continue // the value is missing
		}
		value := g.Tests[features[at]].Value
		if features[at] <= test {
			least, low = min(least, value), max(low, value)
		} else {
			high = min(high, value)
		}
	}
	if math.IsInf(high, 0) {
		// The test only asks whether there is a value, so leave room for larger ones.
		high = low + (low - least)
	}
	switch {
	case !(low < high) || math.IsInf(high-low, 0):
		return g.Tests[test].Value
	case date:
		return roundestDate(low, high)
	}
	return roundest(low, high)
}

// roundest returns the number in low ≤ x < high that is a multiple of the largest
// of … 100, 50, 10, 5, 1, 0.5 …, and among several the nearest to the middle.
func roundest(low, high float64) float64 {
	if low <= 0 && 0 < high {
		return 0
	}
	const (
		leastExponent = -300 // near that of the smallest float64
		exactDigits   = 1e15 // a float64 holds no more digits
	)
	middle, exponent := low+float64((high-low)/2), leastExponent
	for math.Pow10(exponent+1) <= max(-low, high) {
		exponent++
	}
	for ; exponent > leastExponent && math.Abs(middle)/math.Pow10(exponent) < exactDigits; exponent-- {
		for _, step := range [...]int64{5, 1} {
			nearest := int64(math.Round(middle / math.Pow10(exponent) / float64(step)))
			for _, multiple := range [...]int64{nearest, nearest - 1} {
				// By way of text, so that 3 × 0.1 is the 0.3 that a file would hold.
				x, err := strconv.ParseFloat(strconv.FormatInt(multiple*step, 10)+"e"+strconv.Itoa(exponent), 64)
				if err == nil && low <= x && x < high {
					return x
				}
			}
		}
	}
	return low
}

// roundestDate is roundest for days since 1970.
func roundestDate(low, high float64) float64 {
	const (
		day      = 24 * 60 * 60
		farthest = 1e7 // days; past this, a value is not shown as a date
	)
	if max(-low, high) > farthest {
		return low
	}
	middle := time.Unix(int64((low+high)/2*day), 0).UTC()
	year, month, date := middle.Date()
	if date > 15 {
		month++
	}
	// The nearest end of a year, that of a month, and the midnights on either side.
	// Day 0 of a month is the last of the month before.
	for _, t := range [...]time.Time{
		time.Date(middle.AddDate(0, 6, 0).Year(), time.January, 0, 0, 0, 0, 0, time.UTC),
		time.Date(year, month, 0, 0, 0, 0, 0, time.UTC),
		middle.Truncate(day * time.Second),
		middle.Truncate(day*time.Second).AddDate(0, 0, 1),
	} {
		if x := float64(t.Unix() / day); low <= x && x < high {
			return x
		}
	}
	return low
}

// rounded returns t with each threshold moved to the last that its round value
// covers. That changes nothing for g's nodes. But where g is part of a network,
// the other nodes then fall as they would under the saved model.
func rounded(t tree.Tree, g *graph.Graph) tree.Tree {
	t = slices.Clone(t)
	members := t.Place(g).Members
	for at, n := range t {
		if !n.IsLeaf() && g.Tests[n.Test].Numeric {
			test := g.Tests[n.Test]
			test.Value = Threshold(g, n.Test, members[at], false)
			t[at].Test = g.FindTest(test)
		}
	}
	return t
}
