package stats

import (
	"context"
	"math"
	"slices"
)

// FactsLevel is the p-value that shows the facts to go with rank.
const FactsLevel = 0.05

// scan holds the strongest of some probes against the strongest that chance gives, as
// Westfall and Young (1993) do. So its p-values allow for how many were tried.
type scan struct {
	Significance // of the strongest probe, against the kind of chance that does better
	probes       []probe
	// By probe, against that kind: its z-score less its handicap, and its p-value.
	z, p []float64
}

// leastForAllFacts is the fewest columns that are also tried all together.
const leastForAllFacts = 3

// scan tries some probes on what is left of the nodes' scores once some terms are known.
// It makes at most so many draws of each kind.
func (e *edges) scan(ctx context.Context, scores []float64, probes []probe, known []term, most int) (scan, error) {
	steps, columns := len(scores), 0
	for _, p := range probes {
		if p.pattern == Trend || p.pattern == Labels {
			columns++
		}
		for _, t := range p.terms {
			steps += len(t.nodes)
		}
	}
	if columns >= leastForAllFacts {
		probes = append(slices.Clip(probes), probe{pattern: AllFacts, column: -1})
	}
	rest := e.without(scores, known)
	observed := measure(probes, rest)
	s := scan{probes: probes, z: slices.Repeat([]float64{math.Inf(1)}, len(probes)), p: make([]float64, len(probes))}
	for _, chance := range []struct {
		steps  int
		scores func(round int) []float64
	}{
		{steps, func(round int) []float64 { return e.shuffled(rest, round) }},
		{steps + e.solveSteps(), func(round int) []float64 {
			return e.without(e.standing(e.coins().Toss(e.random(flippingMargins, round))), known)
		}},
	} {
		var z, strongest []float64
		outcome, err := sequentialTest[[]float64]{
			level: FactsLevel, steps: chance.steps, most: most,
			draw: func(round int) []float64 { return measure(probes, chance.scores(round)) },
			statistics: func(draws [][]float64) (float64, []float64) {
				z, strongest = standardise(probes, observed, draws)
				return slices.Max(z), strongest
			},
		}.run(ctx, e.Trial)
		if err != nil {
			return s, err
		}
		for i := range probes {
			s.z[i], s.p[i] = min(s.z[i], z[i]), max(s.p[i], pValue(z[i], strongest))
		}
		s.P, s.Borderline = max(s.P, outcome.P), s.Borderline || outcome.Borderline
		if !outcome.Passed && !outcome.Borderline {
			s.Borderline = false
			break
		}
	}
	s.Passed = s.P <= FactsLevel
	return s, nil
}

// measure returns each probe's statistic, which is a squared correlation or a sum of them.
func measure(probes []probe, scores []float64) []float64 {
	statistics, total := make([]float64, len(probes)), sumOfSquares(scores)
	if total == 0 {
		return statistics
	}
	var most, sum, all float64
	for i := range probes {
		p := &probes[i]
		if p.pattern != BestLabel { // which has the terms of the probe before
			_, most, sum = p.strongest(scores)
		}
		switch p.pattern {
		case BestLabel, Product:
			statistics[i] = most / total
		case AllFacts:
			statistics[i] = all / total
		case Trend, Labels:
			all += sum
			fallthrough
		default:
			statistics[i] = sum / total
		}
		if len(p.terms) == 1 {
			// About −log(1 − r²), which keeps the tail of a chi-square among few nodes too.
			statistics[i] /= 1 - float64(statistics[i]/2)
		}
	}
	return statistics
}

// standardise puts the probes on one scale. It returns the z-score of each observed
// statistic, and the largest in each draw, all less their handicaps.
//
// A statistic is taken for the multiple of a chi-square that has its mean and variance in
// the draws. With k degrees of freedom, √χ² − √k + 1 has nearly the tail of a normal's size.
// A poor match would only share out the power unevenly, since the p-value is by counting.
func standardise(probes []probe, observed []float64, draws [][]float64) (z, strongest []float64) {
	z, strongest = make([]float64, len(probes)), slices.Repeat([]float64{math.Inf(-1)}, len(draws))
	byChance := make([]float64, len(draws))
	for i, p := range probes {
		for round, draw := range draws {
			byChance[round] = draw[i]
		}
		mean, deviation := meanAndDeviation(byChance)
		const rounding = 1e-12
		mean = max(mean, rounding)
		freedom := 1.0
		if len(p.terms) != 1 {
			freedom = max(1, 2*mean*mean/max(deviation*deviation, rounding*mean))
		}
		score := func(x float64) float64 {
			return math.Sqrt(x*freedom/mean) - math.Sqrt(freedom) + 1 - handicaps[p.pattern]
		}
		z[i] = score(observed[i])
		for round, x := range byChance {
			strongest[round] = max(strongest[round], score(x))
		}
	}
	return z, strongest
}

// best returns the strongest of the probes that pass a condition, or -1.
func (s scan) best(keep func(i int) bool) int {
	best := -1
	for i := range s.probes {
		if keep(i) && (best < 0 || s.z[i] > s.z[best]) {
			best = i
		}
	}
	return best
}
