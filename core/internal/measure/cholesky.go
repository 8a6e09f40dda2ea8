package measure

import (
	"cmp"
	"slices"
	"sort"
)

// cholesky is an approximate Cholesky factorisation of a laplacian: the order in
// which its nodes were eliminated, and the springs that each had left by then.
//
// Kyng and Sachdeva (2016), "Approximate Gaussian elimination for Laplacians",
// in the form of Gao, Kyng and Spielman (2023). Eliminating a node joins all its
// neighbours to each other; a random tree over them, of the same expected
// stiffness, stands in for those springs, so their number never grows. We merge
// parallel springs, and fix the seed. It is exact on paths and trees.
type cholesky struct {
	order   []int32
	pivot   []float64 // in that order: the node's total stiffness
	start   []int     // in that order: where its springs start
	springs []spring  // with stiffness as a share of the pivot
}

type spring struct {
	to        int32
	stiffness float64
}

// elimination is a laplacian whose nodes are being eliminated.
type elimination struct {
	springs [][]spring // of each node, some of them to nodes that are gone
	degree  []int32    // counts the springs to nodes that are not gone
	gone    []bool
	ground  int32 // the far end of the anchors, which is never eliminated
	// waiting lists nodes by degree, with stale entries. No list below lowest has any.
	waiting [mostListedDegree + 1][]int32
	lowest  int32
}

// mostListedDegree is the degree above which the order of nodes hardly matters.
const mostListedDegree = 255

func factorise(l *laplacian, e *effort) *cholesky {
	n := l.nodes
	left := &elimination{springs: make([][]spring, n), degree: make([]int32, n), gone: make([]bool, n+1), ground: int32(n)}
	l.pairs(func(i, u, v int32) { left.join(u, v, l.stiffness[i]) })
	for v, anchor := range l.anchor {
		left.join(int32(v), left.ground, anchor)
		left.enqueue(int32(v))
	}
	c, random := &cholesky{start: []int{0}}, newRandom(0, forFactor, 0)
	for len(c.order) < n && e.ctx.Err() == nil {
		v := left.next()
		springs := left.remove(v)
		// after[i] is the stiffness of the springs from i on.
		after := make([]float64, len(springs)+1)
		for i, s := range slices.Backward(springs) {
			after[i] = after[i+1] + s.stiffness
		}
		for i, s := range springs {
			c.springs = append(c.springs, spring{s.to, s.stiffness / after[0]})
			if later := springs[i+1:]; len(later) > 0 {
				point := random.uniform() * after[i+1]
				chosen := sort.Search(len(later)-1, func(j int) bool { return after[i+2+j] <= point })
				left.join(s.to, later[chosen].to, s.stiffness*(after[i+1]/after[0]))
			}
		}
		for _, s := range springs {
			left.enqueue(s.to)
		}
		c.order = append(c.order, v)
		c.pivot = append(c.pivot, after[0])
		c.start = append(c.start, len(c.springs))
	}
	return c
}

func (e *elimination) join(u, v int32, stiffness float64) {
	for _, ends := range [][2]int32{{u, v}, {v, u}} {
		if from := ends[0]; from != e.ground && stiffness > 0 {
			e.springs[from] = append(e.springs[from], spring{ends[1], stiffness})
			e.degree[from]++
		}
	}
}

// enqueue files a node under its present degree.
func (e *elimination) enqueue(v int32) {
	if v != e.ground {
		degree := min(e.degree[v], mostListedDegree)
		e.waiting[degree] = append(e.waiting[degree], v)
		e.lowest = min(e.lowest, degree)
	}
}

// next returns a remaining node of least degree.
func (e *elimination) next() int32 {
	for {
		nodes := e.waiting[e.lowest]
		if len(nodes) == 0 {
			e.lowest++
			continue
		}
		v := nodes[len(nodes)-1]
		e.waiting[e.lowest] = nodes[:len(nodes)-1]
		if !e.gone[v] && min(e.degree[v], mostListedDegree) == e.lowest {
			return v
		}
	}
}

// remove takes out a node, and returns one spring to each of its neighbours, the
// weakest first.
func (e *elimination) remove(v int32) []spring {
	all := slices.DeleteFunc(e.springs[v], func(s spring) bool { return e.gone[s.to] })
	e.springs[v], e.gone[v] = nil, true
	slices.SortFunc(all, func(a, b spring) int { return cmp.Compare(a.to, b.to) })
	merged := all[:0]
	for _, s := range all {
		if s.to != e.ground {
			e.degree[s.to]--
		}
		if last := len(merged) - 1; last >= 0 && merged[last].to == s.to {
			merged[last].stiffness += s.stiffness
		} else {
			merged = append(merged, s)
		}
	}
	slices.SortFunc(merged, func(a, b spring) int { return cmp.Compare(a.stiffness, b.stiffness) })
	return merged
}

// solve sets move to about where the force takes the nodes. It needs one more
// place in move than there are nodes, for the ground. In a component without
// anchors, the last node stays at 0.
func (c *cholesky) solve(move, force []float64) {
	copy(move, force)
	for k, v := range c.order {
		for _, s := range c.springs[c.start[k]:c.start[k+1]] {
			move[s.to] += float64(s.stiffness * move[v])
		}
	}
	move[len(force)] = 0
	for k, v := range slices.Backward(c.order) {
		sum := 0.0
		if c.pivot[k] > 0 {
			sum = move[v] / c.pivot[k]
		}
		for _, s := range c.springs[c.start[k]:c.start[k+1]] {
			sum += float64(s.stiffness * move[s.to])
		}
		move[v] = sum
	}
}
