package measure

import (
	"cmp"
	"context"
	"math"
	"slices"

	"tiertree/core/internal/graph"
)

// The positions of the scores in [Result.Scores].
const (
	David = iota
	SpringRank
	BradleyTerry
	ScoreCount
)

// Score is one way to score the nodes. Its lists are in the order of the nodes.
type Score struct {
	// Name is the score's field in JSON, and Title its name in a sentence.
	Name, Title string
	// Values are higher nearer the top. A node without edges has 0.
	Values []float64
	// Ranks count from 1 within each component. Tied nodes share the best of their
	// ranks, and a node without edges has 0.
	Ranks []int32
	// Intervals is nil without resamples. A node without edges has the zero value.
	Intervals []Interval
	// Converged is false if the iteration stopped short, and FailedRounds counts
	// the resamples in which it did.
	Converged    bool
	FailedRounds int
}

// scorers lists the scores.
var scorers = [ScoreCount]struct {
	name, title string
	compute     func(net *network, e *effort) (scores []float64, converged bool)
}{
	David:        {"david", "David's score", func(net *network, _ *effort) ([]float64, bool) { return david(net), true }},
	SpringRank:   {"springRank", "SpringRank", springRank},
	BradleyTerry: {"bradleyTerry", "Bradley–Terry", bradleyTerry},
}

// ScoreNames returns the names of the scores that have intervals.
func ScoreNames() (names []string) {
	for _, scorer := range scorers {
		names = append(names, scorer.name)
	}
	return names
}

// scoreScale rounds scores to six decimals, so that nodes which differ only by
// rounding errors are tied.
const scoreScale = 1e6

// rounded rounds x to a multiple of 1/scale, and never to −0.
func rounded(x, scale float64) float64 {
	x = math.Round(x*scale) / scale
	if x == 0 {
		return 0
	}
	return x
}

func (r *Result) score(ctx context.Context, net *network, which int) {
	s := &r.Scores[which]
	s.Name, s.Title = scorers[which].name, scorers[which].title
	s.Values, s.Converged = scorers[which].compute(net, pointEffort(ctx, net))
	centre(s.Values, r.Components)
	for v, x := range s.Values {
		s.Values[v] = rounded(x, scoreScale)
	}
	s.Ranks = ranks(s.Values, r.Components)
}

// fromTheTop returns the nodes of each component, by falling value.
func fromTheTop(values []float64, components []int32) (orders [][]int32) {
	members, start := graph.Group(components, len(components)+1)
	for c := 1; c <= len(components); c++ {
		if order := members[start[c]:start[c+1]]; len(order) > 0 {
			slices.SortFunc(order, func(u, v int32) int {
				if values[u] == values[v] {
					return int(u - v)
				}
				return cmp.Compare(values[v], values[u])
			})
			orders = append(orders, order)
		}
	}
	return orders
}

// ranks returns [Score.Ranks].
func ranks(values []float64, components []int32) []int32 {
	all := make([]int32, len(values))
	for _, order := range fromTheTop(values, components) {
		for place, v := range order {
			if all[v] = int32(place + 1); place > 0 && values[v] == values[order[place-1]] {
				all[v] = all[order[place-1]]
			}
		}
	}
	return all
}
