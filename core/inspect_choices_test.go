package core_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

func inspectTexts(t *testing.T, o core.Options, namesAndTexts ...string) (*core.Inspection, error) {
	t.Helper()
	var files []core.File
	for pair := range slices.Chunk(namesAndTexts, 2) {
		files = append(files, core.File{Name: pair[0], Data: []byte(pair[1])})
	}
	return core.Inspect(t.Context(), files, o)
}

func TestInspectionOffersWhatToSelectBy(t *testing.T) {
	log := "winner,loser,clan,date\n" +
		strings.Repeat("a,b,north,2001-03-04\nb,c,north,2002-05-06\n", 6) + strings.Repeat("x,y,south,2003-07-08\n", 8)
	facts := "id,mass,tags\na,30.5,p;q\nb,9,q\nc,12,q;r\nx,NA,p\ny,11,q\n"
	in, err := inspectTexts(t, core.Options{Where: []string{"clan=south"}}, "log.csv", log, "facts.csv", facts)
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]core.ColumnSummary{}
	for _, s := range in.Summaries {
		got[s.Name] = s
	}
	for _, want := range []core.ColumnSummary{
		{Name: "clan", Distinct: 2, Values: []core.ValueCount{{"north", 12}, {"south", 8}}},
		{Name: "tags", Fact: true, Distinct: 3, Values: []core.ValueCount{{"q", 4}, {"p", 2}, {"r", 1}}},
	} {
		if !reflect.DeepEqual(got[want.Name], want) {
			t.Errorf("got %+v, want %+v", got[want.Name], want)
		}
	}
	if s := got["date"]; s.Low != "2001-03-04" || s.High != "2003-07-08" || !s.Dates {
		t.Errorf("date: %+v", s)
	}
	if s := got["mass"]; s.Low != "9" || s.High != "30.5" || s.Distinct != 4 {
		t.Errorf("mass: %+v", s)
	}
	if !slices.Equal(in.Groups, []string{"clan"}) || !slices.Equal(in.Periods, []string{"date:year"}) {
		t.Errorf("groups %q, periods %q", in.Groups, in.Periods)
	}
	if want := []core.Edge{{Source: "x", Target: "y", Weight: 8}}; !slices.Equal(in.Samples, want) {
		t.Errorf("samples %v", in.Samples)
	}
}

func TestSummariesOfLargeTablesAreBounded(t *testing.T) {
	for header, wantValues := range map[string]int{"source,target,weight": 0, "source,target,weight,observer": 40} {
		var text strings.Builder
		for i := range 40_000 {
			fmt.Fprintf(&text, "\nn%d,n%d,%d", i%997, i%991+1, i%89+1)
			if wantValues > 0 {
				fmt.Fprintf(&text, ",o%d", i%7)
			}
		}
		in, err := inspectTexts(t, core.Options{}, "e.csv", header+text.String())
		if err != nil {
			t.Fatal(err)
		}
		if s := in.Summaries[0]; !s.Partial || len(s.Values) != wantValues || len(in.Samples) != 3 {
			t.Errorf("%s: %+v, and samples %v", header, s, in.Samples)
		}
	}
}

func TestInspectionHelpsToStateAReading(t *testing.T) {
	o := core.Options{Tables: map[string]core.TableOptions{"": {Columns: map[string]string{"p": "source", "q": "target", "how": "result"}}}}
	in, _ := inspectTexts(t, o, "e.csv", "# Field notes\n\np,q,how\na,b,Fled\nb,c,stood\nc,a,fled\n")
	table := in.Tables[0]
	if table.HeaderLine != 3 || !slices.Equal(table.Top[:2], []core.Line{{1, "# Field notes"}, {3, "p, q, how"}}) {
		t.Errorf("header on line %d of %v", table.HeaderLine, table.Top)
	}
	if !slices.Equal(table.Codes, []string{"fled", "stood"}) {
		t.Errorf("codes %q", table.Codes)
	}
}
