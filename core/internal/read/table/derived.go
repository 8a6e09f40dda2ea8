package table

import (
	"context"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/limit"
)

// Derived is a column that is made of others.
type Derived struct {
	Name string
	Cell func(row []string) string
}

// Extended returns a table with t's rows of data, and some more columns after t's own.
func (t *Table) Extended(ctx context.Context, columns []Derived) (*Table, error) {
	out, grid := *t, &Grid{}
	out.Preamble.Skipped = slices.Clone(t.Preamble.Skipped)
	out.Width += len(columns)
	out.Columns = slices.Clone(t.Columns)
	for _, c := range columns {
		out.Columns = append(out.Columns, c.Name)
	}
	NumberRepeats(out.Columns, "%s %d", cell.Fold)
	if t.HasHeader() {
		out.Header, out.Records = slices.Concat(t.Header, out.Columns[t.Width:]), true
	}
	err := t.Each(ctx, &out.Preamble, Refuse, func(c *Cursor) error {
		if len(grid.Rows)*out.Width >= limit.Cells {
			return t.Fault("too-large", c.Line,
				"a table with columns that are split or joined has more cells than the limit of %d million", limit.Cells/1_000_000)
		}
		row := append(make([]string, 0, out.Width), c.Cells...)
		for _, column := range columns {
			row = append(row, column.Cell(c.Cells))
		}
		grid.Rows, grid.Lines = append(grid.Rows, row), append(grid.Lines, c.Line)
		return nil
	})
	out.Body = Cursor{file: t.File, grid: grid, delimiter: t.Delimiter()}
	out.origin, out.sampler = out.Body, &sampler{}
	return &out, err
}
