package graph

import (
	"runtime"
	"slices"

	"tiertree/core/internal/parallel"
)

// transposed returns the opposite adjacency. It writes into the arrays of spare
// where they are large enough, and shares the weights if they are all the same.
func (a *Adjacency) transposed(spare Adjacency) Adjacency {
	// A part takes a counter for each node, which must be small beside its edges.
	worthwhile := len(a.Node) / max(parallel.RunLength, len(a.Start))
	return a.transposedIn(max(1, min(worthwhile, runtime.GOMAXPROCS(0))), spare)
}

// transposedIn is a counting sort of the edges by their targets. It cuts the sources
// into parts, which are counted and then placed side by side.
func (a *Adjacency) transposedIn(parts int, spare Adjacency) Adjacency {
	n, m := len(a.Start)-1, len(a.Node)
	t := Adjacency{Start: make([]int32, n+1), Node: slices.Grow(spare.Node[:0], m)[:m], Weight: a.Weight}
	if m == 0 {
		return t
	}
	usual := a.Weight[m/2] // most weights are often alike, and filling is cheaper than scattering
	allAlike := slices.Equal(a.Weight[1:], a.Weight[:m-1])
	if !allAlike {
		t.Weight = slices.Grow(spare.Weight[:0], m)[:m]
	}

	bounds := a.evenParts(parts)
	next := make([][]int32, parts) // for each part and target: first a count, then where its next edge goes
	parallel.Each(parts, func(p int) {
		from, to := a.Start[bounds[p]], a.Start[bounds[p+1]]
		counts := make([]int32, n)
		for _, v := range a.Node[from:to] {
			counts[v]++
		}
		next[p] = counts
		if !allAlike {
			fill(t.Weight[from:to], usual)
		}
	})
	for v := range n {
		at := t.Start[v]
		for _, counts := range next {
			counts[v], at = at, at+counts[v]
		}
		t.Start[v+1] = at
	}
	parallel.Each(parts, func(p int) { a.scatter(bounds[p], bounds[p+1], t, next[p], usual) })
	return t
}

// evenParts cuts the nodes into runs with about as many edges each. The p-th run is
// from bounds[p] to just before bounds[p+1].
func (a *Adjacency) evenParts(parts int) (bounds []int32) {
	for p := range parts {
		first, _ := slices.BinarySearch(a.Start, int32(len(a.Node)/parts*p))
		bounds = append(bounds, int32(first))
	}
	return append(bounds, int32(len(a.Start)-1))
}

// scatter writes the edges of a run of sources into t, which holds the usual weight already.
func (a *Adjacency) scatter(from, to int32, t Adjacency, next []int32, usual int64) {
	for u := from; u < to; u++ {
		nodes, weights := a.Of(u)
		for i, v := range nodes {
			at := next[v]
			next[v]++
			t.Node[at] = u
			if weights[i] != usual {
				t.Weight[at] = weights[i]
			}
		}
	}
}

func fill(weights []int64, w int64) {
	for i := range weights {
		weights[i] = w
	}
}
