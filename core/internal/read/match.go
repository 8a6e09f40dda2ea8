package read

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/feature"
	"tiertree/core/internal/read/format"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// matchIDs returns the known node for each of some different ids, or -1. An id
// without an exact match takes a loose one, if each side has only one
// spelling of it.
func matchIDs(t *table.Table, known *graph.Names, ids []string, notes *fault.Notes) (nodes []int32, matched int) {
	nodes = make([]int32, len(ids))
	for i, id := range ids {
		if v, ok := known.Find(id); ok {
			nodes[i] = v
			matched++
		} else {
			nodes[i] = -1
		}
	}
	if matched == cell.Filled(ids) || matched == len(known.List) {
		return nodes, matched
	}
	theirs, ours := cell.LooseIndex(known.List), cell.LooseIndex(ids)
	loose, example := 0, -1
	for i, id := range ids {
		if nodes[i] >= 0 || id == "" {
			continue
		}
		key := cell.LooseKey(id)
		if v, ok := theirs[key]; ok && v >= 0 && ours[key] >= 0 {
			nodes[i] = v
			loose++
			if example < 0 || id < ids[example] {
				example = i
			}
		}
	}
	if loose > 0 {
		notes.Add("loose-match", t.Name, 0, "%s matched only when spelling was ignored, such as %s for %s",
			fault.Count(loose, "id"), fault.Quote(ids[example]), fault.Quote(known.List[nodes[example]]))
	}
	return nodes, matched + loose
}

// matchWithoutPrefix is matchIDs for ids that differ by a prefix which all those on one
// side have, such as "id7" and "7". Most of the shorter list must match.
func matchWithoutPrefix(t *table.Table, known *graph.Names, ids []string, notes *fault.Notes) (nodes []int32, matched int) {
	for _, prefixes := range [][2]string{{commonPrefix(ids), ""}, {"", commonPrefix(known.List)}} {
		if prefixes[0] == prefixes[1] {
			continue
		}
		var bare graph.Names
		bare.AddAll(nil, withoutPrefix(known.List, prefixes[1]))
		nodes, matched = matchIDs(t, &bare, withoutPrefix(ids, prefixes[0]), &fault.Notes{})
		if 2*matched > min(cell.Filled(ids), len(known.List)) {
			notes.Add("prefix-ignored", t.Name, 0, "%s matched only when the prefix %s was ignored",
				fault.Count(matched, "id"), fault.Quote(prefixes[0]+prefixes[1]))
			return nodes, matched
		}
	}
	return slices.Repeat([]int32{-1}, len(ids)), 0
}

// commonPrefix returns what all of some ids start with, short of the middle of a number or a word.
func commonPrefix(ids []string) string {
	ids = slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return id == "" })
	if len(ids) < 2 {
		return ""
	}
	first, last := slices.Min(ids), slices.Max(ids) // what these two share, all do
	prefix := ""
	for i, c := range first {
		if !strings.HasPrefix(last, first[:i]) {
			break
		}
		before, _ := utf8.DecodeLastRuneInString(first[:i])
		withinWord := unicode.IsLetter(before) && unicode.IsLetter(c)
		if i > 0 && !unicode.IsDigit(before) && !withinWord {
			prefix = first[:i]
		}
	}
	return prefix
}

func withoutPrefix(ids []string, prefix string) []string {
	bare := make([]string, len(ids))
	for i, id := range ids {
		bare[i] = strings.TrimPrefix(id, prefix)
	}
	return bare
}

// matchAliases matches ids against the other names that a network file has
// for its nodes: their labels, their numbers or their DOIs.
func (l *loading) matchAliases(f *facts, ids []string) (nodes []int32, matched int) {
	nodes = slices.Repeat([]int32{-1}, len(ids))
	for _, network := range l.facts {
		for _, c := range network.Columns {
			if network.Network == "" || !holdsAliases(c) {
				continue
			}
			codes, matched := matchIDs(f.Table.Table, &c.Values, ids, l.notes)
			if matched == 0 {
				continue
			}
			nodeOf := slices.Repeat([]int32{-1}, len(c.Values.List))
			for row, code := range c.Codes {
				nodeOf[code] = network.Nodes[row]
			}
			for i, code := range codes {
				if code >= 0 && ids[i] != "" {
					nodes[i] = nodeOf[code]
				}
			}
			l.notes.Add("matched-by-alias", f.Name, 0, "its ids were matched to column %s of %s",
				fault.Quote(c.Name), fault.Quote(network.Name))
			return nodes, matched
		}
	}
	return nodes, 0
}

// holdsAliases reports whether a column has other names for nodes, and none for two.
func holdsAliases(c *feature.Column) bool {
	if !vocabulary.Is(c.Name, vocabulary.DisplayNames+" doi "+format.NumberColumn) {
		return false
	}
	filledRows := 0
	for _, code := range c.Codes {
		if c.Values.List[code] != "" {
			filledRows++
		}
	}
	return cell.Filled(c.Values.List) >= filledRows
}
