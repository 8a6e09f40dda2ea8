package profile_test

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"tiertree/core/internal/read/profile"
)

func TestAFrameHoldsWhatEncodingCSVReads(t *testing.T) { checkFrame(t, "", `"a,b"`) }

func TestALineBreakInACellShiftsNoRow(t *testing.T) {
	checkFrame(t, "\"two\nlines\"")
}

// checkFrame reads a table with some unusual cells among long runs of plain rows, which
// are read in batches.
func checkFrame(t *testing.T, unusual ...string) {
	t.Helper()
	r := rand.New(rand.NewPCG(1, 2))
	lines := []string{"id,x,y"}
	for i := range 1500 {
		x := fmt.Sprint("v", r.IntN(20))
		if r.IntN(100) == 0 {
			x = unusual[r.IntN(len(unusual))]
		}
		if lines = append(lines, fmt.Sprintf("n%d,%s,%d", i, x, r.IntN(9))); r.IntN(300) == 0 {
			lines = append(lines, "")
		}
	}
	p := withHeader(t, lines...)
	frame, frameErr := p.Frame()
	series, seriesErr := profile.SeriesOf(t.Context(), p.Table, 0, 1)
	alone := series[1]
	if frameErr != nil || seriesErr != nil || len(frame.Lines) != 1500 {
		t.Fatal(frameErr, seriesErr)
	}
	oracle := csv.NewReader(strings.NewReader(strings.Join(lines[1:], "\n")))
	for row, number := range frame.RowNumbers() {
		cells, _ := oracle.Read()
		line, _ := oracle.FieldPos(0)
		if int(frame.Lines[row]) != line+1 || alone.Cell(int(number)) != cells[1] {
			t.Fatalf("line %d, %q: got line %d, and %q alone", line+1, cells, frame.Lines[row], alone.Cell(int(number)))
		}
		for column, want := range cells {
			if got := frame.Of(column).Cell(row); got != want {
				t.Fatalf("line %d, column %d: got %q, want %q", line+1, column, got, want)
			}
		}
	}
	if !frame.Of(0).IsKey() || frame.Of(2).IsKey() || len(frame.Of(2).Values.List) != 9 {
		t.Errorf("the last column has the values %v", frame.Of(2).Values.List)
	}
}

func TestAFrameDropsOnlyColumnsWithoutNameOrValue(t *testing.T) {
	frame, err := withHeader(t, "id,,spare,", "a,,,1", "b,,,2").Frame()
	if err != nil || frame.Of(1) != nil || frame.Of(2) == nil || frame.Of(3) == nil {
		t.Errorf("got %+v, %v", frame, err)
	}
}

func TestReadingAColumnCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := profile.SeriesOf(ctx, withHeader(t, "id,x", "a,1").Table, 1); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
