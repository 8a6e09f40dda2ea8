package rank

import (
	"context"
	"slices"
	"strings"
	"sync"

	"tiertree/core/internal/auto"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
	"tiertree/core/internal/view"
)

// Fit ranks the nodes with the tree that the options' method finds.
func (r *Ranker) Fit(ctx context.Context, o Options) (*Ranking, error) {
	found, err := r.Search(ctx, o)
	if err != nil {
		return nil, err
	}
	t, err := found.cutTree(ctx, o)
	if err != nil {
		return nil, err
	}
	ranking := found.ranking(r.WithTree(t, o.Method), o)
	switch foundSplit, maySplit := len(found.Curve) > 1, o.LeafLimit() > 1; {
	case foundSplit, !maySplit:
	case o.Method.ChoosesSize:
		ranking.note("no-split", "no tree over these labels was found to carry over to unseen nodes, so all nodes share one tier")
	default:
		ranking.note("no-split", "no single split by these labels lowers the agony, so all nodes share one tier")
	}
	ranking.Notes = append(ranking.Notes, found.LeakNotes()...)
	if found.unsupported && t.Leaves() > 1 {
		ranking.note("not-explained", finding.Unsupported)
	}
	return ranking, nil
}

// Search is a method's best tree of each size.
type Search struct {
	*search.Result
	Graph *graph.Graph // with only the facts that the trees may test
	Leaks []facts.Leak

	options     search.Options
	exclude     []string
	unsupported bool // the method chose its own size, and split on facts that fail the verdict
}

// Search returns the search that the options ask for, and runs it unless it is kept.
func (r *Ranker) Search(ctx context.Context, o Options) (*Search, error) {
	want, found := o.SearchOptions(), r.searches[o.Method.Name]
	if found == nil || !found.covers(o) {
		var err error
		if found, err = r.newSearch(ctx, o); err != nil {
			return nil, err
		}
		r.searches[o.Method.Name] = found
	}
	limited := *found
	if want.MaxLeaves > 0 {
		limited.Result = found.UpTo(want.MaxLeaves) // so that the answer does not depend on a larger search before
	}
	return &limited, nil
}

// covers reports whether the search holds the answer for some options.
func (s *Search) covers(o Options) bool {
	had, want := s.options, o.SearchOptions()
	return had.MinLeaf == want.MinLeaf && had.MaxTiers == want.MaxTiers && had.Seed == want.Seed &&
		had.MaxLeaves >= want.MaxLeaves && slices.Equal(s.exclude, o.Exclude)
}

func (r *Ranker) newSearch(ctx context.Context, o Options) (*Search, error) {
	in := r.Network
	if len(in.Graph.Tests) == 0 {
		return nil, fault.New("no-labels",
			"there are no labels: add a node,label list or a table of facts about the nodes, or ask for the exact ranking, which needs none (%s)", r.roles)
	}
	g, err := withoutExcluded(in, o.Exclude)
	if err != nil {
		return nil, err
	}
	s := &Search{Graph: g, options: o.SearchOptions(), exclude: slices.Clone(o.Exclude)}
	// The search stays on this goroutine, since it reports progress.
	var leaks sync.WaitGroup
	defer leaks.Wait()
	leaks.Go(func() { s.Leaks = facts.Leaks(in, g, r.citations) })
	how := s.options
	how.Study, how.Progress = facts.Study(in), o.Stage("searching")
	if s.Result, err = o.Method.Search(ctx, g, how); err != nil || !o.Method.ChoosesSize || len(s.Curve) <= 1 {
		return s, err
	}
	verdict, err := stats.Trial{Graph: g, Study: how.Study, Seed: o.Seed}.Verdict(ctx, facts.Tests(facts.Columns(in, g)))
	s.unsupported = !verdict.Explained()
	return s, err
}

// cutTree returns the search's tree, cut to size as the options say.
func (s *Search) cutTree(ctx context.Context, o Options) (tree.Tree, error) {
	t := slices.Clone(s.At(o.LeafLimit()))
	// A large tree of Shared may be Greedy's own. Its other trees come without gains.
	tierForEachLeaf := !o.Method.SharesTiers || t.Gain() > 0
	for _, path := range o.Collapse {
		if strings.Trim(path, "yn") != "" {
			return nil, fault.New("bad-option", "a split to collapse is named by y and n, not by %s", fault.Quote(path))
		}
		at := followPath(t, path)
		t[at] = tree.Node{Tier: t[at].Tier}
	}
	if tierForEachLeaf {
		return t.Ordered(), nil
	}
	return s.Retier(ctx, s.Graph, t.Compact(), o.MaxTiers)
}

// followPath returns the node that some answers lead to, or the leaf that they reach first.
func followPath(t tree.Tree, path string) (at int32) {
	for ; path != "" && !t[at].IsLeaf(); path = path[1:] {
		if path[0] == 'y' {
			at = t[at].Yes
		} else {
			at = t[at].No
		}
	}
	return at
}

// WithTree places the nodes in a tree that a method found, and gives the tree its saved form.
func (r *Ranker) WithTree(t tree.Tree, method Method) *view.Result {
	in := r.Network
	result := r.place(t, model.New(t, in.Graph, in.Origin))
	for at, n := range result.Fitted.Nodes {
		if n.AtMost != nil && method.roundsThresholds {
			result.Fitted.Nodes[at].AtMost = new(r.RoundThreshold(t[at].Test, result.Placement.Members[at]))
		}
	}
	return result
}

// place ranks the nodes with a tree, whose saved form is m.
func (r *Ranker) place(t tree.Tree, m *model.Model) *view.Result {
	placement := t.Place(r.Network.Graph)
	return &view.Result{Network: r.Network, Tiers: t.Tiers(placement.Leaf), Tree: t, Fitted: m, Placement: placement, Measure: r.measure}
}

// RoundThreshold returns the roundest value at which a test divides some nodes as it does.
func (r *Ranker) RoundThreshold(test int32, nodes []int32) float64 {
	g := r.Network.Graph
	column, _ := r.Network.Origin(g.Tests[test])
	return auto.Threshold(g, test, nodes, column.Use == model.Date)
}

// ranking describes the result of one of the search's trees.
func (s *Search) ranking(result *view.Result, o Options) *Ranking {
	r := newRanking(result, o.Supplied)
	r.Method, r.Curve, r.Leaks = o.Method.Name, s.Weights(s.Curve), s.Leaks
	return r
}

// Weights converts agonies from the graph's whole numbers to the user's scale.
func (s *Search) Weights(agonies []int64) []float64 {
	list := make([]float64, len(agonies))
	for i, agony := range agonies {
		list[i] = s.Graph.Weight(agony)
	}
	return list
}

// LeakNotes warns of each leak.
func (s *Search) LeakNotes() (notes fault.Notes) {
	for _, leak := range s.Leaks {
		notes.Add("leak", "", 0, "%s", finding.LeakMessage(leak))
	}
	return notes
}
