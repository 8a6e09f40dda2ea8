package measure

import (
	"context"

	"tiertree/core/internal/graph"
)

// springRank returns the positions at which edges, as springs of rest length 1,
// hold the least energy. Each component is left wherever the solver put it.
//
// De Bacco, Larremore and Moore (2018), "A physical model for efficient ranking
// in networks", Science Advances 4. We use no regularisation, which is their
// α = 0, and do not rescale by the inverse temperature.
func springRank(net *network, e *effort) (scores []float64, converged bool) {
	return springsOf(net).solve(net.forces(func(i int32) float64 { return net.won[i] - net.lost[i] }), 0, e)
}

// springsOf makes each pair a spring as stiff as its weight.
func springsOf(net *network) *laplacian {
	springs := newLaplacian(net)
	for i, won := range net.won {
		springs.stiffness[i] = won + net.lost[i]
	}
	springs.prepare()
	return springs
}

// RawSpringRank returns the solver's answer alone, neither centred nor rounded,
// for comparisons with other solvers.
func RawSpringRank(ctx context.Context, g *graph.Graph) (scores []float64, converged bool) {
	net := newNetwork(g)
	return springRank(net, pointEffort(ctx, net))
}
