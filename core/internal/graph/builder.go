package graph

import (
	"maps"
	"slices"

	"tiertree/core/internal/parallel"
)

// Builder collects a network in any order. The zero value is ready to use.
type Builder struct {
	Nodes  Names // node ids; the methods take these numbers
	Labels Names // label names, likewise
	// Order lists the nodes in the order of [CompareIDs], which spares sorting them; or is nil.
	Order []int32

	from, to []int32
	// weights holds the bits of floats, as far as the last that is not 1, so that
	// Build can turn them into amounts in place.
	weights      []int64
	holder, held []int32 // pairs of a node and a label that it has
	numbers      map[string]*numberColumn
}

type numberColumn struct {
	nodes, codes []int32 // each of the nodes, and the index of its value
	values       []float64
}

// Reserve makes room for more edges.
func (b *Builder) Reserve(edges int) {
	b.from, b.to = slices.Grow(b.from, edges), slices.Grow(b.to, edges)
}

// Edge adds w, between 0 and [MaxWeight], to the edge from u to v.
func (b *Builder) Edge(u, v int32, w float64) {
	if w == 0 {
		return
	}
	if w != 1 {
		b.setNextWeight(w)
	}
	b.from, b.to = append(b.from, u), append(b.to, v)
}

// SetEdges replaces the edges by copies of some, given the positive weights of the
// first ones. The others weigh 1.
func (b *Builder) SetEdges(from, to []int32, weights []float64) {
	b.from, b.to, b.weights = slices.Clone(from), slices.Clone(to), nil
	if len(weights) > 0 {
		b.weights = make([]int64, len(weights), len(from))
	}
	for i, w := range weights {
		b.weights[i] = packed(w)
	}
}

// setNextWeight gives a positive weight to the edge that is added next.
func (b *Builder) setNextWeight(w float64) {
	if b.weights == nil {
		b.weights = make([]int64, 0, cap(b.from))
	}
	for len(b.weights) < len(b.from) {
		b.weights = append(b.weights, packed(1))
	}
	b.weights = append(b.weights, packed(w))
}

// EdgeCount returns the number of edges added, repeats included.
func (b *Builder) EdgeCount() int { return len(b.from) }

// ReserveLabels makes room for more node-label pairs.
func (b *Builder) ReserveLabels(pairs int) {
	b.holder, b.held = slices.Grow(b.holder, pairs), slices.Grow(b.held, pairs)
}

// Label gives node v a label.
func (b *Builder) Label(v, label int32) {
	b.holder, b.held = append(b.holder, v), append(b.held, label)
}

// Number gives node v a value in a numeric column. A node with several values keeps
// the lowest, so it passes a threshold if any of them would.
func (b *Builder) Number(v int32, column string, value float64) {
	b.Numbers(column, []int32{v}, []int32{0}, []float64{value})
}

// Numbers is [Builder.Number] for many nodes, of which the i-th has values[codes[i]].
func (b *Builder) Numbers(column string, nodes, codes []int32, values []float64) {
	if b.numbers == nil {
		b.numbers = map[string]*numberColumn{}
	}
	c := b.numbers[column]
	if c == nil {
		c = &numberColumn{}
		b.numbers[column] = c
	}
	c.codes = slices.Grow(c.codes, len(codes))
	for _, code := range codes {
		c.codes = append(c.codes, int32(len(c.values))+code)
	}
	c.nodes, c.values = append(c.nodes, nodes...), append(c.values, values...)
}

// Build returns the graph, and the number in it of each of the builder's
// nodes. The builder's edges and labels are spent.
func (b *Builder) Build() (*Graph, []int32) {
	n := len(b.Nodes.List)
	g := &Graph{IDs: make([]string, n), Loop: make([]int64, n)}
	order, number := b.Order, make([]int32, n)
	if order == nil {
		order = sortedOrder(b.Nodes.List, idKey)
	}
	for v, old := range order {
		number[old] = int32(v)
	}
	parallel.Do(func() { b.buildEdges(g, number) }, func() {
		for v, old := range order {
			g.IDs[v] = b.Nodes.List[old]
		}
		b.buildFeatures(g, number)
	})
	return g, number
}

// buildEdges sorts the edges by source with a counting sort, unless they are in
// that order already, and then each node's own, which brings repeats together.
func (b *Builder) buildEdges(g *Graph, number []int32) {
	from, to, weights := b.from, b.to, b.weights
	b.from, b.to, b.weights = nil, nil, nil
	unweighted := len(weights) == 0 // so the weights need not move with their edges
	g.Unit = unitFor(weights, len(from))
	var start []int32
	parallel.Do(func() {
		renumber(from, number)
		start = offsets(from, len(number))
	}, func() {
		renumber(to, number)
		weights = g.amounts(weights, len(to))
	})
	out := Adjacency{start, to, weights}
	spare := Adjacency{Node: from} // the arrays that out does not keep, for g.In to reuse
	if !slices.IsSorted(from) {
		out.Node = bySource(from, to, start)
		if !unweighted {
			out.Weight, spare.Weight = bySource(from, weights, start), weights
		}
	}
	bounds := out.evenParts(1 + len(from)/parallel.RunLength)
	parallel.Each(len(bounds)-1, func(i int) { out.sortLists(bounds[i], bounds[i+1]) })
	g.setEdges(out)
	g.In = g.Out.transposed(spare)
}

