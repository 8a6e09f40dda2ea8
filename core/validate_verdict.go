package core

import (
	"context"
	"fmt"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/stats"
)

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

// Evidence is what a [Verdict] rests on.
type Evidence struct {
	// Sentence gives the verdict and its evidence in plain words.
	Sentence string `json:"sentence"`
	// Nodes and Pairs count the nodes that have edges, and the linked pairs of them.
	Nodes int `json:"nodes"`
	Pairs int `json:"pairs"`
	// Accuracy is the share of the weight among unseen nodes whose direction a model of all
	// the facts predicts, with half for a tie; chance gives 0.5. The verdict does not rest on
	// it. It is missing if there are no facts, or too few edges to score.
	Accuracy *Estimate `json:"accuracy,omitempty"`
	// Luck, given with Accuracy, is the accuracy that flipped edges or shuffled facts
	// exceed in one case of forty.
	Luck float64 `json:"luck,omitempty"`
	// HierarchyP is the chance that coin flips are as ordered as the edges, to
	// the precision that the verdict needs. It is missing if the verdict did not need it.
	HierarchyP *float64 `json:"hierarchyP,omitempty"`
	// FactsP is likewise the chance that shuffled facts or flipped edges give as strong a link
	// between any fact and rank. It is missing if there are no facts.
	FactsP *float64 `json:"factsP,omitempty"`
	// Borderline reports that the verdict was a near thing.
	Borderline bool `json:"borderline,omitempty"`
}

func (v *validator) verdict(ctx context.Context) error {
	q, words, err := v.session.question(v.options)
	if err != nil {
		return publicError(err)
	}
	if words.Verdict, err = q.Verdict(ctx); err != nil {
		return err
	}
	e := &Evidence{
		Sentence: strings.TrimSpace(words.Sentence() + " " + words.Evidence()),
		Nodes:    words.Nodes, Pairs: words.Pairs, Borderline: words.Borderline(),
	}
	v.Verdict, v.Evidence = Verdict(words.Name()), e
	if words.Hierarchy != nil {
		e.HierarchyP = &words.Hierarchy.P
	}
	for _, c := range words.LeftOut {
		v.note("left-out", fmt.Sprintf("the verdict leaves out %s: %s", fault.Quote(c.Typed), finding.Reason(c)))
	}
	if words.Facts == nil {
		return nil
	}
	e.FactsP = &words.Facts.P
	t := v.trial(ctx, "predicting directions")
	t.Graph = q.Graph
	found, err := t.FactsEvidence(ctx, v.folds(t))
	if found.Pairs >= stats.LeastPairs {
		e.Accuracy, e.Luck = new(Estimate(found.Accuracy)), found.Luck()
		e.Sentence += " " + finding.Prediction(found)
	}
	return err
}
