package read

import (
	"cmp"
	"iter"
	"math"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
)

// isMissing reports whether a cell of a numeric column holds no value.
func isMissing(cell string) bool {
	switch cell {
	case "", ".", "-", "?", "–", "—", "NA", "na", "N/A", "n/a", "#N/A", "NULL", "null", "None":
		return true
	}
	return false
}

// wholeNumber is the quick way to read a cell of up to 15 digits.
func wholeNumber(cell string) (float64, bool) {
	n := int64(0)
	for i := range len(cell) {
		digit := cell[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = n*10 + int64(digit)
	}
	return float64(n), cell != "" && len(cell) <= 15
}

// isPlainNumber reports whether a cell is a number as a program writes it.
func isPlainNumber(cell string) bool {
	_, ok := plainNumber(cell)
	return ok
}

func plainNumber(cell string) (float64, bool) {
	if x, ok := wholeNumber(cell); ok {
		return x, true
	}
	for i := range len(cell) {
		if b := cell[i]; b-'0' > 9 && b != '.' && b != '-' && b != '+' && b|0x20 != 'e' {
			return 0, false
		}
	}
	if cell == "" {
		return 0, false
	}
	x, err := strconv.ParseFloat(cell, 64)
	return x, err == nil && !math.IsInf(x, 0)
}

// isNumber reports whether a cell is a number with either decimal mark.
func isNumber(cell string) bool {
	_, dot := parseNumber(cell, '.')
	if dot {
		return true
	}
	_, comma := parseNumber(cell, ',')
	return comma
}

// isValue reports whether a cell is a number or a date.
func isValue(cell string) bool { return isNumber(cell) || isDate(cell) }

var groupMarks = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "’", " ", "−", "-")

// parseNumber reads a number as a person writes it, given the decimal mark.
// Digits may be grouped, and a currency or percent sign is dropped.
func parseNumber(cell string, decimal byte) (float64, bool) {
	if x, ok := plainNumber(cell); ok && (decimal == '.' || !strings.Contains(cell, ".")) {
		return x, true
	}
	if len(cell) > 64 || !hasDigit(cell) {
		return 0, false
	}
	const signs = "$€£¥% "
	cell = strings.Trim(groupMarks.Replace(cell), signs)
	sign := ""
	if rest, ok := strings.CutPrefix(cell, "-"); ok {
		sign, cell = "-", strings.TrimLeft(rest, signs)
	} else if len(cell) > 2 && cell[0] == '(' && cell[len(cell)-1] == ')' {
		sign, cell = "-", strings.Trim(cell[1:len(cell)-1], signs)
	}
	whole, fraction, hasFraction := strings.Cut(cell, string(decimal))
	groups := strings.Split(strings.ReplaceAll(whole, string('.'+','-decimal), " "), " ")
	for i, group := range groups {
		last := i == len(groups)-1
		if len(groups) > 1 && (i == 0 && (group == "" || len(group) > 3 || group[0] == '0') ||
			i > 0 && len(group) != 3 && (last || len(group) != 2)) { // two digits, as in India
			return 0, false
		}
	}
	if hasFraction {
		fraction = "." + fraction
	}
	return plainNumber(sign + strings.Join(groups, "") + fraction)
}

// decimalMark decides between a decimal point and a decimal comma for a
// column. Cells that only one of them can read settle it. Otherwise the option
// does, or what a model remembers, or the custom for the table's delimiter.
func (r *reader) decimalMark(t *table, column string, cells iter.Seq[string], remembered string) byte {
	if t.network != "" {
		return '.'
	}
	var dots, commas int
	var unclear string
	for cell := range cells {
		if !strings.ContainsAny(cell, ".,") {
			continue
		}
		_, dot := parseNumber(cell, '.')
		_, comma := parseNumber(cell, ',')
		switch {
		case dot && comma:
			unclear = max(unclear, cell)
		case dot:
			dots++
		case comma:
			commas++
		}
	}
	switch chosen := cmp.Or(r.Decimal, remembered); {
	case commas > dots:
		return ','
	case dots > 0 || unclear == "" || t.format == "xlsx" && !strings.Contains(unclear, ","):
		return '.'
	case chosen != "":
		return chosen[0]
	}
	mark, hasComma := byte('.'), strings.Contains(unclear, ",")
	if t.body.delimiter == ';' && hasComma {
		mark = ','
	}
	if hasComma || t.body.delimiter == ';' {
		x, _ := parseNumber(unclear, mark)
		r.note("decimal-assumed", t, 0, "in column %s, %s was read as %s; if that is wrong, choose %q as the decimal mark",
			fault.Quote(column), fault.Quote(unclear), strconv.FormatFloat(x, 'f', -1, 64), string('.'+','-mark))
	}
	return mark
}
