package dataset

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
)

// withCommas writes a count with its digits in threes.
func withCommas(n int) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// counted is [fault.Count] for a number that may be large.
func counted(n int, noun string) string {
	return strings.Replace(fault.Count(n, noun), strconv.Itoa(n), withCommas(n), 1)
}

// nearest returns the different ones among some names, those most like a text first.
// Likeness is Dice's coefficient: the share of their pairs of adjacent letters that two
// texts have in common.
func nearest(text string, names []string) []string {
	pairsOf := func(text string) map[string]bool {
		const longest = 64 // of the letters that are compared
		letters, pairs := []rune(" "+cell.Fold(text)+" "), map[string]bool{}
		for i := 1; i < min(len(letters), longest); i++ {
			pairs[string(letters[i-1:i+1])] = true
		}
		return pairs
	}
	names = slices.Compact(slices.Sorted(slices.Values(names)))
	wanted, likeness := pairsOf(text), make(map[string]float64, len(names))
	for _, name := range names {
		pairs, shared := pairsOf(name), 0
		for pair := range wanted {
			if pairs[pair] {
				shared++
			}
		}
		likeness[name] = float64(shared) / float64(len(pairs)+len(wanted))
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(likeness[b], likeness[a]) })
	return names
}
