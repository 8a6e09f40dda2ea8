package graph

import "slices"

// At returns the ends and the weight of the i-th edge that was added.
func (b *Builder) At(i int) (u, v int32, w float64) {
	w = 1
	if i < len(b.weights) {
		w = unpacked(b.weights[i])
	}
	return b.from[i], b.to[i], w
}

// FirstEdge returns, of the edges from the i-th on, the heaviest between the
// first ids in canonical order. That does not depend on the order they came in.
// It passes over self-loops, and returns no ids if there is nothing else.
func (b *Builder) FirstEdge(since int) (source, target string, weight float64) {
	first := b.firstSource(since)
	if first < 0 {
		return "", "", 0
	}
	ids := b.Nodes.List
	for i := since; i < len(b.from); i++ {
		if b.from[i] != first || b.to[i] == first {
			continue
		}
		_, v, w := b.At(i)
		switch order := CompareIDs(ids[v], target); {
		case target == "", order < 0:
			target, weight = ids[v], w
		case order == 0:
			weight = max(weight, w)
		}
	}
	return ids[first], target, weight
}

// firstSource returns the source that is first in canonical order, among the edges
// from the i-th on that are not self-loops, or -1.
func (b *Builder) firstSource(since int) int32 {
	ids := b.Nodes.List
	isSource := make([]bool, len(ids))
	from, to := b.from[since:], b.to[since:]
	for i, u := range from {
		if u != to[i] {
			isSource[u] = true
		}
	}
	first := slices.Index(isSource, true)
	if first < 0 {
		return -1
	}
	firstKey := idKey(ids[first])
	for u, id := range ids {
		if !isSource[u] {
			continue
		}
		// This is CompareIDs, with the first id's key kept.
		if key := idKey(id); key < firstKey || (key == firstKey && id < ids[first]) {
			first, firstKey = u, key
		}
	}
	return int32(first)
}
