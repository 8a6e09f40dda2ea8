// Package stats says how far a tree can be trusted: on data that it has not
// seen, against chance, and under resampling.
//
// Refits run side by side. Each has a stream of random numbers of its own, so no
// result depends on the number of cores, or on which other checks ran.
package stats

import (
	"context"
	"math/rand/v2"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/search"
)

// Trial is a graph, and the way to fit it and its variants.
type Trial struct {
	Graph *graph.Graph
	Study resample.Study
	Fit   func(*graph.Graph) (*search.Result, error)
	// Leaves is the size to which fits are cut, where a check needs one.
	Leaves int
	Seed   uint64
	// Progress may be nil.
	Progress func(done float64)
}

// purpose tells apart the streams of random numbers that come from one seed.
type purpose uint64

const (
	shufflingFacts purpose = iota + 1
	splittingEdges
	splittingNodes
	redrawingEdges
	flippingEdges
	shufflingScores
	flippingMargins
)

func (t Trial) random(p purpose, round int) *rand.Rand {
	const odd = 0x9E3779B97F4A7C15 // spreads neighbouring seeds and rounds over all 64 bits
	return rand.New(rand.NewPCG((t.Seed+1)*odd, (uint64(p)<<32|uint64(round))*odd))
}

// Folds assigns the individuals to folds. Trials of one graph with one seed get the same folds,
// whatever they fit.
func (t Trial) Folds(count, repeats int) resample.Folds {
	return resample.NewFolds(t.Graph, t.Study, count, repeats, t.random(splittingNodes, 0))
}

// Part returns the trial that reports its progress as the i-th of n equal parts.
func (t Trial) Part(i, n int) Trial {
	if whole := t.Progress; whole != nil {
		t.Progress = func(done float64) { whole((float64(i) + done) / float64(n)) }
	}
	return t
}

func (t Trial) report(done float64) {
	if t.Progress != nil {
		t.Progress(done)
	}
}

// edgesInFlight bounds the edges of all the variants that exist at once, to
// about 2 GB, however many cores there are.
const edgesInFlight = 40_000_000

// Each runs the jobs of a check, of which each may copy the graph.
func Each[T any](ctx context.Context, t Trial, n int, job func(i int) (T, error)) ([]T, error) {
	slots := make(chan struct{}, max(1, edgesInFlight/(1+len(t.Graph.Out.Node))))
	return parallel.Map(ctx, n, t.Progress, func(i int) (T, error) {
		slots <- struct{}{}
		defer func() { <-slots }()
		return job(i)
	})
}
