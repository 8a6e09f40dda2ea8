package core

import (
	"context"
	"slices"

	"tiertree/core/internal/measure"
)

// Measures are the scores and indices that studies of hierarchies report.
// docs/measures.md defines them. Every list by node is in the order of Nodes.
type Measures struct {
	// Version is that of the Tiertree that made them.
	Version string `json:"version"`
	// Seed is the one that the options gave.
	Seed uint64 `json:"seed"`
	// Nodes, Names and Edges are as in a [Report].
	Nodes []string `json:"nodes"`
	Names []string `json:"names,omitempty"`
	Edges int      `json:"edges"`
	// Components gives each node's component, numbered from 1 by falling size.
	// Nodes compare only within a component. A node without an edge to another
	// has 0: nothing is known of it, and its scores of 0 do not mean average.
	Components []int32 `json:"components"`

	// Scores are the nodes' values, and Ranks their places by those.
	Scores Scores     `json:"scores"`
	Ranks  ScoreRanks `json:"ranks"`
	// Intervals is nil with [Options.NoIntervals], or if no edge joins two nodes.
	Intervals *Intervals `json:"intervals,omitempty"`
	// Prior reports that the network is not strongly connected, so that
	// Bradley–Terry needed its prior.
	Prior bool `json:"prior"`

	// Indices describe the network as a whole.
	Indices Indices `json:"indices"`
	// Details tells more of each index, in the order of Indices.
	Details []IndexDetail `json:"details"`
	// Permutations counts the rounds of coin flips behind the p-values.
	Permutations int `json:"permutations,omitempty"`

	// ExactTiers are the ranks that [Exact] gives. TreeTiers are those that [Fit]
	// gives with the same options, or nil if there are no labels.
	ExactTiers []int32 `json:"exactTiers"`
	TreeTiers  []int32 `json:"treeTiers,omitempty"`
	// Agreement compares every two of the rankings.
	Agreement []Agreement `json:"agreement"`

	Notes []Note `json:"notes"`

	result *measure.Result
}

// Scores are the nodes' scores, to six decimals. Higher is nearer the top.
type Scores struct {
	// David weighs a node's wins and losses by those of its opponents.
	David []float64 `json:"david"`
	// SpringRank has a mean of 0 in each component; an edge should drop by 1.
	SpringRank []float64 `json:"springRank"`
	// BradleyTerry is the log-strength, with a mean of 0 in each component.
	BradleyTerry []float64 `json:"bradleyTerry"`
}

// ScoreRanks are the nodes' ranks by each score, from 1 within each component.
// Tied nodes share the best of their ranks, and a node without edges has 0.
type ScoreRanks struct {
	David        []int32 `json:"david"`
	SpringRank   []int32 `json:"springRank"`
	BradleyTerry []int32 `json:"bradleyTerry"`
}

// Intervals are the bootstrap intervals of the scores.
type Intervals struct {
	// Level is 0.95, unless the resamples are too few for that.
	Level     float64 `json:"level"`
	Resamples int     `json:"resamples"`
	// Resampled is "events" if all weights are whole numbers, and otherwise "pairs".
	Resampled string `json:"resampled"`
	// Summary says all that in a sentence.
	Summary string `json:"summary"`
	// David, SpringRank and BradleyTerry have no interval for a node without edges.
	David        []*Interval `json:"david"`
	SpringRank   []*Interval `json:"springRank"`
	BradleyTerry []*Interval `json:"bradleyTerry"`
}

// Interval is the range of one node's score, and of its rank by that score.
type Interval struct {
	Low       float64 `json:"low"`
	High      float64 `json:"high"`
	BestRank  int32   `json:"bestRank"`
	WorstRank int32   `json:"worstRank"`
}

// Indices describe the whole network. One that is undefined is nil, and its
// [IndexDetail] gives the reason.
type Indices struct {
	// UnknownPairs is the share of pairs of nodes that have no edge.
	UnknownPairs *float64 `json:"unknownPairs"`
	// Consistency is 1 if each pair's edges all point one way, and 0 if all tie.
	Consistency *float64 `json:"consistency"`
	// Transitivity is 1 if no triangle is a cycle, and 0 for coin flips.
	Transitivity *float64 `json:"transitivity"`
	// Steepness is the slope of the normalised David's scores, from 0 to 1.
	Steepness *float64 `json:"steepness"`
	// Linearity is de Vries' h′, which is 1 for a strict pecking order.
	Linearity *float64 `json:"linearity"`
	// Incoherence is 0 if every edge drops one level, and 1 if there are no levels.
	Incoherence *float64 `json:"incoherence"`
}

