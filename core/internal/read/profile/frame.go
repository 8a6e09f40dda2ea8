package profile

import (
	"context"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/table"
)

// Frame is all rows of a table, held by column.
type Frame struct {
	Series []*Series
	Lines  []int32 // of each row
	rows   []int32 // likewise its [table.Cursor.Row]; nil where those are the lines
	Ledger table.Ledger

	table *table.Table
	set   *Set
}

// Series is a column that holds each different cell once, so that judging it and
// making its labels take time for each value rather than for each row.
type Series struct {
	Name string
	// Columns are those of the table that it draws on. The two differ only for a
	// fact beside the edges.
	Columns [2]int
	Values  graph.Names
	Codes   []int32 // of each row's value

	pending []string
}

// Cell returns the value in a row.
func (s *Series) Cell(row int) string { return s.Values.List[s.Codes[row]] }

// IsKey reports whether nearly every row has a value of its own.
func (s *Series) IsKey() bool { return cell.Filled(s.Values.List)*10 >= len(s.Codes)*9 }

// Repeats counts the rows that have the same cells as an earlier one, in both this
// series and another.
func (s *Series) Repeats(other *Series) int {
	seen := make(map[[2]int32]bool, len(s.Codes))
	for row, code := range s.Codes {
		seen[[2]int32{code, other.Codes[row]}] = true
	}
	return len(s.Codes) - len(seen)
}

// add appends a row's cell. The last few count only after a flush.
func (s *Series) add(value string) {
	if s.pending = append(s.pending, value); len(s.pending) == graph.Batch {
		s.flush()
	}
}

// padTo adds empty cells until there are so many.
func (s *Series) padTo(rows int) {
	for len(s.Codes)+len(s.pending) < rows {
		s.add("")
	}
}

func (s *Series) flush() { s.Codes, s.pending = s.Values.AddAll(s.Codes, s.pending), s.pending[:0] }

// Frame returns the whole table, which it reads the first time.
func (t *Table) Frame() (*Frame, error) {
	if t.frame != nil {
		return t.frame, nil
	}
	if err := t.checkSize(); err != nil {
		return nil, err
	}
	rows := t.rowsToReserve()
	f := t.NewFrame()
	f.Lines = make([]int32, 0, rows)
	for i, name := range t.Columns {
		f.Series = append(f.Series, &Series{Name: name, Columns: [2]int{i, i}, Codes: make([]int32, 0, rows)})
	}
	batch := t.NewBatch(narrow)
	err := t.Each(t.set.ctx, &f.Ledger, table.JoinLast, func(c *table.Cursor) error {
		if err := f.AddRow(c, 0); err != nil {
			return err
		}
		return f.addPlainRows(c, batch)
	})
	if err != nil {
		return nil, err
	}
	f.Finish()
	f.Series = slices.DeleteFunc(f.Series, func(s *Series) bool {
		return t.Unnamed(s.Columns[0]) && cell.Filled(s.Values.List) == 0
	})
	t.frame = f
	return f, nil
}

// checkSize fails if a frame would be too large, before any of it is made. Short rows
// under a wide header take far more room in a frame than in their file.
func (t *Table) checkSize() error {
	width, cells, blanks := len(t.Columns), t.set.cells, 0
	if width <= narrow || width*t.Body.MostRowsLeft() <= limit.Values {
		return nil
	}
	for c := t.Body.Fork(); c.Next() && t.set.ctx.Err() == nil; {
		if cell.Filled(c.Cells) == 0 || cell.IsComment(c.Cells[0]) {
			continue
		}
		if cells += width; cells > limit.Cells {
			return tooManyCells(t.Table, c.Line)
		}
		if blanks += max(0, width-len(c.Cells)); blanks > limit.Values && !t.IsGrid() {
			return t.Fault("too-large", c.Line, "the rows are shorter than the header by more cells than the limit of %d million",
				limit.Values/1_000_000)
		}
	}
	return nil
}

