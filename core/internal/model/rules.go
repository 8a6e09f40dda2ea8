package model

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

// Rules words the conditions that lead to a model's leaves. A rule picks out
// exactly its leaf's nodes in the graph, but leaves out a "not" that excludes
// none of them.
type Rules struct {
	m      *Model
	g      *graph.Graph
	tree   tree.Tree
	parent []int32
}

// NewRules prepares the rules of m for the nodes of g.
func NewRules(m *Model, g *graph.Graph) *Rules {
	t := m.Bind(g)
	return &Rules{m, g, t, t.Parents()}
}

// Tier returns the rule of a tier: those of its leaves, joined by "or".
func (r *Rules) Tier(tier int32) string {
	var rules []string
	for i, n := range r.tree {
		if n.IsLeaf() && n.Tier == tier {
			rules = append(rules, r.Leaf(int32(i)))
		}
	}
	return strings.Join(rules, "; or ")
}

// span is the range low < x ≤ high of a numeric column.
type span struct {
	column    string
	low, high float64
}

// Leaf returns the rule that leads to a node of the tree.
func (r *Rules) Leaf(at int32) string {
	var has, lacks []int32       // splits
	var passed, exceeded []int32 // tests
	var spans []span
	for ; at != 0; at = r.parent[at] {
		split := r.parent[at]
		n := r.m.Nodes[split]
		if n.Yes == at {
			passed = append(passed, r.tree[split].Test)
		} else if n.AtMost != nil {
			exceeded = append(exceeded, r.tree[split].Test)
		}
		switch {
		case n.AtMost != nil:
			i := slices.IndexFunc(spans, func(s span) bool { return s.column == n.Column })
			if i < 0 {
				i, spans = len(spans), append(spans, span{n.Column, math.Inf(-1), math.Inf(1)})
			}
			if n.Yes == at {
				spans[i].high = min(spans[i].high, *n.AtMost)
			} else {
				spans[i].low = max(spans[i].low, *n.AtMost)
			}
		case n.Yes == at:
			has = append(has, split)
		default:
			lacks = append(lacks, split)
		}
	}
	var parts []string
	for _, split := range slices.Backward(has) {
		parts = append(parts, r.m.Question(r.m.Nodes[split]))
	}
	for _, s := range slices.Backward(spans) {
		parts = append(parts, r.interval(s))
	}
	if lacks = r.needed(lacks, passed, exceeded); len(lacks) > 0 {
		parts = append(parts, r.noneOf(lacks))
	}
	return cmp.Or(strings.Join(parts, " and "), "every node")
}

func (r *Rules) interval(s span) string {
	switch {
	case math.IsInf(s.low, 0):
		return s.column + " ≤ " + r.m.bound(s.column, s.high)
	case !math.IsInf(s.high, 0):
		return r.m.bound(s.column, s.low) + " < " + s.column + " ≤ " + r.m.bound(s.column, s.high)
	case len(r.g.Passers(r.g.FindTest(graph.Test{Name: s.column, Value: math.Inf(1), Numeric: true}))) < len(r.g.IDs):
		return "(" + s.column + " > " + r.m.bound(s.column, s.low) + " or missing)"
	}
	return s.column + " > " + r.m.bound(s.column, s.low)
}

// noneOf words the lack of the labels at some splits, given from the leaf up.
func (r *Rules) noneOf(splits []int32) string {
	const most = 50 // a deep tree's rules would otherwise take quadratic space
	var names []string
	for _, split := range slices.Backward(splits[max(0, len(splits)-most):]) {
		names = append(names, r.m.Question(r.m.Nodes[split]))
	}
	switch {
	case len(splits) == 1:
		return "not " + names[0]
	case len(splits) == 2:
		return "neither " + names[0] + " nor " + names[1]
	case len(splits) > most:
		names = append(names, fmt.Sprintf("%d more", len(splits)-most))
	}
	return "none of (" + strings.Join(names, ", ") + ")"
}

// needed returns the splits of lacks whose label is held by some node that
// meets the other conditions: it passes some tests and exceeds some thresholds.
func (r *Rules) needed(lacks, passed, exceeded []int32) []int32 {
	if len(passed) == 0 || len(lacks) == 0 {
		return lacks
	}
	rarest := slices.MinFunc(passed, func(a, b int32) int { return len(r.g.Passers(a)) - len(r.g.Passers(b)) })
	held := map[int32]bool{}
	for _, v := range r.g.Passers(rarest) {
		if !slices.ContainsFunc(passed, func(t int32) bool { return !r.g.Passes(v, t) }) &&
			!slices.ContainsFunc(exceeded, func(t int32) bool { return r.g.Passes(v, t) }) {
			for _, t := range r.g.FeaturesOf(v) {
				held[t] = true
			}
		}
	}
	if len(held) == 0 { // with no node to go by, every condition stands
		return lacks
	}
	return slices.DeleteFunc(lacks, func(split int32) bool { return !held[r.tree[split].Test] })
}
