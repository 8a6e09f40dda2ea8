// Package profile finds a table's header, what each of its columns holds, and
// which columns share values.
//
// All of that comes from a bounded sample that does not depend on the order of
// the rows, and is worked out only when it is asked for. A [Frame] is the whole
// of a table, for the stages that need every value.
package profile

import (
	"context"
	"slices"

	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// Set is the profiles of the tables that are read together.
type Set struct {
	Tables []*Table
	ctx    context.Context
	cells  int // in the frames so far
}

// NewSet returns an empty set, whose long passes end when ctx does.
func NewSet(ctx context.Context) *Set { return &Set{ctx: ctx} }

// Add returns the profile of a table that has its layout.
func (s *Set) Add(t *table.Table) *Table {
	p := &Table{Table: t, set: s, columns: make([]*Column, len(t.Columns))}
	s.Tables = append(s.Tables, p)
	return p
}

// Table is the profile of a table.
type Table struct {
	*table.Table

	set     *Set
	sample  *table.Sample
	columns []*Column
	live    []int
	frame   *Frame
}

// Under returns the profile of the same rows under another layout.
func (t *Table) Under(layout table.Layout) *Table {
	return &Table{Table: t.With(layout), set: t.set, columns: make([]*Column, layout.Width)}
}

// Others returns the other tables of the set that have columns.
func (t *Table) Others() []*Table {
	return slices.DeleteFunc(slices.Clone(t.set.Tables), func(other *Table) bool {
		return other.Name == t.Name || len(other.Columns) == 0
	})
}

// Sample returns the sample of the table's rows of data.
func (t *Table) Sample() table.Sample {
	if t.sample == nil {
		t.sample = new(t.DataSample())
	}
	return *t.sample
}

// Rows returns the number of rows in the sample.
func (t *Table) Rows() int { return len(t.Sample().Rows) }

// Column returns the profile of a column.
func (t *Table) Column(index int) *Column {
	if t.columns[index] == nil {
		t.columns[index] = newColumn(t, index)
	}
	return t.columns[index]
}

// Live returns the columns that have a name or a value.
func (t *Table) Live() []int {
	if t.live == nil {
		t.live = []int{}
		for i := range t.Columns {
			filled := func(row table.Row) bool { return i < len(row.Cells) && row.Cells[i] != "" }
			named := i < len(t.Header) && t.Header[i] != ""
			if named || slices.ContainsFunc(t.Sample().Rows, filled) {
				t.live = append(t.live, i)
			}
		}
	}
	return t.live
}

// Leading returns the live columns, less one of row numbers without a name.
func (t *Table) Leading() []int {
	live := t.Live()
	if len(live) > 2 && t.HasHeader() && t.Unnamed(live[0]) && t.Column(live[0]).IsSerial() {
		return live[1:]
	}
	return live
}

// NamedID reports whether the table starts with a column that is called an id.
func (t *Table) NamedID() bool {
	return t.HasHeader() && len(t.Live()) > 0 && vocabulary.Is(t.Columns[t.Leading()[0]], vocabulary.IDs)
}
