package measure

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// coverage counts the intervals of one score that hold the truth.
type coverage struct{ all, values, ranks, ends, endValues float64 }

func (c *coverage) add(score Score, truth []float64, components []int32) {
	centre(truth, components)
	places := ranks(truth, components)
	for v, in := range score.Intervals {
		if components[v] == 0 {
			continue
		}
		held := 0.0
		if in.Low <= truth[v] && truth[v] <= in.High {
			held = 1
		}
		c.all, c.values = c.all+1, c.values+held
		if in.BestRank <= places[v] && places[v] <= in.WorstRank {
			c.ranks++
		}
		if truth[v] == slices.Max(truth) || truth[v] == slices.Min(truth) {
			c.ends, c.endValues = c.ends+1, c.endValues+held
		}
	}
}

// The true David's score and SpringRank are those of the wins that each pair can expect.
func TestIntervalsCoverTheTruth(t *testing.T) {
	t.Parallel()
	const equal = 0.001 // just enough to give each node a rank of its own
	for _, c := range []struct {
		name string
		league
		spread, weight float64
	}{
		{"equal, one contest a pair", league{20, 1, 1}, equal, 1},
		{"equal and sparse", league{30, 0.2, 1}, equal, 1},
		{"equal and few", league{6, 1, 2}, equal, 1},
		{"many contests", league{12, 1, 20}, 1, 1},
		{"one contest a pair", league{30, 1, 1}, 1, 1},
		{"sparse", league{40, 0.25, 3}, 1, 1},
		{"steep", league{20, 0.7, 8}, 2, 1},
		{"very steep", league{20, 0.7, 8}, 4, 1},
		{"very steep, many contests", league{12, 1, 30}, 4, 1},
		{"very steep, one contest a pair", league{20, 1, 1}, 4, 1},
		{"very steep and sparse", league{30, 0.3, 3}, 4, 1},
		{"not counts", league{30, 1, 6}, 1, 0.3},
		{"not counts, equal and sparse", league{20, 0.3, 2}, equal, 0.3},
		{"not counts, very steep", league{20, 0.7, 8}, 4, 0.3},
	} {
		random := rand.New(rand.NewPCG(1, 2))
		var covered [ScoreCount]coverage
		for seed := uint64(0); covered[David].all < 2400; seed++ {
			strength, expected := make([]float64, c.nodes), newDense(c.nodes)
			for v := range strength {
				strength[v] = c.spread * random.NormFloat64()
			}
			r := run(c.play(random, func(w dense, i, j, times int) {
				win := 1 / (1 + math.Exp(strength[j]-strength[i]))
				expected[i][j], expected[j][i] = float64(times)*win, float64(times)*(1-win)
				for range times {
					if random.Float64() < win {
						w[i][j] += c.weight
					} else {
						w[j][i] += c.weight
					}
				}
			}).graph(), Options{Resamples: 79, NoChance: true, Seed: seed})
			for which, truth := range [][]float64{David: expected.david(), SpringRank: expected.springRank(), BradleyTerry: strength} {
				covered[which].add(r.Scores[which], truth, r.Components)
			}
		}
		for which, got := range covered {
			values, ends, places := got.values/got.all, got.endValues/got.ends, got.ranks/got.all
			t.Logf("%s: %s: %.1f%% of values, %.1f%% at the top and bottom, %.1f%% of ranks",
				c.name, scorers[which].title, 100*values, 100*ends, 100*places)
			if values < 0.92 || ends < 0.88 || places < 0.93 {
				t.Error("that is too few")
			}
			if c.spread <= 2 && values > 0.985 {
				t.Error("the intervals are wider than they need be")
			}
		}
	}
}

// In a ladder, where only neighbours meet, the errors of all the rungs add up.
func TestIntervalsWidenAlongALadder(t *testing.T) {
	const nodes, each = 2000, 50
	var edges []edge
	for v := 1; v < nodes; v++ {
		edges = append(edges, edge{v - 1, v, each}, edge{v, v - 1, each})
	}
	r := run(graphOf(nodes, edges), Options{Resamples: 399, NoChance: true, IntervalsOf: "springRank"})
	// The end of a centred random walk has a third of the variance of all its steps.
	got, want := r.Scores[SpringRank].Intervals[0].High, normalQuantile*math.Sqrt(1.0/(2*each)*nodes/3)
	if math.Abs(got/want-1) > 0.15 {
		t.Errorf("the interval reaches %v, want %v", got, want)
	}
}

func TestOneScoreGetsTheSameIntervalsAlone(t *testing.T) {
	g := randomGraph(40, 300, one)
	all := run(g, Options{Resamples: 39, NoChance: true})
	for _, name := range ScoreNames() {
		for which, got := range run(g, Options{Resamples: 39, NoChance: true, IntervalsOf: name}).Scores {
			if got.Name == name && !slices.Equal(got.Intervals, all.Scores[which].Intervals) || got.Name != name && got.Intervals != nil {
				t.Errorf("asked for %s, %s has %v", name, got.Name, got.Intervals)
			}
		}
	}
}
