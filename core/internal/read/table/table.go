// Package table holds rows under a header. It knows nothing of graphs.
package table

import (
	"context"
	"iter"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/vocabulary"
)

// The formats whose tables are laid out by people, so that they may have titles,
// comments and no header.
const (
	Text     = "text"
	Workbook = "xlsx"
)

// Table is a file, a sheet, or the nodes or the edges of a network file. It is
// never changed once it is made; [Table.With] returns another view of its rows.
type Table struct {
	Name, File, Format string
	Network            string // the network that it is part of, if its file describes one
	Body               Cursor // just before the first row of data
	// Records says that the format gave the header, and that every row is data.
	Records bool
	// Flaw, if not nil, is why it must not be used for its edges.
	Flaw error

	Layout
	Columns  []string // their names: all different, and made up where there is none
	Preamble Ledger   // the rows above the header
	Comments []string // those among them that are comments

	origin  Cursor // before the first row of all
	sampler *sampler
}

// FromText returns the rows of a delimited text, still without a header.
func FromText(file, text string, delimiter byte) *Table {
	return newTable(file, Text, Cursor{file: file, text: withDoubledQuotes(text), delimiter: delimiter})
}

// FromGrid returns the rows of a grid, still without a header.
func FromGrid(name, file, format string, grid *Grid) *Table {
	return newTable(name, format, Cursor{file: file, grid: grid})
}

// FromRecords returns a table whose header is known. Its rows may be shorter.
func FromRecords(name, file, format string, header []string, grid *Grid) *Table {
	t := FromGrid(name, file, format, grid).With(Layout{Header: header, Width: len(header)})
	t.Records = true
	return t
}

func newTable(name, format string, start Cursor) *Table {
	return &Table{Name: name, File: start.file, Format: format, Body: start, origin: start, sampler: &sampler{}}
}

// Delimited returns the same text, cut at another delimiter.
func (t *Table) Delimited(delimiter byte) *Table {
	other := *t
	other.origin.delimiter, other.Body.delimiter = delimiter, delimiter
	return &other
}

// WithoutFirstLine returns the table that starts on the second line of t's text.
func (t *Table) WithoutFirstLine() *Table {
	start := t.origin.Fork()
	start.Next()
	return newTable(t.Name, t.Format, *start.Fork())
}

// Delimiter returns what separates the cells of a text, or 0 for a grid.
func (t *Table) Delimiter() byte { return t.Body.delimiter }

// IsGrid reports whether the table is held cell by cell, rather than as text.
func (t *Table) IsGrid() bool { return t.Body.grid != nil }

// Holds reports whether some cell may hold s.
func (t *Table) Holds(s string) bool { return t.Body.grid != nil || strings.Contains(t.Body.text, s) }

// Named returns the column with a name, in any case, or -1.
func (t *Table) Named(name string) int {
	if i := slices.Index(t.Columns, name); i >= 0 || name == "" {
		return i
	}
	name = cell.Fold(name)
	return slices.IndexFunc(t.Columns, func(c string) bool { return cell.Fold(c) == name })
}

// Find returns the column that an option names or numbers from 1, or -1.
func (t *Table) Find(option string) int {
	if i := t.Named(option); i >= 0 {
		return i
	}
	number := strings.TrimPrefix(strings.TrimPrefix(vocabulary.Squash(option), "column"), "col")
	if n, err := strconv.Atoi(number); err == nil && n >= 1 && n <= len(t.Columns) {
		return n - 1
	}
	return -1
}

// Quoted returns a column's name in quotes, for a message.
func (t *Table) Quoted(column int) string { return fault.Quote(t.Columns[column]) }

// Missing returns the fault of a column that is not there.
func (t *Table) Missing(what string) error {
	return t.Fault("missing-column", max(1, t.HeaderLine), "there is no %s; the columns are %s", what, fault.Some(t.Columns))
}

// Fault returns a fault at a line of the table.
func (t *Table) Fault(code string, line int, format string, args ...any) error {
	if sheet, ok := strings.CutPrefix(t.Name, t.File+" › "); ok && t.Format == Workbook {
		format, args = "sheet %s: "+format, append([]any{fault.Quote(sheet)}, args...)
	}
	return fault.At(code, t.File, line, format, args...)
}

// Overflow says what to do with a row that has more cells than there are columns.
type Overflow int

// The ways to treat such a row.
const (
	Refuse   Overflow = iota // a quote is probably missing
	JoinLast                 // between spaces, the last cell may have several words
	Keep                     // the rows have no fixed length
)

