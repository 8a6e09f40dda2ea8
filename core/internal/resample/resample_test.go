package resample

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

func TestPairsHoldEveryEdgeOnce(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g := graphtest.Draw(t, 12).Graph()
		h := WithPairs(g, Pairs(g))
		sameEdges := maps.Equal(graphtest.Weights(g), graphtest.Weights(h)) && slices.Equal(g.Out.Node, h.Out.Node)
		if !sameEdges || h.Total != g.Total || h.Edges != g.Edges {
			t.Fatalf("%v became %v", graphtest.Weights(g), graphtest.Weights(h))
		}
	})
}

func TestWithoutKeepsTheRestAsItWas(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g := graphtest.Draw(t, 12).Graph()
		gone := rapid.SliceOfN(rapid.Bool(), len(g.IDs), len(g.IDs)).Draw(t, "gone")
		h, want, total := Without(g, gone), graphtest.Weights(g), int64(0)
		for v, id := range g.IDs {
			at, found := h.Find(id)
			if found == gone[v] {
				t.Fatalf("node %s: gone and found are both %t", id, found)
			}
			if found && !slices.Equal(h.FeaturesOf(at), g.FeaturesOf(int32(v))) {
				t.Fatalf("node %s has other features", id)
			}
			if gone[v] {
				maps.DeleteFunc(want, func(ends [2]string, _ int64) bool { return ends[0] == id || ends[1] == id })
			} else {
				total += g.Loop[v]
			}
		}
		for _, w := range want {
			total += w
		}
		if !maps.Equal(graphtest.Weights(h), want) || h.Total != total {
			t.Fatalf("got %v, weighing %d; want %v", graphtest.Weights(h), h.Total, want)
		}
	})
}

func TestFlippingTurnsHalfOfThePairs(t *testing.T) {
	g := graphtest.Society{Nodes: 500, Edges: 4000}.Graph(1)
	before := Pairs(g)
	turned := 0
	for i, p := range Pairs(Flipped(g, before, Study{}.Coins(before).Toss(rand.New(rand.NewPCG(1, 1))))) {
		if p != before[i] {
			turned++
			p.Forward, p.Backward = p.Backward, p.Forward
			if p != before[i] {
				t.Fatalf("%v became %v", before[i], p)
			}
		}
	}
	if share := float64(turned) / float64(len(before)); share < 0.47 || share > 0.53 {
		t.Errorf("%v were turned", share)
	}
}

func TestShufflingMovesWholeSetsOfFacts(t *testing.T) {
	g := graphtest.Society{Nodes: 100, Edges: 300}.Graph(1)
	h := Shuffled(g, Study{}.Shuffler(g.Nodes(), len(g.IDs)).Donors(rand.New(rand.NewPCG(1, 1))))
	sets, stayed := map[string]int{}, 0
	for v := range g.Len() {
		sets[fmt.Sprint(g.FeaturesOf(v))]++
		sets[fmt.Sprint(h.FeaturesOf(v))]--
		if slices.Equal(g.FeaturesOf(v), h.FeaturesOf(v)) {
			stayed++
		}
	}
	maps.DeleteFunc(sets, func(_ string, count int) bool { return count == 0 })
	if len(sets) > 0 || stayed > 5 || !reflect.DeepEqual(g.Out, h.Out) {
		t.Errorf("%d nodes kept their facts, and the sets differ by %v", stayed, sets)
	}
}

func TestBootstrappingLeavesOutAboutAThird(t *testing.T) {
	g := graphtest.Society{Nodes: 5000, Edges: 4000}.Graph(1)
	h := Bootstrapped(g, Study{}, rand.New(rand.NewPCG(1, 1)))
	if kept := float64(h.Edges) / float64(g.Edges); kept < 0.61 || kept > 0.655 || max(h.Total-g.Total, g.Total-h.Total) > 5 {
		t.Errorf("%v of the edges are left, and %d of the weight", kept, h.Total)
	}
}

func TestFoldsHoldOutEachNodeOnceInEachRepeat(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g := graphtest.Draw(t, 20).Graph()
		f := NewFolds(g, Study{}, rapid.IntRange(2, 30).Draw(t, "folds"), 2, rand.New(rand.NewPCG(1, 1)))
		times, linked := make([]int, g.Len()), make([]int, f.Runs())
		for run := range f.Runs() {
			for v, out := range f.HeldOut(run) {
				if out {
					times[v]++
				}
				if out && Linked(g, int32(v)) {
					linked[run]++
				}
			}
		}
		if slices.Min(times) != 2 || slices.Max(times) != 2 || slices.Max(linked)-slices.Min(linked) > 1 {
			t.Fatalf("nodes are held out %v times, in folds of %v", times, linked)
		}
	})
}
