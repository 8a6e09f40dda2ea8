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

// Rules words a model's questions, and the conditions that lead to its leaves. For any
// node, seen or new, the rule of its own leaf holds and no other.
type Rules struct {
	Outline Outline
	// OfTheseNodes says that the model was given, to rank the graph's nodes and no others.
	// A range then speaks of missing values only if some of them has one.
	OfTheseNodes bool

	m        *Model
	g        *graph.Graph
	spelling Spelling
	tree     tree.Tree
	parent   []int32 // in the outline

	// What is slow to find is kept.
	terms   map[int32]Term
	columns map[string]columnValues
}

// NewRules prepares the rules of m, in the spelling of the nodes of g.
func NewRules(m *Model, g *graph.Graph, spelling Spelling) *Rules {
	r := &Rules{m: m, g: g, spelling: spelling, tree: m.Bind(g), terms: map[int32]Term{}, columns: map[string]columnValues{}}
	r.Outline = r.newOutline()
	r.parent = r.Outline.Parents()
	return r
}

// Question returns in words the test of one of the model's splits, or that a node passes
// any of several that the outline joins.
func (r *Rules) Question(splits ...int32) string {
	n := r.m.Nodes[splits[0]]
	if n.AtMost != nil {
		return r.interval(condition{column: n.Column, low: math.Inf(-1), high: *n.AtMost})
	}
	c := condition{kind: hasAny, column: r.subject(n)}
	for _, split := range splits {
		c.labels = append(c.labels, label{r.tree[split].Test, split})
	}
	return r.phrase(c)
}

// Term returns the test of a split as the user typed it.
func (r *Rules) Term(split int32) Term {
	if n := r.m.Nodes[split]; n.AtMost != nil {
		return Term{Column: r.numericName(n.Column), Use: r.m.use(n.Column)}
	}
	return r.term(label{r.tree[split].Test, split})
}

// Tier returns the ways into a tier: the rules of its leaves, merged where they
// differ in one column only.
func (r *Rules) Tier(tier int32) []string {
	var alternatives []conjunction
	for i, n := range r.Outline.Tree {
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

// Leaf returns the rule that leads to a node of the outline.
func (r *Rules) Leaf(at int32) string { return r.sentence(r.conditions(at)) }

func (r *Rules) sentence(all conjunction) string {
	and := " and "
	var parts []string
	for i, c := range all {
		phrase := r.phrase(c)
		switch hasOr := c.kind == hasAny && len(c.labels) > 1; {
		case hasOr && c.column == "" && len(all) > 1:
			phrase = "(" + phrase + ")"
		case hasOr && i < len(all)-1:
			and = ", and " // so that it cannot be taken to bind the last value only
		}
		parts = append(parts, phrase)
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
		return subject.affirm(Series(items, "or"))
	}
	denial := subject.deny(items, len(c.labels)-len(named))
	if c.column != "" && r.values(c.column).missing != nil {
		return "(" + subject.Column + " is missing or" + strings.TrimPrefix(denial, subject.Column) + ")"
	}
	return denial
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
	name := r.numericName(c.column)
	value := func(x float64) string { return FormatValue(x, r.m.use(c.column) == Date) }
	switch {
	case math.IsInf(c.low, 0):
		return name + " ≤ " + value(c.high)
	case !math.IsInf(c.high, 0):
		return value(c.low) + " < " + name + " ≤ " + value(c.high)
	case r.OfTheseNodes && r.values(c.column).missing == nil:
		return name + " > " + value(c.low)
	}
	return "(" + name + " > " + value(c.low) + " or missing)"
}
