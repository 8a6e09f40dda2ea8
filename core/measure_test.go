package core_test

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

func measured(t *testing.T, edges string, o core.Options, more ...core.File) *core.Measures {
	t.Helper()
	return must(core.Measure(t.Context(), append(more, file("edges.csv", "source,target,weight\n"+edges)), o))
}

func exportedMeasures(t *testing.T, m *core.Measures, format string) string {
	t.Helper()
	var out strings.Builder
	if err := m.Export(&out, format); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

const peckingOrder = "a,b,3\na,c,3\nb,c,3\n"

func TestMeasuresOfAPeckingOrder(t *testing.T) {
	m := measured(t, peckingOrder, core.Options{PointsOnly: true})
	for _, want := range []string{
		`"version":"` + core.Version, `"nodes":["a","b","c"]`, `"scores":{"david":[3,0,-3],"springRank":[0.666667,0,-0.666667]`,
		`"indices":{"unknownPairs":0,"consistency":1,"transitivity":1,"steepness":1,"linearity":1,"incoherence":0.1111111111}`,
		`"chance":null,"p":null`, `"exactTiers":[1,2,3]`,
	} {
		if !strings.Contains(asJSON(m), want) {
			t.Errorf("%s lacks %s", asJSON(m), want)
		}
	}
	if m.Intervals != nil || m.TreeTiers != nil {
		t.Error("there are intervals that were not asked for, or tiers without labels")
	}
	reversed := measured(t, peckingOrder, core.Options{Reverse: true})
	if !slices.Equal(reversed.Scores.David, []float64{-3, 0, 3}) {
		t.Errorf("reversed, the scores are %v", reversed.Scores.David)
	}
	for i, d := range reversed.Details {
		if tested := d.Chance != nil && d.P != nil; tested != (i > 0) || d.Meaning == "" {
			t.Errorf("%s", asJSON(d))
		}
	}
}

func TestMeasuresSayWhatCannotBeTrusted(t *testing.T) {
	for name, c := range map[string]struct {
		edges            string
		notes, undefined []string
		text             string
	}{
		"a cycle":      {"a,b,1\nb,c,1\nc,a,1\n", nil, nil, "Every coin flip gave this same value"},
		"never beaten": {peckingOrder, []string{"prior"}, nil, "single events"},
		"two components": {"a,b,2\nb,a,1\nc,d,2\nd,c,1\n", []string{"components", "prior"},
			[]string{"transitivity"}, "It falls as unknown pairs rise, and 67%"},
		"a lone node": {"a,b,2\nb,a,1\nc,c,1\n", []string{"no-evidence", "prior"},
			[]string{"transitivity"}, "No score: 1 node without edges"},
		"undirected": {"a,b,2\nb,a,2\nb,c,1\nc,b,1\n", []string{"undirected"}, []string{"transitivity"}, "ties all the nodes"},
		"not counts": {"a,b,0.5\nb,c,1\nc,a,2\n", nil, nil, "resamples of the pairs"},
		"one node": {"a,a,1\n", []string{"no-evidence"},
			[]string{"unknownPairs", "consistency", "transitivity", "steepness", "linearity", "incoherence"}, "fewer than two nodes"},
		"only self-loops": {"a,a,1\nb,b,1\n", []string{"no-evidence"},
			[]string{"consistency", "transitivity", "steepness", "linearity", "incoherence"}, "No node has a score"},
	} {
		m := measured(t, c.edges, core.Options{})
		for _, code := range []string{"prior", "components", "no-evidence", "undirected", "not-converged"} {
			if hasNote(m.Notes, code) != slices.Contains(c.notes, code) {
				t.Errorf("%s: the notes are %v", name, m.Notes)
			}
		}
		for _, d := range m.Details {
			undefined := slices.Contains(c.undefined, d.Name)
			isNull := strings.Contains(asJSON(m.Indices), `"`+d.Name+`":null`)
			if (d.Value == nil) != undefined || (d.Reason != "") != undefined || isNull != undefined {
				t.Errorf("%s: %s", name, asJSON(d))
			}
		}
		text := strings.Join(strings.Fields(exportedMeasures(t, m, "text")), " ")
		if !strings.Contains(text, c.text) || strings.Contains(text+asJSON(m), "NaN") {
			t.Errorf("%s: the text lacks %q:\n%s", name, c.text, text)
		}
	}
}

func TestMeasuresAgreeWithOtherRankings(t *testing.T) {
	labels := file("labels.csv", "node,label\na,big\nb,small\nc,small\n")
	mine := file("mine.csv", "node,rank\na,3\nb,2\nc,1\n")
	m := measured(t, peckingOrder, core.Options{PointsOnly: true, MaxTiers: 2, Ranks: &mine}, labels)
	taus := map[string]string{}
	for _, a := range m.Agreement {
		taus[a.First+" "+a.Second] = fmt.Sprintf("%.3f", *a.KendallTau)
	}
	// The limit on tiers holds for the tree, and not for the exact ranking.
	for pair, want := range map[string]string{
		"david springRank": "1.000", "david exact": "1.000", "exact tree": "0.816", "bradleyTerry supplied": "-1.000",
	} {
		if taus[pair] != want || len(taus) != 15 {
			t.Errorf("%s: want %s in %v", pair, want, taus)
		}
	}
}

func TestMeasuresAsCSV(t *testing.T) {
	m := measured(t, "=1+1,b,3\nb,=1+1,1\nlone,lone,1\n", core.Options{Resamples: 9})
	rows := must(csv.NewReader(strings.NewReader(exportedMeasures(t, m, "csv"))).ReadAll())
	if got := strings.Join(rows[0][:8], " "); got != "node component david davidRank davidLow davidHigh davidBestRank davidWorstRank" {
		t.Errorf("the header starts %s", got)
	}
	if got := strings.Join(rows[1][:4], " "); got != "'=1+1 1 0.5 1" {
		t.Errorf("the first row starts %s", got)
	}
	if got := strings.Join(rows[3], ""); got != "lone" || m.Intervals.David[2] != nil {
		t.Errorf("a node without edges has %s and %v", got, m.Intervals.David[2])
	}
	if m.Intervals.Level != 0.8 || !strings.HasPrefix(m.Intervals.Summary, "80% intervals come from 9 resamples") {
		t.Errorf("nine resamples claim too much: %s", m.Intervals.Summary)
	}
	if fault, ok := errors.AsType[*core.Error](m.Export(&strings.Builder{}, "dot")); !ok || fault.Code != "bad-option" {
		t.Errorf("an unknown format gives %v", fault)
	}
}

func TestALongTableShowsTheEndsOfTheLargestComponent(t *testing.T) {
	var edges strings.Builder
	for v := range 150 {
		fmt.Fprintf(&edges, "n%03d,n%03d,1\n", v, v+1)
	}
	text := exportedMeasures(t, measured(t, edges.String()+"x,y,1\n", core.Options{PointsOnly: true}), "text")
	if !strings.Contains(text, "\nn150 ") || strings.Contains(text, "\nx ") ||
		!strings.Contains(text, "Not shown: 113 nodes, 2 of them in other components") {
		t.Error(text)
	}
}

func TestMeasuresIgnoreTheOrderOfRows(t *testing.T) {
	rows := []string{"a,b,0.1", "b,c,2", "c,a,0.3", "a,b,0.2", "d,a,1", "b,d,4"}
	want := asJSON(measured(t, strings.Join(rows, "\n"), core.Options{}))
	slices.Reverse(rows)
	if asJSON(measured(t, strings.Join(rows, "\n"), core.Options{})) != want {
		t.Error("the measures changed")
	}
}

func TestMeasureCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	files := []core.File{file("edges.csv", "source,target,weight\n"+peckingOrder)}
	_, err := core.Measure(ctx, files, core.Options{Progress: func(stage string, _ float64) {
		if stage == "resampling" {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

// The page computes the two in different workers.
func TestIntervalsAndPValuesAreTheSameApart(t *testing.T) {
	both := measured(t, peckingOrder, core.Options{})
	intervals := measured(t, peckingOrder, core.Options{NoPValues: true})
	pValues := measured(t, peckingOrder, core.Options{NoIntervals: true})
	if both.Intervals == nil || !reflect.DeepEqual(intervals.Intervals, both.Intervals) || intervals.Permutations != 0 {
		t.Errorf("without p-values: %+v and %d rounds, want %+v and none", intervals.Intervals, intervals.Permutations, both.Intervals)
	}
	if both.Permutations == 0 || !reflect.DeepEqual(pValues.Details, both.Details) || pValues.Intervals != nil {
		t.Errorf("without intervals: %+v and %+v, want %+v and none", pValues.Details, pValues.Intervals, both.Details)
	}
}
