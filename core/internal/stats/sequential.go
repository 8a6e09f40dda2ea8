package stats

import (
	"context"
	"math"
)

const (
	// A test against chance draws firstBatch results, and then as many again as it has,
	// until its answer is plain. Where so many take more than
	// usualWork, it starts with fewer, down to leastBatch.
	firstBatch, leastBatch = 20, 8
	// plainLead is a lead over those, in standard deviations, that ends the test. By
	// Cantelli's inequality, no distribution puts more than plainP so far out.
	plainLead = 10
	plainP    = 0.01
	// A p-value is plainly on one side of a level if it is this many standard errors from it.
	plainErrors = 3.5
	// A p-value within this factor of the level is borderline.
	borderlineFactor = 1.6
	// The draws of one test take about usualWork steps at most, but it may always make
	// leastDraws, and never more than mostDraws.
	usualWork             = 100_000_000
	leastDraws, mostDraws = 160, 10_240
)

// Significance is the outcome of a test against chance.
type Significance struct {
	// P is the p-value, to the precision that the answer needs.
	P float64
	// Passed reports that it is at most the test's level.
	Passed bool
	// Borderline reports that it is so near the level that other draws, or a little more
	// data, could give the other answer.
	Borderline bool
}

// sequentialTest is a Monte Carlo test that runs until the seed no longer decides it.
type sequentialTest[T any] struct {
	level float64
	steps int // the work of one draw
	most  int // draws, if the work allows
	draw  func(round int) T
	// statistics returns that of the data and those of the draws so far. Larger is rarer.
	statistics func(draws []T) (observed float64, byChance []float64)
}

func (s sequentialTest[T]) run(ctx context.Context, t Trial) (Significance, error) {
	t.Progress = nil // the number of draws is not known beforehand
	affordable := usualWork / (1 + s.steps)
	first, most := max(leastBatch, min(firstBatch, affordable)), min(s.most, max(leastDraws, affordable))
	var draws []T
	for {
		done := len(draws)
		batch, err := Each(ctx, t, min(max(first, done), most-done), func(i int) (T, error) { return s.draw(done + i), nil })
		if err != nil {
			return Significance{}, err
		}
		draws = append(draws, batch...)
		observed, byChance := s.statistics(draws)
		p := pValue(observed, byChance)
		if p < 1/float64(len(draws)+1) { // which only a plain lead gives
			return Significance{P: p, Passed: true}, nil
		}
		variance := max(p, s.level) * (1 - s.level) / float64(len(draws))
		plain := math.Abs(p-s.level) > plainErrors*math.Sqrt(variance)
		if plain || len(draws) >= most {
			near := p > s.level/borderlineFactor && p < s.level*borderlineFactor
			unsure := math.Abs(p-s.level) < z95*math.Sqrt(p/float64(len(draws)))
			return Significance{P: p, Passed: p <= s.level, Borderline: near || unsure}, nil
		}
	}
}

// pValue returns the share of the results that reach the observed one, counting itself. If it
// has a plain lead over them all, that is at most plainP, however few they are.
func pValue(observed float64, byChance []float64) float64 {
	const rounding = 1e-9
	reach := 1
	for _, x := range byChance {
		if x >= observed-float64(rounding*math.Abs(observed)) {
			reach++
		}
	}
	p := float64(reach) / float64(len(byChance)+1)
	if reach > 1 {
		return p
	}
	if mean, deviation := meanAndDeviation(byChance); observed-mean > plainLead*deviation {
		return min(p, plainP)
	}
	return p
}

func meanAndDeviation(values []float64) (mean, deviation float64) {
	for _, x := range values {
		mean += x / float64(len(values))
	}
	squares := 0.0
	for _, x := range values {
		squares += float64((x - mean) * (x - mean))
	}
	return mean, math.Sqrt(squares / float64(len(values)-1))
}
