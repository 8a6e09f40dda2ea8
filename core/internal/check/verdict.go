package check

import (
	"context"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/stats"
)

// Evidence is what a verdict rests on.
type Evidence struct {
	Sentence           string
	Nodes, Pairs       int
	Accuracy           *stats.Estimate
	Luck               float64
	HierarchyP, FactsP *float64
	Borderline         bool
}

func (c *checker) verdict(ctx context.Context) error {
	q, words, err := c.ranker.Question(c.options.Options)
	if err != nil {
		return err
	}
	if words.Verdict, err = q.Verdict(ctx); err != nil {
		return err
	}
	e := &Evidence{
		Sentence: strings.TrimSpace(words.Sentence() + " " + words.Evidence()),
		Nodes:    words.Nodes, Pairs: words.Pairs, Borderline: words.Borderline(),
	}
	c.Verdict, c.Evidence = words.Name(), e
	if words.Hierarchy != nil {
		e.HierarchyP = &words.Hierarchy.P
	}
	for _, column := range words.LeftOut {
		c.note("left-out", "the verdict leaves out %s: %s", fault.Quote(column.Typed), finding.Reason(column))
	}
	if words.Facts == nil {
		return nil
	}
	e.FactsP = &words.Facts.P
	t := c.trial(ctx, "predicting directions")
	t.Graph = q.Graph
	found, err := t.FactsEvidence(ctx, c.folds(t))
	if found.Pairs >= stats.LeastPairs {
		e.Accuracy, e.Luck = &found.Accuracy, found.Luck()
		e.Sentence += " " + finding.Prediction(found)
	}
	return err
}
