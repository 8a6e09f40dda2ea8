package measure

import (
	"cmp"
	"slices"

	"tiertree/core/internal/graph"
)

// disjointSets is a union–find forest. Each set is named by its least member.
type disjointSets []int32

func newDisjointSets(n int) disjointSets {
	parent := make(disjointSets, n)
	for v := range parent {
		parent[v] = int32(v)
	}
	return parent
}

func (parent disjointSets) find(v int32) int32 {
	for parent[v] != v {
		parent[v] = parent[parent[v]]
		v = parent[v]
	}
	return v
}

// join merges two nodes' sets.
func (parent disjointSets) join(u, v int32) {
	u, v = parent.find(u), parent.find(v)
	parent[max(u, v)] = min(u, v)
}

// components returns [Result.Components].
func (net *network) components() []int32 {
	sets := newDisjointSets(net.nodes)
	net.pairs(func(_, u, v int32) { sets.join(u, v) })
	size := make([]int32, net.nodes)
	var roots []int32
	for v := range int32(net.nodes) {
		root := sets.find(v)
		size[root]++
		if size[root] == 2 { // a node on its own is no component
			roots = append(roots, root)
		}
	}
	slices.SortFunc(roots, func(a, b int32) int { return cmp.Or(cmp.Compare(size[b], size[a]), cmp.Compare(a, b)) })
	components := make([]int32, net.nodes)
	for i, root := range roots {
		components[root] = int32(i + 1)
	}
	for v := range components {
		components[v] = components[sets.find(int32(v))]
	}
	return components
}

// centre shifts the scores of each component to a mean of 0. A node without
// edges gets 0.
func centre(scores []float64, components []int32) {
	sum, size := make([]float64, len(scores)+1), make([]float64, len(scores)+1)
	for v, c := range components {
		sum[c] += scores[v]
		size[c]++
	}
	for v, c := range components {
		if c == 0 {
			scores[v] = 0
		} else {
			scores[v] -= sum[c] / size[c]
		}
	}
}

// records reports for each node whether it has an edge out, and an edge in.
func (net *network) records() (wins, loses []bool) {
	wins, loses = make([]bool, net.nodes), make([]bool, net.nodes)
	net.pairs(func(i, u, v int32) {
		if net.won[i] > 0 {
			wins[u], loses[v] = true, true
		}
		if net.lost[i] > 0 {
			wins[v], loses[u] = true, true
		}
	})
	return wins, loses
}

// extremes returns [Result.Unbeaten] and [Result.Winless].
func (net *network) extremes() (unbeaten, winless []int32) {
	wins, loses := net.records()
	for v := range int32(net.nodes) {
		switch {
		case wins[v] && !loses[v]:
			unbeaten = append(unbeaten, v)
		case loses[v] && !wins[v]:
			winless = append(winless, v)
		}
	}
	return unbeaten, winless
}

// stronglyConnected reports whether edges lead from every node to every other.
func (net *network) stronglyConnected() bool {
	if wins, loses := net.records(); slices.Contains(wins, false) || slices.Contains(loses, false) {
		return false
	}
	component := net.strongComponents()
	return slices.Min(component) == slices.Max(component)
}

// strongComponents gives two nodes the same number if edges lead from each to the other.
// It is Kosaraju's algorithm.
func (net *network) strongComponents() []int32 {
	var sources, targets []int32
	net.pairs(func(i, u, v int32) {
		if net.won[i] > 0 {
			sources, targets = append(sources, u), append(targets, v)
		}
		if net.lost[i] > 0 {
			sources, targets = append(sources, v), append(targets, u)
		}
	})
	starts := make([]int32, net.nodes)
	for v := range starts {
		starts[v] = int32(v)
	}
	finished, _ := depthFirst(starts, sources, targets)
	slices.Reverse(finished)
	_, roots := depthFirst(finished, targets, sources)
	return roots
}

// depthFirst searches along some edges from each node in turn. It returns the nodes in
// the order in which it finished with them, and for each the start that reached it.
func depthFirst(starts, sources, targets []int32) (finished, roots []int32) {
	edges, first := graph.Group(sources, len(starts))
	next, roots := slices.Clone(first), slices.Repeat([]int32{-1}, len(starts))
	var path []int32
	for _, root := range starts {
		if roots[root] < 0 {
			roots[root], path = root, append(path, root)
		}
		for len(path) > 0 {
			u := path[len(path)-1]
			if next[u] == first[u+1] {
				finished, path = append(finished, u), path[:len(path)-1]
				continue
			}
			if v := targets[edges[next[u]]]; roots[v] < 0 {
				roots[v], path = root, append(path, v)
			}
			next[u]++
		}
	}
	return finished, roots
}
