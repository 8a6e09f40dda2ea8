// Package search finds label trees of low agony: [Greedy] as published, and
// the stronger [Lookahead] and [Shared]. [Alternatives] finds the other tests that
// could stand at a tree's splits.
//
// Effort is counted in work and never in time, and all sums are of integers,
// so a search gives the same tree on every run and platform.
package search

import (
	"context"
	"math"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/tree"
)

// Options are the settings of a search. A zero sets no limit, except that [Shared]
// needs MaxLeaves.
type Options struct {
	MinLeaf   int // fewest nodes in a leaf
	MaxLeaves int // for Shared; the others are cut to size afterwards
	MaxTiers  int // likewise

	// Effort is what Shared spends at each size.
	Effort Effort
	// LeafCost, if positive, ends Shared when further leaves stop gaining as much.
	LeafCost int64
	// Hint is a tree that competes in Shared at its size, or nil.
	Hint tree.Tree

	// Seed and Study are for a method that holds out nodes. None in this package does.
	Seed  uint64
	Study resample.Study

	// Progress, if set, is told now and then what share of the search is done.
	Progress func(done float64)
}

// Effort is how hard [Shared] tries. More gives a closer fit, but not one that
// carries over to other nodes any better.
type Effort int

// The efforts, from the most.
const (
	Full   Effort = iota
	Modest        // a small network still tries a few trees, and polishes the best
	Least         // one growth step, against Greedy's tree
)

func (o Options) report(done float64) {
	if o.Progress != nil {
		o.Progress(done)
	}
}

// Method is a way to search. It fails only if the context ends.
type Method func(context.Context, *graph.Graph, Options) (*Result, error)

// Result holds the best tree that a search found for every number of leaves.
type Result struct {
	// Curve gives, at index k-1, the agony of At(k). It ends where more leaves
	// stop helping.
	Curve []int64

	trees []tree.Tree // for each point of the curve
	sized int         // how many of those are of their size; the rest have to be pruned

	// standIn, if set, is the graph that the trees were fitted to, in place of the
	// one on which Curve scores them.
	standIn *graph.Graph
}

// add extends the curve by one leaf.
func (r *Result) add(agony int64, t tree.Tree) {
	r.Curve, r.trees = append(r.Curve, agony), append(r.trees, t)
}

// UpTo returns the result that a search for at most k leaves would have given.
func (r *Result) UpTo(k int) *Result {
	part := *r
	end := slices.Index(r.Curve, r.Agony(k)) + 1
	part.Curve, part.trees = r.Curve[:end], r.trees[:end]
	return &part
}

// Cheapest returns the size at which the agony, plus a cost for each leaf, is least.
func (r *Result) Cheapest(leafCost int64) int {
	best := 0
	for i, agony := range r.Curve {
		if r.Curve[best]-agony > leafCost*int64(i-best) {
			best = i
		}
	}
	return best + 1
}

// Agony returns the agony of At(k).
func (r *Result) Agony(k int) int64 { return r.Curve[min(k, len(r.Curve))-1] }

// At returns the best tree with at most k leaves.
func (r *Result) At(k int) tree.Tree {
	k = slices.Index(r.Curve, r.Agony(k)) + 1 // the smallest tree that is as good
	switch t := r.trees[k-1]; {
	case k <= r.sized:
		return t
	case k == t.Leaves():
		return t.Ordered()
	default:
		return t.Prune(k)
	}
}

// bestPrunings returns the result that takes, for each size, the best pruning
// of any of the trees; among equals, of the earliest.
func bestPrunings(g *graph.Graph, trees ...tree.Tree) *Result {
	size := 1
	for _, t := range trees {
		size = max(size, t.Leaves())
	}
	r := &Result{Curve: slices.Repeat([]int64{math.MaxInt64}, size), trees: make([]tree.Tree, size)}
	for _, t := range trees {
		gains := t.Curve()
		for i := range size {
			if agony := g.Total - gains[min(i, len(gains)-1)]; agony < r.Curve[i] {
				r.Curve[i], r.trees[i] = agony, t
			}
		}
	}
	return r.trimmed(g)
}

// trimmed flattens the curve where it does not really fall, and cuts off its
// last flat stretch.
func (r *Result) trimmed(g *graph.Graph) *Result {
	end := 1
	for i := 1; i < len(r.Curve); i++ {
		if r.Curve[i] < r.Curve[i-1]-g.Noise {
			end = i + 1
		} else {
			r.Curve[i] = r.Curve[i-1]
		}
	}
	r.Curve, r.trees = r.Curve[:end], r.trees[:end]
	return r
}

// Rescored returns the result of fitting some trees, of 1, 2, … leaves at most,
// to a stand-in for g with the same nodes. Their agony is that on g.
func Rescored(g, standIn *graph.Graph, trees []tree.Tree) *Result {
	r := &Result{sized: len(trees), standIn: standIn}
	for _, t := range trees {
		r.add(agonyOf(g, t.Rank(g)), t)
	}
	return r.trimmed(g)
}

// agonyOf returns the agony of a ranking with few tiers, as a stored amount.
func agonyOf(g *graph.Graph, tiers []int32) int64 {
	total := g.Loops
	for u, from := range tiers {
		targets, weights := g.Out.Of(int32(u))
		for i, v := range targets {
			total += weights[i] * agony.Cost(from, tiers[v])
		}
	}
	return total
}
