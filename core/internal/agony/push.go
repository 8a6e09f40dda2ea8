package agony

import "math"

// pushes is the state of a push-relabel maximum flow over the tight arcs,
// those without slack.
type pushes struct {
	tight      []int32 // arc numbers; those of v are at tightStart[v]:tightStart[v+1]
	tightStart []int32
	next       []int32 // where each node's scan of its arcs resumes
	height     []int32 // at most the number of arcs from the node to a deficit
	active     []int32
	spare      []int32
}

const stranded = math.MaxInt32 // the height of a node with no way to a deficit

// push moves as much surplus to deficits as the tight arcs allow. What cannot
// get there stays where it got stuck, for the next round.
func (s *Solver) push() {
	n := len(s.tier)
	s.tight, s.tightStart = s.tight[:0], zeroed(s.tightStart, n+1)
	for u, tier := range s.tier {
		first := s.start[u]
		arcs := s.arcs[first:s.start[u+1]]
		for i := range arcs {
			if s.tier[arcs[i].head]-tier == arcs[i].drop {
				s.tight = append(s.tight, first+int32(i))
			}
		}
		s.tightStart[u+1] = int32(len(s.tight))
	}
	for s.measure(); len(s.active) > 0; s.measure() {
		// Heights go stale as nodes relabel; measure again after about as much
		// work as measuring takes.
		for budget := n/4 + 1; budget > 0 && len(s.active) > 0; {
			wave := s.active
			s.active, s.spare = s.spare[:0], wave
			for _, u := range wave {
				budget -= s.discharge(u)
			}
		}
	}
}

// measure sets exact heights by a search back from the deficits, and lists the
// nodes whose surplus can reach one, the furthest first.
func (s *Solver) measure() {
	s.height = zeroed(s.height, len(s.tier))
	copy(s.next, s.tightStart)
	queue := s.spare[:0]
	for v, x := range s.surplus {
		if x < 0 {
			queue = append(queue, int32(v))
		} else {
			s.height[v] = stranded
		}
	}
	for i := 0; i < len(queue); i++ {
		v := queue[i]
		for _, at := range s.tight[s.tightStart[v]:s.tightStart[v+1]] {
			if a := &s.arcs[at]; a.mateOpen && s.height[a.head] == stranded {
				s.height[a.head] = s.height[v] + 1
				queue = append(queue, a.head)
			}
		}
	}
	s.active, s.spare = s.active[:0], queue
	for i := len(queue) - 1; i >= 0; i-- {
		if s.surplus[queue[i]] > 0 {
			s.active = append(s.active, queue[i])
		}
	}
}

// discharge pushes the surplus of u downhill, raising u when it has to, and
// returns how often it had to.
func (s *Solver) discharge(u int32) (relabels int) {
	first, end := s.tightStart[u], s.tightStart[u+1]
	for {
		for i := s.next[u]; i < end; i++ {
			a := &s.arcs[s.tight[i]]
			if a.room == 0 || s.height[a.head] >= s.height[u] {
				continue
			}
			amount, mate := min(a.room, s.surplus[u]), &s.arcs[a.mate]
			a.room -= amount
			mate.room += amount
			a.mateOpen, mate.mateOpen = true, a.room > 0
			if before := s.surplus[a.head]; before <= 0 && before+amount > 0 {
				s.active = append(s.active, a.head)
			}
			s.surplus[a.head] += amount
			if s.surplus[u] -= amount; s.surplus[u] == 0 {
				s.next[u] = i
				return relabels
			}
		}
		relabels++
		lowest := int32(stranded)
		for _, at := range s.tight[first:end] {
			if a := &s.arcs[at]; a.room > 0 {
				lowest = min(lowest, s.height[a.head])
			}
		}
		if int(lowest) >= len(s.tier) {
			s.height[u] = stranded
			return relabels
		}
		s.height[u], s.next[u] = lowest+1, first
	}
}
