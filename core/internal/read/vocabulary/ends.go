package vocabulary

import (
	"slices"
	"strings"
)

// endNames pairs the usual names of a source column with those of a target.
// The first pair names an outcome.
var endNames = [][2]string{
	{"winner winning", "loser losing"},
	{"source src", "target tgt trg dst dest destination"},
	{"from", "to"},
	{"sender", "receiver recipient"},
	{"ego", "alter"},
	{"origin", "destination dest"},
	{"citing", "cited"},
	{"follower", "followee followed"},
	{"parent", "child"},
	{"consumer", "resource"},
	{"predator", "prey"},
	{"node1", "node2"},
	{"id1", "id2"},
	{"u", "v"},
	{"i", "j"},
}

// endSuffixes may follow those names. Earlier ones are preferred.
var endSuffixes = []string{"", "id", "node", "nodeid", "s", "ids", "name", "team", "player"}

// Ends is a source and a target column that have usual names. One may be -1.
type Ends struct {
	Source, Target int
	Outcome        bool // whether they are called winner and loser
}

// Both reports whether neither column is -1.
func (e Ends) Both() bool { return e.Source >= 0 && e.Target >= 0 }

// FindEnds returns every usual pair of names in a header, the likeliest first.
// If there is none, it returns the likeliest single name, or nothing.
func FindEnds(header []string) (found []Ends) {
	columns := make(map[string]int, len(header))
	for i, name := range slices.Backward(header) {
		columns[Squash(name)] = i
	}
	var single []Ends
	for i, pair := range endNames {
		e := Ends{Source: findEnd(columns, pair[0]), Target: findEnd(columns, pair[1]), Outcome: i == 0}
		last := max(e.Source, e.Target)
		if last < 0 || isOneOfMany(header[last], header) {
			continue
		}
		isLetter := len(pair[0]) == 1 // which says nothing without its partner
		if e.Both() {
			found = append(found, e)
		} else if !isLetter && (single == nil || single[0].Outcome) {
			single = []Ends{e}
		}
	}
	if found == nil {
		return single
	}
	return found
}

// findEnd returns the column whose squashed name is one of some stems with a
// suffix, or -1.
func findEnd(columns map[string]int, stems string) int {
	for _, suffix := range endSuffixes {
		for stem := range strings.FieldsSeq(stems) {
			if i, ok := columns[stem+suffix]; ok && takesSuffix(stem, suffix) {
				return i
			}
		}
	}
	return -1
}

// takesSuffix keeps a single letter from making another word, such as "is" or "uid".
func takesSuffix(stem, suffix string) bool {
	if len(stem) > 1 || suffix == "" {
		return true
	}
	return suffix == "id" && stem != "u"
}

// isOneOfMany reports whether a name such as id2 or J only continues a run of
// others, as the names of nodes do.
func isOneOfMany(name string, header []string) bool {
	isCapital := func(name string) bool { return len(name) == 1 && name[0] >= 'A' && name[0] <= 'Z' }
	stem := strings.TrimRight(name, "0123456789")
	like, enough := 0, 3
	if isCapital(name) {
		enough = 5 // a header may be I, J, W and T
	}
	for _, other := range header {
		bothCapitals := isCapital(name) && isCapital(other)
		sameSeries := stem != name && stem != other && stem == strings.TrimRight(other, "0123456789")
		if bothCapitals || sameSeries {
			like++
		}
	}
	return like >= enough
}

// searchedNames bounds the work on a wide row, such as the first of a matrix.
const searchedNames = 100

// NamesEnds reports whether some cells name both ends of an edge.
func NamesEnds(cells []string) bool {
	found := FindEnds(cells[:min(len(cells), searchedNames)])
	return len(found) > 0 && found[0].Both()
}

// NamesRoles reports whether some cells name both ends of an edge, or an id.
func NamesRoles(cells []string) bool {
	isID := func(name string) bool { return Is(name, IDs) }
	return NamesEnds(cells) || slices.ContainsFunc(cells[:min(len(cells), searchedNames)], isID)
}

// IsUsual reports whether a cell is a common name for a column.
func IsUsual(cell string) bool {
	const usual = IDs + " " + Labels + " " + DisplayNames + " " + Weights + " " + Tiers + " " + Codes + " " + Quantities
	name := Squash(cell)
	isEnd := len(FindEnds([]string{cell})) > 0
	return isEnd || (len(name) > 1 && Among(name, usual))
}

// IsFamiliar is like IsUsual, but also accepts rarer words for columns.
func IsFamiliar(cell string) bool {
	const rarer = Roles + " " + Members + " " + Times + " " + Results + " " + Links + " " + Upwards + " " + Rankings
	return IsUsual(cell) || slices.ContainsFunc(Words(cell), func(w string) bool { return len(w) > 2 && Among(w, rarer) })
}

// IsTotal reports whether a cell heads a row or a column of totals.
func IsTotal(cell string) bool {
	const longest = len("Grand total:") // which spares squashing most cells
	return len(cell) <= longest && Is(cell, Totals)
}
