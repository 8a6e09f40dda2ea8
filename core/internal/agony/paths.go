package agony

import "math"

// paths is the state of Dijkstra's algorithm over the arcs' slack: how much
// further an arc drops than it must. Most nodes are reached over arcs without
// slack, and those skip the heap.
type paths struct {
	distance []int32
	level    []int32 // nodes at the current distance, not yet expanded
	heap     []int64 // distance<<32 | node; may hold outdated entries
}

// lower moves each node down by its distance to the nearest deficit, which
// opens a path without slack for every surplus. It reports whether there is a
// surplus left.
func (s *Solver) lower() bool {
	s.distance, s.level, s.heap = zeroed(s.distance, len(s.tier)), s.level[:0], s.heap[:0]
	waiting := 0
	for v, x := range s.surplus {
		if x < 0 {
			s.level = append(s.level, int32(v))
			continue
		}
		s.distance[v] = math.MaxInt32
		if x > 0 {
			waiting++
		}
	}
	if waiting == 0 {
		return false
	}
	tier, distance, reach := s.tier, s.distance, int32(0)
	for waiting > 0 {
		v := s.nearest()
		reach = distance[v]
		if s.surplus[v] > 0 {
			waiting--
		}
		base := reach + tier[v]
		arcs := s.arcs[s.start[v]:s.start[v+1]]
		for i := range arcs {
			a := &arcs[i]
			if d := base - tier[a.head] + a.drop; d < distance[a.head] && a.mateOpen {
				s.reached(a.head, d, reach)
			}
		}
	}
	for v, d := range distance {
		tier[v] += min(d, reach)
	}
	return true
}

// raiseTo replaces ceiling, the highest tier allowed for each node, by the
// highest optimal ranking within it. The optimal rankings are exactly those
// that respect the arcs of one optimal flow, so this is a shortest-path problem.
func (s *Solver) raiseTo(ceiling []int32) {
	s.distance, s.level, s.heap = zeroed(s.distance, len(s.tier)), s.level[:0], s.heap[:0]
	for v := range s.distance {
		s.distance[v] = math.MaxInt32
	}
	for v, top := range ceiling {
		s.reached(int32(v), s.tier[v]-top, math.MinInt32)
	}
	for u := s.nearest(); u >= 0; u = s.nearest() {
		rise := s.distance[u]
		for _, a := range s.arcs[s.start[u]:s.start[u+1]] {
			if d := rise + s.tier[a.head] - s.tier[u] - a.drop; a.room > 0 && d < s.distance[a.head] {
				s.reached(a.head, d, rise)
			}
		}
	}
	for v := range ceiling {
		ceiling[v] = s.tier[v] - s.distance[v]
	}
}

// reached records a shorter distance d for v, while the search is at current.
func (p *paths) reached(v, d, current int32) {
	p.distance[v] = d
	if d == current {
		p.level = append(p.level, v)
		return
	}
	entry := int64(d)<<32 | int64(v)
	p.heap = append(p.heap, entry)
	i := len(p.heap) - 1
	for ; i > 0 && p.heap[(i-1)/2] > entry; i = (i - 1) / 2 {
		p.heap[i] = p.heap[(i-1)/2]
	}
	p.heap[i] = entry
}

// nearest removes and returns the closest node not yet expanded, or -1.
func (p *paths) nearest() int32 {
	if last := len(p.level) - 1; last >= 0 {
		v := p.level[last]
		p.level = p.level[:last]
		return v
	}
	for len(p.heap) > 0 {
		top, last := p.heap[0], len(p.heap)-1
		entry, heap := p.heap[last], p.heap[:last]
		i := 0
		for child := 1; child < last; child = 2*i + 1 {
			if child+1 < last && heap[child+1] < heap[child] {
				child++
			}
			if heap[child] >= entry {
				break
			}
			heap[i], i = heap[child], child
		}
		p.heap[i] = entry
		p.heap = heap
		if v := int32(top); p.distance[v] == int32(top>>32) {
			return v
		}
	}
	return -1
}
