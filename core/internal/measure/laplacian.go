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

	rowEnds []int32   // where each run of pairs with one first node ends
	inverse []float64 // of the diagonal, or 0 for a node without springs
	factor  *cholesky // made when first needed
	move    []float64 // the room for precondition's answer
	quads   []quad    // the room for the factor's work
}

func newLaplacian(net *network) *laplacian {
	n := net.nodes
	l := &laplacian{
		network: net, stiffness: make([]float64, net.size()), anchor: make([]float64, n),
		inverse: make([]float64, n), move: make([]float64, n),
	}
	for i, u := range net.first {
		if i+1 == net.size() || net.first[i+1] != u {
			l.rowEnds = append(l.rowEnds, int32(i+1))
		}
	}
	return l
}

// prepare must be called once the springs are set, before solve.
func (l *laplacian) prepare() {
	l.factor = nil
	diagonal := l.inverse
	copy(diagonal, l.anchor)
	l.pairs(func(i, u, v int32) {
		diagonal[u] += l.stiffness[i]
		diagonal[v] += l.stiffness[i]
	})
	for v, d := range diagonal {
		if d > 0 {
			l.inverse[v] = 1 / d
		}
	}
}

// multiply sets y to the matrix times x, and returns x·y. A row's sum stays in a register,
// where adding to it need not wait for memory.
//
// Here and in precondition, one loop does several things, because WebAssembly
// spends more on going round a loop than on the arithmetic within.
func (l *laplacian) multiply(y, x []float64) (curvature float64) {
	y = y[:len(x)]
	for v, anchor := range l.anchor[:len(x)] {
		y[v] = anchor * x[v]
		curvature += float64(y[v] * x[v])
	}
	from := int32(0)
	for _, to := range l.rowEnds {
		u, second := l.first[from], l.second[from:to]
		own, sum, stiffness := x[u], 0.0, l.stiffness[from:][:len(second)]
		for i, v := range second {
			stretch := own - x[v]
			force := float64(stiffness[i] * stretch)
			sum += force
			y[v] -= force
			curvature += float64(force * stretch)
		}
		y[u] += sum
		from = to
	}
	return curvature
}

// guess is a quick estimate of where a force takes the nodes.
type guess struct {
	move []float64
	// imbalance is the longest move. Unlike the norm of the force, it does not
	// overlook light nodes.
	imbalance float64
	work      float64 // move·force
}

// precondition returns the guess for a force. The next call overwrites its move.
func (l *laplacian) precondition(force []float64, e *effort) guess {
	move, inverse := l.move[:len(force)], l.inverse[:len(force)]
	byDiagonal := !e.factorise
	if e.factorise {
		if l.factor == nil {
			l.factor, l.quads = factorise(e.ctx, l), make([]quad, 2*l.nodes+1)
			e.spend(factorisationPasses)
		}
		wide := l.quads[:len(force)] // of which one system in four is used
		for v, f := range force {
			wide[v] = quad{a: f}
		}
		l.factor.solve(wide, wide, l.quads[len(force):])
		for v := range move {
			move[v] = wide[v].a
		}
		e.spend(factorisedPasses)
	}
	var imbalance, work float64
	for v, f := range force {
		if byDiagonal {
			move[v] = f * inverse[v]
		}
		work += float64(move[v] * f)
		if length := math.Abs(move[v]); length > imbalance {
			imbalance = length
		}
	}
	if math.IsNaN(work) {
		imbalance = work // which must not pass for balance
	}
	return guess{move, imbalance, work}
}

// mostDiagonalSteps is the number of steps after which a factorisation is the
// cheaper way on. Well-mixed networks need a few dozen; long thin ones would need
// as many as they are long.
const mostDiagonalSteps = 500

// solve returns the x at which the springs balance a force on each node, to an
// imbalance within the effort's tolerance or within enough. Without anchors, the
// forces must sum to 0 in each component, and x is fixed up to a shift of each.
//
// It uses conjugate gradients (Hestenes and Stiefel 1952), whose steps each take
// O(nodes + pairs). The preconditioner is the diagonal, until that proves slow.
func (l *laplacian) solve(force []float64, enough float64, e *effort) (x []float64, converged bool) {
	n := len(force)
	x = make([]float64, n)
	residual := slices.Clone(force)
	direction, image := make([]float64, n), make([]float64, n)
	previous := math.Inf(1) // which drops the last direction
	for steps := 0; ; steps++ {
		if steps == mostDiagonalSteps && !e.factorise {
			e.startFactorising()
			previous = math.Inf(1)
		}
		next := l.precondition(residual, e)
		if next.imbalance <= max(enough, e.tolerance) {
			return x, true
		}
		kept := next.work / previous
		for v, move := range next.move {
			direction[v] = move + float64(kept*direction[v])
		}
		curvature := l.multiply(image, direction)
		if !e.spend(1) || !(curvature > 0) { // rounding can leave no direction to go in
			return x, false
		}
		step := next.work / curvature
		for v := range x {
			x[v] += float64(step * direction[v])
			residual[v] -= float64(step * image[v])
		}
		previous = next.work
	}
}

func dot(a, b []float64) (sum float64) {
	for i, x := range a {
		sum += float64(x * b[i])
	}
	return sum
}
