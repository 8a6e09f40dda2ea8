package agony

import "slices"

// components numbers the strongly connected components so that edges between
// them lead to lower numbers. The edges of v are at start[v]:start[v+1].
// It is Tarjan's algorithm with an explicit stack.
func components(start []int32, edges []Edge) (component []int32, count int) {
	n := len(start) - 1
	component = slices.Repeat([]int32{-1}, n)
	index, low := make([]int32, n), make([]int32, n)
	next := slices.Clone(start)
	var path, open []int32
	visited := int32(0)
	enter := func(v int32) {
		visited++
		index[v], low[v] = visited, visited
		path, open = append(path, v), append(open, v)
	}
	for root := range int32(n) {
		if index[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			u := path[len(path)-1]
			if next[u] < start[u+1] {
				v := edges[next[u]].To
				next[u]++
				if index[v] == 0 {
					enter(v)
				} else if component[v] < 0 {
					low[u] = min(low[u], index[v])
				}
				continue
			}
			path = path[:len(path)-1]
			if low[u] < index[u] {
				parent := path[len(path)-1]
				low[parent] = min(low[parent], low[u])
				continue
			}
			for component[u] < 0 {
				component[open[len(open)-1]] = int32(count)
				open = open[:len(open)-1]
			}
			count++
		}
	}
	return component, count
}
