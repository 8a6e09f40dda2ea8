package search

import (
	"cmp"
	"slices"
)

// screen returns the splits that most unbalance the tiers' proof of optimality.
//
// That proof is a circulation among the leaves. Spread over the graph's edges,
// it leaves each node with a surplus or a deficit. A split whose halves are in
// balance keeps the proof valid and so gains nothing; the more they are out of
// balance, the more it can gain. Imbalance is a sum over nodes, so one tally
// scores every test.
func (s *sharing) screen(p *tiered) []scored[option] {
	s.solve(p.between, slices.Clone(p.tiers))
	if s.ctx.Err() != nil {
		return nil
	}
	score := s.imbalances(p)
	byLeafAndTest := func(a, b option) int { return int(cmp.Or(a.at-b.at, a.test-b.test)) }
	list := shortlist[option]{size: mostScreened, tie: byLeafAndTest}
	for at, n := range p.tree {
		if !n.IsLeaf() {
			continue
		}
		nodes := p.members[p.slot[at]]
		var whole int64 // 0, unless a tier limit holds the leaf in place
		for _, v := range nodes {
			whole += score[v]
		}
		for _, t := range s.over(nodes, score) {
			list.offer(abs(t.sum)+abs(whole-t.sum)-abs(whole), option{int32(at), t.test, t.count})
		}
	}
	s.work += 32 * int64(len(list.items))
	return list.best()
}

// imbalances spreads the flow between the leaves of p, which must be the tree last
// solved, over the graph's edges. It returns each node's flow in less its flow out.
func (s *sharing) imbalances(p *tiered) []int64 {
	k := len(p.tiers)
	scale := 1 << 50 / float64(s.g.Total+1) // so that shares of a weight survive as integers
	share := make([]float64, k*k)
	for a := range k {
		share[a*k+a] = scale
	}
	for i, e := range s.edges {
		share[int(e.From)*k+int(e.To)] = scale * float64(s.solver.Flow(i)) / float64(e.Weight)
	}
	score, slotOf := s.score, p.slotOf
	clear(score)
	for u, a := range slotOf {
		row := share[int(a)*k:]
		nodes, weights := s.g.Out.Of(int32(u))
		var out int64
		for i, v := range nodes {
			flow := int64(float64(weights[i]) * row[slotOf[v]])
			score[v] += flow
			out += flow
		}
		score[u] -= out
	}
	s.work += 2 * int64(len(s.g.Out.Node))
	return score
}

func abs(x int64) int64 { return max(x, -x) }
