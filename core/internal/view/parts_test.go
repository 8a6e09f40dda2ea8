package view

import (
	"slices"
	"testing"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/read"
)

// inYears returns a network in which a beats b beats c in 2001, and c beats b beats d in 2002.
func inYears(t *testing.T) *Result {
	t.Helper()
	const edges = "source,target,year\na,b,2001\nb,c,2001\nc,b,2002\nb,d,2002\n"
	in, err := read.Read(t.Context(), []read.File{{Name: "edges.csv", Data: []byte(edges)}}, read.Options{})
	if err != nil {
		t.Fatal(err)
	}
	n, err := in.Data.Select(t.Context(), dataset.Selection{Period: "year"})
	if err != nil {
		t.Fatal(err)
	}
	return &Result{Network: n, Measure: func() *measure.Result { return Measure(n) }, Tiers: slices.Repeat([]int32{1}, int(n.Graph.Len()))}
}

func TestEachPartHasItsOwnPlaces(t *testing.T) {
	r := inYears(t)
	r.AddScores()
	for part, want := range [][]string{{"a", "b", "c"}, {"c", "b", "d"}} {
		page := r.Rows(Filter{Part: int32(part + 1), Sort: "place", PlaceBy: "springRank"}, 0, 10)
		if page.Total != len(want) {
			t.Fatalf("part %d has %d rows", part, page.Total)
		}
		for i, row := range page.Rows {
			if row.Individual != want[i] || row.Place != int32(i+1) || row.Scores.Component != 1 {
				t.Errorf("part %d, row %d: %+v", part, i, row)
			}
		}
	}
}

func TestCoursesFollowOneWhoHasLeft(t *testing.T) {
	r := inYears(t)
	got := r.Courses(1, "springRank", int32(slices.Index(r.Graph.IDs, "a (2001)")))
	want := []Course{
		{Name: "c", Places: []int32{3, 1}}, {Name: "b", Places: []int32{2, 2}},
		{Name: "d", Places: []int32{0, 3}}, {Name: "a", Places: []int32{1, 0}, Followed: true},
	}
	same := func(a, b Course) bool {
		return a.Name == b.Name && a.Followed == b.Followed && slices.Equal(a.Places, b.Places)
	}
	if !slices.Equal(got.Periods, []string{"2001", "2002"}) || !slices.EqualFunc(got.Lines, want, same) {
		t.Errorf("got %+v", got)
	}
}

func TestABandNamesItsHighestNodesFirst(t *testing.T) {
	for _, edges := range []int{2000, 2 * mostScoredEdges} {
		r := ranked(t, 500, edges, 4)
		o := r.Overview()
		r.AddScores()
		for _, band := range o.Bands {
			height := map[bool]func(Row) float64{
				true:  func(row Row) float64 { return row.Scores.SpringRank },
				false: func(row Row) float64 { return row.Out - row.In },
			}[edges <= mostScoredEdges]
			top := height(r.row(band.Members[0].Node))
			for _, row := range r.Rows(Filter{First: band.First, Last: band.Last}, 0, band.Nodes).Rows {
				if !row.Isolated && height(row) > top {
					t.Errorf("%d edges: %s is above %s", edges, row.Name, band.Members[0].Name)
				}
			}
		}
	}
}
