package core

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/parallel"
)

// Bounds is the scale on which to read a tree's agony.
type Bounds struct {
	// NoHierarchy is the agony with all nodes in one tier.
	NoHierarchy float64 `json:"noHierarchy"`
	// LabelBound is an agony that no tree over these labels can beat.
	LabelBound float64 `json:"labelBound"`
	// Exact is the least agony of any ranking.
	Exact float64 `json:"exact"`
	// Explained is how far the tree gets from NoHierarchy (0) to Exact (1). A tree
	// gets some way on noise too, so read it beside Chance and the [Verdict].
	Explained float64 `json:"explained"`
	// Chance is how far the same search gets, on average, with the labels shuffled
	// among the nodes or with the edges flipped at random, whichever is further.
	Chance float64 `json:"chance"`
}

// Permutation is the result of refitting to two kinds of chance.
type Permutation struct {
	// Agonies are those of the refits with label sets shuffled among the nodes.
	Agonies []float64 `json:"agonies"`
	// FlippedAgonies are those of the refits with edges flipped at random.
	FlippedAgonies []float64 `json:"flippedAgonies"`
	// P is the chance of an agony as low as the tree's if labels say nothing about
	// rank: the larger of the p-values against the two.
	P float64 `json:"p"`
}

func (v *validator) bounds(ctx context.Context) error {
	g, t := v.graph, v.trial(ctx, "finding bounds")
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
	shuffled, flipped, err := t.Part(1, 2).Chance(ctx, v.refits(usual, whenSlow))
	if err != nil {
		return err
	}
	b := &Bounds{NoHierarchy: g.Weight(g.Total), Exact: least[0], LabelBound: least[1]}
	if room := b.NoHierarchy - b.Exact; room > 0 {
		byChance := min(mean(v.weights(shuffled)), mean(v.weights(flipped)))
		b.Explained = (b.NoHierarchy - v.Agony) / room
		b.Chance = max(0, min(1, (b.NoHierarchy-byChance)/room))
	}
	v.Bounds = b
	return nil
}

func mean(values []float64) (sum float64) {
	for _, x := range values {
		sum += x
	}
	return sum / float64(len(values))
}

// weights converts stored amounts to the user's scale.
func (v *validator) weights(amounts []int64) []float64 {
	list := make([]float64, len(amounts))
	for i, amount := range amounts {
		list[i] = v.graph.Weight(amount)
	}
	return list
}

func (v *validator) permutation(ctx context.Context) error {
	const usual, whenSlow = 99, 19 // the fewest that can give p = 0.01 and 0.05
	t := v.quickTrial(ctx, "trying chance")
	shuffled, flipped, err := t.Chance(ctx, cmp.Or(v.options.Permutations, v.refits(usual, whenSlow)))
	if err != nil {
		return err
	}
	actual, err := t.Fit(v.graph) // with the same effort as the others, or the test would not be fair
	if err != nil {
		return err
	}
	observed := actual.Agony(t.Leaves)
	v.Permutation = &Permutation{
		Agonies: v.weights(shuffled), FlippedAgonies: v.weights(flipped),
		P: max(t.PValue(observed, shuffled), t.PValue(observed, flipped)),
	}
	return nil
}

func (v *validator) stability(ctx context.Context) (err error) {
	const usual, whenSlow = 50, 20 // shares in steps of 2% and 5%
	v.Nodes = slices.Clone(v.graph.IDs)
	resamples := cmp.Or(v.options.Resamples, v.refits(usual, whenSlow))
	v.Stability, err = v.quickTrial(ctx, "resampling edges").Stability(ctx, v.tree.Rank(v.graph), resamples)
	return err
}
