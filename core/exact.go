package core

import (
	"context"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/view"
)

// Exact is like the function [Exact].
func (s *Session) Exact(ctx context.Context, o Options) (*Report, error) {
	return s.rankWithoutTree(ctx, o, func(g *graph.Graph, progress func(done float64)) ([]int32, error) {
		return agony.ExactWithProgress(ctx, g, o.MaxTiers, o.ByLabels, progress)
	})
}

// Provisional returns a quick ranking to show while [Session.Exact] runs with the
// same options. It takes near-linear time, and its agony may be well above the
// least, so its report has the note "provisional".
func (s *Session) Provisional(ctx context.Context, o Options) (*Report, error) {
	r, err := s.rankWithoutTree(ctx, o, func(g *graph.Graph, _ func(done float64)) ([]int32, error) {
		return agony.Provisional(ctx, g, o.MaxTiers, o.ByLabels)
	})
	if err != nil {
		return nil, err
	}
	r.note("provisional", "this ranking is provisional: the exact one may have less agony, and put nodes in other tiers")
	return r, nil
}

// solver gives each node of a graph a tier.
type solver func(g *graph.Graph, progress func(done float64)) ([]int32, error)

// rankWithoutTree reports the tiers that solve finds for the network.
func (s *Session) rankWithoutTree(ctx context.Context, o Options, solve solver) (*Report, error) {
	in, err := s.network(ctx, o, o.readOptions())
	if err != nil {
		return nil, publicError(err)
	}
	g, err := withoutExcluded(in, o.Exclude)
	if err != nil {
		return nil, publicError(err)
	}
	tiers, err := solve.byPart(ctx, *in, g, o.startStage("solving"))
	if err != nil {
		return nil, err
	}
	return newReport(&view.Result{Network: in, Tiers: tiers}, o)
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
