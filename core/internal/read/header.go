package read

import (
	"slices"
	"strings"
)

// findHeaders finds where the data starts in each table that a format does not
// describe, and names its columns.
func (r *reader) findHeaders() error {
	for _, t := range r.tables {
		if t.role != "" {
			continue
		}
		l, err := leadOf(t)
		if err != nil {
			return err
		}
		if r.findHeader(t, l); len(t.sample) > 0 {
			continue
		}
		if t.format != "xlsx" {
			return t.fault("empty-file", 0, "the file has no rows of data")
		}
		t.role = roleIgnore
	}
	r.tables = slices.DeleteFunc(r.tables, func(t *table) bool { return t.format == "xlsx" && len(t.columns) == 0 })
	if len(r.tables) == 0 {
		return noData()
	}
	return nil
}

func (r *reader) findHeader(t *table, l lead) {
	choice := r.choices(t.name)
	at := l.skipPreamble(t.body.delimiter)
	if at == len(l.rows) {
		return
	}
	if at > 0 && at+1 < len(l.rows) && l.rows[0].cells[0] == "%%MatrixMarket" {
		t.skip(skipSize, l.rows[at].line)
		t.undirected = slices.Contains(l.rows[0].cells, "symmetric")
		l.rows, choice.Header, choice.Role = slices.Delete(l.rows, at, at+1), new(false), string(roleEdges)
	}
	var header []string
	data := at + 1
	isMatrix, matrixHeader := false, false
	if choice.Role == "" || Role(choice.Role) == roleMatrix {
		isMatrix, matrixHeader = l.matrixAt(t, at, choice.Role != "")
	}
	if isMatrix {
		t.role = roleMatrix
	}
	var commented []string
	if at > 0 {
		commented = l.commentedHeader(at-1, t.body.delimiter)
	}
	switch {
	case choice.Header != nil && !*choice.Header, choice.Header == nil && isMatrix && !matrixHeader:
		data = at
	case choice.Header != nil, isMatrix, r.isHeader(t, l, at):
		header = l.rows[at].cells
	case commented != nil:
		header, data = commented, at
		at--
	default:
		data = at
		// Without a header, a row such as "a," is a node rather than a title.
		for data > 0 && len(l.rows[data-1].cells) == l.width && !isRemark(l.rows[data-1].cells, l.width, t.body.delimiter) &&
			!strings.Contains(l.rows[data-1].cells[l.first], " ") && t.format == "text" {
			data--
		}
		at = data
	}
	for _, row := range l.rows[:at] {
		if text := strings.Join(row.cells, " "); isComment(text) {
			t.skip(skipComment, row.line)
			t.undirected = t.undirected || strings.HasPrefix(text, "% sym ") || strings.HasPrefix(text, "# Undirected")
		} else {
			t.skip(skipTitle, row.line)
		}
	}

	t.body = l.end
	var rows [][]string
	for i, row := range l.rows[data:] {
		if i == 0 {
			t.body = row.before
		}
		if !isRemark(row.cells, l.width, t.body.delimiter) {
			rows = append(rows, row.cells)
		}
	}
	if header != nil {
		t.headerLine = l.rows[at].line
		header = l.completed(header, rows)
	}
	t.setColumns(header, rows)
}

// isHeader decides whether a row names the columns under it.
func (r *reader) isHeader(t *table, l lead, at int) bool {
	cells, body := l.rows[at].cells, l.rows[at+1:]
	column := func(i int) (values []string) {
		for _, row := range body {
			if i < len(row.cells) && !isMissing(row.cells[i]) {
				values = append(values, row.cells[i])
			}
		}
		return values
	}
	recursBelow := func(cell string) bool {
		return slices.ContainsFunc(body, func(row leadRow) bool { return slices.Contains(row.cells, cell) && !slices.Equal(row.cells, cells) })
	}
	lead := cells[min(l.first, len(cells)-1):min(len(cells), l.first+2)]
	leadRecurs := slices.ContainsFunc(lead, recursBelow)
	// Names of one letter, such as u and v, could as well be nodes.
	if namesRoles(slices.DeleteFunc(slices.Clone(cells), isShort)) || namesRoles(cells) && !leadRecurs {
		return true
	}
	for _, option := range append([]string{r.Source, r.Target, r.Weight, r.ID}, r.Labels...) {
		if option != "" && !isPlainNumber(option) && slices.Contains(cells, option) {
			return true
		}
	}
	if len(body) > 0 && len(cells)+1 == l.width && !slices.ContainsFunc(cells, isPlainNumber) && isRowNumbers(column(0)) {
		return true
	}
	numbers := 0 // columns in which the row has a number like those below
	for i, cell := range cells {
		if values := column(i); len(values) > 0 && share(values, isValue) >= 0.9 && !isMissing(cell) {
			if !isValue(cell) && !leadRecurs {
				return true
			}
			numbers++
		}
	}
	if numbers > 0 || len(body) == 0 {
		return cells[min(l.first, len(cells)-1)] == "" && len(body) > 0 && isRowNumbers(column(l.first))
	}
	if !leadRecurs && (slices.ContainsFunc(cells, isUsualName) || lead[0] == "") {
		return true
	}
	if slices.ContainsFunc(lead, func(cell string) bool { return r.occursElsewhere(cell, t, l.rows[at].line) }) {
		return false
	}

	// The row's words appear nowhere else. That marks a header if the rows below
	// are otherwise: their words recur, or they have digits and these have none.
	below := column(l.first)
	below = below[:min(len(below), 10)]
	line := l.rows[at].line
	header := !slices.ContainsFunc(cells, hasDigit) && share(below, hasDigit) == 1
	if !header {
		var recurring [2]int // in the first two columns
		for _, row := range body[:len(below)] {
			for i, cell := range row.cells[min(l.first, len(row.cells)):min(len(row.cells), l.first+2)] {
				if r.occursElsewhere(cell, t, row.line) {
					recurring[i]++
				}
			}
		}
		header = len(below) > 1 && !slices.ContainsFunc(lead, isShort) &&
			(recurring[0] == len(below) || 2*(recurring[0]+recurring[1]) >= 3*len(below))
	}
	if header {
		r.note("header-assumed", t, line, "the first row was taken for a header, since its words appear nowhere else; if it is data, say that the table has no header")
	} else {
		r.note("header-assumed", t, line, "the first row was taken for data; if it names the columns, say that the table has a header")
	}
	return header
}

// occursElsewhere reports whether a cell stands in any table, other than on
// the given line of t.
func (r *reader) occursElsewhere(cell string, t *table, line int) bool {
	for _, other := range r.tables {
		if cell == "" || other.body.grid == nil && !strings.Contains(other.body.text, cell) {
			continue
		}
		for c := other.body.fork(); c.next(); {
			if (other != t || c.line != line) && slices.Contains(c.cells, cell) {
				return true
			}
		}
	}
	return false
}
