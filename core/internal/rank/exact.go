package rank

import (
	"context"

	"tiertree/core/internal/agony"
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

// solve ranks each part of the network alone. Solved together, nodes of different parts with
// the same labels could be made to share a tier.
func (r *Ranker) solve(ctx context.Context, o Options, solver func(*graph.Graph, func(done float64)) ([]int32, error)) (*Ranking, error) {
	in := *r.Network
	g, err := withoutExcluded(&in, o.Exclude)
	if err != nil {
		return nil, err
	}
	var tiers []int32
	if progress := o.Stage("solving"); len(in.Parts) < 2 {
		tiers, err = solver(g, progress)
	} else {
		in.Graph, tiers = g, make([]int32, g.Len())
		_, err = parallel.Map(ctx, len(in.Parts), progress, func(i int) (struct{}, error) {
			part, nodes := in.PartGraph(i)
			own, err := solver(part, nil)
			for local, tier := range own {
				tiers[nodes[local]] = tier
			}
			return struct{}{}, err
		})
	}
	if err != nil {
		return nil, err
	}
	return newRanking(r.withTiers(tiers), o.Supplied), nil
}
