package core_test

import (
	"cmp"
	"context"
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"tiertree/core"
)

func inParts(o core.Options) core.Options {
	o.Group, o.Period = "clan", "date:year"
	return o
}

// alone returns the files of one part of a study.
func (s study) alone(p core.Part) []core.File {
	return s.withBouts(func(b bout) bool { return b.clan == p.Group && b.time.Format("2006") == p.Period }).withoutIdle().files()
}

// tiersIn returns the tier of each individual in a part.
func tiersIn(r *core.Report, part int) map[string]int32 {
	tiers := map[string]int32{}
	for v, at := range r.PartOf {
		if int(at) == part {
			tiers[r.Individuals[v]] = r.Ranks[v]
		}
	}
	return tiers
}

func TestEachPartIsRankedAsItsRowsAlone(t *testing.T) {
	s := randomStudy(3)
	session := core.NewSession(s.files())
	model := must(session.Fit(t.Context(), inParts(studyOptions()))).Model
	for name, c := range map[string]struct {
		rank func(*core.Session, core.Options) *core.Report
		set  func(*core.Options)
	}{
		"exact":       {exactly, func(*core.Options) {}},
		"two tiers":   {exactly, func(o *core.Options) { o.MaxTiers = 2 }},
		"by labels":   {exactly, func(o *core.Options) { o.ByLabels, o.Exclude = true, []string{"mass", "elo"} }},
		"provisional": {func(s *core.Session, o core.Options) *core.Report { return must(s.Provisional(t.Context(), o)) }, func(*core.Options) {}},
		"a model": {
			func(s *core.Session, o core.Options) *core.Report { return must(s.Score(t.Context(), o)) },
			func(o *core.Options) { o.Model = model },
		},
	} {
		o := studyOptions()
		o.Draws = "half"
		c.set(&o)
		whole, sum := c.rank(session, inParts(o)), 0.0
		for i, part := range whole.Parts {
			own := c.rank(core.NewSession(s.alone(part.Part)), o)
			want := core.RankedPart{Part: part.Part, Agony: own.Agony, Direction: own.Direction}
			want.Nodes, want.Edges, want.TotalWeight = len(own.Nodes), own.Edges, own.TotalWeight
			if sum += part.Agony; part != want {
				t.Errorf("%s: got %+v, want %+v", name, part, want)
			}
			for v, id := range own.Nodes {
				if got := tiersIn(whole, i)[id]; got != own.Ranks[v] {
					t.Errorf("%s: %s is in tier %d of %+v, and alone in %d", name, id, got, part.Part, own.Ranks[v])
				}
			}
		}
		if len(whole.Parts) < 6 || sum != whole.Agony {
			t.Errorf("%s: %d parts have agony %v of %v", name, len(whole.Parts), sum, whole.Agony)
		}
	}
}

func exactly(s *core.Session, o core.Options) *core.Report {
	return must(s.Exact(context.Background(), o))
}

// standings returns, from the definition, the share of the others in both parts that each is above.
func standings(tiers, other map[string]int32) map[string]float64 {
	shares := map[string]float64{}
	for a := range tiers {
		above, others := 0.0, 0.0
		for b := range tiers {
			if a != b && other[b] != 0 {
				above, others = above+float64(1+cmp.Compare(tiers[b], tiers[a]))/2, others+1
			}
		}
		if other[a] != 0 {
			shares[a] = above / others
		}
	}
	return shares
}

func TestTimelineFollowsItsDefinition(t *testing.T) {
	near := func(a, b float64) bool { return math.Abs(a-b) < 1e-12 }
	for seed := range uint64(3) {
		s := randomStudy(seed)
		r := must(core.Exact(t.Context(), s.files(), inParts(studyOptions())))
		var changes []float64
		steps := r.Timeline.Steps
		for i := 1; i < len(r.Parts); i++ {
			if r.Parts[i].Group != r.Parts[i-1].Group {
				continue
			}
			step := steps[0]
			steps = steps[1:]
			before, after := standings(tiersIn(r, i-1), tiersIn(r, i)), standings(tiersIn(r, i), tiersIn(r, i-1))
			var agree, apartBefore, apartAfter float64
			for a := range before {
				for b := range before {
					x, y := float64(cmp.Compare(before[a], before[b])), float64(cmp.Compare(after[a], after[b]))
					agree, apartBefore, apartAfter = agree+x*y, apartBefore+x*x, apartAfter+y*y
				}
			}
			tau := agree / math.Sqrt(apartBefore*apartAfter)
			defined := len(before) >= 3 && !math.IsNaN(tau)
			if step.Shared != len(before) || step.To != r.Parts[i].Period || defined != (step.Reason == "") || defined && !near(*step.KendallTau, tau) {
				t.Errorf("got %s, want tau %v among %d", asJSON(step), tau, len(before))
			}
			for id := range before {
				if defined {
					changes = append(changes, after[id]-before[id])
				}
			}
			for _, m := range slices.Concat(r.Timeline.Rose, r.Timeline.Fell) {
				if m.Group == step.Group && m.To == step.To && !(near(m.Before, before[m.Individual]) && near(m.After, after[m.Individual])) {
					t.Errorf("got %+v, want %v and %v", m, before[m.Individual], after[m.Individual])
				}
			}
		}
		slices.Sort(changes)
		for k := range 10 {
			rose, fell := r.Timeline.Rose[k], r.Timeline.Fell[k]
			if !near(rose.After-rose.Before, changes[len(changes)-1-k]) || !near(fell.After-fell.Before, changes[k]) {
				t.Errorf("%+v or %+v is not among the largest of %v", rose, fell, changes)
			}
		}
		shuffled := must(core.Exact(t.Context(), s.shuffled(seed).files(), inParts(studyOptions())))
		if exported(t, r, "text") != exported(t, shuffled, "text") {
			t.Error("the order of the rows changes the text")
		}
	}
}

