package core_test

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"tiertree/core"
)

func TestAFilterEqualsDeletingRows(t *testing.T) {
	t.Parallel()
	bouts := func(keeps func(bout) bool) func(study) study {
		return func(s study) study { return s.withBouts(keeps) }
	}
	animals := func(keeps func(animal) bool) func(study) study {
		return func(s study) study { return s.withAnimals(keeps) }
	}
	day := func(b bout) string { return b.time.Format(time.DateOnly) }
	filters := map[string]func(study) study{
		"kind=BITE":        bouts(func(b bout) bool { return strings.EqualFold(b.kind, "bite") }),
		"Kind != bite":     bouts(func(b bout) bool { return !strings.EqualFold(b.kind, "bite") }),
		"kind=chase|stare": bouts(func(b bout) bool { return b.kind == "chase" || b.kind == "stare" }),
		"kind!=|chase":     bouts(func(b bout) bool { return b.kind != "" && b.kind != "chase" }),
		"1='south 2'":      bouts(func(b bout) bool { return b.clan == "south 2" }),
		"count>1.5":        bouts(func(b bout) bool { return b.count >= 2 }),
		"count==1|3.0":     bouts(func(b bout) bool { return b.count != 2 }),
		"date>=2015":       bouts(func(b bout) bool { return b.time.Year() >= 2015 }),
		"date<=2014":       bouts(func(b bout) bool { return b.time.Year() <= 2014 }),
		"date>2014-06":     bouts(func(b bout) bool { return day(b) >= "2014-07" }),
		"date<=2015-02-08": bouts(func(b bout) bool { return day(b) <= "2015-02-08" }),
		"date<8 Feb 2015":  bouts(func(b bout) bool { return day(b) < "2015-02-08" }),
		"elo>=1100":        bouts(func(b bout) bool { return min(b.ratings[0], b.ratings[1]) >= 1100 }),
		"sex=f":            animals(func(a animal) bool { return a.sex == "f" }),
		"sex!=m":           animals(func(a animal) bool { return a.sex != "m" }),
		"mass<30":          animals(func(a animal) bool { return a.mass > 0 && a.mass < 30 }),
		"weighed>=9":       animals(func(a animal) bool { return a.mass >= 9 }),
		"tag!=h5|6":        animals(func(a animal) bool { return a.id != "h5" && a.id != "6" }),
		"":                 animals(func(a animal) bool { return a.coat != "" }), // ListedOnly
	}
	for where, deleteRows := range filters {
		for seed := range uint64(4) {
			s, o := randomStudy(seed), studyOptions()
			o.Reverse = seed == 1
			plain, left := o, deleteRows(s)
			if o.ListedOnly = where == ""; where != "" {
				o.Where = []string{where}
			}
			if seed >= 2 {
				o.Where, left = append(o.Where, "clan!=north"), left.withBouts(func(b bout) bool { return b.clan != "north" })
			}
			if where == "elo>=1100" { // which also bars those who have no such rating
				left = left.withAnimals(func(a animal) bool {
					return slices.ContainsFunc(s.bouts, func(b bout) bool {
						return b.sides[0] == a.id && b.ratings[0] >= 1100 || b.sides[1] == a.id && b.ratings[1] >= 1100
					})
				})
			}
			if got, want := networkAndTree(t, s.shuffled(seed).files(), o), networkAndTree(t, left.files(), plain); got != want {
				t.Fatalf("%q with seed %d gives\n%s\nand deleting the rows gives\n%s", o.Where, seed, got, want)
			}
			note := noteWith(must(core.Exact(t.Context(), s.files(), o)).Notes, "selection")
			if !strings.Contains(note, fmt.Sprintf(" %d of 120 records", len(left.bouts))) {
				t.Errorf("%q keeps %d records, and the note says %q", o.Where, len(left.bouts), note)
			}
		}
	}
}

