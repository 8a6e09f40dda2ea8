package agony

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

func TestFigure1ScoresFive(t *testing.T) {
	net := graphtest.Network{Labels: make([][]string, 5), Ages: make([]int, 5)}
	for _, e := range [][2]int{{0, 1}, {2, 0}, {1, 2}, {1, 3}, {2, 3}, {3, 4}, {3, 0}} {
		net.Edges = append(net.Edges, graphtest.Edge{From: e[0], To: e[1], Weight: 1})
	}
	if got := Score(net.Graph(), []int32{1, 1, 1, 2, 3}); got != 5 {
		t.Errorf("got %v", got)
	}
}

func TestScoreMeetsItsDefinition(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 30)
		tiers := rapid.SliceOfN(rapid.Int32Range(1, 1<<30), len(net.Labels), len(net.Labels)).Draw(t, "tiers")
		if got, want := Score(net.Graph(), tiers), float64(net.Agony(tiers)); got != want {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

// Trying every ranking gives both the least agony and each node's highest tier
// among the rankings that reach it.
func TestExactIsTheCanonicalOptimum(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 6)
		g, n := net.Graph(), len(net.Labels)
		limit, byLabels := rapid.IntRange(0, n).Draw(t, "limit"), rapid.Bool().Draw(t, "byLabels")
		twins := func(u, v int) bool {
			return byLabels && slices.Equal(g.FeaturesOf(int32(u)), g.FeaturesOf(int32(v)))
		}
		var want []int32
		tiers, least := make([]int32, n), int64(1<<62)
		var try func(v int)
		try = func(v int) {
			if v == n {
				if agony := net.Agony(tiers); agony < least {
					least, want = agony, slices.Clone(tiers)
				} else if agony == least {
					for u := range want {
						want[u] = min(want[u], tiers[u])
					}
				}
				return
			}
		next:
			for tiers[v] = 1; int(tiers[v]) <= n && (limit == 0 || int(tiers[v]) <= limit); tiers[v]++ {
				for u := range v {
					if twins(u, v) && tiers[u] != tiers[v] {
						continue next
					}
				}
				try(v + 1)
			}
		}
		try(0)
		if got, err := Exact(context.Background(), g, limit, byLabels); err != nil || !slices.Equal(got, want) {
			t.Fatalf("got %v, %v; want %v", got, err, want)
		}
	})
}

// layered returns a network in which a share of the edges point up.
func layered(random *rand.Rand, n int, up float64) (edges []Edge) {
	for u := range n {
		for range 6 {
			v := u + 1 + random.IntN(20)
			if random.Float64() < up {
				v = u - 1 - random.IntN(20)
			}
			if v >= 0 && v < n {
				edges = append(edges, Edge{int32(u), int32(v), 1 + random.Int64N(5)})
			}
		}
	}
	return edges
}

// certify checks that flow is a circulation whose value is the agony of tiers,
// which proves both optimal. Under a limit, flow may also go from the top tier
// to the bottom one and return for a price.
func certify(t *testing.T, edges []Edge, tiers []int32, flow []int64, limit int) {
	t.Helper()
	var agony, value int64
	surplus := make([]int64, len(tiers))
	for i, e := range edges {
		if flow[i] < 0 || flow[i] > e.Weight {
			t.Fatalf("edge %v carries %d", e, flow[i])
		}
		agony, value = agony+e.Weight*Cost(tiers[e.From], tiers[e.To]), value+flow[i]
		surplus[e.From] -= flow[i]
		surplus[e.To] += flow[i]
	}
	for v, x := range surplus {
		if limit == 0 && x != 0 || limit > 0 && (tiers[v] < 1 || int(tiers[v]) > limit) {
			t.Fatalf("node %d is in tier %d with a surplus of %d", v, tiers[v], x)
		}
		value -= max(0, x) * int64(limit-1)
	}
	if agony != value {
		t.Fatalf("the agony is %d and the flow's value %d", agony, value)
	}
}

func TestFlowValueEqualsAgony(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	finished := 0
	for _, up := range []float64{0.003, 0.01, 0.05, 0.3, 0.5} {
		for range 6 {
			edges, tiers := layered(random, 400, up), make([]int32, 400)
			for _, limit := range []int{0, 1, 2, 7} {
				s, err := Solve(context.Background(), 400, edges, limit)
				if err != nil {
					t.Fatal(err)
				}
				certify(t, edges, s.Tiers, s.Flow, limit)
			}
			// The solver would hide a fault of the simplex, so that is checked alone too.
			if flow := bySimplex(tiers, edges); flow != nil {
				finished++
				certify(t, edges, tiers, flow, 0)
			}
		}
	}
	if finished == 0 || finished == 30 {
		t.Errorf("the simplex finished %d of 30 problems, so one method went untested", finished)
	}
}

func TestExactOnALongPath(t *testing.T) {
	const n = 100_000
	tiers, err := Exact(context.Background(), graphtest.Chain(n).Graph(), 0, false)
	if err != nil || tiers[n-1] != n {
		t.Errorf("the last node is in tier %d (%v)", tiers[n-1], err)
	}
}

func TestSolveStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := Solve(ctx, 400, layered(rand.New(rand.NewPCG(1, 2)), 400, 0.4), 0); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
