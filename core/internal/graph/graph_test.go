package graph_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
)

func TestEdgesAreTheSumsOfTheirRows(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 30)
		for i := range 70 * rapid.IntRange(0, 1).Draw(t, "hub") { // a list long enough for the other sort
			net.Edges = append(net.Edges, graphtest.Edge{From: 0, To: i * 7 % len(net.Labels), Weight: 1 + i%2})
		}
		want, total := map[[2]int32]int64{}, int64(0)
		for _, e := range net.Edges {
			want[[2]int32{int32(e.From), int32(e.To)}] += int64(e.Weight)
			total += int64(e.Weight)
		}
		g := net.Graph()
		for _, side := range []*graph.Adjacency{&g.Out, &g.In} {
			got := map[[2]int32]int64{}
			for u := range g.Len() {
				nodes, weights := side.Of(u)
				if !slices.IsSorted(nodes) {
					t.Fatalf("the neighbours of %d are %v", u, nodes)
				}
				for i, v := range nodes {
					ends := [2]int32{u, v}
					if side == &g.In {
						ends = [2]int32{v, u}
					}
					got[ends] = weights[i]
				}
				if g.Loop[u] > 0 {
					got[[2]int32{u, u}] = g.Loop[u]
				}
			}
			if !maps.Equal(got, want) || g.Edges != len(want) || g.Total != total {
				t.Fatalf("got %v (%d edges, total %d), want %v", got, g.Edges, g.Total, want)
			}
		}
	})
}

func TestTestsMeetTheirDefinition(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 60)
		g := net.Graph()
		order, group := graph.NewOrder(g)
		for i, test := range g.Tests {
			fails := func(v int32) bool { return !net.Passes(int(v), test) }
			want := slices.DeleteFunc(g.Nodes(), fails)
			if got := slices.Sorted(slices.Values(g.Passers(int32(i)))); !slices.Equal(got, want) || g.FindTest(test) != int32(i) {
				t.Fatalf("%v is passed by %v, want %v", test, got, want)
			}
			if slices.ContainsFunc(g.Nodes(), func(v int32) bool { return g.Passes(v, int32(i)) == fails(v) }) {
				t.Fatalf("Passes is wrong for %v", test)
			}
			want = slices.Sorted(slices.Values(slices.DeleteFunc(slices.Clone(order.Of(group)), fails)))
			yes, no := order.Divide(group, int32(i))
			if got := slices.Sorted(slices.Values(order.Of(yes))); !slices.Equal(got, want) {
				t.Fatalf("dividing by %v gives %v, want %v", test, got, want)
			}
			group = no
			if i%5 == 4 && yes.Len() > 0 {
				group = yes
			}
		}
	})
}

func TestNamesAgreeWithAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var list []string
	for i := range 300_000 { // enough for the shortcut for numbers
		s := strconv.Itoa(random.IntN(200_000))
		if i%2000 < 20 {
			s = []string{"0" + s, "", s + "\x00", "a long name " + s, s + s, "0"}[random.IntN(6)]
		}
		list = append(list, s)
	}
	var names graph.Names
	want := map[string]int32{}
	for i, id := range names.AddAll(nil, list) {
		if _, ok := want[list[i]]; !ok {
			want[list[i]] = int32(len(want))
		}
		if found, ok := names.Find(list[i]); id != want[list[i]] || !ok || found != id || names.List[id] != list[i] {
			t.Fatalf("%q has number %d, want %d", list[i], id, want[list[i]])
		}
	}
	if _, ok := names.Find("absent"); ok {
		t.Error("found a name that was never added")
	}
}

func TestIDsHaveOneOrder(t *testing.T) {
	want := []string{"001", "01", "1", "2", "10", "12345678901", "-1", "1.0", "B", "a", "same prefix a", "same prefix b", "é"}
	var b graph.Builder
	for _, id := range slices.Backward(want) {
		b.Nodes.Add(id)
	}
	g, _ := b.Build()
	if !slices.Equal(g.IDs, want) || !slices.IsSortedFunc(want, graph.CompareIDs) {
		t.Errorf("got %q", g.IDs)
	}
}

func TestWeightsAddUpExactly(t *testing.T) {
	for _, c := range []struct {
		weights []float64
		total   float64
		noisy   bool
	}{
		{[]float64{0.1, 0.2}, 0.3, false},
		{[]float64{1e11, 0.001}, 100000000000.001, false},
		{[]float64{1e-8, 2e-8}, 3e-8, false},
		{[]float64{1e20, 2e20}, 3e20, false},
		{[]float64{0.30000000000000004, 0.7}, 1, true},
	} {
		var b graph.Builder
		for _, w := range c.weights {
			b.Edge(b.Nodes.Add("a"), b.Nodes.Add("b"), w)
		}
		if g, _ := b.Build(); g.Weight(g.Total) != c.total || (g.Noise > 0) != c.noisy {
			t.Errorf("%v add up to %v, with noise %d", c.weights, g.Weight(g.Total), g.Noise)
		}
	}
}