func tooManyCells(t *table.Table, line int) error {
	return t.Fault("too-large", line, "the node tables have more cells than the limit of %d million", limit.Cells/1_000_000)
}

// SeriesOf reads some columns of a table in one pass. Their codes are by [table.Cursor.Row],
// with an empty cell for each number that no row has.
func SeriesOf(ctx context.Context, t *table.Table, columns ...int) (series []*Series, err error) {
	for _, column := range columns {
		codes := make([]int32, 0, min(t.Body.RowsLeft(), limit.Edges))
		series = append(series, &Series{Name: t.Columns[column], Columns: [2]int{column, column}, Codes: codes})
	}
	batch := t.NewBatch(narrow)
	err = t.Each(ctx, &table.Ledger{}, table.Keep, func(c *table.Cursor) error {
		for i, s := range series {
			s.padTo(c.Row())
			s.add(c.Cells[columns[i]])
		}
		for rows := t.PlainRows(c, batch); rows > 0 && ctx.Err() == nil; rows = t.PlainRows(c, batch) {
			for i, s := range series {
				s.padTo(c.Row() - rows + 1) // the row before may have had several lines
				s.flush()
				s.Codes = s.Values.AddAll(s.Codes, batch[columns[i]][:rows])
			}
		}
		return ctx.Err()
	})
	for _, s := range series {
		s.flush()
	}
	return series, err
}

// narrow is the most columns that a table may have for room to be made for all its
// rows at once. For more, a wrong estimate of the rows would cost too much.
const narrow = 10

func (t *Table) rowsToReserve() int {
	const wideCells = 1_000_000 // reserved at most for a table that is not narrow
	rows := min(t.Body.RowsLeft(), limit.Cells/max(1, len(t.Columns)))
	if len(t.Columns) > narrow {
		return min(rows, table.SampleRows, 1+wideCells/len(t.Columns))
	}
	return rows
}

// addPlainRows adds the rows after the cursor that need no care, in batches.
func (f *Frame) addPlainRows(c *table.Cursor, cells [][]string) error {
	for f.set.cells+graph.Batch*len(cells) <= limit.Cells {
		rows := f.table.PlainRows(c, cells)
		if rows == 0 {
			break
		}
		for i, s := range f.Series {
			s.flush()
			s.Codes = s.Values.AddAll(s.Codes, cells[i][:rows])
		}
		for row := range rows {
			f.Lines = append(f.Lines, int32(c.Line-rows+1+row))
		}
		f.set.cells += rows * len(cells)
		if err := f.set.ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// NewFrame returns a frame without series, to be filled from t's rows.
func (t *Table) NewFrame() *Frame { return &Frame{table: t.Table, set: t.set} }

// AddRow gives each series the cursor's cell in the first or second of its columns.
func (f *Frame) AddRow(c *table.Cursor, side int) error {
	if f.set.cells += len(f.Series); f.set.cells > limit.Cells {
		return tooManyCells(f.table, c.Line)
	}
	for _, s := range f.Series {
		s.add(c.Cells[s.Columns[side]])
	}
	f.Lines = append(f.Lines, int32(c.Line))
	if f.table.IsGrid() {
		f.rows = append(f.rows, int32(c.Row()))
	}
	return nil
}

// RowNumbers returns the [table.Cursor.Row] of each row.
func (f *Frame) RowNumbers() []int32 {
	if f.rows != nil {
		return f.rows
	}
	return f.Lines
}

// Finish completes the series after the last row.
func (f *Frame) Finish() {
	for _, s := range f.Series {
		s.flush()
		s.pending = nil
	}
}

// Of returns the series that draws on a column of the table, or nil.
func (f *Frame) Of(column int) *Series {
	if i := slices.IndexFunc(f.Series, func(s *Series) bool { return slices.Contains(s.Columns[:], column) }); i >= 0 {
		return f.Series[i]
	}
	return nil
}
