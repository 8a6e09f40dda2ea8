package measure

import (
	"cmp"
	"context"
	"math"
	"slices"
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

// scoreScale rounds scores to six decimals, so that nodes which differ only by
// rounding errors are tied.
const scoreScale = 1e6

// computeScore returns one of the scores, centred and rounded.
func computeScore(which int, net *network, components []int32, e *effort) (values []float64, converged bool) {
	values, converged = scorers[which].compute(net, e)
	centre(values, components)
	for v, x := range values {
		values[v] = rounded(x, scoreScale)
	}
	return values, converged
}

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
	s.Values, s.Converged = computeScore(which, net, r.Components, pointEffort(ctx, net))
	s.Ranks, _ = ranks(s.Values, r.Components)
}

// ranks returns the first and the last place that each node could take in its
// component. They differ where nodes are tied.
func ranks(values []float64, components []int32) (first, last []int32) {
	type entry struct {
		value           float64
		component, node int32
	}
	order := make([]entry, 0, len(values))
	for v, c := range components {
		if c != 0 {
			order = append(order, entry{values[v], c, int32(v)})
		}
	}
	compare := func(a, b entry) int {
		if a.component != b.component {
			return cmp.Compare(a.component, b.component)
		}
		return cmp.Compare(b.value, a.value)
	}
	slices.SortFunc(order, compare)
	first, last = make([]int32, len(values)), make([]int32, len(values))
	// Each run order[from:to] is tied, and its component starts at top.
	for top, from, to := 0, 0, 0; from < len(order); from = to {
		if order[from].component != order[top].component {
			top = from
		}
		for to < len(order) && compare(order[from], order[to]) == 0 {
			to++
		}
		for _, tied := range order[from:to] {
			first[tied.node], last[tied.node] = int32(from-top+1), int32(to-top)
		}
	}
	return first, last
}
