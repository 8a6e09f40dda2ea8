package shape

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/table"
)

// rowEnds is how the rows of a matrix end. People leave out the blanks at the end of a
// row, or half of the matrix, so a short row is a sign of a cut only if it is the last
// and the others are whole.
type rowEnds struct {
	line                int  // of the last row
	short, endsBlank    bool // whether that lacks cells, or its last is empty
	hasBlanks           bool // whether any of its cells is empty
	anyShort, anyBlanks bool // likewise, for the rows before it
}

func (e *rowEnds) add(c *table.Cursor, columns []int) {
	if len(columns) == 0 {
		return
	}
	last := columns[len(columns)-1]
	*e = rowEnds{
		line: c.Line, short: last >= c.Given(), endsBlank: c.Cells[last] == "",
		hasBlanks: slices.ContainsFunc(columns, func(column int) bool { return c.Cells[column] == "" }),
		anyShort:  e.anyShort || e.short, anyBlanks: e.anyBlanks || e.hasBlanks,
	}
}

// checkEnd fails if the text ends in the middle of a row. If it may have been cut
// between two rows, that is noted.
func (m *matrixRows) checkEnd() error {
	e, rows := m.ends, m.Ledger.Used
	lacksRows := rows < len(m.columns) && (m.id < 0 || slices.EqualFunc(m.columnNames[:rows], m.rowNames, sameName))
	switch {
	case m.Table.IsGrid() || e.anyShort:
	case e.short && (lacksRows || !e.anyBlanks), e.endsBlank && lacksRows && !e.anyBlanks && rows > 1:
		return m.Table.Fault("bad-row", e.line, "the matrix ends in the middle of this row, so the file seems to be cut short")
	case lacksRows:
		m.note("missing-rows", e.line, "the matrix has rows for only the first %d of its %d nodes; check that the file is whole",
			rows, len(m.columns))
	}
	return nil
}

// isCutSquare reports whether the rows from one of the top rows on look like the start
// of a square: whole rows with an empty diagonal, and then a part of one.
func (g grid) isCutSquare(start int, columns []int) bool {
	side, rows := len(columns), g.top[start:]
	// A list of a node's targets names none twice.
	if g.IsGrid() || side <= smallSquare+1 || len(rows) < 3 || !hasEmptyDiagonal(rows, columns) ||
		len(cell.Distinct(rows[0].Cells)) == len(rows[0].Cells) {
		return false
	}
	var ends rowEnds
	view := g.With(table.Layout{DataLine: rows[0].Line, Width: columns[side-1] + 1})
	for c := view.Body.Fork(); c.Next() && !ends.anyShort; {
		if isData, _ := view.Admit(c, &table.Ledger{}, table.Keep); isData {
			ends.add(c, columns)
		}
	}
	return !ends.anyShort && (ends.short || ends.endsBlank && !ends.anyBlanks)
}
