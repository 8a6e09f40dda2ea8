package read

import (
	"strings"
	"unicode"
)

func isShort(cell string) bool { return len(cell) == 1 }

func hasDigit(s string) bool { return strings.ContainsFunc(s, unicode.IsDigit) }

// share returns the part of values for which is holds, or 0 if there are none.
func share(values []string, is func(string) bool) float64 {
	count := 0
	for _, v := range values {
		if is(v) {
			count++
		}
	}
	return float64(count) / float64(max(1, len(values)))
}

func distinct(values []string) map[string]bool {
	set := make(map[string]bool, len(values))
	for _, v := range values {
		set[v] = true
	}
	return set
}

// isRowNumbers reports whether values are whole numbers that only increase.
func isRowNumbers(values []string) bool {
	last := -1.0
	for _, v := range values {
		n, ok := wholeNumber(v)
		if !ok || n <= last {
			return false
		}
		last = n
	}
	return len(values) > 0
}
