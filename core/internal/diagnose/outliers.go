// Package diagnose finds what a reader of a tree should look at twice: nodes
// that defy it, and facts that seem to be the ranking itself.
package diagnose

import (
	"cmp"
	"slices"
	"sort"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
)

// leastContrary is the fewest edges that must point up for a node to count as an
// outlier. One or two upsets happen to anyone.
const leastContrary = 3

// Outlier is a node whose edges call for another tier than the one it has.
type Outlier struct {
	Node   int32
	Tier   int32   // where it would cost least, if no other node moved
	Saving float64 // the agony that the move would remove
}

// Outliers returns the nodes that could shed at least half of their edges' agony
// by moving to another of the tiers, which run from 1. The farthest come first,
// and among those the ones that would save most.
func Outliers(g *graph.Graph, tiers []int32) (list []Outlier) {
	last := slices.Max(tiers)
	for v := range g.Len() {
		// Between them, the two ends count every edge of v that points up.
		if upward(g, tiers, v, 1)+upward(g, tiers, v, last) < leastContrary {
			continue
		}
		best := bestTier(g, tiers, v, last)
		now, then := cost(g, tiers, v, tiers[v]), cost(g, tiers, v, best)
		if 2*then <= now && upward(g, tiers, v, best) >= leastContrary {
			list = append(list, Outlier{v, best, g.Scale(now - then)})
		}
	}
	distance := func(o Outlier) int32 { return max(o.Tier-tiers[o.Node], tiers[o.Node]-o.Tier) }
	slices.SortStableFunc(list, func(a, b Outlier) int {
		return cmp.Or(cmp.Compare(distance(b), distance(a)), cmp.Compare(b.Saving, a.Saving))
	})
	return list
}

// bestTier returns, of the tiers where v's edges cost least, the nearest to its
// own. The cost is convex, so bisection finds it.
func bestTier(g *graph.Graph, tiers []int32, v, last int32) int32 {
	for _, side := range [...]struct{ step, room int32 }{{-1, tiers[v] - 1}, {1, last - tiers[v]}} {
		steps := int32(sort.Search(int(side.room), func(i int) bool {
			at := tiers[v] + side.step*int32(i)
			return cost(g, tiers, v, at+side.step) >= cost(g, tiers, v, at)
		}))
		if steps > 0 {
			return tiers[v] + side.step*steps
		}
	}
	return tiers[v]
}

// cost returns the agony of v's edges if it stood in a tier.
func cost(g *graph.Graph, tiers []int32, v, tier int32) (sum float64) {
	ends, weights := g.Out.Of(v)
	for i, u := range ends {
		sum += float64(float64(weights[i]) * float64(agony.Cost(tier, tiers[u])))
	}
	ends, weights = g.In.Of(v)
	for i, u := range ends {
		sum += float64(float64(weights[i]) * float64(agony.Cost(tiers[u], tier)))
	}
	return sum
}

// upward counts v's edges that point up, and would not if it stood in a tier.
func upward(g *graph.Graph, tiers []int32, v, tier int32) (count int) {
	targets, _ := g.Out.Of(v)
	for _, u := range targets {
		if tier <= tiers[u] && tiers[u] < tiers[v] {
			count++
		}
	}
	sources, _ := g.In.Of(v)
	for _, u := range sources {
		if tiers[v] < tiers[u] && tiers[u] <= tier {
			count++
		}
	}
	return count
}
