package read

import (
	"strings"

	"tiertree/core/internal/fault"
)

// cursor steps through the rows of a table, which is either delimited text or
// a grid. A copy made with fork resumes from the same place.
//
// Text is scanned by hand because reading is most of the work of a fit, and
// encoding/csv copies every row. Here a cell is a slice of the file. The tests
// hold the scanner to encoding/csv's answers.
type cursor struct {
	cells []string // the current row, without padding; valid until next
	line  int      // where it starts
	err   error

	file      string
	text      string
	delimiter byte // a space stands for any run of spaces and tabs
	pos       int  // in text, or the row of the grid
	passed    int  // line breaks before pos
	grid      *grid
}

// grid is a table held cell by cell.
type grid struct {
	rows  [][]string
	lines []int
}

func (c cursor) fork() *cursor {
	c.cells = nil
	return &c
}

// plain marks the bytes that need no care at either end of a cell.
var plain = func() (table [256]bool) {
	for b := range table {
		table[b] = b > ' ' && b < 0x80 && b != '"' && b != '\''
	}
	return table
}()

// next moves to the next row, which may be blank. It reports false at the end
// or after an error.
func (c *cursor) next() bool {
	if c.grid != nil {
		return c.nextInGrid()
	}
	text, pos, delimiter := c.text, c.pos, c.delimiter
	if pos >= len(text) {
		return false
	}
	cells := c.cells[:0]
	c.line = c.passed + 1
	for {
		start, b := pos, byte('\n')
		for ; pos < len(text); pos++ {
			if b = text[pos]; b == delimiter || b <= '\r' {
				break
			}
		}
		if pos == len(text) {
			b = '\n'
		}
		cell := text[start:pos]
		if start == pos && delimiter == ' ' || b != delimiter && b != '\n' && b != '\r' ||
			start < pos && (!plain[text[start]] || !plain[text[pos-1]]) {
			if cell, pos = c.carefulCell(start); c.err != nil {
				return false
			}
			if b = '\n'; pos < len(text) {
				b = text[pos]
			}
			if cell == "" && delimiter == ' ' && len(cells) > 0 && text[pos-1] != '"' {
				break // spaces at the end of the line
			}
		}
		if cells = append(cells, cell); b == '\n' || b == '\r' || len(cells) > maxColumns {
			break
		}
		pos++
	}
	if pos-c.pos > maxLine || len(cells) > maxColumns {
		return c.fail("too-large", "the row is past the limit of %d MiB or %d columns", maxLine>>20, maxColumns)
	}
	if pos+1 < len(text) && text[pos] == '\r' && text[pos+1] == '\n' {
		pos++
	}
	c.cells, c.pos = cells, pos+1
	c.passed++
	return true
}

func (c *cursor) nextInGrid() bool {
	if c.pos == len(c.grid.rows) {
		return false
	}
	c.cells, c.line = append(c.cells[:0], c.grid.rows[c.pos]...), c.grid.lines[c.pos]
	c.pos++
	return true
}

func (c *cursor) fail(code, format string, args ...any) bool {
	c.err, c.pos = fault.At(code, c.file, c.line, format, args...), len(c.text)
	return false
}

// carefulCell reads a cell that may be padded or quoted. It returns the cell
// and the position of whatever ends it.
func (c *cursor) carefulCell(pos int) (string, int) {
	pos = c.skipPadding(pos)
	if pos < len(c.text) && c.text[pos] == '"' {
		if cell, end, ok := c.quotedCell(pos); ok || c.err != nil {
			return clean(cell), end
		}
	}
	end := pos
	for !c.endsCell(end) {
		end++
	}
	return clean(c.text[pos:end]), end
}

// quotedCell reads the cell whose opening quote is at pos. It reports false if
// the quotes turn out to be part of the text, as in `"Weird" Al`.
func (c *cursor) quotedCell(pos int) (cell string, end int, ok bool) {
	text, closed := c.text, false
	for end = pos + 1; !closed; {
		i := strings.IndexByte(text[end:], '"')
		if i < 0 {
			break
		}
		end += i + 1
		if closed = end == len(text) || text[end] != '"'; !closed {
			end++
		}
	}
	if closed {
		cell = text[pos+1 : end-1]
		if c.delimiter != ' ' {
			end = c.skipPadding(end)
		}
		if c.endsCell(end) {
			if strings.ContainsAny(cell, "\"\r\n") {
				cell = unescapeQuoted.Replace(cell)
				c.passed += strings.Count(cell, "\n")
			}
			return cell, end, true
		}
	}
	if (!closed || strings.ContainsAny(cell, "\r\n")) && !isComment(text[c.pos:]) {
		c.fail("bad-quote", "a quote opens a cell here and is never closed")
	}
	return "", 0, false
}

var unescapeQuoted = strings.NewReplacer(`""`, `"`, "\r\n", "\n", "\r", "\n")

func (c *cursor) skipPadding(pos int) int {
	for pos < len(c.text) && (c.text[pos] == ' ' || c.text[pos] == '\t' && c.delimiter != '\t') {
		pos++
	}
	return pos
}

func (c *cursor) endsCell(pos int) bool {
	if pos >= len(c.text) {
		return true
	}
	b := c.text[pos]
	return b == c.delimiter || b == '\n' || b == '\r' || b == '\t' && c.delimiter == ' '
}

// clean strips a cell of its padding, and of the apostrophe that keeps a
// spreadsheet from taking it for a formula.
func clean(cell string) string {
	cell = strings.TrimSpace(strings.TrimPrefix(cell, "\uFEFF"))
	if rest, guarded := strings.CutPrefix(cell, "'"); guarded && NeedsGuard(rest) {
		return rest
	}
	return cell
}

// NeedsGuard reports whether a cell must be written with an apostrophe before
// it: a spreadsheet would run it as a formula, or the reader would take an
// apostrophe of its own for that guard.
func NeedsGuard(cell string) bool {
	rest := strings.TrimLeft(cell, "'")
	return rest != "" && strings.IndexByte("=+-@", rest[0]) >= 0
}

func isComment(s string) bool { return s != "" && (s[0] == '#' || s[0] == '%') }

// filled counts the cells that are not empty.
func filled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}
