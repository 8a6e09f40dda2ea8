package core_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"tiertree/core"
)

// twins are one random network, as values and as the files that say the same.
type twins struct {
	data  core.Data
	files []core.File
	// The options for the files state every use, so that the reader guesses nothing.
	// Those for the values state only what a type cannot.
	forData, forFiles core.Options
}

// randomFact makes one fact: its value, and the cell that a file has for it.
type randomFact struct {
	name, use string
	byType    bool // whether the type states the use
	draw      func(r *rand.Rand) (any, string)
}

func pick[T any](r *rand.Rand, list ...T) T { return list[r.IntN(len(list))] }

func oneText(texts ...string) func(*rand.Rand) (any, string) {
	return func(r *rand.Rand) (any, string) {
		text := pick(r, texts...)
		return text, text
	}
}

func smallInteger(r *rand.Rand) (any, string) {
	n := r.IntN(5) - 1
	return pick[any](r, n, int8(n), float32(n), &n), strconv.Itoa(n)
}

// randomFacts are in order of name, as the columns of values are.
var randomFacts = []randomFact{
	{"Born", "date", true, func(r *rand.Rand) (any, string) {
		born := time.Unix(r.Int64N(4e9)-2e9, 0).In(time.FixedZone("", 3600*r.IntN(4)))
		return born, born.UTC().Format(time.DateTime)
	}},
	{"bio", "text", false, oneText("runs the kitchen", "running errands, mostly", "cooks in the kitchen")},
	{"code", "category", false, smallInteger},
	{"level", "number", true, smallInteger},
	{"mass", "number", true, func(r *rand.Rand) (any, string) {
		x := r.NormFloat64() * 100
		return x, strconv.FormatFloat(x, 'f', -1, 64)
	}},
	{"name", "name", true, oneText("Ash", "Birch", "Cedar", "Elm")},
	{"role", "category", true, oneText("Head", "head", "a;b", "é", "7")},
	{"secret", "ignore", false, oneText("p", "q")},
	{"senior", "flag", true, func(r *rand.Rand) (any, string) {
		yes := r.IntN(2) == 0
		return yes, strconv.FormatBool(yes)
	}},
	{"skills", "list", true, func(r *rand.Rand) (any, string) {
		items := []string{pick(r, "go", "c, mostly"), pick(r, "Maps", "sql")}
		return items, strings.Join(items, ";")
	}},
	{"unit", "path", false, oneText("sales.north", "sales.south", "lab.north")},
}

func csvFile(name string, rows [][]string) core.File {
	var text bytes.Buffer
	if err := csv.NewWriter(&text).WriteAll(rows); err != nil {
		panic(err)
	}
	return core.File{Name: name, Data: text.Bytes()}
}

func randomTwins(seed uint64) (s twins) {
	r := rand.New(rand.NewPCG(seed, 0))
	ids := []string{"01", "1", "a,b", `say "hi"`, "é"}
	for i := range 5 + r.IntN(25) {
		ids = append(ids, fmt.Sprint("n", i))
	}
	edges, edgeOptions := s.drawRecords(r, ids[1:])

	nodes, stated, all := [][]string{{"id"}}, map[string]string{}, map[string]string{"id": "id"}
	for _, f := range randomFacts {
		nodes[0], all[f.name] = append(nodes[0], f.name), f.use
		if !f.byType {
			stated[f.name] = f.use
		}
	}
	for i, id := range ids[:len(ids)-r.IntN(3)] {
		facts, cells := map[string]any{}, []string{id}
		for _, f := range randomFacts {
			value, text := f.draw(r)
			if i > 0 && r.IntN(8) == 0 {
				value, text = nil, ""
			}
			facts[f.name], cells = value, append(cells, text)
		}
		s.data.Individuals, nodes = append(s.data.Individuals, core.Individual{ID: id, Facts: facts}), append(nodes, cells)
	}
	r.Shuffle(len(s.data.Individuals), reflect.Swapper(s.data.Individuals))
	r.Shuffle(len(s.data.Records), reflect.Swapper(s.data.Records))

	s.files = []core.File{csvFile("edges", edges), csvFile("nodes", nodes)}
	s.forData = core.Options{
		Reverse: r.IntN(2) == 0, Method: pick(r, core.Greedy, core.Lookahead), Exclude: pick(r, nil, []string{"born", "mass"}),
		Tables: map[string]core.TableOptions{"nodes": {Columns: stated}}, Permutations: 3, Resamples: 3,
		Checks: []core.Check{core.PermutationCheck, core.StabilityCheck},
	}
	s.forFiles = s.forData
	s.forFiles.Tables = map[string]core.TableOptions{"edges": edgeOptions, "nodes": {Shape: "nodes", Columns: all}}
	return s
}

