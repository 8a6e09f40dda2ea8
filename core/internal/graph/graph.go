// Package graph holds the compact, immutable form of a labelled network.
//
// Two choices make every later stage independent of row order and platform.
// Nodes and tests are numbered in a canonical order, and weights are whole
// numbers of a small unit, so that sums are exact in any order.
package graph

import (
	"runtime"
	"slices"
)

// Graph is a weighted, directed network whose nodes carry features.
// Repeated edges are merged. Self-loops are kept apart from the other edges,
// since no ranking changes what they cost.
type Graph struct {
	IDs     []string  // node ids, in the order of [CompareIDs]
	Out, In Adjacency // each list in increasing order
	Loop    []int64   // self-loop weight of each node
	Edges   int       // distinct directed pairs, self-loops included
	Total   int64     // weight of all edges, self-loops included
	Loops   int64     // weight of all self-loops
	Unit
	Features
}

// Adjacency lists each node's neighbours in compressed sparse row form:
// those of v are at Start[v]:Start[v+1].
type Adjacency struct {
	Start  []int32
	Node   []int32
	Weight []int64
}

// Of returns the neighbours of v and the weights of the edges to them.
func (a *Adjacency) Of(v int32) ([]int32, []int64) {
	lo, hi := a.Start[v], a.Start[v+1]
	return a.Node[lo:hi], a.Weight[lo:hi]
}

// cachedEdges is about how many edges a processor's cache holds. With more, waiting
// for memory takes longer than the work itself.
const cachedEdges = 1 << 20

// Prefetch brings the lists of a few nodes into the cache, so that the waits for
// them overlap. Go has no such instruction, so it reads the ends of each list.
func (a *Adjacency) Prefetch(nodes []int32) {
	if len(a.Node) <= cachedEdges {
		return
	}
	var sum int64
	for _, v := range nodes {
		if first, last := a.Start[v], a.Start[v+1]-1; first <= last {
			sum += int64(a.Node[first]+a.Node[last]) + a.Weight[first] + a.Weight[last]
		}
	}
	runtime.KeepAlive(sum) // or the compiler would drop the reads
}

// Degree returns the number of neighbours of v.
func (a *Adjacency) Degree(v int32) int32 { return a.Start[v+1] - a.Start[v] }

// Len returns the number of nodes.
func (g *Graph) Len() int32 { return int32(len(g.IDs)) }

// Nodes returns a new list of all nodes.
func (g *Graph) Nodes() []int32 { return Sequence(len(g.IDs)) }

// Find returns the node with the given id.
func (g *Graph) Find(id string) (int32, bool) {
	i, ok := slices.BinarySearchFunc(g.IDs, id, CompareIDs)
	return int32(i), ok
}

// Mirrored reports whether there are edges and each has an opposite edge of
// the same weight. No ranking of such a graph beats a single tier.
func (g *Graph) Mirrored() bool {
	for u := range g.Len() {
		nodes, weights := g.Out.Of(u)
		for i, v := range nodes {
			back, backWeights := g.Out.Of(v)
			if j, ok := slices.BinarySearch(back, u); !ok || backWeights[j] != weights[i] {
				return false
			}
		}
	}
	return len(g.Out.Node) > 0
}

// Reweighted returns g with each edge's weight replaced by weigh's answer,
// where 0 removes the edge. Self-loops stay. An edge's index is its position
// in g.Out.
func (g *Graph) Reweighted(weigh func(index int, u, v int32, w int64) int64) *Graph {
	h := *g
	m := len(g.Out.Node)
	h.Out = Adjacency{make([]int32, g.Len()+1), make([]int32, 0, m), make([]int64, 0, m)}
	h.Total = g.Loops
	for u := range g.Len() {
		for i := g.Out.Start[u]; i < g.Out.Start[u+1]; i++ {
			v := g.Out.Node[i]
			if w := weigh(int(i), u, v, g.Out.Weight[i]); w > 0 {
				h.Out.Node = append(h.Out.Node, v)
				h.Out.Weight = append(h.Out.Weight, w)
				h.Total += w
			}
		}
		h.Out.Start[u+1] = int32(len(h.Out.Node))
	}
	h.Edges -= m - len(h.Out.Node)
	h.In = h.Out.transposed(Adjacency{})
	return &h
}

// offsets is the first half of a counting sort: given keys below n, it
// returns where each key's run starts, and the total last.
func offsets(keys []int32, n int) []int32 {
	start := make([]int32, n+1)
	for _, k := range keys {
		start[k+1]++
	}
	for k := range n {
		start[k+1] += start[k]
	}
	return start
}

// Group returns the indexes of keys, ordered by key. Those with key k, which
// must be below n, are at start[k]:start[k+1].
func Group(keys []int32, n int) (members, start []int32) {
	start = offsets(keys, n)
	next := slices.Clone(start)
	members = make([]int32, len(keys))
	for i, k := range keys {
		members[next[k]] = int32(i)
		next[k]++
	}
	return members, start
}

// Sequence returns the numbers from 0 to n-1.
func Sequence(n int) []int32 {
	s := make([]int32, n)
	for i := range s {
		s[i] = int32(i)
	}
	return s
}
