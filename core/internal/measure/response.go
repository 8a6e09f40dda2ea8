package measure

import (
	"context"
	"math"
)

// quad holds one number for each of four linear systems with the same matrix. Solving them
// together reads the matrix once for all four, and a struct of this size stays in registers.
type quad struct{ a, b, c, d float64 }

const quadSize = 4

func (p quad) plus(q quad) quad  { return quad{p.a + q.a, p.b + q.b, p.c + q.c, p.d + q.d} }
func (p quad) minus(q quad) quad { return quad{p.a - q.a, p.b - q.b, p.c - q.c, p.d - q.d} }

func (p quad) times(q quad) quad {
	return quad{float64(p.a * q.a), float64(p.b * q.b), float64(p.c * q.c), float64(p.d * q.d)}
}

func (p quad) scaled(by float64) quad {
	return quad{float64(p.a * by), float64(p.b * by), float64(p.c * by), float64(p.d * by)}
}

// over divides, and gives 0 for a divisor of 0, which a system has once it is solved exactly.
func (p quad) over(q quad) quad {
	divide := func(x, by float64) float64 {
		if by == 0 {
			return 0
		}
		return x / by
	}
	return quad{divide(p.a, q.a), divide(p.b, q.b), divide(p.c, q.c), divide(p.d, q.d)}
}

// responder finds how far forces that are noise move the nodes of a laplacian.
//
// It uses conjugate gradients like [laplacian.solve], but roughly, on four forces at a
// time, and always with a factorisation. That soon pays for itself, and by the diagonal
// a rough solve would miss how loosely the far ends of a network are joined.
type responder struct {
	*laplacian
	ctx context.Context
}

func newResponder(ctx context.Context, l *laplacian) *responder {
	l.factor = factorise(ctx, l)
	return &responder{l, ctx}
}

const (
	// responseTolerance ends a solve whose last step added less than this share to the
	// response's energy. What is then missing is far less than the resamples leave uncertain.
	responseTolerance = 1e-4
	// mostResponseSteps is far more than the handful that a sound factorisation needs.
	mostResponseSteps = 1000
)

// respond replaces each force with the moves that it causes. Several calls may run at once.
func (r *responder) respond(forces [quadSize][]float64) (converged bool) {
	n := r.nodes
	x, residual, direction := make([]quad, n), make([]quad, n), make([]quad, n)
	move, placed := make([]quad, n), make([]quad, n+1)
	for v := range residual {
		residual[v] = quad{forces[0][v], forces[1][v], forces[2][v], forces[3][v]}
	}
	var previous, energy quad
	for steps := 0; !converged && steps < mostResponseSteps && r.ctx.Err() == nil; steps++ {
		r.factor.solve(move, residual, placed)
		work := dotQuads(move, residual)
		kept := work.over(previous)
		for v := range direction {
			direction[v] = move[v].plus(kept.times(direction[v]))
		}
		image := move // whose room is free again
		r.multiplyQuads(image, direction)
		step := work.over(dotQuads(direction, image))
		for v := range x {
			x[v] = x[v].plus(step.times(direction[v]))
			residual[v] = residual[v].minus(step.times(image[v]))
		}
		gain := step.times(work)
		previous, energy = work, energy.plus(gain)
		share := gain.over(energy)
		converged = max(math.Abs(share.a), math.Abs(share.b), math.Abs(share.c), math.Abs(share.d)) < responseTolerance
	}
	for v, moves := range x {
		forces[0][v], forces[1][v], forces[2][v], forces[3][v] = moves.a, moves.b, moves.c, moves.d
	}
	return converged
}

// multiplyQuads sets y to the matrix times x.
func (l *laplacian) multiplyQuads(y, x []quad) {
	y = y[:len(x)]
	for v, anchor := range l.anchor {
		y[v] = x[v].scaled(anchor)
	}
	from := int32(0)
	for _, to := range l.rowEnds {
		u, second := l.first[from], l.second[from:to]
		own, sum, stiffness := x[u], y[u], l.stiffness[from:][:len(second)]
		for i, v := range second {
			force := own.minus(x[v]).scaled(stiffness[i])
			sum, y[v] = sum.plus(force), y[v].minus(force)
		}
		y[u], from = sum, to
	}
}

func dotQuads(p, q []quad) (sum quad) {
	for v := range p {
		sum = sum.plus(p[v].times(q[v]))
	}
	return sum
}
