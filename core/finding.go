package core

import (
	"io"

	"tiertree/core/internal/facts"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/rank"
	"tiertree/core/internal/write"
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

	found   *rank.Finding
	ranking *Report // Tree, or the one tier that stands for it
}

// Verdict says whether the facts explain the hierarchy.
type Verdict string

const (
	// Explained means that the facts go with rank, beyond chance.
	Explained Verdict = "explained"
	// Unexplained means that there is a hierarchy, but these facts are not shown to go with it.
	Unexplained Verdict = "unexplained"
	// NoHierarchy means that the directions are not shown to be more ordered than coin flips.
	NoHierarchy Verdict = "none"
	// TooLittleData means that there are too few nodes or edges to tell.
	TooLittleData Verdict = "too-little-data"
)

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

// Estimate is a value with its 95% interval, which comes from resampling nodes.
type Estimate struct {
	Value float64 `json:"value"`
	Low   float64 `json:"low"`
	High  float64 `json:"high"`
}

func newFinding(found *rank.Finding) *Finding {
	ranking, effects := newReport(found.Ranking), found.Matters()
	f := &Finding{
		Verdict: Verdict(found.Name()), Borderline: found.Borderline(), Sentence: found.Sentence(), Evidence: found.Evidence(),
		Matters:  convertOrEmpty(effects, func(e finding.Effect) string { return e.Column }),
		Effects:  convertOrEmpty(effects, func(e finding.Effect) Effect { return Effect(e) }),
		LeftOut:  convertOrEmpty(found.LeftOut, func(c facts.Column) LeftOut { return LeftOut{c.Typed, finding.Reason(c)} }),
		Accuracy: (*Estimate)(found.Accuracy), Caveats: convertOrEmpty(found.Caveats, publicNote), Notes: convertOrEmpty(found.Notes, publicNote),
		Model: ranking.Model, Version: Version, found: found, ranking: ranking,
	}
	if found.HasTree {
		f.Tree = ranking
	}
	if found.Enough {
		f.Strictness = new(Strictness(found.Strictness))
	}
	return f
}

// Export writes the finding in one of the formats of [Report.Export]. The text is the whole
// finding, and the others are its tree. Without a tree they have one tier for all.
func (f *Finding) Export(w io.Writer, format string) error {
	if f.found == nil {
		return errDetached
	}
	return publicError(write.Finding(w, f.found, format))
}

// Ranking returns the report that [Finding.Export] writes from: the Tree, or without one a
// report with one tier for all. It is nil for a finding that was decoded from JSON.
func (f *Finding) Ranking() *Report { return f.ranking }
