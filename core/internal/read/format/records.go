package format

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/table"
)

// records is a table whose columns appear as they are met.
type records struct {
	quota    *quota
	columns  graph.Names
	fixed    int // the first columns, which every row has
	weight   int // the column of an edge's weight, or 0
	isEdges  bool
	defaults []attribute // for the rows that end without a value of their own
	grid     table.Grid
	count    int // of the rows, also those that were not kept
}

// attribute is a value with the name of its column.
type attribute struct{ name, value string }

// reserved starts the name of a column that a format makes. It keeps that apart
// from an attribute of the same name.
const reserved = "\x00"

const weightColumn = "weight"

func newRecords(t *quota, fixed ...string) *records {
	r := &records{quota: t, fixed: len(fixed)}
	for _, name := range fixed {
		r.columns.Add(reserved + name)
	}
	return r
}

// record is a row that is being filled.
type record struct {
	table *records
	line  int
	cells []string
	lists map[int][]string // by column, the values after the first
}

// start begins a row with its fixed cells.
func (r *records) start(line int, fixed ...string) *record {
	return &record{table: r, line: line, cells: fixed}
}

// column returns the position of a column, which it adds if need be.
func (r *records) column(line int, name string) int {
	at := int(r.columns.Add(name))
	if r.isEdges && name == weightColumn {
		r.weight = at
	}
	if at >= limit.Columns {
		r.quota.refuse(line, "there are more attributes than the limit of %d columns", limit.Columns)
	}
	return at
}

// cell returns where the row holds a column. The blanks before it count as
// values, since they take as much memory. A weight counts as part of its edge.
func (row *record) cell(column string) int {
	r := row.table
	at := r.column(row.line, column)
	if more := at + 1 - len(row.cells); more > 0 {
		addsWeight := r.weight > 0 && len(row.cells) <= r.weight && r.weight <= at
		if addsWeight {
			more--
		}
		r.quota.countValues(row.line, more)
		row.cells = cell.Padded(row.cells, at+1)
	}
	return at
}

// set gives the row a value. A further value for the same column makes a list.
func (row *record) set(column, value string) {
	if value = strings.TrimSpace(value); value == "" || row.table.quota.refusal != nil {
		return
	}
	at := row.cell(column)
	if row.cells[at] == "" {
		row.cells[at] = value
		return
	}
	if row.lists == nil {
		row.lists = map[int][]string{}
	}
	row.table.quota.countValues(row.line, 1)
	row.lists[at] = append(row.lists[at], value)
}

// replace gives the row a value in place of any that it has.
func (row *record) replace(column, value string) {
	if row.table.quota.refusal == nil {
		at := row.cell(column)
		row.cells[at] = strings.TrimSpace(value)
	}
}

// fill gives the row a value if it has none.
func (row *record) fill(column, value string) {
	if row.table.quota.refusal == nil {
		at := row.cell(column)
		row.cells[at] = cmp.Or(row.cells[at], value)
	}
}

// end adds the row to its table.
func (row *record) end() {
	for at, more := range row.lists {
		values := append([]string{row.cells[at]}, more...)
		if row.table.fixed > 0 || !cell.IsPlainNumber(values[0]) { // plain records may hold a score of [2, 2]
			values = cell.WithoutRepeats(values)
		}
		row.cells[at] = strings.Join(values, ";")
	}
	for _, preset := range row.table.defaults {
		row.fill(preset.name, preset.value)
	}
	row.table.add(row.line, row.cells...)
}

// add adds a row whose values are counted already.
func (r *records) add(line int, cells ...string) {
	r.count++
	if r.isEdges {
		r.quota.countEdges(line, 1)
	}
	if r.count*(len(r.columns.List)-r.fixed) > limit.Cells {
		r.quota.refuse(line, "as a table, the attributes have more cells than the limit of %d million", limit.Cells/1_000_000)
	}
	if r.quota.keeps(len(cells)) {
		r.grid.Rows, r.grid.Lines = append(r.grid.Rows, slices.Clone(cells)), append(r.grid.Lines, line)
	}
}

// keepOnly drops the rows that keep rejects, asking in their order.
func (r *records) keepOnly(keep func(cells []string) bool) {
	kept := 0
	for i, cells := range r.grid.Rows {
		if keep(cells) {
			r.grid.Rows[kept], r.grid.Lines[kept] = cells, r.grid.Lines[i]
			kept++
		}
	}
	r.grid.Rows, r.grid.Lines = r.grid.Rows[:kept], r.grid.Lines[:kept]
}

func (r *records) asTable(name, file, format string) *table.Table {
	header := slices.Clone(r.columns.List)
	for i, column := range header {
		header[i] = strings.TrimPrefix(column, reserved)
	}
	return table.FromRecords(name, file, format, header, &r.grid)
}
