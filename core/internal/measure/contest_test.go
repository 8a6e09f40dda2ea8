package measure

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

// season is some contests among some nodes, with each measure written straight from its definition.
type season struct {
	nodes    int
	contests []Contest
}

// playSeason draws contests with wins alone, on twenty days. A third are neutral.
func playSeason(random *rand.Rand, nodes, contests int, advantage float64) season {
	s, strength := season{nodes: nodes}, make([]float64, nodes)
	for v := range strength {
		strength[v] = random.NormFloat64()
	}
	for range contests {
		u := random.IntN(nodes)
		v := (u + 1 + random.IntN(nodes-1)) % nodes
		c := Contest{Time: float64(random.IntN(20)), First: int32(u), Second: int32(v), Weight: 1, Neutral: random.IntN(3) == 0}
		if random.Float64() < 1/(1+math.Exp(strength[v]-strength[u]-advantage*float64(c.side()))) {
			c.Result = 1
		}
		s.contests = append(s.contests, c)
	}
	return s
}

// drawSeason adds draws and weights.
func drawSeason(t *rapid.T) season {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	s := playSeason(random, rapid.IntRange(2, 7).Draw(t, "nodes"), rapid.IntRange(1, 120).Draw(t, "contests"), 0.5)
	weights := rapid.SampledFrom([][]float64{{1}, {1, 2, 3}, {0.25, 1.5}}).Draw(t, "weights")
	for i := range s.contests {
		if s.contests[i].Weight = weights[random.IntN(len(weights))]; random.IntN(8) == 0 {
			s.contests[i].Result = 0.5
		}
	}
	return s
}

func (s season) dense() dense {
	w := newDense(s.nodes)
	for _, c := range s.contests {
		w[c.First][c.Second] += c.Weight * float64(c.Result)
		w[c.Second][c.First] += c.Weight * float64(1-c.Result)
	}
	return w
}

func (s season) run(o Options) *Result {
	o.Contests = slices.Clone(s.contests)
	return run(s.dense().graph(), o)
}

// elo returns the ratings after each day, and the log loss.
func (s season) elo(k float64) (days [][]float64, loss float64) {
	ratings := slices.Repeat([]float64{1000}, s.nodes)
	for day := range 20 {
		before := slices.Clone(ratings)
		for _, c := range s.contests {
			if r := float64(c.Result); c.Time == float64(day) {
				lead := (before[c.First] - before[c.Second]) / 400
				win, lose := 1/(1+math.Pow(10, -lead)), 1/(1+math.Pow(10, lead))
				ratings[c.First] += k * c.Weight * (r - win)
				ratings[c.Second] -= k * c.Weight * (r - win)
				loss -= c.Weight * (r*math.Log(win) + (1-r)*math.Log(lose))
			}
		}
		days = append(days, slices.Clone(ratings))
	}
	return days, loss
}

func TestEloFollowsItsDefinition(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		s := drawSeason(t)
		s.contests[0].Time = math.NaN()
		k := rapid.Float64Range(1, 100).Draw(t, "k")
		got := s.run(Options{NoIntervals: true, NoChance: true, Elo: true, EloK: k}).Elo
		days, _ := s.elo(k)
		if !near(got.Values, days[19], lastDecimal) || got.Untimed != 1 {
			t.Fatalf("got %v, want %v", got.Values, days[19])
		}
		unvisited := map[[2]int32]bool{}
		for _, c := range s.contests[1:] {
			unvisited[[2]int32{int32(c.Time), c.First}], unvisited[[2]int32{int32(c.Time), c.Second}] = true, true
		}
		got.Course(func(day float64, v int32, rating float64) {
			if !unvisited[[2]int32{int32(day), v}] || math.Abs(rating-days[int(day)][v]) > lastDecimal {
				t.Fatalf("on day %v node %d has %v", day, v, rating)
			}
			delete(unvisited, [2]int32{int32(day), v})
		})
		if len(unvisited) > 0 {
			t.Fatalf("the courses lack %v", unvisited)
		}
	})
}

func TestTheChosenKPredictsBest(t *testing.T) {
	random, o := rand.New(rand.NewPCG(1, 2)), Options{NoIntervals: true, NoChance: true, Elo: true}
	for i := range 10 {
		s := playSeason(random, 12, 300, 0)
		for j := range s.contests {
			s.contests[j].Weight += float64(i % 2 * random.IntN(3))
		}
		got := s.run(o).Elo
		_, least := s.elo(got.K)
		for k := 0.5; k < 500; k *= 1.05 {
			if _, loss := s.elo(k); loss < least-1e-3 || got.Choice != Best {
				t.Fatalf("k = %v loses %v, and %v only %v", got.K, least, k, loss)
			}
		}
	}
	for want, results := range map[Choice][]float32{Arbitrary: {1}, Most: {1, 1, 1}, Least: {1, 0, 1, 0}} {
		s := season{nodes: 2}
		for day, result := range results {
			s.contests = append(s.contests, Contest{Time: float64(day), Second: 1, Weight: 1, Result: result})
		}
		if got := s.run(o).Elo; got.Choice != want {
			t.Errorf("%v: got choice %d with k = %v, want %d", results, got.Choice, got.K, want)
		}
	}
}

