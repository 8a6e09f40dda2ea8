package check

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/model"
	"tiertree/core/internal/parallel"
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
	t := c.trial(ctx, "predicting directions", c.thorough)
	t.Graph = q.Graph
	found, err := t.FactsEvidence(ctx, c.folds(t))
	if found.Pairs >= stats.LeastPairs {
		e.Accuracy, e.Luck = &found.Accuracy, found.Luck()
		e.Sentence += " " + finding.Prediction(found)
	}
	return err
}

// Bounds is the scale on which to read a tree's agony.
type Bounds struct {
	NoHierarchy, LabelBound, Exact, Explained, Chance float64
	Sentence                                          string
}

func (c *checker) bounds(ctx context.Context) error {
	g, t := c.graph, c.trial(ctx, "finding bounds", c.thorough)
	// The two exact solutions run side by side, as the first half of the stage.
	least, err := parallel.Map(ctx, 2, t.Part(0, 2).Progress, func(i int) (float64, error) {
		byLabels := i == 1
		tiers, err := agony.Exact(ctx, g, 0, byLabels)
		if err != nil {
			return 0, err
		}
		return agony.Score(g, tiers), nil
	})
	if err != nil {
		return err
	}
	const usual, whenSlow = 5, 2 // a mean needs far fewer refits than a p-value
	shuffled, flipped, err := t.Part(1, 2).Chance(ctx, c.refits(usual, whenSlow))
	if err != nil {
		return err
	}
	b := &Bounds{NoHierarchy: g.Weight(g.Total), Exact: least[0], LabelBound: least[1]}
	if room := b.NoHierarchy - b.Exact; room > 0 {
		byChance := min(mean(c.found.Weights(shuffled)), mean(c.found.Weights(flipped)))
		b.Explained = (b.NoHierarchy - c.Agony) / room
		b.Chance = max(0, min(1, (b.NoHierarchy-byChance)/room))
	}
	b.Sentence = fmt.Sprintf("The tree gets %.1f%% of the way from no hierarchy to the optimum; chance gets %.1f%%.", 100*b.Explained, 100*b.Chance)
	c.Bounds = b
	return nil
}

func mean(values []float64) (sum float64) {
	for _, x := range values {
		sum += x
	}
	return sum / float64(len(values))
}

// Permutation is the result of refitting to shuffled labels and to flipped edges.
type Permutation struct {
	Agonies, FlippedAgonies []float64
	P                       float64
	Sentence                string
}

func (c *checker) permutation(ctx context.Context) error {
	const usual, whenSlow = 99, 19 // the fewest that can give p = 0.01 and 0.05
	t := c.trial(ctx, "trying chance", c.quick)
	shuffled, flipped, err := t.Chance(ctx, cmp.Or(c.options.Permutations, c.refits(usual, whenSlow)))
	if err != nil {
		return err
	}
	actual, err := t.Fit(c.graph) // with the same effort as the others, or the test would not be fair
	if err != nil {
		return err
	}
	observed := actual.Agony(t.Leaves)
	p := max(t.PValue(observed, shuffled), t.PValue(observed, flipped))
	best := func(agonies []int64) string { return model.FormatValue(c.graph.Weight(slices.Min(agonies)), false) }
	c.Permutation = &Permutation{c.found.Weights(shuffled), c.found.Weights(flipped), p, fmt.Sprintf(
		"With labels shuffled %d times, the best agony was %s; with edges flipped as often, %s: p = %.3g.", len(shuffled), best(shuffled), best(flipped), p)}
	return nil
}

func (c *checker) stability(ctx context.Context) (err error) {
	const usual, whenSlow = 50, 20 // shares in steps of 2% and 5%
	c.Nodes = slices.Clone(c.graph.IDs)
	resamples := cmp.Or(c.options.Resamples, c.refits(usual, whenSlow))
	c.Stability, err = c.trial(ctx, "resampling edges", c.quick).Stability(ctx, c.tree.Rank(c.graph), resamples)
	return err
}
