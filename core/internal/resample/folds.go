package resample

import (
	"math/rand/v2"
	"slices"

	"tiertree/core/internal/graph"
)

// Folds splits the nodes for repeated cross-validation. A run holds out one
// fold of one repeat.
type Folds struct {
	Count   int
	Repeats [][]int32 // for each repeat, the fold of each node
}

// NewFolds splits g's individuals into count folds, or one for each if they are
// fewer. Those that have edges are spread evenly.
func NewFolds(g *graph.Graph, s Study, count, repeats int, random *rand.Rand) Folds {
	hasEdges := make([]bool, s.Count(g.Nodes()))
	for _, v := range LinkedNodes(g) {
		hasEdges[s.IndividualOf(v)] = true
	}
	f := Folds{Count: max(1, min(count, len(hasEdges))), Repeats: make([][]int32, repeats)}
	foldOf := make([]int32, len(hasEdges))
	for d := range f.Repeats {
		linked, isolated := 0, 0
		for _, i := range random.Perm(len(hasEdges)) {
			assigned := &isolated
			if hasEdges[i] {
				assigned = &linked
			}
			foldOf[i] = int32(*assigned % f.Count)
			*assigned++
		}
		for v := range g.Len() {
			f.Repeats[d] = append(f.Repeats[d], foldOf[s.IndividualOf(v)])
		}
	}
	return f
}

// Linked reports whether v has an edge to or from another node.
func Linked(g *graph.Graph, v int32) bool { return g.Out.Degree(v)+g.In.Degree(v) > 0 }

// LinkedNodes returns the nodes that are linked.
func LinkedNodes(g *graph.Graph) []int32 {
	return slices.DeleteFunc(g.Nodes(), func(v int32) bool { return !Linked(g, v) })
}

// Runs returns the number of runs.
func (f Folds) Runs() int { return f.Count * len(f.Repeats) }

// HeldOut returns, for each node, whether a run holds it out.
func (f Folds) HeldOut(run int) []bool {
	repeat := f.Repeats[run/f.Count]
	out := make([]bool, len(repeat))
	for v, fold := range repeat {
		out[v] = int(fold) == run%f.Count
	}
	return out
}

// Without returns g less some nodes and their edges. The rest are numbered
// afresh, in the same order.
func Without(g *graph.Graph, gone []bool) *graph.Graph {
	h := graph.Graph{Unit: g.Unit, Features: g.Features}
	var kept []int32
	number := make([]int32, g.Len())
	for v := range g.Len() {
		if !gone[v] {
			number[v] = int32(len(kept))
			kept = append(kept, v)
			h.IDs, h.Loop = append(h.IDs, g.IDs[v]), append(h.Loop, g.Loop[v])
		}
	}
	out := graph.Adjacency{
		Start:  make([]int32, 1, len(kept)+1),
		Node:   make([]int32, 0, len(g.Out.Node)),
		Weight: make([]int64, 0, len(g.Out.Node)),
	}
	for _, u := range kept {
		targets, weights := g.Out.Of(u)
		for i, v := range targets {
			if !gone[v] {
				out.Node, out.Weight = append(out.Node, number[v]), append(out.Weight, weights[i])
			}
		}
		out.Start = append(out.Start, int32(len(out.Node)))
	}
	return withEdges(h, out).Relabelled(func(list []int32, v int32) []int32 {
		return append(list, g.FeaturesOf(kept[v])...)
	})
}
