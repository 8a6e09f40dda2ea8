package measure

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// Advantage is what being the first side adds to the log-odds of a win.
type Advantage struct {
	// Value, and the ends of its 95% interval, have no meaning if Undefined gives a reason.
	Value, Low, High float64
	Undefined        string
}

// normalQuantile is the number of standard errors that a 95% interval reaches each way.
const normalQuantile = 1.959963984540054

// withAdvantage estimates the advantage. It also returns the network on which
// Bradley–Terry is net of it, which is net itself if there is no estimate.
func withAdvantage(ctx context.Context, net *network, contests []Contest) (*Advantage, *network) {
	if !slices.ContainsFunc(contests, func(c Contest) bool { return !c.Neutral }) {
		return &Advantage{Undefined: "there is no contest that is not neutral"}, net
	}
	sided := sidedNetwork(net, contests)
	value, information, reason := likeliestAdvantage(ctx, sided.withinCycles())
	if reason != "" {
		return &Advantage{Undefined: reason}, net
	}
	sided.advantage, sided.advantageError = value, math.Sqrt(contestWeight(contests)/(information*net.unit))
	reach := float64(normalQuantile * sided.advantageError)
	return &Advantage{
		Value: rounded(value, scoreScale), Low: rounded(value-reach, scoreScale), High: rounded(value+reach, scoreScale),
	}, sided
}

// contestWeight returns the weight that carries as much evidence as one contest. It is
// 1 if the weights are counts. Otherwise each record is one contest, of uneven weight.
func contestWeight(contests []Contest) float64 {
	var sum, squares float64
	counts := true
	for _, c := range contests {
		sum, squares = sum+c.Weight, squares+float64(c.Weight*c.Weight)
		counts = counts && c.Weight == math.Floor(c.Weight)
	}
	if counts {
		return 1
	}
	return squares / sum
}

// sidedNetwork lists a pair of net up to three times: with either node as the first
// side, and as neutral.
func sidedNetwork(net *network, contests []Contest) *network {
	type sidedContest struct {
		Contest
		side int8
	}
	all := make([]sidedContest, len(contests))
	for i, c := range contests {
		all[i] = sidedContest{c, c.side()}
		if c.First > c.Second { // the lower node goes first, which puts the rows in the order that sweeps need
			all[i].First, all[i].Second, all[i].Result, all[i].side = c.Second, c.First, 1-c.Result, -c.side()
		}
	}
	compare := func(a, b sidedContest) int {
		return cmp.Or(cmp.Compare(a.First, b.First), cmp.Compare(a.Second, b.Second), cmp.Compare(a.side, b.side))
	}
	slices.SortStableFunc(all, compare)
	sided := &network{nodes: net.nodes, counts: net.counts, unit: net.unit}
	for i, c := range all {
		if i == 0 || compare(all[i-1], c) != 0 {
			sided.addSided(c.First, c.Second, 0, 0, c.side)
		}
		sided.won[sided.size()-1] += c.Weight * float64(c.Result) / net.unit
		sided.lost[sided.size()-1] += c.Weight * float64(1-c.Result) / net.unit
	}
	return sided
}

func (net *network) addSided(first, second int32, won, lost float64, side int8) {
	net.first, net.second, net.side = append(net.first, first), append(net.second, second), append(net.side, side)
	net.won, net.lost = append(net.won, won), append(net.lost, lost)
}

// withinCycles returns the pairs that lie on a cycle of wins. Scores far enough apart
// explain any other pair fully, whatever the advantage, so those say nothing of it.
// Without them the likelihood needs no prior.
func (net *network) withinCycles() *network {
	component, kept := net.strongComponents(), &network{nodes: net.nodes}
	net.pairs(func(i, u, v int32) {
		if component[u] == component[v] {
			kept.addSided(u, v, net.won[i], net.lost[i], net.side[i])
		}
	})
	return kept
}

// likeliestAdvantage returns the advantage of greatest likelihood and the inverse of
// its variance, or the reason why there is none. It uses Newton's method on the
// profile likelihood, in which the scores are fitted anew for each advantage.
func likeliestAdvantage(ctx context.Context, net *network) (value, information float64, reason string) {
	const mostSteps, tolerance, leastInformation = 60, 1e-8, 1e-7
	scores, total := make([]float64, net.nodes), 0.0
	for i, won := range net.won {
		total += float64(math.Abs(float64(net.side[i])) * (won + net.lost[i]))
	}
	for steps := range mostSteps {
		var fit *likelihood
		fit, scores, _ = maximise(net, 0, scores, pointEffort(ctx, net))
		slope, curvature, pull := 0.0, 0.0, make([]float64, net.nodes)
		odds := net.oddsAgainst(make([]float64, net.size()), scores)
		net.pairs(func(i, u, v int32) {
			if side := float64(net.side[i]); side != 0 {
				own, bend := fit.contest(odds[i], net.won[i], net.lost[i])
				slope, curvature = slope+float64(side*own), curvature+bend
				pull[u] += float64(side * bend)
				pull[v] -= float64(side * bend)
			}
		})
		shift, _ := fit.hessian.solve(pull, 0, pointEffort(ctx, net))
		information = curvature - dot(pull, shift) // less what the scores can explain as well
		if !(information > leastInformation*total) {
			if steps == 0 {
				return 0, 0, "the contests are too few or too one-sided to tell it from the strengths of the sides"
			}
			break
		}
		step := max(-1, min(1, slope/information))
		if net.advantage += step; math.Abs(step) < tolerance {
			return net.advantage, information, ""
		}
	}
	return 0, 0, "no result speaks against an advantage, or a handicap, of any size"
}
