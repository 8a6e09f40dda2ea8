package agony

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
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
	excess := make([]int64, len(tiers))
	for i, e := range edges {
		if flow[i] < 0 || flow[i] > e.Weight {
			t.Fatalf("edge %v carries %d", e, flow[i])
		}
		agony += e.Weight * Cost(tiers[e.From], tiers[e.To])
		value += flow[i]
		excess[e.From] -= flow[i]
		excess[e.To] += flow[i]
	}
	for v, x := range excess {
		unbalanced := limit == 0 && x != 0
		pastLimit := limit > 0 && (tiers[v] < 1 || int(tiers[v]) > limit)
		if unbalanced || pastLimit {
			t.Fatalf("node %d is in tier %d with an excess of %d", v, tiers[v], x)
		}
		value -= max(0, x) * int64(limit-1)
	}
	if agony != value {
		t.Fatalf("the agony is %d and the flow's value %d", agony, value)
	}
}

// graphOf builds the graph of some edges between n nodes without labels.
func graphOf(n int, edges []Edge) *graph.Graph {
	net := graphtest.Network{Labels: make([][]string, n), Ages: make([]int, n)}
	for _, e := range edges {
		net.Edges = append(net.Edges, graphtest.Edge{From: int(e.From), To: int(e.To), Weight: int(e.Weight)})
	}
	return net.Graph()
}

// The solver's answer from a flat start is proved optimal by its flow. Exact must
// come to the same by components and from a warm start, of either kind.
func TestExactMatchesACertifiedOptimum(t *testing.T) {
	const n = 400
	random := rand.New(rand.NewPCG(1, 2))
	for _, up := range []float64{0.003, 0.01, 0.05, 0.3, 0.5} {
		for _, scale := range []int64{1, 1, 1, 1 << 36} {
			edges := layered(random, n, up)
			for i := range edges {
				edges[i].Weight += random.Int64N(scale)
			}
			g := graphOf(n, edges)
			for _, limit := range []int{0, 1, 2, 7} {
				var solver Solver
				want, flow := slices.Repeat([]int32{1}, n), make([]int64, len(edges))
				if err := solver.Improve(t.Context(), want, edges, limit); err != nil {
					t.Fatal(err)
				}
				solver.Raise(want)
				for i := range flow {
					flow[i] = solver.Flow(i)
				}
				certify(t, edges, want, flow, limit)
				if got, err := Exact(t.Context(), g, limit, false); err != nil || !slices.Equal(got, want) {
					t.Fatalf("up %v, scale %d, limit %d: got %v, %v; want %v", up, scale, limit, got, err, want)
				}
			}
		}
	}
}

// The solver would hide a fault of the simplex, so that is checked alone too.
func TestSimplexFindsALargestCirculation(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, up := range []float64{0.003, 0.01, 0.05, 0.3} {
		edges, tiers := layered(random, 200, up), make([]int32, 200)
		flow, err := bySimplex(tiers, edges, newProgress(t.Context(), nil))
		if flow == nil {
			t.Fatalf("up %v: it gave up (%v)", up, err)
		}
		certify(t, edges, tiers, flow, 0)
	}
}

func TestSimplexGivesUpWhereMuchFlows(t *testing.T) {
	edges, tiers := planted(5000, 5), make([]int32, 5000)
	if flow, err := bySimplex(tiers, edges, newProgress(t.Context(), nil)); flow != nil || err != nil {
		t.Errorf("got a flow, or %v", err)
	}
	if slices.ContainsFunc(tiers, func(tier int32) bool { return tier != 0 }) {
		t.Error("it changed the tiers that the relaxation starts from")
	}
}

func TestOnlyNearlyAcyclicNetworksSuitTheSimplex(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	if !suitsSimplex(2000, layered(random, 2000, 0.003)) || suitsSimplex(2000, layered(random, 2000, 0.3)) {
		t.Error("the choice is the wrong way round")
	}
}

