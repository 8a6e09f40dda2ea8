package cell

import (
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
)

// IsDigit reports whether b is an ASCII digit. It takes one comparison, as a byte below '0' wraps round.
func IsDigit(b byte) bool { return b-'0' <= 9 }

// IsDigits reports whether a text is one or more ASCII digits.
func IsDigits(text string) bool {
	for i := range len(text) {
		if !IsDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

// WholeNumber is the quick way to read a cell of up to 15 digits.
func WholeNumber(cell string) (float64, bool) {
	const exactDigits = 15 // that a float64 always holds
	n := int64(0)
	for i := range len(cell) {
		digit := cell[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = n*10 + int64(digit)
	}
	return float64(n), cell != "" && len(cell) <= exactDigits
}

// IsPlainNumber reports whether a cell is a number as a program writes it.
func IsPlainNumber(cell string) bool {
	_, ok := PlainNumber(cell)
	return ok
}

// PlainNumber reads a number as a program writes it.
func PlainNumber(cell string) (float64, bool) {
	if x, ok := WholeNumber(cell); ok {
		return x, true
	}
	for i := range len(cell) {
		if b := cell[i]; !IsDigit(b) && b != '.' && b != '-' && b != '+' && b != 'e' && b != 'E' {
			return 0, false // ParseFloat would also take words such as "inf", and hexadecimal
		}
	}
	if cell == "" {
		return 0, false
	}
	x, err := strconv.ParseFloat(cell, 64)
	return x, err == nil && !math.IsInf(x, 0)
}

// IsNumber reports whether a cell is a number with either decimal mark.
func IsNumber(cell string) bool {
	_, ok := AnyNumber(cell)
	return ok
}

// mayBeNumber rules out, without allocating, text that has no digit or has a letter
// other than that of an exponent.
func mayBeNumber(cell string) bool {
	digit := false
	for i := range len(cell) {
		b := cell[i]
		if lower := b | 0x20; lower >= 'a' && lower <= 'z' && lower != 'e' {
			return false
		}
		digit = digit || IsDigit(b)
	}
	return digit
}

// plainMarks turns the marks between groups of digits into spaces, and a typeset minus into a hyphen.
var plainMarks = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "’", " ", "−", "-")

// ParseNumber reads a number as a person writes it, given the decimal mark.
// Digits may be grouped, and a currency or percent sign is dropped.
func ParseNumber(cell string, decimal byte) (float64, bool) {
	const longest = 64 // which spares the work on long texts
	if x, ok := PlainNumber(cell); ok && (decimal == '.' || !strings.Contains(cell, ".")) {
		return x, true
	}
	if len(cell) > longest || !mayBeNumber(cell) {
		return 0, false
	}
	sign, digits := cutSign(plainMarks.Replace(cell))
	whole, fraction, hasFraction := strings.Cut(digits, string(decimal))
	groupMark := ","
	if decimal == ',' {
		groupMark = "."
	}
	groups := strings.Split(strings.ReplaceAll(whole, groupMark, " "), " ")
	if len(groups) > 1 && !areDigitGroups(groups) {
		return 0, false
	}
	if hasFraction {
		fraction = "." + fraction
	}
	return PlainNumber(sign + strings.Join(groups, "") + fraction)
}

// cutSign splits off a minus, or the brackets that accountants write for one, and
// drops any unit.
func cutSign(cell string) (sign, digits string) {
	const units = "$€£¥% "
	cell = strings.Trim(cell, units)
	if rest, ok := strings.CutPrefix(cell, "-"); ok {
		return "-", strings.TrimLeft(rest, units)
	}
	if len(cell) > 2 && cell[0] == '(' && cell[len(cell)-1] == ')' {
		return "-", strings.Trim(cell[1:len(cell)-1], units)
	}
	return "", cell
}

// areDigitGroups reports whether two or more groups are as long as those of
// 1,234,567, or of India's 12,34,567.
func areDigitGroups(groups []string) bool {
	first, middle, last := groups[0], groups[1:len(groups)-1], groups[len(groups)-1]
	if first == "" || len(first) > 3 || first[0] == '0' || len(last) != 3 {
		return false
	}
	return !slices.ContainsFunc(middle, func(group string) bool { return len(group) != 2 && len(group) != 3 })
}

// IsWhole reports whether a cell is a plain number without a fraction.
func IsWhole(cell string) bool {
	x, ok := PlainNumber(cell)
	return ok && x == math.Floor(x)
}

// IsAmount is like IsNumber, but also accepts NaN and infinity, so that a column
// of weights that holds them gets its error.
func IsAmount(cell string) bool {
	switch strings.ToLower(strings.TrimLeft(cell, "+-")) {
	case "nan", "inf", "infinity":
		return true
	}
	return IsNumber(cell)
}

// AnyNumber reads a number with whichever decimal mark fits, the point first.
// It is for judging a column before its mark is known.
func AnyNumber(cell string) (float64, bool) {
	if x, ok := ParseNumber(cell, '.'); ok {
		return x, true
	}
	return ParseNumber(cell, ',')
}

// DecimalMark returns the mark that a column's cells settle, or 0 and one of
// the cells that leave it open.
func DecimalMark(cells iter.Seq[string]) (mark byte, unclear string) {
	var dots, commas int
	for cell := range cells {
		if !strings.ContainsAny(cell, ".,") {
			continue
		}
		_, dot := ParseNumber(cell, '.')
		_, comma := ParseNumber(cell, ',')
		switch {
		case dot && comma:
			unclear = max(unclear, cell)
		case dot:
			dots++
		case comma:
			commas++
		}
	}
	switch {
	case commas > dots:
		return ',', ""
	case dots > 0 || unclear == "":
		return '.', ""
	}
	return 0, unclear
}

// Place reads a place in a race as results give it: "3", "3rd", "3." or, for a tie,
// "=3" and "T3". A mark such as "DNF" is none, and neither is 0.
func Place(cell string) (float64, bool) {
	cell = strings.TrimRight(strings.TrimLeft(cell, "=T"), "=.")
	for _, ending := range []string{"st", "nd", "rd", "th"} {
		cell = strings.TrimSuffix(cell, ending)
	}
	x, ok := PlainNumber(cell)
	return x, ok && x > 0
}
