package memory

import (
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
)

var roomy = Limits{Records: 100, Columns: 100, Cells: 100, TextBytes: 100}

func frameOf(columns map[string][]any) Frame {
	f := Frame{Columns: map[string]func(int) any{}}
	for name, values := range columns {
		f.Rows, f.Columns[name] = len(values), func(row int) any { return values[row] }
	}
	return f
}

func codeOf(err error) string {
	if f, ok := errors.AsType[*fault.Error](err); ok {
		return f.Code
	}
	return fmt.Sprint(err)
}

func TestRecordsKeepTheirRowsAndColumns(t *testing.T) {
	day := func(n int64) time.Time { return time.Unix(n*24*60*60, 0) }
	edges := frameOf(map[string][]any{
		"source": {"a", "b", 3, "a"}, "target": {"b", "3", "a", 3}, "weight": {2, 0, nil, 1}, "outcome": {"target", "source", "draw", nil},
		"time": {day(5), day(6), nil, day(8)}, "round": {1, 2, 2.5, nil}, "venue": {"x", "y", "x", "NA"}, "odd": {1, "one", 1, 1},
	})
	r, err := Load(t.Context(), edges, Frame{}, Options{Limits: roomy})
	if err != nil {
		t.Fatal(err)
	}
	d, source := r.Data, r.Data.Sources[0]
	want := []dataset.Record{{First: 0, Second: 1, Weight: 2, Outcome: dataset.SecondWon}, {First: 2, Second: 0, Weight: 1, Outcome: dataset.Draw}}
	if d.Len() != 2 || d.At(0) != want[0] || d.At(1) != want[1] || !slices.Equal(d.Rows(), []int32{0, 2}) || source.Time != "time" {
		t.Fatalf("the records are %+v, with the time %q", d.Records, source.Time)
	}
	for name, want := range map[string]string{
		"time":   `true ["1970-01-06" "1970-01-07" "" "1970-01-09"] [5 6 NaN 8]`,
		"round":  `false ["1" "2" "2.5" ""] [1 2 2.5 NaN]`,
		"venue":  `false ["x" "y" "x" "NA"] [NaN NaN NaN NaN]`,
		"source": `false ["a" "b" "3" "a"] [NaN NaN NaN NaN]`,
	} {
		c, err := source.Column(t.Context(), name)
		if err != nil {
			t.Fatal(err)
		}
		var cells []string
		var numbers []float64
		for row := range edges.Rows {
			cells, numbers = append(cells, c.Cell(row)), append(numbers, c.Number(row))
		}
		if got := fmt.Sprintf("%v %q %v", c.Dates, cells, numbers); got != want {
			t.Errorf("%s is %s, want %s", name, got, want)
		}
	}
	if _, err := source.Column(t.Context(), "odd"); codeOf(err) != "bad-value" {
		t.Errorf("a column of mixed types gives %v", err)
	}
}

func TestTextIsNoTime(t *testing.T) {
	edges := frameOf(map[string][]any{"source": {"a"}, "target": {"b"}, "time": {"noon"}, "round": {1}})
	r, err := Load(t.Context(), edges, Frame{}, Options{Limits: roomy})
	if err != nil || r.Data.Sources[0].Time != "" || r.Notes[1].Code != "not-a-number" {
		t.Fatal(err, r.Notes)
	}
	stated := map[string]TableOptions{"edges": {Columns: map[string]string{"round": "time"}}}
	if r, err = Load(t.Context(), edges, Frame{}, Options{Limits: roomy, Tables: stated}); err != nil || r.Data.Sources[0].Time != "round" {
		t.Fatal(err, r.Notes)
	}
	stated["edges"] = TableOptions{Columns: map[string]string{"time": "time"}}
	if _, err = Load(t.Context(), edges, Frame{}, Options{Limits: roomy, Tables: stated}); codeOf(err) != "bad-value" {
		t.Errorf("text that is stated to be the time gives %v", err)
	}
}

func TestExactlyAsMuchAsALimitIsAllowed(t *testing.T) {
	edges := frameOf(map[string][]any{"source": {"a", "b", "a"}, "target": {"b", "c", "c"}})
	nodes := frameOf(map[string][]any{"id": {"a", "b"}, "x": {"four", ""}, "y": {1, 2}})
	for limits, want := range map[Limits]string{
		{3, 3, 6, 4}: "<nil>",
		{2, 3, 6, 4}: "too-large", {3, 2, 6, 4}: "too-large", {3, 3, 5, 4}: "too-large", {3, 3, 6, 3}: "too-large",
	} {
		if _, err := Load(t.Context(), edges, nodes, Options{Limits: limits}); codeOf(err) != want {
			t.Errorf("%+v gives %v", limits, err)
		}
	}
}
