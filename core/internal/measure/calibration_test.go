package measure

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

// league is a design of contests: so many nodes, of which each pair meets with
// some chance, and then up to so many times.
type league struct {
	nodes    int
	meet     float64
	contests int
}

// play calls contest with each pair that meets, and how often it does.
func (l league) play(random *rand.Rand, contest func(w dense, i, j, times int)) dense {
	w := newDense(l.nodes)
	w.each(func(i, j int) {
		if i < j && random.Float64() < l.meet {
			contest(w, i, j, 1+random.IntN(l.contests))
		}
	})
	return w
}

func TestPValuesAreCalibrated(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("a slow simulation")
	}
	random := rand.New(rand.NewPCG(1, 2))
	award := func(w dense, i, j int, weight float64) {
		if random.IntN(2) == 0 {
			i, j = j, i
		}
		w[i][j] += weight
	}
	ofOrder := []int{Transitivity, Steepness, Linearity, Incoherence}
	for _, c := range []struct {
		name    string
		indices []int
		contest func(w dense, i, j, times int)
	}{
		{"a coin for each event", append([]int{Consistency}, ofOrder...), func(w dense, i, j, times int) {
			for range times {
				award(w, i, j, 1)
			}
		}},
		{"a coin for each pair", ofOrder, func(w dense, i, j, times int) { award(w, i, j, float64(times)) }},
		{"fractional weights", ofOrder, func(w dense, i, j, times int) {
			for range times {
				award(w, i, j, random.Float64())
			}
		}},
	} {
		const networks = 1500 // the standard error of a rate of 5% is then 0.56%
		var significant [IndexCount]float64
		for seed := range uint64(networks) {
			r := run(league{22, 0.6, 8}.play(random, c.contest).graph(), Options{Resamples: 1, Flips: 59, Seed: seed})
			for _, which := range c.indices {
				if r.Indices[which].Chance.P <= 0.05 {
					significant[which]++
				}
			}
		}
		for _, which := range c.indices {
			rate := significant[which] / networks
			t.Logf("%s: %s: %.1f%%", c.name, indexers[which].title, 100*rate)
			if rate < 0.03 || rate > 0.067 {
				t.Error("that is not about 5%")
			}
		}
	}
}

func TestIntervalsHoldTheirValues(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		w := drawDense(t)
		for _, score := range run(w.graph(), Options{Resamples: rapid.IntRange(1, 90).Draw(t, "resamples"), Flips: 1}).Scores {
			for v, in := range score.Intervals {
				value, rank := score.Values[v], score.Ranks[v]
				holdsValue := in.Low <= value && value <= in.High
				holdsRank := in.BestRank <= rank && rank <= in.WorstRank
				if !holdsValue || !holdsRank || int(in.WorstRank) > len(w) || score.FailedRounds > 0 {
					t.Fatalf("%v: node %d in %+v", w, v, score)
				}
			}
		}
	})
}

func TestATailEndsAtItsOrderStatistic(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		numbers := rapid.SliceOfN(rapid.Float64Range(0, 5), 1, 50).Draw(t, "numbers")
		kept := newTail(2, rapid.IntRange(1, len(numbers)).Draw(t, "depth"))
		for _, x := range numbers {
			kept.add(1, x)
		}
		slices.Sort(numbers)
		if kept.end(1) != numbers[len(numbers)-kept.depth] {
			t.Fatalf("the tail ends at %v", kept.end(1))
		}
	})
}

// A small network's pairs can be flipped in every way.
func TestChanceMatchesAllFlips(t *testing.T) {
	w := dense{{0, 5, 2, 1, 0}, {1, 0, 3, 0, 2}, {0, 1, 0, 4, 1}, {0, 2, 1, 0, 3}, {0, 2, 0, 0, 7}}
	var pairs [][2]int
	w.each(func(i, j int) {
		if i < j && w.known(i, j) {
			pairs = append(pairs, [2]int{i, j})
		}
	})
	observed, ways := w.indices(), 1<<len(pairs)
	var mean, p [IndexCount]float64
	for way := range ways {
		flipped := w.reversed()
		for bit, pair := range pairs {
			if i, j := pair[0], pair[1]; way>>bit&1 == 1 {
				flipped[i][j], flipped[j][i] = w[i][j], w[j][i]
			}
		}
		for which, value := range flipped.indices() {
			mean[which] += value / float64(ways)
			if excess := value - observed[which]; math.Abs(excess) < 1e-9 || (excess < 0) == (which == Incoherence) {
				p[which] += 1 / float64(ways)
			}
		}
	}
	r := run(w.graph(), Options{Resamples: 1, Flips: 20_000})
	for which := Transitivity; which < IndexCount; which++ {
		if got := r.Indices[which].Chance; math.Abs(got.Mean-mean[which]) > 0.02 || math.Abs(got.P-p[which]) > 0.015 {
			t.Errorf("%s: got %+v, want a mean of %v and a P of %v", indexers[which].title, *got, mean[which], p[which])
		}
	}
	// Four flips go 4–0 in 2 ways of 16, 3–1 in 8, and 2–2 in 6.
	got := run(dense{{0, 4}, {0, 0}}.graph(), Options{Resamples: 1, Flips: 20_000}).Indices[Consistency].Chance
	if math.Abs(got.Mean-6.0/16) > 0.01 || math.Abs(got.P-2.0/16) > 0.01 {
		t.Errorf("consistency: got %+v", *got)
	}
}
