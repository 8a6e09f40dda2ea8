package table

import (
	"math/bits"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/word"
)

// NewBatch returns the room that [Table.PlainRows] needs, or nil if the table has more
// than so many columns.
func (t *Table) NewBatch(widest int) (columns [][]string) {
	if len(t.Columns) <= widest {
		for range t.Columns {
			columns = append(columns, make([]string, graph.Batch))
		}
	}
	return columns
}

// PlainRows reads on while the rows need no care, and returns how many it read. It
// puts the cells of the i-th in columns[0][i], columns[1][i] and so on, and stops
// when those are full. The cursor is then on the last of them.
//
// Such a row has a cell for each column, none of them empty, padded or quoted, and
// is surely data. Most rows of large files are so, and reading many in one call,
// eight bytes at a time, takes half as long as [Cursor.Next] does.
func (t *Table) PlainRows(c *Cursor, columns [][]string) (rows int) {
	const (
		ones  = 0x0101010101010101
		highs = 0x80 * ones
	)
	if c.grid != nil || c.Err != nil || len(columns) == 0 {
		return 0
	}
	text, pos, delimiter := c.text, c.pos, c.delimiter
	firstName, last := t.Columns[0], len(columns)-1
	delimiters := uint64(delimiter) * ones
scan:
	for room := len(columns[0]); rows < room; rows++ {
		at := pos
		for i, column := range columns {
			start := at
			for {
				if at+8 > len(text) {
					break scan
				}
				// The high bit is set in the first byte that is the delimiter or a control.
				bytes := word.Eight(text, at)
				others := bytes ^ delimiters
				if found := ((others-ones)&^others | (bytes-('\r'+1)*ones)&^bytes) & highs; found != 0 {
					at += bits.TrailingZeros64(found) >> 3
					break
				}
				at += 8
			}
			if at == start || !plain[text[start]] || !plain[text[at-1]] {
				break scan
			}
			if (text[at] == delimiter) == (i == last) { // a delimiter must follow every cell but the last
				break scan
			}
			column[rows] = text[start:at]
			at++
		}
		if text[at-1] == '\r' && at < len(text) && text[at] == '\n' {
			at++
		}
		if text[at-1] != '\n' || at-pos > limit.RowBytes {
			break
		}
		// As in Regular, the row may be a comment or the header again.
		if first := columns[0][rows]; first[0] <= '%' || (first[0] == firstName[0] && first == firstName) {
			break
		}
		pos = at
	}
	if rows > 0 {
		c.pos, c.lineBreaks = pos, c.lineBreaks+rows
		c.Line = c.lineBreaks
	}
	return rows
}
