package rank

import (
	"context"
	"slices"

	"tiertree/core/internal/explain"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/stats"
)

// Explanation is the part of a finding that the size of its tree does not change.
type Explanation struct {
	ranker    *Ranker
	found     *explain.Explanation
	search    Search
	words     finding.Finding
	keepLeaks bool
}

// Explain gives the verdict, and grows a tree on the facts that go with rank, unless that is kept.
func (r *Ranker) Explain(ctx context.Context, o Options) (*Explanation, error) {
	if e := r.explanation; e != nil && e.search.covers(o) && e.keepLeaks == o.KeepLeaks && (o.NoAccuracy || !e.found.LacksRefits()) {
		return e, nil
	}
	q, words, err := r.Question(o)
	if err != nil {
		return nil, err
	}
	q.Search.MinLeaf, q.Search.MaxTiers, q.NoRefits = o.MinLeaf, o.MaxTiers, o.NoAccuracy
	found, err := q.Explain(ctx)
	if err != nil {
		return nil, err
	}
	words.Verdict = found.Verdict
	r.explanation = &Explanation{ranker: r, found: found, words: words, keepLeaks: o.KeepLeaks, search: Search{
		Result: found.Result, Graph: found.Graph, Leaks: facts.Leaks(r.Network, q.Graph, r.citations),
		options: q.Search, exclude: slices.Clone(o.Exclude),
	}}
	return r.explanation, nil
}

// Question chooses the facts to try. It also returns the finding, which lacks only the
// question's verdict.
func (r *Ranker) Question(o Options) (explain.Question, finding.Finding, error) {
	in := r.Network
	q, words := explain.Question{Stage: o.Stage}, finding.Finding{Network: in}
	g, err := withoutExcluded(in, o.Exclude)
	if err != nil {
		return q, words, err
	}
	leavesOut, kept := !o.KeepLeaks && r.citations, make([]bool, len(g.Tests))
	for _, c := range facts.Columns(in, g) {
		if leavesOut && c.AmongPapers() != facts.NoGiveaway {
			words.LeftOut = append(words.LeftOut, c)
			continue
		}
		words.Tried = append(words.Tried, c)
		for _, test := range c.Tests {
			kept[test] = true
		}
	}
	if len(words.LeftOut) > 0 {
		g = resample.WithTests(g, kept)
	}
	q.Graph, q.Columns = g, facts.Tests(words.Tried)
	q.Search.Seed, q.Search.Study = o.Seed, facts.Study(in)
	return q, words, nil
}

// Rank ranks the nodes with the explanation's tree, cut to size as the options say.
func (e *Explanation) Rank(ctx context.Context, o Options) (*Ranking, error) {
	t, err := e.search.cutTree(ctx, o)
	if err != nil {
		return nil, err
	}
	result, found := e.ranker.WithTree(t, o.Method), e.found
	if o.NoAccuracy {
		found = found.WithoutRefits()
	}
	result.Fitted.SetScoring(found.Scoring(t), result.Graph, result.Origin)
	return e.search.ranking(result, o), nil
}

// Finding is a verdict with its ranking, which has one tier for all if there is no tree.
type Finding struct {
	finding.Finding
	Ranking        *Ranking
	Caveats, Notes fault.Notes
}

// Finding adds to the explanation's ranking its accuracy among unseen nodes, and the caveats.
func (e *Explanation) Finding(ranking *Ranking, o Options) *Finding {
	f := e.words
	f.Tree, f.Tiers, f.Leaks = ranking.Tree, ranking.Tiers, ranking.Leaks
	f.HasTree, f.Collapsed, f.Judged = len(ranking.Curve) > 1, len(o.Collapse) > 0, !o.NoAccuracy
	if f.HasTree && f.Judged {
		if u := e.found.Unseen(o.LeafLimit()); u.Pairs >= stats.LeastPairs {
			f.Accuracy = &u.Accuracy
		}
	}
	caveats := f.Caveats()
	isCaveat := func(n fault.Note) bool { return n.Code == weakScores || slices.Contains(caveats, n) }
	return &Finding{f, ranking, caveats, slices.DeleteFunc(slices.Clone(ranking.Notes), isCaveat)}
}
