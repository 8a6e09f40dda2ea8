// Package view answers questions about a ranking: what to draw, which edges
// break it, why a node stands where it does. Every answer has a bounded size,
// so the page never holds anything as large as the graph.
package view

import (
	"slices"
	"strings"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/model"
	"tiertree/core/internal/tree"
)

// Result is a ranking of a graph, and the tree behind it if there is one.
type Result struct {
	*dataset.Network
	Tiers []int32

	Tree      tree.Tree // node for node as in Fitted
	Fitted    *model.Model
	Placement tree.Placement
	// Applied says that Fitted was given, rather than found for these nodes.
	Applied bool
	// Measure gives the scores by the edges, and Measures has them after [Result.AddScores]. They take far
	// longer than a tree, so the results of one network should share a function that keeps them.
	Measure  func() *measure.Result
	Measures *measure.Result

	// The page adds these as it learns them.
	naming    Naming
	stability []float64
	elo       []float64

	// These are worked out when first needed.
	rules          *model.Rules
	outline        []Fork
	totals         []nodeTotals
	bands          banding
	factList       []fact
	distinctTitles *bool
	listing        listing
	standing       standing
}

// Rule returns the rule of a tier in words, or "" if there is no tree.
func (r *Result) Rule(tier int32) string { return either(r.alternatives(tier)) }

func either(rules []string) string { return strings.Join(rules, "; or ") }

// alternatives returns the ways into a tier, in words.
func (r *Result) alternatives(tier int32) []string {
	if r.Tree == nil {
		return []string{}
	}
	return r.ruleBook().Tier(tier)
}

// LeafRule returns the rule that leads to a leaf of the tree, as the outline has it.
func (r *Result) LeafRule(at int32) string { return r.ruleBook().Leaf(r.ruleBook().Outline.Shown[at]) }

func (r *Result) ruleBook() *model.Rules {
	if r.rules == nil {
		r.rules = model.NewRules(r.Fitted, r.Graph, r.spelling)
		r.rules.OfTheseNodes = r.Applied
	}
	return r.rules
}

// Question returns the test at a split, in words.
func (r *Result) Question(at int32) string { return r.ruleBook().Question(at) }

// Levels returns the tiers that exist, in order: those of the tree's leaves,
// or else those of the nodes.
func (r *Result) Levels() []int32 {
	var levels []int32
	for _, n := range r.Tree {
		if n.IsLeaf() {
			levels = append(levels, n.Tier)
		}
	}
	if r.Tree == nil {
		levels = slices.Clone(r.Tiers)
	}
	slices.Sort(levels)
	return slices.Compact(levels)
}

// nodeTotals is a node's weight out and in, and its share of the agony: half
// of what each of its edges costs, so that the shares add up to the whole.
type nodeTotals struct{ out, in, agony float64 }

func (r *Result) nodeTotals() []nodeTotals {
	if r.totals != nil {
		return r.totals
	}
	g := r.Graph
	totals := make([]nodeTotals, g.Len())
	for u := range g.Len() {
		nodes, weights := g.Out.Of(u)
		for i, v := range nodes {
			w := float64(weights[i])
			half := float64(w * float64(agony.Cost(r.Tiers[u], r.Tiers[v])) / 2)
			totals[u].out += w
			totals[v].in += w
			totals[u].agony += half
			totals[v].agony += half
		}
	}
	for v, t := range totals {
		loop := float64(g.Loop[v])
		totals[v] = nodeTotals{g.Scale(t.out + loop), g.Scale(t.in + loop), g.Scale(t.agony + loop)}
	}
	r.totals = totals
	return totals
}

// Member is a node as the page names it.
type Member struct {
	Node int32  `json:"node"`
	Name string `json:"name"`
	Tier int32  `json:"tier"`
}

func (r *Result) member(v int32) Member { return Member{v, r.Name(v), r.Tiers[v]} }
