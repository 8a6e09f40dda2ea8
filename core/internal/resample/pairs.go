// Package resample makes the variants of a network on which trees are tried:
// parts of it, and versions in which only chance is left.
//
// A variant keeps the numbers of the tests, so a tree that was fitted to it
// applies to the whole network.
package resample

import (
	"math/rand/v2"

	"tiertree/core/internal/graph"
)

// Pair is two linked nodes, U < V, and the weight that runs each way.
type Pair struct {
	U, V              int32
	Forward, Backward int64
}

// Pairs returns the linked pairs of g in increasing order, without self-loops.
func Pairs(g *graph.Graph) []Pair {
	pairs := make([]Pair, 0, len(g.Out.Node))
	for u := range g.Len() {
		g.EachNeighbour(u, func(v int32, out, in int64) {
			if v > u {
				pairs = append(pairs, Pair{u, v, out, in})
			}
		})
	}
	return pairs
}

// WithPairs returns g with other edges, which must be in increasing order.
// Self-loops stay.
func WithPairs(g *graph.Graph, pairs []Pair) *graph.Graph {
	start := make([]int32, g.Len()+1)
	for _, p := range pairs {
		start[p.U+1]++
		start[p.V+1]++
	}
	for v := range g.Len() {
		start[v+1] += start[v]
	}
	both := graph.Adjacency{Start: start, Node: make([]int32, 2*len(pairs)), Weight: make([]int64, 2*len(pairs))}
	next := append([]int32(nil), start...)
	for _, p := range pairs {
		both.Node[next[p.U]], both.Weight[next[p.U]] = p.V, p.Forward
		both.Node[next[p.V]], both.Weight[next[p.V]] = p.U, p.Backward
		next[p.U]++
		next[p.V]++
	}
	return withEdges(*g, both)
}

// withEdges completes a graph, given its out-edges. Those of weight 0 are dropped.
func withEdges(g graph.Graph, out graph.Adjacency) *graph.Graph {
	g.Out = out
	g.Edges, g.Loops = len(out.Node), 0
	for _, w := range g.Loop {
		if w > 0 {
			g.Edges++
			g.Loops += w
		}
	}
	return g.Reweighted(func(_ int, _, _ int32, w int64) int64 { return w })
}

// Flipped returns g, whose pairs are given, with those turned round that [Coins.Toss]
// marked. Who meets whom, and how often, stays as it is.
func Flipped(g *graph.Graph, pairs []Pair, turned []bool) *graph.Graph {
	flipped := make([]Pair, len(pairs))
	for i, p := range pairs {
		if turned[i] {
			p.Forward, p.Backward = p.Backward, p.Forward
		}
		flipped[i] = p
	}
	return WithPairs(g, flipped)
}

// Shuffled returns g with each node's facts replaced by those of its donor, as
// [Shuffler.Donors] gives them.
func Shuffled(g *graph.Graph, donors []int32) *graph.Graph {
	return g.Relabelled(func(list []int32, v int32) []int32 { return append(list, g.FeaturesOf(donors[v])...) })
}

// Bootstrapped returns g with its distinct edges redrawn with replacement. The edges
// from one individual to another are drawn together.
func Bootstrapped(g *graph.Graph, s Study, random *rand.Rand) *graph.Graph {
	dyad, count := s.EdgeDyads(g)
	draws := make([]int32, count)
	for range draws {
		draws[random.IntN(count)]++
	}
	return g.Reweighted(func(i int, _, _ int32, w int64) int64 { return w * int64(draws[dyad[i]]) })
}

// WithTests returns g with only the features that kept marks.
func WithTests(g *graph.Graph, kept []bool) *graph.Graph {
	return g.Relabelled(func(list []int32, v int32) []int32 {
		for _, t := range g.FeaturesOf(v) {
			if kept[t] {
				list = append(list, t)
			}
		}
		return list
	})
}
