package dataset

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
)

// groupByTable makes a group of each source. The facts about a group may be in a table
// that is named for it, or in the rows of one whose column names it.
func (s *selector) groupByTable() error {
	d, v := s.data, s.newDivision("group", nil)
	if s.groups = v; d.Len() == 0 {
		return fault.New("no-edges", "there are no tables of edges to take as groups")
	}
	s.named = append(s.named, ByTable)
	var names []string
	for _, source := range d.Sources {
		names = append(names, source.Name)
	}
	labels := shortNames(names)
	for i, label := range labels {
		v.ofSourceRow[i] = constant(v.add(label, label, noSpan))
	}
	groupNamed := v.finderByWords()
	ofTable, different := make([]int32, len(d.Tables)), map[int32]bool{}
	for i, t := range d.Tables {
		if ofTable[i] = groupNamed(t.Name); t.Beside == nil && ofTable[i] >= 0 {
			different[ofTable[i]] = true
		}
	}
	for i, t := range d.Tables {
		if t.Beside != nil {
			continue
		}
		if len(different) > 1 && ofTable[i] >= 0 { // a lone table's name may be like a group's by chance
			v.ofTableRow[i] = constant(ofTable[i])
		} else if v.keyColumns[i] = s.columnNamingGroups(i, groupNamed); v.keyColumns[i] != nil {
			s.named = append(s.named, v.keyColumns[i].Name)
			s.notes.Add("group-column", t.Name, 0, "column %s was taken to say which table of edges each row belongs with",
				fault.Quote(v.keyColumns[i].Name))
		}
	}
	if len(different) > 1 {
		s.notes.Add("group-tables", "", 0, "each node table that is named like a table of edges gives its facts to that group alone")
	}
	return s.classifyTables(v, func(c *Column) (classifier, error) {
		other := v.add("", "", noSpan) // which has no records
		return classifierOf(c, func(code int) int32 {
			if group := groupNamed(c.Values[code]); group >= 0 || isBlank(c.Values[code]) {
				return group
			}
			return other
		}), nil
	})
}

func constant(class int32) classifier { return func(int32) int32 { return class } }

// columnNamingGroups returns the column of a node table that has a value for every group,
// or nil. Unless it spells out their names, it must be needed to tell an id's rows apart.
// Of several, it is the one with the fewest other values.
func (s *selector) columnNamingGroups(table int, groupNamed func(string) int32) (best *Fact) {
	groups := s.groups.classes
	for _, f := range s.data.Tables[table].Columns {
		named, spelt := map[int32]bool{}, map[int32]bool{}
		for _, text := range f.Values {
			if group := groupNamed(text); group >= 0 {
				named[group] = true
				if cell.Fold(text) == cell.Fold(groups[group].label) {
					spelt[group] = true
				}
			}
		}
		if len(named) < len(groups) || best != nil && len(f.Values) >= len(best.Values) {
			continue
		}
		alone := &field{ofTable: make([]*Fact, len(s.data.Tables))}
		if alone.ofTable[table] = f; len(spelt) == len(groups) || s.tellsRowsApart(alone) {
			best = f
		}
	}
	return best
}

var (
	wordPattern = regexp.MustCompile(`\pL+|\d+`)
	// A table's name is a path, and then the names of what it lies within.
	piecePattern = regexp.MustCompile(`[/\\]| › `)
	endPattern   = regexp.MustCompile(`(?i)\.[a-z][a-z0-9]{1,6}(\.gz)?$`)
)

func wordsOf(text string) (words []string) {
	for _, word := range wordPattern.FindAllString(text, -1) {
		words = append(words, cell.LooseKey(word))
	}
	return words
}

// finderByWords returns a function that finds the class which a text names, or -1. The text
// must have all the words that set the class's label apart, as "41" has for "pen41_fights"
// beside "pen42_fights". Of several classes, it names the one with the most such words.
func (v *division) finderByWords() func(text string) int32 {
	own, holders := make([][]string, len(v.classes)), map[string]int{}
	for i, c := range v.classes {
		own[i] = slices.Compact(slices.Sorted(slices.Values(wordsOf(c.label))))
		for _, word := range own[i] {
			holders[word]++
		}
	}
	byRarest := map[string][]int32{}
	for i := range own {
		if own[i] = slices.DeleteFunc(own[i], func(word string) bool { return holders[word] == len(own) }); len(own[i]) > 0 {
			rarest := slices.MinFunc(own[i], func(a, b string) int { return holders[a] - holders[b] })
			byRarest[rarest] = append(byRarest[rarest], int32(i))
		}
	}
	return func(text string) int32 {
		words, best, most := wordsOf(text), int32(-1), 0
		isLacking := func(word string) bool { return !slices.Contains(words, word) }
		for _, word := range words {
			for _, i := range byRarest[word] {
				switch {
				case i == best, slices.ContainsFunc(own[i], isLacking):
				case len(own[i]) > most:
					best, most = i, len(own[i])
				case len(own[i]) == most:
					best = -1
				}
			}
		}
		return best
	}
}

// shortNames returns tables' names without their files' extensions, and without the
// folders, files and sheets that all share. If that leaves two alike, they stay whole.
func shortNames(names []string) []string {
	pieces := make([][]string, len(names))
	for i, name := range names {
		pieces[i] = piecePattern.Split(strings.TrimSuffix(name, " › edges"), -1)
		for k, piece := range pieces[i] {
			if stem := endPattern.ReplaceAllString(piece, ""); stem != "" {
				pieces[i][k] = stem
			}
		}
	}
	for _, fromEnd := range []bool{false, true} {
		outer := func(p []string) int {
			if fromEnd {
				return len(p) - 1
			}
			return 0
		}
		isOwn := func(p []string) bool { return len(p) < 2 || p[outer(p)] != pieces[0][outer(pieces[0])] }
		for !slices.ContainsFunc(pieces, isOwn) {
			for i, p := range pieces {
				pieces[i] = slices.Delete(p, outer(p), outer(p)+1)
			}
		}
	}
	short := make([]string, len(names))
	for i := range short {
		short[i] = path.Join(pieces[i]...)
	}
	if len(cell.Distinct(short)) < len(cell.Distinct(names)) {
		return names
	}
	return short
}
