package stats

import (
	"math/rand/v2"
	"strings"
	"testing"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
)

// These tests count false alarms and misses in seeded simulations. Run them with -v
// for the counts.

// count returns in how many networks of a society something happens, and how many
// there were.
func count(t *testing.T, s graphtest.Society, happens func(*graph.Graph) bool) (times, of int) {
	t.Helper()
	if testing.Short() {
		t.Skip("this is a long simulation")
	}
	const networks = 200
	for seed := range uint64(networks) {
		if happens(s.Graph(seed)) {
			times++
		}
	}
	return times, networks
}

func verdictOn(t *testing.T, g *graph.Graph) Verdict {
	return must(Trial{Graph: g}.Verdict(t.Context(), columnsOf(g)))
}

// columnsOf takes the tests whose names agree up to an equals sign as one column.
func columnsOf(g *graph.Graph) (columns [][]int32) {
	previous := ""
	for t, test := range g.Tests {
		if name, _, _ := strings.Cut(test.Name, "="); name != previous {
			columns, previous = append(columns, nil), name
		}
		columns[len(columns)-1] = append(columns[len(columns)-1], int32(t))
	}
	return columns
}

func TestChanceIsRarelyExplained(t *testing.T) {
	t.Parallel()
	for name, null := range graphtest.Nulls {
		hierarchies := 0
		explained, of := count(t, null, func(g *graph.Graph) bool {
			v := verdictOn(t, g)
			if v.Explained() || v.Hierarchy.Passed {
				hierarchies++
			}
			return v.Explained()
		})
		t.Logf("%s: %d explained and %d hierarchies in %d", name, explained, hierarchies, of)
		wrong := hierarchies
		if null.Strength != nil {
			wrong = of - hierarchies
		}
		// An exact test at 5% exceeds 9% of 200 in under one run of a hundred.
		if explained > of*9/100 || wrong > of*9/100 {
			t.Errorf("%s: too many wrong verdicts", name)
		}
	}
}

func TestAModestEffectIsMostlyExplained(t *testing.T) {
	t.Parallel()
	society := graphtest.Society{Nodes: 60, Edges: 300, Strength: func(m graphtest.Member, random *rand.Rand) float64 {
		return m.Age/25 + random.NormFloat64()
	}}
	explained, of := count(t, society, func(g *graph.Graph) bool { return verdictOn(t, g).Explained() })
	t.Logf("%d explained in %d", explained, of)
	if explained < of*8/10 {
		t.Error("too few")
	}
}

func TestAnUnrelatedFactIsRarelyNamedBesideARealOne(t *testing.T) {
	t.Parallel()
	society := graphtest.Society{Nodes: 40, Edges: 400, Strength: func(m graphtest.Member, random *rand.Rand) float64 {
		return m.Age/15 + random.NormFloat64()
	}}
	wrong, of := count(t, society, func(g *graph.Graph) bool {
		columns := verdictOn(t, g).Columns()
		return len(columns) != 1 || columns[0] != 0 // age comes first by name
	})
	t.Logf("%d wrong in %d", wrong, of)
	if wrong > of*9/100 {
		t.Error("too many")
	}
}

func TestTheIntervalCoversTheAccuracyOfAFixedRule(t *testing.T) {
	society := graphtest.Society{Strength: func(m graphtest.Member, random *rand.Rand) float64 {
		return m.Age/25 + 2*random.NormFloat64()
	}}
	olderWins := func(g *graph.Graph) Estimate {
		ages := make([]float64, g.Len())
		for v := range g.Len() {
			ages[v] = g.Tests[g.FeaturesOf(v)[0]].Value // age comes first by name
		}
		return Accuracy(oneFold(ages).Calls(predict.Contests(resample.Pairs(g)), resample.Study{}), len(g.IDs))
	}
	society.Nodes, society.Edges = 20_000, 60_000
	truth := olderWins(society.Graph(1000)).Value
	society.Nodes, society.Edges = 50, 1000 // so dense that nodes, not edges, make the error
	covered, of := count(t, society, func(g *graph.Graph) bool {
		e := olderWins(g)
		return e.Low <= truth && truth <= e.High
	})
	t.Logf("%d of %d cover %.3f", covered, of, truth)
	if covered < of*92/100 || covered == of {
		t.Error("the interval should cover about 95%")
	}
}

func TestThePermutationTestIsNotFooledByActivity(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"teachers and pupils", "shuffled facts, small"} {
		byShufflesAlone := 0
		alarms, of := count(t, graphtest.Nulls[name], func(g *graph.Graph) bool {
			trial := greedyTrial(t, g, 4)
			observed := must(trial.Fit(g)).Agony(4)
			shuffled, flipped, err := trial.Chance(t.Context(), 19)
			if err != nil {
				t.Fatal(err)
			}
			if trial.PValue(observed, shuffled) <= 0.05 {
				byShufflesAlone++
			}
			return max(trial.PValue(observed, shuffled), trial.PValue(observed, flipped)) <= 0.05
		})
		t.Logf("%s: %d in %d, and %d by shuffles alone", name, alarms, of, byShufflesAlone)
		// An exact test at 5% exceeds 8% of 200 in one run of forty.
		if alarms > of*8/100 {
			t.Errorf("%s: too many false alarms", name)
		}
	}
}
