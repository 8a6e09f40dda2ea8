package core_test

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

// scoresInWords writes out all that is measured of a node.
func scoresInWords(m *core.Measures, v int) string {
	s, r, in := m.Scores, m.Ranks, m.Intervals
	return asJSON([]any{
		m.Components[v], m.ExactTiers[v], s.David[v], s.SpringRank[v], s.BradleyTerry[v], s.Elo[v],
		r.David[v], r.SpringRank[v], r.BradleyTerry[v], r.Elo[v], in.David[v], in.SpringRank[v], in.BradleyTerry[v],
		m.Elo.Courses[v].Ratings,
	})
}

func TestEachPartMeasuresAsItsRowsAlone(t *testing.T) {
	for seed := range uint64(4) {
		s, o := randomStudy(seed), studyOptions()
		o.Draws, o.Dij, o.Advantage, o.EloCourse, o.Resamples, o.Permutations = "half", seed%2 == 0, true, true, 19, 19
		alone := o
		o.Group, o.Period = "clan", "date:year"
		s = s.withBouts(func(b bout) bool { return b.time.Year() == 2014 || b.time.Year() == 2015 })
		m := must(core.Measure(t.Context(), s.files(), o))
		if len(m.Parts) != 6 || m.Indices != (core.Indices{}) || m.Advantage.Value != nil || len(m.Timeline.Steps) != 3 {
			t.Fatalf("%d parts with the pooled indices %s", len(m.Parts), asJSON(m.Indices))
		}
		for i, p := range m.Parts {
			own := s.withBouts(func(b bout) bool { return b.clan == p.Group && fmt.Sprint(b.time.Year()) == p.Period })
			want := must(core.Measure(t.Context(), own.withoutIdle().files(), alone))
			if asJSON([]any{p.Nodes, p.Details, p.Prior, p.EloK, p.Advantage}) !=
				asJSON([]any{len(want.Nodes), want.Details, want.Prior, want.Elo.K, want.Advantage}) {
				t.Fatalf("seed %d: got %s, want %s", seed, asJSON(p), asJSON(want))
			}
			for v, id := range m.Individuals {
				if int(m.PartOf[v]) != i {
					continue
				}
				if got, want := scoresInWords(m, v), scoresInWords(want, slices.Index(want.Nodes, id)); got != want {
					t.Fatalf("seed %d: %s has %s, want %s", seed, m.Nodes[v], got, want)
				}
			}
		}
		shuffled := must(core.Measure(t.Context(), s.shuffled(seed).files(), o))
		if m.Notes, shuffled.Notes = nil, nil; asJSON(m) != asJSON(shuffled) {
			t.Errorf("seed %d: the order of the rows matters", seed)
		}
	}
}

func TestOnePartMeasuresAsNoParts(t *testing.T) {
	files := []core.File{file("bouts.csv", "winner,loser,pen\na,b,x\nb,c,x\na,c,x\nc,b,x\n")}
	got, want := must(core.Measure(t.Context(), files, core.Options{Group: "pen"})), must(core.Measure(t.Context(), files, core.Options{}))
	if len(got.Parts) != 1 || asJSON(got.Parts[0].Indices) != asJSON(want.Indices) {
		t.Errorf("the parts are %s", asJSON(got.Parts))
	}
	if got.Parts, got.Individuals, got.PartOf, got.Notes, want.Notes = nil, nil, nil, nil, nil; asJSON(got) != asJSON(want) {
		t.Errorf("got %s, want %s", asJSON(got), asJSON(want))
	}
}

func TestMeasuresOfPartsInTextAndCSV(t *testing.T) {
	const bouts = "winner,loser,pen,date\na,b,=x,2020-01-01\nb,a,=x,2020-01-02\nc,c,y,2020-01-01\nd,e,z,\n"
	m := must(core.Measure(t.Context(), []core.File{file("bouts.csv", bouts)}, core.Options{Group: "pen", EloK: 20}))
	for format, wants := range map[string][]string{
		"csv":   {"node,individual,group,component,david,", "\na (=x),a,'=x,1,0,1,", ",999.424989,2,", "\nc (y),c,y,,,"},
		"parts": {"group,nodes,edges,totalWeight,unknownPairs,consistency,consistencyChance,", "\n'=x,2,2,2,0,0,", "\ny,1,1,1,,,"},
		"elo":   {"node,individual,group,time,elo\na (=x),a,'=x,2020-01-01,1010\na (=x),a,'=x,2020-01-02,999.424989\nb "},
		"text":  {"=x:\nnode", "A part has none where there are fewer than two nodes."},
	} {
		got := exportedMeasures(t, m, format)
		for _, want := range wants {
			if !strings.Contains(got, want) {
				t.Errorf("%s lacks %q:\n%s", format, want, got)
			}
		}
	}
	if !hasNote(m.Notes, "elo-untimed") || !strings.HasPrefix(noteWith(m.Notes, "no-evidence"), "in 1 of 3 parts") {
		t.Errorf("the notes are %v", m.Notes)
	}

	var many strings.Builder
	for pen := range 500 {
		fmt.Fprintf(&many, "a,b,p%d\nb,c,p%[1]d\n", pen)
	}
	m = must(core.Measure(t.Context(), []core.File{file("bouts.csv", "winner,loser,pen\n"+many.String())},
		core.Options{Group: "pen", PointsOnly: true}))
	rows := must(csv.NewReader(strings.NewReader(exportedMeasures(t, m, "csv"))).ReadAll())
	if text := exportedMeasures(t, m, "text"); strings.Count(text, "\n") > 60 || len(rows) != 1501 || len(m.Notes) > 3 {
		t.Errorf("%d rows, the notes %v, and the text\n%s", len(rows), m.Notes, text)
	}
}

