package graph_test

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
)

func TestAscendingIsAStableSort(t *testing.T) {
	edges := rapid.SampledFrom([]float64{0, math.Copysign(0, -1), 1, -1, math.Inf(1), math.Inf(-1)})
	graphtest.Check(t, func(t *rapid.T) {
		values := rapid.SliceOf(rapid.OneOf(edges, rapid.Float64())).Draw(t, "values")
		want := graph.Sequence(len(values))
		slices.SortStableFunc(want, func(a, b int32) int { return cmp.Compare(values[a], values[b]) })
		if got := graph.Ascending(values); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}
