package search

import (
	"slices"

	"tiertree/core/internal/graph"
)

// counters is the paper's bookkeeping for a tree whose leaves are tiers in
// order. It gives the gain of any split without touching an edge.
//
// It departs from the paper's Algorithm 3 in three ways.
//
//   - The gains use b, ib and ob only in the sums b+ob and b+ib: the backward
//     weight across a leaf's upper and its lower boundary. A split leaves both
//     as they are and adds one boundary between them, so only these sums are
//     kept, and of the per-node counters only d.
//   - d changes only for edges that the split turns forward. Such an edge
//     (x, z) raises d(x) and lowers d(z); the paper misprints the first sign.
//   - Edges are not deleted. The smaller side is the one with fewer nodes plus
//     edge ends in the whole graph, so a node is still walked O(log n) times.
type counters struct {
	tally
	order  *graph.Order
	leafOf []int32 // for each node, the id of its leaf
	d      []int64 // for each node, non-forward weight in minus that out
	ids    int32   // leaf ids handed out
}

// leaf is a leaf of the tree being grown.
type leaf struct {
	graph.Stretch
	id           int32
	at           int32 // its index in the tree
	volume       int64 // nodes plus edge ends
	above, below int64 // the paper's b+ob and b+ib
}

// split is a way to divide a leaf.
type split struct {
	gain     int64
	test     int32
	yesAbove bool
}

// tieRule puts the first test by name first, and then its holders above.
func tieRule(a, b split) int {
	switch {
	case a.test != b.test:
		return int(a.test - b.test)
	case a.yesAbove == b.yesAbove:
		return 0
	case a.yesAbove:
		return -1
	}
	return 1
}

// newCounters returns the counters of the tree with one leaf, and that leaf.
func newCounters(g *graph.Graph, minLeaf int) (*counters, leaf) {
	order, all := graph.NewOrder(g)
	c := &counters{
		tally:  newTally(g, minLeaf),
		order:  order,
		leafOf: make([]int32, g.Len()),
		d:      make([]int64, g.Len()),
		ids:    1,
	}
	for v := range g.Len() {
		_, in := g.In.Of(v)
		_, out := g.Out.Of(v)
		c.d[v] = sum(in) - sum(out)
	}
	root := leaf{Stretch: all, volume: int64(len(g.IDs) + 2*len(g.Out.Node))}
	c.work += root.volume
	return c, root
}

func sum(weights []int64) (s int64) {
	for _, w := range weights {
		s += w
	}
	return s
}

// splits returns both ways to split l by a test (the paper's Algorithm 2).
func (l *leaf) splits(t total) (yesAbove, yesBelow split) {
	return split{-l.above - t.sum, t.test, true}, split{t.sum - l.below, t.test, false}
}

// best returns the split of l that gains most, if any gains at all. The tally
// must hold d for the nodes of l.
func (c *counters) best(l leaf) (best split, ok bool) {
	totals := c.outside(l.Len(), -l.above, l.below)
	top := int64(0)
	for _, t := range totals {
		top = max(top, -l.above-t.sum, t.sum-l.below)
	}
	if top <= c.g.Noise {
		return split{}, false
	}
	top -= c.g.Noise // gains this close are equal but for rounding
	for _, t := range totals {
		s, yesBelow := l.splits(t)
		if s.gain < top {
			s = yesBelow
		}
		if s.gain >= top && (!ok || tieRule(s, best) < 0) {
			best, ok = s, true
		}
	}
	return best, ok
}

// readAhead is how many nodes' edges are fetched from memory at once.
const readAhead = 128

// divide carries out a split and returns the new leaves, which get the tree's
// indexes at (for yes) and at+1.
//
// A split often takes a few nodes off a large leaf. If the tally holds l,
// subtracting those is then far quicker than loading the large leaf, and divide
// reports that it did.
func (c *counters) divide(l leaf, s split, at int32, loaded bool) (small, large leaf, stillLoaded bool) {
	yes, no := l, l
	yes.at, no.at = at, at+1
	yes.Stretch, no.Stretch = c.order.Divide(l.Stretch, s.test)
	yes.volume = volume(c.g, c.order.Of(yes.Stretch))
	no.volume -= yes.volume

	small, large = yes, no
	if no.volume < yes.volume {
		small, large = no, yes
	}
	small.id = c.ids
	c.ids++
	walked := c.order.Of(small.Stretch)
	for _, v := range walked {
		c.leafOf[v] = small.id
	}
	upper, lower, edges, sign := &small, &large, &c.g.Out, int64(1)
	if smallIsYes := small.at == at; smallIsYes != s.yesAbove {
		upper, lower, edges, sign = lower, upper, &c.g.In, -1
	}
	stillLoaded = loaded && small.volume < 2*int64(large.Len())
	if stillLoaded {
		c.subtract(walked, edges, large.id, sign)
	}
	var forward int64
	for batch := range slices.Chunk(walked, readAhead) {
		edges.Prefetch(batch)
		forward += sign * c.release(batch, edges, large.id, sign)
	}
	c.work += int64(yes.Len()) + small.volume/3
	// The split saves the edges that it turns forward, and charges every edge
	// that runs backward across the new boundary once more.
	upper.below = forward - s.gain
	lower.above = upper.below
	return small, large, stillLoaded
}

// subtract makes in the tally the changes that release will make in d, and takes
// the nodes out of it.
func (c *counters) subtract(nodes []int32, edges *graph.Adjacency, other int32, sign int64) {
	for _, x := range nodes {
		c.adjust(x, -c.d[x], -1)
		ends, weights := edges.Of(x)
		for i, z := range ends {
			if c.leafOf[z] == other {
				c.adjust(z, -sign*weights[i], 0)
			}
		}
	}
}

// release takes the edges between nodes and the leaf other out of d. The sign
// is 1 for out-edges and -1 for in-edges. It returns their weight, so signed.
func (c *counters) release(nodes []int32, edges *graph.Adjacency, other int32, sign int64) (total int64) {
	// The edges that cross are gathered without a branch, which would often
	// mispredict, and applied in batches, so that their cache misses overlap.
	var ends [256]int32
	var amounts [256]int64
	d, leafOf, count := c.d, c.leafOf, 0
	apply := func(count int) {
		for i, z := range ends[:count] {
			d[z] -= amounts[i]
		}
	}
	for _, x := range nodes {
		neighbours, weights := edges.Of(x)
		var own int64
		for i, z := range neighbours {
			crosses := int64(uint32((leafOf[z]^other)-1) >> 31) // 1 if z is in other, or else 0
			w := crosses * sign * weights[i]
			ends[uint8(count)], amounts[uint8(count)] = z, w
			own += w
			count += int(crosses)
			if count == len(ends) {
				apply(count)
				count = 0
			}
		}
		d[x] += own
		total += own
	}
	apply(count)
	return total
}

// volume returns the number of nodes plus that of their edge ends.
func volume(g *graph.Graph, nodes []int32) int64 {
	size := int64(len(nodes))
	for _, v := range nodes {
		size += int64(g.Out.Degree(v) + g.In.Degree(v))
	}
	return size
}
