package cell

import (
	"slices"
	"strings"
)

// ListSeparators may stand between the items in a cell, in order of preference.
var ListSeparators = []string{";", "|", ","}

// Items splits a cell into its items. It also reads a list as Python or JSON
// writes it.
func Items(cell, separator string) []string {
	if separator == "" {
		return []string{cell}
	}
	quotes := ""
	if len(cell) >= 2 && cell[0] == '[' && cell[len(cell)-1] == ']' {
		cell, quotes = cell[1:len(cell)-1], `"'`
	}
	list := strings.Split(cell, separator)
	for i, item := range list {
		list[i] = strings.Trim(strings.TrimSpace(item), quotes)
	}
	return slices.DeleteFunc(list, func(item string) bool { return item == "" })
}

// LikeliestSeparator returns the list separator that most of the values hold,
// and their number.
func LikeliestSeparator(values []string) (separator string, holders int) {
	const comma, commasPerVote = 2, 4 // commas also stand inside items, so they count for less
	var counts [3]int                 // in the order of ListSeparators
	for _, value := range values {
		if !strings.ContainsAny(value, ";|,") {
			continue
		}
		for i, s := range ListSeparators {
			if strings.Contains(value, s) {
				counts[i]++
			}
		}
	}
	votes := counts
	votes[comma] = (counts[comma] + commasPerVote - 1) / commasPerVote
	best := slices.Index(votes[:], slices.Max(votes[:]))
	if counts[best] == 0 {
		return "", 0
	}
	return ListSeparators[best], counts[best]
}
