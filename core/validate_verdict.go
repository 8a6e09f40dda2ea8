package core

import (
	"context"
	"fmt"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/stats"
)

// Verdict says whether the facts explain the hierarchy.
type Verdict string

const (
	// Explained means that the facts predict the direction of edges among unseen
	// nodes, beyond chance.
	Explained Verdict = "explained"
	// Unexplained means that there is a hierarchy, but these facts don't predict it.
	Unexplained Verdict = "unexplained"
	// NoHierarchy means that the directions are no more ordered than coin flips.
	NoHierarchy Verdict = "none"
	// TooLittleData means that there are too few nodes or edges to tell.
	TooLittleData Verdict = "too-little-data"
)

// Evidence is what a [Verdict] rests on.
type Evidence struct {
	// Sentence gives the verdict and its evidence in plain words.
	Sentence string `json:"sentence"`
	// Nodes and Pairs count the nodes that have edges, and the linked pairs of them.
	Nodes int `json:"nodes"`
	Pairs int `json:"pairs"`
	// Accuracy is the share of the weight among unseen nodes whose direction the
	// facts predict, with half for a tie; chance gives 0.5. It is missing if there
	// are no facts, or too few edges to score.
	Accuracy *Estimate `json:"accuracy,omitempty"`
	// Luck, given with Accuracy, is the accuracy that flipped edges or shuffled facts
	// exceed in one case of forty.
	Luck float64 `json:"luck,omitempty"`
	// HierarchyP is the chance that coin flips are as ordered as the edges, to
	// the precision that the verdict needs. It is missing if the verdict did not need it.
	HierarchyP *float64 `json:"hierarchyP,omitempty"`
}

func (v *validator) verdict(ctx context.Context) error {
	t := v.trial(ctx, "weighing the facts")
	found, err := t.Verdict(ctx, v.folds(t))
	if err != nil {
		return err
	}
	t.Progress(1)
	e := &Evidence{Nodes: found.Nodes, Pairs: found.Pairs}
	if found.Evidence.Pairs >= stats.LeastPairs {
		e.Accuracy, e.Luck = new(Estimate(found.Evidence.Accuracy)), found.Evidence.Luck()
	}
	if found.Enough && !found.Explained {
		e.HierarchyP = &found.P
	}
	v.Evidence = e
	v.Verdict, e.Sentence = wordVerdict(found, v.graph.Pairs() > 0)
	return nil
}

func wordVerdict(v stats.Verdict, hasFacts bool) (Verdict, string) {
	a := v.Evidence.Accuracy
	accuracy := fmt.Sprintf("among nodes that were held out, they predict the direction of %.0f%% of the edges (95%% interval %.0f%% to %.0f%%), where chance gets 50%%, or up to %.0f%% with luck",
		100*a.Value, 100*a.Low, 100*a.High, 100*v.Evidence.Luck())
	switch {
	case !v.Enough:
		return TooLittleData, "There is too little data to tell: " + shortfall(v) + "."
	case v.Explained:
		return Explained, "The facts help to explain the hierarchy: " + accuracy + "."
	case !v.Hierarchy:
		return NoHierarchy, fmt.Sprintf("No hierarchy was found: the directions of the edges among these %d nodes are no more ordered than coin flips could make them (p = %.2g).",
			v.Nodes, v.P)
	case !hasFacts:
		return Unexplained, fmt.Sprintf("There is a hierarchy (p ≤ %.2g against coin flips), but there are no facts about the nodes to explain it.", v.P)
	case v.Evidence.Pairs < stats.LeastPairs:
		return TooLittleData, fmt.Sprintf("There is a hierarchy, but too little data to judge the facts: that takes %d linked pairs among held-out nodes, and the folds leave %d, so try fewer folds.",
			stats.LeastPairs, v.Evidence.Pairs)
	}
	return Unexplained, "There is a hierarchy, but these facts are not shown to predict it: " + accuracy + "."
}

// shortfall says what a network has too few of.
func shortfall(v stats.Verdict) string {
	nodes := fmt.Sprintf("%s with edges, where it takes %d", fault.Count(v.Nodes, "node"), stats.LeastNodes)
	pairs := fmt.Sprintf("%s of nodes, where it takes %d", fault.Count(v.Pairs, "linked pair"), stats.LeastPairs)
	switch {
	case v.Pairs >= stats.LeastPairs:
		return "the network has " + nodes
	case v.Nodes >= stats.LeastNodes:
		return "the network has " + pairs
	}
	return "the network has " + nodes + ", and " + pairs
}
