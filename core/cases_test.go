package core_test

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

// rightAnswer is a case's right.json.
type rightAnswer struct {
	Counts          []float64         // nodes, distinct directed pairs and total weight
	Has             []string          // edges that must be there, as "source>target"
	Uses            map[string]string // by column
	Tests, Untested string            // a column that Greedy's tree must test, or must not
	Applies         string            // a node table on which the model must repeat the fit
	Error           string            // part of the message that must refuse the files
	MayAsk          bool              // whether a stop is right too; of any choices, one must give the answer
}

// Each folder is one kind of file that people have, cut down and given invented names.
func TestCases(t *testing.T) {
	answers := must(filepath.Glob("testdata/cases/*/*/right.json"))
	if len(answers) == 0 {
		t.Fatal("there are no cases")
	}
	for _, path := range answers {
		dir := filepath.Dir(path)
		t.Run(strings.TrimPrefix(filepath.ToSlash(dir), "testdata/cases/"), func(t *testing.T) {
			right, files := loadCase(t, dir)
			right.check(t, files, core.Options{})
		})
	}
}

func loadCase(t *testing.T, dir string) (right rightAnswer, files []core.File) {
	if err := json.Unmarshal(must(os.ReadFile(filepath.Join(dir, "right.json"))), &right); err != nil {
		t.Fatal(err)
	}
	return right, slices.DeleteFunc(load(dir, "*"), func(f core.File) bool { return f.Name == "right.json" })
}

func (right rightAnswer) check(t *testing.T, files []core.File, o core.Options) {
	in, err := core.Inspect(t.Context(), files, o)
	if right.Error != "" {
		if err == nil || !strings.Contains(err.Error(), right.Error) {
			t.Errorf("got %v, want an error that mentions %s", err, right.Error)
		}
		return
	}
	if fault, ok := errors.AsType[*core.Error](err); ok && right.MayAsk {
		if fault.Code == "unrecognised" && strings.Contains(fault.Message, " --") {
			return // an honest stop, which names the flags
		}
		if len(fault.Choices()) > 4 {
			t.Errorf("the question has %d choices", len(fault.Choices()))
		}
		for _, choice := range fault.Choices() {
			if chosen := must(core.Inspect(t.Context(), files, choice.Options)); right.hasCounts(chosen) {
				in, err, o = chosen, nil, choice.Options
			}
		}
	}
	if err != nil || !right.hasCounts(in) {
		t.Fatalf("got %d / %d / %v (%v), want %v", in.Nodes, in.Edges, in.TotalWeight, err, right.Counts)
	}
	for name, use := range right.Uses {
		isRight := func(table core.Table) bool {
			return slices.ContainsFunc(table.Columns, func(c core.Column) bool { return c.Name == name && c.Use == use })
		}
		if !slices.ContainsFunc(in.Tables, isRight) {
			t.Errorf("column %s does not have the use %s", name, use)
		}
	}
	edges := edgesOf(t, must(core.Exact(t.Context(), files, o)))
	for _, edge := range right.Has {
		if !slices.Contains(edges, edge) {
			t.Errorf("there is no edge %s among %v", edge, edges)
		}
	}
	if right.Tests+right.Untested+right.Applies != "" {
		right.checkTree(t, files, must(core.Fit(t.Context(), files, o)))
	}
}

func (right rightAnswer) hasCounts(in *core.Inspection) bool {
	nodes, edges, weight := right.Counts[0], right.Counts[1], right.Counts[2]
	return float64(in.Nodes) == nodes && float64(in.Edges) == edges && math.Abs(in.TotalWeight/weight-1) < 1e-4
}

func (right rightAnswer) checkTree(t *testing.T, files []core.File, fit *core.Report) {
	var model struct{ Nodes []struct{ Column string } }
	if err := json.Unmarshal([]byte(asJSON(fit.Model)), &model); err != nil {
		t.Fatal(err)
	}
	tested := asJSON(model.Nodes)
	testsTooMuch := right.Untested != "" && strings.Contains(tested, right.Untested)
	if !strings.Contains(tested, right.Tests) || testsTooMuch {
		t.Errorf("the tree tests %s", tested)
	}
	if right.Applies != "" {
		table := slices.DeleteFunc(slices.Clone(files), func(f core.File) bool { return f.Name != right.Applies })
		again := must(core.Apply(t.Context(), table, core.Options{Model: must(core.ParseModel(file("model", asJSON(fit.Model))))}))
		if !slices.Equal(again.Nodes, fit.Nodes) || !slices.Equal(again.Ranks, fit.Ranks) {
			t.Errorf("the model gives %v %v, and the fit gave %v %v", again.Nodes, again.Ranks, fit.Nodes, fit.Ranks)
		}
	}
}

// edgesOf returns a report's edges as "source>target".
func edgesOf(t *testing.T, r *core.Report) (edges []string) {
	var document struct {
		Edges []struct {
			Source string `xml:"source,attr"`
			Target string `xml:"target,attr"`
		} `xml:"graph>edge"`
	}
	if err := xml.Unmarshal([]byte(exported(t, r, "graphml")), &document); err != nil {
		t.Fatal(err)
	}
	for _, e := range document.Edges {
		edges = append(edges, e.Source+">"+e.Target)
	}
	return edges
}
