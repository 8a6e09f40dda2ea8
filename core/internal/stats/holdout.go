package stats

import (
	"math"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
)

// HeldOut is the agony on unseen data, for trees of several sizes. It is
// scaled to the whole graph, so it compares with the agony of a fit.
type HeldOut struct {
	Agony []float64
	// FromBest and FromFirst are the standard errors of each size's difference
	// from the best size and from the first.
	FromBest, FromFirst []float64
}

// HeldOutEdges deals the edges into folds, and scores each fold with a fit to
// the others.
func (t Trial) HeldOutEdges(sizes []int, folds, repeats int) (HeldOut, error) {
	g, random := t.Graph, t.random(2)
	var order []int
	return t.holdOut(sizes, folds, repeats, func(fold int) (train, test *graph.Graph) {
		if fold == 0 {
			order = random.Perm(len(g.Out.Node))
		}
		return keep(g, func(i int, _, _ int32) bool { return order[i]%folds != fold }),
			keep(g, func(i int, _, _ int32) bool { return order[i]%folds == fold })
	})
}

// HeldOutNodes deals the nodes into folds, fits without a fold's nodes, and
// scores the edges among them. Neither end of those has been seen, so a tree
// that only memorises nodes gains nothing.
func (t Trial) HeldOutNodes(sizes []int, folds, repeats int) (HeldOut, error) {
	g, random := t.Graph, t.random(3)
	var order []int
	return t.holdOut(sizes, folds, repeats, func(fold int) (train, test *graph.Graph) {
		if fold == 0 {
			order = random.Perm(len(g.IDs))
		}
		out := func(v int32) bool { return order[v]%folds == fold }
		train = keep(g, func(_ int, u, v int32) bool { return !out(u) && !out(v) }).Relabelled(func(list []int32, v int32) []int32 {
			if out(v) {
				return list
			}
			return append(list, g.FeaturesOf(v)...)
		})
		return train, keep(g, func(_ int, u, v int32) bool { return out(u) && out(v) })
	})
}

func keep(g *graph.Graph, kept func(i int, u, v int32) bool) *graph.Graph {
	return g.Reweighted(func(i int, u, v int32, w int64) int64 {
		if kept(i, u, v) {
			return w
		}
		return 0
	})
}

func (t Trial) holdOut(sizes []int, folds, repeats int, split func(fold int) (train, test *graph.Graph)) (HeldOut, error) {
	g, runs := t.Graph, folds*repeats
	loops := g.Weight(g.Loops)
	costs, weights := make([][]float64, runs), make([]float64, runs) // of each run's test edges
	totals, weight := make([]float64, len(sizes)), 0.0
	for run := range runs {
		train, test := split(run % folds)
		r, err := t.Fit(train)
		if err != nil {
			return HeldOut{}, err
		}
		weights[run], costs[run] = g.Weight(test.Total-test.Loops), make([]float64, len(sizes))
		weight += weights[run]
		for i, size := range sizes {
			if i > 0 && r.Agony(size) == r.Agony(sizes[i-1]) {
				costs[run][i] = costs[run][i-1] // the same tree
			} else {
				tree := r.At(size)
				costs[run][i] = agony.Score(test, tree.Tiers(tree.Place(g).Leaf)) - loops
			}
			totals[i] += costs[run][i]
		}
		t.Progress(float64(run+1) / float64(runs))
	}

	whole, best := g.Weight(g.Total-g.Loops), slices.Index(totals, slices.Min(totals))
	standardError := func(i, other int) float64 {
		squares := 0.0
		for run, cost := range costs {
			residual := cost[i] - cost[other] - float64((totals[i]-totals[other])/weight*weights[run])
			squares += float64(residual * residual)
		}
		// Repeats reuse the data, so they do not shrink the error.
		return math.Sqrt(squares*float64(runs*repeats)/float64(runs-1)) / weight * whole
	}
	n := len(sizes)
	out := HeldOut{slices.Repeat([]float64{loops + whole}, n), make([]float64, n), make([]float64, n)}
	for i := 0; i < n && weight > 0; i++ {
		out.Agony[i] = loops + float64(totals[i]/weight*whole)
		out.FromBest[i], out.FromFirst[i] = standardError(i, best), standardError(i, 0)
	}
	return out, nil
}

// Suggested returns the index of the smallest size that is within one standard
// error of the best.
func (h HeldOut) Suggested() int {
	least := slices.Min(h.Agony)
	for i, agony := range h.Agony {
		if agony <= least+h.FromBest[i] {
			return i
		}
	}
	return 0
}
