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

// blockSize is the number of nodes whose values fit a core's own cache. Pairs are
// in order of their second node's block, and then of their first node, so that a
// pass over a large network jumps about in only one block at a time.
const blockSize = 1 << 14

func newNetwork(g *graph.Graph) *network {
	degree := make([]int32, g.Len())
	for v := range g.Len() {
		degree[v] = g.Out.Degree(v) + g.In.Degree(v)
	}
	eachPair := func(visit func(u, v int32, won, lost int64)) {
		for u := range g.Len() {
			eachNeighbour(g, u, func(v int32, won, lost int64) {
				uIsFirst := degree[u] < degree[v] || (degree[u] == degree[v] && u < v)
				if uIsFirst {
					visit(u, v, won, lost)
				}
			})
		}
	}
	next := make([]int, g.Len()/blockSize+1) // first each block's size, then its next free place
	eachPair(func(_, v int32, _, _ int64) { next[v/blockSize]++ })
	size := 0
	for block, pairs := range next {
		next[block] = size
		size += pairs
	}
	net := blankNetwork(len(g.IDs), size)
	eachPair(func(u, v int32, won, lost int64) {
		net.set(next[v/blockSize], u, v, g.Weight(won), g.Weight(lost))
		next[v/blockSize]++
	})
	net.chooseUnit(g)
	return net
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

// eachNeighbour visits the nodes that share an edge with u, in order, with the
// weights from u and to u.
func eachNeighbour(g *graph.Graph, u int32, visit func(v int32, won, lost int64)) {
	targets, won := g.Out.Of(u)
	sources, lost := g.In.Of(u)
	for i, j := 0, 0; i < len(targets) || j < len(sources); {
		switch {
		case j == len(sources), i < len(targets) && targets[i] < sources[j]:
			visit(targets[i], won[i], 0)
			i++
		case i == len(targets), sources[j] < targets[i]:
			visit(sources[j], 0, lost[j])
			j++
		default:
			visit(targets[i], won[i], lost[j])
			i++
			j++
		}
	}
}

func blankNetwork(nodes, pairs int) *network {
	return &network{
		nodes: nodes, unit: 1, first: make([]int32, pairs), second: make([]int32, pairs),
		won: make([]float64, pairs), lost: make([]float64, pairs),
	}
}

func (net *network) set(pair int, first, second int32, won, lost float64) {
	net.first[pair], net.second[pair], net.won[pair], net.lost[pair] = first, second, won, lost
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
