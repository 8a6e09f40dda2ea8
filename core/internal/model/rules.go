package model

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

// mostNamed bounds the labels that one denial names, or a deep tree's rules
// would take quadratic space.
const mostNamed = 50

// Rules words a model's questions, and the conditions that lead to its leaves. A
// rule picks out exactly its leaf's nodes in the graph, but is simplified by what
// those nodes are like, so it may not hold for others.
type Rules struct {
	m        *Model
	g        *graph.Graph
	spelling Spelling
	tree     tree.Tree
	parent   []int32

	// What is slow to find is kept.
	terms      map[int32]Term
	partitions map[string][]int32
	columns    map[string]numericColumn
}

// NewRules prepares the rules of m for the nodes of g.
func NewRules(m *Model, g *graph.Graph, spelling Spelling) *Rules {
	t := m.Bind(g)
	return &Rules{
		m: m, g: g, spelling: spelling, tree: t, parent: t.Parents(),
		terms: map[int32]Term{}, partitions: map[string][]int32{}, columns: map[string]numericColumn{},
	}
}

// Question returns the test of a split, in words.
func (r *Rules) Question(split int32) string {
	if n := r.m.Nodes[split]; n.AtMost != nil {
		return r.interval(condition{column: n.Column, low: math.Inf(-1), high: *n.AtMost})
	}
	return r.Term(split).Statement()
}

// Term returns the test of a split as the user typed it.
func (r *Rules) Term(split int32) Term {
	if n := r.m.Nodes[split]; n.AtMost != nil {
		return Term{Column: r.numeric(n.Column).name, Use: r.m.use(n.Column)}
	}
	return r.term(label{r.tree[split].Test, split})
}

// Tier returns the ways into a tier: the rules of its leaves, merged where they
// differ in one column only.
func (r *Rules) Tier(tier int32) []string {
	var alternatives []conjunction
	for i, n := range r.tree {
		if n.IsLeaf() && n.Tier == tier {
			alternatives = append(alternatives, r.conditions(int32(i)))
		}
	}
	rules := []string{}
	for _, all := range merged(alternatives) {
		rules = append(rules, r.sentence(all))
	}
	return rules
}

// Leaf returns the rule that leads to a node of the tree.
func (r *Rules) Leaf(at int32) string { return r.sentence(r.conditions(at)) }

func (r *Rules) sentence(all conjunction) string {
	and := " and "
	var parts []string
	for i, c := range all {
		parts = append(parts, r.phrase(c))
		endsInOr := c.kind == hasAny && len(c.labels) > 1
		if endsInOr && i < len(all)-1 {
			and = ", and " // so that it cannot be taken to bind the last value only
		}
	}
	return cmp.Or(strings.Join(parts, and), "every node")
}

func (r *Rules) phrase(c condition) string {
	if c.kind == inRange {
		return r.interval(c)
	}
	named := c.labels
	if c.kind == hasNone {
		named = named[:min(len(named), mostNamed)]
	}
	var subject Term
	if c.column != "" { // a label that some node has tells how the column is spelt
		subject = r.term(slices.MaxFunc(named, func(a, b label) int { return cmp.Compare(a.test, b.test) }))
	}
	var items []string
	for _, l := range named {
		if term := r.term(l); c.column == "" {
			items = append(items, term.Statement())
		} else {
			items = append(items, term.Item())
		}
	}
	switch c.kind {
	case hasAll:
		return subject.affirm(strings.Join(items, " and "))
	case hasAny:
		return subject.affirm(series(items, "or"))
	}
	return subject.deny(items, len(c.labels)-len(named))
}

func (r *Rules) term(l label) Term {
	if l.test == graph.Never {
		n := r.m.Nodes[l.split]
		return savedTerm(n, r.m.use(n.Column))
	}
	term, ok := r.terms[l.test]
	if !ok {
		term = r.spelling(r.g.Tests[l.test])
		r.terms[l.test] = term
	}
	return term
}

func (r *Rules) interval(c condition) string {
	column := r.numeric(c.column)
	value := func(x float64) string { return FormatValue(x, r.m.use(c.column) == Date) }
	first, last := math.Floor(c.low)+1, math.Floor(c.high)
	switch {
	case math.IsInf(c.low, 0):
		return column.name + " ≤ " + value(c.high)
	case math.IsInf(c.high, 0) && column.complete:
		return column.name + " > " + value(c.low)
	case math.IsInf(c.high, 0):
		return "(" + column.name + " > " + value(c.low) + " or missing)"
	case column.whole && first == last:
		return column.name + " is " + value(last)
	case column.whole && first < last:
		return column.name + " " + value(first) + " to " + value(last)
	}
	return column.name + " over " + value(c.low) + " up to " + value(c.high)
}

// numericColumn is what the wording of a range depends on.
type numericColumn struct {
	name     string
	whole    bool // its values are whole numbers, so a range can name its first one
	complete bool // no node lacks a value
}

func (r *Rules) numeric(name string) numericColumn {
	column, ok := r.columns[name]
	if ok {
		return column
	}
	column.name = name
	if last := r.g.FindTest(graph.Test{Name: name, Value: math.Inf(1), Numeric: true}); last != graph.Never {
		const mostExact = 1 << 53 // past this, a float64 has no next whole number
		column.name = r.spelling(r.g.Tests[last]).Column
		column.complete = len(r.g.Passers(last)) == len(r.g.IDs)
		column.whole = !slices.ContainsFunc(r.g.Tests[r.g.Tests[last].First:last+1], func(t graph.Test) bool {
			return t.Value != math.Floor(t.Value) || math.Abs(t.Value) >= mostExact
		})
	}
	r.columns[name] = column
	return column
}
