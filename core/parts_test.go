package core_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"tiertree/core"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read"
)

// selected returns the network that a selection makes of some files.
func selected(t *testing.T, files []core.File, o core.Options, s dataset.Selection) *dataset.Network {
	t.Helper()
	reading := read.Options{Facts: o.Facts, Reverse: o.Reverse, Tables: map[string]read.TableOptions{}}
	for name, table := range o.Tables {
		reading.Tables[name] = read.TableOptions(table)
	}
	var list []read.File
	for _, f := range files {
		list = append(list, read.File(f))
	}
	return must(must(read.Read(t.Context(), list, reading)).Data.Select(t.Context(), s))
}

// graphInWords writes out the labels, and each node with its features and its edges.
func graphInWords(g *graph.Graph) string {
	var out strings.Builder
	for _, test := range g.Tests {
		if !test.Numeric {
			fmt.Fprint(&out, test.Name, " ")
		}
	}
	for v := range g.Len() {
		fmt.Fprint(&out, "\n", g.IDs[v], " ", g.Weight(g.Loop[v]))
		for _, feature := range g.FeaturesOf(v) {
			fmt.Fprint(&out, " ", g.Tests[feature].Name, " ", g.Tests[feature].Value)
		}
		others, weights := g.Out.Of(v)
		for i, other := range others {
			fmt.Fprint(&out, " ", g.IDs[other], ":", g.Weight(weights[i]))
		}
	}
	return out.String()
}

// withoutIdle returns the study without the animals that have no bout.
func (s study) withoutIdle() study {
	return s.withAnimals(func(a animal) bool {
		return slices.ContainsFunc(s.bouts, func(b bout) bool { return slices.Contains(b.sides[:], a.id) })
	})
}

var periodOf = map[string]func(time.Time) string{
	"":             func(time.Time) string { return "" },
	"date":         func(t time.Time) string { return t.Format(time.DateTime) },
	"date:day":     func(t time.Time) string { return t.Format(time.DateOnly) },
	"date:week":    func(t time.Time) string { year, week := t.ISOWeek(); return fmt.Sprintf("%d-W%02d", year, week) },
	"DATE:Month":   func(t time.Time) string { return t.Format("2006-01") },
	"date:quarter": func(t time.Time) string { return fmt.Sprintf("%d-Q%d", t.Year(), (t.Month()+2)/3) },
	"date:year":    func(t time.Time) string { return t.Format("2006") },
}

func TestEachPartIsWhatItsRowsGiveAlone(t *testing.T) {
	for period, label := range periodOf {
		for seed := range uint64(2) {
			s, o := randomStudy(seed), studyOptions()
			alone := dataset.Selection{HalfDraws: seed == 1}
			divided := dataset.Selection{Period: period, HalfDraws: seed == 1}
			files := s.shuffled(seed).files()
			if seed == 0 || period == "" {
				divided.Group = "clan"
			}
			if seed == 1 {
				o.Reverse, divided.Where = true, []string{"kind!=stare", "sex!=m"}
				s = s.withBouts(func(b bout) bool { return b.kind != "stare" }).withAnimals(func(a animal) bool { return a.sex != "m" })
			}
			n, bouts := selected(t, files, o, divided), 0
			for i, part := range n.Parts {
				own := s.withBouts(func(b bout) bool { return (part.Group == "" || b.clan == part.Group) && label(b.time) == part.Period })
				bouts += len(own.bouts)
				if own = own.withoutIdle(); i%(1+len(n.Parts)/6) == 0 && len(own.animals) > 0 {
					checkPart(t, n, i, selected(t, own.files(), o, alone).Graph)
				}
				for _, b := range own.bouts {
					if day := float64(b.time.Unix()) / 86400; period != "" && !(part.From <= day && day < part.To) {
						t.Errorf("%s does not span %v", part.Period, b.time)
					}
				}
			}
			if bouts != len(s.bouts) {
				t.Errorf("%+v: the parts have %d of %d records", divided, bouts, len(s.bouts))
			}
		}
	}
}

