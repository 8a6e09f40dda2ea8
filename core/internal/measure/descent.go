package measure

import (
	"context"
	"math"
)

// descent is conjugate gradients on four forces at once, preconditioned by a laplacian's
// factorisation. Each round is a call of precondition and then one of step.
type descent struct {
	*laplacian
	x, residual, direction, move, byTurn []quad
	previous                             quad // the work of the last round
}

// newDescent starts from no move. The caller fills in the forces as the residual, by place.
func (l *laplacian) newDescent() *descent {
	n := l.nodes
	return &descent{
		laplacian: l, x: make([]quad, n), residual: make([]quad, n), direction: make([]quad, n),
		move: make([]quad, n), byTurn: make([]quad, n+1),
	}
}

// precondition estimates the moves that are left, and returns the longest for the first force.
func (d *descent) precondition() (imbalance float64) {
	d.factor.solve(d.move, d.residual, d.byTurn)
	for _, move := range d.move {
		imbalance = max(imbalance, math.Abs(move.a))
	}
	return imbalance
}

// step moves the nodes, and returns the energy that this adds.
func (d *descent) step() (gain quad) {
	work := dotQuads(d.move, d.residual)
	kept := work.over(d.previous)
	for v, move := range d.move {
		d.direction[v] = move.plus(kept.times(d.direction[v]))
	}
	image := d.move // whose room is free again
	step := work.over(d.multiply(image, d.direction))
	for v, direction := range d.direction {
		d.x[v] = d.x[v].plus(step.times(direction))
		d.residual[v] = d.residual[v].minus(step.times(image[v]))
	}
	d.previous = work
	return step.times(work)
}

// multiply sets y to the matrix times x, and returns x·y.
func (l *laplacian) multiply(y, x []quad) (curvature quad) {
	y = y[:len(x)]
	for v, node := range l.order {
		y[v] = x[v].scaled(l.anchor[node])
	}
	for u := range x {
		to, stiffness := l.row(u)
		own, sum := x[u], y[u]
		for i, v := range to {
			force := own.minus(x[v]).scaled(stiffness[i])
			sum, y[v] = sum.plus(force), y[v].minus(force)
		}
		y[u] = sum
	}
	return dotQuads(x, y)
}

// startAlone returns a descent for one force, and factorises the laplacian if need be.
func (l *laplacian) startAlone(force []float64, e *effort) *descent {
	if l.factor == nil {
		l.factor = factorise(e.ctx, l)
		e.spend(factorisationPasses)
	}
	d := l.newDescent()
	for v, node := range l.order {
		d.residual[v].a = force[node]
	}
	return d
}

// solveByFactor is [laplacian.solve] for a network on which sweeps are slow.
func (l *laplacian) solveByFactor(force []float64, tolerance float64, e *effort) (x []float64, converged bool) {
	d := l.startAlone(force, e)
	for {
		converged = d.precondition() <= tolerance
		if converged || !e.spend(factorisedPasses) || !(d.step().a > 0) { // rounding can leave nothing to gain
			break
		}
	}
	x = make([]float64, len(force))
	for v, node := range l.order {
		x[node] = d.x[v].a
	}
	return x, converged
}

// responder finds roughly how far forces that are noise move the nodes of a laplacian.
//
// It always factorises. That soon pays for itself, and by sweeps a rough solve
// would miss how loosely the far ends of a network are joined.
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
	d := r.newDescent()
	for v, node := range r.order {
		d.residual[v] = quad{forces[0][node], forces[1][node], forces[2][node], forces[3][node]}
	}
	var energy quad
	for steps := 0; !converged && steps < mostResponseSteps && r.ctx.Err() == nil; steps++ {
		d.precondition()
		gain := d.step()
		energy = energy.plus(gain)
		share := gain.over(energy)
		converged = max(math.Abs(share.a), math.Abs(share.b), math.Abs(share.c), math.Abs(share.d)) < responseTolerance
	}
	for v, node := range r.order {
		moves := d.x[v]
		forces[0][node], forces[1][node], forces[2][node], forces[3][node] = moves.a, moves.b, moves.c, moves.d
	}
	return converged
}
