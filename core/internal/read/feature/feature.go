// Package feature decides how each column of a node table becomes the tests that a
// tree can ask, and reads its numbers. It judges a column by all its values.
package feature

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// Table is a table whose rows have their nodes. A node may have several rows.
type Table struct {
	*table.Table
	Columns []*Column
	Lines   []int32 // of each row
	Nodes   []int32 // of each row; -1 if it has none
	Count   int     // of the different nodes
	Beside  bool    // whether it holds the facts beside a table's edges
	// Key is what a model must remember to find the ids; see [model.Column.ID].
	Key string
}

// Column is a column, and its use once that is decided.
type Column struct {
	*profile.Series
	reading.Column
	Display bool // whether it names the nodes, whatever else it does
}

// First returns the first column for which is holds, or nil.
func (t *Table) First(is func(*Column) bool) *Column {
	if i := slices.IndexFunc(t.Columns, is); i >= 0 {
		return t.Columns[i]
	}
	return nil
}

// With returns the first column with a use, or nil.
func (t *Table) With(use model.Use) *Column {
	return t.First(func(c *Column) bool { return c.Use == use })
}

// Option returns the column that an option names or numbers, or nil.
func (t *Table) Option(option string) *Column {
	if option == "" {
		return nil
	}
	if c := t.First(func(c *Column) bool { return cell.Fold(c.Name) == cell.Fold(option) }); c != nil {
		return c
	}
	i := t.Find(option)
	return t.First(func(c *Column) bool { return slices.Contains(c.Columns[:], i) })
}

// Options are the user's word on features.
type Options struct {
	Labels         []string
	Decimal, Dates string
	// Model, if set, dictates how columns become tests.
	Model *model.Model
}

// maker is the state of one call of Make.
type maker struct {
	Options
	recipes []model.Column // of the columns that give tests
	notes   *fault.Notes
}

// Make decides the use of each column that has none yet, and returns the tables as a
// dataset holds them.
func Make(ctx context.Context, tables []*Table, o Options, notes *fault.Notes) (made []*dataset.Facts, err error) {
	m := &maker{Options: o, notes: notes}
	chosen, err := chosenColumns(tables, o.Labels)
	if err != nil {
		return nil, err
	}
	for _, t := range tables {
		facts := &dataset.Facts{Name: t.Name, Individuals: t.Nodes, Lines: t.Lines}
		for _, c := range t.Columns {
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			if c.Use != reading.ID {
				facts.Columns = append(facts.Columns, m.fact(t, c, chosen))
			}
		}
		names := cmp.Or(t.With(reading.Name), t.First(func(c *Column) bool { return c.Display }))
		facts.Names, facts.Titles = names.cells(), t.First(t.holdsTitles).cells()
		made = append(made, facts)
	}
	return made, m.checkModelColumns(tables)
}

func (m *maker) fact(t *Table, c *Column, chosen map[*Column]bool) *dataset.Fact {
	f := &dataset.Fact{Column: *c.cells(), Recipe: model.Column{Use: c.Use}}
	if c.Use != "" && !slices.Contains(model.Uses, c.Use) {
		return f
	}
	v := valuesOf(t, c)
	f.Recipe = m.recipe(v, chosen)
	c.Use = f.Recipe.Use
	if dataset.GivesThresholds(c.Use) {
		m.readNumbers(v, f)
	}
	if slices.Contains(model.Uses, c.Use) {
		m.recipes = append(m.recipes, f.Recipe)
	}
	return f
}

// cells returns a column as a dataset holds it, and nil for nil.
func (c *Column) cells() *dataset.Column {
	if c == nil {
		return nil
	}
	return &dataset.Column{Name: c.Name, Values: c.Values.List, Codes: c.Codes}
}

// holdsTitles reports whether a column has a title for each node.
func (t *Table) holdsTitles(c *Column) bool {
	const minDistinct = 0.8 // a title that many nodes share is a rank or an office, and describes none
	return vocabulary.Is(c.Name, "title") && c.Use != reading.ID && c.Use != reading.Name &&
		cell.Fraction(len(c.Values.List), t.Count) >= minDistinct
}

// chosenColumns returns the columns that the Labels option names, or nil.
func chosenColumns(tables []*Table, names []string) (map[*Column]bool, error) {
	if len(names) == 0 || len(tables) == 0 {
		return nil, nil
	}
	chosen := map[*Column]bool{}
	for _, name := range names {
		found := false
		for _, t := range tables {
			c := t.Option(name)
			if c == nil && cell.Fold(name) == dataset.Age {
				c = t.First(func(c *Column) bool { return dataset.IsBirth(c.Name) })
			}
			if c != nil && c.Use != reading.ID {
				chosen[c], found = true, true
			}
		}
		if !found {
			return nil, tables[0].Missing("column " + fault.Quote(name) + " to take labels from")
		}
	}
	return chosen, nil
}
