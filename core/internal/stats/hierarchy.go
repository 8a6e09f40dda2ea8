package stats

import (
	"context"

	"tiertree/core/internal/predict"
)

// HierarchyLevel is the p-value that shows a hierarchy. It is half the usual one, since
// facts that predict the directions show a hierarchy too.
const HierarchyLevel = 0.025

// hierarchy tests whether the edges are more ordered than coin flips, whatever the facts.
// The statistic is the energy that SpringRank's ranking releases, which sees both nodes
// that mostly win and long chains of levels.
func (e *edges) hierarchy(ctx context.Context) (Significance, error) {
	springs := predict.NewSprings(e.contests, len(e.Graph.IDs), 0)
	_, observed := springs.Solve(nil)
	return sequentialTest[float64]{
		level: HierarchyLevel, steps: e.solveSteps(), most: mostDraws,
		draw: func(round int) float64 {
			_, energy := springs.Solve(e.coins().Toss(e.random(flippingMargins, round)))
			return energy
		},
		statistics: func(draws []float64) (float64, []float64) { return observed, draws },
	}.run(ctx, e.Trial)
}

// Strictness is the share of the weight that points down when the nodes are in order of
// their scores, with half of that which stays level.
type Strictness struct {
	Down float64
	// Chance is the same for flipped edges, since some order suits those too.
	Chance float64
}

func (e *edges) strictness() Strictness {
	down := func(turned []bool) float64 {
		scores := e.standing(turned)
		var margin int64
		for i, p := range e.pairs {
			if scores[p.U] == scores[p.V] {
				continue
			}
			if isTurned := turned != nil && turned[i]; (scores[p.U] > scores[p.V]) != isTurned {
				margin += p.Forward - p.Backward
			} else {
				margin -= p.Forward - p.Backward
			}
		}
		return (1 + float64(margin)/float64(e.Graph.Total-e.Graph.Loops)) / 2
	}
	const enoughPairs = 20_000 // over all the flips, to fix their mean within a point
	s, flips := Strictness{Down: down(nil)}, 1+enoughPairs/len(e.pairs)
	for round := range flips {
		s.Chance += down(e.coins().Toss(e.random(flippingMargins, round))) / float64(flips)
	}
	return s
}
