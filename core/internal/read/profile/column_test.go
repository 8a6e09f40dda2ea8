package profile_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/table"
)

func TestSharesAreOfTheCellsThatArePresent(t *testing.T) {
	c := columnOf(t, "1", "1", "2.5", "-3", "1,200", "2024-01-31", "yes", "word", "NA", "")
	got := []float64{float64(c.Filled), float64(c.Present), float64(c.Distinct()), c.Numbers, c.Wholes, c.Dates, c.Truths, c.Min, c.Max}
	if want := []float64{9, 8, 8, 5. / 8, 4. / 8, 1. / 8, 3. / 8, -3, 1200}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	short := func(value string) bool { return len(value) <= 3 }
	if c.Share(short) != 0.625 || !c.Mostly(short) || c.Mostly(func(value string) bool { return len(value) <= 2 && value != "NA" }) {
		t.Errorf("%v of the cells are short", c.Share(short))
	}
}

func TestKindsOfColumn(t *testing.T) {
	kinds := map[string]func(*profile.Column) bool{
		"count": (*profile.Column).IsCount, "key": (*profile.Column).IsKey, "measurement": (*profile.Column).IsMeasurement,
		"numeric": (*profile.Column).IsNumeric, "serial": (*profile.Column).IsSerial, "text": (*profile.Column).IsText,
		"time": (*profile.Column).IsTime,
	}
	for cells, want := range map[string]string{
		"3 1 2":                            "count key numeric serial",
		"3 3 0 NA":                         "count numeric",
		"1 1 2 3 4 5 6 7 8 9+":             "count numeric",
		"1 1 2 3 4 5 6 7 9+ 9+":            "",
		"0.5 0.5 1.25":                     "measurement numeric",
		"-4 -4 3 2":                        "measurement numeric",
		"-1 5 5 6 7 8":                     "numeric",
		"1999 1999 2024":                   "count numeric time",
		"1999 1999 3000":                   "count numeric",
		"20240131 20240131":                "count numeric time",
		"1700000000 1700000000":            "count numeric time",
		"1700000000000 1700000000000":      "count numeric time",
		"2024-01-31 2024-01-31 2023-05-06": "time",
		"ann bob cyd":                      "key text",
		"ann ann 7":                        "text",
		"NA NA":                            "",
	} {
		c := columnOf(t, strings.Fields(cells)...)
		for kind, is := range kinds {
			if is(c) != slices.Contains(strings.Fields(want), kind) {
				t.Errorf("%s: %s is %v", cells, kind, is(c))
			}
		}
	}
}

func TestAProfileIsBoundedAndKnowsNoOrder(t *testing.T) {
	var rows []string
	for i := range 3 * table.SampleRows {
		rows = append(rows, fmt.Sprintf("n%d,%d", i, i%97))
	}
	before := withHeader(t, append([]string{"id,x"}, rows...)...)
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(rows), reflect.Swapper(rows))
	after := withHeader(t, append([]string{"id,x"}, rows...)...)
	if n := before.Rows(); n > table.SampleRows || n < table.SampleRows/2 || !reflect.DeepEqual(before.Column(1), after.Column(1)) {
		t.Errorf("a sample of %d rows gives\n%v\nand, shuffled,\n%v", n, before.Column(1).Counts, after.Column(1).Counts)
	}
}

func TestEmptyColumnsAndRowNumbersDoNotLead(t *testing.T) {
	p := withHeader(t, ",id,,age,spare", "1,a,,30,", "2,b,,40,")
	if !slices.Equal(p.Live(), []int{0, 1, 3, 4}) || !slices.Equal(p.Leading(), []int{1, 3, 4}) || !p.NamedID() {
		t.Errorf("live %v, leading %v, named id %v", p.Live(), p.Leading(), p.NamedID())
	}
	if p = withHeader(t, ",id,age", "x,a,30", "y,b,40"); len(p.Leading()) != 3 || p.NamedID() {
		t.Errorf("row names were taken for row numbers: %v", p.Leading())
	}
}
