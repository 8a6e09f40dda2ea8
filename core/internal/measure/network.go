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
// what counting triangles needs.
//
// A row is the pairs of one first node, and comes after all rows in which that node is
// second. Sweeps depend on that.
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

	// side is nil, but for a network from [sidedNetwork]. There it is 1 where the first node has
	// the advantage, -1 where the second has, and 0 where neither has. Its value and standard error follow.
	side                      []int8
	advantage, advantageError float64
}

// mostEvents is the largest count of which a float64 holds every unit.
const mostEvents = 1 << 53

func newNetwork(g *graph.Graph) *network {
	degree, place := make([]int32, g.Len()), make([]int32, g.Len())
	for v := range g.Len() {
		degree[v] = g.Out.Degree(v) + g.In.Degree(v)
	}
	order := sortedBy(g.Nodes(), degree)
	for k, v := range order {
		place[v] = int32(k)
	}
	type pair struct {
		second    int32
		won, lost int64
	}
	pairs := make([]pair, 0, len(g.Out.Node))
	// A row's level is the length of the longest chain of rows that must come before it.
	start, length, level := make([]int32, g.Len()), make([]int32, g.Len()), make([]int32, g.Len())
	for _, u := range order {
		start[u] = int32(len(pairs))
		g.EachNeighbour(u, func(v int32, won, lost int64) {
			if place[u] < place[v] {
				pairs, level[v] = append(pairs, pair{v, won, lost}), max(level[v], level[u]+1)
			}
		})
		length[u] = int32(len(pairs)) - start[u]
	}
	size, i := len(pairs), 0
	net := &network{
		nodes: len(g.IDs), unit: 1, first: make([]int32, size), second: make([]int32, size),
		won: make([]float64, size), lost: make([]float64, size),
	}
	// Within a level the rows go by length, so that the processor can predict where each ends.
	for _, u := range sortedBy(sortedBy(order, length), level) {
		for _, p := range pairs[start[u]:][:length[u]] {
			net.first[i], net.second[i], net.won[i], net.lost[i] = u, p.second, g.Weight(p.won), g.Weight(p.lost)
			i++
		}
	}
	net.chooseUnit(g)
	return net
}

// sortedBy returns items by a small rising key, with ties in the order given.
func sortedBy(items, keyOf []int32) []int32 {
	keys, most := make([]int32, len(items)), int32(0)
	for i, item := range items {
		keys[i], most = keyOf[item], max(most, keyOf[item])
	}
	sorted, _ := graph.Group(keys, int(most)+1)
	for k, i := range sorted {
		sorted[k] = items[i]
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
