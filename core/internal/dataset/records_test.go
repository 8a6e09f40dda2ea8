package dataset

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"tiertree/core/internal/graph"
)

func TestRecordsComeBackAsTheyWereAdded(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		var d Dataset
		var want []Record
		var wantRows []int32
		row := 0
		for range random.IntN(30) {
			row += []int{0, 1, 1, 1, 5}[random.IntN(5)]
			a, b := fmt.Sprint(random.IntN(5)), fmt.Sprint(random.IntN(5))
			r := Record{First: d.Individuals.Add(a), Second: d.Individuals.Add(b), Weight: 1}
			if random.IntN(6) == 0 {
				d.AddEdges([]string{a, a}, []string{b, b}, row)
				want, wantRows, row = append(want, r, r), append(wantRows, int32(row), int32(row+1)), row+1
				continue
			}
			if random.IntN(4) == 0 {
				r.Weight, r.Outcome = float64(random.IntN(4))/2, Outcome(random.IntN(3))
			}
			if d.Add(r, row); r.Weight > 0 {
				want, wantRows = append(want, r), append(wantRows, int32(row))
			}
		}
		if d.Len() != len(want) || !slices.Equal(d.Rows(), wantRows) {
			t.Fatalf("seed %d: the rows are %v, want %v", seed, d.Rows(), wantRows)
		}
		d.Reversed = seed%2 == 1
		for i, r := range want {
			if d.Reversed {
				r.Outcome = map[Outcome]Outcome{FirstWon: SecondWon, SecondWon: FirstWon, Draw: Draw}[r.Outcome]
			}
			if d.At(i) != r {
				t.Fatalf("seed %d: record %d is %v, want %v", seed, i, d.At(i), r)
			}
		}
	}
}

func TestTheFirstEdgePassesOverDrawsAndLoops(t *testing.T) {
	var d Dataset
	d.Individuals.AddAll(nil, []string{"z", "10", "9", "1"})
	for row, r := range []Record{{3, 3, 1, FirstWon}, {3, 0, 1, Draw}, {1, 2, 2, SecondWon}, {2, 0, 9, FirstWon}, {2, 1, 3, FirstWon}} {
		d.Add(r, row)
	}
	if source, target, weight := d.FirstEdge(0); source != "9" || target != "10" || weight != 3 {
		t.Errorf("got %s above %s, with weight %v", source, target, weight)
	}
}

// sourceWith returns a source with one column, and counts how often that is loaded.
func sourceWith(name string, cells []string, loads *int) *Source {
	return &Source{Name: name, Columns: []string{name}, Load: func(context.Context, int) (*Column, error) {
		*loads++
		return &Column{Name: name, Values: cells, Codes: graph.Sequence(len(cells))}, nil
	}}
}

func TestARecordOfTwoRowsNeedsBoth(t *testing.T) {
	var d Dataset
	loads := 0
	d.Individuals.AddAll(nil, []string{"a", "b", "c"})
	d.Begin(sourceWith("team", []string{"red", "blue", "red"}, &loads))
	for _, pair := range [][2]int32{{0, 1}, {0, 2}, {1, 2}} {
		d.Add(Record{First: pair[0], Second: pair[1], Weight: 1}, int(pair[0]))
		d.SetSecondRow(int(pair[1]))
	}
	for _, s := range []Selection{{Where: []string{"team=red"}}, {Group: "team"}} {
		if n, err := d.Select(t.Context(), s); err != nil || !slices.Equal(n.Graph.IDs, []string{"a", "c"}) || n.Graph.Edges != 1 {
			t.Errorf("%+v: got %v", s, err)
		}
	}
	if loads != 1 {
		t.Errorf("the column was loaded %d times", loads)
	}
}

func TestASourceWithoutAColumnHasItEmpty(t *testing.T) {
	var d Dataset
	d.Begin(sourceWith("kind", []string{"x", "y"}, new(0)))
	d.AddEdges([]string{"a", "b"}, []string{"b", "c"}, 0)
	d.Begin(&Source{Name: "matrix"})
	d.AddEdges([]string{"c"}, []string{"d"}, 0)
	for where, want := range map[string]string{"kind=x": "[a b] [x]", "kind!=x": "[b c d] [y ]"} {
		n, err := d.Select(t.Context(), Selection{Where: []string{where}})
		if err != nil {
			t.Fatal(err)
		}
		kind, _ := n.RecordColumn(t.Context(), "kind")
		if got := fmt.Sprint(n.Graph.IDs, pick(kind.Values, kind.Codes, "")); got != want {
			t.Errorf("%s: got %s, want %s", where, got, want)
		}
	}
}