func checkPart(t *testing.T, n *dataset.Network, i int, want *graph.Graph) {
	t.Helper()
	part := n.Parts[i]
	got, nodes := n.PartGraph(i)
	if graphInWords(got) != graphInWords(want) {
		t.Fatalf("%+v is\n%s\nand its rows alone give\n%s", part, graphInWords(got), graphInWords(want))
	}
	if part.Nodes != len(want.IDs) || part.Edges != want.Edges || part.Weight != want.Weight(want.Total) {
		t.Errorf("%+v is miscounted", part)
	}
	individuals, of := n.Individuals()
	for local, v := range nodes {
		others, _ := got.Out.Of(int32(local))
		inWhole, _ := n.Graph.Out.Of(v)
		isLacking := func(other int32) bool { return !slices.Contains(inWhole, nodes[other]) }
		if int(n.PartOf[v]) != i || individuals[of[v]] != got.IDs[local] || len(others) != len(inWhole) || slices.ContainsFunc(others, isLacking) {
			t.Errorf("%s is not %s of %+v", n.Graph.IDs[v], got.IDs[local], part)
		}
	}
}

func TestOnePartEqualsNoParts(t *testing.T) {
	for seed := range uint64(4) {
		s := randomStudy(seed).withBouts(func(b bout) bool { return b.clan == "north" && b.time.Year() == 2014 }).withoutIdle()
		o := studyOptions()
		// A part adds four attributes, which come first and so renumber the others.
		added := regexp.MustCompile(`  <key id="c[0-3]".*"(individual|group|period|place)".*\n|<data key="c[0-3]">[^<]*</data>`)
		numbers := regexp.MustCompile(`"c\d+"`)
		want := numbers.ReplaceAllString(networkAndTree(t, s.files(), o), "")
		for _, parts := range [][2]string{{"clan", ""}, {"", "date:year"}, {"clan", "date:year"}, {":table", ""}} {
			o.Group, o.Period = parts[0], parts[1]
			if numbers.ReplaceAllString(added.ReplaceAllString(networkAndTree(t, s.files(), o), ""), "") != want {
				t.Errorf("%q with seed %d changes the result", parts, seed)
			}
		}
	}
}

func TestTheOrderOfRowsChangesNoPart(t *testing.T) {
	s := randomStudy(5)
	for _, parts := range [][2]string{{"clan", "date:quarter"}, {"kind", ""}, {"", "kind"}, {"sex", "date:year"}, {"clan+kind", ""}} {
		o := studyOptions()
		o.Group, o.Period, o.Draws = parts[0], parts[1], "half"
		describe := func(s study) string {
			n := selected(t, s.files(), o, dataset.Selection{Group: o.Group, Period: o.Period})
			individuals, of := n.Individuals()
			return fmt.Sprint(networkAndTree(t, s.files(), o), partsInWords(n), n.PartOf, individuals, of)
		}
		if want := describe(s); describe(s.shuffled(1)) != want || describe(s.shuffled(2)) != want {
			t.Errorf("%q depends on the order of the rows", parts)
		}
	}
}

func partsInWords(n *dataset.Network) string {
	var words []string
	for _, p := range n.Parts {
		words = append(words, fmt.Sprintf("%s/%s@%d,%d", p.Group, p.Period, p.GroupIndex, p.PeriodIndex))
	}
	return strings.Join(words, " ")
}

