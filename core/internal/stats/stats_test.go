package stats

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

func drawRankings(t *rapid.T, tiers int32) (a, b []int32) {
	a = rapid.SliceOfN(rapid.Int32Range(1, tiers), 1, 40).Draw(t, "a")
	return a, rapid.SliceOfN(rapid.Int32Range(1, tiers), len(a), len(a)).Draw(t, "b")
}

func TestKendallTauMeetsItsDefinition(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		a, b := drawRankings(t, 6)
		var agreement, untiedA, untiedB float64
		for i := range a {
			for j := range i {
				x, y := float64(cmp.Compare(a[i], a[j])), float64(cmp.Compare(b[i], b[j]))
				agreement += x * y
				untiedA += x * x
				untiedB += y * y
			}
		}
		want := agreement / math.Sqrt(untiedA*untiedB)
		if got, ok := KendallTau(a, b); ok == math.IsNaN(want) || math.Abs(got-want) > 1e-12 {
			t.Fatalf("got %v, %v; want %v", got, ok, want)
		}
	})
}

func TestAlignmentEqualsBruteForce(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		before, after := drawRankings(t, 4)
		want := 0
		for code := range int32(256) { // every map from four new tiers to four old ones
			match, agree := []int32{code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6}, 0
			for v := range before {
				if match[after[v]-1] == before[v]-1 && slices.IsSorted(match) {
					agree++
				}
			}
			want = max(want, agree)
		}
		if got := aligned(before, after); len(slices.Compact(slices.Sorted(slices.Values(got)))) != want || len(got) != want {
			t.Fatalf("%v keep their place, want %d nodes", got, want)
		}
	})
}
