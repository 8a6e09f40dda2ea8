package measure

import "context"

// effort is how hard the iteration behind one score tries.
type effort struct {
	ctx context.Context
	// tolerance is the imbalance at which it stops.
	tolerance float64
	// passes is the work that it has left, counted in passes over the network.
	passes int
	// factorise reports that sweeps are no good as a preconditioner here.
	factorise bool
}

// The tolerances.
const (
	// pointTolerance is for the scores themselves. By sweeps, the error can
	// be many times the imbalance, and it should stay below the last decimal.
	pointTolerance = 1e-11
	// factorisedTolerance is the tightest that makes sense with a factorisation,
	// by which the imbalance is about the error.
	factorisedTolerance = 1e-7
	// roundTolerance is for a flip, which is noise itself, and for the middle of an interval.
	roundTolerance = 1e-6
)

// The limit on passes, and what each kind of work costs, as profiles show it.
const (
	mostPasses          = 50_000
	derivativePasses    = 5
	factorisationPasses = 120
	factorisedPasses    = 8
)

// widestRange is the ratio of weights above which a light edge between heavy
// groups could go unseen by sweeps, within pointTolerance.
const widestRange = 1e7

func pointEffort(ctx context.Context, net *network) *effort {
	e := &effort{ctx: ctx, tolerance: pointTolerance, passes: mostPasses}
	if net.weightRange() > widestRange {
		e.startFactorising()
	}
	return e
}

func roundEffort(ctx context.Context) *effort {
	return &effort{ctx: ctx, tolerance: roundTolerance, passes: mostPasses}
}

func (e *effort) startFactorising() {
	e.factorise, e.tolerance = true, max(e.tolerance, factorisedTolerance)
}

// roundingFloor returns the imbalance below which a step that gains nothing is put down to
// rounding. Very uneven weights leave that much. A factorisation shows the whole error, of
// which the middle of an interval can bear more than a score can.
func (e *effort) roundingFloor() float64 {
	if e.factorise && e.tolerance >= roundTolerance {
		return 1e-3
	}
	return 1e-5
}

// spend reports whether so many more passes may be made.
func (e *effort) spend(passes int) bool {
	e.passes -= passes
	return e.passes >= 0 && e.ctx.Err() == nil
}
