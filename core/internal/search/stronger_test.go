package search

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graphtest"
)

// checkCurve checks that each point of a curve is a real tree within the limits.
func checkCurve(t *rapid.T, net graphtest.Network, r *Result, o Options) {
	g := net.Graph()
	for k := 1; k <= len(r.Curve); k++ {
		found := r.At(k)
		placed := found.Place(g)
		tiers := found.Tiers(placed.Leaf)
		if net.Agony(tiers) != r.Agony(k) || found.Leaves() > k || r.Agony(k) > r.Agony(max(1, k-1)) {
			t.Fatalf("at %d the curve %v has a tree of %d leaves and agony %d", k, r.Curve, found.Leaves(), net.Agony(tiers))
		}
		last := int(slices.Max(tiers))
		hasGap := len(slices.Compact(slices.Sorted(slices.Values(tiers)))) != last
		pastLimit := o.MaxTiers > 0 && last > o.MaxTiers
		if hasGap || pastLimit {
			t.Fatalf("the tiers %v have a gap or pass the limit", tiers)
		}
		tooSmall := func(nodes []int32) bool { return len(nodes) < max(1, o.MinLeaf) }
		if found.Leaves() > 1 && slices.ContainsFunc(placed.Members, tooSmall) {
			t.Fatalf("a leaf is too small: %v", placed.Members)
		}
	}
}

func TestLookaheadIsNeverWorseThanGreedy(t *testing.T) {
	better := 0
	graphtest.Check(t, func(t *rapid.T) {
		net, o := graphtest.Draw(t, 40), Options{MinLeaf: rapid.IntRange(0, 3).Draw(t, "minLeaf")}
		greedy, r := run(t, Greedy, net.Graph(), o), run(t, Lookahead, net.Graph(), o)
		checkCurve(t, net, r, o)
		for k := 1; k <= len(net.Labels); k++ {
			if r.Agony(k) > greedy.Agony(k) {
				t.Fatalf("at %d leaves, %v is worse than %v", k, r.Curve, greedy.Curve)
			}
		}
		if r.Agony(1000) < greedy.Agony(1000) {
			better++
		}
	})
	if better == 0 {
		t.Error("it was never better either")
	}
}

func TestSharedKeepsItsPromises(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 25)
		g := net.Graph()
		o := Options{
			MinLeaf:   rapid.IntRange(0, 2).Draw(t, "minLeaf"),
			MaxTiers:  rapid.IntRange(0, 4).Draw(t, "maxTiers"),
			MaxLeaves: 7,
		}
		greedy, r := run(t, Greedy, g, o), run(t, Shared, g, o)
		checkCurve(t, net, r, o)
		for k := 1; k <= o.MaxLeaves; k++ {
			if limit := min(k, cmp.Or(o.MaxTiers, k)); r.Agony(k) > greedy.Agony(limit) {
				t.Fatalf("at %d leaves, %v is worse than %v", k, r.Curve, greedy.Curve)
			}
		}
		bound, _ := agony.Exact(context.Background(), g, o.MaxTiers, true)
		if r.Agony(o.MaxLeaves) < net.Agony(bound) {
			t.Fatalf("%v beats the label bound", r.Curve)
		}

		retiered, _ := r.Retier(context.Background(), g, r.At(o.MaxLeaves), o.MaxTiers)
		if want := r.Agony(o.MaxLeaves); net.Agony(retiered.Rank(g)) != want || g.Total-retiered.Gain() != want {
			t.Fatalf("the gains add up to %d, from %d to %d", retiered.Gain(), g.Total, want)
		}
		o.MaxLeaves = 4
		if fewer := run(t, Shared, g, o); !slices.Equal(fewer.At(4), r.At(4)) {
			t.Fatalf("a smaller limit gives %v, off the curve %v", fewer.Curve, r.Curve)
		}
	})
}

// The estimate for a half must be what moving it alone really gains.
func TestBestMoveEqualsRescoring(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 25)
		g := net.Graph()
		s := newSharing(context.Background(), g, Options{})
		p := s.evaluate(run(t, Greedy, g, Options{}).At(5))
		tiers := p.ranked().Rank(g)
		for _, o := range s.screen(p) {
			s.halves = make([]int64, 0, 100)
			own, want := p.slot[o.item.at], int64(-1<<62)
			home := p.tiers[own]
			for _, side := range []bool{true, false} {
				for place := int32(1); place <= 2*slices.Max(tiers)+1; place++ { // even places are tiers, odd ones gaps
					isGap := place%2 == 1
					farGap := isGap && place != 2*home-1 && place != 2*home+1
					if place == 2*home || farGap {
						continue
					}
					after := slices.Clone(tiers)
					for v, tier := range tiers {
						if p.slotOf[v] == own && g.Passes(int32(v), o.item.test) == side {
							after[v] = (place + 1) / 2
						} else if isGap && 2*tier > place {
							after[v]++
						}
					}
					want = max(want, net.Agony(tiers)-net.Agony(after))
				}
			}
			if got := s.weigh(p, o.item).estimate; got != want {
				t.Fatalf("%+v is estimated to gain %d, want %d", o.item, got, want)
			}
		}
	})
}

func TestSharedPastItsLeafLimit(t *testing.T) {
	const n = sharedLeafLimit + 12
	if r := run(t, Shared, graphtest.Chain(n).Graph(), Options{MaxLeaves: n}); r.Agony(n) != 0 {
		t.Errorf("got agony %d, where Greedy gets 0", r.Agony(n))
	}
}

func TestSearchesWithoutLabels(t *testing.T) {
	net := graphtest.Chain(3)
	clear(net.Labels)
	for _, method := range []Method{Greedy, Lookahead, Shared} {
		if r := run(t, method, net.Graph(), Options{MaxLeaves: 4}); !slices.Equal(r.Curve, []int64{2}) {
			t.Errorf("got the curve %v", r.Curve)
		}
	}
}

func TestSearchesStopWhenCancelled(t *testing.T) {
	for _, method := range []Method{Greedy, Lookahead, Shared} {
		ctx, cancel := context.WithCancel(context.Background())
		_, err := method(ctx, graphtest.Chain(50).Graph(), Options{MaxLeaves: 9, Progress: func(float64) { cancel() }})
		cancel()
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
}