func renumber(nodes, number []int32) {
	for i, v := range nodes {
		nodes[i] = number[v]
	}
}

// bySource returns the edges' values in order of source, given where each source's start.
func bySource[T any](from []int32, values []T, start []int32) []T {
	sorted, next := make([]T, len(values)), slices.Clone(start)
	for i, u := range from {
		sorted[next[u]] = values[i]
		next[u]++
	}
	return sorted
}

// longestRankSort is the longest list that is sorted by counting the lower items of each.
// That is quadratic, but has no branch to mispredict, so it is the quickest for short lists.
const longestRankSort = 24

// sortLists sorts the neighbours of each node in a run.
func (a *Adjacency) sortLists(from, to int32) {
	var keys, spare []int64 // each neighbour with its index, and its weight
	for v := from; v < to; v++ {
		nodes, weights := a.Of(v)
		if slices.IsSorted(nodes) {
			continue
		}
		keys, spare = keys[:0], append(spare[:0], weights...)
		for i, node := range nodes {
			keys = append(keys, int64(node)<<32|int64(i))
		}
		if len(keys) > longestRankSort {
			slices.Sort(keys)
			for i, key := range keys {
				nodes[i], weights[i] = int32(key>>32), spare[int32(key)]
			}
			continue
		}
		for i, key := range keys {
			var lower uint64
			for _, other := range keys {
				lower += uint64(other-key) >> 63
			}
			nodes[lower], weights[lower] = int32(key>>32), spare[i]
		}
	}
}

// setEdges takes sorted lists, adds up repeats and sets self-loops apart.
func (g *Graph) setEdges(a Adjacency) {
	nodes, weights := a.Node, a.Weight
	var kept, from int32
	var total int64
	for u := range g.Len() {
		last, end := int32(-1), a.Start[u+1]
		for i := from; i < end; i++ {
			v, w := nodes[i], weights[i]
			total += w
			switch v {
			case u:
				g.Loop[u] += w
			case last:
				weights[kept-1] += w
			default:
				nodes[kept], weights[kept] = v, w
				last = v
				kept++
			}
		}
		from = end
		a.Start[u+1] = kept
		if g.Loop[u] > 0 {
			g.Loops += g.Loop[u]
			g.Edges++
		}
	}
	g.Out = Adjacency{a.Start, nodes[:kept], weights[:kept]}
	g.Total = total
	g.Edges += int(kept)
}

// buildFeatures merges the labels and the numeric columns into one list of tests,
// in order of name, and gives the nodes their features.
func (b *Builder) buildFeatures(g *Graph, number []int32) {
	labels := OrderOfText(b.Labels.List)
	columns := slices.Sorted(maps.Keys(b.numbers))
	labelTest := make([]int32, len(labels))
	labelled := len(b.held) // the pairs that addThresholds appends name their tests already
	g.Tests = make([]Test, 0, len(labels))
	for len(labels) > 0 || len(columns) > 0 {
		labelIsNext := len(labels) > 0 && (len(columns) == 0 || b.Labels.List[labels[0]] <= columns[0])
		if labelIsNext {
			t := int32(len(g.Tests))
			labelTest[labels[0]] = t
			g.Tests = append(g.Tests, Test{Name: b.Labels.List[labels[0]], First: t})
			labels = labels[1:]
		} else {
			b.addThresholds(g, columns[0])
			columns = columns[1:]
		}
	}
	for i, label := range b.held[:labelled] {
		b.held[i] = labelTest[label]
	}
	for i, v := range b.holder {
		b.holder[i] = number[v]
	}
	g.index(len(number), b.holder, b.held)
	b.holder, b.held, b.numbers = nil, nil, nil
}

// addThresholds adds a test for each value in a column, and gives each node
// the feature of its lowest value.
func (b *Builder) addThresholds(g *Graph, column string) {
	c, first := b.numbers[column], int32(len(g.Tests))
	used := make([]bool, len(c.values))
	for _, code := range c.codes {
		used[code] = true
	}
	place := make([]int32, len(c.values)) // among the column's tests, from 1
	for _, code := range Ascending(c.values) {
		if !used[code] {
			continue
		}
		x := c.values[code]
		if x == 0 {
			x = 0 // not -0
		}
		if len(g.Tests) == int(first) || x != g.Tests[len(g.Tests)-1].Value {
			g.Tests = append(g.Tests, Test{Name: column, Value: x, First: first, Numeric: true})
		}
		place[code] = int32(len(g.Tests)) - first
	}
	lowest := make([]int32, len(g.IDs))
	for i, v := range c.nodes {
		if at := place[c.codes[i]]; lowest[v] == 0 || at < lowest[v] {
			lowest[v] = at
		}
	}
	b.ReserveLabels(len(c.nodes))
	for v, at := range lowest {
		if at > 0 {
			b.Label(int32(v), first+at-1)
		}
	}
}
