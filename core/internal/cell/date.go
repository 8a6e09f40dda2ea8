package cell

import (
	"cmp"
	"strconv"
	"strings"
	"time"
)

const secondsPerDay = 24 * 60 * 60

// IsDate reports whether a cell is a date, with day and month in either order.
func IsDate(cell string) bool {
	_, dayFirst := ParseDate(cell, "dmy")
	if dayFirst {
		return true
	}
	_, monthFirst := ParseDate(cell, "mdy")
	return monthFirst
}

// ParseDate returns a date, with any time of day, as days since 1970. The
// order, "dmy" or "mdy", matters only if the month is a number and the year
// comes last.
func ParseDate(cell, order string) (float64, bool) {
	const shortest, longest = len("1/2/03"), 40 // the longest leaves room for a month's name and a time with its zone
	if len(cell) < shortest || len(cell) > longest {
		return 0, false
	}
	cell, seconds, ok := cutClock(cell)
	if !ok {
		return 0, false
	}
	year, month, day, ok := splitDate(cell, order)
	if !ok {
		return 0, false
	}
	y, yearErr := strconv.Atoi(year)
	d, dayErr := strconv.Atoi(strings.TrimRight(day, "stndrh")) // as in 1st, 2nd, 3rd and 4th
	m, monthErr := strconv.Atoi(month)
	namedMonth := monthErr != nil
	if namedMonth {
		m = monthNumber(month)
	}
	// A short year needs slashes, a named month or padding, or 1.2.10 would be a date.
	mayBeShort := strings.Contains(cell, "/") || namedMonth || len(cell) == len("01.02.10")
	if len(year) == 2 && mayBeShort {
		y = fullYear(y)
	} else if len(year) != 4 {
		return 0, false
	}
	date := time.Date(y, time.Month(m), d, 0, 0, 0, 0, time.UTC)
	if yearErr != nil || dayErr != nil || int(date.Month()) != m || date.Day() != d {
		return 0, false
	}
	return float64(date.Unix()+seconds) / secondsPerDay, true
}

// splitDate tells the three parts of a date apart, without checking them.
func splitDate(date, order string) (year, month, day string, ok bool) {
	parts := strings.FieldsFunc(date, func(c rune) bool { return strings.ContainsRune("-/., ", c) })
	if len(parts) == 2 && len(parts[0]) == 4 && len(parts[1]) == 2 && date[4] == '-' {
		return parts[0], parts[1], "1", monthNumber(parts[0]) == 0 // a month, such as 2024-03
	}
	if len(parts) != 3 {
		return "", "", "", false
	}
	switch {
	case len(parts[0]) == 4 && monthNumber(parts[0]) == 0:
		return parts[0], parts[1], parts[2], true
	case monthNumber(parts[0]) > 0, order == "mdy" && monthNumber(parts[1]) == 0:
		return parts[2], parts[0], parts[1], true
	}
	return parts[2], parts[1], parts[0], true
}

// fullYear puts a year of two digits between 1950 and 2049.
func fullYear(short int) int {
	if short < 50 {
		return 2000 + short
	}
	return 1900 + short
}

var clockLayouts = []string{"15:04:05Z07:00", "15:04:05", "15:04", "3:04:05 PM", "3:04 PM", "15:04:05Z0700", "15:04:05 UTC"}

// cutClock splits off a time of day, as seconds since midnight in UTC.
func cutClock(cell string) (date string, seconds int64, ok bool) {
	colon := strings.IndexByte(cell, ':')
	if colon < 0 {
		return cell, 0, true
	}
	start := strings.LastIndexAny(cell[:colon], " T")
	for _, layout := range clockLayouts {
		if clock, err := time.Parse(layout, strings.ToUpper(cell[start+1:])); err == nil && start > 0 {
			return cell[:start], clock.Unix() - time.Date(0, 1, 1, 0, 0, 0, 0, time.UTC).Unix(), true
		}
	}
	return "", 0, false
}

// monthNumber returns the number of a month's English name, or 0.
func monthNumber(name string) int {
	for m := time.January; m <= time.December && len(name) >= 3; m++ {
		if full := m.String(); len(name) <= len(full) && strings.EqualFold(name, full[:len(name)]) {
			return int(m)
		}
	}
	return 0
}

// DateOrder returns the order, "dmy" or "mdy", that a column's cells settle, or
// else one of the cells that leave it open. Both are "" if it makes no difference.
func DateOrder(cells []string) (order, unclear string) {
	var dayFirst, monthFirst int
	for _, cell := range cells {
		asDMY, dmy := ParseDate(cell, "dmy")
		asMDY, mdy := ParseDate(cell, "mdy")
		switch {
		case dmy && mdy && asDMY != asMDY:
			unclear = min(cmp.Or(unclear, cell), cell) // the same in any order of the cells
		case dmy && !mdy:
			dayFirst++
		case mdy && !dmy:
			monthFirst++
		}
	}
	switch {
	case dayFirst > monthFirst:
		return "dmy", ""
	case monthFirst > 0:
		return "mdy", ""
	}
	return "", unclear
}