// Regular reports whether a row is surely plain data. It is the quick check
// before [Table.Admit].
func (t *Table) Regular(cells []string) bool {
	// The marks of a comment, # and %, sort before all letters and digits.
	return len(cells) == len(t.Columns) && cells[0] != "" && cells[0][0] > '%' && cells[0] != t.Columns[0]
}

// Admit decides whether the cursor's row is data, and if so pads it to the
// table's width. It accounts for a row that is not.
func (t *Table) Admit(c *Cursor, ledger *Ledger, overflow Overflow) (bool, error) {
	if reason := t.whyNoData(c.Cells, overflow == Keep); reason != "" {
		ledger.Skip(reason, c.Line)
		return false, nil
	}
	width := len(t.Columns)
	switch {
	case len(c.Cells) <= width:
		c.paddedLine, c.unpadded = c.Line, len(c.Cells)
		c.Cells = append(c.Cells, make([]string, width-len(c.Cells))...)
		return true, nil
	case overflow == Keep:
		return true, nil
	case cell.Filled(c.Cells[width:]) == 0:
	case overflow == JoinLast && c.delimiter == ' ':
		c.Cells[width-1] = strings.Join(c.Cells[width-1:], " ")
	default:
		return false, t.Fault("bad-row", c.Line,
			"the row has %d cells and the table has %d columns; a cell that holds the delimiter needs quotes", len(c.Cells), width)
	}
	c.Cells = c.Cells[:width]
	return true, nil
}

// whyNoData returns the reason to skip a row, or "".
func (t *Table) whyNoData(cells []string, ragged bool) string {
	width := len(t.Columns)
	if ragged && len(cells) > 1 {
		width = len(cells)
	}
	switch {
	case cell.Filled(cells) == 0:
		return SkipBlank
	case t.Records:
		return ""
	case IsRemark(cells, width, t.Delimiter()):
		return SkipComment
	case slices.Equal(cells, t.Header) && cell.Share(cells, cell.IsPlainNumber) < 1:
		return SkipHeader
	}
	return ""
}

// IsRemark tells a comment from a row whose first id starts with # or %, given
// the usual number of cells.
func IsRemark(cells []string, width int, delimiter byte) bool {
	first := cells[0]
	if !cell.IsComment(first) {
		return len(cells) == 1 && strings.HasPrefix(first, "```") // a fence from Markdown
	}
	afterMarks := strings.TrimLeft(first, "#%")
	markStandsApart := afterMarks == "" || afterMarks[0] == ' '
	markIsCell := len(first) == 1 && delimiter != ' ' && cell.Filled(cells) > 1 // as in the header "#,name"
	switch {
	case markStandsApart && !markIsCell:
		return true
	case delimiter == ' ':
		return len(cells) != width
	}
	return len(cells) == 1 && width > 1
}

// cellsBetweenChecks is how much is read before the context is looked at again.
const cellsBetweenChecks = 1 << 14

// Each calls row for every row of data, with the cursor on it.
func (t *Table) Each(ctx context.Context, ledger *Ledger, overflow Overflow, row func(c *Cursor) error) error {
	c, unchecked := t.Body.Fork(), 0
	c.Cells = make([]string, 0, len(t.Columns))
	for c.Next() {
		unchecked += 1 + len(c.Cells)
		if unchecked > cellsBetweenChecks {
			if err := ctx.Err(); err != nil {
				return err
			}
			unchecked = 0
		}
		if !t.Regular(c.Cells) {
			isData, err := t.Admit(c, ledger, overflow)
			if err != nil {
				return err
			}
			if !isData {
				continue
			}
		}
		if err := row(c); err != nil {
			return err
		}
	}
	return c.Err
}

// First returns up to so many of the first rows of data, as wide as the table.
// They are for showing; no guess may rest on them.
func (t *Table) First(count int) (rows [][]string) {
	for c := t.Body.Fork(); len(rows) < count && c.Next(); {
		if t.whyNoData(c.Cells, false) == "" {
			row := make([]string, len(t.Columns))
			copy(row, c.Cells)
			rows = append(rows, row)
		}
	}
	return rows
}

// Cells yields every cell of some columns.
func (t *Table) Cells(columns ...int) iter.Seq[string] {
	return func(yield func(string) bool) {
		for c := t.Body.Fork(); c.Next(); {
			for _, i := range columns {
				if i < len(c.Cells) && !yield(c.Cells[i]) {
					return
				}
			}
		}
	}
}