func TestPartsComeInNaturalOrder(t *testing.T) {
	for _, c := range []struct{ rows, period, want string }{
		{"pen 10,2 Pen 9,10 PEN 9,2.0 pen 10,-1", "when", "PEN 9/2@0,1 PEN 9/10@0,2 pen 10/-1@1,0 pen 10/2@1,1"},
		{"x,Feb x,April x,Jan", "when", "x/Jan@0,0 x/Feb@0,1 x/April@0,2"},
		{"x,2012-13 x,2010-11 x,2011-12", "when", "x/2010-11@0,0 x/2011-12@0,1 x/2012-13@0,2"},
		{"x,13/02/2001 x,20/01/2001", "when", "x/20/01/2001@0,0 x/13/02/2001@0,1"},
		{"x,20141231 x,20150104 x,20150105", "when:week", "x/2015-W01@0,0 x/2015-W02@0,1"},
		{"x,1388534399 x,1388534400", "when:year", "x/2013@0,0 x/2014@0,1"},
		{"x,2014 ,2014 x, NA,2015 None,2016", "when:year", "None/2016@0,1 x/2014@1,0"},
	} {
		text := "winner,loser,pen,when\n"
		for _, row := range regexp.MustCompile(`((?i:pen )?\S*,\S*)`).FindAllString(c.rows, -1) {
			text += "a,b," + row + "\n"
		}
		o := core.Options{Tables: map[string]core.TableOptions{"": {Columns: map[string]string{"when": "ignore"}}}}
		if got := partsInWords(selected(t, []core.File{file("e.csv", text)}, o, dataset.Selection{Group: "pen", Period: c.period})); got != c.want {
			t.Errorf("%s by %s: got %s, want %s", c.rows, c.period, got, c.want)
		}
	}
}

func TestTheFactsOfAPart(t *testing.T) {
	const (
		inPens  = "winner,loser,pen\n1,2,41\n2,1,42\n3,1,42\n"
		pens    = "pen,id,mass\n41,1,45\n41,2,53\n41,3,46\n042,1,20\n042,2,21\n"
		inYears = "winner,loser,date\na,b,2001-03-01\nb,a,2002-12-31\n"
	)
	for _, c := range []struct {
		name  string
		files []string // names and texts
		o     core.Options
		want  string
		note  string
	}{
		{"ids repeat between groups", []string{"e.csv", inPens, "n.csv", pens}, core.Options{Group: "pen"},
			"1 (41),41,45 1 (42),042,20 2 (41),41,53 2 (42),042,21 3 (42),,", "for 1 of 5 nodes it has the id only in another"},
		{"and are listed by both", []string{"e.csv", inPens, "n.csv", pens}, core.Options{Group: "pen", ListedOnly: true},
			"1 (41),41,45 1 (42),042,20 2 (41),41,53 2 (42),042,21", "kept 2 of 3 records"},
		{"and are filtered by both", []string{"e.csv", inPens, "n.csv", pens}, core.Options{Group: "pen", Where: []string{"mass<30"}},
			"1,042,20 2,042,21", "1 part"},
		{"a file for each group", []string{"x/pen41_fights.csv", "winner,loser\n1,2\n", "x/pen42_fights.csv", "winner,loser\n2,1\n", "n.csv", pens},
			core.Options{Group: ":table"},
			"1 (pen41_fights),41,45 1 (pen42_fights),042,20 2 (pen41_fights),41,53 2 (pen42_fights),042,21", `column "pen" was taken`},
		{"a network for each group", []string{"p.dot", "digraph {a [m=1] a->b}", "q.dot", "digraph {a [m=2] a->b}"}, core.Options{Group: ":table"},
			"a (p),1 a (q),2 b (p), b (q),", "2 groups, by table"},
		{"the group is a fact", []string{"e.csv", "winner,loser\na,b\nb,c\nc,d\n", "n.csv", "id,troop\na,x\nb,x\nc,y\nd,y\ne,y\n"},
			core.Options{Group: "troop"}, "a (x),x b (x),x c (y),y d (y),y", "left out 1 record with no group that both ends share"},
		{"a row for each year", []string{"e.csv", inYears + "a,b,\n", "n.csv", "id,year,mass\na,2001,5\na,2002,6\nb,,7\n"},
			core.Options{Period: "date:year"}, "a (2001),2001,5 a (2002),2002,6 b (2001),,7 b (2002),,7", "left out 1 record with no period"},
		{"the earliest dated row", []string{"e.csv", inYears, "n.csv", "id,date,mass\na,2001-09-01,4\na,2001-02-01,5\na,2002-01-01,6\n"},
			core.Options{Period: "date:year"}, "a (2001),2001-02-01,5 a (2002),2002-01-01,6 b (2001),, b (2002),,", "earliest value"},
		{"a year that is no period", []string{"e.csv", inYears, "n.csv", "id,year\na,1990\nb,1991\n"},
			core.Options{Period: "date:year"}, "a (2001),1990 a (2002),1990 b (2001),1991 b (2002),1991", "2 periods"},
		{"ages", []string{"e.csv", inYears, "n.csv", "id,Date of birth\na,1999-07-02\nb,\n"},
			core.Options{Period: "date:year"}, "a (2001),2.001,1999-07-02 a (2002),3.001,1999-07-02 b (2001),, b (2002),,", "middle of each period"},
		{"a filter on ages", []string{"e.csv", inYears, "n.csv", "id,birth_year\na,1999\nb,1991\n"},
			core.Options{Period: "date:year", Where: []string{"age>2.5"}}, "a,3.001,1999 b,11.001,1991", "age>2.5 at both ends"},
		{"ages in seasons", []string{"e.csv", "winner,loser,date,season\na,b,2001-01-01,wet\nb,a,2001-12-31,wet\n", "n.csv", "id,dob\na,2000-07-02\n"},
			core.Options{Period: "season", Tables: map[string]core.TableOptions{"e.csv": {Columns: map[string]string{"date": "time"}}}},
			"a,0.999,2000-07-02 b,,", `"dob" gives the fact "age"`},
		{"labels that look like ids", []string{"e.csv", "winner,loser,pen\na (b),z,c\na,z,b) (c\n"}, core.Options{Group: "pen"},
			`a ("b) (c") a (b) (c) z ("b) (c") z (c)`, "2 groups"},
	} {
		var files []core.File
		for pair := range slices.Chunk(c.files, 2) {
			files = append(files, file(pair[0], pair[1]))
		}
		c.o.Weight = "none"
		report, err := core.Exact(t.Context(), files, c.o)
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got := factsOf(t, report); got != c.want || !strings.Contains(fmt.Sprint(report.Notes), c.note) {
			t.Errorf("%s: got %s, want %s; the notes are %v", c.name, got, c.want, report.Notes)
		}
	}
}

