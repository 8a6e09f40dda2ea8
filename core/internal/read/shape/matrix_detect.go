package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// grid is a table's rows before any header is assumed. matrix_named.go looks in it
// for a matrix with row names, and matrix_square.go for one without.
type grid struct {
	*Subject
	top    []table.Row
	sample table.Sample
	blocks map[int]block // by their first row
	stated bool          // whether the user says that it is a matrix
}

func detectMatrix(s *Subject) []Proposal {
	g := grid{Subject: s, stated: s.Role == reading.RoleMatrix || s.isStatedAs(reading.Matrix)}
	if !g.stated && !g.mayBeMatrix() {
		return nil
	}
	g.readRows()
	if !g.stated && !isMostlyEntries(firstFew(g.sample.Rows, glanceRows)) {
		return nil
	}
	best := g.bestProposal()
	if best == nil {
		return nil
	}
	best.Notes.Add("matrix", s.Name, 0,
		"read as an adjacency matrix, with an edge from each row to each column; if they point the other way, reverse the edges")
	return []Proposal{*best}
}

// readRows takes the top rows and the sample, without their comments.
func (g *grid) readRows() {
	raw := g.Table.Table
	if g.Records {
		g.top = []table.Row{{Cells: g.Header}}
	} else {
		raw = raw.With(table.Layout{})
		g.top, _ = raw.Top()
	}
	isRemark := func(row table.Row) bool { return table.IsRemark(row.Cells, len(row.Cells), raw.Delimiter()) }
	g.top = slices.DeleteFunc(g.top, isRemark)
	g.sample = raw.Sample(table.SampleRows)
	sampled := len(g.sample.Rows)
	g.sample.Rows = slices.DeleteFunc(g.sample.Rows, isRemark)
	g.sample.Total -= sampled - len(g.sample.Rows)
	g.blocks = map[int]block{}
}

// bestProposal tries each of the top rows as the matrix's first, since titles may
// stand above it. It returns nil if none will do.
func (g grid) bestProposal() (best *Proposal) {
	for at, row := range g.top {
		if !g.onlyTitlesAbove(at) && !g.HeaderStays {
			continue
		}
		for _, p := range []*Proposal{g.withRowNames(at), g.square(at, true), g.square(at, false)} {
			if p == nil || g.contradictsStatedHeader(p) {
				continue
			}
			if best == nil || p.Score() > best.Score() {
				best = p
			}
		}
		if at > 0 && !g.HeaderStays && cell.Filled(row.Cells) > 2 && cell.Share(row.Cells[1:], isEntry) >= nearlyAll {
			break // the entries have begun
		}
	}
	return best
}

func (g grid) contradictsStatedHeader(p *Proposal) bool {
	return g.StatedHeader != nil && *g.StatedHeader != p.Layout.HasHeader() || g.HeaderStays && p.Layout.HeaderLine != g.HeaderLine
}

// onlyTitlesAbove reports whether each row above one is shorter than it, or prose.
func (g grid) onlyTitlesAbove(at int) bool {
	const maxProseCells = 3 // a sentence may be cut at a comma or two
	hasSpace := func(text string) bool { return strings.Contains(text, " ") }
	for _, above := range g.top[:at] {
		filled := cell.Filled(above.Cells)
		shorter := filled < max(2, cell.Filled(g.top[at].Cells))
		prose := filled <= maxProseCells && slices.ContainsFunc(above.Cells, hasSpace)
		if !shorter && !prose {
			return false
		}
	}
	return true
}

// mayBeMatrix rules out most tables by their header, without a sample.
func (g grid) mayBeMatrix() bool {
	if hasSettledEnds(g.Table.Table) && len(g.First(len(g.Columns)+1)) > len(g.Columns) {
		return false
	}
	// Numbers alone, in far more rows than columns, have no names to match.
	const tall = 16
	nothingAbove := !g.HasHeader() && g.Preamble.Count(table.SkipTitle) == 0
	if nothingAbove && g.Sample().Total > tall*len(g.Columns) && cell.IsNumber(g.First(1)[0][0]) {
		return false
	}
	return !g.NamedID() || len(g.Columns) > 2
}

// isMostlyEntries reports whether most rows have entries for most of their cells.
func isMostlyEntries(rows []table.Row) bool {
	numeric := 0
	for _, row := range rows {
		numeric += oneIf(cell.Share(row.Cells, isEntry) >= half)
	}
	return 2*numeric >= len(rows)-1 // one may be the header
}

func isEntry(text string) bool {
	return text == "0" || text == "1" || cell.IsMissing(text) || cell.IsAmount(text) || isFlagWord(text)
}

func isZero(text string) bool {
	if x, ok := cell.PlainNumber(text); ok && x == 0 {
		return true
	}
	return cell.IsMissing(text) || isFlagWord(text) && !cell.IsSet(text)
}

// isFlagWord reports whether a cell is "true" or "false" in full. Shorter flags
// could be the names of nodes.
func isFlagWord(text string) bool { return len(text) >= len("true") && cell.IsFlag(text) }

// block is the rows under one of the top rows, column by column.
type block struct {
	rows            []table.Row
	total           int // the rows, sampled or not
	filled, entries []int
	zeros           []int // the cells that are 0 or missing
}

// blockFrom returns the rows from one of the top rows on.
func (g grid) blockFrom(at int) block {
	b, ok := g.blocks[at]
	if ok {
		return b
	}
	b.total = g.sample.Total - at
	for _, row := range g.sample.Rows {
		if g.Records || at == 0 || row.After(g.top[at-1]) {
			b.rows = append(b.rows, row)
		}
	}
	for _, row := range b.rows {
		for len(b.filled) < len(row.Cells) {
			b.filled = append(b.filled, 0)
			b.entries = append(b.entries, 0)
			b.zeros = append(b.zeros, len(b.rows))
		}
		for j, text := range row.Cells {
			if text == "" {
				continue
			}
			b.filled[j]++
			if text == "0" || isEntry(text) || isDiagonalMark(text) {
				b.entries[j]++
			}
			if text != "0" && !isZero(text) {
				b.zeros[j]--
			}
		}
	}
	g.blocks[at] = b
	return b
}

func (b block) isText(column int) bool {
	return column < len(b.filled) && 2*b.entries[column] < b.filled[column]
}

func (b block) cells(column int) (cells []string) {
	for _, row := range b.rows {
		if column < len(row.Cells) && row.Cells[column] != "" {
			cells = append(cells, row.Cells[column])
		}
	}
	return cells
}

// firstInUse returns the first column that has a cell, or -1.
func (b block) firstInUse() int { return slices.IndexFunc(b.filled, func(n int) bool { return n > 0 }) }

// proposal returns the start of a reading under a header, which may be nil.
func (g grid) proposal(header []string, at, width int) *Proposal {
	p := &Proposal{Table: reading.Table{Shape: reading.Matrix, Columns: make([]reading.Column, width), Layout: g.Layout}}
	if !g.Records {
		line := g.top[at].Line
		p.Layout = table.Layout{DataLine: line, Width: width}
		if header != nil {
			p.Layout = table.Layout{Header: header, HeaderLine: line, DataLine: line + 1, Width: width}
		}
	}
	for _, i := range g.Stated.All(reading.Ignore) {
		if i < width {
			p.Columns[i] = g.Stated.Columns[i]
		}
	}
	return p
}

// padded returns a copy of some cells, with empty ones added up to a width.
func padded(cells []string, width int) []string {
	return slices.Concat(cells, make([]string, max(0, width-len(cells))))
}
