// Package finding puts a verdict into words: the sentence that names the facts, the one
// that gives the evidence, and the caveats. It decides nothing.
package finding

import (
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
)

// The names of the verdicts.
const (
	Explained     = "explained"
	Unexplained   = "unexplained"
	NoHierarchy   = "none"
	TooLittleData = "too-little-data"
)

// Finding is a verdict on some columns of a network.
type Finding struct {
	stats.Verdict
	Network *dataset.Network
	Tried   []facts.Column
	LeftOut []facts.Column // as giving citations away
	Leaks   []facts.Leak

	// The rest is of the tree that is shown with the verdict, if any.
	Tree               tree.Tree
	Tiers              []int32
	HasTree, Collapsed bool            // whether the search found a split, and whether the user undid any
	Judged             bool            // whether the accuracy was asked for
	Accuracy           *stats.Estimate // nil if not, or if too few pairs could be scored
}

// Name returns that of the verdict.
func (f Finding) Name() string {
	switch {
	case !f.Enough:
		return TooLittleData
	case f.Explained():
		return Explained
	case f.Hierarchy.Passed:
		return Unexplained
	}
	return NoHierarchy
}

// Sentence says what was found, without p-values.
func (f Finding) Sentence() string {
	switch f.Name() {
	case TooLittleData:
		return "There is too little data to tell: " + f.shortfall() + "."
	case Explained:
		if f.Borderline() {
			return "The evidence is borderline, but " + f.effects() + "."
		}
		return capitalised(f.effects()) + "."
	case NoHierarchy:
		if f.hierarchyIsInDoubt() {
			return "There may be a hierarchy, but the evidence falls just short: " + f.strictness() + "."
		}
		return "No hierarchy was found: the directions of the edges are no more ordered than coin flips could make them."
	}
	hierarchy := "There is a hierarchy"
	if f.Hierarchy.Borderline {
		hierarchy = "There seems to be a hierarchy"
	}
	switch {
	case f.Facts == nil:
		return hierarchy + ": " + f.strictness() + "."
	case f.Facts.Borderline:
		return hierarchy + ", and the facts may go with it, but the evidence falls just short."
	}
	return hierarchy + ", but we can detect no link between rank and " + f.names(f.others(), "or", "any of the %d facts") + "."
}

// hierarchyIsInDoubt reports that no hierarchy was shown, though a test came near the usual 5%.
func (f Finding) hierarchyIsInDoubt() bool {
	const near = 0.08
	return f.Hierarchy.P < near || f.Verdict.Borderline()
}

// Borderline reports that the verdict was a near thing.
func (f Finding) Borderline() bool {
	return f.Verdict.Borderline() || f.Name() == NoHierarchy && f.hierarchyIsInDoubt()
}

func (f Finding) strictness() string {
	return fmt.Sprintf("in order of the nodes' scores, %.0f%% of the weight points down, where coin flips give %.0f%%",
		100*f.Strictness.Down, 100*f.Strictness.Chance)
}

// Evidence gives the tests behind the verdict.
func (f Finding) Evidence() string {
	if !f.Enough {
		return ""
	}
	var tests []string
	if f.Hierarchy != nil {
		tests = append(tests, fmt.Sprintf("For a hierarchy, %s against coin flips (significance level %g).", pValue(*f.Hierarchy), stats.HierarchyLevel))
	}
	if f.Facts == nil {
		return tests[0] + " There are no facts that could explain one."
	}
	tests = append(tests, fmt.Sprintf("For the facts, %s against shuffled facts and flipped edges, allowing for the %s tried (significance level %g).",
		pValue(*f.Facts), fault.Count(len(f.Tried), "column"), stats.FactsLevel))
	return strings.Join(tests, " ")
}

// Prediction says how well the model of all the facts does among unseen nodes.
func Prediction(e stats.Evidence) string {
	return fmt.Sprintf("Among nodes that were held out, a model of all the facts predicts the direction of %.0f%% of the edges (95%% interval %.0f%% to %.0f%%), where chance gets 50%%.",
		100*e.Accuracy.Value, 100*e.Accuracy.Low, 100*e.Accuracy.High)
}

// Accuracy says how well the finding's tree does among unseen nodes.
func Accuracy(a stats.Estimate) string {
	return fmt.Sprintf("Among nodes that it never saw, the tree is right on %.0f%% of the weight (95%% interval %.0f%% to %.0f%%), where a coin gets 50%%.",
		100*a.Value, 100*a.Low, 100*a.High)
}

// pValue words one. A test that has plainly passed stops early, so its p-value is only a bound.
func pValue(s stats.Significance) string {
	if s.Passed && !s.Borderline {
		return fmt.Sprintf("p ≤ %.2g", s.P)
	}
	return fmt.Sprintf("p = %.2g", s.P)
}

// shortfall says what the network has too few of.
func (f Finding) shortfall() string {
	var lacks []string
	if f.Individuals < stats.LeastNodes {
		lacks = append(lacks, fmt.Sprintf("%s with edges, where it takes %d", f.size(), stats.LeastNodes))
	}
	if f.Pairs < stats.LeastPairs {
		lacks = append(lacks, fmt.Sprintf("%s of nodes, where it takes %d", fault.Count(f.Pairs, "linked pair"), stats.LeastPairs))
	}
	return "the network has " + strings.Join(lacks, ", and ")
}

func (f Finding) size() string {
	if f.Individuals < f.Nodes {
		return fault.Count(f.Individuals, "individual")
	}
	return fault.Count(f.Nodes, "node")
}

// others returns the columns that were tried, and not chosen.
func (f Finding) others() (columns []int) {
	chosen := f.Columns()
	for i := range f.Tried {
		if !slices.Contains(chosen, i) {
			columns = append(columns, i)
		}
	}
	return columns
}

// names lists a few columns. For more, it puts their number into a phrase.
func (f Finding) names(columns []int, conjunction, many string) string {
	const few = 4
	if len(columns) > few {
		return fmt.Sprintf(many, len(columns))
	}
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = f.name(c)
	}
	return model.Series(names, conjunction)
}

// capitalised is for a clause that starts with a word of our own.
func capitalised(clause string) string { return strings.ToUpper(clause[:1]) + clause[1:] }
