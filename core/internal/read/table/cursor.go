package table

import (
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// Cursor steps through the rows of a table, which is either delimited text or
// a grid. A copy made with Fork resumes from the same place.
//
// Text is scanned by hand because reading is most of the work of a fit, and
// encoding/csv copies every row. Here a cell is a slice of the file. The tests
// hold the scanner to encoding/csv's answers.
type Cursor struct {
	Cells []string // the current row, without padding; valid until Next
	Line  int      // where it starts
	Err   error

	file       string
	text       string
	delimiter  byte // a space stands for any run of spaces and tabs
	pos        int  // in text, or the row of the grid
	start      int  // of the current row, likewise
	lineBreaks int  // before pos
	grid       *Grid

	paddedLine, unpadded int // the line of the last row that was padded, and the cells that it had
}

// Grid is a table held cell by cell, with the line of each row.
type Grid struct {
	Rows  [][]string
	Lines []int
}

// Fork returns a cursor that goes on from the same place.
func (c Cursor) Fork() *Cursor {
	c.Cells = nil
	return &c
}

// Row returns a number for the current row that no other row of the table has. Rows of
// a grid may share their line.
func (c *Cursor) Row() int {
	if c.grid != nil {
		return c.start
	}
	return c.Line
}

// Given returns how many cells the current row of a text had before [Table.Admit] padded it.
func (c *Cursor) Given() int {
	if c.paddedLine == c.Line {
		return c.unpadded
	}
	return len(c.Cells)
}

// plain marks the bytes that need no care at either end of a cell.
var plain = func() (table [256]bool) {
	for b := range table {
		table[b] = b > ' ' && b < 0x80 && b != '"' && b != '\''
	}
	return table
}()

// Next moves to the next row, which may be blank. It reports false at the end
// or after an error.
func (c *Cursor) Next() bool {
	if c.grid != nil {
		return c.nextInGrid()
	}
	text, pos, delimiter := c.text, c.pos, c.delimiter
	if pos >= len(text) {
		return false
	}
	cells := c.Cells[:0]
	c.Line = c.lineBreaks + 1
	for {
		start, stop := pos, byte('\n') // the byte after the cell; the end of the text counts as a line break
		for ; pos < len(text); pos++ {
			if stop = text[pos]; stop == delimiter || stop <= '\r' {
				break
			}
		}
		if pos == len(text) {
			stop = '\n'
		}
		value := text[start:pos]
		if (start == pos && delimiter == ' ') || // a run of spaces
			(stop != delimiter && stop != '\n' && stop != '\r') || // a tab or another control
			(start < pos && (!plain[text[start]] || !plain[text[pos-1]])) { // padding or quotes, perhaps
			if value, pos = c.carefulCell(start); c.Err != nil {
				return false
			}
			stop = '\n'
			if pos < len(text) {
				stop = text[pos]
			}
			if value == "" && delimiter == ' ' && len(cells) > 0 && text[pos-1] != '"' {
				break // spaces at the end of the line
			}
		}
		cells = append(cells, value)
		if stop == '\n' || stop == '\r' || len(cells) > limit.Columns {
			break
		}
		pos++
	}
	if pos-c.pos > limit.RowBytes || len(cells) > limit.Columns {
		return c.fail("too-large", "the row is past the limit of %d MiB or %d columns", limit.RowBytes>>20, limit.Columns)
	}
	if pos+1 < len(text) && text[pos] == '\r' && text[pos+1] == '\n' {
		pos++
	}
	c.Cells, c.start, c.pos = cells, c.pos, pos+1
	c.lineBreaks++
	return true
}

func (c *Cursor) nextInGrid() bool {
	if c.pos == len(c.grid.Rows) {
		return false
	}
	c.Cells, c.Line = append(c.Cells[:0], c.grid.Rows[c.pos]...), c.grid.Lines[c.pos]
	c.start = c.pos
	c.pos++
	return true
}

func (c *Cursor) fail(code, format string, args ...any) bool {
	c.Err, c.pos = fault.At(code, c.file, c.Line, format, args...), len(c.text)
	return false
}

// carefulCell reads a cell that may be padded or quoted. It returns the cell
// and the position of whatever ends it.
func (c *Cursor) carefulCell(pos int) (string, int) {
	pos = c.skipPadding(pos)
	if pos < len(c.text) && c.text[pos] == '"' {
		if value, end, ok := c.quotedCell(pos); ok || c.Err != nil {
			return cell.Clean(value), end
		}
	}
	end := pos
	for !c.endsCell(end) {
		end++
	}
	return cell.Clean(c.text[pos:end]), end
}

// quotedCell reads the cell whose opening quote is at pos. It reports false if
// the quotes turn out to be part of the text, as in `"Weird" Al`.
func (c *Cursor) quotedCell(pos int) (value string, end int, ok bool) {
	text, closed := c.text, false
	for end = pos + 1; !closed; {
		i := strings.IndexByte(text[end:], '"')
		if i < 0 {
			break
		}
		end += i + 1
		closed = end == len(text) || text[end] != '"'
		if !closed {
			end++ // two quotes stand for one
		}
	}
	if closed {
		value = text[pos+1 : end-1]
		if c.delimiter != ' ' {
			end = c.skipPadding(end)
		}
		if c.endsCell(end) {
			if strings.ContainsAny(value, "\"\r\n") {
				value = unescapeQuoted.Replace(value)
				c.lineBreaks += strings.Count(value, "\n")
			}
			return value, end, true
		}
	}
	openAtLineEnd := !closed || strings.ContainsAny(value, "\r\n")
	if openAtLineEnd && !cell.IsComment(text[c.pos:]) {
		c.fail("bad-quote", "a quote opens a cell here and is never closed")
	}
	return "", 0, false
}

var unescapeQuoted = strings.NewReplacer(`""`, `"`, "\r\n", "\n", "\r", "\n")

func (c *Cursor) skipPadding(pos int) int {
	for pos < len(c.text) && (c.text[pos] == ' ' || (c.text[pos] == '\t' && c.delimiter != '\t')) {
		pos++
	}
	return pos
}

func (c *Cursor) endsCell(pos int) bool {
	if pos >= len(c.text) {
		return true
	}
	b := c.text[pos]
	return b == c.delimiter || b == '\n' || b == '\r' || (b == '\t' && c.delimiter == ' ')
}

// MostRowsLeft returns a number that the rows after the cursor cannot exceed.
func (c *Cursor) MostRowsLeft() int {
	if c.grid != nil {
		return len(c.grid.Rows) - c.pos
	}
	rest := c.text[min(c.pos, len(c.text)):]
	return strings.Count(rest, "\n") + strings.Count(rest, "\r") + 1
}

// RowsLeft estimates the rows after the cursor.
func (c *Cursor) RowsLeft() int {
	if c.grid != nil {
		return len(c.grid.Rows) - c.pos
	}
	rest := c.text[min(c.pos, len(c.text)):]
	const (
		probe       = 1 << 16 // bytes in which lines are counted
		shortestRow = len("a,b\n")
		margin      = 1.05 // a little too much room costs less than growing
	)
	if len(rest) <= probe {
		return len(rest)/shortestRow + 1
	}
	// Counting every line would be a pass of its own. Three places give a fair
	// guess, and the builder grows if it is short.
	lines := 0
	for _, at := range []int{0, (len(rest) - probe) / 2, len(rest) - probe} {
		lines += max(strings.Count(rest[at:at+probe], "\n"), strings.Count(rest[at:at+probe], "\r"))
	}
	return min(len(rest)/shortestRow, int(margin*float64(lines)/(3*probe)*float64(len(rest))))
}

// Quoted reports whether a cell of the current row stood in quotes.
func (c *Cursor) Quoted(column int) bool {
	if c.grid != nil {
		return false
	}
	again := *c
	again.pos = c.start // where quotedCell looks to see whether the row is a comment
	pos := c.start
	for range column {
		_, end := again.carefulCell(pos)
		pos = min(end+1, len(c.text))
	}
	pos = c.skipPadding(pos)
	return pos < len(c.text) && c.text[pos] == '"'
}
