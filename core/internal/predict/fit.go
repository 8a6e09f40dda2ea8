package predict

import (
	"context"
	"math"

	"tiertree/core/internal/portable"
)

const (
	// The fit ends when the squared gradient has fallen to tolerance times its first
	// value, or after mostSteps. By then the order of the nodes hardly changes.
	tolerance = 1e-3
	mostSteps = 40
	// longestStep bounds how far one step moves the log-odds of a contest, since the
	// curvature that it goes by holds only nearby.
	longestStep = 4
)

// Fit returns the model that best explains the contests, under a ridge penalty: a
// normal prior of variance 1 on each coefficient, but see [Design.Favouring]. It does not see
// the contests of the nodes that heldOut marks, which may be nil.
//
// It is preconditioned conjugate gradients (Polak–Ribière), with one Newton step as
// the line search. A step takes two passes over the contests and two over the design.
func (d *Design) Fit(ctx context.Context, contests []Contest, heldOut []bool) (*Model, error) {
	if heldOut == nil {
		heldOut = make([]bool, d.nodes())
	}
	f := newFitting(d, discounted(contests, heldOut, d.study))
	var first, previous float64
	for step := range mostSteps {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		f.differentiate()
		if step == 0 {
			f.precondition()
		}
		size, overlap := 0.0, 0.0
		for j, g := range f.gradient {
			overlap += float64(g * f.scaled[j])
			f.scaled[j] = g / f.diagonal[j]
			size += float64(g * f.scaled[j])
		}
		momentum := 0.0
		if step == 0 {
			first = size
		} else {
			momentum = max(0, (size-overlap)/previous)
		}
		if size <= tolerance*first {
			break
		}
		previous = size
		for j := range f.direction {
			f.direction[j] = f.scaled[j] + float64(momentum*f.direction[j])
		}
		f.advance()
	}
	return &Model{f.scores, d, f.coefficients}, nil
}

// fitting is the state of one call of Fit.
type fitting struct {
	*Design
	contests []Contest

	// By term.
	coefficients, gradient, direction []float64
	diagonal                          []float64 // the preconditioner
	scaled                            []float64 // the gradient over the diagonal

	// By node.
	scores, strengths []float64
	surplus           []float64 // the weight won, less that expected
	change            []float64 // in the score, for a unit step along the direction

	curvature []float64 // by contest
}

func newFitting(d *Design, contests []Contest) *fitting {
	byTerm := func() []float64 { return make([]float64, len(d.facts)) }
	byNode := func() []float64 { return make([]float64, d.nodes()) }
	return &fitting{
		Design: d, contests: contests,
		coefficients: byTerm(), gradient: byTerm(), direction: byTerm(), diagonal: byTerm(), scaled: byTerm(),
		scores: byNode(), strengths: byNode(), surplus: byNode(), change: byNode(),
		curvature: make([]float64, len(contests)),
	}
}

// differentiate sets the gradient of the penalised log-likelihood, and the
// curvature of each contest.
func (f *fitting) differentiate() {
	strengths, surplus := f.strengths, f.surplus
	for v, score := range f.scores {
		strengths[v] = portable.Exp(score)
	}
	clear(surplus)
	for i, c := range f.contests {
		expected := strengths[c.U] / (strengths[c.U] + strengths[c.V])
		residual := float64(c.Weight * (c.Share - expected))
		surplus[c.U] += residual
		surplus[c.V] -= residual
		f.curvature[i] = c.Weight * expected * (1 - expected)
	}
	for j, coefficient := range f.coefficients {
		f.gradient[j] = float64(-coefficient * f.penaltyOf(j))
	}
	f.gather(f.gradient, surplus)
}

// precondition estimates the curvature along each term, as if no two nodes of a
// contest shared it.
func (f *fitting) precondition() {
	byNode := f.change // which is all 0 before the first step
	for i, c := range f.contests {
		byNode[c.U] += f.curvature[i]
		byNode[c.V] += f.curvature[i]
	}
	for j := range f.diagonal {
		f.diagonal[j] = f.penaltyOf(j)
	}
	for v, curvature := range byNode {
		for _, e := range f.row(v) {
			f.diagonal[e.term] += float64(float64(e.value) * float64(e.value) * curvature)
		}
	}
}

// advance takes one Newton step along the direction.
func (f *fitting) advance() {
	f.multiply(f.change, f.direction)
	var slope, curvature, widest float64
	for j, x := range f.direction {
		slope += float64(x * f.gradient[j])
		curvature += float64(x * x * f.penaltyOf(j))
	}
	for i, c := range f.contests {
		gap := f.change[c.U] - f.change[c.V]
		square := float64(gap * gap)
		curvature += float64(f.curvature[i] * square)
		if square > widest {
			widest = square
		}
	}
	length := slope / curvature
	if moved := math.Abs(length) * math.Sqrt(widest); moved > longestStep {
		length *= longestStep / moved
	}
	for j, x := range f.direction {
		f.coefficients[j] += float64(length * x)
	}
	for v, x := range f.change {
		f.scores[v] += float64(length * x)
	}
}
