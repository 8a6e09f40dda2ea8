package core_test

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"tiertree/core"
)

// chain returns the records a → b → c, and gives each of the three a value of the fact x.
func chain(x ...any) core.Data {
	d := core.Data{Records: []core.Record{{Source: "a", Target: "b"}, {Source: "b", Target: "c"}}}
	for i, value := range x {
		d.Individuals = append(d.Individuals, core.Individual{ID: string(rune('a' + i)), Facts: map[string]any{"x": value}})
	}
	return d
}

func withRecord(r core.Record) core.Data {
	d := chain()
	d.Records = append(d.Records, r)
	return d
}

func withUse(column, use string) core.Options {
	return core.Options{Tables: map[string]core.TableOptions{"": {Columns: map[string]string{column: use}}}}
}

func TestIDsFromValuesStayAsGiven(t *testing.T) {
	ids := []string{"NA", " a", "a", "A", "01", "1", "1.0", "a;b", "total", "#", "x\ny"}
	var d core.Data
	for i, id := range ids {
		d.Individuals = append(d.Individuals, core.Individual{ID: id, Facts: map[string]any{"place": i}})
		if i > 0 {
			d.Records = append(d.Records, core.Record{Source: ids[i-1], Target: id})
		}
	}
	r := must(core.NewDataSession(d).Exact(t.Context(), core.Options{ByLabels: true}))
	for i, id := range ids {
		if at := slices.Index(r.Nodes, id); at < 0 || int(r.Ranks[at]) != i+1 || len(r.Nodes) != len(ids) {
			t.Fatalf("%q is not in tier %d: %q %v", id, i+1, r.Nodes, r.Ranks)
		}
	}
}

func TestATypeStatesItsTests(t *testing.T) {
	type role string
	for _, c := range []struct {
		top, others any
		use, want   string
	}{
		{1, 0, "", `"atMost":0`},
		{math.Nextafter(1, 2), 1.0, "", `"atMost":1,`},
		{float32(0.2), float32(0.1), "", `"atMost":0.1,`},
		{uint64(1 << 60), json.Number("2.50"), "", `"atMost":2.5,`},
		{new(3), math.NaN(), "", `"atMost":3`},
		{3, (*int)(nil), "", `"atMost":3`},
		{"12", "", "", `"label":"x=12"`},
		{"NA", nil, "", `"label":"x=na"`},
		{role("a;b"), nil, "", `"label":"x=a;b"`},
		{true, false, "", `"label":"x"`},
		{time.Date(1970, 1, 3, 13, 0, 0, 5, time.FixedZone("", 3600)), time.Time{}, "", `"atMost":2.5`},
		{[]string{"a;b", "c"}, []string{"a", "b", "c"}, "", `"separator":"|"`},
		{[]string{"a;|,¦b"}, []string{}, "", `"label":"x=a;|,¦b"`},
		{[]string{"[a]"}, []any{nil}, "", `"label":"x=[a]"`},
		{[]int{7}, nil, "", `"label":"x=7"`},
		{int64(1<<60 + 1), int64(1<<60 + 2), "category", `"label":"x=1152921504606846977"`},
		{"1A", 2, "category", `"label":"x=1a"`},
		{"p|q", "q", "list", `"label":"x=p"`},
		{1, 0, "flag", `"label":"x"`},
		{[]string{"Top"}, nil, "label", `"label":"Top"`},
	} {
		o := core.Options{}
		if c.use != "" {
			o = withUse("X", c.use)
		}
		r, err := core.NewDataSession(chain(c.top, c.others, c.others)).Fit(t.Context(), o)
		if err != nil {
			t.Errorf("%v: %v", c.top, err)
		} else if model := asJSON(r.Model); !strings.Contains(model, c.want) || !slices.Equal(r.Ranks, []int32{1, 2, 2}) {
			t.Errorf("%v gives %v by %s, which should have %s", c.top, r.Ranks, model, c.want)
		}
	}
}

