package dataset

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
)

func TestNodesInPartsAreInTheOrderOfTheirIDs(t *testing.T) {
	id := rapid.SampledFrom([]string{"a", "a!", "a b", "a (b)", "a (b) c", "a\t", "ab", "2", "10", "b"})
	groups := []string{"2", "10", "a", "a b", "b", "c,d", "z"}
	graphtest.Check(t, func(t *rapid.T) {
		d, column := &Dataset{}, &Column{Name: "pen", Values: groups}
		d.Begin(&Source{Columns: []string{"pen"}, Load: func(context.Context, int) (*Column, error) { return column, nil }})
		for row := range rapid.IntRange(1, 12).Draw(t, "records") {
			d.Add(Record{First: d.Individuals.Add(id.Draw(t, "winner")), Second: d.Individuals.Add(id.Draw(t, "loser")), Weight: 1}, row)
			column.Codes = append(column.Codes, rapid.Int32Range(0, int32(len(groups)-1)).Draw(t, "pen"))
		}
		n, err := d.Select(t.Context(), Selection{Group: "pen"})
		if err != nil {
			t.Fatal(err)
		}
		if !slices.IsSortedFunc(n.Graph.IDs, graph.CompareIDs) {
			t.Fatalf("the ids are %q", n.Graph.IDs)
		}
	})
}
