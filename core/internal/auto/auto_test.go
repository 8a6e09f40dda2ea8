package auto

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
	"tiertree/core/internal/search"
)

func searched(t *testing.T, g *graph.Graph, o search.Options) *search.Result {
	t.Helper()
	r, err := Search(t.Context(), g, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestPlantedRulesAreFound(t *testing.T) {
	oneIf := func(holds bool) int {
		if holds {
			return 1
		}
		return 0
	}
	for name, c := range map[string]struct {
		height     func(graphtest.Member) int
		mostLeaves int
	}{
		"a step":       {func(m graphtest.Member) int { return oneIf(m.Age > 70) }, 2},
		"a band":       {func(m graphtest.Member) int { return oneIf(m.Age > 30 && m.Age < 70) }, 3},
		"a ladder":     {func(m graphtest.Member) int { return m.Clan }, 6},
		"exclusive or": {func(m graphtest.Member) int { return oneIf(m.Red != m.Tall) }, 6},
	} {
		society := graphtest.Society{
			Nodes: 400, Edges: 4000,
			Strength: func(m graphtest.Member, _ *rand.Rand) float64 { return 4 * float64(c.height(m)) },
		}
		members, _ := society.Draw(1)
		g, planted := society.Graph(1), make([]int32, len(members))
		for v, m := range members {
			planted[v] = int32(5 - c.height(m))
		}
		found := searched(t, g, search.Options{}).At(mostLeaves)
		if got, want := agony.Score(g, found.Rank(g)), agony.Score(g, planted); got > 1.05*want || found.Leaves() > c.mostLeaves {
			t.Errorf("%s: agony %v with %d leaves, where the truth has %v", name, got, found.Leaves(), want)
		}
	}
}

func TestNoiseMostlyGivesASingleLeaf(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("this is a long simulation")
	}
	const networks = 100
	for name, null := range graphtest.Nulls {
		single := 0
		for seed := range uint64(networks) {
			if len(searched(t, null.Graph(seed), search.Options{}).Curve) == 1 {
				single++
			}
		}
		t.Logf("%s: %d in %d", name, single, networks)
		least := 85
		if null.Strength != nil {
			least = 65 // where there is a hierarchy among few nodes, some fact often follows it by luck
		}
		if single < least {
			t.Errorf("%s: too few", name)
		}
	}
}

func TestTheCurveIsOfTheRealEdgesAndLimitsHold(t *testing.T) {
	graphtest.Check(t, func(rt *rapid.T) {
		net := graphtest.Draw(rt, 30)
		g := net.Graph()
		o := search.Options{MinLeaf: rapid.IntRange(0, 4).Draw(rt, "least"), MaxTiers: rapid.IntRange(0, 3).Draw(rt, "tiers")}
		r := searched(t, g, o)
		for k := 1; k <= len(r.Curve); k++ {
			found := r.At(k)
			tiers := found.Rank(g)
			tooSmall := slices.ContainsFunc(found.Place(g).Members[1:], func(nodes []int32) bool { return len(nodes) < o.MinLeaf })
			tooDeep := o.MaxTiers > 0 && int(slices.Max(tiers)) > o.MaxTiers
			if net.Agony(tiers) != r.Curve[k-1] || found.Leaves() > k || tooSmall || tooDeep {
				rt.Fatalf("at %d leaves, the curve %v has the tree %v", k, r.Curve, found)
			}
		}
		whole := r.At(mostLeaves)
		again, err := r.Retier(t.Context(), g, whole, o.MaxTiers)
		wrongGain := len(whole) > 1 && again.Gain() != g.Total-r.Agony(mostLeaves)
		if err != nil || !slices.Equal(again.Rank(g), whole.Rank(g)) || wrongGain {
			rt.Fatalf("%v became %v (%v)", whole, again, err)
		}
	})
}

func TestRoundest(t *testing.T) {
	for _, c := range [][3]float64{
		{47.31, 52.8, 50}, {47.31, 50, 49}, {3, 4, 3}, {0.29, 0.31, 0.3}, {-2, 7, 0}, {-57, -43, -50}, {-1, 0, -1},
		{12, 19, 15}, {110, 380, 200}, {1.52e-12, 3.1e-12, 2e-12}, {1994, 1995, 1994}, {99, 101, 100}, {40, 990, 500},
		{1, math.Nextafter(1, 2), 1},
	} {
		if got := roundest(c[0], c[1]); got != c[2] {
			t.Errorf("from %v to %v: got %v, want %v", c[0], c[1], got, c[2])
		}
	}
	graphtest.Check(t, func(t *rapid.T) {
		low := rapid.Float64Range(-1e300, 1e300).Draw(t, "low")
		high := rapid.Float64Range(math.Nextafter(low, 2e300), 2e300).Draw(t, "high")
		if got := roundest(low, high); got < low || got >= high {
			t.Fatalf("got %v", got)
		}
	})
}

func TestRoundestDate(t *testing.T) {
	days := func(date string) float64 {
		at, _ := time.Parse(time.DateOnly, date)
		return float64(at.Unix() / 86400)
	}
	for _, c := range [][3]string{
		{"2019-11-03", "2020-08-20", "2019-12-31"},
		{"2020-02-10", "2020-03-04", "2020-02-29"},
		{"1960-05-03", "1960-05-09", "1960-05-06"},
		{"2020-05-31", "2020-06-01", "2020-05-31"},
	} {
		if got := roundestDate(days(c[0]), days(c[1])); got != days(c[2]) {
			t.Errorf("from %s to %s: %v days off", c[0], c[1], got-days(c[2]))
		}
	}
}

func TestAThresholdGoesByTheNodesThatReachIt(t *testing.T) {
	g := graphtest.Network{Labels: make([][]string, 5), Ages: []int{41, 47, 48, 63, 0}}.Graph()
	for want, nodes := range map[float64][]int32{47: {0, 1, 2, 3, 4}, 50: {0, 1, 3, 4}} {
		if got := Threshold(g, 1, nodes, false); got != want {
			t.Errorf("among %v: got %v, want %v", nodes, got, want)
		}
	}
}
