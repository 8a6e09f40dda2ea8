package shape

import (
	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// smallSquare is the side up to which a square of numbers could as well be edges
// with weights.
const smallSquare = edgeListWidth

// square reads the table as a matrix without row names, from one of the top rows
// on. Its rows are then in the order of its columns.
func (g grid) square(at int, headed bool) *Proposal {
	start := at + oneIf(headed)
	if g.Records || start >= len(g.top) {
		return nil
	}
	b, firstRow := g.blockFrom(start), g.top[at].Cells
	width := max(len(b.filled), len(firstRow))
	var header []string
	if headed {
		header = padded(firstRow, width)
	}
	columns, badCells := b.columnsInUse(header, width)
	side := len(columns)
	unfinished := b.total < side && (g.stated && headed || badCells == 0 && g.isCutSquare(start, columns)) // its last rows are missing
	isSquare := side >= 2 && (b.total == side || unfinished)
	allowedSlips := oneIf(side > smallSquare)
	if !isSquare || badCells > allowedSlips {
		return nil
	}
	if headed && !namesEachColumnOnce(header, side) {
		return nil
	}
	hollow := hasEmptyDiagonal(g.top[start:], columns)
	if !g.stated {
		mayBeEdges := side <= smallSquare && (!hollow || namesEndsInFull(header))
		if mayBeEdges || headed && mayBeEntries(firstRow, side, hollow) {
			return nil
		}
	}
	p := g.proposal(header, at, width)
	for _, j := range columns {
		p.Suggest(j, reading.Weight, "it is a column of the matrix")
	}
	p.Evidence = g.weighSquare(header, hollow)
	return p
}

// columnsInUse returns the columns with a cell or a name, and counts their cells
// that are no entries. The header may be nil.
func (b block) columnsInUse(header []string, width int) (columns []int, badCells int) {
	for j := range width {
		switch {
		case j < len(b.filled) && b.filled[j] > 0:
			columns = append(columns, j)
			badCells += b.filled[j] - b.entries[j]
		case header != nil && header[j] != "":
			columns = append(columns, j)
		}
	}
	return columns, badCells
}

func namesEachColumnOnce(header []string, columns int) bool {
	names := cell.Distinct(header)
	delete(names, "")
	return len(names) == columns && cell.Filled(header) == columns
}

// hasEmptyDiagonal reports whether none of a square's first rows has an edge to itself.
func hasEmptyDiagonal(rows []table.Row, columns []int) bool {
	for i, row := range firstFew(rows, len(columns)) {
		if j := columns[i]; j < len(row.Cells) && !isZero(row.Cells[j]) && !isDiagonalMark(row.Cells[j]) {
			return false
		}
	}
	return true
}

// mayBeEntries reports whether a header of numbers has too little under it to be
// told from a row of data.
func mayBeEntries(header []string, side int, hollow bool) bool {
	if cell.Share(header, isEntry) < 1 {
		return false
	}
	if hollow {
		return side < smallSquare
	}
	return side <= smallSquare+1
}

// weighSquare returns the evidence for a square of numbers. The header may be nil.
func (g grid) weighSquare(header []string, hollow bool) Evidence {
	const text = "it is a square of numbers"
	switch {
	case hollow:
		return signOf(2*decisive-pointsIf(header == nil, strong), text+" with an empty diagonal")
	case header == nil:
		return signOf(decisive, text)
	case namesEndsInFull(header) || g.NamedID():
		return signOf(Credible, text)
	case vocabulary.NamesEnds(header): // nodes called I and J, which must outweigh an edge list's usual names
		return signOf(2*decisive, text)
	case cell.Share(header, vocabulary.IsUsual) == 0:
		return signOf(decisive, text)
	}
	return signOf(compelling, text)
}

// namesEndsInFull reports whether a header names both ends by words that no node
// is called, as one may be I, J or id1.
func namesEndsInFull(header []string) bool {
	return vocabulary.NamesEnds(cell.Filter(header, func(name string) bool { return len(name) != 1 && !cell.HasDigit(name) }))
}
