package read

import (
	"slices"
	"strings"
	"unicode"
)

// This file holds what the names of columns usually mean.

// endNames pairs the usual names of a source column with those of a target.
var endNames = [][2]string{
	{"source src", "target tgt trg dst dest destination"},
	{"from", "to"},
	{"winner", "loser"},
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
var endSuffixes = []string{"", "id", "node", "nodeid", "s", "ids", "name"}

// The other kinds of name, as lists of words.
const (
	idNames      = "id ids node nodeid nodes vertex vertexid key uid identifier"
	weakIDNames  = "name nodename doi u i index"
	labelNames   = "label labels tag tags"
	displayNames = "label name nodename displayname fullname"
	weightNames  = "weight weights w wt count counts value n freq frequency strength amount times wins volume flow"
	tierNames    = "tier rank ranking"

	timeWords     = "year date time timestamp day month week season round period"
	keyWords      = "id ids key uuid guid doi url uri link href email isbn phone"
	codeWords     = "class category cat type kind group cluster community dept department code label team region zip postcode party faction partition"
	quantityWords = "age year years count size score amount number num total height weight length income salary price tenure citations degree rank duration experience"
	proseWords    = "title description abstract text summary bio comment comments notes"
	linkWords     = "references refs cites links depends dependencies deps imports requires friends follows targets children reports edges neighbors neighbours"
	upwardWords   = "parent parents manager boss supervisor advisor reportsto citedby"
)

func among(word, list string) bool {
	for w := range strings.FieldsSeq(list) {
		if w == word {
			return true
		}
	}
	return false
}

// squash reduces a name to its letters and digits, in lower case.
func squash(name string) string { return strings.Join(nameWords(name), "") }

// nameWords splits a name such as "CitationCount_total" into lower-case words.
func nameWords(name string) []string {
	var spaced strings.Builder
	last := ' '
	for _, c := range name {
		if !unicode.IsLetter(c) && !unicode.IsDigit(c) {
			c = ' '
		} else if unicode.IsUpper(c) && unicode.IsLower(last) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(c))
		last = c
	}
	return strings.Fields(spaced.String())
}

// mentions reports whether a name, or a word in it, is in a list.
func mentions(name, list string) bool {
	return among(squash(name), list) || slices.ContainsFunc(nameWords(name), func(w string) bool { return among(w, list) })
}

// ends is the source and target columns of a header.
type ends struct {
	source, target int
	stems          [2]string // their names, less any suffix
}

// findEnds looks for a usual pair of names. Where it finds only one name, the
// other column is -1.
func findEnds(header []string) ends {
	at := map[string]int{}
	for i, name := range slices.Backward(header) {
		at[squash(name)] = i
	}
	find := func(stems string) (int, string) {
		for _, suffix := range endSuffixes {
			for stem := range strings.FieldsSeq(stems) {
				if i, ok := at[stem+suffix]; ok && (len(stem) > 1 || suffix == "" || suffix == "id" && stem != "u") {
					return i, stem
				}
			}
		}
		return -1, ""
	}
	best := ends{source: -1, target: -1}
	for _, pair := range endNames {
		var e ends
		e.source, e.stems[0] = find(pair[0])
		e.target, e.stems[1] = find(pair[1])
		if e.both() {
			return e
		}
		if best.source < 0 && best.target < 0 && len(pair[0]) > 1 {
			best = e
		}
	}
	return best
}

func (e ends) both() bool { return e.source >= 0 && e.target >= 0 }

// namesRoles reports whether cells name the ends of an edge, or an id.
func namesRoles(cells []string) bool {
	cells = cells[:min(len(cells), 100)]
	return findEnds(cells).both() || slices.ContainsFunc(cells, func(c string) bool { return among(squash(c), idNames) })
}

// isUsualName reports whether a cell is a common name for a column.
func isUsualName(cell string) bool {
	e := findEnds([]string{cell})
	name := squash(cell)
	return e.source >= 0 || e.target >= 0 || len(name) > 1 && (among(name, idNames) || among(name, labelNames) || among(name, displayNames) ||
		among(name, weightNames) || among(name, tierNames) || among(name, codeWords) || among(name, quantityWords))
}