func TestTheGroupAndThePeriodGiveNoTests(t *testing.T) {
	files := []core.File{
		file("e.csv", "winner,loser,pen,year\n1,2,x,2001\n2,1,y,2002\n"),
		file("n.csv", "id,pen,year,born,sex\n1,x,2001,1990-01-01,f\n2,x,2001,1991-01-01,m\n1,y,2002,1992-01-01,m\n2,y,2002,1993-01-01,f\n"),
	}
	n := selected(t, files, core.Options{}, dataset.Selection{Group: "pen", Period: "year"})
	var names []string
	for _, test := range n.Graph.Tests {
		names = append(names, test.Name)
	}
	individuals, _ := n.Individuals()
	if got := fmt.Sprint(slices.Compact(names), individuals); got != "[age sex=f sex=m] [1 (x) 1 (y) 2 (x) 2 (y)]" {
		t.Errorf("the tests and the individuals are %s", got)
	}
}

func TestPartsThatCannotBeMade(t *testing.T) {
	var many strings.Builder
	many.WriteString("winner,loser,date,note,blank\n")
	for i := range dataset.MostParts + 1 {
		fmt.Fprintf(&many, "a,b,%s,n%d,\n", time.Date(1980, 1, 1+i, 0, 0, 0, 0, time.UTC).Format(time.DateOnly), i)
	}
	s := core.NewSession([]core.File{file("e.csv", many.String()), file("n.csv", "id,pen\na,1\na,2\nb,1\n")})
	for want, o := range map[string]core.Options{
		"too-large: the records fall into 10,001 parts, and the limit is 10,000; take longer periods, with --period date:week": {Period: "date"},
		"choose a column with fewer values":                  {Group: "note", Period: "date:day"},
		`"dat" to take periods from; the nearest are "date"`: {Period: "dat:year"},
		`"nte" to group by; the nearest are "note"`:          {Group: "nte"},
		`a period cannot be a "decade"`:                      {Period: "date:decade"},
		`"note" has no dates to take the year from`:          {Period: "note:year"},
		"periods need a column of the records":               {Period: "pen"},
		`every record has no group in column "blank"`:        {Group: "blank"},
		`some ids are in several groups of column "pen"`:     {Group: "pen"},
		`draws cannot be "whole"`:                            {Draws: "whole"},
		`not at "soon"`:                                      {AgeAt: "soon"},
		`no column "birthdate"`:                              {AgeAt: "2001-01-01"},
	} {
		_, err := s.Inspect(t.Context(), o)
		if fault, ok := errors.AsType[*core.Error](err); !ok || !strings.Contains(fault.Code+": "+fault.Message, want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := s.Inspect(t.Context(), core.Options{Period: "date", Where: []string{"date>1980-01-01"}}); err != nil {
		t.Errorf("at the limit: %v", err)
	}
}

func TestAModelOfAgesAppliesToAgesAndToBirths(t *testing.T) {
	// Each year, those over five beat the others.
	bouts, roster := "winner,loser,date\n", "tag,birthdate\n"
	for a := range 8 {
		roster += fmt.Sprintf("h%d,%d-07-02\n", a, 1990+a)
		for year := 1998; year < 2002; year++ {
			for b := range 8 {
				if year-1990-a > 5 && year-1990-b <= 5 {
					bouts += fmt.Sprintf("h%d,h%d,%d-01-15\n", a, b, year)
				}
			}
		}
	}
	files := []core.File{file("bouts.csv", bouts), file("roster.csv", roster)}
	fit := must(core.Fit(t.Context(), files, core.Options{Period: "date:year", Labels: []string{"birthdate"}}))
	if fit.Agony != 0 || fit.Leaves != 2 || !strings.HasPrefix(fit.Rule(1), "(age > 5") {
		t.Fatalf("the top tier is %q, and the agony %v", fit.Rule(1), fit.Agony)
	}
	model := must(core.ParseModel(file("model.json", exported(t, fit, "model"))))
	if score := must(core.Score(t.Context(), files, core.Options{Model: model, Period: "date:year"})); !slices.Equal(score.Ranks, fit.Ranks) {
		t.Errorf("the model does not repeat its fit")
	}
	for _, c := range []struct {
		table string
		o     core.Options
		want  string
	}{
		{"tag,age\np,3\nq,9\n", core.Options{}, "[p q] [2 1]"},
		{"tag,DOB\np,2017-01-01\nq,2011-01-01\n", core.Options{AgeAt: "2020-01-01"}, "[p q] [2 1]"},
		{"tag,birthdate,age\np,2017-01-01,3\nq,2011-01-01,9\n", core.Options{}, "[p q] [2 1]"},
		{"tag,birthdate,age\np,2017-01-01,3\nq,2011-01-01,9\n", core.Options{AgeAt: "2030"}, "[p q] [1 1]"},
		{"id,year,born\np,2020,2017-01-01\np,2030,2017-01-01\n", core.Options{Period: "year"}, "[p (2020) p (2030)] [2 1]"},
		{"id,born,sex\np,2017-01-01,f\nq,2011-01-01,m\n", core.Options{AgeAt: "2020", Where: []string{"sex=m"}}, "[q] [1]"},
		{"tag,birthdate\np,2017-01-01\nq,2011-01-01\n", core.Options{}, "give a date with --age-at"},
	} {
		c.o.Model = model
		report, err := core.Apply(t.Context(), []core.File{file("new.csv", c.table)}, c.o)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(report.Nodes, report.Ranks)
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%q: got %s, want %s", c.table, got, c.want)
		}
	}
}

func TestTheRecordsOfANetwork(t *testing.T) {
	s, o := randomStudy(3), studyOptions()
	for _, selection := range []dataset.Selection{{}, {Group: "clan", Period: "date:year", HalfDraws: true, Where: []string{"count>=2"}}} {
		n := selected(t, s.files(), o, selection)
		times, kinds := must(n.Times(t.Context())), must(n.RecordColumn(t.Context(), "KIND"))
		individuals, of := n.Individuals()
		var got, want []string
		for i, r := range n.Records() {
			seconds := math.Round(times.Number(i) * 86400)
			got = append(got, fmt.Sprint(individuals[of[r.First]], " ", individuals[of[r.Second]], r.Outcome, r.Weight, seconds, kinds.Cell(i)))
		}
		for _, b := range s.bouts {
			outcome := dataset.Draw
			if b.scores[0] > b.scores[1] {
				outcome = dataset.FirstWon
			} else if b.scores[0] < b.scores[1] {
				outcome = dataset.SecondWon
			}
			if selection.HalfDraws && b.count >= 2 || !selection.HalfDraws && outcome != dataset.Draw {
				want = append(want, fmt.Sprint(b.sides[0], " ", b.sides[1], outcome, b.count, float64(b.time.Unix()), b.kind))
			}
		}
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Errorf("%+v: got %q, want %q", selection, got, want)
		}
		for i, part := range n.Parts {
			weight := 0.0
			for _, r := range n.RecordsOf(i) {
				if int(n.PartOf[r.First]) == i && int(n.PartOf[r.Second]) == i {
					weight += r.Weight
				}
			}
			if weight != part.Weight {
				t.Errorf("the records of %+v weigh %v", part, weight)
			}
		}
	}
}

