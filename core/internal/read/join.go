package read

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

// joinFrames finds the node of each row of each node table. A network file's
// own table goes first, so that other tables can match its nodes.
func (r *reader) joinFrames() error {
	if r.ID != "" && len(r.frames) > 0 && !slices.ContainsFunc(r.frames, func(f *frame) bool { return f.find(r.ID) != nil }) {
		return r.frames[0].t.missing("column " + fault.Quote(r.ID) + " for the id")
	}
	if !r.HasEdges && !r.NodesOnly {
		if err := r.findLinks(); err != nil {
			return err
		}
	}
	slices.SortStableFunc(r.frames, func(a, b *frame) int { return cmp.Compare(b.t.network, a.t.network) })
	// One table of strangers among others may be newcomers to rank. If no table
	// that the user added matches, the files do not belong together.
	var strangers error
	matched := false
	for _, f := range r.frames {
		err := r.join(f)
		strangers, matched = cmp.Or(strangers, err), matched || err == nil && f.t.network == ""
	}
	if matched {
		return nil
	}
	return strangers
}

// join always gives the rows their nodes. It returns an error if none of them
// was a node of the edges.
func (r *reader) join(f *frame) (err error) {
	f.node = make([]int32, len(f.lines))
	if f.byPosition {
		for row := range f.node {
			f.node[row] = r.b.Nodes.Add(r.order[row])
		}
		f.nodes, f.t.used = len(f.node), len(f.node)
		return nil
	}
	id := r.chooseID(f)
	id.use = useID
	ids := id.values.List
	if _, known := r.b.Nodes.Find(id.cell(len(f.lines) - 1)); !known {
		ids = f.withoutTotals(id)
	}
	nodes := slices.Repeat([]int32{-1}, len(ids))
	if own := f.t.network != "" || f.t.role != roleNodes; !own && len(r.b.Nodes.List) > 0 {
		known := len(r.b.Nodes.List)
		var matched int
		if nodes, matched = r.match(f.t, &r.b.Nodes, ids); matched == 0 {
			nodes, matched = r.matchAliases(f.t, ids)
		}
		if matched == 0 && r.HasEdges {
			err = f.t.fault("no-match", 0, "none of its ids is a node of the edges: column %s has %s, and the edges have %s",
				fault.Quote(id.name), fault.Some(ids), fault.Some(r.b.Nodes.List))
		}
		if r.HasEdges && matched < known {
			r.note("nodes-without-labels", f.t, 0, "it has no row for %s of the %d; they are kept, without its labels", fault.Count(known-matched, "node"), known)
		}
		if extra := filled(ids) - matched; r.HasEdges && extra > 0 {
			r.note("nodes-without-edges", f.t, 0, "%s in it had no edge; they are kept, and ranked by their labels", fault.Count(extra, "node"))
		}
	}
	for i, v := range nodes {
		if v < 0 && ids[i] != "" {
			nodes[i] = r.b.Nodes.Add(ids[i])
		}
	}
	f.nodes = filled(ids)
	for row, code := range id.codes {
		f.node[row] = nodes[code]
	}
	if f.t.role == roleNodes {
		f.account(id)
	}
	return err
}

// withoutTotals returns the ids, with a blank for that of a last row of totals.
func (f *frame) withoutTotals(id *column) []string {
	ids, last := id.values.List, len(f.lines)-1
	if code := id.codes[last]; f.t.network == "" && last > 1 && isTotal(ids[code]) && int(code) == last {
		return append(slices.Clone(ids[:code]), "")
	}
	return ids
}

// account enters the frame's rows in the ledger. In a table with several
// facts, a further row for the same node counts as merged.
func (f *frame) account(id *column) {
	for row, v := range f.node {
		switch {
		case v >= 0:
			f.t.used++
		case id.cell(row) == "":
			f.t.skip(skipNoID, int(f.lines[row]))
		default:
			f.t.skip(skipTotal, int(f.lines[row]))
		}
	}
	if len(f.columns) > 2 {
		f.t.merge(f.t.used - f.nodes)
	}
}

// namedID returns the id column that the user or the header names, or nil.
func (r *reader) namedID(f *frame) *column {
	called := func(names string) *column {
		return f.first(func(c *column) bool { return c.use == "" && among(squash(c.name), names) })
	}
	return cmp.Or(f.with(useID), f.find(r.ID), called(idNames), called(weakIDNames))
}

