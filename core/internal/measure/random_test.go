package measure

import (
	"math"
	"testing"
)

// fitsDistribution compares draws with the log-probabilities of 0 to most, by the
// Kolmogorov–Smirnov distance.
func fitsDistribution(draw func() float64, most float64, logChance func(k float64) float64) bool {
	const draws = 100_000
	counts := map[float64]float64{}
	for range draws {
		counts[draw()]++
	}
	gap := 0.0
	for k := 0.0; k <= most; k++ {
		gap += counts[k]/draws - math.Exp(logChance(k))
		if math.Abs(gap) > 2/math.Sqrt(draws) {
			return false
		}
	}
	return true
}

func logFactorial(k float64) float64 {
	value, _ := math.Lgamma(k + 1)
	return value
}

func TestDrawsFollowTheirDistributions(t *testing.T) {
	r := newRandom(1, forResample, 0)
	for _, n := range []float64{1, 5, 64, 65, mostExactFlips, mostExactFlips + 1, 50_000} {
		binomial := func(k float64) float64 { return logFactorial(n) - logFactorial(k) - logFactorial(n-k) - n*math.Ln2 }
		if !fitsDistribution(func() float64 { return r.heads(n) }, n, binomial) {
			t.Errorf("heads(%v) is off", n)
		}
	}
}