func TestBadValuesAreNamed(t *testing.T) {
	weighing := func(w float64) core.Data { return withRecord(core.Record{Source: "p", Target: "q", Weight: &w}) }
	withFacts := func(id string, facts map[string]any) core.Data {
		return core.Data{Records: chain().Records, Individuals: []core.Individual{{ID: id, Facts: facts}}}
	}
	for _, c := range []struct {
		data       core.Data
		options    core.Options
		code, want string
	}{
		{data: weighing(-1), code: "bad-weight", want: `edges, line 3: in the row of "p" and "q", "weight" is the number -1, but a weight cannot be negative`},
		{data: weighing(math.Inf(1)), code: "bad-weight", want: "line 3"},
		{data: weighing(math.NaN()), code: "bad-weight", want: "NaN"},
		{data: withRecord(core.Record{Source: "p"}), code: "bad-value", want: `edges, line 3: in the row of "p", "target" is empty`},
		{data: withRecord(core.Record{Source: "p", Target: "q", Outcome: "won"}), code: "bad-value", want: `the text "won"`},
		{data: withRecord(core.Record{Source: "p", Target: "q", Other: map[string]any{"target": 1}}), code: "bad-value", want: "line 3"},
		{data: withFacts("", nil), code: "bad-value", want: `nodes, line 1: "id" is empty`},
		{data: withFacts("a", map[string]any{"Age": 1, "age": 2}), code: "bad-value", want: `"Age" and "age"`},
		{data: withFacts("A", nil), code: "no-match", want: `"A"`},
		{data: chain(nil, 1, "2"), code: "bad-value", want: `nodes, line 3: in the row of "c", "x" is the text "2", but in line 2 it is the number 1`},
		{data: chain(1, struct{}{}), code: "bad-value", want: "of type struct {}"},
		{data: chain([]byte("a")), code: "bad-value", want: "of type []uint8"},
		{data: chain([][]string{{"a"}}), code: "bad-value", want: "within which"},
		{data: chain(math.Inf(-1)), code: "bad-value", want: "finite"},
		{data: chain(int64(1<<60 + 1)), code: "bad-value", want: "too many digits"},
		{data: chain("1"), options: withUse("x", "number"), code: "bad-value", want: "must be a number"},
		{data: chain(2), options: withUse("x", "flag"), code: "bad-value", want: "true or false"},
		{data: chain(1), options: withUse("y", "flag"), code: "missing-column", want: `"id", "x"`},
		{data: chain(1), options: withUse("x", "tier"), code: "bad-option", want: "id name label category"},
		{data: chain(1), options: core.Options{Labels: []string{"y"}}, code: "missing-column", want: `"y"`},
		{data: chain(), options: core.Options{Source: "target", Target: "target"}, code: "bad-option", want: "two uses"},
		{data: chain(), options: core.Options{Tables: map[string]core.TableOptions{"links": {}}}, code: "bad-option", want: `"edges" and "nodes"`},
		{data: chain(), options: core.Options{Tables: map[string]core.TableOptions{"": {Role: "nodes"}}}, code: "bad-option", want: "only"},
		{data: chain(), options: core.Options{Facts: [][2]string{{"a", "b"}}}, code: "bad-option", want: "for files"},
		{data: chain(), options: core.Options{Aliases: map[string]string{"a": "b", "b": "a"}}, code: "bad-option", want: "circle"},
		{data: core.Data{Individuals: chain(1).Individuals}, code: "no-edges", want: "no edges"},
		{code: "no-files", want: "neither"},
	} {
		_, err := core.NewDataSession(c.data).Exact(t.Context(), c.options)
		if e, ok := errors.AsType[*core.Error](err); !ok || e.Code != c.code || !strings.Contains(e.Error(), c.want) {
			t.Errorf("got %#v, want %s with %s", err, c.code, c.want)
		}
	}
}

