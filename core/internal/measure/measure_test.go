package measure

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
)

func run(g *graph.Graph, o Options) *Result {
	r, err := Run(context.Background(), g, o)
	if err != nil {
		panic(err)
	}
	return r
}

func points(g *graph.Graph) *Result { return run(g, PointsOnly()) }

func near(a, b []float64, tolerance float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool { return math.Abs(x-y) <= tolerance })
}

// lastDecimal allows for the rounding of scores.
const lastDecimal = 1.5 / scoreScale

func TestScoresFollowTheirDefinitions(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		w := drawDense(t)
		r := points(w.graph())
		for which, want := range [][]float64{David: w.david(), SpringRank: w.springRank(), BradleyTerry: w.bradleyTerry()} {
			if got := r.Scores[which]; !got.Converged || !near(got.Values, want, lastDecimal) {
				t.Fatalf("%v: %s is %v (converged: %t), want %v", w, got.Title, got.Values, got.Converged, want)
			}
		}
		if hasEdges := slices.Max(r.Components) > 0; r.Prior != (hasEdges && !w.stronglyConnected()) {
			t.Fatalf("%v: Prior is %t", w, r.Prior)
		}
	})
}

func TestIndicesFollowTheirDefinitions(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		w := drawDense(t)
		r := points(w.graph())
		for which, want := range w.indices() {
			got := r.Indices[which]
			undefined := got.Undefined != ""
			if undefined != math.IsNaN(want) || math.IsNaN(got.Value) || math.Abs(got.Value-want) > 1e-9 {
				t.Fatalf("%v: got %+v, want %v", w, got, want)
			}
		}
	})
}

func TestComponentsAndRanks(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		w := drawDense(t)
		r, together := points(w.graph()), w.closure(w.known)
		size := make([]int, len(w))
		w.each(func(i, j int) {
			if together[i][j] != (r.Components[i] != 0 && r.Components[i] == r.Components[j]) {
				t.Fatalf("%v: the components are %v", w, r.Components)
			}
			if together[i][j] {
				size[i]++
			}
		})
		w.each(func(i, j int) {
			if size[i] > size[j] && size[j] > 0 && r.Components[i] > r.Components[j] {
				t.Fatalf("%v: the components %v are not in order of size", w, r.Components)
			}
		})
		for _, score := range r.Scores {
			for i := range w {
				want := int32(min(1, size[i]))
				for j := range w {
					if together[i][j] && score.Values[j] > score.Values[i] {
						want++
					}
				}
				if score.Ranks[i] != want {
					t.Fatalf("%v: %+v ranks node %d wrongly", w, score, i)
				}
			}
		}
	})
}

func TestReversingNegatesTheScores(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		w := drawDense(t)
		forth, back := points(w.graph()), points(w.reversed().graph())
		for which, score := range forth.Scores {
			if !slices.EqualFunc(score.Values, back.Scores[which].Values, func(x, y float64) bool { return x == -y }) {
				t.Fatalf("%v: %s is %v, and reversed %v", w, score.Title, score.Values, back.Scores[which].Values)
			}
		}
		for which, index := range forth.Indices {
			if math.Abs(index.Value-back.Indices[which].Value) > 1e-9 {
				t.Fatalf("%v: %+v becomes %+v", w, index, back.Indices[which])
			}
		}
	})
}

// randomGraph has so many edges, of which most point down.
func randomGraph(nodes, edges int, weigh func(*rand.Rand) float64) *graph.Graph {
	random, list := rand.New(rand.NewPCG(1, 2)), make([]edge, edges)
	for i := range list {
		u, v := random.IntN(nodes), random.IntN(nodes)
		if random.IntN(3) > 0 {
			u, v = min(u, v), max(u, v)
		}
		list[i] = edge{u, v, weigh(random)}
	}
	return graphOf(nodes, list)
}

func one(*rand.Rand) float64 { return 1 }

func TestResultsDependOnTheSeedAndNotOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, g := range []*graph.Graph{randomGraph(40, 300, one), randomGraph(40, 300, (*rand.Rand).Float64)} {
		o := Options{Resamples: 150, Flips: 150, Seed: 7}
		runtime.GOMAXPROCS(1)
		want := run(g, o)
		for _, cores := range []int{2, 7} {
			runtime.GOMAXPROCS(cores)
			if !reflect.DeepEqual(run(g, o), want) {
				t.Errorf("the result on %d cores differs from that on one", cores)
			}
		}
		o.Seed++
		if other := run(g, o); reflect.DeepEqual(other.Scores, want.Scores) || reflect.DeepEqual(other.Indices, want.Indices) {
			t.Error("another seed gives the same intervals or chance values")
		}
	}
}

func TestEachStageReportsProgressAndCanBeCancelled(t *testing.T) {
	g := randomGraph(40, 300, one)
	shares := map[string][]float64{}
	run(g, Options{Resamples: 99, Flips: 99, Stage: func(name string) func(float64) {
		return func(done float64) { shares[name] = append(shares[name], done) }
	}})
	for _, stage := range []string{"scoring", "resampling", "flipping coins"} {
		if got := shares[stage]; len(got) == 0 || !slices.IsSorted(got) || got[len(got)-1] != 1 {
			t.Errorf("%s reported %v", stage, got)
		}
		ctx, cancel := context.WithCancel(t.Context())
		_, err := Run(ctx, g, Options{Stage: func(name string) func(float64) {
			if name == stage {
				cancel()
			}
			return func(float64) {}
		}})
		cancel()
		if !errors.Is(err, context.Canceled) {
			t.Errorf("cancelling while %s gave %v", stage, err)
		}
	}
}

func TestLargeNetworksGetFewerRounds(t *testing.T) {
	for pairs, want := range map[int]int{100: 999, 10_000: 399, 50_000: 79, 5_000_000: 39} {
		if net := (&network{nodes: 100, first: make([]int32, pairs)}); net.rounds() != want {
			t.Errorf("%d pairs get %d rounds, want %d", pairs, net.rounds(), want)
		}
	}
}

func TestAgreementCountsThePairsWithinComponents(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		w := drawDense(t)
		components := newNetwork(w.graph()).components()
		ranking := rapid.SliceOfN(rapid.Int32Range(0, 4), len(w), len(w))
		a, b := ranking.Draw(t, "a"), ranking.Draw(t, "b")
		sign := func(x int32) float64 { return float64(max(-1, min(1, x))) }
		var ab, aa, bb float64
		w.each(func(i, j int) {
			if components[i] == components[j] && components[i]*a[i]*a[j]*b[i]*b[j] != 0 {
				x, y := sign(a[i]-a[j]), sign(b[i]-b[j])
				ab, aa, bb = ab+x*y, aa+x*x, bb+y*y
			}
		})
		want := ab / math.Sqrt(aa*bb)
		if got, _, ok := Agreement(a, b, components); ok == math.IsNaN(want) || math.Abs(got-want) > 1e-12 {
			t.Fatalf("in components %v: got %v (%t), want %v", components, got, ok, want)
		}
	})
}
