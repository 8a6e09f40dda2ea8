package search

import (
	"cmp"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/tree"
)

// edit is a tree that differs from a tiered tree's in one split.
type edit struct {
	tree tree.Tree
	loss int64 // estimated, as if each node moved alone
}

// polish improves p without adding a leaf, while more reports true. It gives
// a split another test, promotes one towards the root, or drops the leaf that
// pays least and adds a new one.
func (s *sharing) polish(p *tiered, more func() bool) *tiered {
	const tries = 3 // of each kind of edit; each takes a pass over the edges
	for more() {
		retests, drops := s.edits(p, more)
		var better *tiered
		consider := func(q *tiered) {
			improves := q.agony < p.agony-s.g.Noise
			if improves && (better == nil || q.agony < better.agony) {
				better = q
			}
		}
		for _, e := range retests[:min(tries, len(retests))] {
			if q := s.evaluate(e.tree); s.meetsMinLeaf(q) {
				consider(q)
			}
		}
		for i, e := range drops[:min(tries, len(drops))] {
			if better != nil {
				break
			}
			if i > 0 && !more() {
				break
			}
			for _, q := range s.extensions(s.evaluate(e.tree)) {
				consider(q)
			}
		}
		if better == nil {
			break
		}
		p = better
	}
	return p
}

// meetsMinLeaf reports whether every leaf of p holds enough nodes.
func (s *sharing) meetsMinLeaf(p *tiered) bool {
	return !slices.ContainsFunc(p.members, func(nodes []int32) bool { return len(nodes) < int(s.minLeaf) })
}

// edits returns, the most promising first, the trees with one split changed
// for the better and those with one leaf removed.
//
// At a split, each node has a cost for taking the yes branch instead of the no
// branch, if all other nodes stay. One tally of those costs scores every test.
func (s *sharing) edits(p *tiered, more func() bool) (retests, drops []edit) {
	s.placeNodes(p)
	t := p.ranked()
	tiers := make([]int32, len(p.slotOf))
	for v, slot := range p.slotOf {
		tiers[v] = p.tiers[slot]
	}
	retests = s.promotions(t, p, tiers)
	reach, depth := make([][]int32, len(t)), make([]int64, len(t))
	for at, n := range slices.Backward(t) {
		if n.IsLeaf() {
			reach[at] = p.members[p.slot[at]]
			continue
		}
		if !more() {
			break
		}
		yes, no := reach[n.Yes], reach[n.No]
		reach[at] = slices.Concat(yes, no)
		depth[at] = 1 + max(depth[n.Yes], depth[n.No])
		now, allYes := s.scoreBranches(t, n, tiers, yes, no)
		s.work += (int64(len(yes))*depth[n.No] + int64(len(no))*depth[n.Yes]) * s.workPerTest()

		if t[n.Yes].IsLeaf() {
			drops = append(drops, edit{replaced(t, at, t[n.No]), -now})
		} else if t[n.No].IsLeaf() {
			drops = append(drops, edit{replaced(t, at, t[n.Yes]), allYes - now})
		}
		if best, cost := s.cheapestTest(n, reach[at], now, allYes); cost < now {
			retests = append(retests, edit{replaced(t, at, best), cost - now})
		}
	}
	byLoss := func(a, b edit) int { return cmp.Compare(a.loss, b.loss) }
	slices.SortStableFunc(retests, byLoss)
	slices.SortStableFunc(drops, byLoss)
	return retests, drops
}

// scoreBranches sets s.score to the cost of the yes branch of split n, for the nodes
// that now take either branch. It returns the total cost as they go now, and if all
// took the yes branch. Costs count from that of the no branch.
func (s *sharing) scoreBranches(t tree.Tree, n tree.Node, tiers, yes, no []int32) (now, allYes int64) {
	for _, v := range yes {
		s.score[v] = -s.moveCost(tiers, v, t[t.Descend(s.g, n.No, v)].Tier)
		now += s.score[v]
	}
	allYes = now
	for _, v := range no {
		s.score[v] = s.moveCost(tiers, v, t[t.Descend(s.g, n.Yes, v)].Tier)
		allYes += s.score[v]
	}
	return now, allYes
}

// cheapestTest returns the split that sends some nodes down the branches of n at
// the least cost, as scoreBranches left it. Among equals it prefers n itself, and
// then the first test.
func (s *sharing) cheapestTest(n tree.Node, nodes []int32, now, allYes int64) (best tree.Node, least int64) {
	best, least = n, now
	for _, total := range s.over(nodes, s.score) {
		cost, yes, no := total.sum, n.Yes, n.No
		if flipped := allYes - total.sum; flipped < cost {
			cost, yes, no = flipped, no, yes
		}
		winsTie := cost == least && cost < now && total.test < best.Test
		if cost < least || winsTie {
			best, least = tree.Node{Test: total.test, Yes: yes, No: no}, cost
		}
	}
	return best, least
}

// replaced returns a copy of t with another node at one place.
func replaced(t tree.Tree, at int, n tree.Node) tree.Tree {
	t = slices.Clone(t)
	t[at] = n
	return t.Compact()
}

// promotions returns the trees in which a split whose yes branch is a leaf comes
// earlier, where that leaf also takes nodes from other branches.
func (s *sharing) promotions(t tree.Tree, p *tiered, tiers []int32) (edits []edit) {
	parent, leafOf := t.Parents(), make([]int32, len(p.tiers))
	for at, n := range t {
		if n.IsLeaf() {
			leafOf[p.slot[at]] = int32(at)
		}
	}
	for at, n := range t {
		if n.IsLeaf() || !t[n.Yes].IsLeaf() || at == 0 {
			continue
		}
		onPath, loss := make([]bool, len(t)), make([]int64, len(t))
		for a := int32(at); a >= 0; a = parent[a] {
			onPath[a] = true
		}
		for _, v := range s.g.Passers(n.Test) {
			fork := leafOf[p.slotOf[v]] // where v leaves the path to the split
			for ; !onPath[fork]; fork = parent[fork] {
				s.work++
			}
			loss[fork] += s.moveCost(tiers, v, t[n.Yes].Tier)
		}
		best := int32(-1) // the ancestor whose place the split takes
		var least, sum int64
		for a := parent[at]; a >= 0; a = parent[a] {
			sum += loss[a]
			if sum < least {
				best, least = a, sum
			}
		}
		if best >= 0 {
			// The ancestor moves to the end of the list, and becomes the split's no branch.
			promoted := append(slices.Clone(t), t[best])
			promoted[best] = tree.Node{Test: n.Test, Yes: n.Yes, No: int32(len(t))}
			promoted[at] = t[n.No]
			edits = append(edits, edit{promoted.Compact(), least})
		}
	}
	return edits
}

// moveCost returns the change in agony if v alone moves to another tier.
func (s *sharing) moveCost(tiers []int32, v, to int32) (change int64) {
	from := tiers[v]
	if from == to {
		return 0
	}
	ends, weights := s.g.Out.Of(v)
	for i, u := range ends {
		change += weights[i] * (agony.Cost(to, tiers[u]) - agony.Cost(from, tiers[u]))
	}
	ends, weights = s.g.In.Of(v)
	for i, u := range ends {
		change += weights[i] * (agony.Cost(tiers[u], to) - agony.Cost(tiers[u], from))
	}
	s.work += 2 * int64(s.g.Out.Degree(v)+s.g.In.Degree(v))
	return change
}
