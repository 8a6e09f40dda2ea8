package stats

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/search"
)

// These tests hold each figure to a calculation from its definition.

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func square(x float64) float64 { return x * x }

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*(1+math.Abs(b)) }

var byAge = graphtest.Society{
	Nodes: 40, Edges: 300,
	Strength: func(m graphtest.Member, _ *rand.Rand) float64 { return m.Age / 25 },
	Weight:   func(random *rand.Rand) int { return 1 + random.IntN(3) },
}

func greedyTrial(t *testing.T, g *graph.Graph, leaves int) Trial {
	return Trial{Graph: g, Leaves: leaves, Fit: func(g *graph.Graph) (*search.Result, error) {
		return search.Greedy(t.Context(), g, search.Options{})
	}}
}

// oneFold returns the forecast that compares all nodes by some scores.
func oneFold(scores []float64) Forecast {
	return Forecast{resample.Folds{Count: 1, Repeats: [][]int32{make([]int32, len(scores))}}, [][]float64{scores}}
}

// byHand fits Greedy to the edges among the nodes that are not held out. It returns
// the weight among the others by how many tiers it climbs, and its agony.
func byHand(trial Trial, edges []graphtest.Edge, heldOut []bool, leaves int) (byClimb map[int]float64, agony float64) {
	train := trial.Graph.Reweighted(func(_ int, u, v int32, w int64) int64 {
		if heldOut[u] || heldOut[v] {
			return 0
		}
		return w
	}).Relabelled(func(list []int32, v int32) []int32 {
		if heldOut[v] {
			return list
		}
		return append(list, trial.Graph.FeaturesOf(v)...)
	})
	tree := must(trial.Fit(train)).At(leaves)
	tier := func(v int) int { return int(tree[tree.Descend(trial.Graph, 0, int32(v))].Tier) }
	byClimb = map[int]float64{}
	for _, e := range edges {
		if climb := tier(e.From) - tier(e.To); heldOut[e.From] && heldOut[e.To] {
			byClimb[cmp.Compare(climb, 0)] += float64(e.Weight)
			agony += float64(e.Weight * max(0, climb+1))
		}
	}
	return byClimb, agony
}

func TestHeldOutNodesAndUnseenMatchACalculationByHand(t *testing.T) {
	_, edges := byAge.Draw(1)
	trial := greedyTrial(t, byAge.Graph(1), 3)
	folds, total := trial.Folds(4, 2), float64(trial.Graph.Total)
	var down, up, weight, agony float64
	var agonies, weights []float64
	for run := range 8 {
		byClimb, cost := byHand(trial, edges, folds.HeldOut(run), 3)
		own := byClimb[-1] + byClimb[0] + byClimb[1]
		down += byClimb[-1]
		up += byClimb[1]
		weight += own
		agony += cost
		agonies, weights = append(agonies, cost), append(weights, own)
	}
	squares := 0.0 // of the ratio estimator's residuals
	for run := range 8 {
		squares += square(agonies[run] - agony/weight*weights[run])
	}
	standardError := total * math.Sqrt(squares/7) / (weight / 8) / math.Sqrt(4) // four folds, not eight runs

	h := must(trial.HeldOutNodes(t.Context(), []int{1, 3}, folds))
	rightAgony := near(h.Agony[0], total) && near(h.Agony[1], total*agony/weight)
	rightErrors := near(h.FromFirst[1], standardError) && near(h.FromBest[0], standardError)
	if !rightAgony || !rightErrors {
		t.Errorf("got %+v, want %v ± %v", h, total*agony/weight, standardError)
	}
	u := must(trial.Unseen(t.Context(), folds))
	rightDirection := near(u.Down, down/weight) && near(u.Up, up/weight)
	if !rightDirection || !near(u.Agony, agony/weight) || !near(u.Accuracy.Value, 0.5+(down-up)/weight/2) {
		t.Errorf("got %+v, want %v down, %v up and agony %v", u, down/weight, up/weight, agony/weight)
	}
}

func TestHeldOutEdgesScoreExactlyWhatEachFitLacks(t *testing.T) {
	g := byAge.Graph(2)
	trial, all := greedyTrial(t, g, 3), graphtest.Weights(g)
	var mutex sync.Mutex
	fit, lacked, want := trial.Fit, map[[2]string]int{}, 0.0
	trial.Fit = func(train *graph.Graph) (*search.Result, error) {
		mutex.Lock()
		defer mutex.Unlock()
		tiers, seen := must(fit(train)).At(3).Rank(g), graphtest.Weights(train)
		for ends, w := range all {
			u, _ := g.Find(ends[0])
			v, _ := g.Find(ends[1])
			if seen[ends] == 0 {
				lacked[ends]++
				want += float64(w*int64(max(0, tiers[u]-tiers[v]+1))) / 2
			}
		}
		return fit(train)
	}
	h := must(trial.HeldOutEdges(t.Context(), []int{3}, 5, 2))
	for ends := range all {
		if lacked[ends] != 2 {
			t.Fatalf("%v was held out %d times in two repeats", ends, lacked[ends])
		}
	}
	if !near(h.Agony[0], want) || h.Scored != 2*len(all) {
		t.Errorf("got %+v, want %v", h, want)
	}
}

