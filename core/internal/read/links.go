package read

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
)

// listSeparators may stand between the items in a cell, in order of preference.
var listSeparators = []string{";", "|", ","}

// items splits a cell into its items. It also reads a list as Python or JSON
// writes it.
func items(cell, separator string) []string {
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

// likeliestSeparator returns the list separator that most of the values hold,
// and their number.
func likeliestSeparator(values []string) (separator string, holders int) {
	var counts [3]int
	for _, value := range values {
		if !strings.ContainsAny(value, ";|,") {
			continue
		}
		for i, s := range listSeparators {
			if strings.Contains(value, s) {
				counts[i]++
			}
		}
	}
	counts[2] = (counts[2] + 3) / 4 // commas also stand inside items
	best := slices.Index(counts[:], slices.Max(counts[:]))
	if separator = listSeparators[best]; counts[best] == 0 {
		return "", 0
	}
	return separator, int(share(values, func(v string) bool { return strings.Contains(v, separator) })*float64(len(values)) + 0.5)
}

// linkSeparator returns what separates the references in a column, or "" if
// they are single ids.
func linkSeparator(links, id *column) string {
	separator, _ := likeliestSeparator(links.values.List)
	separator = cmp.Or(separator, " ")
	if share(id.values.List, func(v string) bool { return strings.Contains(v, separator) }) > 0.01 {
		return ""
	}
	return separator
}

// findLinks looks, when there is no edge list, for a column of a node table
// that refers to the table's own ids.
func (r *reader) findLinks() error {
	for _, f := range r.frames {
		if f.with(useLinksTo) != nil || f.with(useLinksFrom) != nil {
			return nil
		}
	}
	for _, f := range r.frames {
		candidates := f.columns
		if r.Target != "" {
			if f.find(r.Target) == nil {
				continue
			}
			candidates = []*column{f.find(r.Target)}
		}
		ids := slices.DeleteFunc(slices.Clone(f.columns), func(c *column) bool { return !f.isKey(c) && c != r.namedID(f) })
		if id := cmp.Or(f.with(useID), f.find(r.ID), f.find(r.Source)); id != nil {
			ids = []*column{id}
		}
		var id, links *column
		most := 0
		for _, key := range ids[:min(len(ids), 8)] {
			index := looseIndex(key.values.List)
			for _, c := range candidates {
				if count := r.references(c, key, index); count > most {
					id, links, most = key, c, count
				}
			}
		}
		if links == nil && r.Target != "" {
			if id, links = r.chooseID(f), candidates[0]; len(ids) == 1 {
				id = ids[0]
			}
		}
		if links != nil && links != id {
			id.use, links.use = useID, useLinksTo
			direction := "from each row's node to those in column %s"
			if r.Target == "" && mentions(links.name, upwardWords) {
				links.use, direction = useLinksFrom, "to each row's node from those in column %s"
			}
			r.note("links", f.t, 0, "edges were read "+direction+", with ids from %s", fault.Quote(links.name), fault.Quote(id.name))
			return nil
		}
	}
	if r.Target != "" && len(r.frames) > 0 {
		return r.frames[0].t.missing("column " + fault.Quote(r.Target) + " for the target")
	}
	return nil
}

// references counts the items in c that are ids of other rows, or returns 0 if
// c does not look like a column of references.
func (r *reader) references(c, id *column, index map[string]int32) int {
	if c == id || c.use != "" {
		return 0
	}
	values := c.values.List
	_, lists := likeliestSeparator(values)
	if r.Target == "" && !mentions(c.name, linkWords+" "+upwardWords+" target to") && lists == 0 && share(values, isNumber) > 0.5 {
		return 0 // small numbers match numeric ids by chance
	}
	separator, total, known := linkSeparator(c, id), 0, 0
	for row := range c.codes {
		for _, item := range items(c.cell(row), separator) {
			if v, ok := index[looseKey(item)]; ok && v != id.codes[row] && item != "" {
				known++
			}
			total++
		}
		if total > 1000 && known == 0 {
			break
		}
	}
	if 2*known < total && r.Target == "" && !mentions(c.name, linkWords) {
		return 0
	}
	return known
}

// readLinks adds the edges that node tables list in their cells.
func (r *reader) readLinks() error {
	for _, f := range r.frames {
		for _, c := range f.columns {
			if c.use != useLinksTo && c.use != useLinksFrom {
				continue
			}
			r.HasEdges = true
			if err := r.readLinkColumn(f, c); err != nil {
				return err
			}
		}
	}
	return nil
}

// readLinkColumn skips a reference to an id that has no row, since in a table
// of facts that is mostly a broken one. A bare adjacency list keeps it.
func (r *reader) readLinkColumn(f *frame, c *column) error {
	separator := linkSeparator(c, cmp.Or(f.with(useID), f.columns[0]))
	keep := r.KeepUnknown || len(f.columns) == 2
	index := looseIndex(r.b.Nodes.List)
	var loose, unknown Skipped
	var examples []string
	for row, u := range f.node {
		line := int(f.lines[row])
		for _, item := range items(c.cell(row), separator) {
			if u < 0 || item == "" {
				continue
			}
			v, ok := r.b.Nodes.Find(item)
			if !ok {
				switch v, ok = index[looseKey(item)]; {
				case ok && v >= 0:
					loose.add(line)
				case isMissing(item):
					continue
				case keep:
					v = r.b.Nodes.Add(item)
				default:
					unknown.add(line)
					examples = append(examples[:min(len(examples), 5)], item)
					continue
				}
			}
			if c.use == useLinksTo {
				r.b.Edge(u, v, 1)
			} else {
				r.b.Edge(v, u, 1)
			}
		}
		if err := r.checkEdgeCount(f.t, line); err != nil {
			return err
		}
	}
	if loose.Count > 0 {
		r.note("loose-match", f.t, loose.Lines[0], "%s matched an id only when spelling was ignored (%s)", fault.Count(loose.Count, "reference"), loose.where())
	}
	if unknown.Count > 0 {
		r.note("unknown-references", f.t, unknown.Lines[0], "skipped %s to ids that have no row (%s), such as %s; you can keep them as nodes instead",
			fault.Count(unknown.Count, "reference"), unknown.where(), fault.Some(examples))
	}
	return nil
}
