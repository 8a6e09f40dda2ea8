package agony

import (
	"context"

	"tiertree/core/internal/graph"
)

// Edge is a weighted edge between two different nodes.
type Edge struct {
	From, To int32
	Weight   int64
}

// Exact returns the canonical ranking of least agony: it starts at 1, and no
// optimal ranking puts any node higher. It has at most maxTiers tiers, or any
// number if maxTiers is 0. With byLabels, nodes that no test can tell apart
// share a tier, which gives the bound for label trees.
func Exact(ctx context.Context, g *graph.Graph, maxTiers int, byLabels bool) ([]int32, error) {
	return ExactWithProgress(ctx, g, maxTiers, byLabels, nil)
}

// ExactWithProgress is [Exact], and tells report, unless that is nil, the share
// of the work that is done. The shares rise, and the last is 1.
func ExactWithProgress(
	ctx context.Context, g *graph.Graph, maxTiers int, byLabels bool, report func(done float64),
) ([]int32, error) {
	return rank(&exactMethod{}, g, maxTiers, byLabels, newProgress(ctx, report))
}

// exactMethod finds the canonical optimum. The simplex or the relaxation gives
// it a start, from which the [Solver] finishes, and so has the last word on
// optimality. The result does not depend on the start.
type exactMethod struct{ solver Solver }

const (
	// exactSweeps limits the relaxation. Beyond about so many sweeps, they cost
	// more than the solver's rounds that they save.
	exactSweeps = 128
	// startShare is roughly the share of the time that finding a start takes.
	startShare = 0.5
)

func (m *exactMethod) rankComponent(ceiling []int32, edges []Edge, p progress) error {
	tiers := make([]int32, len(ceiling))
	flow, err := warmStart(tiers, edges, p.part(0, startShare))
	if err != nil {
		return err
	}
	m.solver.build(tiers, edges, flow, 0)
	if err := m.solver.balance(p.part(startShare, 1)); err != nil {
		return err
	}
	m.solver.raiseTo(ceiling)
	return nil
}

func (m *exactMethod) rankWithin(tiers []int32, edges []Edge, maxTiers int, p progress) error {
	r := newRelaxation(tiers, edges, maxTiers)
	if err := r.improve(tiers, exactSweeps, p.part(0, startShare)); err != nil {
		return err
	}
	m.solver.build(tiers, edges, r.roundedFlow(), maxTiers)
	if err := m.solver.balance(p.part(startShare, 1)); err != nil {
		return err
	}
	m.solver.Raise(tiers)
	return nil
}

// warmStart sets tiers, which must be all alike, to a good ranking, and returns
// a flow to go with it.
func warmStart(tiers []int32, edges []Edge, p progress) ([]int64, error) {
	if suitsSimplex(len(tiers), edges) {
		flow, err := bySimplex(tiers, edges, p.part(0, 0.5))
		if flow != nil || err != nil {
			return flow, err
		}
		p = p.part(0.5, 1)
	}
	r := newRelaxation(tiers, edges, 0)
	if err := r.improve(tiers, exactSweeps, p); err != nil {
		return nil, err
	}
	return r.roundedFlow(), nil
}

// suitsSimplex reports whether a network is small or nearly acyclic.
func suitsSimplex(n int, edges []Edge) bool {
	const (
		// small is the number of edges that the simplex solves in about the time
		// of the relaxation's sweeps, whatever their cycles.
		small = 500
		// The simplex needs pivots for each edge that carries flow, and they get
		// dearer as those grow. It falls behind when one edge in this many does.
		cyclicOneIn = 32
	)
	return len(edges) <= small || !packsCycles(n, edges, len(edges)/cyclicOneIn)
}
