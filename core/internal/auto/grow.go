package auto

import (
	"cmp"
	"context"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/search"
)

// Grow is [Search] for facts that are already known to matter, so it does not try them
// first. Greedy's tree, at the size that pays best, is a further candidate, and wins a tie.
// The graph must have edges.
func Grow(ctx context.Context, g *graph.Graph, o search.Options) (*search.Result, error) {
	l := newLesson(g, o.Study.For(g))
	o = l.limits(o)
	best, err := l.taughtTree(ctx, o)
	if err != nil {
		return nil, err
	}
	plain, err := l.plainTree(ctx, o)
	if err != nil {
		return nil, err
	}
	if l.prefers(plain, best) {
		best = plain
	}
	greedy, err := search.Greedy(ctx, g, search.Options{MinLeaf: o.MinLeaf})
	if err != nil {
		return nil, err
	}
	greedy = greedy.UpTo(min(mostLeaves, cmp.Or(o.MaxTiers, mostLeaves)))
	leaves := greedy.Cheapest(amount(g, l.plainShare()))
	if len(best.Curve) == 1 {
		// The facts matter, so one split is worth showing however little it gains.
		return l.upTo(greedy, g, min(len(greedy.Curve), max(2, leaves))), nil
	}
	greedy = l.upTo(greedy, g, leaves)
	if l.prefers(greedy, best) || len(greedy.Curve) <= len(best.Curve) && greedy.Agony(mostLeaves) == best.Agony(mostLeaves) {
		best = greedy
	}
	return best, nil
}
