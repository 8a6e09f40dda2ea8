package core

import (
	"context"
	"slices"

	"tiertree/core/internal/explain"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/stats"
)

// Finding is the one answer about a network: whether it has a hierarchy, which facts go
// with it, and one tree on those. docs/explain.md says how each part is found.
type Finding struct {
	// Verdict is the same as that of [Validate], and Borderline reports that it was a near thing.
	Verdict    Verdict `json:"verdict"`
	Borderline bool    `json:"borderline"`
	// Sentence says in plain words what was found, and Evidence gives the tests behind it.
	Sentence string `json:"sentence"`
	Evidence string `json:"evidence"`
	// Matters names the columns that go with rank, as the user typed them, the strongest
	// first. Effects says more of each, in the same order.
	Matters []string `json:"matters"`
	Effects []Effect `json:"effects"`
	// LeftOut are the columns that were not tried. [Options.KeepLeaks] puts them back.
	LeftOut []LeftOut `json:"leftOut"`
	// Tree is nil unless the verdict is [Explained] and some split lowers the agony.
	Tree *Report `json:"tree"`
	// Accuracy is the share of the weight among unseen nodes that points down in the tree,
	// with half of that which stays level. The facts and the tree are chosen afresh without
	// those nodes. It is nil without a tree, with [Options.NoAccuracy], or if too few edges
	// could be scored.
	Accuracy *Estimate `json:"accuracy"`
	// Strictness is nil if there is too little data.
	Strictness *Strictness `json:"strictness"`
	// Caveats are the reasons for doubt that apply, the most serious first. Each [Fault] is one.
	Caveats []Note `json:"caveats"`
	// Model gives new nodes a tier and a score. Without a tree it has one tier.
	Model *Model `json:"model,omitempty"`
	// Notes tell what else was assumed or left out.
	Notes []Note `json:"notes"`
	// Version is that of the release that made this.
	Version string `json:"version,omitempty"`

	ranking *Report // Tree, or the one tier that stands for it
}

// Effect is how a column goes with rank.
type Effect struct {
	// Column is its name as the user typed it.
	Column string `json:"column"`
	// Exclude is the entry for [Options.Exclude] that leaves it out.
	Exclude string `json:"exclude"`
	// Strength is its correlation with the nodes' scores by the edges alone, from 0 to 1,
	// less what a column with as many values reaches by chance.
	Strength float64 `json:"strength"`
	// Direction says which way it goes, as in "older individuals rank higher".
	Direction string `json:"direction"`
	// Like names an earlier column, if the data cannot tell which of the two matters.
	Like string `json:"like,omitempty"`
	// Title is what to call it: its name, or for a table of labels, one of those.
	Title string `json:"title"`
}

// LeftOut is a column that would give a finding by construction.
type LeftOut struct {
	// Column is its name as the user typed it.
	Column string `json:"column"`
	Reason string `json:"reason"`
}

// Strictness says how strict a hierarchy is, whatever the facts.
type Strictness struct {
	// Down is the share of the weight that points down when the nodes are in order of their
	// scores by the edges alone, with half of that which stays level.
	Down float64 `json:"down"`
	// Chance is the same for edges that are flipped at random, since some order suits those too.
	Chance float64 `json:"chance"`
}

// pastExplanation is the part of a finding that the size of its tree does not change.
type pastExplanation struct {
	*explain.Explanation
	words     finding.Finding
	leaks     []facts.Leak
	keepLeaks bool
}

// serves reports that it has what the options ask for, beyond the search.
func (e *pastExplanation) serves(o Options) bool {
	return e.keepLeaks == o.KeepLeaks && (o.NoAccuracy || !e.LacksRefits())
}

// explained is the key under which a session keeps its explanation among its searches.
const explained Method = "explain"

