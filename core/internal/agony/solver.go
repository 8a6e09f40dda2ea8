package agony

import (
	"context"
	"math"
)

// Solver finds rankings of least agony. The zero value is ready to use, and
// keeps its memory from one problem to the next.
//
// Least agony is the dual of a largest circulation with the weights as
// capacities (Gupte et al. 2011; Tatti 2017). A ranking and a circulation are
// both optimal when every edge that costs something is full, and every edge
// that drops more than one tier is empty. The solver is the primal-dual
// method: it keeps those two conditions, starting from any ranking, and works
// off the imbalance at the nodes. Each round lowers nodes until every surplus
// has a path to a deficit along edges that drop exactly one tier, the only
// ones whose flow is free, and then sends a maximum flow along those.
//
// All costs are 1, so the rounds are few, and a round's flow problem sees only
// a small part of the edges. A nearly optimal start leaves little to do, which
// is what the search for shared tiers needs.
type Solver struct {
	// Work counts the arcs of all rounds so far.
	Work int64

	start   []int32 // the arcs of v are at start[v]:start[v+1]
	arcs    []arc
	ofEdge  []int32 // each edge's forward arc
	tier    []int32
	surplus []int64

	paths
	pushes
}

// arc is one direction of an edge in the residual network. While it has room,
// its head must stand at least drop tiers below its tail.
type arc struct {
	head, mate int32
	drop       int32
	mateOpen   bool // whether the opposite arc has room
	room       int64
}

// Improve turns tiers into a ranking of least agony for the edges, with at
// most maxTiers tiers unless that is 0. Under a limit, the tiers given must
// lie in 1..maxTiers. Those returned may start anywhere; see [Solver.Raise].
func (s *Solver) Improve(ctx context.Context, tiers []int32, edges []Edge, maxTiers int) error {
	return s.improve(ctx, tiers, edges, nil, maxTiers)
}

// improve is Improve with a flow to start from, unless that is nil.
func (s *Solver) improve(ctx context.Context, tiers []int32, edges []Edge, flow []int64, maxTiers int) error {
	s.build(tiers, edges, flow, maxTiers)
	for s.lower() {
		if err := ctx.Err(); err != nil {
			return err
		}
		s.push()
		s.Work += int64(len(s.arcs))
	}
	copy(tiers, s.tier)
	return nil
}

// Flow returns the flow on the i-th edge of the problem last solved.
func (s *Solver) Flow(i int) int64 { return s.arcs[s.arcs[s.ofEdge[i]].mate].room }

// Raise sets tiers to the canonical optimum of the problem last solved.
func (s *Solver) Raise(tiers []int32) {
	for v := range tiers {
		tiers[v] = 1
	}
	s.raiseTo(tiers)
}

func (s *Solver) build(tiers []int32, edges []Edge, flow []int64, maxTiers int) {
	s.tier = append(s.tier[:0], tiers...)
	anchor := int32(len(tiers)) // an extra node that all others stay just below
	if maxTiers > 0 {
		s.tier = append(s.tier, 1)
	}
	n := len(s.tier)
	s.start, s.surplus, s.next = zeroed(s.start, n+1), zeroed(s.surplus, n), zeroed(s.next, n)
	for _, e := range edges {
		s.start[e.From+1]++
		s.start[e.To+1]++
	}
	if maxTiers > 0 {
		for v := range anchor {
			s.start[v+1] += 2
		}
		s.start[anchor+1] = 2 * anchor
	}
	for v := range n {
		s.start[v+1] += s.start[v]
	}
	copy(s.next, s.start)
	s.arcs, s.ofEdge = zeroed(s.arcs, int(s.start[n])), zeroed(s.ofEdge, len(edges))
	for i, e := range edges {
		var carried int64
		if flow != nil {
			carried = flow[i]
		}
		s.ofEdge[i] = s.link(e.From, e.To, 1, e.Weight, carried)
	}
	if maxTiers > 0 {
		const unbounded = math.MaxInt64 / 2
		for v := range anchor {
			s.link(anchor, v, 0, unbounded, 0)
			s.link(v, anchor, 1-int32(maxTiers), unbounded, 0)
		}
	}
}

// link adds an edge's two arcs. The flow stands only if the edge has no slack.
func (s *Solver) link(u, v, drop int32, capacity, flow int64) int32 {
	if slack := s.tier[v] - s.tier[u] - drop; slack < 0 {
		flow = capacity
	} else if slack > 0 {
		flow = 0
	}
	s.surplus[u] -= flow
	s.surplus[v] += flow
	forward, backward := s.next[u], s.next[v]
	s.next[u]++
	s.next[v]++
	s.arcs[forward] = arc{v, backward, drop, flow > 0, capacity - flow}
	s.arcs[backward] = arc{u, forward, -drop, flow < capacity, flow}
	return forward
}

// zeroed returns n zeros, in the memory of s if that is large enough.
func zeroed[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	clear(s[:n])
	return s[:n]
}
