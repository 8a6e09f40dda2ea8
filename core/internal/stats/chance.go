package stats

import (
	"context"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/resample"
)

// Chance refits a number of times to each kind of chance, and returns the
// agonies. Shuffling the facts among the individuals keeps the hierarchy, and breaks
// its tie to the facts. Flipping the edges keeps that tie, such as who is
// active, and breaks the hierarchy. A finding has to beat both.
func (t Trial) Chance(ctx context.Context, rounds int) (shuffled, flipped []int64, err error) {
	pairs := resample.Pairs(t.Graph)
	shuffler, coins := t.Study.Shuffler(t.Graph.Nodes(), len(t.Graph.IDs)), t.Study.Coins(pairs)
	agonies, err := Each(ctx, t, 2*rounds, func(i int) (int64, error) {
		var variant *graph.Graph
		if i < rounds {
			variant = resample.Shuffled(t.Graph, shuffler.Donors(t.random(shufflingFacts, i)))
		} else {
			variant = resample.Flipped(t.Graph, pairs, coins.Toss(t.random(flippingEdges, i-rounds)))
		}
		r, err := t.Fit(variant)
		if err != nil {
			return 0, err
		}
		return r.Agony(t.Leaves), nil
	})
	if err != nil {
		return nil, nil, err
	}
	return agonies[:rounds], agonies[rounds:], nil
}

// PValue returns how likely chance is to reach an agony as low as the observed
// one, given the agonies that it did reach.
func (t Trial) PValue(observed int64, byChance []int64) float64 {
	asLow := 0
	for _, agony := range byChance {
		if agony <= observed+t.Graph.Noise {
			asLow++
		}
	}
	return float64(asLow+1) / float64(len(byChance)+1)
}
