package search

import (
	"cmp"
	"math"
	"slices"
)

// The funnel for adding a leaf: so many splits are screened in, and so many of
// those are solved exactly.
const (
	screened = 48
	solved   = 8
)

// cut is a candidate split of one leaf of a plan.
type cut struct {
	at, test int32
	strain   int64 // see screen
	half           // the side with fewer nodes
	isYes    bool  // whether that is the side that passes the test
	estimate int64 // see bestMove
}

// half is the weight between some of a leaf's nodes and each leaf. The entry
// for their own leaf counts only its other nodes.
type half struct {
	out, in []int64
	inside  int64
}

// extensions returns the best plans with one more leaf than p.
func (s *sharing) extensions(p *plan) []*plan {
	s.settle(p)
	cuts := s.screen(p)
	begun := s.work
	for i := range cuts {
		if i >= solved && s.work-begun > int64(len(s.g.Out.Node))+sharedStageWork/16 {
			cuts = cuts[:i]
			break
		}
		s.weigh(p, &cuts[i])
	}
	// The most strained splits are solved whatever their estimate, which misses
	// gains that need other leaves to move too.
	const trusted = 2
	if len(cuts) > solved {
		slices.SortStableFunc(cuts[trusted:], func(a, b cut) int { return cmp.Compare(b.estimate, a.estimate) })
		cuts = cuts[:solved]
	}
	plans := make([]*plan, len(cuts))
	for i, c := range cuts {
		plans[i] = s.extend(p, c)
	}
	return plans
}

// screen returns the splits that strain the plan's proof of optimality most.
//
// That proof is a circulation among the leaves. Spread over the graph's edges,
// it leaves each node with a surplus or a deficit. A split whose halves are in
// balance keeps the proof valid and so gains nothing; the more they are out of
// balance, the more it can gain. Imbalance is a sum over nodes, so one tally
// scores every test.
func (s *sharing) screen(p *plan) []cut {
	k := len(p.tiers)
	s.solve(p.between, slices.Clone(p.tiers))
	if s.ctx.Err() != nil {
		return nil
	}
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

	list := shortlist[cut]{size: screened, better: func(a, b cut) bool {
		return cmp.Or(cmp.Compare(b.strain, a.strain), cmp.Compare(a.test, b.test), cmp.Compare(a.at, b.at)) < 0
	}}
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
			strain := abs(t.sum) + abs(whole-t.sum) - abs(whole)
			if !list.full() || strain >= list.last().strain {
				list.offer(cut{at: int32(at), test: t.test, strain: strain})
			}
		}
	}
	// Tests that pick the same nodes strain alike; one of them is enough.
	return slices.CompactFunc(list.items, func(a, b cut) bool {
		return a.at == b.at && a.strain == b.strain && s.sameSplit(p.members[p.slot[a.at]], a.test, b.test)
	})
}

func abs(x int64) int64 { return max(x, -x) }

// sameSplit reports whether two tests divide the nodes in the same way.
func (s *sharing) sameSplit(nodes []int32, a, b int32) bool {
	agree := s.g.Passes(nodes[0], a) == s.g.Passes(nodes[0], b)
	for _, v := range nodes {
		s.work += 2 * s.featuresPerNode()
		if (s.g.Passes(v, a) == s.g.Passes(v, b)) != agree {
			return false
		}
	}
	return true
}

// weigh walks the edges of the smaller side of c, and estimates its gain.
func (s *sharing) weigh(p *plan, c *cut) {
	own, k := p.slot[c.at], len(p.tiers)
	nodes := p.members[own]
	passed := s.g.Partition(nodes, c.test)
	side := nodes[:passed]
	if c.isYes = 2*passed <= len(nodes); !c.isYes {
		side = nodes[passed:]
	}
	for _, v := range side {
		p.slotOf[v] = int32(k) // a slot of its own, for now
	}
	out, in := make([]int64, k+1), make([]int64, k+1)
	for _, u := range side {
		ends, weights := s.g.Out.Of(u)
		for i, v := range ends {
			out[p.slotOf[v]] += weights[i]
		}
		ends, weights = s.g.In.Of(u)
		for i, v := range ends {
			in[p.slotOf[v]] += weights[i]
		}
	}
	for _, v := range side {
		p.slotOf[v] = own
	}
	s.work += int64(len(nodes))*s.featuresPerNode() + volume(s.g, side)
	c.half = half{out[:k], in[:k], out[k]}
	c.estimate = max(s.bestMove(p, own, c.half), s.bestMove(p, own, p.rest(own, c.half)))
}

