package finding

import (
	"fmt"
	"slices"

	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

const (
	// A fault is serious if it touches this share of the weight.
	seriousFault = 0.05
	// A test that finds only correlations from veryStrong up says little when it finds none.
	veryStrong = 0.55
)

// Caveats returns those that apply, the most serious first.
func (f Finding) Caveats() (caveats fault.Notes) {
	add := func(applies bool, code, format string, args ...any) {
		if applies {
			caveats.Add(code, "", 0, format, args...)
		}
	}
	var slight fault.Notes
	for _, found := range f.Network.Faults() {
		// A spoilt column can hide an effect, however few cells spoil it.
		if found.WeightShare >= seriousFault || found.Column != "" {
			caveats = append(caveats, found.Note)
		} else {
			slight = append(slight, found.Note)
		}
	}
	used := f.Columns() // the strongest first, since its leak would spoil the most
	if f.Diffuse {
		used = append(used, f.others()...)
	}
	for _, column := range used {
		if i := slices.IndexFunc(f.Leaks, func(l facts.Leak) bool { return l.Name == f.Tried[column].Name }); i >= 0 {
			caveats.Add("leak", "", 0, "%s", LeakMessage(f.Leaks[i]))
		}
	}
	add(f.Borderline(), "borderline", "the verdict is borderline, so a little more data could change it")
	add(f.Facts != nil && f.Detectable >= veryStrong && len(f.others()) > 0, "low-power",
		"with %s and %s, only a very strong effect was likely to show (a correlation with rank of about %.1f), so a fact that is not named may still matter",
		f.size(), fault.Count(f.Pairs, "linked pair"), f.Detectable)
	if f.Explained() {
		add(!f.HasTree, "no-split", "no split on these facts lowers the agony within the limits on the tree, so there is no tree, and only the scores order the nodes")
		add(f.HasTree && f.Judged && f.Accuracy == nil, "unjudged", "too few edges join nodes that are held out together to say how often the tree is right")
		add(f.HasTree && f.Accuracy != nil && f.Accuracy.Low <= 0.5, "weak-tree",
			"the facts go with rank, but the tree is not shown to beat a coin among unseen nodes")
		add(f.HasTree && f.Judged && f.Collapsed, "edited", "the accuracy is that of the tree before any split was collapsed")
	}
	if len(f.LeftOut) > 0 {
		var names []string
		for _, c := range f.LeftOut {
			names = append(names, fault.Quote(c.Typed))
		}
		add(true, "left-out", "the edges are citations, so the finding leaves out what gives their order away: %s; a fact that changed over the years can still stand in for the year", model.Series(names, "and"))
	}
	add(f.Enough && f.Facts == nil, "no-facts", "there are no facts that vary among the nodes, so nothing could explain a hierarchy")
	return append(caveats, slight...)
}

// Unsupported is the warning beside a recommended tree whose facts fail the verdict.
const Unsupported = "these facts are not shown to go with rank beyond chance, so this tree may be noise; explain gives the verdict"

// WeakScores is the warning beside the scores of a model that was saved without a finding.
const WeakScores = "the scores are weak: the facts were not shown to go with rank where the model was fitted, so this order may be noise"

// Reason says why a column was left out.
func Reason(c facts.Column) string {
	if c.AmongPapers() == facts.Published {
		return "papers can only cite older papers, so it orders them by construction"
	}
	return "it counts citations, which are the edges themselves"
}

// leakGrounds word why a column is suspected, up to the name of what it was compared with.
var leakGrounds = map[diagnose.Ground]string{
	diagnose.Counted: "it all but repeats",
	diagnose.Named:   "its name suggests so, and it goes with",
	diagnose.Places:  "its values run 1, 2, 3 like places, and it goes with",
}

// LeakMessage warns of a leak, and gives the grounds.
func LeakMessage(leak facts.Leak) string {
	const advice = "it restates the hierarchy and does not explain it, so leave it out"
	name := fault.Quote(leak.Typed)
	switch leak.Ground {
	case diagnose.CountsCitations:
		return fmt.Sprintf("%s counts citations, which are the edges themselves: %s", name, advice)
	case diagnose.Scored:
		return fmt.Sprintf("%s is all but the ranking that the edges give (rank correlation %.2f). Was it computed from these records? If so, %s",
			name, leak.Correlation, advice)
	}
	return fmt.Sprintf("%s may be the ranking itself: %s %s (rank correlation %.2f). If so, %s",
		name, leakGrounds[leak.Ground], leak.Count, leak.Correlation, advice)
}
