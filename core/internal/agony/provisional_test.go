package agony

import (
	"context"
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

func TestProvisionalKeepsToItsOptions(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 40)
		g := net.Graph()
		limit, byLabels := rapid.IntRange(0, 5).Draw(t, "limit"), rapid.Bool().Draw(t, "byLabels")
		tiers, err := Provisional(context.Background(), g, limit, byLabels)
		if err != nil {
			t.Fatal(err)
		}
		used := slices.Compact(slices.Sorted(slices.Values(tiers)))
		hasGap := used[0] != 1 || int(used[len(used)-1]) != len(used)
		pastLimit := limit > 0 && len(used) > limit
		if hasGap || pastLimit {
			t.Fatalf("the tiers in use are %v", used)
		}
		for u := range g.Len() {
			for v := range u {
				if byLabels && slices.Equal(g.FeaturesOf(u), g.FeaturesOf(v)) && tiers[u] != tiers[v] {
					t.Fatalf("nodes %d and %d have the same labels, and differ in %v", u, v, tiers)
				}
			}
		}
		if agony := net.Agony(tiers); agony > g.Total {
			t.Fatalf("the agony is %d, and that of no hierarchy %d", agony, g.Total)
		}
	})
}

func TestProvisionalIsCloseOnAShallowHierarchy(t *testing.T) {
	g := graphOf(3000, planted(3000, 6))
	for _, limit := range []int{0, 3} {
		quick, _ := Provisional(t.Context(), g, limit, false)
		exact, _ := Exact(t.Context(), g, limit, false)
		if got, least := Score(g, quick), Score(g, exact); got > 1.05*least {
			t.Errorf("limit %d: the agony is %v, and the least %v", limit, got, least)
		}
	}
}

func TestProvisionalIsExactWithoutCycles(t *testing.T) {
	g := graphtest.Chain(5000).Graph()
	if tiers, err := Provisional(t.Context(), g, 0, false); err != nil || Score(g, tiers) != 0 {
		t.Errorf("the agony is %v (%v)", Score(g, tiers), err)
	}
}

func TestProvisionalStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Provisional(ctx, graphOf(100, planted(100, 4)), 0, false); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
