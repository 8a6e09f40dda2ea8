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

// Rules words the conditions that lead to a model's leaves, leaving out those
// that the data shows to be redundant.
type Rules struct {
	m       *Model
	g       *graph.Graph
	tree    tree.Tree
	parent  []int32
	holders map[int32][]int32 // of each label in the tree
	filled  map[string]int    // for each numeric column, the nodes with a value
	mixed   map[string]bool   // the families of which some node has two labels
}

// NewRules prepares the rules of m for the nodes of g.
func NewRules(m *Model, g *graph.Graph) *Rules {
	r := &Rules{m: m, g: g, tree: m.Bind(g), holders: map[int32][]int32{}, filled: map[string]int{}, mixed: map[string]bool{}}
	r.parent = r.tree.Parents()
	used, values := make([]bool, len(g.Tests)), make([]int, len(g.Tests))
	for _, n := range r.tree {
		if !n.IsLeaf() && n.Test != graph.Never {
			used[n.Test] = true
		}
	}
	families := make([]string, len(g.Tests))
	for t, test := range g.Tests {
		families[t] = family(test.Name)
	}
	for v := range g.Len() {
		last, plain := "", 0
		for _, t := range g.FeaturesOf(v) {
			if test := &g.Tests[t]; test.Numeric {
				values[test.First]++
				continue
			}
			if used[t] {
				r.holders[t] = append(r.holders[t], v)
			}
			if families[t] == "" { // not together in name order, as the others are
				plain++
			} else if families[t] == last {
				r.mixed[last] = true
			}
			last = families[t]
		}
		if plain > 1 {
			r.mixed[""] = true
		}
	}
	for t, count := range values {
		if count > 0 {
			r.filled[g.Tests[t].Name] = count
		}
	}
	return r
}

// family returns the "column=" that a label starts with, or "".
func family(label string) string { return label[:strings.IndexByte(label, '=')+1] }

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
	var has, lacks []int32 // splits
	var spans []span
	for ; at != 0; at = r.parent[at] {
		split := r.parent[at]
		n := r.m.Nodes[split]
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
	lacks = slices.DeleteFunc(lacks, func(split int32) bool {
		return slices.ContainsFunc(has, func(held int32) bool { return r.excludes(held, split) })
	})
	if len(lacks) > 0 {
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
	case r.filled[s.column] < len(r.g.IDs):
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

// excludes reports whether having the label of one split rules out that of
// another: they are values of one single-valued column, or are never held
// together though chance would have paired them several times.
func (r *Rules) excludes(held, other int32) bool {
	if f := family(r.m.Nodes[held].Label); f == family(r.m.Nodes[other].Label) && !r.mixed[f] {
		return true
	}
	const expected = 10
	a, b := r.tree[held].Test, r.tree[other].Test
	if len(r.holders[a]) > len(r.holders[b]) {
		a, b = b, a
	}
	return len(r.holders[a])*len(r.holders[b]) >= expected*max(1, len(r.g.IDs)) &&
		!slices.ContainsFunc(r.holders[a], func(v int32) bool { return r.g.Passes(v, b) })
}
