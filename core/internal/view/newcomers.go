package view

import (
	"cmp"
	"slices"

	"tiertree/core/internal/model"
)

// The bounds on the values that a field offers, and on the newcomers that are listed.
const (
	mostValues = 200
	mostPlaced = 200
)

// Input is a fact that the model needs in order to place a newcomer.
type Input struct {
	// Name is the column as the user typed it, and Column is how the model reads it.
	Name   string       `json:"name"`
	Column model.Column `json:"column"`
	// Values are some that the known nodes have, if the fact is one of a few kinds.
	Values []string `json:"values"`
}

// Inputs returns the facts that the model uses, those of the tree's first questions first.
func (r *Result) Inputs() []Input {
	inputs := []Input{}
	if r.Fitted == nil {
		return inputs
	}
	for _, f := range r.facts() {
		at := slices.IndexFunc(r.Fitted.Columns, func(c model.Column) bool { return c.Name == f.column.Name })
		if at < 0 {
			continue
		}
		in := Input{r.spelling(r.Graph.Tests[f.tests[0]]).Column, r.Fitted.Columns[at], []string{}}
		if use := in.Column.Use; use == model.Category || use == model.List || use == model.Label {
			in.Values = r.valuesOf(f)
		}
		inputs = append(inputs, in)
	}
	return inputs
}

// valuesOf returns some values of a fact in order, among them all that the tree asks for.
func (r *Result) valuesOf(f fact) []string {
	tests := slices.Clone(f.tests[:min(len(f.tests), mostValues)])
	for _, split := range f.splits[:min(len(f.splits), mostValues)] {
		tests = append(tests, r.Tree[split].Test)
	}
	values := make([]string, len(tests))
	for i, t := range tests {
		values[i] = cmp.Or(r.spelling(r.Graph.Tests[t]).Value, r.Graph.Tests[t].Name)
	}
	slices.Sort(values)
	return slices.Compact(values)
}

// Placed is where a model puts some newcomers.
type Placed struct {
	Total     int        `json:"total"`
	Newcomers []Newcomer `json:"newcomers"`
	// Places is the number of places that the likely ones are out of, or 0 if the model has none.
	Places int `json:"places"`
}

// Newcomer is a node with the rule that gives it its tier, and its likely places.
type Newcomer struct {
	Member
	Rule  string `json:"rule"`
	Best  int    `json:"best"`
	Worst int    `json:"worst"`
}

// Placed returns the first of the nodes that a model was applied to.
func (r *Result) Placed() Placed {
	p := Placed{Total: len(r.Tiers), Newcomers: make([]Newcomer, min(len(r.Tiers), mostPlaced))}
	for v := range p.Newcomers {
		p.Newcomers[v].Member = r.member(int32(v))
	}
	for at, n := range r.Tree {
		for _, v := range r.Placement.Members[at] {
			if n.IsLeaf() && int(v) < len(p.Newcomers) {
				p.Newcomers[v].Rule = r.LeafRule(int32(at))
			}
		}
	}
	if likely := r.Predicted().Places; likely != nil {
		p.Places = r.Fitted.Scoring.Places
		for v := range p.Newcomers {
			p.Newcomers[v].Best, p.Newcomers[v].Worst = likely[v][0], likely[v][1]
		}
	}
	return p
}
