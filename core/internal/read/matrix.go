package read

import (
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
)

// matrixAt decides whether the rows from at on are an adjacency matrix, and
// whether the first of them names the columns. It sets t.rowNames. With
// insist, it finds the likeliest form of one.
func (l lead) matrixAt(t *table, at int, insist bool) (is, header bool) {
	top, rows := l.rows[at].cells, l.rows[at+1:]
	if len(rows) == 0 || l.first > 1 || !insist && namesRoles(top) && findEnds(top).both() && !slices.ContainsFunc(top, isShort) {
		return insist, false
	}
	width := len(top)
	for _, row := range rows {
		width = max(width, len(row.cells))
	}
	// entries reports whether the cells from a column on can be entries, and
	// whether the diagonal is empty.
	entries := func(rows []leadRow, from int) (ok, hollow bool) {
		hollow = true
		for i, row := range rows {
			for j, cell := range row.cells[min(from, len(row.cells)):] {
				if cell == "0" || isMissing(cell) || i == j && strings.EqualFold(cell, "x") {
					continue
				}
				if !isWeightLike(cell) {
					return false, false
				}
				if x, _ := plainNumber(cell); i == j && x != 0 {
					hollow = false
				}
			}
		}
		return true, hollow
	}
	count := len(rows)
	if named, _ := entries(rows[:1], 1); !named && !insist {
		return false, false
	}
	for c := l.end.fork(); count <= width+1 && c.next(); {
		if filled(c.cells) > 0 {
			count++
		}
	}

	var rowNames []string
	for _, row := range rows {
		rowNames = append(rowNames, row.cells[0])
	}
	names := top[min(len(top), max(0, len(top)-(width-1))):]
	if ok, _ := entries(rows, 1); (ok || insist) && count > 1 && count <= width && len(names) > 1 && len(distinct(names)) == len(names) && len(distinct(rowNames)) == len(rowNames) {
		corner := len(top) < width || !isNumber(top[0])
		if known := distinct(names); corner && (share(rowNames, func(n string) bool { return known[n] }) >= 0.8 || count == len(names) && mangled(names, rowNames)) {
			t.rowNames = true
			return true, true
		}
	}
	all, hollow := entries(l.rows[at:], 0)
	if all && count+1 == width && (width > 3 || hollow || insist) {
		return true, false
	}
	if ok, hollow := entries(rows, 0); ok && count == width && len(distinct(top)) == width && filled(top) == width {
		if insist || !all && !namesRoles(top) && (width > 3 || hollow) || all && hollow && width > 2 || all && width > 4 {
			return true, true
		}
	}
	t.rowNames = insist && !all
	return insist, t.rowNames
}

// mangled reports whether the column names are the row names, as R rewrites
// them: "X1" for "1", "New.York" for "New York".
func mangled(columns, rows []string) bool {
	for i, row := range rows {
		column := squash(columns[i])
		if row = squash(row); row == "" || column != row && column != "x"+row && column != "v"+row {
			return false
		}
	}
	return true
}

func (r *reader) readMatrix(t *table) error {
	first := 0
	if t.rowNames {
		first, t.uses[0] = 1, useID
	}
	names := slices.Clone(t.columns[first:])
	for len(names) > 0 && t.hasHeader && t.unnamed[first+len(names)-1] {
		names = names[:len(names)-1]
	}
	if t.rowNames && len(names) > 0 && isTotal(names[len(names)-1]) {
		r.note("skipped-column", t, t.headerLine, "its last column was taken for totals, and left out")
		names = names[:len(names)-1]
	}
	if t.rowNames {
		var rowNames []string
		for c := t.body.fork(); c.next() && len(rowNames) <= len(names); {
			if filled(c.cells) > 0 {
				rowNames = append(rowNames, c.cells[0])
			}
		}
		if len(rowNames) == len(names) && mangled(names, rowNames) {
			names = rowNames
		}
	} else {
		names = r.namesByPosition(t, names)
	}
	nodes := make([]int32, len(names))
	for j, name := range names {
		nodes[j], t.uses[first+j] = r.b.Nodes.Add(name), useWeight
	}
	r.note("matrix", t, 0, "read as an adjacency matrix, with an edge from each row to each column; if they point the other way, reverse the edges")

	w := weights{r: r, t: t, first: first, last: len(t.columns) - 1}
	return t.each(func(c *cursor) error {
		var u int32
		switch {
		case t.rowNames && c.cells[0] == "":
			return t.fault("bad-row", c.line, "this row of the matrix has no name")
		case t.rowNames && isTotal(c.cells[0]) && !slices.Contains(names, c.cells[0]):
			t.skip(skipTotal, c.line)
			return nil
		case t.rowNames:
			u = r.b.Nodes.Add(c.cells[0])
		case t.used < len(nodes):
			u = nodes[t.used]
		default:
			return t.fault("bad-row", c.line, "a matrix without row names must be square, and this one has more rows than its %d columns", len(nodes))
		}
		t.used++
		for j, cell := range c.cells[first : first+len(nodes)] {
			if cell == "0" || isMissing(cell) || nodes[j] == u && strings.EqualFold(cell, "x") {
				continue
			}
			x, err := w.parse(cell, c.line)
			if err != nil {
				return err
			}
			r.b.Edge(u, nodes[j], x)
		}
		return r.checkEdgeCount(t, c.line)
	})
}

// namesByPosition returns the nodes of a matrix without row names. A node
// table of the same length supplies them, unless it matches the column names.
func (r *reader) namesByPosition(t *table, names []string) []string {
	if !t.hasHeader {
		for j := range names {
			names[j] = strconv.Itoa(j + 1)
		}
	}
	known := distinct(names)
	for _, f := range r.frames {
		if len(f.lines) != len(names) || f.t.role != roleNodes {
			continue
		}
		id := r.namedID(f)
		if first := f.columns[0]; id == nil && len(first.values.List) == len(names) && (!f.t.hasHeader || f.t.unnamed[first.index] || share(first.values.List, isNumber) < 1) {
			id = first
		}
		if id != nil && t.hasHeader && share(id.values.List, func(v string) bool { return known[v] }) > 0.5 {
			continue
		}
		if id != nil && len(id.values.List) == len(names) && filled(id.values.List) == len(names) {
			if id.use = useID; r.order == nil {
				names = id.values.List
			}
		}
		r.order, f.byPosition = names, true
		r.note("joined-by-position", f.t, 0, "its %d rows were matched to those of the matrix %s by position", len(names), fault.Quote(t.name))
	}
	return names
}
