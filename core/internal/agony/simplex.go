package agony

import "math"

// simplex is the network simplex method for the largest circulation.
//
// It starts from no flow and adds one cycle at a time, so it is at its best on
// a network that is nearly acyclic, where the primal-dual method needs a round
// for each of many tiers. Where much of the network carries flow it is far
// slower, so it has a budget, and may give up.
type simplex struct {
	edges      []Edge
	state      []edgeState
	candidates []candidate
	spanningTree
	work int64 // in steps that each take about as long as pricing an edge
}

// edgeState says where an edge stands in the basis. As a number, it is the sign
// that the edge's slack has when the flow is optimal.
type edgeState int8

const (
	full   edgeState = -1
	inTree edgeState = 0 // it drops exactly one tier, and may carry any flow
	empty  edgeState = 1
)

// candidate is an edge that may soon enter the tree, with its ends at hand.
type candidate struct{ edge, from, to int32 }

const (
	// stepsPerEdge is the budget: about what the relaxation and the rounds after
	// it take on a deep hierarchy.
	stepsPerEdge = 600
	// stepsPerShift is the cost of moving a node of the tree.
	stepsPerShift = 4
	// candidateMargin is the slack from which an edge is left out of the
	// candidates. Most edges of a deep hierarchy have far more.
	candidateMargin = 2
	// passesPerList limits the use of a list of candidates, which goes stale.
	passesPerList = 6
	// leastBlock keeps some choice in each pivot, when candidates are few.
	leastBlock = 16
)

// bySimplex returns a largest circulation and sets tiers to go with it, or
// gives up and returns nil.
func bySimplex(tiers []int32, edges []Edge, p progress) ([]int64, error) {
	s := simplex{
		edges:        edges,
		state:        make([]edgeState, len(edges)),
		candidates:   make([]candidate, len(edges)),
		spanningTree: newSpanningTree(len(tiers)),
	}
	for i := range s.state {
		s.state[i] = empty
	}
	budget := stepsPerEdge * int64(len(edges))
	for s.listCandidates() {
		for pass, pivoted := 0, true; pivoted && pass < passesPerList; pass++ {
			pivoted = s.pivotOnCandidates(budget)
			if s.work > budget {
				return nil, nil
			}
			if err := p.reach(float64(s.work) / float64(budget)); err != nil {
				return nil, err
			}
		}
	}
	copy(tiers, s.tier)
	return s.flow(), nil
}

// listCandidates prices every edge, and reports whether any breaks the
// conditions of optimality.
func (s *simplex) listCandidates() (violated bool) {
	list, tier := s.candidates[:len(s.edges)], s.tier
	count, least := 0, int32(0)
	for i, e := range s.edges {
		slack := int32(s.state[i]) * (tier[e.To] - tier[e.From] - 1)
		least = min(least, slack)
		list[count] = candidate{int32(i), e.From, e.To}
		if slack < candidateMargin {
			count++
		}
	}
	s.candidates = list[:count]
	s.work += int64(len(s.edges))
	return least < 0
}

// pivotOnCandidates is a pass of block search: from each block of candidates,
// the most violated edge enters the tree. It reports whether any did.
func (s *simplex) pivotOnCandidates(budget int64) (pivoted bool) {
	size := max(leastBlock, int(math.Sqrt(float64(len(s.candidates))))/4)
	for rest := s.candidates; len(rest) > 0 && s.work <= budget; {
		block := rest[:min(size, len(rest))]
		rest = rest[len(block):]
		s.work += int64(len(block))
		if entering := s.mostViolated(block); entering != none {
			s.pivot(entering)
			pivoted = true
		}
	}
	return pivoted
}

// mostViolated returns the best edge to enter the tree, or none.
func (s *simplex) mostViolated(block []candidate) int32 {
	tier, state := s.tier, s.state
	best, least := int32(none), int32(0)
	for _, c := range block {
		slack := int32(state[c.edge]) * (tier[c.to] - tier[c.from] - 1)
		if slack < least {
			best, least = c.edge, slack
		}
	}
	return best
}

// pivot sends flow round the cycle that an edge closes in the tree, and swaps
// that edge for one that blocks the flow.
func (s *simplex) pivot(entering int32) {
	e, oldState := s.edges[entering], s.state[entering]
	tail, head := e.From, e.To // in the direction that the flow takes
	if oldState == full {
		tail, head = head, tail
	}
	apex, down, up := s.ratioTest(tail, head, e.Weight)
	amount := min(down.residual, up.residual)
	if amount > 0 {
		s.augment(tail, apex, -amount)
		s.augment(head, apex, amount)
	}

	// Of the entering edge's ends, inner is in the subtree that the leaving edge
	// cuts off, which will hang from outer.
	leaving, inner, outer := down.node, tail, head
	link := parentLink{edge: entering, up: e.Weight - amount, down: amount}
	if up.residual <= down.residual {
		leaving, inner, outer = up.node, head, tail
		link.up, link.down = link.down, link.up
	}
	if leaving == none { // the entering edge itself blocks the flow
		s.state[entering] = -oldState
		return
	}
	if edge := s.nodes[leaving].edge; edge != none {
		s.state[edge] = full
		if s.flowAbove(leaving) == 0 {
			s.state[edge] = empty
		}
	}
	s.state[entering] = inTree
	s.reroot(inner, leaving, outer, link)

	shift := s.tier[e.To] - s.tier[e.From] - 1 // which makes the entering edge tight
	if inner == e.To {
		shift = -shift
	}
	moved := s.shiftSubtree(inner, shift)
	s.work += stepsPerShift * int64(moved)
}

// bottleneck is the edge of least residual capacity on one side of a cycle: the
// one above node, or the entering edge if node is none.
type bottleneck struct {
	node     int32
	residual int64
}

// ratioTest walks the cycle that runs down the tree from its apex to tail, over
// the entering edge, and up from head. Of equal bottlenecks it takes the last
// along the cycle. This is Cunningham's rule, under which the method cannot loop.
func (s *simplex) ratioTest(tail, head int32, capacity int64) (apex int32, down, up bottleneck) {
	nodes := s.nodes
	down = bottleneck{none, capacity}
	up = bottleneck{none, math.MaxInt64}
	u, v := tail, head
	for u != v {
		s.work++
		if nodes[u].depth > nodes[v].depth {
			if nodes[u].down < down.residual {
				down = bottleneck{u, nodes[u].down}
			}
			u = nodes[u].parent
		} else {
			if nodes[v].up <= up.residual {
				up = bottleneck{v, nodes[v].up}
			}
			v = nodes[v].parent
		}
	}
	return u, down, up
}

// flowAbove returns the flow on the edge between v and its parent.
func (s *simplex) flowAbove(v int32) int64 {
	node := &s.nodes[v]
	if s.edges[node.edge].From == v {
		return node.down
	}
	return node.up
}

// flow returns the flow on each edge.
func (s *simplex) flow() []int64 {
	flow := make([]int64, len(s.edges))
	for i, state := range s.state {
		if state == full {
			flow[i] = s.edges[i].Weight
		}
	}
	for v, node := range s.nodes {
		if node.edge != none {
			flow[node.edge] = s.flowAbove(int32(v))
		}
	}
	return flow
}
