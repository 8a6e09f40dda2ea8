package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
)

// Layout says where a table's data starts, and what its columns are called.
type Layout struct {
	Header     []string // nil if there is none
	HeaderLine int
	DataLine   int // rows that start on earlier lines are no data
	Width      int // the number of columns
	// QuotedHeader says that the writer quotes all text, as R does. Then an NA
	// without quotes is no text but a missing value.
	QuotedHeader bool
}

// HasHeader reports whether the columns have names of the user's.
func (l Layout) HasHeader() bool { return l.Header != nil }

// Unnamed reports whether a column has no name of the user's.
func (l Layout) Unnamed(column int) bool {
	return column >= len(l.Header) || l.Header[column] == "" || strings.HasPrefix(l.Header[column], "Unnamed: ")
}

// With returns the view of t's rows that a layout describes.
func (t *Table) With(layout Layout) *Table {
	view := *t
	view.Layout, view.Columns = layout, layout.columnNames()
	view.Body, view.Preamble, view.Comments = t.origin, Ledger{}, nil
	for c := t.origin.Fork(); c.Next() && c.Line < layout.DataLine; {
		switch text := strings.Join(c.Cells, " "); {
		case c.Line == layout.HeaderLine, cell.Filled(c.Cells) == 0:
		case cell.IsComment(text):
			view.Preamble.Skip(SkipComment, c.Line)
			view.Comments = append(view.Comments, text)
		default:
			view.Preamble.Skip(SkipTitle, c.Line)
		}
		view.Body = *c.Fork()
	}
	return &view
}

// columnNames makes up the names that the header lacks, and numbers those that it repeats.
func (l Layout) columnNames() []string {
	names := make([]string, l.Width)
	copy(names, l.Header)
	for i, name := range names {
		if name == "" {
			names[i] = "column " + strconv.Itoa(i+1)
		}
	}
	NumberRepeats(names, "%s %d", cell.Fold)
	return names
}

// NumberRepeats makes all names differ by their keys, or as they stand if key is
// nil. A name that comes again is put into the format with the next number, from
// 2 on, that gives a name which no other has.
func NumberRepeats(names []string, format string, key func(name string) string) {
	if key == nil {
		key = func(name string) string { return name }
	}
	taken := make(map[string]bool, len(names))
	for _, name := range names {
		taken[key(name)] = true
	}
	numbers := make(map[string]int, len(names)) // the last that each key was given
	for i, name := range names {
		own := key(name)
		if numbers[own] == 0 {
			numbers[own] = 1
			continue
		}
		for taken[key(names[i])] {
			numbers[own]++
			names[i] = fmt.Sprintf(format, name, numbers[own])
		}
		taken[key(names[i])] = true
	}
}

// Row is a row that is not blank.
type Row struct {
	Cells  []string
	Line   int  // 0 in a sample
	Quoted bool // whether its last cell stood in quotes; false in a sample
	offset int  // where it first occurs
}

// After reports whether r first occurs below another row.
func (r Row) After(other Row) bool { return r.offset > other.offset }

// RowAt returns the row that starts on a line, unless that is blank.
func (t *Table) RowAt(line int) (Row, bool) {
	for c := t.origin.Fork(); c.Next() && c.Line <= line; {
		if c.Line == line && cell.Filled(c.Cells) > 0 {
			return c.kept(), true
		}
	}
	return Row{}, false
}

// kept returns a copy of the cursor's row.
func (c *Cursor) kept() Row {
	return Row{Cells: slices.Clone(c.Cells), Line: c.Line, Quoted: c.Quoted(len(c.Cells) - 1), offset: c.start}
}

// Top returns the rows that titles and a header must be among: the first few
// that are not blank, and the comments between them.
func (t *Table) Top() ([]Row, error) {
	const mostRows, mostComments = 16, 1000
	var rows []Row
	c := t.origin.Fork()
	for others := 0; others < mostRows && len(rows) < mostComments && c.Next(); {
		if cell.Filled(c.Cells) == 0 {
			continue
		}
		rows = append(rows, c.kept())
		if !IsRemark(c.Cells, 0, 0) {
			others++
		}
	}
	return rows, c.Err
}
