package resample

import (
	"math/rand/v2"
	"slices"
	"testing"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
)

// twoGroups returns two groups of six individuals, who all meet in each of three periods.
func twoGroups() (*graph.Graph, Study) {
	const size, periods, nodes = 6, 3, 36
	net := graphtest.Network{Labels: make([][]string, nodes), Ages: make([]int, nodes)}
	s := Study{Group: []int32{0, 0, 0, 1, 1, 1}, Period: []int32{0, 1, 2, 0, 1, 2}}
	for v := range nodes {
		s.Part, s.Individual = append(s.Part, int32(v/size)), append(s.Individual, int32(v/(size*periods)*size+v%size))
		for u := v - v%size; u < v; u++ {
			net.Edges = append(net.Edges, graphtest.Edge{From: u, To: v, Weight: 1})
		}
	}
	g := net.Graph()
	s.IDs = g.IDs
	return g, s
}

// agree fails unless the items with the same key have the same value, and the values vary.
func agree[K, V comparable](t *testing.T, what string, n int, item func(i int) (K, V)) {
	t.Helper()
	byKey, values := map[K]V{}, map[V]bool{}
	for i := range n {
		key, value := item(i)
		if earlier, seen := byKey[key]; seen && earlier != value {
			t.Errorf("%s: %v has both %v and %v", what, key, earlier, value)
		}
		byKey[key], values[value] = value, true
	}
	if len(values) < 2 {
		t.Errorf("%s: nothing varies", what)
	}
}

func TestAnIndividualsNodesStayTogether(t *testing.T) {
	g, s := twoGroups()
	random, pairs := rand.New(rand.NewPCG(1, 1)), Pairs(g)
	dyad := func(i int) [2]int32 { return [2]int32{s.Individual[pairs[i].U], s.Individual[pairs[i].V]} }

	folds := NewFolds(g, s, 4, 1, random)
	agree(t, "folds", len(g.IDs), func(v int) (int32, int32) { return s.Individual[v], folds.Repeats[0][v] })

	donors := s.Shuffler(g.Nodes(), len(g.IDs)).Donors(random)
	agree(t, "shuffles", len(g.IDs), func(v int) (int32, int32) { return s.Individual[v], s.Individual[donors[v]] })
	for v, donor := range donors {
		if s.Part[donor] != s.Part[v] || slices.Equal(donors, g.Nodes()) {
			t.Fatalf("the donors are %v", donors)
		}
	}

	turned := s.Coins(pairs).Toss(random)
	agree(t, "flips", len(pairs), func(i int) ([2]int32, bool) { return dyad(i), turned[i] })

	redrawn := graphtest.Weights(Bootstrapped(g, s, random))
	agree(t, "resamples", len(pairs), func(i int) ([2]int32, int64) {
		return dyad(i), redrawn[[2]string{g.IDs[pairs[i].U], g.IDs[pairs[i].V]}]
	})

	rest := Without(g, folds.HeldOut(0))
	own := s.For(rest)
	agree(t, "a variant", len(rest.IDs), func(v int) ([2]int32, int32) {
		whole, _ := g.Find(rest.IDs[v])
		return [2]int32{own.Individual[v], own.Part[v] / 3}, s.Individual[whole]
	})
	if count := own.Count(rest.Nodes()); count != 9 || slices.Max(own.Individual) != 8 {
		t.Errorf("%d individuals are left: %v", count, own.Individual)
	}
}
