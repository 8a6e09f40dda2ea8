package measure

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// A rough response must give each node the spread that the exact one gives it, also where
// the network is long, loosely joined or uneven.
func TestRoughResponsesHaveTheRightSpread(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var grid, tree, cliques []edge
	for v := range 900 {
		if v%30 > 0 {
			grid = append(grid, edge{v - 1, v, 1})
		}
		if v >= 30 {
			grid = append(grid, edge{v - 30, v, 1})
		}
		if v > 0 {
			tree = append(tree, edge{random.IntN(v), v, 1})
			cliques = append(cliques, edge{v - 1, v, 1})
		}
		for u := v - v%10; u < v; u++ {
			cliques = append(cliques, edge{v, u, 1000})
		}
	}
	for name, net := range map[string]*network{
		"grid":             newNetwork(graphOf(900, grid)),
		"tree":             newNetwork(graphOf(900, tree)),
		"chain of cliques": newNetwork(graphOf(900, cliques)),
		"many components":  newNetwork(randomGraph(900, 600, one)),
		"uneven":           newNetwork(randomGraph(900, 4000, func(r *rand.Rand) float64 { return math.Pow10(r.IntN(6)) })),
	} {
		springs, components := springsOf(net), net.components()
		responder := newResponder(t.Context(), springsOf(net))
		got, want := make([]float64, net.nodes), make([]float64, net.nodes)
		addSquares := func(sums, moves []float64) {
			centre(moves, components)
			for v, move := range moves {
				sums[v] += move * move
			}
		}
		for range 3 {
			var forces [quadSize][]float64
			for i := range forces {
				forces[i] = net.forces(func(pair int32) float64 { return math.Sqrt(springs.stiffness[pair]) * random.NormFloat64() })
				exact, _ := springs.solve(forces[i], 0, pointEffort(t.Context(), net))
				addSquares(want, exact)
			}
			if !responder.respond(forces) {
				t.Errorf("%s: the response did not converge", name)
			}
			for _, moves := range forces {
				addSquares(got, moves)
			}
		}
		for v := range got {
			if ratio := math.Sqrt(got[v] / want[v]); components[v] != 0 && !(math.Abs(ratio-1) < 0.05) {
				t.Fatalf("%s: node %d has %v times its true spread", name, v, ratio)
			}
		}
	}
}

func TestNoForceMovesNothing(t *testing.T) {
	net := newNetwork(randomGraph(20, 50, one))
	var forces [quadSize][]float64
	for i := range forces {
		forces[i] = net.forces(func(pair int32) float64 { return float64(i) * net.won[pair] })
	}
	converged := newResponder(t.Context(), springsOf(net)).respond(forces)
	if !converged || !slices.Equal(forces[0], make([]float64, net.nodes)) || !(slices.Max(forces[1]) > 0) {
		t.Errorf("got %v (converged: %t)", forces, converged)
	}
}
