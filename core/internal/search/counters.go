package search

import "tiertree/core/internal/graph"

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
	order  []int32 // the nodes; a leaf owns a stretch of them
	leafOf []int32 // for each node, the id of its leaf
	d      []int64 // for each node, non-forward weight in minus that out
	ids    int32   // leaf ids handed out
}

// leaf is a leaf of the tree being grown.
type leaf struct {
	nodes        []int32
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

// before is the tie rule: the first test by name, then its holders above.
func (s split) before(o split) bool {
	return s.test < o.test || s.test == o.test && s.yesAbove && !o.yesAbove
}

// newCounters returns the counters of the tree with one leaf, and that leaf.
func newCounters(g *graph.Graph, minLeaf int) (*counters, leaf) {
	c := &counters{
		tally:  newTally(g, minLeaf),
		order:  g.Nodes(),
		leafOf: make([]int32, g.Len()),
		d:      make([]int64, g.Len()),
		ids:    1,
	}
	for v := range g.Len() {
		_, in := g.In.Of(v)
		_, out := g.Out.Of(v)
		c.d[v] = sum(in) - sum(out)
	}
	root := leaf{nodes: c.order, volume: int64(len(c.order) + 2*len(g.Out.Node))}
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

// best returns the split of l that gains most, if any gains at all.
func (c *counters) best(l leaf) (best split, ok bool) {
	totals := c.over(l.nodes, c.d)
	top := int64(0)
	for _, t := range totals {
		top = max(top, -l.above-t.sum, t.sum-l.below)
	}
	if top <= c.g.Noise {
		return split{}, false
	}
	top -= c.g.Noise // gains this close are equal but for rounding
	for _, t := range totals {
		s, other := l.splits(t)
		if s.gain < top {
			s = other
		}
		if s.gain >= top && (!ok || s.before(best)) {
			best, ok = s, true
		}
	}
	return best, ok
}

// divide carries out a split and returns the new leaves.
func (c *counters) divide(l leaf, s split) (yes, no leaf) {
	passed := c.g.Partition(l.nodes, s.test)
	yes, no = l, l
	yes.nodes, no.nodes = l.nodes[:passed], l.nodes[passed:]
	yes.volume = volume(c.g, yes.nodes)
	no.volume -= yes.volume

	small := &yes
	if no.volume < yes.volume {
		small = &no
	}
	upper, lower := &yes, &no
	if !s.yesAbove {
		upper, lower = lower, upper
	}
	small.id = c.ids
	c.ids++
	for _, v := range small.nodes {
		c.leafOf[v] = small.id
	}
	var forward int64
	if small == upper {
		forward = c.release(small.nodes, &c.g.Out, l.id, 1)
	} else {
		forward = -c.release(small.nodes, &c.g.In, l.id, -1)
	}
	c.work += int64(len(l.nodes)) + small.volume/2
	// The split saves the edges that it turns forward, and charges every edge
	// that runs backward across the new boundary once more.
	upper.below = forward - s.gain
	lower.above = upper.below
	return yes, no
}

// release takes the edges between nodes and the leaf other out of d. The sign
// is 1 for out-edges and -1 for in-edges. It returns their weight, so signed.
func (c *counters) release(nodes []int32, edges *graph.Adjacency, other int32, sign int64) (total int64) {
	d, leafOf := c.d, c.leafOf
	for _, x := range nodes {
		ends, weights := edges.Of(x)
		var own int64
		for i, z := range ends {
			w := sign * weights[i]
			if leafOf[z] != other {
				w = 0
			}
			d[z] -= w
			own += w
		}
		d[x] += own
		total += own
	}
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