// IndexDetail is an index, with all that it takes to read it.
type IndexDetail struct {
	// Name is the index's field in the JSON of [Indices], and Title its full name.
	Name  string   `json:"name"`
	Title string   `json:"title"`
	Value *float64 `json:"value"`
	// Reason says why Value is nil.
	Reason string `json:"reason,omitempty"`
	// Chance is the index's mean when coins decide the directions on the same pairs,
	// and P is how often they give as much hierarchy as the network has. Both are
	// nil for the unknown pairs, without a value, and with [Options.NoPValues].
	Chance *float64 `json:"chance"`
	P      *float64 `json:"p"`
	// Meaning says in one sentence what the value means.
	Meaning string `json:"meaning"`
	// Caveat says why the value or its test should not be taken at face value.
	Caveat string `json:"caveat,omitempty"`
}

// Agreement compares two rankings.
type Agreement struct {
	// First and Second are "david", "springRank", "bradleyTerry", "exact", "tree",
	// or "supplied" for the user's own ranking.
	First  string `json:"first"`
	Second string `json:"second"`
	// Nodes counts the nodes that have edges and are in both rankings.
	Nodes int `json:"nodes"`
	// KendallTau is tau-b over the pairs of those nodes that share a component: 1
	// for the same order, -1 for the opposite. If it is nil, Reason says why.
	KendallTau *float64 `json:"kendallTau"`
	Reason     string   `json:"reason,omitempty"`
}

// Measure is like the function [Measure].
func (s *Session) Measure(ctx context.Context, o Options) (*Measures, error) {
	in, err := s.network(ctx, o, o.readOptions())
	if err != nil {
		return nil, publicError(err)
	}
	// The rankings come first, so that a wrong option fails before the long wait.
	others, err := s.otherRankings(ctx, in, o)
	if err != nil {
		return nil, publicError(err)
	}
	result, err := measure.Run(ctx, in.Graph, measure.Options{
		NoIntervals: o.NoIntervals || o.PointsOnly, NoChance: o.NoPValues || o.PointsOnly,
		Resamples: o.Resamples, Flips: o.Permutations, Seed: o.Seed, Stage: o.startStage,
	})
	if err != nil {
		return nil, err
	}
	m := publicMeasures(result)
	m.Seed, m.Edges = o.Seed, in.Graph.Edges
	m.Nodes, m.Names = slices.Clone(in.Graph.IDs), slices.Clone(in.Names)
	m.ExactTiers, m.TreeTiers = others.exact, others.tree
	if m.Agreement, err = agreements(ctx, result, others); err != nil {
		return nil, err
	}
	m.Notes = append(publicNotes(slices.Concat(in.Notes, others.notes)), measureNotes(in, result)...)
	return m, nil
}

func publicMeasures(r *measure.Result) *Measures {
	david, springRank, bradleyTerry := r.Scores[measure.David], r.Scores[measure.SpringRank], r.Scores[measure.BradleyTerry]
	m := &Measures{
		Version: Version, Components: r.Components, Prior: r.Prior, Permutations: r.Flips, result: r,
		Scores: Scores{david.Values, springRank.Values, bradleyTerry.Values},
		Ranks:  ScoreRanks{david.Ranks, springRank.Ranks, bradleyTerry.Ranks},
	}
	if r.Resamples > 0 {
		m.Intervals = &Intervals{
			Level: r.Level, Resamples: r.Resamples, Resampled: r.Resampled(), Summary: r.IntervalSummary(),
			David: publicIntervals(david), SpringRank: publicIntervals(springRank), BradleyTerry: publicIntervals(bradleyTerry),
		}
	}
	for which := range r.Indices {
		m.Details = append(m.Details, publicIndex(r, which))
	}
	m.Indices = Indices{
		UnknownPairs: m.Details[measure.UnknownPairs].Value,
		Consistency:  m.Details[measure.Consistency].Value,
		Transitivity: m.Details[measure.Transitivity].Value,
		Steepness:    m.Details[measure.Steepness].Value,
		Linearity:    m.Details[measure.Linearity].Value,
		Incoherence:  m.Details[measure.Incoherence].Value,
	}
	return m
}

func publicIntervals(s measure.Score) []*Interval {
	intervals := make([]*Interval, len(s.Intervals))
	for v, interval := range s.Intervals {
		if s.Ranks[v] != 0 {
			intervals[v] = new(Interval(interval))
		}
	}
	return intervals
}

func publicIndex(r *measure.Result, which int) IndexDetail {
	index := r.Indices[which]
	d := IndexDetail{Name: index.Name, Title: index.Title, Reason: index.Undefined, Meaning: r.Meaning(which), Caveat: r.Caveat(which)}
	if index.Undefined == "" {
		d.Value = new(index.Value)
	}
	if index.Chance != nil {
		d.Chance, d.P = new(index.Chance.Mean), new(index.Chance.P)
	}
	return d
}
