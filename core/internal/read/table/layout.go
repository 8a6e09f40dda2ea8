package table

import (
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/read/cell"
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
	seen := make(map[string]int, l.Width)
	for i, name := range names {
		if name == "" {
			name = "column " + strconv.Itoa(i+1)
		}
		key := cell.Fold(name)
		if seen[key]++; seen[key] > 1 {
			name += " " + strconv.Itoa(seen[key])
		}
		names[i] = name
	}
	return names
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
		rows = append(rows, Row{Cells: slices.Clone(c.Cells), Line: c.Line, Quoted: c.Quoted(len(c.Cells) - 1), offset: c.start})
		if !IsRemark(c.Cells, 0, 0) {
			others++
		}
	}
	return rows, c.Err
}
