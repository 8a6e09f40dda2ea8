// Package memory fills a dataset from values that a program holds. It parses no text,
// and guesses nothing from what a column holds: the column's name or a stated use says
// what it is for, and a fact's type says how it becomes tests.
package memory

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// Frame is a table of values. The core package documents it.
type Frame struct {
	Rows    int
	Columns map[string]func(row int) any
}

// Options are the caller's word on the frames. The core package documents them.
type Options struct {
	Reverse                    bool
	Source, Target, Weight, ID string
	Labels                     []string
	Aliases                    map[string]string
	Tables                     map[string]TableOptions // by "edges", "nodes", or "" for both
	Model                      *model.Model
	Limits                     Limits
}

// noWeight is the [Options.Weight] that makes every row count 1.
const noWeight = "none"

// TableOptions give the uses of a frame's columns, and the meanings of its codes for outcomes.
type TableOptions struct {
	Columns, Outcomes map[string]string
}

// Limits are the most that the frames may hold.
type Limits struct {
	Records, Columns int
	Cells            int // in the frame of nodes
	TextBytes        int // in one value
}

// Result is the network of all the records, and an account of how it was made.
type Result struct {
	dataset.Network        // after an error it is empty
	Sentence        string // how the edges were read; it is among the notes too
	Tables          []*Table
	// Describe words the sentence and its note for a selection that does or does not count
	// draws. It is nil without edges.
	Describe func(halfDraws bool) (string, fault.Notes)
}

// loading is the state of one call of Load.
type loading struct {
	Options
	ctx          context.Context
	data         *dataset.Dataset
	edges, nodes *Table
	facts        *dataset.Facts // of the nodes; nil if there are none
}

// Load makes the network of some edges and nodes. After an error the result still
// describes the frames as far as they were understood.
func Load(ctx context.Context, edges, nodes Frame, o Options) (*Result, error) {
	l := &loading{
		Options: o, ctx: ctx, data: &dataset.Dataset{},
		edges: newTable("edges", edges, edgeUses, o.Limits), nodes: newTable("nodes", nodes, nodeUses, o.Limits),
	}
	r := &Result{Tables: slices.DeleteFunc([]*Table{l.edges, l.nodes}, func(t *Table) bool { return t.frame.Rows == 0 })}
	if len(r.Tables) == 0 {
		return r, fault.New("no-files", "the data has neither edges nor nodes")
	}
	for _, stage := range []func() error{l.checkSizes, l.stateUses, l.addRecords, l.addIndividuals, l.addFacts} {
		if err := stage(); err != nil {
			return r, err
		}
	}
	l.data.Reversed = o.Reverse
	n, err := l.data.Network(ctx)
	if err != nil {
		return r, err
	}
	r.Network = *n
	if l.edges.frame.Rows > 0 {
		l.edges.Used, l.edges.Merged = l.edges.Used-n.Merged, n.Merged
		var notes fault.Notes
		r.Describe = l.describe
		r.Sentence, notes = l.describe(false)
		l.data.Notes, r.Notes = slices.Concat(notes, l.data.Notes), slices.Concat(notes, r.Notes)
	}
	return r, nil
}

func (l *loading) checkSizes() error {
	for _, t := range []*Table{l.edges, l.nodes} {
		if t.frame.Rows < 0 || slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.at == nil }) {
			return t.fault("bad-option", "a frame needs a count of its rows, and a function for each column")
		}
		if len(t.Columns) > l.Limits.Columns {
			return t.fault("too-large", "there are more columns than the limit of %d", l.Limits.Columns)
		}
	}
	if l.edges.frame.Rows > l.Limits.Records {
		return l.edges.fault("too-large", "there are more edges than the limit of %d", l.Limits.Records)
	}
	if l.nodes.frame.Rows > l.Limits.Cells/max(1, len(l.nodes.Columns)) {
		return l.nodes.fault("too-large", "there are more cells than the limit of %d", l.Limits.Cells)
	}
	return nil
}

// stateUses gives columns the uses that the options state. A table's own entry comes
// after the one for both, and so outranks it.
func (l *loading) stateUses() error {
	tables := map[string][]*Table{"": {l.edges, l.nodes}, "edges": {l.edges}, "nodes": {l.nodes}}
	for _, key := range slices.Sorted(maps.Keys(l.Tables)) {
		if tables[key] == nil {
			return fault.New("bad-option", `there is no table %s; the tables are "edges" and "nodes"`, fault.Quote(key))
		}
		// The options of a fit should also serve to rank nodes that come without edges.
		meant := slices.DeleteFunc(tables[key], func(t *Table) bool { return t.frame.Rows == 0 })
		uses := l.Tables[key].Columns
		for _, name := range slices.Sorted(maps.Keys(uses)) {
			if err := stateUse(meant, name, model.Use(uses[name])); err != nil {
				return err
			}
		}
	}
	weight := l.Weight
	if weight == noWeight {
		weight = ""
	}
	return cmp.Or(
		l.edges.state(useSource, l.Source), l.edges.state(useTarget, l.Target), l.edges.state(useWeight, weight),
		l.nodes.state(useID, l.ID), l.edges.checkSingleUses(), l.nodes.checkSingleUses())
}

// stateUse gives a use to a column in each of some tables where it can have it. It
// fails if there are tables, and it can have it in none.
func stateUse(tables []*Table, name string, use model.Use) error {
	var absent, unfit error
	stated := false
	for _, t := range tables {
		switch c := t.find(name); {
		case c == nil:
			absent = t.missing("column " + fault.Quote(name))
		case !slices.Contains(t.uses, use):
			unfit = t.fault("bad-option", "column %s cannot have the use %s; use one of: %s",
				fault.Quote(name), fault.Quote(string(use)), t.usesInWords())
		default:
			c.set(use, isStated)
			stated = true
		}
	}
	if stated {
		return nil
	}
	return cmp.Or(unfit, absent)
}
