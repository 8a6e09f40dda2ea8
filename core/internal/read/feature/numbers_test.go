package feature_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/read/feature"
)

func numbersOf(c *dataset.Column) string {
	numbers := make([]float64, len(c.Codes))
	for row := range numbers {
		numbers[row] = c.Number(row)
	}
	return strings.Trim(fmt.Sprint(numbers), "[]")
}

func TestNumbersAsPeopleWriteThem(t *testing.T) {
	for _, c := range []struct {
		column string
		o      feature.Options
		want   string
	}{
		{column: "age / 1.5 / NA /  / -2 / 3 / 4 / 9+", want: "1.5 NaN NaN -2 3 4 NaN"},
		{column: "age / 1,5 / 1.200 / 2", want: "1.5 1200 2"},
		{column: "age / 610,086", want: "610086"},
		{column: "age / 610,086", o: feature.Options{Decimal: ","}, want: "610.086"},
		{column: "age / $1,200.50 / (7) / 12% / 1 000", want: "1200.5 -7 12 1000"},
		{column: "age / 3 years / 1 year / 2,5 years / 4", want: "3 1 2.5 4"},
		{column: "born / 01/02/1970", want: "1"},
		{column: "born / 01/02/1970", o: feature.Options{Dates: "dmy"}, want: "31"},
	} {
		if facts, _ := mustMake(t, nodeTable(t, c.column), c.o); numbersOf(&facts.Columns[0].Column) != c.want {
			t.Errorf("%s: got %s, want %s", c.column, numbersOf(&facts.Columns[0].Column), c.want)
		}
	}
}

func TestDatesAreDaysSince1970(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, layout := range []string{"2006-01-02", "02/01/2006", "1/2/2006", "02.01.2006", "Jan 2, 2006", "2 January 2006"} {
		column, want := "born", ""
		for range 40 {
			days := r.IntN(40_000) - 20_000
			column += " / " + time.Date(1970, 1, 1+days, 0, 0, 0, 0, time.UTC).Format(layout)
			want += fmt.Sprint(" ", days)
		}
		facts, notes := mustMake(t, nodeTable(t, column), feature.Options{})
		if c := &facts.Columns[0].Column; !c.Dates || numbersOf(c) != want[1:] || notes != nil {
			t.Errorf("%s: got %s, want%s; %v", layout, numbersOf(c), want, notes)
		}
	}
}

func TestAColumnOfRecordsHasNumbersIfItMostlyHoldsThem(t *testing.T) {
	for _, c := range []struct {
		column, want, note string
		dates              bool
	}{
		{column: "round / 1 / 2 / 2 / 3 / final", want: "1 2 2 3 NaN"},
		{column: "round / 1 / semi / final", want: "NaN NaN NaN"},
		{column: "day / 1970-01-03 / NA", want: "2 NaN", dates: true},
		{column: "day / 01/02/1970", want: "1", dates: true, note: "dates-assumed"},
	} {
		rows := nodeTable(t, c.column)
		got := feature.OfRecords(rows.Table, rows.Columns[1].Series, feature.Options{})
		if numbersOf(got) != c.want || got.Dates != c.dates || codesOf(got.Notes) != c.note {
			t.Errorf("%s: got %+v", c.column, got)
		}
	}
}
