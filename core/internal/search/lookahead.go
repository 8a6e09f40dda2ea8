package search

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

const (
	// A leaf tries from lookaheadLeast to lookaheadWidth splits: as many as fit
	// in one lookaheadShare-th of the budget that is left. Nothing matters as much
	// as the root, which gets one lookaheadRootShare-th.
	lookaheadLeast     = 4
	lookaheadWidth     = 64
	lookaheadShare     = 64
	lookaheadRootShare = 8
	// One in so many of the splits tried is chosen by its contrast; see candidates.
	contrastOneIn = 4
	// The search may take lookaheadRuns times Greedy's work, but no less than
	// lookaheadFloor steps, and no more than lookaheadCeiling unless even a few
	// runs of Greedy take that.
	lookaheadRuns    = 100
	lookaheadFloor   = 200e6
	lookaheadCeiling = 1e9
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
	_, rollout := c.trials(ctx, root)
	greedy := rollout(nil)
	budget := max(min(lookaheadRuns*c.work, lookaheadCeiling), 2*lookaheadLeast*c.work, lookaheadFloor)

	// A tree that is best at full size need not be best when pruned, so every
	// tree tried at the root stays in the running.
	rivals := []tree.Tree{greedy}
	t, open := tree.Stump(), []leaf{root}
	for len(open) > 0 && c.work < budget && ctx.Err() == nil {
		l := open[len(open)-1]
		open = open[:len(open)-1]
		isRoot := l.at == 0
		leafBudget := c.work + (budget-c.work)/lookaheadShare
		if isRoot {
			leafBudget = budget / lookaheadRootShare
		}
		var best split
		bestGain := g.Noise
		splits, rollout := c.trials(ctx, l)
		for i, s := range splits {
			if i > 0 && c.work >= budget {
				break
			}
			if i >= lookaheadLeast && c.work >= leafBudget {
				break
			}
			finished := rollout(&s)
			if gain := finished.Gain(); gain > bestGain {
				best, bestGain = s, gain
			}
			if isRoot {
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
	return bestPrunings(g, append(rivals, t)...), nil
}

// candidates returns the splits to try at l, with Greedy's choice first. The
// tally must hold l.
//
// Most are those that gain most, or lose least. But a split of a few nodes
// never loses much, so some are instead those of most contrast, whose sides differ
// most in the direction of their edges, whatever they lose.
func (c *counters) candidates(l leaf) []split {
	byGain := shortlist[split]{size: lookaheadWidth, tie: tieRule}
	byContrast := shortlist[split]{size: lookaheadWidth / contrastOneIn, tie: tieRule}
	mean := float64(l.below-l.above) / float64(l.Len()) // of d
	for _, t := range c.all(l.Len()) {
		above, below := l.splits(t)
		byGain.offer(above.gain, above)
		byGain.offer(below.gain, below)
		if contrast := t.sum - int64(mean*float64(t.count)); contrast < 0 {
			byContrast.offer(-contrast, above)
		} else {
			byContrast.offer(contrast, below)
		}
	}
	var list []split
	add := func(s split) {
		if !slices.Contains(list, s) {
			list = append(list, s)
		}
	}
	if s, ok := c.best(l); ok {
		add(s)
	}
	contrasting := byContrast.best()
	for i, s := range byGain.best() {
		add(s.item)
		if (i+1)%(contrastOneIn-1) == 0 && len(contrasting) > 0 {
			add(contrasting[0].item)
			contrasting = contrasting[1:]
		}
	}
	return list[:min(len(list), lookaheadWidth)]
}

// grow carries out a split in both the counters and the tree.
func (c *counters) grow(t *tree.Tree, l leaf, s split) []leaf {
	small, large, _ := c.divide(l, s, s.addTo(t, l), false)
	return []leaf{small, large}
}

// trials returns the splits to try at l, and a function that returns the
// subtree that Greedy grows from l after a given first split, if any. That
// leaves the counters as it found them.
func (c *counters) trials(ctx context.Context, l leaf) (splits []split, rollout func(first *split) tree.Tree) {
	nodes, ids := slices.Clone(c.order.Of(l.Stretch)), c.ids
	d := make([]int64, len(nodes))
	for i, v := range nodes {
		d[i] = c.d[v]
	}
	c.load(nodes, c.d)
	defer c.unload()
	reload := c.snapshot()
	l.at = 0 // each rollout is a tree of its own
	return c.candidates(l), func(first *split) tree.Tree {
		t := tree.Stump()
		reload()
		open := c.splitAlongHeavyPath(&t, l, first, nil, nil)
		c.finish(ctx, &t, open, nil)
		for i, v := range nodes {
			c.d[v], c.leafOf[v] = d[i], l.id
		}
		c.ids = ids
		c.work += int64(len(nodes) / 3)
		return t
	}
}
