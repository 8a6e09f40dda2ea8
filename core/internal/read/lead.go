package read

import (
	"slices"
	"strings"
)

// leadRow is one of a table's first rows that are not blank.
type leadRow struct {
	cells  []string
	line   int
	before cursor
}

// lead is the first rows of a table, before its header is known.
type lead struct {
	rows  []leadRow
	end   cursor // just after them
	width int    // the usual number of cells
	first int    // the first column that is in use
	all   bool   // whether the table has no other rows
}

func leadOf(t *table) (lead, error) {
	const sampleRows, sampleCells = 1000, 100_000
	var l lead
	var widths []int
	c, cells := t.body.fork(), 0
	for l.first = maxColumns; len(l.rows) < sampleRows && (cells < sampleCells || len(l.rows) < 40); {
		before := *c
		if l.all = !c.next(); l.all {
			break
		}
		if filled(c.cells) > 0 {
			l.rows = append(l.rows, leadRow{slices.Clone(c.cells), c.line, before})
			l.first = min(l.first, slices.IndexFunc(c.cells, func(cell string) bool { return cell != "" }))
			if cells += len(c.cells); !isRemark(c.cells, 0, 0) {
				widths = append(widths, len(c.cells))
			}
		}
	}
	l.end = *c
	l.width, _ = commonest(widths)
	return l, c.err
}

// completed returns a header as wide as the rows under it.
func (l lead) completed(header []string, rows [][]string) []string {
	header = slices.Clone(header)
	if isComment(header[0]) && len(header[0]) > 1 && namesRoles(header) {
		header[0] = strings.TrimLeft(header[0], "#% ")
	}
	if l.end.grid != nil { // a sheet's rows end at their last filled cell
		for _, row := range rows {
			header = append(header, make([]string, max(0, len(row)-len(header)))...)
		}
		return header
	}
	// R writes no name at all over its row names.
	short := func(row []string) bool { return len(row) != len(header)+1 }
	last := func(row []string) bool { return row[len(row)-1] != "" }
	if len(rows) > 0 && !slices.ContainsFunc(rows, short) && slices.ContainsFunc(rows, last) {
		var names []string
		for _, row := range rows {
			names = append(names, row[0])
		}
		if len(distinct(names)) == len(rows) && (len(rows) > 1 || names[0] == "1") && (!namesRoles(header) || isRowNumbers(names)) {
			return slices.Insert(header, 0, "")
		}
	}
	return header
}

// skipPreamble returns the first row that is neither a comment nor a title.
func (l lead) skipPreamble(delimiter byte) int {
	const mostTitles = 12
	at, titles := 0, 0
	for ; at < len(l.rows) && titles < mostTitles; at++ {
		cells := l.rows[at].cells
		if isRemark(cells, l.width, delimiter) {
			continue
		}
		alone := filled(cells) == 1 && l.first < len(cells) && cells[l.first] != "" && l.width > l.first+1
		if !alone && !l.aboveKnownHeader(at) {
			return at
		}
		titles++
	}
	if titles > 0 { // these are no titles but the table itself
		return slices.IndexFunc(l.rows, func(row leadRow) bool { return !isRemark(row.cells, l.width, delimiter) })
	}
	return at
}

// aboveKnownHeader reports whether a row is prose, shortly before a header
// with familiar names.
func (l lead) aboveKnownHeader(at int) bool {
	for i := at; i+1 < len(l.rows) && i < at+12; i++ {
		row, next := l.rows[i], l.rows[i+1]
		start := row.cells[min(l.first, len(row.cells)-1)]
		prose := len(row.cells) != l.width || filled(row.cells) < filled(next.cells) || next.line > row.line+1 ||
			isComment(start) || strings.ContainsAny(start, " :")
		if !prose || len(row.cells) >= l.width && filled(row.cells) > 1 && namesRoles(row.cells) && !isComment(start) && len(row.cells) <= len(next.cells)+1 {
			return false
		}
		if filled(next.cells) > 1 && len(next.cells) >= l.width && namesRoles(next.cells) && (len(row.cells) != l.width || !slices.ContainsFunc(next.cells, isShort)) {
			return true
		}
	}
	return false
}

// commentedHeader returns the names in a comment such as "# u v weight".
func (l lead) commentedHeader(at int, delimiter byte) []string {
	cells := slices.Clone(l.rows[at].cells)
	if !isComment(cells[0]) {
		return nil
	}
	if cells[0] = strings.TrimLeft(cells[0], "#% \t"); cells[0] == "" && len(cells) > l.width {
		cells = cells[1:]
	}
	if len(cells) == 1 {
		cells = strings.Fields(cells[0])
		delimiter = ' '
	}
	if len(cells) != l.width || slices.ContainsFunc(cells, isPlainNumber) ||
		!namesRoles(cells) && (delimiter == ' ' || delimiter == ',' && strings.Contains(cells[0], " ")) {
		return nil
	}
	return cells
}
