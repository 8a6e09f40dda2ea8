package core

import (
	"io"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/scorecard"
	"tiertree/core/internal/write"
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

	// Dij reports that David's score and steepness follow [Options.Dij].
	Dij bool `json:"dij,omitempty"`
	// Elo tells more of the ratings, if there are any.
	Elo *Elo `json:"elo,omitempty"`
	// Advantage is nil without [Options.Advantage].
	Advantage *Advantage `json:"advantage,omitempty"`

	// Parts are the groups and periods, if there are any. Each is measured as its records
	// would be alone, so components, scores and ranks hold within a part. With several,
	// Indices and Advantage have no values, and the counts of rounds are the fewest of any.
	Parts []MeasuredPart `json:"parts,omitempty"`
	// Individuals and PartOf give each node's individual, and its index in Parts.
	Individuals []string `json:"individuals,omitempty"`
	PartOf      []int32  `json:"partOf,omitempty"`
	// Timeline follows Bradley–Terry through the periods, if some group has several.
	Timeline *Timeline `json:"timeline,omitempty"`

	card *scorecard.Card
}

// Scores are the nodes' scores, to six decimals. Higher is nearer the top.
type Scores struct {
	// David weighs a node's wins and losses by those of its opponents.
	David []float64 `json:"david"`
	// SpringRank has a mean of 0 in each component; an edge should drop by 1.
	SpringRank []float64 `json:"springRank"`
	// BradleyTerry is the log-strength, with a mean of 0 in each component.
	BradleyTerry []float64 `json:"bradleyTerry"`
	// Elo is the rating after the last record, or nil unless the records have times.
	// It is 1000 for a node without a record at a known time, whose rank is 0.
	Elo []float64 `json:"elo,omitempty"`
}

// ScoreRanks are the nodes' ranks by each score, from 1 within each component.
// Tied nodes share the best of their ranks, and a node without edges has 0.
type ScoreRanks struct {
	David        []int32 `json:"david"`
	SpringRank   []int32 `json:"springRank"`
	BradleyTerry []int32 `json:"bradleyTerry"`
	Elo          []int32 `json:"elo,omitempty"`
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
	// Those that [Options.IntervalsOf] leaves out are empty.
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
	// First and Second are "david", "springRank", "bradleyTerry", "elo", "exact",
	// "tree", or "supplied" for the user's own ranking.
	First  string `json:"first"`
	Second string `json:"second"`
	// Nodes counts the nodes that have edges and are in both rankings.
	Nodes int `json:"nodes"`
	// KendallTau is tau-b over the pairs of those nodes that share a component: 1
	// for the same order, -1 for the opposite. If it is nil, Reason says why.
	KendallTau *float64 `json:"kendallTau"`
	Reason     string   `json:"reason,omitempty"`
}

// Elo tells how the Elo ratings came about.
type Elo struct {
	// K is the most that one contest moves a rating. With several parts it is left out,
	// and each part has its own.
	K float64 `json:"k,omitempty"`
	// Times and Courses are nil without [Options.EloCourse]. Times are the records'
	// different times in order, as dates or numbers. Courses has one for each node.
	Times   []string    `json:"times,omitempty"`
	Courses []EloCourse `json:"courses,omitempty"`
}

// EloCourse is a node's Elo rating after each time at which it had a record.
type EloCourse struct {
	// At gives those times, as indexes into [Elo.Times].
	At      []int32   `json:"at"`
	Ratings []float64 `json:"ratings"`
}

// Advantage is what being the first side, such as the home team, adds to the log-odds of a win.
type Advantage struct {
	// Value is the likeliest, and Low and High are the ends of its 95% interval.
	// If they are nil, Reason says why.
	Value  *float64 `json:"value"`
	Low    *float64 `json:"low"`
	High   *float64 `json:"high"`
	Reason string   `json:"reason,omitempty"`
}

// MeasuredPart is a part, with what [Measures] would say of its records alone.
type MeasuredPart struct {
	Part
	Indices Indices       `json:"indices"`
	Details []IndexDetail `json:"details"`
	Prior   bool          `json:"prior"`
	// Resamples and Permutations count the rounds behind its intervals and its p-values.
	Resamples    int `json:"resamples,omitempty"`
	Permutations int `json:"permutations,omitempty"`
	// EloK is the k of its Elo ratings, which start anew in each part.
	EloK      float64    `json:"eloK,omitempty"`
	Advantage *Advantage `json:"advantage,omitempty"`
	// Notes say which of its scores cannot be trusted.
	Notes []Note `json:"notes,omitempty"`
}

