package rank

import (
	"context"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
)

// Exact ranks the nodes with the least agony possible.
func (r *Ranker) Exact(ctx context.Context, o Options) (*Ranking, error) {
	return r.solve(ctx, o, func(g *graph.Graph, progress func(done float64)) ([]int32, error) {
		return agony.ExactWithProgress(ctx, g, o.MaxTiers, o.ByLabels, progress)
	})
}

// Provisional is a quick stand-in for [Ranker.Exact], whose agony may be well above the least.
func (r *Ranker) Provisional(ctx context.Context, o Options) (*Ranking, error) {
	ranking, err := r.solve(ctx, o, func(g *graph.Graph, _ func(done float64)) ([]int32, error) {
		return agony.Provisional(ctx, g, o.MaxTiers, o.ByLabels)
	})
	if err == nil {
		ranking.note("provisional", "this ranking is provisional: the exact one may have less agony, and put nodes in other tiers")
	}
	return ranking, err
}

// solver gives each node of a graph a tier.
type solver func(g *graph.Graph, progress func(done float64)) ([]int32, error)

func (r *Ranker) solve(ctx context.Context, o Options, solve solver) (*Ranking, error) {
	g, err := withoutExcluded(r.Network, o.Exclude)
	if err != nil {
		return nil, err
	}
	tiers, err := solve.byPart(ctx, *r.Network, g, o.Stage("solving"))
	if err != nil {
		return nil, err
	}
	return newRanking(r.withTiers(tiers), o.Supplied), nil
}

// byPart solves each part of a network alone, with the tests that g has left. Solved together,
// nodes of different parts with the same labels could be made to share a tier.
func (solve solver) byPart(ctx context.Context, in dataset.Network, g *graph.Graph, progress func(done float64)) ([]int32, error) {
	if len(in.Parts) < 2 {
		return solve(g, progress)
	}
	in.Graph = g
	tiers := make([]int32, g.Len())
	_, err := parallel.Map(ctx, len(in.Parts), progress, func(i int) (struct{}, error) {
		part, nodes := in.PartGraph(i)
		own, err := solve(part, nil)
		for local, tier := range own {
			tiers[nodes[local]] = tier
		}
		return struct{}{}, err
	})
	return tiers, err
}