func TestWhatAFilterMeans(t *testing.T) {
	const fights, pens = "winner,loser\n1,2\n2,3\n", "pen,id,mass\n41,1,45\n41,2,53\n41,3,46\n42,1,20\n42,2,21\n42,4,22\n"
	for _, c := range []struct{ name, edges, nodes, where, want string }{
		{"ids repeat between pens", fights, pens, "pen=41", "1,41,45 2,41,53 3,41,46"},
		{"and the records have the pen too", "winner,loser,pen\n1,2,41\n2,1,42\n", pens, "pen=42", "1,42,20 2,42,21 4,42,22"},
		{"a namesake is another fact", "winner,loser,site\na,b,x\nb,c,y\n", "id,site\na,y\nb,z\nc,z\n", "site=x", "a,y b,z c,z"},
		{"labels stay together", "winner,loser\na,b\nb,c\n", "node,label\na,x\na,y\nb,x\nc,y\n", "label=x", "a,x; y b,x"},
		{"a label bars its holders", "winner,loser\na,b\nb,c\n", "node,label\na,x\na,y\nb,x\nc,x\n", "label!=y", "b,x c,x"},
		{"an item of a list", "winner,loser\na,b\nb,c\n", "id,skills\na,x;y\nb,y;z\nc,z;x\n", "skills=y", "a,x;y b,y;z"},
		{"a sign in a name, a bar in a value", "winner,loser,p<0.05\na,b,x|y\nb,c,x\n", "id,sex\na,f\n", "p<0.05=x|y", "a,f b,"},
		{"a node table gives the edges", "", "id,boss,team\na,,x\nb,a,x\nc,a,y\nd,c,x\n", "team=x", "a,,x b,a,x d,c,x"},
		{"ids are text", "winner,loser\n7,007\n7,8\n", "id,sex\n7,f\n", "id!=007", "7,f 8,"},
	} {
		files := []core.File{file("nodes.csv", c.nodes)}
		o := core.Options{Where: []string{c.where}, ID: strings.Split(c.nodes, ",")[strings.Count(c.nodes, "pen,")]}
		if c.edges != "" {
			files = append(files, file("edges.csv", c.edges))
			o.Weight = "none"
		}
		report, err := core.Exact(t.Context(), files, o)
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got := factsOf(t, report); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

// factsOf returns each node with its facts, as the export has them.
func factsOf(t *testing.T, report *core.Report) string {
	t.Helper()
	rows := must(csv.NewReader(strings.NewReader(exported(t, report, "csv"))).ReadAll())
	var nodes []string
	for _, row := range rows[1:] {
		var cells []string
		for i, text := range row {
			if !slices.Contains([]string{"tier", "rule", "individual", "group", "period", "place"}, rows[0][i]) {
				cells = append(cells, text)
			}
		}
		nodes = append(nodes, strings.Join(cells, ","))
	}
	return strings.Join(nodes, " ")
}

func TestABadFilterSaysWhatThereIs(t *testing.T) {
	s := core.NewSession(randomStudy(1).files())
	for where, want := range map[string]string{
		"knd=bite":             `missing-column: there is no column "knd" to filter by; the nearest are "kind",`,
		"kind=bite|stair":      `bad-option: there is no value "stair" to filter by; column "kind" has "stare",`,
		"sex!=female":          `bad-option: there is no value "female" to filter by; column "sex" has "f", "m"`,
		"count=7":              `column "count" runs from 1 to 3`,
		"kind":                 `bad-option: the filter "kind" needs a column`,
		"kind>bite":            `bad-option: the filter "kind>bite" cannot be used`,
		"date>03/04/2014":      `--dates dmy`,
		"date>2050":            `no-edges: the filter leaves nothing: none of the 120 records has date>2050; among them, column "date" runs from 201`,
		"count<2&count>2":      `records with count<2 has count>2; among them, column "count" runs from 1 to 1`,
		"mass>=100&kind=chase": `no record has mass>=100 at both ends, and kind=chase; column "mass" runs from`,
	} {
		o := studyOptions()
		o.Where = strings.Split(where, "&")
		in, err := s.Inspect(t.Context(), o)
		if fault, ok := errors.AsType[*core.Error](err); !ok || !strings.Contains(fault.Code+": "+fault.Message, want) || len(in.Tables) != 2 {
			t.Errorf("%s: got %v, want %s", where, err, want)
		}
	}
	_, err := core.Exact(t.Context(), []core.File{file("e.csv", "source,target\na,b\n")}, core.Options{ListedOnly: true})
	if err == nil || !strings.Contains(err.Error(), "needs a node table") {
		t.Errorf("without a node table: got %v", err)
	}
}

func TestAFilterThatStillMixesGroupsSettlesNoDoubt(t *testing.T) {
	files := load("testdata/cases/records/ids-repeat-across-groups", "*.csv")
	for where, settles := range map[string]bool{"pen=41": true, "pen<42": true, "pen=41|42": false, "mass>30": false} {
		if _, err := core.Inspect(t.Context(), files, core.Options{Where: []string{where}}); (err == nil) != settles {
			t.Errorf("%s: got %v", where, err)
		}
	}
}

func TestANewSelectionSearchesAgainButDoesNotRead(t *testing.T) {
	files, stages := randomStudy(1).files(), []string{}
	s := core.NewSession(files)
	for _, where := range [][]string{nil, {"sex=f"}, {"sex=f"}, {"sex=x"}, {"kind=bite"}, nil} {
		o := studyOptions()
		o.Where = where
		want, _ := core.Fit(t.Context(), files, o)
		o.Progress = func(stage string, _ float64) { stages = append(stages, stage) }
		if got, _ := s.Fit(t.Context(), o); asJSON(got) != asJSON(want) {
			t.Errorf("%q: the answer depends on those before", where)
		}
		stages = append(stages, "done")
	}
	const want = "reading searching done searching done searching done searching done"
	if got := strings.Join(slices.Compact(stages), " "); got != want {
		t.Errorf("the stages were %s", got)
	}
}

func TestAProjectKeepsItsSelection(t *testing.T) {
	p := core.Project{Files: randomStudy(1).files(), Options: studyOptions()}
	p.Options.Where, p.Options.ListedOnly = []string{"kind=bite"}, true
	var saved bytes.Buffer
	if err := p.Save(t.Context(), &saved); err != nil {
		t.Fatal(err)
	}
	opened := must(core.OpenProject(t.Context(), core.File{Name: "p.zip", Data: saved.Bytes()}))
	if networkAndTree(t, opened.Files, opened.Options) != networkAndTree(t, p.Files, p.Options) || len(opened.Notes) > 0 {
		t.Errorf("it opens with %s and the notes %v", asJSON(opened.Options), opened.Notes)
	}
}

func TestARankingOfNoneThatWereKept(t *testing.T) {
	files := []core.File{file("e.csv", "winner,loser,kind\na,b,x\nc,d,y\n")}
	o := core.Options{Where: []string{"kind=x"}, Ranks: new(file("r.csv", "node,tier\nc,1\nd,2\n"))}
	if _, err := core.Score(t.Context(), files, o); err == nil || !strings.Contains(err.Error(), "none of the nodes that were kept") {
		t.Errorf("got %v", err)
	}
}
