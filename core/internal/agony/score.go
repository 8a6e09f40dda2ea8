// Package agony scores rankings, and finds the best one without a tree: exactly,
// or roughly and at once. Labels count only in that nodes with the same ones can be
// made to share a tier.
package agony

import "tiertree/core/internal/graph"

// Cost returns how many times an edge pays its weight, given its ends' tiers.
func Cost(from, to int32) int64 { return max(0, int64(from)-int64(to)+1) }

// Score returns the agony of a ranking, self-loops included, on the scale of
// the user's weights. It takes one pass over the edges.
func Score(g *graph.Graph, tiers []int32) float64 {
	// Light edges are summed as integers, which is quicker. A float takes the
	// rest, since a heavy edge across many tiers can overflow an int64.
	const light = 1 << 31
	sum := float64(g.Loops)
	for u := range g.Len() {
		nodes, weights := g.Out.Of(u)
		from, part := tiers[u], int64(0)
		for i, v := range nodes {
			cost, w := Cost(from, tiers[v]), weights[i]
			if w|cost|part < light { // all three are
				part += w * cost
			} else {
				sum += float64(float64(w) * float64(cost))
			}
		}
		sum += float64(part)
	}
	return g.Scale(sum)
}
