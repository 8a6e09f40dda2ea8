package agony

import "math"

// simplex is the network simplex method for the largest circulation.
//
// It starts from no flow and adds one cycle at a time, so it is at its best on
// a network that is nearly acyclic, where the primal-dual method needs a round
// for each of many tiers. Where much of the network carries flow it is far
// slower, so there it gives up early. Either way [Solver] runs next, and has
// the last word on optimality.
type simplex struct {
	edges []Edge
	// state is 1 for an empty edge, -1 for a full one, and 0 for one in the
	// spanning tree, along whose edges the tiers drop by exactly one.
	state []int8
	nodes []treeNode // the last is an extra root
	tier  []int32
	queue []int32
	work  int64
}

type treeNode struct {
	parent, depth     int32
	child, next, prev int32 // the first child, and siblings; -1 for none
	edge              int32 // to the parent; -1 for an extra edge to the root
	up, down          int64 // the room for flow along that edge
}

// bySimplex returns a largest circulation and sets tiers to go with it, or
// gives up and returns nil.
func bySimplex(tiers []int32, edges []Edge) []int64 {
	// It gives up past this share of the total weight, or so many steps an edge.
	const heaviest, effort = 1.0 / 16, 600
	n := int32(len(tiers))
	s := simplex{edges: edges, state: make([]int8, len(edges)), nodes: make([]treeNode, n+1), tier: make([]int32, n+1)}
	for i := range s.state {
		s.state[i] = 1
	}
	s.nodes[n] = treeNode{parent: -1, child: -1}
	for v := range n {
		s.nodes[v] = treeNode{depth: 1, child: -1, edge: -1, up: math.MaxInt64}
		s.attach(v, n)
	}
	var total, value float64
	for _, e := range edges {
		total += float64(e.Weight)
	}
	block := max(16, int(math.Sqrt(float64(len(edges))))/4)
	for entering, from := s.mostViolated(0, block); entering >= 0; entering, from = s.mostViolated(from, block) {
		if value += s.pivot(entering); value > total*heaviest || s.work > effort*int64(len(edges)) {
			return nil
		}
	}

	copy(tiers, s.tier)
	flow := make([]int64, len(edges))
	for i, state := range s.state {
		if state < 0 {
			flow[i] = edges[i].Weight
		}
	}
	for v, node := range s.nodes[:n] {
		if node.edge >= 0 {
			if flow[node.edge] = node.up; edges[node.edge].From == int32(v) {
				flow[node.edge] = node.down
			}
		}
	}
	return flow
}

// mostViolated looks through the edges a block at a time, and returns the best
// one to enter the tree from the first block that has any, or -1; and where to
// resume.
func (s *simplex) mostViolated(from, block int) (best, next int) {
	best, tier := -1, s.tier
	for seen := 0; best < 0 && seen < len(s.edges); {
		end := min(from+block, len(s.edges))
		edges, least := s.edges[from:end], int32(0)
		for i, state := range s.state[from:end] {
			if slack := int32(state) * (tier[edges[i].To] - tier[edges[i].From] - 1); slack < least {
				best, least = from+i, slack
			}
		}
		seen += len(edges)
		s.work += int64(len(edges))
		from = end % len(s.edges)
	}
	return best, from
}

// pivot sends flow round the cycle that an edge closes in the tree, and swaps
// that edge for one that blocks the flow. It returns how much the
// circulation grew.
func (s *simplex) pivot(entering int) (grown float64) {
	e, nodes, was := s.edges[entering], s.nodes, s.state[entering]
	first, second := e.From, e.To // the way of the flow
	if was < 0 {
		first, second = second, first
	}
	// Of the edges that block, the last along the cycle from its top leaves.
	// This is Cunningham's rule, under which the method cannot loop.
	onFirst, onSecond, roomFirst, roomSecond := int32(-1), int32(-1), e.Weight, int64(math.MaxInt64)
	u, v := first, second
	for ; u != v; s.work++ {
		if nodes[u].depth > nodes[v].depth {
			if nodes[u].down < roomFirst {
				onFirst, roomFirst = u, nodes[u].down
			}
			u = nodes[u].parent
		} else {
			if nodes[v].up <= roomSecond {
				onSecond, roomSecond = v, nodes[v].up
			}
			v = nodes[v].parent
		}
	}
	amount, slack := min(roomFirst, roomSecond), s.tier[e.To]-s.tier[e.From]-1
	grown = float64(float64(amount) * float64(max(slack, -slack)))
	if amount > 0 {
		s.send(first, u, -amount)
		s.send(second, u, amount)
	}

	leaving, inner, outer := onFirst, first, second
	if roomSecond <= roomFirst {
		leaving, inner, outer = onSecond, second, first
	} else if leaving < 0 {
		s.state[entering] = -was
		return grown
	}
	s.state[entering] = 0
	if node := nodes[leaving]; node.edge >= 0 {
		if s.state[node.edge] = 1; (node.up == 0) == (s.edges[node.edge].From == leaving) {
			s.state[node.edge] = -1
		}
	}
	up, down := e.Weight-amount, amount
	if inner == second {
		up, down = down, up
	}
	s.rehang(inner, leaving, treeNode{parent: outer, edge: int32(entering), up: up, down: down})
	if inner == e.To {
		slack = -slack
	}
	s.shiftSubtree(inner, slack)
	return grown
}

// send moves flow up the tree from v to top.
func (s *simplex) send(v, top int32, amount int64) {
	for ; v != top; v = s.nodes[v].parent {
		s.nodes[v].up -= amount
		s.nodes[v].down += amount
	}
}

// rehang cuts the tree above last, and hangs that part by v from a new link.
// The path from v to last turns upside down.
func (s *simplex) rehang(v, last int32, link treeNode) {
	for {
		node := &s.nodes[v]
		old := *node
		if old.prev >= 0 {
			s.nodes[old.prev].next = old.next
		} else {
			s.nodes[old.parent].child = old.next
		}
		if old.next >= 0 {
			s.nodes[old.next].prev = old.prev
		}
		node.edge, node.up, node.down = link.edge, link.up, link.down
		if s.attach(v, link.parent); v == last {
			return
		}
		v, link = old.parent, treeNode{parent: v, edge: old.edge, up: old.down, down: old.up}
	}
}

func (s *simplex) attach(v, parent int32) {
	node, first := &s.nodes[v], s.nodes[parent].child
	if node.parent, node.next, node.prev = parent, first, -1; first >= 0 {
		s.nodes[first].prev = v
	}
	s.nodes[parent].child = v
}

// shiftSubtree moves the nodes under top by some tiers, and renews their depths.
func (s *simplex) shiftSubtree(top, shift int32) {
	nodes, tier := s.nodes, s.tier
	queue := s.queue[:0]
	queue = append(queue, top)
	nodes[top].depth = nodes[nodes[top].parent].depth + 1
	for i := 0; i < len(queue); i++ {
		v := queue[i]
		tier[v] += shift
		depth := nodes[v].depth + 1
		for c := nodes[v].child; c >= 0; c = nodes[c].next {
			nodes[c].depth = depth
			queue = append(queue, c)
		}
	}
	s.queue = queue
	s.work += 4 * int64(len(queue))
}
