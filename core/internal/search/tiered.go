package search

import (
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/tree"
)

// tiered is a tree under Shared, with the best tiers for its leaves.
// Leaves are numbered densely, by slot.
type tiered struct {
	tree    tree.Tree // its own tiers and gains are out of date
	slot    []int32   // for each leaf of the tree
	between []int64   // at a*k+b, the weight of the edges from slot a to slot b
	tiers   []int32   // for each slot
	agony   int64

	backward []int64 // see backwardAround

	// Most trees are dropped unseen, so the rest is filled in by placeNodes.
	slotOf  []int32   // for each node
	members [][]int32 // for each slot
	parent  *tiered   // the tree that this one extends by one split, until then
	divided int32     // the index of that split in the tree
}

// evaluate gives a tree its best tiers.
func (s *sharing) evaluate(t tree.Tree) *tiered {
	k, placed := t.Leaves(), t.Place(s.g)
	p := &tiered{tree: t, slot: make([]int32, len(t)), between: make([]int64, k*k), slotOf: placed.Leaf}
	for i, n := range t {
		if !n.IsLeaf() {
			s.work += int64(min(len(placed.Members[i]), len(s.g.Passers(n.Test))))
			continue
		}
		tier := max(1, n.Tier)
		if s.maxTiers > 0 {
			tier = min(tier, int32(s.maxTiers))
		}
		p.slot[i] = int32(len(p.members))
		p.members, p.tiers = append(p.members, placed.Members[i]), append(p.tiers, tier)
	}
	for v, at := range p.slotOf {
		p.slotOf[v] = p.slot[at]
	}
	for u, a := range p.slotOf {
		row := p.between[int(a)*k:]
		nodes, weights := s.g.Out.Of(int32(u))
		for i, v := range nodes {
			row[p.slotOf[v]] += weights[i]
		}
	}
	s.work += int64(len(s.g.Out.Node))
	p.agony = s.solve(p.between, p.tiers)
	return p
}

// workPerTest is the work of putting a test to a node, which scans about half of its features.
func (s *sharing) workPerTest() int64 { return 1 + int64(s.g.Pairs()/(2*len(s.g.IDs)+1)) }

// solve improves tiers to the best for the weights between leaves, and returns
// their agony. Afterwards s.solver holds the flow on s.edges.
func (s *sharing) solve(between []int64, tiers []int32) int64 {
	k, total := len(tiers), s.g.Loops
	s.edges = s.edges[:0]
	for a := range k {
		for b, w := range between[a*k : a*k+k] {
			if a == b {
				total += w
			} else if w > 0 {
				s.edges = append(s.edges, agony.Edge{From: int32(a), To: int32(b), Weight: w})
			}
		}
	}
	s.work += int64(k*k + 8*len(s.edges))
	if s.solver.Improve(s.ctx, tiers, s.edges, s.maxTiers) != nil {
		return s.g.Total // the search has been cancelled, and its caller sees that
	}
	s.solver.Raise(tiers)
	for _, e := range s.edges {
		total += e.Weight * agony.Cost(tiers[e.From], tiers[e.To])
	}
	return total
}

// placeNodes works out which nodes each leaf of p holds.
func (s *sharing) placeNodes(p *tiered) {
	if p.parent == nil {
		return
	}
	n := p.tree[p.divided]
	yes, no := p.slot[n.Yes], p.slot[n.No]
	p.members = append(slices.Clone(p.parent.members), s.passers(p.parent, no, n.Test, nil))
	p.slotOf = slices.Clone(p.parent.slotOf)
	for _, v := range p.members[yes] {
		p.slotOf[v] = yes
	}
	p.members[no] = slices.DeleteFunc(slices.Clone(p.members[no]), func(v int32) bool { return p.slotOf[v] == yes })
	p.parent = nil
	s.work += int64(len(p.slotOf))
}

// passers appends to list the nodes of a slot that pass a test.
func (s *sharing) passers(p *tiered, slot, test int32, list []int32) []int32 {
	all := s.g.Passers(test)
	for _, v := range all {
		if p.slotOf[v] == slot {
			list = append(list, v)
		}
	}
	s.work += int64(len(all))
	return list
}

// ranked returns a copy of the tree with these tiers.
func (p *tiered) ranked() tree.Tree {
	t := slices.Clone(p.tree)
	for i := range t {
		t[i].Gain = 0
		if t[i].IsLeaf() {
			t[i].Tier = p.tiers[p.slot[i]]
		}
	}
	return t
}