func TestNeutralRecordsGiveNoAdvantage(t *testing.T) {
	games := func(column, neutral, other string) []core.File {
		return []core.File{file("games.csv", "home,away,home_score,away_score,"+column+"\n"+
			strings.Repeat("a,b,2,0,"+other+"\nb,a,2,1,"+other+"\n", 3)+"a,b,0,1,"+other+"\nb,a,0,3,"+other+"\n"+
			strings.Repeat("a,b,0,1,"+neutral+"\nb,a,1,2,"+neutral+"\n", 5))}
	}
	o := core.Options{Advantage: true, PointsOnly: true}
	for _, files := range [][]core.File{games("neutral", "TRUE", "FALSE"), games("Neutral site", "1", ""), games("neutral", "Y", "N/A"), games("venue", "Neutral", "Leeds")} {
		if m := must(core.Measure(t.Context(), files, o)); math.Abs(*m.Advantage.Value-math.Log(3)) > 1e-6 || !hasNote(m.Notes, "neutral") {
			t.Errorf("got %s, with %v", asJSON(m.Advantage), m.Notes)
		}
	}
	if _, err := core.Measure(t.Context(), games("neutral", "partly", "no"), o); !strings.Contains(fmt.Sprint(err), `"partly"`) {
		t.Errorf("an unknown word gives %v", err)
	}
	if m := must(core.Measure(t.Context(), games("neutral", "yes", "yes"), o)); m.Advantage.Value != nil || m.Advantage.Reason == "" {
		t.Errorf("with only neutral records, got %s", asJSON(m.Advantage))
	}
}

func TestMeasureRefusesWhatTheRecordsCannotGive(t *testing.T) {
	files := []core.File{file("bouts.csv", "winner,loser\na,b\nb,a\nb,c\n")}
	for _, c := range []struct {
		core.Options
		want string
	}{
		{core.Options{Advantage: true}, "the same side wins every record"},
		{core.Options{Advantage: true, Reverse: true}, "the same side wins every record"},
		{core.Options{EloK: 20}, "Elo needs the order"},
		{core.Options{EloCourse: true}, "Elo needs the order"},
		{core.Options{EloK: math.NaN()}, "Elo's k must"},
		{core.Options{EloK: -1}, "Elo's k must"},
		{core.Options{IntervalsOf: "elo"}, "use david, springRank or bradleyTerry"},
	} {
		if _, err := core.Measure(t.Context(), files, c.Options); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestReferenceEloAndAdvantage(t *testing.T) {
	var right map[string]map[string]struct {
		Elo       map[string]float64 `json:"the highest elo"`
		Advantage float64            `json:"advantage.value"`
	}
	if err := json.Unmarshal(must(os.ReadFile(dataDir(t, "studies", "right.json"))), &right); err != nil {
		t.Fatal(err)
	}
	for flags, draws := range map[string]string{"--elo-k 20": "", "--elo-k 20 --draws half": "half"} {
		m := must(core.Measure(t.Context(), load(dataDir(t, "studies", "internationals"), "*"), core.Options{PointsOnly: true, EloK: 20, Draws: draws}))
		want, highest := right["internationals"][flags].Elo, slices.Sorted(slices.Values(m.Scores.Elo))[len(m.Nodes)-3]
		for v, id := range m.Nodes {
			if got := m.Scores.Elo[v]; got >= highest && math.Abs(got-want[id]) > 1e-3 {
				t.Errorf("%s: %s has %v, want %v", flags, id, got, want)
			}
		}
	}
	m := must(core.Measure(t.Context(), load(dataDir(t, "studies", "baseball"), "*"), core.Options{PointsOnly: true, Advantage: true}))
	if want := right["baseball"]["--advantage"].Advantage; math.Abs(*m.Advantage.Value-want) > 1e-4 {
		t.Errorf("got %s, want %v", asJSON(m.Advantage), want)
	}
}
