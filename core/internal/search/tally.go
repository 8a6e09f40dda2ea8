package search

import (
	"slices"

	"tiertree/core/internal/graph"
)

// tally adds up a number per node over the nodes that pass each test. All the
// searches judge tests this way, in one pass over a leaf's features.
type tally struct {
	g       *graph.Graph
	minLeaf int32
	work    int64

	cells   []cell // by feature; all zero between calls
	touched []int32
	values  []int32
	totals  []total
	numeric []bool
}

type cell struct {
	sum   int64
	count int32
}

// total describes the nodes that pass a test.
type total struct {
	sum         int64
	test, count int32
}

func newTally(g *graph.Graph, minLeaf int) tally {
	t := tally{
		g:       g,
		minLeaf: int32(max(1, min(minLeaf, len(g.IDs)))),
		cells:   make([]cell, len(g.Tests)),
		touched: make([]int32, len(g.Tests)+1),
		totals:  make([]total, 0, len(g.Tests)),
		numeric: make([]bool, len(g.Tests)),
	}
	for i, test := range g.Tests {
		t.numeric[i] = test.Numeric
	}
	return t
}

// over returns the total of score for each test that divides the nodes into
// two large enough parts. The answer lasts until the next call.
func (t *tally) over(nodes []int32, score []int64) []total {
	most := int32(len(nodes)) - t.minLeaf
	if most < t.minLeaf {
		return nil
	}
	cells, touched, seen, pairs := t.cells, t.touched, 0, 0
	for _, v := range nodes {
		x, features := score[v], t.g.FeaturesOf(v)
		pairs += len(features)
		for _, f := range features {
			c := &cells[f]
			touched[seen] = f // kept only if f is new; a branch here would often mispredict
			seen += int(uint32(c.count-1) >> 31)
			c.sum += x
			c.count++
		}
	}
	t.work += int64(len(nodes) + pairs)

	totals, values := t.totals[:0], t.values[:0]
	for _, f := range touched[:seen] {
		if t.numeric[f] {
			values = append(values, f)
			continue
		}
		if c := cells[f]; c.count >= t.minLeaf && c.count <= most {
			totals = append(totals, total{c.sum, f, c.count})
		}
		cells[f] = cell{}
	}
	// A threshold's total is the running total of its column's values so far.
	slices.Sort(values)
	t.work += 8 * int64(len(values))
	column, run := int32(-1), cell{}
	for _, f := range values {
		if first := t.g.Tests[f].First; first != column {
			column, run = first, cell{}
		}
		run.sum += cells[f].sum
		run.count += cells[f].count
		if run.count >= t.minLeaf && run.count <= most {
			totals = append(totals, total{run.sum, f, run.count})
		}
		cells[f] = cell{}
	}
	t.values = values
	return totals
}

// shortlist keeps the best few of the items offered to it.
type shortlist[T any] struct {
	items  []T // the best first
	size   int
	better func(a, b T) bool
}

func (s *shortlist[T]) full() bool { return len(s.items) == s.size }

func (s *shortlist[T]) last() T { return s.items[len(s.items)-1] }

func (s *shortlist[T]) offer(item T) {
	at := len(s.items)
	for at > 0 && s.better(item, s.items[at-1]) {
		at--
	}
	if at < s.size {
		s.items = slices.Insert(s.items[:min(len(s.items), s.size-1)], at, item)
	}
}
