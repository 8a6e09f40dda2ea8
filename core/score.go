package core

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/tree"
	"tiertree/core/internal/view"
)

// Apply is like the function [Apply].
func (s *Session) Apply(ctx context.Context, o Options) (*Report, error) {
	reading := o.readOptionsForModel()
	reading.NodesOnly = true
	in, err := s.read(ctx, o, reading)
	if err != nil {
		return nil, publicError(err)
	}
	m := cmp.Or(reading.Model, in.Model)
	switch {
	case m == nil:
		return nil, publicError(fault.New("bad-option", "there is no model to apply"))
	case in.Graph.Len() == 0:
		return nil, publicError(fault.New("no-labels", "there are no nodes to rank: add a table of them, with their labels"))
	}
	return modelReport(&in.Network, m, o)
}

// Score is like the function [Score].
func (s *Session) Score(ctx context.Context, o Options) (*Report, error) {
	reading := o.readOptionsForModel()
	reading.WantRanking = o.Model == nil && o.Ranks == nil
	in, err := s.network(ctx, o, reading)
	if err != nil {
		return nil, publicError(err)
	}
	if m := cmp.Or(reading.Model, s.input.Model); m != nil {
		return modelReport(in, m, o)
	}
	ranking, notes, err := suppliedRanking(in, o)
	if err != nil {
		return nil, publicError(err)
	}
	if ranking == nil && (o.Ranks != nil || in.Data.Ranking != nil) {
		return nil, publicError(fault.New("bad-ranking", "the ranking has none of the nodes that were kept"))
	}
	if ranking == nil {
		return nil, publicError(fault.New("bad-option", "there is nothing to score: give a model or a ranking"))
	}
	tiers, err := completeTiers(in, ranking)
	if err != nil {
		return nil, publicError(err)
	}
	r := summarize(&view.Result{Network: in, Tiers: tiers})
	r.addNotes(notes)
	if slices.Contains(ranking.Tiers, unranked) {
		r.note("unranked-nodes", "the ranking leaves out some nodes without edges; they were put in its top tier")
	}
	return r, nil
}

// modelReport ranks the nodes with a saved model.
func modelReport(in *dataset.Network, m *model.Model, o Options) (*Report, error) {
	if err := in.CheckAges(m); err != nil {
		return nil, publicError(err)
	}
	result := treeResult(in, m.Bind(in.Graph), m)
	result.Applied = true
	r, err := newReport(result, o)
	if err != nil {
		return nil, err
	}
	hasTests := len(m.Nodes) > 1
	isPassed := func(n tree.Node) bool { return !n.IsLeaf() && len(result.Placement.Members[n.Yes]) > 0 }
	if hasTests && !slices.ContainsFunc(result.Tree, isPassed) {
		r.note("no-test-passed", "no node passes any of the model's tests; check that these are the labels that it was fitted on")
	}
	return r, nil
}
