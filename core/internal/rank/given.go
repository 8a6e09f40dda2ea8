package rank

import (
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
	"tiertree/core/internal/view"
)

// Apply ranks the nodes with a saved model.
func (r *Ranker) Apply(m *model.Model, o Options) (*Ranking, error) {
	in := r.Network
	switch {
	case m == nil:
		return nil, fault.New("bad-option", "there is no model to apply")
	case in.Graph.Len() == 0:
		return nil, fault.New("no-labels", "there are no nodes to rank: add a table of them, with their labels")
	}
	if err := in.CheckAges(m); err != nil {
		return nil, err
	}
	result := r.place(m.Bind(in.Graph), m)
	result.Applied = true
	ranking := newRanking(result, o.Supplied)
	hasTests := len(m.Nodes) > 1
	isPassed := func(n tree.Node) bool { return !n.IsLeaf() && len(result.Placement.Members[n.Yes]) > 0 }
	if hasTests && !slices.ContainsFunc(result.Tree, isPassed) {
		ranking.note("no-test-passed", "no node passes any of the model's tests; check that these are the labels that it was fitted on")
	}
	return ranking, nil
}

// Supplied is the user's own ranking.
type Supplied struct {
	// Ranking is nil if none was given, or if it has none of the network's nodes.
	Ranking *dataset.Ranking
	Given   bool
	Notes   fault.Notes // from reading it
}

// unranked is the tier of a node that a supplied ranking leaves out.
const unranked = 0

// Score ranks the nodes as the user did.
func (r *Ranker) Score(s Supplied) (*Ranking, error) {
	switch {
	case !s.Given:
		return nil, fault.New("bad-option", "there is nothing to score: give a model or a ranking")
	case s.Ranking == nil:
		return nil, fault.New("bad-ranking", "the ranking has none of the nodes that were kept")
	}
	tiers, err := completeTiers(r.Network, s.Ranking)
	if err != nil {
		return nil, err
	}
	ranking := newRanking(r.withTiers(tiers), Supplied{Notes: s.Notes})
	if slices.Contains(s.Ranking.Tiers, unranked) {
		ranking.note("unranked-nodes", "the ranking leaves out some nodes without edges; they were put in its top tier")
	}
	return ranking, nil
}

// completeTiers returns a tier for every node, with the top one for those that the
// ranking leaves out. It fails if any of those counts towards the agony.
func completeTiers(in *dataset.Network, ranking *dataset.Ranking) ([]int32, error) {
	g, tiers := in.Graph, slices.Clone(ranking.Tiers)
	top := slices.Min(slices.DeleteFunc(slices.Clone(tiers), func(tier int32) bool { return tier == unranked }))
	var missing []string
	for v := range g.Len() {
		if tiers[v] != unranked {
			continue
		}
		tiers[v] = top
		if g.Out.Degree(v)+g.In.Degree(v) > 0 {
			missing = append(missing, g.IDs[v])
		}
	}
	if len(missing) > 0 {
		return nil, fault.At("bad-ranking", ranking.File, 0, "the ranking has no tier for %s with edges: %s",
			fault.Count(len(missing), "node"), fault.Some(missing))
	}
	return tiers, nil
}

// Comparison relates a ranking to the supplied one. The core package documents its fields.
type Comparison struct {
	File              string
	Nodes             int
	KendallTau, Agony *float64
}

func (s Supplied) compareWith(result *view.Result) *Comparison {
	var ours, theirs []int32
	for v, tier := range s.Ranking.Tiers {
		if tier != unranked {
			ours, theirs = append(ours, result.Tiers[v]), append(theirs, tier)
		}
	}
	c := &Comparison{File: s.Ranking.File, Nodes: len(ours)}
	if tau, ok := stats.KendallTau(ours, theirs); ok {
		c.KendallTau = &tau
	}
	if tiers, err := completeTiers(result.Network, s.Ranking); err == nil {
		c.Agony = new(agony.Score(result.Graph, tiers))
	}
	return c
}
