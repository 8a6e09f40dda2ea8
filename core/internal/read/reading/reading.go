// Package reading defines what it is to read a table, as plain data.
//
// What a format or the user states is a partial reading. Detection completes
// it, and loading follows it without guessing.
package reading

import (
	"slices"

	"tiertree/core/internal/model"
	"tiertree/core/internal/read/table"
)

// Table is the reading of one table.
type Table struct {
	Shape   Shape
	Reason  string // for the shape
	Layout  table.Layout
	Columns []Column

	// Facts pair the columns that hold one fact, about the source and the target.
	Facts []Fact
	// Outcomes give the meaning of each code in a column of results, by its
	// folded text.
	Outcomes map[string]Outcome
	// Order lists the columns of choices, the best first.
	Order []int
	// Undirected says that every edge counts both ways.
	Undirected bool
	// PointZero says that one end's whole numbers were saved with ".0" after them.
	PointZero bool
	// FromZero says that place 0 is the first, rather than none.
	FromZero bool
}

// Column is the reading of one column.
type Column struct {
	Use    model.Use // "" until it is decided
	Reason string
	// Suggested is the use that a format implies, which the user's choice of
	// labels and a model both overrule.
	Suggested model.Use
	// Separator stands between the ids in a cell that lists several, or is NoList.
	Separator string
}

// NoList is the separator of a column whose cells are stated to be single ids.
const NoList = "none"

// ListSeparator returns the separator, or "" if the cells are no lists.
func (c Column) ListSeparator() string {
	if c.Separator == NoList {
		return ""
	}
	return c.Separator
}

// Fact is something about nodes that stands beside each edge, once for each end.
type Fact struct {
	Name    string
	Columns [2]int // the source's and the target's
}

// Outcome is how a contest ended.
type Outcome string

// The outcomes.
const (
	SourceWon Outcome = "source"
	TargetWon Outcome = "target"
	Drawn     Outcome = "draw"
	Unplayed  Outcome = "unplayed"
)

// Clone returns a copy whose columns can be set without changing t's.
func (t Table) Clone() Table {
	t.Columns = slices.Clone(t.Columns)
	return t
}

// Set gives a column its use.
func (t Table) Set(column int, use model.Use, reason string) {
	t.Columns[column].Use, t.Columns[column].Reason = use, reason
}

// Suggest is Set for a column that has no use yet.
func (t Table) Suggest(column int, use model.Use, reason string) {
	if t.Free(column) {
		t.Set(column, use, reason)
	}
}

// Free reports whether a column has no use yet.
func (t Table) Free(column int) bool { return t.Columns[column].Use == "" }

// With returns the first column with a use, or -1.
func (t Table) With(use model.Use) int {
	return slices.IndexFunc(t.Columns, func(c Column) bool { return c.Use == use })
}

// All returns every column with one of some uses.
func (t Table) All(uses ...model.Use) (columns []int) {
	for i, c := range t.Columns {
		if slices.Contains(uses, c.Use) {
			columns = append(columns, i)
		}
	}
	return columns
}

// IsFact reports whether a column is half of a fact beside the edges.
func (t Table) IsFact(column int) bool {
	return slices.ContainsFunc(t.Facts, func(f Fact) bool { return slices.Contains(f.Columns[:], column) })
}
