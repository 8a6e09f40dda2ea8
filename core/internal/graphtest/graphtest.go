// Package graphtest has what the solver's tests share: random networks in their
// plainest form, and the definitions that the fast code is held to.
package graphtest

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
)

// Check runs a property test with a fixed seed, unless -rapid.seed gives one.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Edge is a row of an edge list.
type Edge struct{ From, To, Weight int }

// Network is a network whose node v has the id v, and so keeps its number in
// the graph.
type Network struct {
	Edges  []Edge
	Labels [][]string
	Ages   []int // a numeric column; 0 is missing
}

// Draw returns a network of up to so many nodes, with self-loops, repeated
// edges, and nodes without edges or labels. Edges tend to point down.
func Draw(t *rapid.T, nodes int) Network {
	n := rapid.IntRange(1, nodes).Draw(t, "nodes")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	net := Network{Labels: make([][]string, n), Ages: make([]int, n)}
	down, kinds := random.Float64(), 1+random.IntN(2*n)
	for range random.IntN(4*n + 1) {
		u, v := random.IntN(n), random.IntN(n)
		if random.Float64() < down {
			u, v = min(u, v), max(u, v)
		}
		net.Edges = append(net.Edges, Edge{u, v, 1 + random.IntN(3)})
	}
	for v := range n {
		for range random.IntN(4) {
			net.Labels[v] = append(net.Labels[v], fmt.Sprint(string("abc"[random.IntN(3)]), random.IntN(kinds)))
		}
		if kinds%2 == 0 { // half of the networks have the numeric column
			net.Ages[v] = random.IntN(6)
		}
	}
	return net
}

// Chain returns a path whose nodes each have a label of their own. Its tree is
// as deep as the path is long.
func Chain(n int) Network {
	net := Network{Labels: make([][]string, n), Ages: make([]int, n)}
	for v := range n {
		net.Labels[v] = []string{fmt.Sprintf("l%06d", v)}
		if v > 0 {
			net.Edges = append(net.Edges, Edge{v - 1, v, 1})
		}
	}
	return net
}

// Graph builds the network.
func (net Network) Graph() *graph.Graph {
	var b graph.Builder
	for v, labels := range net.Labels {
		node := b.Nodes.Add(strconv.Itoa(v))
		for _, label := range labels {
			b.Label(node, b.Labels.Add(label))
		}
		if net.Ages[v] != 0 {
			b.Number(node, "age", float64(net.Ages[v]))
		}
	}
	for _, e := range net.Edges {
		b.Edge(int32(e.From), int32(e.To), float64(e.Weight))
	}
	g, _ := b.Build()
	return g
}

// Passes is the definition of a test.
func (net Network) Passes(v int, test graph.Test) bool {
	if test.Numeric {
		return net.Ages[v] != 0 && float64(net.Ages[v]) <= test.Value
	}
	return slices.Contains(net.Labels[v], test.Name)
}

// Agony is the definition of agony.
func (net Network) Agony(tiers []int32) (sum int64) {
	for _, e := range net.Edges {
		sum += int64(e.Weight) * int64(max(0, tiers[e.From]-tiers[e.To]+1))
	}
	return sum
}