// Explain is like the function [Explain]. The session keeps the answer, so another
// [Options.MaxLeaves] or [Options.Collapse] only cuts the tree.
func (s *Session) Explain(ctx context.Context, o Options) (*Finding, error) {
	if err := o.check(); err != nil {
		return nil, publicError(err)
	}
	o.Method = Auto
	past, err := s.explanation(ctx, o)
	if err != nil {
		return nil, publicError(err)
	}
	e := past.explanation
	ranking, err := past.explainedRanking(ctx, o)
	if err != nil {
		return nil, publicError(err)
	}
	words := e.words
	words.Tree, words.Tiers = ranking.result.Tree, ranking.result.Tiers
	f := &Finding{
		Verdict: Verdict(words.Name()), Borderline: words.Borderline(), Sentence: words.Sentence(), Evidence: words.Evidence(),
		LeftOut: []LeftOut{}, Model: ranking.Model, Version: Version, ranking: ranking,
	}
	f.addEffects(words)
	for _, c := range words.LeftOut {
		f.LeftOut = append(f.LeftOut, LeftOut{c.Typed, finding.Reason(c)})
	}
	if e.Enough {
		f.Strictness = new(Strictness(e.Strictness))
	}
	tree := finding.Tree{Leaves: len(e.Curve), Collapsed: len(o.Collapse) > 0, Judged: !o.NoAccuracy}
	if tree.Leaves > 1 {
		f.Tree = ranking
	}
	if f.Tree != nil && tree.Judged {
		if u := e.Unseen(o.leafLimit()); u.Pairs >= stats.LeastPairs {
			f.Accuracy, tree.Accuracy = new(Estimate(u.Accuracy)), &u.Accuracy
		}
	}
	f.Caveats = publicNotes(words.Caveats(e.leaks, tree))
	f.Notes = slices.DeleteFunc(slices.Clone(ranking.Notes), func(n Note) bool { return n.Code == weakScores || slices.Contains(f.Caveats, n) })
	return f, nil
}

func (f *Finding) addEffects(words finding.Finding) {
	f.Matters, f.Effects = []string{}, []Effect{}
	for _, chosen := range words.Effects {
		like := ""
		for _, e := range append([]stats.Effect{chosen}, chosen.Rivals...) {
			for _, column := range [...]int{e.Column, e.With} {
				if c := words.Tried[column]; !slices.Contains(f.Matters, c.Typed) {
					f.Matters = append(f.Matters, c.Typed)
					f.Effects = append(f.Effects, Effect{c.Typed, c.Name, e.Strength, words.Clause(e), like, words.Title(column, e)})
				}
			}
			like = words.Tried[chosen.Column].Typed
		}
	}
}

// explanation returns the search that holds the explanation which the options ask for.
func (s *Session) explanation(ctx context.Context, o Options) (*pastSearch, error) {
	if _, err := s.network(ctx, o, o.readOptions()); err != nil {
		return nil, err
	}
	want := o.searchOptions()
	if past := s.searches[explained]; past != nil && past.covers(want, o.Exclude) && past.explanation.serves(o) {
		return past, nil
	}
	q, words, err := s.question(o)
	if err != nil {
		return nil, err
	}
	q.Search.MinLeaf, q.Search.MaxTiers, q.NoRefits = want.MinLeaf, want.MaxTiers, o.NoAccuracy
	e, err := q.Explain(ctx)
	if err != nil {
		return nil, err
	}
	words.Verdict = e.Verdict
	s.searches[explained] = &pastSearch{
		options: q.Search, exclude: slices.Clone(o.Exclude), graph: e.Graph, Result: e.Result,
		explanation: &pastExplanation{e, words, s.leaks(q.Graph), o.KeepLeaks},
	}
	return s.searches[explained], nil
}

// question returns what the verdict is asked of the network that the session has read, and
// the wording that awaits its answer. Every verdict comes from here.
func (s *Session) question(o Options) (explain.Question, finding.Finding, error) {
	in := &s.input.Network
	q, words := explain.Question{Stage: o.startStage}, finding.Finding{Network: in}
	g, err := withoutExcluded(in, o.Exclude)
	if err != nil {
		return q, words, err
	}
	leavesOut, kept := !o.KeepLeaks && s.hasCitations(), make([]bool, len(g.Tests))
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

// explainedRanking returns the report of the explanation's tree, cut to size as the options say.
func (p *pastSearch) explainedRanking(ctx context.Context, o Options) (*Report, error) {
	e, in := p.explanation, p.explanation.words.Network
	t, err := p.cutTree(ctx, o)
	if err != nil {
		return nil, err
	}
	m := o.savedModel(in, t)
	scored := e.Explanation
	if o.NoAccuracy {
		scored = scored.WithoutRefits()
	}
	m.SetScoring(scored.Scoring(t), in.Graph, in.Origin)
	r, err := newReport(treeResult(in, t, m), o)
	if err != nil {
		return nil, err
	}
	r.Method, r.Leaks = Auto, publicLeaks(e.leaks)
	for _, agony := range p.Curve {
		r.Curve = append(r.Curve, in.Graph.Weight(agony))
	}
	return r, nil
}