func newMeasures(card *scorecard.Card, o Options) *Measures {
	in := card.Network
	david, springRank, bradleyTerry := card.Scores[measure.David], card.Scores[measure.SpringRank], card.Scores[measure.BradleyTerry]
	m := &Measures{
		Version: Version, Seed: o.Seed, Nodes: slices.Clone(in.Graph.IDs), Names: slices.Clone(in.Names), Edges: in.Graph.Edges,
		Components: card.Components, Prior: card.Prior, Permutations: card.Flips, Dij: card.Dij, card: card,
		Scores:     Scores{David: david.Values, SpringRank: springRank.Values, BradleyTerry: bradleyTerry.Values},
		Ranks:      ScoreRanks{David: david.Ranks, SpringRank: springRank.Ranks, BradleyTerry: bradleyTerry.Ranks},
		ExactTiers: card.ExactTiers, TreeTiers: card.TreeTiers, Advantage: publicAdvantage(card.Advantage),
		Agreement: convert(card.Agreement, func(a scorecard.Agreement) Agreement { return Agreement(a) }),
		Timeline:  publicTimeline(card.Timeline), Notes: convertOrEmpty(card.Notes, publicNote),
	}
	m.Indices, m.Details = publicIndices(card.Details)
	m.Individuals, m.PartOf = nodesInParts(in)
	if card.Resamples > 0 {
		m.Intervals = &Intervals{
			Level: card.Level, Resamples: card.Resamples, Resampled: card.Resampled(), Summary: card.IntervalSummary(),
			David: publicIntervals(david), SpringRank: publicIntervals(springRank), BradleyTerry: publicIntervals(bradleyTerry),
		}
	}
	if card.Elo != nil {
		m.Scores.Elo, m.Ranks.Elo, m.Elo = card.Elo.Values, card.Elo.Ranks, &Elo{K: card.Elo.K}
	}
	if o.EloCourse {
		times, courses := card.EloCourses()
		m.Elo.Times, m.Elo.Courses = times, convert(courses, func(c scorecard.EloCourse) EloCourse { return EloCourse(c) })
	}
	for i, part := range in.Parts {
		m.Parts = append(m.Parts, measuredPart(part, card.Parts[i]))
	}
	return m
}

func measuredPart(part dataset.Part, measured scorecard.Part) MeasuredPart {
	p := MeasuredPart{
		Part: publicPart(part), Prior: measured.Prior, Resamples: measured.Resamples, Permutations: measured.Flips,
		Advantage: publicAdvantage(measured.Advantage), Notes: convert(measured.Notes, publicNote),
	}
	if p.Indices, p.Details = publicIndices(measured.Details); measured.Elo != nil {
		p.EloK = measured.Elo.K
	}
	return p
}

func publicAdvantage(a *measure.Advantage) *Advantage {
	switch {
	case a == nil:
		return nil
	case a.Undefined != "":
		return &Advantage{Reason: a.Undefined}
	}
	return &Advantage{Value: new(a.Value), Low: new(a.Low), High: new(a.High)}
}

func publicIndices(indices []scorecard.Index) (Indices, []IndexDetail) {
	details := convert(indices, func(i scorecard.Index) IndexDetail { return IndexDetail(i) })
	return Indices{
		UnknownPairs: details[measure.UnknownPairs].Value,
		Consistency:  details[measure.Consistency].Value,
		Transitivity: details[measure.Transitivity].Value,
		Steepness:    details[measure.Steepness].Value,
		Linearity:    details[measure.Linearity].Value,
		Incoherence:  details[measure.Incoherence].Value,
	}, details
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

// Export writes the measures in a format:
//
//	text  the scores, the indices and the agreement, as tables to read
//	csv   a row for each node, with its scores, ranks, intervals and tiers
//	parts a CSV with a row for each part, with its indices
//	elo   a CSV with each node's Elo rating after each time at which it had a record
func (m *Measures) Export(w io.Writer, format string) error {
	if m.card == nil {
		return errDetached
	}
	return publicError(write.Scorecard(w, m.card, format))
}