func TestSuggestedIsTheSmallestWithinAStandardError(t *testing.T) {
	if got := (HeldOut{Agony: []float64{100, 60, 53, 50, 55}, FromBest: []float64{9, 9, 4, 0, 9}}).Suggested(); got != 2 {
		t.Errorf("got %d", got)
	}
}

func TestPValueCountsTiesAndTheObservation(t *testing.T) {
	if got := (Trial{Graph: &graph.Graph{}}).PValue(5, []int64{4, 5, 6, 7, 8, 9, 10}); got != 3.0/8 {
		t.Errorf("got %v", got)
	}
}

func TestDirectionMeetsItsDefinition(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 10)
		tiers := rapid.SliceOfN(rapid.Int32Range(1, 4), len(net.Labels), len(net.Labels)).Draw(t, "tiers")
		byClimb, total := map[int]float64{}, 0.0
		for _, e := range net.Edges {
			if e.From != e.To {
				byClimb[cmp.Compare(tiers[e.From], tiers[e.To])] += float64(e.Weight)
				total += float64(e.Weight)
			}
		}
		total = max(1, total)
		want := Direction{byClimb[-1] / total, byClimb[0] / total, byClimb[1] / total}
		if got := DirectionOf(net.Graph(), tiers); got != want {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestCreditsAreCohensKappa(t *testing.T) {
	// Nine of ten agree, but chance alone would give 0.8·0.9 + 0.2·0.1.
	kappa := float32((0.9 - 0.74) / (1 - 0.74))
	for _, c := range []struct {
		before, after []int32
		want          []float32
	}{
		{
			[]int32{1, 1, 2, 2, 2, 2, 2, 2, 2, 2},
			[]int32{1, 2, 2, 2, 2, 2, 2, 2, 2, 2},
			[]float32{kappa, 0, kappa, kappa, kappa, kappa, kappa, kappa, kappa, kappa},
		},
		{[]int32{1, 2, 2, 3}, []int32{2, 4, 4, 5}, []float32{1, 1, 1, 1}},
		{[]int32{1, 2, 2, 2}, []int32{1, 1, 1, 1}, []float32{0, 0, 0, 0}},
		{[]int32{1, 1}, []int32{1, 1}, []float32{0, 0}},
	} {
		if got := credits(c.before, c.after); !slices.Equal(got, c.want) {
			t.Errorf("%v to %v: got %v, want %v", c.before, c.after, got, c.want)
		}
	}
}

func TestStabilityIsTheMeanCreditOfTheRefits(t *testing.T) {
	trial := greedyTrial(t, byAge.Graph(3), 3)
	tiers := must(trial.Fit(trial.Graph)).At(3).Rank(trial.Graph)
	const rounds = 300 // more than one batch
	var mutex sync.Mutex
	fit, want, totals := trial.Fit, make([]float64, len(tiers)), map[int64]bool{}
	trial.Fit = func(g *graph.Graph) (*search.Result, error) {
		mutex.Lock()
		defer mutex.Unlock()
		totals[g.Total] = true
		for v, credit := range credits(tiers, must(fit(g)).At(3).Rank(trial.Graph)) {
			want[v] += float64(credit) / rounds
		}
		return fit(g)
	}
	if got := must(trial.Stability(t.Context(), tiers, rounds)); !slices.EqualFunc(got, want, near) || len(totals) < 30 {
		t.Errorf("got %v, want %v, from networks of %d weights", got, want, len(totals))
	}
}

func TestAccuracyIsWilsonsIntervalOnTheJackknife(t *testing.T) {
	random, calls := rand.New(rand.NewPCG(1, 1)), []Call{}
	for range 60 {
		weight := 1 + random.Float64()
		u, v := random.Int32N(6), 6+random.Int32N(6)
		outcomes := []float64{1, 1, 1, 0, -1}
		calls = append(calls, Call{u, v, weight, weight * outcomes[random.IntN(len(outcomes))]})
	}
	without := func(node int32) float64 {
		var right, weight float64
		for _, c := range calls {
			if c.U != node && c.V != node {
				right += (c.Weight + c.Margin) / 2
				weight += c.Weight
			}
		}
		return right / weight
	}
	p, variance := without(-1), 0.0
	for node := range int32(12) {
		variance += square(without(node) - p)
	}
	// Each end of Wilson's interval is 1.96 of its own standard errors from p.
	got, trials := Accuracy(calls, 12), p*(1-p)/variance
	z := func(end float64) float64 { return (end - p) / math.Sqrt(end*(1-end)/trials) }
	if !near(got.Value, p) || !near(z(got.Low), -1.959964) || !near(z(got.High), 1.959964) {
		t.Errorf("got %+v, want %v with variance %v", got, p, variance)
	}
	if flawless := Accuracy([]Call{{0, 1, 1, 1}, {2, 3, 1, 1}}, 4); flawless.Value != 1 || flawless.Low > 0.5 {
		t.Errorf("two right calls give %+v", flawless)
	}
}

// In a round robin that the scores call without fault, the margin under shuffles is
// Kendall's S, and that under flips a sum of independent signs.
func TestEvidenceKnowsTheSpreadOfChance(t *testing.T) {
	const n, pairs = 20, 190
	roundRobin := graphtest.Network{Labels: make([][]string, n), Ages: make([]int, n)}
	matching := roundRobin
	scores := make([]float64, n)
	for v := range n {
		scores[v] = -float64(v)
		for u := range v {
			roundRobin.Edges = append(roundRobin.Edges, graphtest.Edge{From: u, To: v, Weight: 1})
		}
		if v%2 == 1 {
			matching.Edges = append(matching.Edges, graphtest.Edge{From: v - 1, To: v, Weight: 1})
		}
	}
	f := oneFold(scores)
	for want, net := range map[float64]graphtest.Network{
		math.Sqrt(2*n*(n-1)*(2*n+5)/18.0) / pairs / 2: roundRobin,
		math.Sqrt(2*10) / 10 / 2:                      matching,
	} {
		g := net.Graph()
		e := must(Trial{Graph: g}.Evidence(t.Context(), f, predict.Contests(resample.Pairs(g))))
		if e.Accuracy.Value != 1 || math.Abs(e.Deviation/want-1) > 0.12 || !near(e.BeyondChance()*e.Deviation, 0.5) {
			t.Errorf("got %+v, want a deviation of %v", e, want)
		}
	}
}

func TestReleasedEnergyIsThatOfSpringRank(t *testing.T) {
	contests := predict.Contests(resample.Pairs(graphtest.Society{Nodes: 8, Edges: 30}.Graph(1)))
	scores := make([]float64, 8)
	energy := func() (sum float64) {
		for _, c := range contests {
			gap := scores[c.U] - scores[c.V]
			sum += c.Weight * (c.Share*square(gap-1) + (1-c.Share)*square(-gap-1))
		}
		return sum
	}
	atRest := energy()
	for range 2000 {
		for _, c := range contests {
			pull := 0.002 * c.Weight * (2*c.Share - 1 - scores[c.U] + scores[c.V])
			scores[c.U] += pull
			scores[c.V] -= pull
		}
	}
	_, got := predict.NewSprings(contests, 8, 0).Solve(nil)
	if want := atRest - energy(); math.Abs(got/want-1) > 1e-3 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestImportanceIsTheAccuracyLostWithoutAColumn(t *testing.T) {
	g := byAge.Graph(4)
	trial := Trial{Graph: g}
	folds := trial.Folds(5, 3)
	var age, size []int32
	for i, test := range g.Tests {
		switch test.Name {
		case "age":
			age = append(age, int32(i))
		case "size":
			size = append(size, int32(i))
		}
	}
	accuracy := func(keep func(test int32) bool) float64 {
		part := g.Relabelled(func(list []int32, v int32) []int32 {
			return append(list, slices.DeleteFunc(slices.Clone(g.FeaturesOf(v)), func(test int32) bool { return !keep(test) })...)
		})
		return must(Trial{Graph: part}.FactsEvidence(t.Context(), folds)).Accuracy.Value
	}
	loss := accuracy(func(int32) bool { return true }) - accuracy(func(test int32) bool { return !slices.Contains(age, test) })
	alone := accuracy(func(test int32) bool { return slices.Contains(age, test) })

	// The scale of the interactions differs a little in a design that is built afresh.
	got := must(trial.Importance(t.Context(), [][]int32{size, age}, 1, folds))
	if len(got) != 1 || got[0].Group != 1 {
		t.Fatalf("got %+v, want the group of age alone", got)
	}
	if math.Abs(got[0].Loss.Value-loss) > 0.02 || got[0].Loss.Low <= 0 || !near(got[0].Alone, alone) {
		t.Errorf("got %+v, want a loss of %v, and %v alone", got, loss, alone)
	}
}
