package cell

import (
	"cmp"
	"strconv"
	"strings"
)

// LooseKey evens out how programs spell one id: its letter case, and for a
// number its padding, its trailing zeros and its exponent. So 007, 7.0 and 7
// have one key, and so have R's 1e+05 and 100000.
func LooseKey(id string) string {
	if key, ok := decimalKey(id); ok {
		return key
	}
	return Fold(id)
}

// decimalKey writes an unsigned number in its shortest decimal form. It works on
// the digits, so that no id is too long for it.
func decimalKey(id string) (string, bool) {
	const mostShift = 40 // no id is longer
	if id == "" || !IsDigit(id[0]) {
		return "", false
	}
	mantissa, shift := id, 0
	if at := strings.IndexAny(id, "eE"); at >= 0 {
		exponent := id[at+1:]
		// Programs write the sign; without one, 1e5 is more likely a code.
		signed := strings.HasPrefix(exponent, "+") || strings.HasPrefix(exponent, "-")
		var err error
		shift, err = strconv.Atoi(exponent)
		if err != nil || !signed || max(shift, -shift) > mostShift {
			return "", false
		}
		mantissa = id[:at]
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits := whole + fraction
	if whole == "" || strings.Trim(digits, "0123456789") != "" {
		return "", false
	}
	point := len(whole) + shift
	if point < 0 {
		digits, point = strings.Repeat("0", -point)+digits, 0
	}
	digits += strings.Repeat("0", max(0, point-len(digits)))
	whole = cmp.Or(strings.TrimLeft(digits[:point], "0"), "0")
	if fraction = strings.TrimRight(digits[point:], "0"); fraction != "" {
		return whole + "." + fraction, true
	}
	return whole, true
}

// WithoutPointZero returns a whole number that went through floating point as
// it was before, and any other cell as it is.
func WithoutPointZero(cell string) string {
	if whole, ok := strings.CutSuffix(cell, ".0"); ok && IsWhole(whole) {
		return whole
	}
	return cell
}

// LooseIndex maps the loose key of each id to its index, or to -1 if several
// ids have it.
func LooseIndex(ids []string) map[string]int32 {
	index := make(map[string]int32, len(ids))
	for i, id := range ids {
		key := LooseKey(id)
		if _, taken := index[key]; taken {
			index[key] = -1
		} else {
			index[key] = int32(i)
		}
	}
	return index
}
