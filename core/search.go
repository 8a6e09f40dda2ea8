package core

import (
	"context"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
)

// pastSearch is a search that a session keeps, with all that it depended on.
type pastSearch struct {
	options search.Options
	exclude []string
	graph   *graph.Graph // without the excluded labels
	leaks   []Leak
	*search.Result
	unsupported bool             // the method chose its own size, and split on facts that fail the verdict
	explanation *pastExplanation // only for the search of [Session.Explain]
}

// search returns the input and the search on it that the options ask for.
func (s *Session) search(ctx context.Context, o Options) (*dataset.Network, *pastSearch, error) {
	in, err := s.network(ctx, o, o.readOptions())
	if err != nil {
		return nil, nil, err
	}
	if len(in.Graph.Tests) == 0 {
		return nil, nil, fault.New("no-labels", "there are no labels: add a node,label list or a table of facts about the nodes, or ask for the exact ranking, which needs none (%s)",
			describeRoles(s.input))
	}
	m, want := o.method(), o.searchOptions()
	past := s.searches[m.Name]
	if past == nil || !past.covers(want, o.Exclude) {
		g, err := withoutExcluded(in, o.Exclude)
		if err != nil {
			return nil, nil, err
		}
		want.Study = facts.Study(in)
		past = &pastSearch{options: want, exclude: slices.Clone(o.Exclude), graph: g, leaks: publicLeaks(s.leaks(g))}
		want.Progress = o.startStage("searching")
		if past.Result, err = m.search(ctx, g, want); err != nil {
			return nil, nil, err
		}
		if m.ChoosesSize && len(past.Curve) > 1 {
			verdict, err := stats.Trial{Graph: g, Study: want.Study, Seed: o.Seed}.Verdict(ctx, facts.Tests(facts.Columns(in, g)))
			if err != nil {
				return nil, nil, err
			}
			past.unsupported = !verdict.Explained()
		}
		s.searches[m.Name] = past
	}
	found := *past
	if want.MaxLeaves > 0 {
		found.Result = past.UpTo(want.MaxLeaves) // so that the answer does not depend on a larger search before
	}
	return in, &found, nil
}

// covers reports whether the search holds the answer to another.
func (p *pastSearch) covers(want search.Options, exclude []string) bool {
	had := p.options
	return had.MinLeaf == want.MinLeaf && had.MaxTiers == want.MaxTiers && had.Seed == want.Seed &&
		had.MaxLeaves >= want.MaxLeaves && slices.Equal(p.exclude, exclude)
}
