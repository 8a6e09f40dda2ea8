package stats

import (
	"math/rand/v2"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/search"
)

// Trial is a graph, and the way to fit it and its variants.
type Trial struct {
	Graph *graph.Graph
	Fit   func(*graph.Graph) (*search.Result, error)
	// Leaves is the size to which fits are cut, where a check needs one.
	Leaves   int
	Seed     uint64
	Progress func(done float64)
}

// random returns the stream of random numbers for one check, so that no check
// depends on which others ran.
func (t Trial) random(check uint64) *rand.Rand { return rand.New(rand.NewPCG(t.Seed, check)) }

// Permutation shuffles the nodes' label sets among the nodes and refits, a
// number of times. It returns the agony of each fit, and the p-value of the
// observed agony: how likely one as low is if labels mean nothing.
func (t Trial) Permutation(observed int64, rounds int) (agonies []float64, p float64, err error) {
	g, random, asLow := t.Graph, t.random(1), 0
	for round := range rounds {
		from := random.Perm(len(g.IDs))
		r, err := t.Fit(g.Relabelled(func(list []int32, v int32) []int32 { return append(list, g.FeaturesOf(int32(from[v]))...) }))
		if err != nil {
			return nil, 0, err
		}
		agony := r.Agony(t.Leaves)
		if agonies = append(agonies, g.Weight(agony)); agony <= observed+g.Noise {
			asLow++
		}
		t.Progress(float64(round+1) / float64(rounds))
	}
	return agonies, float64(asLow+1) / float64(rounds+1), nil
}
