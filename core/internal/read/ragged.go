package read

import (
	"slices"
	"strings"
)

// targetJoint stands between the targets of an adjacency list's row, once they
// are in one cell.
const targetJoint = "\x00"

// straighten recognises the two kinds of edge list whose rows have no fixed
// length, and makes the table's rows read as source, target and weight.
func (r *reader) straighten(t *table) {
	if t.hasHeader || t.format != "text" || len(t.columns) < 3 {
		return
	}
	third, known := t.values(2), distinct(slices.Concat(t.values(0), t.values(1)))
	lengths := map[int]bool{}
	for _, row := range t.sample {
		lengths[filled(row)] = true
	}
	switch {
	case share(third, func(cell string) bool { return cell[0] == '{' }) == 1:
		t.reshape = weightFromDictionary
	case len(lengths) > 2 && len(t.columns) > 3 && share(third, func(cell string) bool { return known[cell] }) >= 0.5,
		len(lengths) > 1 && share(third, isWeightLike) == 0 && share(third, func(cell string) bool { return known[cell] }) == 1:
		t.reshape, t.separator = joinTargets, targetJoint
		r.note("adjacency-list", t, 0, "each row was read as a node and then all its targets")
	default:
		return
	}
	for i := 2; i < len(t.uses); i++ {
		t.uses[i] = useIgnore
	}
	if t.separator == "" {
		t.uses[2] = useWeight
	}
}

// joinTargets reshapes a row such as "a b c d".
func joinTargets(cells []string) []string {
	return append(cells[:1], strings.Trim(strings.Join(cells[1:], targetJoint), targetJoint))
}

// weightFromDictionary reshapes a row of NetworkX, such as "a b {'weight': 2}".
func weightFromDictionary(cells []string) []string {
	if len(cells) < 3 {
		return cells
	}
	_, rest, found := strings.Cut(strings.Join(cells[2:], " "), "'weight':")
	if fields := strings.FieldsFunc(rest, func(c rune) bool { return strings.ContainsRune(" ,}", c) }); found && len(fields) > 0 {
		return append(cells[:2], fields[0])
	}
	return append(cells[:2], "1")
}