func TestReferenceStudies(t *testing.T) {
	t.Parallel()
	var right map[string]map[string]map[string]any
	if err := json.Unmarshal(must(os.ReadFile(dataDir(t, "studies", "right.json"))), &right); err != nil {
		t.Fatal(err)
	}
	hyenas, matches := load(dataDir(t, "studies", "hyenas"), "*"), load(dataDir(t, "studies", "internationals"), "*")
	// Three records have a space before an id. The reference takes those for strangers, and
	// the reader for the hyenas of that name, so here they are made strangers to both.
	text := must(io.ReadAll(must(gzip.NewReader(bytes.NewReader(hyenas[0].Data)))))
	hyenas[0] = core.File{Name: "aggressions.csv", Data: bytes.ReplaceAll(text, []byte(", "), []byte(",_"))}
	const inParts = "--listed-only --group clan --period date:year"
	sessions := map[string]*core.Session{"hyenas": core.NewSession(hyenas), "internationals": core.NewSession(matches)}
	for _, c := range []struct {
		study, flags string
		o            core.Options
	}{
		{"hyenas", "no flags", core.Options{}},
		{"hyenas", "--listed-only", core.Options{ListedOnly: true}},
		{"hyenas", "--listed-only --where context=food", core.Options{ListedOnly: true, Where: []string{"context=food"}}},
		{"hyenas", "--listed-only --where sex=f", core.Options{ListedOnly: true, Where: []string{"sex=f"}}},
		{"hyenas", inParts, core.Options{ListedOnly: true, Group: "clan", Period: "date:year"}},
		{"internationals", "no flags", core.Options{}},
		{"internationals", "--draws half", core.Options{Draws: "half"}},
		{"internationals", "--where 'tournament=FIFA World Cup' --where 'date>=2014-01-01'",
			core.Options{Where: []string{"tournament=FIFA World Cup", "date>=2014-01-01"}}},
	} {
		if got, want := must(sessions[c.study].Inspect(t.Context(), c.o)).TotalWeight, right[c.study][c.flags]["totalWeight"]; got != want {
			t.Errorf("%s with %s weigh %v, want %v", c.study, c.flags, got, want)
		}
	}
	parts := selected(t, hyenas, core.Options{}, dataset.Selection{ListedOnly: true, Group: "clan", Period: "date:year"}).Parts
	talek := parts[slices.IndexFunc(parts, func(p dataset.Part) bool { return p.Group == "talek" && p.Period == "1989" })]
	if want := right["hyenas"][inParts]; float64(len(parts)) != want["parts"] || talek.Weight != want["totalWeight of talek in 1989"] {
		t.Errorf("there are %d parts, with %+v; want %v", len(parts), talek, want)
	}
	o := core.Options{Method: core.Auto, ListedOnly: true, Group: "clan", Period: "date:year", Labels: []string{"sex", "birthdate"}}
	fit := must(sessions["hyenas"].Fit(t.Context(), o))
	if tree := asJSON(fit.Model); fit.Leaves > 6 || !strings.Contains(tree, `"column":"age"`) || !strings.Contains(tree, `"column":"sex"`) {
		t.Errorf("the tree is %s", tree)
	}
}
