package stats

import (
	"context"
	"math"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/resample"
)

// HeldOut is the agony on unseen data, for trees of several sizes. It is
// scaled to the whole graph, so it compares with the agony of a fit.
type HeldOut struct {
	Agony []float64
	// FromBest and FromFirst are the standard errors of each size's difference
	// from the best size and from the first.
	FromBest, FromFirst []float64
	// Scored counts the edges that were scored, over all runs.
	Scored int
}

// HeldOutEdges splits the edges into folds, a number of times, and scores each
// fold with a fit to the others. The edges from one individual to another share a fold.
func (t Trial) HeldOutEdges(ctx context.Context, sizes []int, folds, repeats int) (HeldOut, error) {
	g := t.Graph
	dyad, dyads := t.Study.EdgeDyads(g)
	folds = max(2, min(folds, dyads))
	orders := make([][]int, repeats)
	for repeat := range orders {
		orders[repeat] = t.random(splittingEdges, repeat).Perm(dyads)
	}
	return t.holdOut(ctx, sizes, folds, repeats, func(run int) (train, test *graph.Graph) {
		out := func(i int) bool { return orders[run/folds][dyad[i]]%folds == run%folds }
		train = keep(g, func(i int, _, _ int32) bool { return !out(i) })
		return train, keep(g, func(i int, _, _ int32) bool { return out(i) })
	})
}

// HeldOutNodes fits without a fold's nodes, and scores the edges among them.
// Neither end of those has been seen, so a tree that only memorises nodes gains
// nothing.
func (t Trial) HeldOutNodes(ctx context.Context, sizes []int, folds resample.Folds) (HeldOut, error) {
	return t.holdOut(ctx, sizes, folds.Count, len(folds.Repeats), func(run int) (train, test *graph.Graph) {
		out := folds.HeldOut(run)
		return resample.Without(t.Graph, out), keep(t.Graph, func(_ int, u, v int32) bool { return out[u] && out[v] })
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

// testScore is what one run's test edges cost at each size, without self-loops.
type testScore struct {
	costs  []float64
	weight float64
	edges  int
}

// holdOut scores each run's test edges with a fit to its training graph, and pools the runs.
func (t Trial) holdOut(
	ctx context.Context, sizes []int, folds, repeats int, split func(run int) (train, test *graph.Graph),
) (HeldOut, error) {
	runs, err := Each(ctx, t, folds*repeats, func(run int) (testScore, error) {
		train, test := split(run)
		return t.score(train, test, sizes)
	})
	if err != nil {
		return HeldOut{}, err
	}
	totals := make([]float64, len(sizes))
	weight, scored := 0.0, 0
	for _, run := range runs {
		weight += run.weight
		scored += run.edges
		for i, cost := range run.costs {
			totals[i] += cost
		}
	}

	g := t.Graph
	loops, whole := g.Weight(g.Loops), g.Weight(g.Total-g.Loops)
	standardError := func(i, other int) float64 {
		squares, mean := 0.0, (totals[i]-totals[other])/weight
		for _, run := range runs {
			residual := run.costs[i] - run.costs[other] - float64(mean*run.weight)
			squares += float64(residual * residual)
		}
		// Further repeats reuse the data, so they do not shrink the error.
		return math.Sqrt(squares*float64(len(runs)*repeats)/float64(len(runs)-1)) / weight * whole
	}
	out := HeldOut{
		Agony:     slices.Repeat([]float64{loops + whole}, len(sizes)),
		FromBest:  make([]float64, len(sizes)),
		FromFirst: make([]float64, len(sizes)),
		Scored:    scored,
	}
	if weight == 0 {
		return out, nil // with nothing scored, every size counts as no hierarchy
	}
	best := slices.Index(totals, slices.Min(totals))
	for i := range sizes {
		out.Agony[i] = loops + float64(totals[i]/weight*whole)
		out.FromBest[i], out.FromFirst[i] = standardError(i, best), standardError(i, 0)
	}
	return out, nil
}

func (t Trial) score(train, test *graph.Graph, sizes []int) (testScore, error) {
	s := testScore{costs: make([]float64, len(sizes)), weight: test.Weight(test.Total - test.Loops), edges: len(test.Out.Node)}
	if s.edges == 0 {
		return s, nil
	}
	r, err := t.Fit(train)
	if err != nil {
		return s, err
	}
	for i, size := range sizes {
		if i > 0 && r.Agony(size) == r.Agony(sizes[i-1]) {
			s.costs[i] = s.costs[i-1] // the same tree
		} else {
			s.costs[i] = agony.Score(test, r.At(size).Rank(test)) - test.Weight(test.Loops)
		}
	}
	return s, nil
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
