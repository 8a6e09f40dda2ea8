package measure

import (
	"math"
)

// mostSweptSteps is the number of steps after which a factorisation is the cheaper
// way on. Well-mixed networks need a few dozen; long thin ones would need about as
// many as they are long.
const mostSweptSteps = 200

// solveBySweeps is conjugate gradients, preconditioned by symmetric Gauss–Seidel.
//
// Let D be the diagonal, and E be D with the triangle of the matrix that leads from each
// pair's first node to its second. The matrix is then E + Eᵀ − D, so one sweep with Eᵀ and
// one with E give both the preconditioner and the product (Eisenstat 1981). A step
// costs little more than with the diagonal alone, and under half as many are needed.
// The residual is kept as E⁻¹ times the force that is left, which is a move of each node.
//
// One loop does several things, because WebAssembly spends more on going round a loop
// than on the arithmetic within.
func (l *laplacian) solveBySweeps(force []float64, tolerance float64, e *effort) (byNode []float64, converged bool) {
	n := len(force)
	x, direction, move, pull := make([]float64, n), make([]float64, n), make([]float64, n), make([]float64, n)
	diagonal, inverse, residual := l.diagonal[:n], l.inverse[:n], make([]float64, n)
	for v, node := range l.order {
		residual[v] = force[node]
	}
	l.sweepForward(residual)
	for v := range residual {
		residual[v] *= inverse[v]
	}
	step, previous := 0.0, math.Inf(1) // which drops the last direction
	for steps := 0; ; steps++ {
		work, balanced := 0.0, true
		for v := range x {
			x[v] += float64(step * move[v])
			left := float64(residual[v] - float64(step*(move[v]+float64(pull[v]*inverse[v]))))
			residual[v] = left
			work += float64(left * left * diagonal[v])
			balanced = balanced && math.Abs(left) <= tolerance
		}
		if balanced || steps == mostSweptSteps || !e.spend(1) {
			converged = balanced
			break
		}
		kept := work / previous
		for v, left := range residual {
			direction[v] = left + float64(kept*direction[v])
			move[v] = direction[v]
		}
		l.sweepBack(move, pull)
		l.sweepForward(pull)
		curvature := 0.0
		for v, d := range direction {
			curvature += float64(d * (float64(diagonal[v]*move[v]) + pull[v]))
		}
		if !(curvature > 0) { // rounding can leave no direction to go in
			break
		}
		step, previous = work/curvature, work
	}
	byNode = residual // whose room is free again
	for v, node := range l.order {
		byNode[node] = x[v]
	}
	return byNode, converged
}

// sweepForward multiplies a force by D E⁻¹: each node in turn passes it on to later ones.
func (l *laplacian) sweepForward(force []float64) {
	for u := range force {
		to, stiffness := l.row(u)
		own := force[u] * l.inverse[u]
		for i, v := range to {
			force[v] += float64(stiffness[i] * own)
		}
	}
}

// sweepBack multiplies a move by E⁻ᵀ D: each node, from the last, follows the later ones.
// It sets pull to the opposite of the force with which they drew each node.
func (l *laplacian) sweepBack(move, pull []float64) {
	for u := len(move) - 1; u >= 0; u-- {
		to, stiffness := l.row(u)
		sum := 0.0
		for i, v := range to {
			sum += float64(stiffness[i] * move[v])
		}
		move[u] += float64(sum * l.inverse[u])
		pull[u] = -sum
	}
}
