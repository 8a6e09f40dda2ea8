package search

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

const (
	// lookaheadWidth is the number of splits tried at a leaf.
	lookaheadWidth = 40
	// The search may take lookaheadRuns times Greedy's work, or lookaheadFloor
	// steps if that is more.
	lookaheadRuns  = 100
	lookaheadFloor = 150e6
)

// Lookahead solves Greedy's problem better. At each leaf it tries the most
// promising splits, also ones that lose at first, finishes each with Greedy,
// and keeps the split whose finished subtree gains most. This is sound because
// what a subtree gains does not depend on the rest of the tree.
//
// Greedy's own choice is always tried, so the result is never worse. Large
// leaves go first; those left when the budget is spent are finished greedily.
func Lookahead(ctx context.Context, g *graph.Graph, o Options) (*Result, error) {
	c, root := newCounters(g, o.MinLeaf)
	greedy := c.rollout(ctx, root, nil)
	budget := max(lookaheadRuns*c.work, lookaheadFloor)

	// A tree that is best at full size need not be best when pruned, so every
	// tree tried at the root stays in the running.
	rivals := []tree.Tree{greedy}
	t, open := tree.Stump(), []leaf{root}
	for len(open) > 0 && c.work < budget && ctx.Err() == nil {
		l := open[len(open)-1]
		open = open[:len(open)-1]
		var best split
		bestGain := g.Noise
		for i, s := range c.candidates(l) {
			if i > 0 && c.work >= budget {
				break
			}
			finished := c.rollout(ctx, l, &s)
			if gain := finished.Gain(); gain > bestGain {
				best, bestGain = s, gain
			}
			if l.at == 0 {
				rivals = append(rivals, finished)
			}
			o.report(min(1, float64(c.work)/float64(budget)))
		}
		if bestGain > g.Noise {
			open = append(open, c.grow(&t, l, best)...)
			slices.SortStableFunc(open, func(a, b leaf) int { return cmp.Compare(a.volume, b.volume) })
		}
	}
	c.finish(ctx, &t, open, nil)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return bestPrunings(g, c.work, append(rivals, t)...), nil
}

// candidates returns the splits to try at l, with Greedy's choice first.
func (c *counters) candidates(l leaf) []split {
	list := shortlist[split]{size: lookaheadWidth, better: func(a, b split) bool {
		return a.gain > b.gain || a.gain == b.gain && a.before(b)
	}}
	for _, t := range c.over(l.nodes, c.d) {
		above, below := l.splits(t)
		list.offer(above)
		list.offer(below)
	}
	if s, ok := c.best(l); ok && s != list.items[0] { // they differ by rounding noise
		return slices.Insert(list.items, 0, s)
	}
	return list.items
}

// rollout returns the subtree that Greedy grows from l after the given first
// split, if there is one. It leaves the counters as it found them.
func (c *counters) rollout(ctx context.Context, l leaf, first *split) tree.Tree {
	nodes, ids := slices.Clone(l.nodes), c.ids
	d := make([]int64, len(nodes))
	for i, v := range nodes {
		d[i] = c.d[v]
	}

	l.at = 0
	t, open := tree.Stump(), []leaf{l}
	if first != nil {
		open = c.grow(&t, l, *first)
	}
	c.finish(ctx, &t, open, nil)

	copy(l.nodes, nodes)
	for i, v := range nodes {
		c.d[v], c.leafOf[v] = d[i], l.id
	}
	c.ids = ids
	return t
}
