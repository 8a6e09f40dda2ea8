package measure

import (
	"context"
	"math"
	"slices"

	"tiertree/core/internal/graph"
)

// cholesky is an approximate Cholesky factorisation of a laplacian: the order in
// which its nodes were eliminated, and the springs that each had left by then.
//
// Kyng and Sachdeva (2016), "Approximate Gaussian elimination for Laplacians",
// in the form of Gao, Kyng and Spielman (2023). Eliminating a node joins all its
// neighbours to each other; a random tree over them, of the same expected
// stiffness, stands in for those springs, so their number never grows. We merge
// parallel springs, fix the seed, and order the nodes once, by their degrees at the
// start. It is exact on paths.
type cholesky struct {
	order []int32 // of the nodes' places in the laplacian
	// The rest goes by a node's turn in that order. The turn after the last is the
	// ground, which is the far end of the anchors.
	pivot []float64 // the node's total stiffness
	start []int     // where its springs start in to and share
	to    []int32
	share []float64 // of the pivot
}

type spring struct {
	to        int32
	stiffness float64
}

// elimination is a laplacian whose nodes are being eliminated. They go by their turns.
type elimination struct {
	// springs lists each spring under the earlier of its ends.
	springs [][]spring

	// These are remove's, and kept to save allocating them for each node.
	merged []float64
	keys   []uint64
}

func factorise(ctx context.Context, l *laplacian) *cholesky {
	random := newRandom(0, forFactor, 0)
	order, left := startElimination(l, random)
	const usualFill = 2 // springs in the factor for each pair
	c := &cholesky{
		order: order, pivot: make([]float64, l.nodes), start: make([]int, l.nodes+1),
		to: make([]int32, 0, usualFill*l.size()), share: make([]float64, 0, usualFill*l.size()),
	}
	var after []float64 // after[i] is the stiffness of the springs from i on
	for k := 0; k < l.nodes && ctx.Err() == nil; k++ {
		springs := left.remove(k)
		after = append(after[:0], make([]float64, len(springs)+1)...)
		for i := len(springs) - 1; i >= 0; i-- {
			after[i] = after[i+1] + springs[i].stiffness
		}
		for i, s := range springs {
			share := s.stiffness / after[0]
			c.to, c.share = append(c.to, s.to), append(c.share, share)
			if later := springs[i+1:]; len(later) > 0 {
				chosen := lastAbove(after[i+1:len(springs)], random.uniform()*after[i+1])
				left.join(s.to, later[chosen].to, share*after[i+1])
			}
		}
		c.pivot[k], c.start[k+1] = after[0], len(c.to)
	}
	return c
}

// startElimination orders the nodes by rising degree, with ties at random.
func startElimination(l *laplacian, random random) (order []int32, e *elimination) {
	n := l.nodes
	degree := make([]int32, n)
	for u := range degree {
		to, _ := l.row(u)
		degree[u] += int32(len(to))
		for _, v := range to {
			degree[v]++
		}
	}
	order = graph.Sequence(n)
	random.Shuffle(n, func(i, j int) { order[i], order[j] = order[j], order[i] })
	order = sortedBy(order, degree)
	e = &elimination{springs: make([][]spring, n), merged: make([]float64, n+1)}
	turn, room := make([]int32, n), make([]spring, 2*l.size()+n)
	for k, v := range order {
		turn[v] = int32(k)
		e.springs[k], room = room[:0:degree[v]+1], room[degree[v]+1:]
		e.join(int32(k), int32(n), l.anchor[l.order[v]])
	}
	for u := range n {
		to, stiffness := l.row(u)
		for i, v := range to {
			e.join(turn[u], turn[v], stiffness[i])
		}
	}
	return order, e
}

func (e *elimination) join(a, b int32, stiffness float64) {
	if stiffness > 0 {
		earlier := min(a, b)
		e.springs[earlier] = append(e.springs[earlier], spring{max(a, b), stiffness})
	}
}

// remove takes out the node whose turn it is, and returns one spring to each of its
// neighbours, the weakest first.
func (e *elimination) remove(k int) []spring {
	all, keys := e.springs[k], e.keys[:0]
	for _, s := range all {
		if e.merged[s.to] == 0 {
			keys = append(keys, uint64(s.to))
		}
		e.merged[s.to] += s.stiffness
	}
	// Integers sort fastest, so a key is the leading bits of the stiffness and then the turn.
	for i, to := range keys {
		keys[i] |= math.Float64bits(e.merged[to]) &^ math.MaxUint32
	}
	slices.Sort(keys)
	for i, key := range keys {
		to := int32(key)
		all[i], e.merged[to] = spring{to, e.merged[to]}, 0
	}
	e.springs[k], e.keys = nil, keys
	return all[:len(keys)]
}

// lastAbove returns the last index at which a falling list is above x, or 0. It is a
// binary search that compiles to no branch, since the processor could not predict one.
func lastAbove(falling []float64, x float64) (index int) {
	for n := len(falling); n > 1; n -= n / 2 {
		step := 0
		if falling[index+n/2] > x {
			step = n / 2
		}
		index += step
	}
	return index
}

// solve sets move to about where the force takes the nodes.
// It overwrites byTurn, which needs room for each node and the ground. In a component
// without anchors, the last node stays at 0.
func (c *cholesky) solve(move, force, byTurn []quad) {
	for k, v := range c.order {
		byTurn[k] = force[v]
	}
	for k := range c.order {
		own, share := byTurn[k], c.share[c.start[k]:c.start[k+1]]
		for i, to := range c.to[c.start[k]:][:len(share)] {
			byTurn[to] = byTurn[to].plus(own.scaled(share[i]))
		}
	}
	byTurn[len(force)] = quad{}
	for k := len(c.order) - 1; k >= 0; k-- {
		sum, share := quad{}, c.share[c.start[k]:c.start[k+1]]
		if c.pivot[k] > 0 {
			sum = byTurn[k].scaled(1 / c.pivot[k])
		}
		for i, to := range c.to[c.start[k]:][:len(share)] {
			sum = sum.plus(byTurn[to].scaled(share[i]))
		}
		byTurn[k], move[c.order[k]] = sum, sum
	}
}
