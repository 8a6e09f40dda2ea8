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

// compareNaturally orders labels as people do: numbers first, by value, and then other
// text in any case, with the numbers within it by value too.
func compareNaturally(a, b string) int {
	x, aIsNumber := cell.PlainNumber(a)
	y, bIsNumber := cell.PlainNumber(b)
	switch {
	case aIsNumber && bIsNumber:
		return cmp.Or(cmp.Compare(x, y), strings.Compare(a, b))
	case aIsNumber:
		return -1
	case bIsNumber:
		return 1
	}
	return cmp.Or(strings.Compare(naturalKey(a), naturalKey(b)), strings.Compare(a, b))
}

// naturalKey returns text in lower case, with each run of digits led by its length.
func naturalKey(text string) string {
	const digits = "0123456789"
	var key strings.Builder
	for text = strings.ToLower(text); strings.ContainsAny(text, digits); {
		at := strings.IndexAny(text, digits)
		rest := strings.TrimLeft(text[at:], digits)
		number := strings.TrimLeft(text[at:len(text)-len(rest)], "0")
		key.WriteString(text[:at] + "0" + string(rune(len(number))) + number)
		text = rest
	}
	return key.String() + text
}
