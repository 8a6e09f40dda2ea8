// Package timeline follows a hierarchy through the periods of each group. It takes a value
// for each node, such as a score: higher is nearer the top, and NaN stands for none. Only
// the order of the values within a part counts, so parts need no common scale.
package timeline

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/stats"
)

const (
	// fewestShared is how many individuals two periods must share to be compared. The order of
	// two could only be the same or the opposite.
	fewestShared = 3
	// mostMoves is how many moves are kept in each direction.
	mostMoves = 10
)

// Step compares a period of a group with the one before it.
type Step struct {
	Group, From, To string
	Shared          int // the individuals with a value in both
	// KendallTau is tau-b over those. If it is nil, Reason says why.
	KendallTau *float64
	Reason     string
}

// Move is an individual's change of standing in one step. Its standing is the share that it
// ranks above, of the others that are in both periods; a tie counts half. So it runs from 0
// to 1 in a part of any size, and those who join or leave have no effect on it.
type Move struct {
	Individual, Group, From, To string
	Shared                      int
	Before, After               float64

	change float64 // After-Before, rounded once, so that equal changes compare equal
}

// Timeline is every step, in the order of the parts, and the largest moves up and down.
type Timeline struct {
	Steps      []Step
	Rose, Fell []Move
}

// Title names a part, such as "talek, 1989". Its group or its period may be empty.
func Title(group, period string) string {
	if group != "" && period != "" {
		return group + ", " + period
	}
	return group + period
}

// Follow compares the successive periods of each group. It returns nil unless some group has several.
func Follow(n *dataset.Network, values []float64) *Timeline {
	if len(n.Parts) == 0 || n.Parts[len(n.Parts)-1].GroupIndex == len(n.Parts)-1 {
		return nil
	}
	t := &Timeline{}
	ids, individual := n.Individuals()
	members, start := graph.Group(n.PartOf, len(n.Parts))
	latest := slices.Repeat([]int32{-1}, len(values)) // each individual's last node with a value
	for i, part := range n.Parts {
		var earlier, later []int32
		var shared []string
		for _, v := range members[start[i]:start[i+1]] {
			if math.IsNaN(values[v]) {
				continue
			}
			if u := latest[individual[v]]; u >= 0 && int(n.PartOf[u]) == i-1 {
				earlier, later, shared = append(earlier, u), append(later, v), append(shared, ids[individual[v]])
			}
			latest[individual[v]] = v
		}
		if i > 0 && n.Parts[i-1].GroupIndex == part.GroupIndex {
			step := Step{Group: part.Group, From: n.Parts[i-1].Period, To: part.Period, Shared: len(shared)}
			t.compare(&step, shared, halfPoints(earlier, values), halfPoints(later, values))
			t.Steps = append(t.Steps, step)
		}
	}
	return t
}

// compare completes a step and adds its moves, given the [halfPoints] of its individuals in each period.
func (t *Timeline) compare(step *Step, ids []string, before, after []int32) {
	if step.Shared < fewestShared {
		step.Reason = fmt.Sprintf("fewer than %d individuals are ranked in both periods", fewestShared)
		return
	}
	tau, ok := stats.KendallTau(before, after)
	if !ok { // and a period without any order says nothing of who moved
		step.Reason = "the individuals in both periods are all level in one of them"
		return
	}
	step.KendallTau = &tau
	most := float64(2 * (step.Shared - 1))
	for k, id := range ids {
		m := Move{id, step.Group, step.From, step.To, step.Shared, float64(before[k]) / most, float64(after[k]) / most, float64(after[k]-before[k]) / most}
		if m.change > 0 {
			t.Rose = keepLargest(t.Rose, m)
		} else if m.change < 0 {
			t.Fell = keepLargest(t.Fell, m)
		}
	}
}

// keepLargest adds a move to a list of the largest. Of two equal ones, that past more
// individuals comes first, and then the one that was added first.
func keepLargest(moves []Move, m Move) []Move {
	at := len(moves)
	for at > 0 && cmp.Or(cmp.Compare(math.Abs(m.change), math.Abs(moves[at-1].change)), m.Shared-moves[at-1].Shared) > 0 {
		at--
	}
	if at == mostMoves {
		return moves
	}
	return slices.Insert(moves[:min(len(moves), mostMoves-1)], at, m)
}

// halfPoints gives each of some nodes 2 for every other that is below it, and 1 for a tie.
func halfPoints(nodes []int32, values []float64) []int32 {
	points := make([]int32, len(nodes))
	eachLevel(nodes, values, func(k int32, below, level int) { points[k] = int32(2*below + level - 1) })
	return points
}

// Course is an individual's tier and place in each of its parts, which are in increasing order.
type Course struct {
	Individual           string
	Parts, Tiers, Places []int32
}

// Courses returns each individual's.
func Courses(n *dataset.Network, tiers []int32) []Course {
	ids, individual := n.Individuals()
	byPart, _ := graph.Group(n.PartOf, len(n.Parts))
	owners := make([]int32, len(byPart))
	for k, v := range byPart {
		owners[k] = individual[v]
	}
	order, start := graph.Group(owners, len(ids))
	places := Places(n, OfTiers(tiers))
	all := Course{Parts: make([]int32, len(order)), Tiers: make([]int32, len(order)), Places: make([]int32, len(order))}
	for at, k := range order {
		v := byPart[k]
		all.Parts[at], all.Tiers[at], all.Places[at] = n.PartOf[v], tiers[v], places[v]
	}
	courses := make([]Course, len(ids))
	for i, id := range ids {
		from, to := start[i], start[i+1]
		courses[i] = Course{id, all.Parts[from:to:to], all.Tiers[from:to:to], all.Places[from:to:to]}
	}
	return courses
}

// Places returns each node's place in its part: 1 more than the number above it, so that
// equals share a place. A node without a value has 0.
func Places(n *dataset.Network, values []float64) []int32 {
	places := make([]int32, len(values))
	members, start := graph.Group(n.PartOf, len(n.Parts))
	for i := range n.Parts {
		nodes := slices.DeleteFunc(members[start[i]:start[i+1]], func(v int32) bool { return math.IsNaN(values[v]) })
		eachLevel(nodes, values, func(k int32, below, level int) { places[nodes[k]] = int32(len(nodes) - below - level + 1) })
	}
	return places
}

// eachLevel tells, for each index into nodes, how many of them have a lower value, and how
// many have the same, itself included.
func eachLevel(nodes []int32, values []float64, visit func(k int32, below, level int)) {
	sorted := make([]float64, len(nodes))
	for k, v := range nodes {
		sorted[k] = values[v]
	}
	slices.Sort(sorted)
	var distinct []float64
	var below []int
	for i, x := range sorted {
		if i == 0 || x != sorted[i-1] {
			distinct, below = append(distinct, x), append(below, i)
		}
	}
	below = append(below, len(nodes))
	for k, v := range nodes {
		at, _ := slices.BinarySearch(distinct, values[v])
		visit(int32(k), below[at], below[at+1]-below[at])
	}
}

// OfTiers returns the values of a ranking in tiers, where tier 1 is the top.
func OfTiers(tiers []int32) []float64 {
	values := make([]float64, len(tiers))
	for v, tier := range tiers {
		values[v] = -float64(tier)
	}
	return values
}