// drawRecords gives the twins plain edges or contests, and returns their rows and their reading.
func (s *twins) drawRecords(r *rand.Rand, ids []string) (rows [][]string, o core.TableOptions) {
	contests, weighted := r.IntN(2) == 0, r.IntN(2) == 0
	rows = [][]string{{"source", "target", "weight", "outcome", "time", "venue"}}
	o = core.TableOptions{Shape: "edge-list", Columns: map[string]string{"source": "source", "target": "target", "weight": "weight", "outcome": "ignore"}}
	o.Columns["time"], o.Columns["venue"] = "time", "ignore"
	if contests {
		o.Shape, o.Columns["outcome"] = "contests", "result"
		o.Outcomes = map[string]string{"source": "source", "target": "target", "draw": "draw", "unplayed": "unplayed"}
	}
	for range 4 * len(ids) {
		record, weight, outcome := core.Record{Source: pick(r, ids...), Target: pick(r, ids...)}, 1.0, core.SourceWon
		if weighted && r.IntN(4) > 0 {
			weight = pick(r, 0, 0.1, 2, 7.25)
			record.Weight = new(weight)
		}
		if contests && r.IntN(4) > 0 {
			outcome = pick(r, core.SourceWon, core.TargetWon, core.TargetWon, core.Draw, core.Unplayed)
			record.Outcome = outcome
		}
		venue := pick(r, "field", "hall", "hall")
		record.Time, record.Other = time.Date(2020, 1, r.IntN(900), 0, 0, 0, 0, time.UTC), map[string]any{"venue": venue}
		s.data.Records = append(s.data.Records, record)
		rows = append(rows, []string{record.Source, record.Target, fmt.Sprint(weight), string(outcome), record.Time.Format(time.DateOnly), venue})
	}
	return rows, o
}

// answers asks a session everything. The notes give only their codes, since lines and
// the sentence of the reading depend on the form.
func answers(t *testing.T, s *core.Session, o core.Options) map[string]string {
	ctx, all := t.Context(), map[string]string{}
	keep := func(name string, answer any, notes *[]core.Note) {
		var codes []string
		for _, n := range *notes {
			codes = append(codes, n.Code)
		}
		*notes = nil
		all[name], all[name+" notes"] = asJSON(answer), fmt.Sprint(slices.Sorted(slices.Values(codes)))
	}
	fit := must(s.Fit(ctx, o))
	for _, format := range []string{"text", "csv", "gexf", "graphml", "dot", "model"} {
		all[format] = exported(t, fit, format)
	}
	keep("fit", fit, &fit.Notes)
	checks, measures, found := must(s.Validate(ctx, o)), must(s.Measure(ctx, o)), must(s.Inspect(ctx, o))
	keep("validate", checks, &checks.Notes)
	keep("measure", measures, &measures.Notes)
	all["inspect"] = fmt.Sprint(found.Nodes, found.Edges, found.TotalWeight, found.Labels, found.Tables[0].Used, found.Tables[0].Merged, found.Tables[1].Used)

	o.Ranks = new(file("ranks", all["csv"]))
	for name, ask := range map[string]func() (*core.Report, error){
		"exact":       func() (*core.Report, error) { return s.Exact(ctx, o) },
		"provisional": func() (*core.Report, error) { return s.Provisional(ctx, o) },
		"score":       func() (*core.Report, error) { return s.Score(ctx, o) },
	} {
		report := must(ask())
		keep(name, report, &report.Notes)
	}
	return all
}

func TestValuesAndFilesGiveTheSameAnswers(t *testing.T) {
	t.Parallel()
	for seed := range uint64(20) {
		s := randomTwins(seed)
		where := [][]string{nil, nil, {"venue=hall"}, {"time<2021-09-01", "level>=0"}, {"skills=go|sql"}}[seed%5]
		s.forData.Where, s.forFiles.Where = where, where
		s.forData.ListedOnly, s.forFiles.ListedOnly = seed%3 == 1, seed%3 == 1
		if seed%10 == 0 { // all the checks are too slow for every seed
			s.forData.Checks, s.forFiles.Checks = nil, nil
		}
		got, want := answers(t, core.NewDataSession(s.data), s.forData), answers(t, core.NewSession(s.files), s.forFiles)
		for _, name := range slices.Sorted(maps.Keys(want)) {
			if got[name] != want[name] {
				t.Fatalf("seed %d, %s:\nvalues %s\nfiles  %s", seed, name, got[name], want[name])
			}
		}
		if !reflect.DeepEqual(s.data, randomTwins(seed).data) {
			t.Fatalf("seed %d: the data was changed", seed)
		}
	}
}

func TestModelsCrossBetweenValuesAndFiles(t *testing.T) {
	ctx, tested := t.Context(), map[string]bool{}
	for seed := range uint64(40) {
		s, newcomers := randomTwins(seed), randomTwins(seed+1000)
		for _, fit := range []*core.Report{must(core.NewDataSession(s.data).Fit(ctx, s.forData)), must(core.Fit(ctx, s.files, s.forFiles))} {
			o := core.Options{Model: fit.Model, Reverse: s.forData.Reverse}
			if got := must(core.NewDataSession(s.data).Score(ctx, o)); got.Agony != fit.Agony || !slices.Equal(got.Ranks, fit.Ranks) {
				t.Fatalf("seed %d: the model scores %v with %v, and was fitted as %v with %v", seed, got.Agony, got.Ranks, fit.Agony, fit.Ranks)
			}
			got := must(core.NewDataSession(core.Data{Individuals: newcomers.data.Individuals}).Apply(ctx, o))
			want := must(core.Apply(ctx, newcomers.files[1:], o))
			if !slices.Equal(got.Nodes, want.Nodes) || !slices.Equal(got.Ranks, want.Ranks) {
				t.Fatalf("seed %d: values give %v, and the file %v", seed, got.Ranks, want.Ranks)
			}
			for _, f := range randomFacts {
				tested[f.use] = tested[f.use] || strings.Contains(asJSON(fit.Model), `"use":"`+f.use)
			}
		}
	}
	for use, found := range tested {
		if givesTests := use != "name" && use != "ignore"; found != givesTests {
			t.Errorf("whether some model tests a fact with the use %s is %v", use, found)
		}
	}
}
