package core

import (
	"context"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/parallel"
)

// otherRankings are the rankings that the scores are compared with. The tree's
// and the supplied one may be nil.
type otherRankings struct {
	exact, tree, supplied []int32
	notes                 []fault.Note // from reading the supplied one
}

func (s *Session) otherRankings(ctx context.Context, in *dataset.Network, o Options) (otherRankings, error) {
	supplied, notes, err := suppliedRanking(in, o)
	others := otherRankings{notes: notes}
	if err != nil {
		return others, err
	}
	if supplied != nil {
		others.supplied = supplied.Tiers
	}
	o.Ranks = nil // or each report below would read it again
	if len(in.Graph.Tests) > 0 {
		fitted, err := s.Fit(ctx, o)
		if err != nil {
			return others, err
		}
		others.tree = fitted.Ranks
	}
	o.MaxTiers, o.ByLabels, o.Exclude = 0, false, nil // these limit the tree alone
	exact, err := s.Exact(ctx, o)
	if err != nil {
		return others, err
	}
	others.exact = exact.Ranks
	return others, nil
}

// agreements compares every two rankings, within components.
func agreements(ctx context.Context, r *measure.Result, others otherRankings, components []int32) ([]Agreement, error) {
	type ranking struct {
		name  string
		ranks []int32
	}
	var all []ranking
	for _, score := range r.AllScores() {
		all = append(all, ranking{score.Name, score.Ranks})
	}
	for _, other := range []ranking{{"exact", others.exact}, {"tree", others.tree}, {"supplied", others.supplied}} {
		if other.ranks != nil {
			all = append(all, other)
		}
	}
	var pairs [][2]ranking
	for i, first := range all {
		for _, second := range all[i+1:] {
			pairs = append(pairs, [2]ranking{first, second})
		}
	}
	return parallel.Map(ctx, len(pairs), nil, func(i int) (Agreement, error) {
		first, second := pairs[i][0], pairs[i][1]
		tau, nodes, ok := measure.Agreement(first.ranks, second.ranks, components)
		a := Agreement{First: first.name, Second: second.name, Nodes: nodes}
		switch {
		case ok:
			a.KendallTau = &tau
		case nodes < 2:
			a.Reason = "the two rankings share fewer than two nodes with edges"
		default:
			a.Reason = "one of the rankings ties all the nodes that can be compared"
		}
		return a, nil
	})
}
