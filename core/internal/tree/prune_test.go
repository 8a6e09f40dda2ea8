package tree

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

type pruning struct {
	leaves int
	gain   int64
}

// beats reports whether p gains more than q, or as much with fewer leaves.
func (p pruning) beats(q pruning) bool {
	if p.gain != q.gain {
		return p.gain > q.gain
	}
	return p.leaves < q.leaves
}

// allPrunings lists every pruning of a subtree.
func allPrunings(t Tree, at int32) []pruning {
	all := []pruning{{leaves: 1}}
	if n := t[at]; !n.IsLeaf() {
		for _, yes := range allPrunings(t, n.Yes) {
			for _, no := range allPrunings(t, n.No) {
				all = append(all, pruning{yes.leaves + no.leaves, n.Gain + yes.gain + no.gain})
			}
		}
	}
	return all
}

// isPruning reports whether a subtree of part is the top of one of whole.
func isPruning(part, whole Tree, p, w int32) bool {
	a, b := part[p], whole[w]
	if a.IsLeaf() {
		return true
	}
	sameSplit := a.Test == b.Test && a.YesAbove == b.YesAbove
	return sameSplit && isPruning(part, whole, a.Yes, b.Yes) && isPruning(part, whole, a.No, b.No)
}

func TestPruningEqualsBruteForce(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		whole := Stump()
		for test := range rapid.Int32Range(0, 12).Draw(t, "splits") {
			at := rapid.Int32Range(0, int32(len(whole)-1)).Draw(t, "leaf")
			for !whole[at].IsLeaf() {
				at = whole[at].Yes + test%2
			}
			whole.Split(at, test+1, rapid.Bool().Draw(t, "above"), rapid.Int64Range(-4, 9).Draw(t, "gain"))
		}
		curve := whole.Curve()
		for k := 1; k <= whole.Leaves()+1; k++ {
			best := pruning{leaves: 1}
			for _, p := range allPrunings(whole, 0) {
				if p.leaves <= k && p.beats(best) {
					best = p
				}
			}
			got := whole.Prune(k)
			isBest := pruning{got.Leaves(), got.Gain()} == best
			if !isBest || !isPruning(got, whole, 0, 0) || curve[min(k, len(curve))-1] != best.gain {
				t.Fatalf("at %d got %v and the curve %v, want %v", k, got, curve, best)
			}
			if top, bottom := got.TierSpans(); top[0] != 1 || int(bottom[0]) != got.Leaves() || !slices.Equal(got, got.Ordered()) {
				t.Fatalf("the leaves of %v are not the tiers in order", got)
			}
		}
	})
}

func TestPruningBreaksTiesTowardsTheNoBranch(t *testing.T) {
	const root, underYes, underNo = 1, 2, 3 // the tests
	whole := Stump()
	whole.Split(0, root, true, 9)
	whole.Split(whole[0].Yes, underYes, true, 4)
	whole.Split(whole[0].No, underNo, true, 4)
	got := whole.Prune(3)
	if !got[got[0].Yes].IsLeaf() || got[got[0].No].Test != underNo {
		t.Errorf("got %v", got)
	}
}
