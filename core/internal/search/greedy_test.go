package search

import (
	"context"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
)

func run(t interface{ Fatal(...any) }, method Method, g *graph.Graph, o Options) *Result {
	r, err := method(context.Background(), g, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// divided returns the ranking after one tier is split by a test, and the size
// of the smaller part.
func divided(net graphtest.Network, tiers []int32, tier int32, test graph.Test, yesAbove bool) ([]int32, int) {
	after, sizes := slices.Clone(tiers), [2]int{}
	for v, at := range tiers {
		switch {
		case at > tier:
			after[v]++
		case at == tier && net.Passes(v, test) != yesAbove:
			after[v]++
			sizes[1]++
		case at == tier:
			sizes[0]++
		}
	}
	return after, min(sizes[0], sizes[1])
}

// Any splits will do, not only Greedy's. After each, the counters must equal the
// paper's Equations 1 to 4, and every predicted gain the rescored change.
func TestCountersMeetTheirDefinitions(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 25)
		g := net.Graph()
		c, root := newCounters(g, 1)
		leaves, tiers := []leaf{root}, slices.Repeat([]int32{1}, len(g.IDs))
		for range 8 {
			type choice struct {
				tier int32
				split
			}
			var choices []choice
			for i, l := range leaves {
				tier := int32(i + 1)
				checkCounters(t, net, tiers, c, l, tier)
				for _, total := range c.over(c.order.Of(l.Stretch), c.d) {
					above, below := l.splits(total)
					for _, s := range []split{above, below} {
						after, _ := divided(net, tiers, tier, g.Tests[s.test], s.yesAbove)
						if want := net.Agony(tiers) - net.Agony(after); s.gain != want {
							t.Fatalf("%+v really gains %d", s, want)
						}
						choices = append(choices, choice{tier, s})
					}
				}
			}
			if len(choices) == 0 {
				return
			}
			pick := rapid.SampledFrom(choices).Draw(t, "split")
			upper, lower, _ := c.divide(leaves[pick.tier-1], pick.split, 0, false)
			if (upper.at == 0) != pick.yesAbove {
				upper, lower = lower, upper
			}
			leaves = slices.Replace(leaves, int(pick.tier-1), int(pick.tier), upper, lower)
			tiers, _ = divided(net, tiers, pick.tier, g.Tests[pick.test], pick.yesAbove)
		}
	})
}

func checkCounters(t *rapid.T, net graphtest.Network, tiers []int32, c *counters, l leaf, tier int32) {
	var b, ib, ob int64
	d := make([]int64, len(tiers))
	for _, e := range net.Edges {
		from, to, w := tiers[e.From], tiers[e.To], int64(e.Weight)
		switch {
		case from > tier && to < tier:
			b += w
		case from > tier && to == tier:
			ib += w
		case from == tier && to < tier:
			ob += w
		}
		if to == tier && from >= tier {
			d[e.To] += w
		}
		if from == tier && to <= tier {
			d[e.From] -= w
		}
	}
	if l.above != b+ob || l.below != b+ib {
		t.Fatalf("tier %d has %d and %d; b, ob and ib are %d, %d and %d", tier, l.above, l.below, b, ob, ib)
	}
	for _, v := range c.order.Of(l.Stretch) {
		if tiers[v] != tier || c.d[v] != d[v] {
			t.Fatalf("node %d of tier %d has d = %d in tier %d, want %d", v, tiers[v], c.d[v], tier, d[v])
		}
	}
}

// naiveGreedy rescores the whole ranking for every candidate.
func naiveGreedy(net graphtest.Network, tests []graph.Test, minLeaf int) []int32 {
	tiers := slices.Repeat([]int32{1}, len(net.Labels))
	for tier := int32(1); tier <= slices.Max(tiers); {
		best := tiers
		for _, test := range tests {
			for _, yesAbove := range []bool{true, false} {
				after, smaller := divided(net, tiers, tier, test, yesAbove)
				if smaller >= minLeaf && net.Agony(after) < net.Agony(best) {
					best = after
				}
			}
		}
		if slices.Equal(best, tiers) {
			tier++
		}
		tiers = best
	}
	return tiers
}

func TestGreedyEqualsNaiveGreedy(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net, minLeaf := graphtest.Draw(t, 70), rapid.IntRange(1, 3).Draw(t, "minLeaf")
		g := net.Graph()
		if !slices.IsSortedFunc(g.Tests, func(a, b graph.Test) int { return strings.Compare(a.Name, b.Name) }) {
			t.Fatal("the tests are not in the order of the tie rule")
		}
		got := run(t, Greedy, g, Options{MinLeaf: minLeaf}).At(len(g.IDs)).Rank(g)
		if want := naiveGreedy(net, g.Tests, minLeaf); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestRoundingNoiseIsNoGain(t *testing.T) {
	var b graph.Builder
	u, v := b.Nodes.Add("u"), b.Nodes.Add("v")
	b.Label(u, b.Labels.Add("x"))
	b.Edge(u, v, 1)
	for range 3 {
		b.Edge(v, u, 1.0/3)
	}
	g, _ := b.Build()
	for _, method := range []Method{Greedy, Lookahead, Shared} {
		if r := run(t, method, g, Options{MaxLeaves: 4}); len(r.Curve) != 1 {
			t.Errorf("three thirds against one gave the curve %v", r.Curve)
		}
	}
}

func TestDeepTree(t *testing.T) {
	const n = 10_001
	g := graphtest.Chain(n).Graph()
	r := run(t, Greedy, g, Options{})
	for _, k := range []int{n, n / 2} {
		if tiers := r.At(k).Rank(g); int(slices.Max(tiers)) != k || r.Agony(k) != int64(n-k) {
			t.Errorf("at %d leaves there are %d tiers and agony %d", k, slices.Max(tiers), r.Agony(k))
		}
	}
}
