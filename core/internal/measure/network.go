package measure

import (
	"math"
	"slices"

	"tiertree/core/internal/graph"
)

// network lists the known pairs: those with an edge in either direction.
// Self-loops play no part.
//
// Each pair is listed once. Its first node is the one with fewer edges, which is
// what counting triangles needs. The pairs of one first node stand together, as its row.
// The shortest rows come first, so that the processor can predict where each ends.
type network struct {
	nodes         int
	first, second []int32
	// won is the weight from the first node to the second, and lost is the weight back.
	won, lost []float64
	// counts reports that the weights count events. Other weights have no natural
	// unit, and are given as multiples of the median edge.
	counts bool
	// unit is the weight in the graph that 1 stands for here.
	unit float64
	// dij makes David's score go by the dyadic dominance indices.
	dij bool

	// side is nil, but for a network from [sidedNetwork]. There it is 1 where the first node
	// has the advantage, whose value and standard error follow; and 0 where neither has.
	side                      []int8
	advantage, advantageError float64
}

// mostEvents is the largest count of which a float64 holds every unit.
const mostEvents = 1 << 53

func newNetwork(g *graph.Graph) *network {
	key := make([]int64, g.Len()) // of a pair's nodes, the first has the lower
	for v := range g.Len() {
		key[v] = int64(g.Out.Degree(v)+g.In.Degree(v))<<32 | int64(v)
	}
	length, room := make([]int32, g.Len()), 0 // of each row, with a pair counted twice if it has both edges
	for u := range g.Len() {
		targets, _ := g.Out.Of(u)
		sources, _ := g.In.Of(u)
		length[u] = countAbove(targets, key, key[u]) + countAbove(sources, key, key[u])
		room += int(length[u])
	}
	net := &network{
		nodes: len(g.IDs), unit: 1, first: make([]int32, 0, room), second: make([]int32, 0, room),
		won: make([]float64, 0, room), lost: make([]float64, 0, room),
	}
	for _, u := range sortedBy(g.Nodes(), length) {
		g.EachNeighbour(u, func(v int32, won, lost int64) {
			if key[u] < key[v] {
				net.add(u, v, g.Weight(won), g.Weight(lost))
			}
		})
	}
	net.chooseUnit(g)
	return net
}

// countAbove counts the nodes whose key is above a limit.
func countAbove(nodes []int32, key []int64, limit int64) (count int32) {
	for _, v := range nodes {
		if key[v] > limit {
			count++
		}
	}
	return count
}

// sortedBy returns all nodes by a rising count, with ties in the order given.
func sortedBy(nodes, counts []int32) []int32 {
	keys, most := make([]int32, len(nodes)), int32(0)
	for i, v := range nodes {
		keys[i], most = counts[v], max(most, counts[v])
	}
	sorted, _ := graph.Group(keys, int(most)+1)
	for k, i := range sorted {
		sorted[k] = nodes[i]
	}
	return sorted
}

// chooseUnit decides whether the weights are counts, and rescales them if not.
func (net *network) chooseUnit(g *graph.Graph) {
	fractional := func(w float64) bool { return w != math.Floor(w) }
	net.counts = g.Weight(g.Total-g.Loops) <= mostEvents &&
		!slices.ContainsFunc(net.won, fractional) && !slices.ContainsFunc(net.lost, fractional)
	if !net.counts {
		weights := slices.Clone(g.Out.Weight)
		slices.Sort(weights)
		net.unit = g.Weight(weights[len(weights)/2])
		for i := range net.size() {
			net.won[i] /= net.unit
			net.lost[i] /= net.unit
		}
	}
}

func (net *network) add(first, second int32, won, lost float64) {
	net.first, net.second = append(net.first, first), append(net.second, second)
	net.won, net.lost = append(net.won, won), append(net.lost, lost)
}

// size returns the number of known pairs.
func (net *network) size() int { return len(net.first) }

// pairs visits each known pair: its position in the lists, and its two nodes.
func (net *network) pairs(visit func(i, u, v int32)) {
	for i, u := range net.first {
		visit(int32(i), u, net.second[i])
	}
}

// majority is 1 if most of a pair's weight goes from its first node, -1
// if most comes back, and 0 for a tie.
func (net *network) majority(pair int32) int {
	switch {
	case net.won[pair] > net.lost[pair]:
		return 1
	case net.won[pair] < net.lost[pair]:
		return -1
	}
	return 0
}

// weightRange returns the ratio of the heaviest pair to the lightest.
func (net *network) weightRange() float64 {
	lightest, heaviest := math.Inf(1), 0.0
	for i, won := range net.won {
		lightest, heaviest = min(lightest, won+net.lost[i]), max(heaviest, won+net.lost[i])
	}
	return heaviest / lightest
}
