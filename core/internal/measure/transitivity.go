package measure

import (
	"context"
	"math/bits"
	"slices"
)

// transitivity returns the triangle transitivity, or false if there is no
// triangle whose three pairs each have a majority.
//
// Shizuka and McDonald (2012), "A social network perspective on measurements of
// dominance hierarchies", Animal Behaviour 83. There is no departure.
func transitivity(ctx context.Context, net *network) (value float64, ok bool) {
	decided := newDecidedPairs(net)
	triangles, cycles := decided.countTriangles(ctx, decided.directions)
	if triangles == 0 {
		return 0, false
	}
	return transitivityOf(triangles, cycles[0]), true
}

// transitivityOf is 4·(t − ¾), where t is the share of triangles that are no cycles.
func transitivityOf(triangles, cycles int64) float64 {
	return float64(triangles-4*cycles) / float64(triangles)
}

// decidedPairs lists the pairs that have a majority by their first nodes. Those of
// u are start[u]:start[u+1].
type decidedPairs struct {
	start, second []int32
	directions    []uint64 // 1 where the first node wins
}

func newDecidedPairs(net *network) *decidedPairs {
	d := &decidedPairs{start: make([]int32, net.nodes+1)}
	net.pairs(func(i, u, _ int32) {
		if net.majority(i) != 0 {
			d.start[u+1]++
		}
	})
	for u := range net.nodes {
		d.start[u+1] += d.start[u]
	}
	next, size := slices.Clone(d.start), d.start[net.nodes]
	d.second, d.directions = make([]int32, size), make([]uint64, size)
	net.pairs(func(i, u, v int32) {
		if majority := net.majority(i); majority != 0 {
			d.second[next[u]], d.directions[next[u]] = v, uint64(max(0, majority))
			next[u]++
		}
	})
	return d
}

// lanes is the number of ways to direct the pairs that one count serves.
const lanes = 64

// countTriangles counts the triangles, and how many are cycles under each of 64
// ways to direct the pairs. Bit k of a pair's directions says whether its first
// node wins in way k.
//
// Since a pair's first node has the lower degree, every triangle is met once, in
// O(pairs^1.5) in all (Chiba and Nishizeki 1985).
func (d *decidedPairs) countTriangles(ctx context.Context, directions []uint64) (triangles int64, cycles [lanes]int64) {
	nodes := len(d.start) - 1
	// pairWith holds each node's latest pair so far, which is with u if it is not
	// before u's first.
	pairWith := slices.Repeat([]int32{-1}, nodes)
	var counter laneCounter
	for u := 0; u < nodes && ctx.Err() == nil; u++ {
		from, to := d.start[u], d.start[u+1]
		for uw := from; uw < to; uw++ {
			pairWith[d.second[uw]] = uw
		}
		for uv := from; uv < to; uv++ {
			v := d.second[uv]
			for vw, end := d.start[v], d.start[v+1]; vw < end; vw++ {
				if uw := pairWith[d.second[vw]]; uw >= from {
					triangles++
					// In a cycle, u–v and v–w point alike, and u–w the other way.
					counter.add((directions[uv] ^ directions[uw]) & (directions[vw] ^ directions[uw]))
				}
			}
		}
	}
	return triangles, counter.totals()
}

// laneCounter counts how often each of a word's 64 bits was set. It is 64 binary
// counters side by side: word i holds digit i of each.
type laneCounter [63]uint64

func (c *laneCounter) add(word uint64) {
	for digit := 0; word != 0; digit++ {
		c[digit], word = c[digit]^word, c[digit]&word
	}
}

func (c *laneCounter) totals() (totals [lanes]int64) {
	for digit, word := range c {
		for ; word != 0; word &= word - 1 {
			totals[bits.TrailingZeros64(word)] += 1 << digit
		}
	}
	return totals
}

func transitivityMeaning(value float64) string {
	return percent((3+value)/4) +
		" of the triangles whose pairs each have a winner are in order rather than in a cycle, where coin flips give 75%."
}
