package measure

import (
	"math"
	"math/rand/v2"
	"testing"
)

// In a path, each step down is known in closed form, however uneven the weights.
func TestLongPathsAreSolved(t *testing.T) {
	for name, c := range map[string]struct {
		nodes int
		scale func(*rand.Rand) float64
	}{
		"even":   {20_000, one},
		"uneven": {3000, func(r *rand.Rand) float64 { return math.Pow10(r.IntN(7)) }},
	} {
		random := rand.New(rand.NewPCG(1, 2))
		var edges []edge
		for v := 1; v < c.nodes; v++ {
			scale := c.scale(random)
			edges = append(edges, edge{v - 1, v, 9 * scale}, edge{v, v - 1, scale})
		}
		r := points(graphOf(c.nodes, edges))
		for which, step := range map[int]float64{SpringRank: 0.8, BradleyTerry: math.Log(9)} {
			score := r.Scores[which]
			got, want := score.Values[0], step*float64(c.nodes-1)/2
			if !score.Converged || math.Abs(got-want) > 1e-3 {
				t.Errorf("%s: %s at the top is %v (converged: %t), want %v", name, score.Title, got, score.Converged, want)
			}
		}
	}
}

// Two heavy rings with one light edge between them are one level apart.
func TestALightEdgeBetweenHeavyGroupsCounts(t *testing.T) {
	for _, heavy := range []float64{1e3, 1e9, 1e13} {
		edges := []edge{{0, 5, 1}}
		for v := range 10 {
			edges = append(edges, edge{v, v/5*5 + (v+1)%5, heavy})
		}
		score := points(graphOf(10, edges)).Scores[SpringRank]
		gap := score.Values[0] - score.Values[5]
		wrong := score.Converged && math.Abs(gap-1) > 1e-3
		gaveUpTooSoon := !score.Converged && heavy < 1e12
		if wrong || gaveUpTooSoon {
			t.Errorf("with weights of %g the gap is %v (converged: %t)", heavy, gap, score.Converged)
		}
	}
}

func TestWeightsOfEveryScaleConverge(t *testing.T) {
	for name, weigh := range map[string]func(*rand.Rand) float64{
		"tiny":         func(r *rand.Rand) float64 { return 1e-90 * (1 + r.Float64()) },
		"huge":         func(r *rand.Rand) float64 { return 1e90 * (1 + r.Float64()) },
		"large counts": func(r *rand.Rand) float64 { return float64(1e9 + r.IntN(1000)) },
		"mixed counts": func(r *rand.Rand) float64 { return math.Pow10(r.IntN(9)) },
		"heavy tails":  func(r *rand.Rand) float64 { return math.Exp(4 * r.NormFloat64()) },
	} {
		for _, edges := range []int{300, 600, 5000} {
			for _, score := range run(randomGraph(300, edges, weigh), Options{Resamples: 5, Flips: 1}).Scores {
				if !score.Converged || score.FailedRounds > 0 {
					t.Errorf("%s, %d edges: %s converged: %t; %d resamples failed",
						name, edges, score.Title, score.Converged, score.FailedRounds)
				}
			}
		}
	}
}

func TestAnIterationThatStopsShortSaysSo(t *testing.T) {
	net := newNetwork(randomGraph(100, 500, one))
	for _, which := range []int{SpringRank, BradleyTerry} {
		little := &effort{ctx: t.Context(), tolerance: pointTolerance, passes: 3}
		if _, converged := scorers[which].compute(net, little); converged {
			t.Errorf("%s claims to converge in three passes", scorers[which].title)
		}
	}
}

// A solve would hide wrong sweeps, by going on to factorise.
func TestSweepsAloneBalanceTheSprings(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	plain := newNetwork(randomGraph(200, 900, func(r *rand.Rand) float64 { return float64(1 + r.IntN(9)) }))
	var contests []Contest
	for range 900 {
		u := random.Int32N(200)
		contests = append(contests, Contest{First: u, Second: (u + 1 + random.Int32N(199)) % 200, Weight: 1, Result: 1})
	}
	for name, net := range map[string]*network{"plain": plain, "sided": sidedNetwork(plain, contests)} {
		springs, force := springsOf(net), net.forces(func(int32) float64 { return random.NormFloat64() })
		x, converged := springs.solveBySweeps(force, pointTolerance, pointEffort(t.Context(), net))
		resisted := net.forces(func(i int32) float64 { return springs.stiffness[i] * (x[net.first[i]] - x[net.second[i]]) })
		for v := range force {
			if !converged || math.Abs(force[v]-resisted[v]) > 1e-8 {
				t.Fatalf("%s: node %d resists a force of %v with %v (converged: %t)", name, v, force[v], resisted[v], converged)
			}
		}
	}
}