func TestOptionsApplyToValues(t *testing.T) {
	d := chain(3, 2, 1)
	d.Records = append(d.Records, core.Record{Source: "Al", Target: "c", Weight: new(5.0), Other: map[string]any{"bites": 2}})
	d.Individuals[0].ID = "Alfie"
	d.Individuals[1].Facts["y"], d.Individuals[2].Facts["junk"] = true, make(chan int)
	s := core.NewDataSession(d)
	for weight, total := range map[string]float64{"": 7, "none": 3, "bites": 4} {
		o := core.Options{Weight: weight, Labels: []string{"Y"}, Aliases: map[string]string{"Alfie": "Al", "Al": "a"}}
		found := must(s.Inspect(t.Context(), o))
		if found.Nodes != 3 || found.TotalWeight != total || found.Labels != 1 || hasNote(found.Notes, "nodes-without-labels") {
			t.Errorf("with the weight %q: %s", weight, asJSON(found))
		}
	}
}

func TestInspectingValues(t *testing.T) {
	d := chain("1", "2", "3")
	d.Records = append(d.Records, core.Record{Source: "b", Target: "a", Outcome: core.TargetWon}, core.Record{Source: "c", Target: "a", Outcome: core.Draw})
	found := must(core.NewDataSession(d).Inspect(t.Context(), core.Options{}))
	const reading = `Each row is a match whose winner ranks above, column "outcome" says who won, and it counts 1: "a" above "b". ` +
		`No edge comes from 1 row marked as a draw.`
	if found.Reading != reading || !hasNote(found.Notes, "numbers-as-categories") {
		t.Errorf("%s %v", found.Reading, found.Notes)
	}
	edges := found.Tables[0]
	got := asJSON([]any{edges.Columns[0], edges.Preview[3], edges.Used, edges.Merged, edges.Skipped})
	if want := `[{"name":"outcome","use":"result"},["draw","c","a"],2,1,[{"reason":"a draw","count":1,"lines":[4]}]]`; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestGuessedModelsApplyToValues(t *testing.T) {
	edges := file("e", "source,target\na,b\nb,c\n")
	for nodes, facts := range map[string][2]map[string]any{
		"node,label\na,Red\nb,blue\nb,big\n":  {{"tags": []string{"Red", "small"}}, {"tags": []string{}}},
		"id,x,boss\na,,1\nb,,0\nc,,0\n":       {{"boss": 1}, {"boss": 0}},
		"id,x,kit\na,,p|q\nb,,q|r\nc,,r|q\n":  {{"kit": "s|p"}, {"kit": "q"}},
		"id,x,class\na,,1\nb,,2\nc,,2\n":      {{"Class": 1.0, "other": struct{}{}}, {"Class": 2}},
		"id,x,role\na,,top\nb,,low\nc,,low\n": {{"role": []string{"new", "top"}}, {"role": "low"}},
	} {
		model := must(core.Fit(t.Context(), []core.File{edges, file("n", nodes)}, core.Options{MaxLeaves: 2})).Model
		s := core.NewDataSession(core.Data{Individuals: []core.Individual{{ID: "p", Facts: facts[0]}, {ID: "q", Facts: facts[1]}}})
		if r := must(s.Apply(t.Context(), core.Options{Model: model})); !slices.Equal(r.Ranks, []int32{1, 2}) {
			t.Errorf("%s gives %v", asJSON(model), r.Ranks)
		}
		_, err := core.NewDataSession(chain(nil)).Apply(t.Context(), core.Options{Model: model})
		if e, ok := errors.AsType[*core.Error](err); !ok || e.Code != "missing-column" {
			t.Errorf("without its column, %s gives %v", asJSON(model), err)
		}
	}
}

func TestReadingValuesCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	last := 0
	s := core.NewFrameSession(core.Frame{Rows: 100_000, Columns: map[string]func(int) any{
		"source": func(row int) any { cancel(); last = max(last, row); return row },
		"target": func(row int) any { return row + 1 },
	}}, core.Frame{})
	if _, err := s.Inspect(ctx, core.Options{}); !errors.Is(err, context.Canceled) || last > 10_000 {
		t.Fatalf("got %v after row %d", err, last)
	}
	if found := must(s.Inspect(t.Context(), core.Options{})); found.Edges != 100_000 {
		t.Errorf("then there are %d edges", found.Edges)
	}
}
