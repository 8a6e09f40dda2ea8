package stats

import (
	"slices"

	"tiertree/core/internal/graph"
)

// Stability redraws the edges with replacement and refits, a number of times.
// It returns for each node the share of those fits in which it keeps its place
// in tiers, which must run from 1 without gaps.
func (t Trial) Stability(tiers []int32, rounds int) ([]float64, error) {
	g, random := t.Graph, t.random(4)
	kept := make([]float64, len(tiers))
	draws := make([]int64, len(g.Out.Node))
	for round := range rounds {
		clear(draws)
		for range draws {
			draws[random.IntN(len(draws))]++
		}
		r, err := t.Fit(g.Reweighted(func(i int, _, _ int32, w int64) int64 { return w * draws[i] }))
		if err != nil {
			return nil, err
		}
		tree := r.At(t.Leaves)
		for _, v := range aligned(tiers, tree.Tiers(tree.Place(g).Leaf)) {
			kept[v]++
		}
		t.Progress(float64(round+1) / float64(rounds))
	}
	for v := range kept {
		kept[v] /= float64(rounds)
	}
	return kept, nil
}

// aligned returns the nodes that keep their place from one ranking to another.
// Tier numbers shift when a refit has a tier more or fewer, so each new tier is
// matched to an old one, in order, such that the most nodes agree.
func aligned(before, after []int32) (agree []int32) {
	// A chain is a matching of the new tiers so far, with the nodes on which its
	// last pair of tiers agrees.
	type chain struct {
		total int
		nodes []int32
		prior *chain
	}
	best := make([]*chain, slices.Max(before)+1) // a Fenwick tree over old tiers
	bestUpTo := func(tier int32) *chain {
		found := &chain{}
		for ; tier > 0; tier -= tier & -tier {
			if c := best[tier]; c != nil && c.total > found.total {
				found = c
			}
		}
		return found
	}
	members, start := graph.Group(after, int(slices.Max(after))+1)
	for tier := range len(start) - 1 {
		nodes := members[start[tier]:start[tier+1]]
		// From the bottom up, so that no chain uses this new tier twice.
		slices.SortFunc(nodes, func(u, v int32) int { return int(before[v] - before[u]) })
		for len(nodes) > 0 {
			old, count := before[nodes[0]], 1
			for count < len(nodes) && before[nodes[count]] == old {
				count++
			}
			prior := bestUpTo(old)
			c := &chain{prior.total + count, nodes[:count], prior}
			for i := old; int(i) < len(best); i += i & -i {
				if best[i] == nil || c.total > best[i].total {
					best[i] = c
				}
			}
			nodes = nodes[count:]
		}
	}
	for c := bestUpTo(int32(len(best) - 1)); c != nil; c = c.prior {
		agree = append(agree, c.nodes...)
	}
	return agree
}
