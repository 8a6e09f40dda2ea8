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
	// work is the measure of effort: steps, each weighted roughly by its time. Budgets
	// go by it, so a change to any weight can change the tree that a search finds.
	work int64

	cells          []cell  // by feature; all zero unless nodes are loaded
	touched        []int32 // the features of the nodes loaded; room for all, and one more
	labels, values []int32 // those again by kind, and the values sorted
	totals         []total
	numeric        []bool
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
	t.load(nodes, score)
	defer t.unload()
	return t.all(int32(len(nodes)))
}

// load adds up score for each feature of the nodes.
func (t *tally) load(nodes []int32, score []int64) {
	cells, touched := t.cells, t.touched
	seen, pairs := 0, 0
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
	t.labels, t.values = touched[:0], t.values[:0]
	for _, f := range touched[:seen] {
		if t.numeric[f] {
			t.values = append(t.values, f)
		} else {
			t.labels = append(t.labels, f)
		}
	}
	slices.Sort(t.values)
	t.work += int64(len(nodes) + pairs + 8*len(t.values))
}

// adjust changes what a loaded node adds to its features.
func (t *tally) adjust(v int32, sum int64, count int32) {
	features := t.g.FeaturesOf(v)
	for _, f := range features {
		t.cells[f].sum += sum
		t.cells[f].count += count
	}
	t.work += int64(len(features))
}

// snapshot returns a function that loads again what is loaded now, which is
// quicker than adding it up.
func (t *tally) snapshot() (reload func()) {
	features, labels := slices.Concat(t.labels, t.values), len(t.labels)
	cells := make([]cell, len(features))
	for i, f := range features {
		cells[i] = t.cells[f]
	}
	return func() {
		t.labels = t.touched[:copy(t.touched, features[:labels])]
		t.values = append(t.values[:0], features[labels:]...)
		for i, f := range features {
			t.cells[f] = cells[i]
		}
		t.work += int64(len(features) / 2)
	}
}

func (t *tally) unload() {
	for _, f := range t.labels {
		t.cells[f] = cell{}
	}
	for _, f := range t.values {
		t.cells[f] = cell{}
	}
}

// all returns the totals of the tests that divide the size nodes that are loaded
// into two large enough parts.
func (t *tally) all(size int32) []total {
	return t.outside(size, 1, 0) // the range is empty
}

// outside is all, less the totals within low..high.
func (t *tally) outside(size int32, low, high int64) []total {
	cells, totals := t.cells, t.totals[:0]
	least, most := t.minLeaf, size-t.minLeaf
	for _, f := range t.labels {
		c := cells[f]
		if low <= c.sum && c.sum <= high {
			continue
		}
		if least <= c.count && c.count <= most {
			totals = append(totals, total{c.sum, f, c.count})
		}
	}
	// A threshold's total is the running total of its column's values so far.
	column, run := int32(-1), cell{}
	for _, f := range t.values {
		if first := t.g.Tests[f].First; first != column {
			column, run = first, cell{}
		}
		run.sum += cells[f].sum
		run.count += cells[f].count
		if low <= run.sum && run.sum <= high {
			continue
		}
		// A value whose nodes have all been subtracted would repeat the threshold before.
		if cells[f].count > 0 && least <= run.count && run.count <= most {
			totals = append(totals, total{run.sum, f, run.count})
		}
	}
	t.work += int64(len(t.labels)/3 + len(t.values))
	return totals
}