// regression is the logistic regression on the nodes and the advantage, which comes last.
// A faint ridge keeps it finite. It also returns the advantage's variance.
func (s season) regression() (fitted []float64, variance float64) {
	const ridge = 1e-9
	n := s.nodes + 1
	fitted = make([]float64, n)
	derivatives := func() (dense, []float64) {
		hessian, gradient := newDense(n), make([]float64, n)
		for i := range n {
			hessian[i][i], gradient[i] = ridge, -ridge*fitted[i]
		}
		for _, c := range s.contests {
			x := make([]float64, n)
			x[c.First], x[c.Second], x[n-1] = 1, -1, float64(c.side())
			p := 1 / (1 + math.Exp(-dot(x, fitted)))
			for i := range n {
				gradient[i] += c.Weight * (float64(c.Result) - p) * x[i]
				for j := range n {
					hessian[i][j] += c.Weight * p * (1 - p) * x[i] * x[j]
				}
			}
		}
		return hessian, gradient
	}
	for range 100 {
		for i, step := range eliminate(derivatives()) {
			fitted[i] += step / 2
		}
	}
	hessian, _ := derivatives()
	return fitted, eliminate(hessian, append(make([]float64, n-1), 1))[n-1]
}

func TestTheAdvantageIsThatOfALogisticRegression(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		s := drawSeason(t)
		r := s.run(Options{NoIntervals: true, NoChance: true, Advantage: true})
		got := r.Advantage
		fitted, variance := s.regression()
		if undefined := !(variance < 1e4); undefined != (got.Undefined != "") {
			t.Fatalf("got %+v, want %v with a variance of %v", got, fitted, variance)
		} else if undefined {
			return
		}
		reach := normalQuantile * math.Sqrt(variance*contestWeight(s.contests))
		if h := fitted[s.nodes]; !near([]float64{got.Value, got.Low, got.High}, []float64{h, h - reach, h + reach}, 1e-3) {
			t.Fatalf("got %+v, want %v ± %v", got, h, reach)
		}
		centre(fitted[:s.nodes], r.Components)
		if scores := r.Scores[BradleyTerry].Values; !r.Prior && !near(scores, fitted[:s.nodes], 1e-4) {
			t.Fatalf("the scores are %v, want %v", scores, fitted)
		}
	})
}

func TestTheAdvantagesIntervalCoversIt(t *testing.T) {
	const seasons, advantage = 400, 0.4
	random, held := rand.New(rand.NewPCG(1, 2)), 0.0
	for range seasons {
		a := playSeason(random, 12, 300, advantage).run(Options{NoIntervals: true, NoChance: true, Advantage: true}).Advantage
		if a.Low <= advantage && advantage <= a.High {
			held++
		}
	}
	if t.Logf("%.1f%%", 100*held/seasons); held/seasons < 0.92 || held/seasons > 0.98 {
		t.Error("that is not about 95%")
	}
}

func TestTheOrderOfContestsChangesNothing(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		s, o := drawSeason(t), Options{Resamples: 3, NoChance: true, Elo: true, Advantage: true}
		want := s.run(o)
		slices.Reverse(s.contests)
		if got := s.run(o); !reflect.DeepEqual(got, want) {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	})
}

func TestDijFollowsItsDefinition(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		w := drawDense(t)
		dij := newDense(len(w))
		w.each(func(i, j int) {
			if n := w[i][j] + w[j][i]; n > 0 {
				dij[i][j] = w[i][j]/n - (w[i][j]/n-0.5)/(n+1)
			}
		})
		r := run(w.graph(), Options{NoIntervals: true, NoChance: true, Dij: true})
		if !near(r.Scores[David].Values, dij.david(), lastDecimal) || math.Abs(r.Indices[Steepness].Value-dij.indices()[Steepness]) > 1e-9 {
			t.Fatalf("%v: got %v and %+v, want %v", w, r.Scores[David].Values, r.Indices[Steepness], dij.david())
		}
	})
}

// Where each pair met once, Dij halves every margin, and so all that is made of them.
func TestChanceAndIntervalsFollowDij(t *testing.T) {
	g := dense{{0, 1, 1, 1}, {0, 0, 1, 1}, {0, 0, 0, 1}, {0, 0, 0, 0}}.graph()
	plain, dij := run(g, Options{}), run(g, Options{Dij: true})
	got := []float64{dij.Indices[Steepness].Chance.Mean, dij.Scores[David].Intervals[0].High}
	if want := []float64{plain.Indices[Steepness].Chance.Mean / 2, plain.Scores[David].Intervals[0].High / 2}; !near(got, want, lastDecimal) {
		t.Errorf("got %v, want %v", got, want)
	}
}