// seasons has a queen that is overthrown in 2002, when a newcomer joins at the top.
func seasons() *core.Session {
	var data core.Data
	for year, order := range []string{"abc", "nbca", "nz"} {
		for i := 1; i < len(order); i++ {
			data.Records = append(data.Records, core.Record{
				Source: order[i-1 : i], Target: order[i : i+1], Time: time.Date(2001+year, 5, i, 0, 0, 0, 0, time.UTC),
			})
		}
	}
	return core.NewDataSession(data)
}

func TestPeriodsOfValuesInEveryForm(t *testing.T) {
	session, o := seasons(), core.Options{Period: "time:year"}
	if hint := noteWith(must(session.Inspect(t.Context(), core.Options{})).Notes, "periods-pooled"); !strings.HasSuffix(hint, "--period time:year") {
		t.Errorf("the hint is %q", hint)
	}
	if got := must(session.Inspect(t.Context(), o)).Parts[1]; got != (core.Part{Period: "2002", Nodes: 4, Edges: 3, TotalWeight: 3}) {
		t.Errorf("got %+v", got)
	}
	r := exactly(session, o)
	if got := fmt.Sprint(r.Courses[0], r.Timeline.Fell); got != "{a [0 1] [1 4] [1 4]} [{a  2001 2002 3 1 0}]" {
		t.Errorf("got %s", got)
	}
	rows := must(csv.NewReader(strings.NewReader(exported(t, r, "csv"))).ReadAll())
	if got := fmt.Sprint(rows[0][:6], rows[2][:6], len(rows)); got != "[node tier individual group period place] [a (2002) 4 a  2002 4] 10" {
		t.Errorf("got %s", got)
	}
	for format, wanted := range map[string][]string{
		"text":    {"2001 to 2002        3           -0.333", "none  fewer than 3 individuals", "2001: 1 (1); 2002: 4 (4)"},
		"gexf":    {`title="individual"`, `<attvalue for="2" value="2002"/>`},
		"graphml": {`attr.name="period"`, `<data key="c0">a</data>`},
	} {
		for _, want := range wanted {
			if got := exported(t, r, format); !strings.Contains(got, want) {
				t.Errorf("the %s lacks %q:\n%s", format, want, got)
			}
		}
	}
}

func TestTextOfManyPartsShowsTheWorst(t *testing.T) {
	rows := "source,target,day\nb,a,1500\n"
	for day := range 3000 {
		rows += fmt.Sprintf("a,b,%d\nb,c,%d\n", day, day)
	}
	text := exported(t, must(core.Exact(t.Context(), []core.File{file("e.csv", rows)}, core.Options{Period: "day"})), "text")
	_, table, _ := strings.Cut(text, "fits worst")
	if lines := strings.Split(table, "\n"); len(lines) > 150 || !strings.HasPrefix(lines[2], "  1500 ") {
		t.Error(text)
	}
}

func TestTheReadingSaysHowDrawsCount(t *testing.T) {
	const head = "home,away,home_score,away_score\nA,B,2,1\nB,C,3,0\nA,C,1,1\n"
	values := core.Data{Records: []core.Record{{Source: "a", Target: "b"}, {Source: "a", Target: "b", Outcome: core.Draw}}}
	for ending, session := range map[string]*core.Session{
		"2–1. A draw is half a win for each side.":         core.NewSession([]core.File{file("m.csv", head)}),
		"for each side. 1 unplayed match gives no edge.":   core.NewSession([]core.File{file("m.csv", head+"C,B,0,0\nC,A,,\n")}),
		"for each side comes from 1 row marked as a draw.": core.NewDataSession(values),
	} {
		before := asJSON(must(session.Inspect(t.Context(), core.Options{})))
		half := must(session.Inspect(t.Context(), core.Options{Draws: "half", Progress: func(stage string, _ float64) {
			t.Errorf("there was another stage, %s", stage)
		}}))
		if !strings.HasSuffix(half.Reading, ending) || noteWith(half.Notes, "reading") != half.Reading || strings.Contains(asJSON(half.Tables), "a draw") {
			t.Errorf("got %s", asJSON(half))
		}
		if after := asJSON(must(session.Inspect(t.Context(), core.Options{}))); after != before {
			t.Errorf("without half draws again, got %s", after)
		}
	}
}
