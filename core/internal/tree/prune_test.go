package tree

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

// allPrunings lists the leaf count and the gain of every pruning of a subtree.
func allPrunings(t Tree, at int32) [][2]int64 {
	all := [][2]int64{{1, 0}}
	if n := t[at]; !n.IsLeaf() {
		for _, yes := range allPrunings(t, n.Yes) {
			for _, no := range allPrunings(t, n.No) {
				all = append(all, [2]int64{yes[0] + no[0], n.Gain + yes[1] + no[1]})
			}
		}
	}
	return all
}

// isPruning reports whether a subtree of part is the top of one of whole.
func isPruning(part, whole Tree, p, w int32) bool {
	a, b := part[p], whole[w]
	return a.IsLeaf() || a.Test == b.Test && a.YesAbove == b.YesAbove && isPruning(part, whole, a.Yes, b.Yes) && isPruning(part, whole, a.No, b.No)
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
			best := [2]int64{1, 0}
			for _, p := range allPrunings(whole, 0) {
				if p[0] <= int64(k) && (p[1] > best[1] || p[1] == best[1] && p[0] < best[0]) {
					best = p
				}
			}
			got := whole.Prune(k)
			if [2]int64{int64(got.Leaves()), got.Gain()} != best || curve[min(k, len(curve))-1] != best[1] || !isPruning(got, whole, 0, 0) {
				t.Fatalf("at %d got %v and the curve %v, want %v", k, got, curve, best)
			}
			if top, bottom := got.TierSpans(); top[0] != 1 || int(bottom[0]) != got.Leaves() || !slices.Equal(got, got.Ordered()) {
				t.Fatalf("the leaves of %v are not the tiers in order", got)
			}
		}
	})
}