// Cycles without common edges are a circulation, so they cannot beat the least agony.
func TestPackedCyclesAreALowerBound(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g := graphtest.Draw(t, 20).Graph().Reweighted(func(int, int32, int32, int64) int64 { return 1 })
		tiers, _ := Exact(context.Background(), g, 0, false)
		least := int(Score(g, tiers)) - int(g.Loops)
		n, edges := len(tiers), edgeList(&g.Out)
		if packsCycles(n, edges, least) || packsCycles(n, edges, 0) != (least > 0) {
			t.Fatalf("the packing is at odds with a least agony of %d", least)
		}
	})
}

// planted returns a network with ten edges a node between neighbouring tiers, of
// which a quarter point up.
func planted(n, tiers int) (edges []Edge) {
	random := rand.New(rand.NewPCG(3, 4))
	size := n / tiers
	for range 10 * n {
		u := random.IntN(n - size)
		v := (u/size+1)*size + random.IntN(size)
		if random.IntN(4) == 0 {
			u, v = v, u
		}
		edges = append(edges, Edge{int32(u), int32(v), 1})
	}
	slices.SortStableFunc(edges, func(a, b Edge) int { return int(a.From - b.From) })
	return edges
}

// Only speed would show a fault of the relaxation, so this counts what it leaves.
func TestRelaxationLeavesLittleExcess(t *testing.T) {
	const n = 3000
	edges, tiers := planted(n, 6), make([]int32, n)
	var cold, warm Solver
	cold.build(tiers, edges, nil, 0)
	flow, err := warmStart(tiers, edges, newProgress(t.Context(), nil))
	if err != nil {
		t.Fatal(err)
	}
	warm.build(tiers, edges, flow, 0)
	if warm.totalExcess() > cold.totalExcess()/10 {
		t.Errorf("an excess of %v is left of %v", warm.totalExcess(), cold.totalExcess())
	}
}

func TestExactOnALongPath(t *testing.T) {
	const n = 100_000
	tiers, err := Exact(context.Background(), graphtest.Chain(n).Graph(), 0, false)
	if err != nil || tiers[n-1] != n {
		t.Errorf("the last node is in tier %d (%v)", tiers[n-1], err)
	}
}

func TestProgressRisesToOne(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, edges := range map[string][]Edge{"shallow": planted(1000, 5), "many components": layered(random, 1000, 0.01)} {
		for _, limit := range []int{0, 3} {
			g, shares := graphOf(1000, edges), []float64{0}
			got, err := ExactWithProgress(t.Context(), g, limit, false, func(done float64) {
				if last := shares[len(shares)-1]; done <= last || done > 1 {
					t.Errorf("%s, limit %d: %v follows %v", name, limit, done, last)
				}
				shares = append(shares, done)
			})
			if len(shares) < 10 || len(shares) > 2+1/reportStep || shares[len(shares)-1] != 1 {
				t.Errorf("%s, limit %d: the shares are %v", name, limit, shares)
			}
			if want, _ := Exact(t.Context(), g, limit, false); err != nil || !slices.Equal(got, want) {
				t.Errorf("%s, limit %d: reporting changed the result (%v)", name, limit, err)
			}
		}
	}
}

func TestExactStopsWhereverItIsCancelled(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, up := range []float64{0.01, 0.4} {
		g := graphOf(400, layered(random, 400, up))
		for _, at := range []float64{0, 0.2, 0.4, 0.6, 0.8} {
			ctx, cancel := context.WithCancel(t.Context())
			_, err := ExactWithProgress(ctx, g, 3, false, func(done float64) {
				if ctx.Err() != nil {
					t.Errorf("up %v: cancelled at %v, it went on to %v", up, at, done)
				}
				if done > at {
					cancel()
				}
			})
			cancel()
			if !errors.Is(err, context.Canceled) {
				t.Errorf("up %v, cancelled at %v: got %v", up, at, err)
			}
		}
	}
}
