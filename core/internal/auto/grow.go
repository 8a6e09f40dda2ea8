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
	d := newDistillation(g, o.Study.For(g))
	o = d.limits(o)
	best, err := d.distilledTree(ctx, o)
	if err != nil {
		return nil, err
	}
	direct, err := d.directTree(ctx, o)
	if err != nil {
		return nil, err
	}
	if d.prefers(direct, best) {
		best = direct
	}
	greedy, err := search.Greedy(ctx, g, search.Options{MinLeaf: o.MinLeaf})
	if err != nil {
		return nil, err
	}
	greedy = greedy.UpTo(min(mostLeaves, cmp.Or(o.MaxTiers, mostLeaves)))
	leaves := greedy.Cheapest(amount(g, d.directShare()))
	if len(best.Curve) == 1 {
		// The facts matter, so one split is worth showing however little it gains.
		return d.upTo(greedy, g, min(len(greedy.Curve), max(2, leaves))), nil
	}
	greedy = d.upTo(greedy, g, leaves)
	if d.prefers(greedy, best) || len(greedy.Curve) <= len(best.Curve) && greedy.Agony(mostLeaves) == best.Agony(mostLeaves) {
		best = greedy
	}
	return best, nil
}
