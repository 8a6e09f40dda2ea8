// Package feature turns the columns of node tables into the tests that a tree can
// ask: labels, and thresholds. It judges a column by all its values.
package feature

import (
	"context"
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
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
	Origins
	builder *graph.Builder
	notes   *fault.Notes
}

// Make decides the use of each column that has none yet, and gives the builder's
// nodes their tests.
func Make(ctx context.Context, tables []*Table, b *graph.Builder, o Options, notes *fault.Notes) (Origins, error) {
	m := &maker{Options: o, builder: b, notes: notes, Origins: Origins{words: map[string]string{}}}
	chosen, err := chosenColumns(tables, o.Labels)
	if err != nil {
		return m.Origins, err
	}
	for _, t := range tables {
		for _, c := range t.Columns {
			if c.Use != "" && !slices.Contains(model.Uses, c.Use) {
				continue
			}
			if ctx.Err() != nil {
				return m.Origins, ctx.Err()
			}
			v := valuesOf(t, c)
			recipe := m.recipe(v, chosen)
			c.Use = recipe.Use
			switch c.Use {
			case model.Number, model.Date:
				m.addThresholds(v, recipe)
			case reading.Ignore, reading.Name:
			default:
				m.addLabels(v, recipe)
			}
		}
	}
	m.labels = b.Labels
	return m.Origins, m.checkModelColumns(tables)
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
			if c := t.Option(name); c != nil && c.Use != reading.ID {
				chosen[c], found = true, true
			}
		}
		if !found {
			return nil, tables[0].Missing("column " + fault.Quote(name) + " to take labels from")
		}
	}
	return chosen, nil
}

func givesThresholds(use model.Use) bool { return use == model.Number || use == model.Date }
