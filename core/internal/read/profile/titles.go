package profile

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// mostTitles is how many lines of titles a table may have above it.
const mostTitles = 12

// skipPreamble returns the first row that is neither a comment nor a title.
func (l *layoutFinder) skipPreamble() int {
	at, titles := 0, 0
	for ; at < len(l.rows) && titles < mostTitles; at++ {
		cells := l.rows[at].Cells
		if l.isRemark(l.rows[at]) {
			continue
		}
		if !l.isLoneCell(cells) && !l.aboveKnownHeader(at) && !l.groupsColumns(at) {
			return at
		}
		titles++
	}
	if titles > 0 { // these are no titles but the table itself
		return slices.IndexFunc(l.rows, func(row table.Row) bool { return !l.isRemark(row) })
	}
	return at
}

// isLoneCell reports whether a row fills only the first of several columns.
func (l *layoutFinder) isLoneCell(cells []string) bool {
	first := l.firstColumn
	return l.width > first+1 && cell.Filled(cells) == 1 && first < len(cells) && cells[first] != ""
}

// aboveKnownHeader reports whether a row is prose, shortly before a header
// with familiar names.
func (l *layoutFinder) aboveKnownHeader(at int) bool {
	for i := at; i+1 < len(l.rows) && i < at+mostTitles; i++ {
		if !l.mayBeTitle(l.rows[i], l.rows[i+1]) {
			return false
		}
		if l.isHeaderUnderTitle(l.rows[i].Cells, l.rows[i+1].Cells) {
			return true
		}
	}
	return false
}

// groupsColumns reports whether a row has headings that each span some columns, above
// the header itself. A header with a gap looks the same, so the next row must be unlike
// data: without a number, and with text over several columns of numbers; or over one, if
// it is full of cells that occur nowhere else.
func (l *layoutFinder) groupsColumns(at int) bool {
	if at+1 == len(l.rows) {
		return false
	}
	groups, header := l.rows[at].Cells, l.rows[at+1].Cells
	names := header[min(l.firstColumn, len(header)):min(l.width, len(header))]
	pastFirst := groups[min(l.firstColumn+1, len(groups)):] // many a header leaves its first column unnamed
	hasSpans := len(names) > 2 && cell.Filled(pastFirst) < len(names)-1
	if !hasSpans || vocabulary.NamesEnds(groups) {
		return false
	}
	body, overValues, unlikeData := l.below(at+1), 0, true
	for i, name := range names {
		if cell.IsValue(name) {
			return false
		}
		unlikeData = unlikeData && !cell.IsMissing(name) && !recursBelow(name, body, nil)
		if !cell.IsMissing(name) && holdsValues(columnOf(body, l.firstColumn+i)) && !slices.Contains(groups, name) {
			overValues++
		}
	}
	const several = 3 // fewer may be remarks in a row of data
	id := names[0]    // if it is data, another table may name it
	return overValues >= several && len(cell.Distinct(names)) > several ||
		overValues > 0 && unlikeData && (vocabulary.IsFamiliar(id) || !l.recurring([]string{id}, nil)[id])
}

// withHeadings returns the names in a header. Under a row of headings, a column whose own
// name is missing or not its own, as a survey's "Response" is, takes its heading.
func (l *layoutFinder) withHeadings(at int) []string {
	names := slices.Clone(l.rows[at].Cells)
	if at == 0 || !l.groupsColumns(at-1) {
		return names
	}
	headings, counts := l.rows[at-1].Cells, map[string]int{}
	for _, name := range names {
		counts[name]++
	}
	for i, heading := range headings[:min(len(headings), len(names))] {
		spans := i+1 < len(headings) && headings[i+1] == ""
		if heading != "" && (names[i] == "" || counts[names[i]] > 1 && !spans) {
			names[i] = heading
		}
	}
	return names
}

// mayBeTitle reports whether a row stands out from the table, and is no header itself.
func (l *layoutFinder) mayBeTitle(row, next table.Row) bool {
	cells := row.Cells
	start := cells[min(l.firstColumn, len(cells)-1)]
	if cell.IsComment(start) {
		return true
	}
	fitsAsHeader := len(cells) >= l.width && len(cells) <= len(next.Cells)+1 && cell.Filled(cells) > 1
	if fitsAsHeader && vocabulary.NamesRoles(cells) {
		return false
	}
	blankBelow := next.Line > row.Line+1
	sparser := cell.Filled(cells) < cell.Filled(next.Cells)
	return blankBelow || sparser || len(cells) != l.width || strings.ContainsAny(start, " :")
}

// isHeaderUnderTitle asks less of a header's names the less the title above it
// looks like a row of the table.
func (l *layoutFinder) isHeaderUnderTitle(title, cells []string) bool {
	switch {
	case cell.Filled(cells) < 2 || len(cells) < l.width:
		return false
	case len(title) != l.width:
		return l.namesRoles(cells) || isFamiliarHeader(cells)
	case cell.Filled(title) < cell.Filled(cells):
		return namesRolesInFull(cells) || isFamiliarHeader(cells)
	}
	return namesRolesInFull(cells)
}
