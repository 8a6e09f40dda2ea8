package measure

import (
	"math"
	"slices"

	"tiertree/core/internal/portable"
)

// priorWeight is the weight of the win, and of the loss, that the prior gives
// each node against an opponent of log-strength 0. Together they are one drawn
// contest.
const priorWeight = 0.5

const (
	// mostDamping keeps a step from changing any log-odds by much more than ten.
	mostDamping = 0.1
	// roughestStep is the share of the imbalance that a step may leave unsolved.
	roughestStep = 0.1
)

// bradleyTerry returns the log-strengths s under which the edges are most likely,
// if u beats v with odds of exp(s[u] − s[v]). They are not centred.
//
// Bradley and Terry (1952), "Rank analysis of incomplete block designs: I",
// Biometrika 39. The maximum exists only if the network is strongly connected
// (Ford 1957); any other gets the prior. In place of the usual fixed-point
// iteration, which can take thousands of passes, we use Newton's method. Its steps
// are damped and rough at first, and ever less so as the maximum nears, which
// keeps convergence faster than linear.
func bradleyTerry(net *network, e *effort) (scores []float64, converged bool) {
	prior := 0.0
	if !net.stronglyConnected() {
		prior = priorWeight
	}
	_, scores, converged = maximise(net, prior, make([]float64, net.nodes), e)
	return scores, converged
}

// maximise climbs from some scores to the likeliest, and returns the derivatives there too.
func maximise(net *network, prior float64, scores []float64, e *effort) (fit *likelihood, best []float64, converged bool) {
	fit = &likelihood{prior: prior, damping: mostDamping, hessian: newLaplacian(net), gradient: make([]float64, net.nodes)}
	fit.differentiate(scores)
	for previous := math.Inf(1); e.spend(1); {
		imbalance := fit.hessian.imbalance(fit.gradient, e)
		stalled := previous <= imbalance && imbalance <= e.roundingFloor()
		if imbalance <= e.tolerance || stalled {
			return fit, scores, true
		}
		enough := min(imbalance, 1) * min(roughestStep, math.Sqrt(imbalance))
		step, _ := fit.hessian.solve(fit.gradient, enough, e) // an unfinished step still leads uphill
		fit.damping = mostDamping * min(imbalance, 1) * min(imbalance, 1)
		scores = fit.lineSearch(scores, step, e)
		previous = imbalance
	}
	return fit, scores, false
}

// likelihood holds the derivatives of the log-likelihood at some scores.
type likelihood struct {
	prior float64
	// damping is the share of each contest's gradient that is added to its
	// curvature. A great upset has almost none, and would fling its nodes far away.
	damping  float64
	gradient []float64
	hessian  *laplacian // negated
}

func (l *likelihood) differentiate(scores []float64) {
	net, stiffness := l.hessian.network, l.hessian.stiffness
	for v, score := range scores {
		l.gradient[v], l.hessian.anchor[v] = l.contest(portable.Exp(-score), l.prior, l.prior)
	}
	odds := net.oddsAgainst(stiffness, scores) // each gives way to its pair's stiffness
	net.pairs(func(i, u, v int32) {
		var slope float64
		slope, stiffness[i] = l.contest(odds[i], net.won[i], net.lost[i])
		l.gradient[u] += slope
		l.gradient[v] -= slope
	})
	l.hessian.prepare()
}

// oddsAgainst fills odds with those against each pair's first node, and returns it.
func (net *network) oddsAgainst(odds, scores []float64) []float64 {
	const largestScore = 300 // at which the ratio of two strengths still fits a float64
	if net.side != nil || slices.ContainsFunc(scores, func(s float64) bool { return math.Abs(s) > largestScore }) {
		net.pairs(func(i, u, v int32) {
			lead := scores[u] - scores[v]
			if net.side != nil {
				lead += float64(float64(net.side[i]) * net.advantage)
			}
			odds[i] = portable.Exp(-lead)
		})
		return odds
	}
	strengths := make([]float64, len(scores)) // which take far fewer exponentials than the pairs
	for v, score := range scores {
		strengths[v] = portable.Exp(score)
	}
	net.pairs(func(i, u, v int32) { odds[i] = strengths[v] / strengths[u] })
	return odds
}

// chances returns those of a win and of a loss. Neither is taken as 1 less the
// other, which would lose the digits of a small one.
func chances(oddsAgainst float64) (win, loss float64) {
	win = 1 / (1 + oddsAgainst)
	return win, float64(oddsAgainst * win)
}

// contest returns the derivatives for one pair, by the log-odds of a win.
func (l *likelihood) contest(oddsAgainst, won, lost float64) (slope, curvature float64) {
	win, loss := chances(oddsAgainst)
	slope = float64(won*loss) - float64(lost*win)
	return slope, float64((won+lost)*(win*loss)) + float64(l.damping*math.Abs(slope))
}

// lineSearch halves a step until it is sure to gain, and returns where it ends,
// with the derivatives taken there.
func (l *likelihood) lineSearch(scores, step []float64, e *effort) []float64 {
	longest, end := l.longestChange(step), make([]float64, len(scores))
	for share := 1.0; e.spend(derivativePasses); share /= 2 {
		for v := range end {
			end[v] = scores[v] + float64(share*step[v])
		}
		l.differentiate(end)
		// A step gains if it ends still going uphill. So does one that changes no
		// log-odds by more than 1, since the curvature then changes too little.
		if share*longest <= 1 || dot(l.gradient, step) >= 0 {
			return end
		}
	}
	return scores
}

// longestChange returns the most that a step changes the log-odds of any contest.
func (l *likelihood) longestChange(step []float64) (longest float64) {
	consider := func(change float64) {
		if change = math.Abs(change); change > longest {
			longest = change
		}
	}
	l.hessian.pairs(func(_, u, v int32) { consider(step[u] - step[v]) })
	if l.prior > 0 {
		for _, change := range step {
			consider(change)
		}
	}
	return longest
}
