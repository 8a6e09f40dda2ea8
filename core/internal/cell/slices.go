package cell

import "slices"

// These serve lists of cells, and of the columns and tables that hold them.

// Filter returns the items for which keep holds, in a new list.
func Filter[T any](list []T, keep func(T) bool) (kept []T) {
	for _, item := range list {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// Padded extends a list with zero values up to a length, as append does.
func Padded[T any](list []T, length int) []T {
	return append(list, make([]T, max(0, length-len(list)))...)
}

// WithoutRepeats keeps the first of each value in a list, which it changes.
func WithoutRepeats(values []string) []string {
	seen := make(map[string]bool, len(values))
	return slices.DeleteFunc(values, func(value string) bool {
		repeats := seen[value]
		seen[value] = true
		return repeats
	})
}

// Fraction returns count over total, or 0 if both are 0.
func Fraction(count, total int) float64 { return float64(count) / float64(max(1, total)) }
