package graph

import (
	"maps"
	"slices"
)

// Builder collects a network in any order. The zero value is ready to use.
type Builder struct {
	Nodes  Names // node ids; the methods take these numbers
	Labels Names // label names, likewise

	from, to     []int32
	weights      []float64 // nil while every weight is 1
	holder, held []int32
	numbers      map[string]*numberColumn
}

type numberColumn struct {
	nodes  []int32
	values []float64
}

// Reserve makes room for more edges.
func (b *Builder) Reserve(edges int) {
	b.from, b.to = slices.Grow(b.from, edges), slices.Grow(b.to, edges)
}

// Edge adds w, between 0 and [MaxWeight], to the edge from u to v.
func (b *Builder) Edge(u, v int32, w float64) {
	if w != 1 || b.weights != nil {
		if w == 0 {
			return
		}
		if b.weights == nil {
			b.weights = make([]float64, len(b.from), cap(b.from))
			for i := range b.weights {
				b.weights[i] = 1
			}
		}
		b.weights = append(b.weights, w)
	}
	b.from, b.to = append(b.from, u), append(b.to, v)
}

// EdgeCount returns the number of edges added, repeats included.
func (b *Builder) EdgeCount() int { return len(b.from) }

// Reverse flips every edge added so far.
func (b *Builder) Reverse() { b.from, b.to = b.to, b.from }

// Label gives node v a label.
func (b *Builder) Label(v, label int32) {
	b.holder, b.held = append(b.holder, v), append(b.held, label)
}

// Numbers gives nodes their values in a numeric column. A node with several
// values keeps the lowest, so it passes a threshold if any of them would.
func (b *Builder) Numbers(column string, nodes []int32, values []float64) {
	if b.numbers == nil {
		b.numbers = map[string]*numberColumn{}
	}
	c := b.numbers[column]
	if c == nil {
		c = &numberColumn{}
		b.numbers[column] = c
	}
	c.nodes, c.values = append(c.nodes, nodes...), append(c.values, values...)
}

// Build returns the graph, and the number in it of each of the builder's
// nodes. The builder's edges and labels are spent.
func (b *Builder) Build() (*Graph, []int32) {
	n := len(b.Nodes.List)
	g := &Graph{IDs: make([]string, n), Loop: make([]int64, n)}
	number := make([]int32, n)
	for v, old := range sortedOrder(b.Nodes.List, idKey) {
		g.IDs[v], number[old] = b.Nodes.List[old], int32(v)
	}
	b.buildEdges(g, number)
	b.buildFeatures(g, number)
	return g, number
}

// buildEdges sorts the edges by target and then by source, with two counting
// sorts, which brings repeated edges together.
func (b *Builder) buildEdges(g *Graph, number []int32) {
	g.Unit = unitFor(b.weights)
	n := len(number)
	start := make([]int32, n+1)
	for i, v := range b.to {
		if v != b.from[i] {
			start[number[v]+1]++
		}
	}
	for v := range n {
		start[v+1] += start[v]
	}
	in := Adjacency{start, make([]int32, start[n]), make([]int64, start[n])}
	next := slices.Clone(start)
	for i, old := range b.to {
		u, v, w := number[b.from[i]], number[old], int64(1)
		if b.weights != nil {
			w = g.amount(b.weights[i])
		}
		g.Total += w
		if u == v {
			if g.Loop[u] == 0 {
				g.Edges++
			}
			g.Loop[u] += w
			g.Loops += w
			continue
		}
		at := next[v]
		next[v]++
		in.Node[at], in.Weight[at] = u, w
	}
	spare := Adjacency{Node: b.to}
	b.from, b.to, b.weights = nil, nil, nil

	g.In, g.Out = in, in.transposed(spare)
	if g.Out.mergeRepeats(); len(g.Out.Node) < len(in.Node) {
		g.In = g.Out.transposed(in)
	}
	g.Edges += len(g.Out.Node)
}

// mergeRepeats adds up equal neighbours in sorted lists.
func (a *Adjacency) mergeRepeats() {
	kept, from := int32(0), int32(0)
	nodes, weights := a.Node, a.Weight
	for v := 1; v < len(a.Start); v++ {
		last, end := int32(-1), a.Start[v]
		for i := from; i < end; i++ {
			if nodes[i] == last {
				weights[kept-1] += weights[i]
				continue
			}
			last = nodes[i]
			nodes[kept], weights[kept] = last, weights[i]
			kept++
		}
		from, a.Start[v] = end, kept
	}
	a.Node, a.Weight = nodes[:kept], weights[:kept]
}

func (b *Builder) buildFeatures(g *Graph, number []int32) {
	labels := sortedOrder(b.Labels.List, prefixKey)
	columns := slices.Sorted(maps.Keys(b.numbers))
	labelTest := make([]int32, len(labels))
	labelled := len(b.held)
	g.Tests = make([]Test, 0, len(labels))
	for len(labels) > 0 || len(columns) > 0 {
		if len(columns) == 0 || len(labels) > 0 && b.Labels.List[labels[0]] <= columns[0] {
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
	values := slices.Compact(slices.Sorted(slices.Values(c.values)))
	for _, x := range values {
		if x == 0 {
			x = 0 // not -0
		}
		g.Tests = append(g.Tests, Test{Name: column, Value: x, First: first, Numeric: true})
	}
	lowest := make([]int32, len(g.IDs)) // one more than the index in values
	for i, v := range c.nodes {
		at, _ := slices.BinarySearch(values, c.values[i])
		if lowest[v] == 0 || int32(at) < lowest[v] {
			lowest[v] = int32(at) + 1
		}
	}
	for v, at := range lowest {
		if at > 0 {
			b.Label(int32(v), first+at-1)
		}
	}
}