// chooseID returns the id column. The named one, or else the first, is only a
// presumption: a column that matches far more of the edges' nodes beats it.
func (r *reader) chooseID(f *frame) *column {
	if c := cmp.Or(f.with(useID), f.find(r.ID)); c != nil {
		return c
	}
	best := cmp.Or(r.namedID(f), f.columns[0])
	if len(r.b.Nodes.List) == 0 {
		if first := f.columns[0]; !among(squash(best.name), idNames) && len(f.columns) > 2 {
			return cmp.Or(f.first(func(c *column) bool { return (c == first || c == best) && f.isKey(c) }), f.first(f.isKey), best)
		}
		return best
	}
	matches := func(c *column) (count int) {
		for _, value := range c.values.List {
			if _, ok := r.b.Nodes.Find(value); ok {
				count++
			} else if _, ok := r.b.Nodes.Find(looseKey(value)); ok {
				count++
			}
		}
		return count
	}
	// Numbers that are no ids may match by chance, so a rival must do much better.
	bar := func(count int) int { return count + count/2 + 1 }
	if len(f.columns) == 2 && (!f.t.hasHeader || among(squash(best.name), idNames)) {
		return best
	}
	most := bar(matches(best))
	for _, c := range f.columns {
		if len(c.values.List) >= most && c.use == "" && (len(f.columns) == 2 || f.isKey(c)) {
			if count := matches(c); count >= most {
				best, most = c, bar(count)
			}
		}
	}
	return best
}

// isKey reports whether nearly every row has a value of its own in c.
func (f *frame) isKey(c *column) bool { return filled(c.values.List)*10 >= len(f.lines)*9 }

// looseKey evens out how programs spell one id: its case, and for a number its
// leading zeros and its ".0".
func looseKey(id string) string {
	whole, fraction, _ := strings.Cut(id, ".")
	if whole != "" && strings.Trim(whole, "0123456789") == "" && strings.Trim(fraction, "0") == "" {
		return cmp.Or(strings.TrimLeft(whole, "0"), "0")
	}
	return fold(id)
}

// looseIndex maps the loose key of each id to its index, or to -1 if several
// ids have it.
func looseIndex(ids []string) map[string]int32 {
	index := make(map[string]int32, len(ids))
	for i, id := range ids {
		key := looseKey(id)
		if _, taken := index[key]; taken {
			index[key] = -1
		} else {
			index[key] = int32(i)
		}
	}
	return index
}

// match returns the known node for each of some different ids, or -1. An id
// without an exact match takes a loose one, if each side has only one
// spelling of it.
func (r *reader) match(t *table, known *graph.Names, ids []string) (nodes []int32, matched int) {
	nodes = make([]int32, len(ids))
	for i, id := range ids {
		if v, ok := known.Find(id); ok {
			nodes[i] = v
			matched++
		} else {
			nodes[i] = -1
		}
	}
	if matched == filled(ids) || matched == len(known.List) {
		return nodes, matched
	}
	theirs, ours := looseIndex(known.List), looseIndex(ids)
	loose, example := 0, -1
	for i, id := range ids {
		if nodes[i] >= 0 || id == "" {
			continue
		}
		key := looseKey(id)
		if v, ok := theirs[key]; ok && v >= 0 && ours[key] >= 0 {
			nodes[i] = v
			if loose++; example < 0 || id < ids[example] {
				example = i
			}
		}
	}
	if loose > 0 {
		r.note("loose-match", t, 0, "%s matched only when spelling was ignored, such as %s for %s",
			fault.Count(loose, "id"), fault.Quote(ids[example]), fault.Quote(known.List[nodes[example]]))
	}
	return nodes, matched + loose
}

// matchAliases matches ids against the other names that a network file has
// for its nodes: their labels, or their numbers.
func (r *reader) matchAliases(t *table, ids []string) (nodes []int32, matched int) {
	for _, f := range r.frames {
		for _, c := range f.columns {
			if f.t.network == "" || !among(squash(c.name), displayNames+" "+numberColumn) || len(c.values.List) < len(f.lines) {
				continue
			}
			if nodes, matched = r.match(t, &c.values, ids); matched > 0 {
				for i, row := range nodes { // all values differ, so a value's number is its row
					if row >= 0 {
						nodes[i] = f.node[row]
					}
				}
				r.note("matched-by-alias", t, 0, "its ids were matched to column %s of %s", fault.Quote(c.name), fault.Quote(f.t.name))
				return nodes, matched
			}
		}
	}
	return slices.Repeat([]int32{-1}, len(ids)), 0
}
