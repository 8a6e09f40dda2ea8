package measure

import (
	"context"
	"math"
	"slices"
)

// resampler makes the resamples of one score.
type resampler struct {
	// centre is the middle of each node's interval.
	centre []float64
	// draw returns how far one resample moves the scores, or with a responder the force
	// that moves them. Several may run at once.
	draw      func(random) []float64
	responder *responder
	// rough reports that the fit behind the centre stopped short.
	rough bool
}

// drawFour makes the four resamples from a given round on.
func (s resampler) drawFour(seed uint64, round int) (four replicates) {
	for i := range four.errors {
		four.errors[i] = s.draw(newRandom(seed, forResample, round+i))
	}
	four.converged = (s.responder == nil || s.responder.respond(four.errors)) && !s.rough
	return four
}

// replicates say how far each of four resamples moves each node's score.
type replicates struct {
	errors    [quadSize][]float64
	converged bool
}

// resampler needs the scores. Bradley–Terry was fitted to sided, and the others to net.
// The springs are those of SpringRank.
func (r *Result) resampler(ctx context.Context, which int, net, sided *network, springs *responder) resampler {
	strengths, values := r.Scores[BradleyTerry].Values, r.Scores[which].Values
	if which == BradleyTerry {
		return r.bradleyTerryResampler(ctx, sided)
	}
	noise, _ := net.noise(strengths, true)
	if which == David {
		return resampler{centre: values, draw: func(random random) []float64 {
			drawn := *net
			drawn.won, drawn.lost = slices.Clone(net.won), slices.Clone(net.lost)
			for i, deviation := range noise {
				more := float64(deviation * random.bell())
				drawn.won[i] += more
				drawn.lost[i] -= more
			}
			errors := david(&drawn)
			for v, value := range values {
				errors[v] -= value
			}
			return errors
		}}
	}
	return resampler{centre: values, responder: springs, draw: func(random random) []float64 {
		// A win in place of a loss adds 2 to the force.
		return net.forces(func(i int32) float64 { return 2 * noise[i] * random.bell() })
	}}
}

// bradleyTerryResampler takes one step of Newton's method for each resample, from a
// fit of its own. The scores will not do: their prior pulls a steep hierarchy together
// by far more than its standard errors, and without one, few contests stretch it. So
// this fit always has a prior, which is the weaker the wider the scores spread, and
// whose own uncertainty is part of the noise.
func (r *Result) bradleyTerryResampler(ctx context.Context, net *network) resampler {
	values, scored := r.Scores[BradleyTerry].Values, 0.0
	for _, component := range r.Components {
		scored += float64(min(1, component))
	}
	_, dispersion := net.noise(values, false)
	prior := priorWeight * dispersion / (1 + dot(values, values)/scored)
	fit, middle, fitted := maximise(net, prior, slices.Clone(values), roundEffort(ctx))
	noise, _ := net.noise(middle, false)
	centre(middle, r.Components)
	return resampler{centre: middle, responder: newResponder(ctx, fit.hessian), rough: !fitted, draw: func(random random) []float64 {
		misjudged := float64(net.advantageError * random.bell())
		force := net.forces(func(i int32) float64 {
			more := float64(noise[i] * random.bell())
			if net.side != nil {
				more += float64(float64(net.side[i]) * fit.hessian.stiffness[i] * misjudged)
			}
			return more
		})
		for v, anchor := range fit.hessian.anchor {
			force[v] += float64(math.Sqrt(dispersion*anchor) * random.bell())
		}
		return force
	}}
}

// forces returns the force on each node, if each pair pushes its first node up and its second down.
func (net *network) forces(push func(pair int32) float64) []float64 {
	force := make([]float64, net.nodes)
	net.pairs(func(i, u, v int32) {
		f := float64(push(i))
		force[u] += f
		force[v] -= f
	})
	return force
}

// doubt is the number of observations that caution adds to a node's own: two wins and
// two losses, as in the interval of Agresti and Coull for a proportion.
const doubt = 4

// noise returns the standard deviation of each pair's wins, given the log-strengths;
// and how many times the binomial's their variance is on the whole.
//
// For counts it is the binomial's. Fitted chances are too extreme where nodes have few
// contests, so if cautious it draws them towards a half. Other weights have no such law,
// and go by how far the pairs lie from the fit.
func (net *network) noise(strengths []float64, cautious bool) (deviations []float64, dispersion float64) {
	contests, opponents := make([]float64, net.nodes), make([]float64, net.nodes)
	net.pairs(func(i, u, v int32) {
		for _, end := range [2]int32{u, v} {
			contests[end] += net.won[i] + net.lost[i]
			opponents[end]++
		}
	})
	variances, misses := make([]float64, net.size()), make([]float64, net.size())
	odds := net.oddsAgainst(make([]float64, net.size()), strengths)
	var expected, observed float64
	net.pairs(func(i, u, v int32) {
		total := net.won[i] + net.lost[i]
		win, loss := chances(odds[i])
		miss := float64(net.won[i]*loss) - float64(net.lost[i]*win)
		misses[i] = float64(miss * miss)
		expected, observed = expected+float64(total*win*loss), observed+misses[i]
		if cautious {
			pull := doubt / (doubt + min(contests[u], contests[v])) * (0.5 - win)
			win, loss = win+float64(pull), loss-float64(pull)
		}
		variances[i] = total * win * loss
	})
	// Each score takes up the freedom of one pair, which makes the misses too small.
	inflation := float64(net.size()) / float64(max(1, net.size()-net.nodes))
	if dispersion = 1; !net.counts {
		dispersion = (float64(inflation*observed) + 1) / (expected + 1)
	}
	net.pairs(func(i, u, v int32) {
		if !net.counts { // a pair's own miss counts for more, the better its nodes are known
			known := min(opponents[u], opponents[v]) - 1
			variances[i] = (float64(known*inflation*misses[i]) + float64(doubt*dispersion*variances[i])) / (known + doubt)
		}
		variances[i] = math.Sqrt(variances[i])
	})
	return variances, dispersion
}