// rest returns the other half of the leaf in slot own.
func (p *plan) rest(own int32, h half) half {
	k, a := len(p.tiers), int(own)
	r := half{make([]int64, k), make([]int64, k), p.between[a*k+a] - h.inside - h.out[a] - h.in[a]}
	for b := range k {
		r.out[b], r.in[b] = p.between[a*k+b]-h.out[b], p.between[b*k+a]-h.in[b]
	}
	r.out[a], r.in[a] = h.in[a], h.out[a]
	return r
}

// bestMove returns the most that a half gains by moving, alone, to another
// tier or to a new one just above or below its own.
func (s *sharing) bestMove(p *plan, own int32, h half) int64 {
	home, last := p.tiers[own], slices.Max(p.tiers)
	out, in := make([]int64, last+2), make([]int64, last+2) // by tier
	var up, down int64                                      // the slope of the cost, leaving home
	for b, tier := range p.tiers {
		out[tier] += h.out[b]
		in[tier] += h.in[b]
		if tier <= home {
			up -= h.out[b]
			down += h.out[b]
		}
		if tier >= home {
			up += h.in[b]
			down -= h.in[b]
		}
	}
	s.work += int64(4 * len(p.tiers))
	best := int64(math.MinInt64)
	if s.maxTiers == 0 || int(last) < s.maxTiers {
		above, below := p.backwardAround(home)
		best = max(-up-above, -down-below)
	}
	var gain int64
	for tier := home - 1; tier >= 1; tier-- {
		up += in[tier]
		gain -= up
		up += out[tier+1]
		best = max(best, gain)
	}
	gain = 0
	for tier := home + 1; tier <= last; tier++ {
		down += out[tier]
		gain -= down
		down += in[tier-1]
		best = max(best, gain)
	}
	return best
}

// backwardAround returns the weight that runs backward across the upper and
// the lower boundary of a tier.
func (p *plan) backwardAround(tier int32) (above, below int64) {
	if p.backward == nil {
		k := len(p.tiers)
		p.backward = make([]int64, k+2)
		for a, from := range p.tiers {
			for b, to := range p.tiers {
				if to < from {
					p.backward[to+1] += p.between[a*k+b]
					p.backward[from+1] -= p.between[a*k+b]
				}
			}
		}
		for t := range k + 1 {
			p.backward[t+1] += p.backward[t]
		}
	}
	return p.backward[tier], p.backward[tier+1]
}

// extend returns p after a split. The no side keeps the leaf's slot.
func (s *sharing) extend(p *plan, c cut) *plan {
	own, k := p.slot[c.at], len(p.tiers)
	yes, no := c.half, p.rest(own, c.half)
	if !c.isYes {
		yes, no = no, yes
	}
	q := &plan{
		tree:    slices.Clone(p.tree),
		slot:    slices.Concat(p.slot, []int32{int32(k), own}),
		between: make([]int64, (k+1)*(k+1)),
		tiers:   slices.Concat(p.tiers, []int32{p.tiers[own]}),
		parent:  p,
		divided: c.at,
	}
	q.tree.Split(c.at, c.test, true, 0)
	cell := func(a, b int) *int64 { return &q.between[a*(k+1)+b] }
	for b := range k {
		copy(q.between[b*(k+1):], p.between[b*k:b*k+k])
	}
	for b := range k {
		*cell(int(own), b), *cell(b, int(own)) = no.out[b], no.in[b]
		*cell(k, b), *cell(b, k) = yes.out[b], yes.in[b]
	}
	*cell(int(own), int(own)), *cell(k, k) = no.inside, yes.inside
	q.agony = s.solve(q.between, q.tiers)
	return q
}
