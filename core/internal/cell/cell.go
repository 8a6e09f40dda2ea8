// Package cell reads the text of single cells: as numbers, dates, flags, lists
// and ids, or as missing.
package cell

import "strings"

// IsMissing reports whether a cell of a numeric column holds no value.
func IsMissing(cell string) bool {
	switch cell {
	case "", ".", "-", "?", "–", "—", "NA", "na", "N/A", "n/a", "#N/A", "NULL", "null", "None":
		return true
	}
	return false
}

// IsValue reports whether a cell is a number or a date.
func IsValue(cell string) bool { return IsNumber(cell) || IsDate(cell) }

// Clean strips a cell of its padding, and of the apostrophe that keeps a
// spreadsheet from taking it for a formula.
func Clean(cell string) string {
	cell = strings.TrimSpace(strings.TrimPrefix(cell, "\uFEFF"))
	if rest, guarded := strings.CutPrefix(cell, "'"); guarded && NeedsGuard(rest) {
		return rest
	}
	return cell
}

// NeedsGuard reports whether a cell must be written with an apostrophe before
// it: a spreadsheet would run it as a formula, or the reader would take an
// apostrophe of its own for that guard.
func NeedsGuard(cell string) bool {
	rest := strings.TrimLeft(cell, "'")
	return rest != "" && strings.IndexByte("=+-@", rest[0]) >= 0
}

// IsComment reports whether a cell starts as a comment does.
func IsComment(s string) bool { return s != "" && (s[0] == '#' || s[0] == '%') }

// Filled counts the cells that are not empty.
func Filled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// Share returns the part of values for which is holds, or 0 if there are none.
func Share(values []string, is func(string) bool) float64 {
	count := 0
	for _, v := range values {
		if is(v) {
			count++
		}
	}
	return Fraction(count, len(values))
}

// Distinct returns the set of some values.
func Distinct(values []string) map[string]bool {
	set := make(map[string]bool, len(values))
	for _, v := range values {
		set[v] = true
	}
	return set
}
