package graph

import (
	"cmp"
	"encoding/binary"
	"slices"
	"sort"
	"strings"
)

// Test is a yes-or-no question about a node: whether it has the label Name,
// or whether its value in the numeric column Name is at most Value.
type Test struct {
	Name    string
	Value   float64
	First   int32 // the column's lowest threshold; for a label, the test itself
	Numeric bool
}

// Never is a test that no node passes.
const Never int32 = -1

// Features says which nodes pass which tests.
//
// Tests are sorted by name and then by value, which is the order that breaks
// ties. Each test doubles as a feature: a node lists the labels that it has,
// and in each numeric column the one threshold that equals its value. So a
// node passes test t if it lists a feature in Tests[t].First..t, whether t is
// a label or a threshold, and a missing value passes nothing.
type Features struct {
	Tests []Test
	start []int32
	list  []int32

	// The inverse: the nodes with feature x are holders[first[x]:first[x+1]].
	first   []int32
	holders []int32
}

// FeaturesOf returns the features of v, in increasing order.
func (f *Features) FeaturesOf(v int32) []int32 { return f.list[f.start[v]:f.start[v+1]] }

// Passers returns the nodes that pass test t.
func (f *Features) Passers(t int32) []int32 {
	if t == Never {
		return nil
	}
	return f.holders[f.first[f.Tests[t].First]:f.first[t+1]]
}

// invert builds the inverse of the nodes' lists.
func (f *Features) invert() {
	f.first, f.holders = offsets(f.list, len(f.Tests)), make([]int32, len(f.list))
	next := slices.Clone(f.first)
	for v := range int32(len(f.start) - 1) {
		for _, x := range f.FeaturesOf(v) {
			f.holders[next[x]] = v
			next[x]++
		}
	}
}

// Pairs returns the number of node-feature pairs, the paper's R.
func (f *Features) Pairs() int { return len(f.list) }

// Passes reports whether v passes test t.
func (f *Features) Passes(v, t int32) bool {
	if t == Never {
		return false
	}
	first := f.Tests[t].First
	for _, x := range f.FeaturesOf(v) {
		if x >= first {
			return x <= t
		}
	}
	return false
}

// FindTest returns the test that these nodes answer as they would answer t,
// which is [Never] if none of them would pass.
func (f *Features) FindTest(t Test) int32 {
	after := sort.Search(len(f.Tests), func(i int) bool { return compareTests(f.Tests[i], t) > 0 })
	if after == 0 || f.Tests[after-1].Name != t.Name || f.Tests[after-1].Numeric != t.Numeric {
		return Never
	}
	return int32(after - 1)
}

func compareTests(a, b Test) int {
	if c := strings.Compare(a.Name, b.Name); c != 0 {
		return c
	}
	switch {
	case a.Numeric == b.Numeric:
		return cmp.Compare(a.Value, b.Value)
	case a.Numeric:
		return 1
	}
	return -1
}

// Classes numbers the groups of nodes that no test can tell apart.
func (f *Features) Classes() (class []int32, count int) {
	var names Names
	var key []byte
	class = make([]int32, len(f.start)-1)
	for v := range class {
		key = key[:0]
		for _, x := range f.FeaturesOf(int32(v)) {
			key = binary.AppendUvarint(key, uint64(x))
		}
		class[v] = names.Add(string(key))
	}
	return class, len(names.List)
}

// Relabelled returns g with each node's features replaced by those that of
// appends to list, in increasing order. Tests keep their numbers.
func (g *Graph) Relabelled(of func(list []int32, v int32) []int32) *Graph {
	h := *g
	h.start, h.list = make([]int32, g.Len()+1), make([]int32, 0, len(g.list))
	for v := range g.Len() {
		h.list = of(h.list, v)
		h.start[v+1] = int32(len(h.list))
	}
	h.invert()
	return &h
}

// index fills in the nodes' lists from pairs, which may repeat.
func (f *Features) index(n int, nodes, features []int32) {
	f.start = offsets(nodes, n)
	f.list = make([]int32, len(nodes))
	next := slices.Clone(f.start)
	byFeature, _ := Group(features, len(f.Tests))
	for _, i := range byFeature {
		v, x := nodes[i], features[i]
		if at := next[v]; at == f.start[v] || f.list[at-1] != x {
			f.list[at] = x
			next[v]++
		}
	}
	kept := int32(0) // repeats have left gaps to close
	for v := range n {
		from := f.start[v]
		f.start[v] = kept
		for _, x := range f.list[from:next[v]] {
			f.list[kept] = x
			kept++
		}
	}
	f.start[n], f.list = kept, f.list[:kept]
	f.invert()
}
