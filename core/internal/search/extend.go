package search

import (
	"cmp"
	"math"
	"slices"
)

// The funnel for adding a leaf: so many splits are screened in, and so many of
// those are solved exactly.
const (
	mostScreened = 512
	mostSolved   = 8
	// The splits of most imbalance are solved whatever their estimate, which misses
	// gains that need other leaves to move too.
	alwaysSolved = 2
)

// option is a test at a leaf of a tree, and how many of its nodes pass.
type option struct{ at, test, count int32 }

// cut is an option whose edges have been walked; see weigh.
type cut struct {
	option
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

// extensions returns the best trees with one more leaf than p.
func (s *sharing) extensions(p *tiered) []*tiered {
	s.placeNodes(p)
	var cuts []cut
	options, k := s.screen(p), len(p.tiers)
	s.halves = slices.Grow(s.halves[:0], 2*(k+1)*len(options))
	allowance := len(s.g.IDs)/2 + mostScreened*8 // nodes whose edges may be walked
	for i, o := range options {
		nodes := p.members[p.slot[o.item.at]]
		size := min(int(o.item.count), len(nodes)-int(o.item.count))
		if i >= mostSolved && size > allowance {
			continue
		}
		// Tests that pick the same nodes have the same score; one of them is enough.
		if i > 0 && options[i-1].score == o.score && s.sameSplit(p, options[i-1].item, o.item) {
			continue
		}
		allowance -= size
		cuts = append(cuts, s.weigh(p, o.item))
	}
	if len(cuts) > mostSolved {
		slices.SortStableFunc(cuts[alwaysSolved:], func(a, b cut) int { return cmp.Compare(b.estimate, a.estimate) })
		cuts = cuts[:mostSolved]
	}
	trees := make([]*tiered, len(cuts))
	for i, c := range cuts {
		trees[i] = s.extend(p, c)
	}
	return trees
}

// sameSplit reports whether two options divide the same leaf in the same way.
func (s *sharing) sameSplit(p *tiered, a, b option) bool {
	if a.at != b.at {
		return false
	}
	slot := p.slot[a.at]
	s.side = s.passers(p, slot, a.test, s.side[:0])
	// The nodes that pass a must be all that pass b, or all that fail it.
	agree := s.g.Passes(s.side[0], b.test)
	matching := int(b.count)
	if !agree {
		matching = len(p.members[slot]) - matching
	}
	if int(a.count) != matching {
		return false
	}
	return !slices.ContainsFunc(s.side, func(v int32) bool { return s.g.Passes(v, b.test) != agree })
}

// weigh walks the edges of an option's smaller side, and estimates its gain.
func (s *sharing) weigh(p *tiered, o option) cut {
	c := cut{option: o}
	own, k := p.slot[c.at], len(p.tiers)
	nodes := p.members[own]
	side := s.passers(p, own, c.test, s.side[:0])
	c.isYes = 2*len(side) <= len(nodes)
	if !c.isYes {
		side = slices.DeleteFunc(append(side[:0], nodes...), func(v int32) bool { return s.g.Passes(v, c.test) })
	}
	s.side = side
	for _, v := range side {
		p.slotOf[v] = int32(k) // a slot of its own, for now
	}
	both := s.halves[len(s.halves):][:2*(k+1)]
	s.halves = s.halves[:len(s.halves)+len(both)]
	clear(both)
	out, in := both[:k+1], both[k+1:]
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
	s.work += volume(s.g, side)
	c.half = half{out[:k], in[:k], out[k]}
	c.estimate = max(s.bestMove(p, own, c.half), s.bestMove(p, own, s.rest(p, own, c.half)))
	return c
}

// rest returns the other half of the leaf in slot own. It lasts until the next
// call.
func (s *sharing) rest(p *tiered, own int32, h half) half {
	k, a := len(p.tiers), int(own)
	r := half{out: s.other[0][:k], in: s.other[1][:k], inside: p.between[a*k+a] - h.inside - h.out[a] - h.in[a]}
	for b := range k {
		r.out[b], r.in[b] = p.between[a*k+b]-h.out[b], p.between[b*k+a]-h.in[b]
	}
	r.out[a], r.in[a] = h.in[a], h.out[a]
	return r
}

// bestMove returns the most that a half gains by moving, alone, to another
// tier or to a new one just above or below its own.
func (s *sharing) bestMove(p *tiered, own int32, h half) int64 {
	home, last := p.tiers[own], slices.Max(p.tiers)
	out, in := s.byTier[0][:last+1], s.byTier[1][:last+1]
	clear(out)
	clear(in)
	var up, down int64 // the slope of the cost, leaving home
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
	s.work += int64(2 * len(p.tiers))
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
func (p *tiered) backwardAround(tier int32) (above, below int64) {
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
func (s *sharing) extend(p *tiered, c cut) *tiered {
	own, k := p.slot[c.at], len(p.tiers)
	yes, no := c.half, s.rest(p, own, c.half)
	if !c.isYes {
		yes, no = no, yes
	}
	q := &tiered{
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
