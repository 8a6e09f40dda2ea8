package measure

import (
	"math"
	"slices"
)

// laplacian is the matrix of a network of springs: each known pair is joined by
// one, and each node may be anchored to 0 by another. SpringRank is one linear
// system in such a matrix, and Bradley–Terry is a few.
type laplacian struct {
	*network
	stiffness []float64 // of each pair
	anchor    []float64 // of each node

	// The solvers number the nodes by their places in order, which is that of their rows,
	// so that a pass over the rows goes through memory in order too.
	order    []int32
	rowStart []int32 // of each place, and then the number of pairs
	to       []int32 // the place of each pair's second node
	// By place: the diagonal, and its inverse or 0 for a node without springs.
	diagonal, inverse []float64
	factor            *cholesky // made when first needed
}

func newLaplacian(net *network) *laplacian {
	n := net.nodes
	l := &laplacian{
		network: net, stiffness: make([]float64, net.size()), anchor: make([]float64, n),
		to: make([]int32, net.size()), diagonal: make([]float64, n), inverse: make([]float64, n),
	}
	place := slices.Repeat([]int32{-1}, n)
	startRow := func(u int32, pair int) {
		if place[u] < 0 {
			place[u] = int32(len(l.order))
			l.order, l.rowStart = append(l.order, u), append(l.rowStart, int32(pair))
		}
	}
	for i, u := range net.first {
		startRow(u, i)
	}
	for u := range int32(n) {
		startRow(u, net.size())
	}
	l.rowStart = append(l.rowStart, int32(net.size()))
	for i, v := range net.second {
		l.to[i] = place[v]
	}
	return l
}

// prepare must be called once the springs are set, before solve.
func (l *laplacian) prepare() {
	l.factor = nil
	clear(l.diagonal)
	for u, node := range l.order {
		to, stiffness := l.row(u)
		sum := l.diagonal[u] + l.anchor[node]
		for i, v := range to {
			sum += stiffness[i]
			l.diagonal[v] += stiffness[i]
		}
		if l.diagonal[u], l.inverse[u] = sum, 0; sum > 0 {
			l.inverse[u] = 1 / sum
		}
	}
}

// row returns the springs from a place to later ones.
func (l *laplacian) row(u int) (to []int32, stiffness []float64) {
	from := l.rowStart[u]
	to = l.to[from:l.rowStart[u+1]]
	return to, l.stiffness[from:][:len(to)]
}

// imbalance returns a quick estimate of the furthest that a force moves any node.
// Unlike the norm of the force, it does not overlook light nodes.
func (l *laplacian) imbalance(force []float64, e *effort) (longest float64) {
	if e.factorise {
		return l.startAlone(force, e).precondition()
	}
	for v, node := range l.order {
		longest = max(longest, math.Abs(force[node]*l.inverse[v]))
	}
	return longest
}

// solve returns the x at which the springs balance a force on each node, to an
// imbalance within the effort's tolerance or within enough. Without anchors, the
// forces must sum to 0 in each component, and x is fixed up to a shift of each.
//
// It uses conjugate gradients (Hestenes and Stiefel 1952), whose steps each take
// O(nodes + pairs). Sweeps are the preconditioner, or if they prove slow a factorisation.
func (l *laplacian) solve(force []float64, enough float64, e *effort) (x []float64, converged bool) {
	if !e.factorise {
		if x, converged = l.solveBySweeps(force, max(enough, e.tolerance), e); converged || !e.spend(1) {
			return x, converged
		}
		e.startFactorising()
	}
	return l.solveByFactor(force, max(enough, e.tolerance), e)
}

func dot(a, b []float64) (sum float64) {
	for i, x := range a {
		sum += float64(x * b[i])
	}
	return sum
}
