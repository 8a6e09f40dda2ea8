package search

import (
	"context"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

// Greedy is Algorithm 1 of Wickrama Arachchi and Tatti, "Node ranking in
// labeled networks": split each leaf by the test that lowers the agony most,
// until none does. It takes O((n+m) log n + ℓR) time for a tree of ℓ nodes and
// R node-label pairs, plus the sorting of each leaf's numeric values.
func Greedy(ctx context.Context, g *graph.Graph, o Options) (*Result, error) {
	c, root := newCounters(g, o.MinLeaf)
	t := tree.Stump()
	done := 0
	c.finish(ctx, &t, []leaf{root}, func(l leaf) {
		done += int(l.Len())
		o.report(float64(done) / float64(max(1, len(g.IDs))))
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return bestPrunings(g, t), nil
}

// finish grows t greedily below the given leaves. It calls final, unless that
// is nil, for each leaf that stays one.
func (c *counters) finish(ctx context.Context, t *tree.Tree, open []leaf, final func(leaf)) {
	for len(open) > 0 && ctx.Err() == nil {
		l := open[len(open)-1]
		open = open[:len(open)-1]
		c.load(c.order.Of(l.Stretch), c.d)
		open = c.splitAlongHeavyPath(t, l, nil, open, final)
	}
}

// splitAlongHeavyPath splits l, which the tally must hold, and goes on with the
// larger part for as long as the tally can follow it. The first split is the best
// one, unless it is given. It adds the leaves that it leaves undecided to open.
func (c *counters) splitAlongHeavyPath(t *tree.Tree, l leaf, first *split, open []leaf, final func(leaf)) []leaf {
	defer c.unload()
	s, ok := split{}, true
	if first != nil {
		s = *first
	} else {
		s, ok = c.best(l)
	}
	for ; ok; s, ok = c.best(l) {
		small, large, stillLoaded := c.divide(l, s, s.addTo(t, l), true)
		open = append(open, small)
		if !stillLoaded {
			return append(open, large)
		}
		l = large
	}
	if final != nil {
		final(l)
	}
	return open
}

// addTo makes the split in the tree, and returns the index of its yes branch.
func (s split) addTo(t *tree.Tree, l leaf) int32 {
	t.Split(l.at, s.test, s.yesAbove, s.gain)
	return (*t)[l.at].Yes
}
