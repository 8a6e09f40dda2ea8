package stats

import (
	"context"
	"slices"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/resample"
)

// Stability redraws the edges with replacement and refits, a number of times.
// It returns for each node the share of those fits in which it keeps its place
// in tiers, corrected for chance. The tiers must run from 1 without gaps.
func (t Trial) Stability(ctx context.Context, tiers []int32, rounds int) ([]float64, error) {
	const batch = 256 // refits whose credits are held at once
	stability := make([]float64, len(tiers))
	batches := (rounds + batch - 1) / batch
	for b := range batches {
		refits, err := Each(ctx, t.Part(b, batches), min(batch, rounds-b*batch), func(i int) ([]float32, error) {
			r, err := t.Fit(resample.Bootstrapped(t.Graph, t.Study, t.random(redrawingEdges, b*batch+i)))
			if err != nil {
				return nil, err
			}
			return credits(tiers, r.At(t.Leaves).Rank(t.Graph)), nil
		})
		if err != nil {
			return nil, err
		}
		for _, refit := range refits {
			for v, credit := range refit {
				stability[v] += float64(credit)
			}
		}
	}
	for v := range stability {
		stability[v] /= float64(rounds)
	}
	return stability, nil
}

// credits returns what a refit counts for each node: nothing if the node moved,
// and otherwise how well its tier was found again, as Cohen's kappa for being in
// that tier or not. Staying in a tier that holds nearly everyone is no feat, so it
// counts only as far as the same few nodes stay out.
func credits(before, after []int32) []float32 {
	stayed := aligned(before, after)
	oldTiers := slices.Max(before) + 1
	// By old tier: how many nodes were in it, are in the new tiers that match it, and both.
	was, is, both := make([]int64, oldTiers), make([]int64, oldTiers), make([]int64, oldTiers)
	matched := make([]int32, slices.Max(after)+1) // the old tier of each new one, or 0
	for _, v := range stayed {
		both[before[v]]++
		matched[after[v]] = before[v]
	}
	for v := range before {
		was[before[v]]++
		is[matched[after[v]]]++
	}
	credit, n := make([]float32, len(before)), int64(len(before))
	for _, v := range stayed {
		tier := before[v]
		beyondChance := 2 * (n*both[tier] - was[tier]*is[tier])
		possible := was[tier]*(n-is[tier]) + is[tier]*(n-was[tier])
		if beyondChance > 0 {
			credit[v] = float32(float64(beyondChance) / float64(possible))
		}
	}
	return credit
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
