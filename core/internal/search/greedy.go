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
		done += len(l.nodes)
		o.report(float64(done) / float64(max(1, len(g.IDs))))
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return bestPrunings(g, c.work, t), nil
}

// finish grows t greedily below the given leaves. It calls final, unless that
// is nil, for each leaf that stays one.
func (c *counters) finish(ctx context.Context, t *tree.Tree, open []leaf, final func(leaf)) {
	for len(open) > 0 && ctx.Err() == nil {
		l := open[len(open)-1]
		open = open[:len(open)-1]
		if s, ok := c.best(l); ok {
			open = append(open, c.grow(t, l, s)...)
		} else if final != nil {
			final(l)
		}
	}
}

// grow carries out a split in both the counters and the tree.
func (c *counters) grow(t *tree.Tree, l leaf, s split) []leaf {
	t.Split(l.at, s.test, s.yesAbove, s.gain)
	yes, no := c.divide(l, s)
	yes.at, no.at = (*t)[l.at].Yes, (*t)[l.at].No
	return []leaf{yes, no}
}
