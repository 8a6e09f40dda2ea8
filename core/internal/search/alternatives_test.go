package search

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

func TestAnAlternativeCostsWhatItSays(t *testing.T) {
	seen := 0
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 25)
		for v, labels := range net.Labels { // each label gets a twin, which must be found
			for _, label := range labels {
				net.Labels[v] = append(net.Labels[v], "twin of "+label)
			}
		}
		g := net.Graph()
		r, _ := Shared(context.Background(), g, Options{MaxLeaves: 4})
		fitted := r.At(4)
		tiers := fitted.Rank(g)
		for at, n := range fitted {
			if n.IsLeaf() {
				continue
			}
			lists, _ := Alternatives(context.Background(), g, fitted, []int32{int32(at)}, 0)
			for _, a := range lists[0] {
				other := slices.Clone(fitted)
				other[at].Test = a.Test
				if a.Opposite {
					other[at].Yes, other[at].No = n.No, n.Yes
				}
				changed, moved := other.Rank(g), 0
				for v := range tiers {
					if changed[v] != tiers[v] {
						moved++
					}
				}
				sameFact := g.Tests[a.Test].First == g.Tests[n.Test].First
				if a.Loss != net.Agony(changed)-net.Agony(tiers) || a.Moved != moved || sameFact {
					t.Fatalf("%+v moves %d nodes, from agony %d to %d", a, moved, net.Agony(tiers), net.Agony(changed))
				}
				seen += moved
			}
			twinFound := len(lists[0]) > 0 && lists[0][0].Loss <= 0
			if at == 0 && !g.Tests[n.Test].Numeric && !twinFound {
				t.Fatalf("the twin of %v is not among %v", g.Tests[n.Test], lists[0])
			}
		}
	})
	if seen == 0 {
		t.Error("no alternative moved a node")
	}
}

func TestUpToIsTheSmallerSearch(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		g, k := graphtest.Draw(t, 20).Graph(), rapid.IntRange(1, 6).Draw(t, "leaves")
		small, _ := Shared(context.Background(), g, Options{MaxLeaves: k, Effort: Modest})
		large, _ := Shared(context.Background(), g, Options{MaxLeaves: 8, Effort: Modest})
		if cut := large.UpTo(k); !slices.Equal(cut.Curve, small.Curve) || !slices.Equal(cut.At(k), small.At(k)) {
			t.Fatalf("%v was cut to %v, not %v", large.Curve, cut.Curve, small.Curve)
		}
	})
}
