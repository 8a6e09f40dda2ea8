package feature_test

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"tiertree/core/internal/read/feature"
)

// The cases follow "Columns become tests" in docs/input.md.
func TestGuessedUses(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct{ column, use, separator, note string }{
		{column: "role / boss / clerk / clerk / boss", use: "category"},
		{column: "x / 1.5 / 2 / 30 / NA / . / ", use: "number"},
		{column: "x / 21 / 22 / 23 / 24 / 25+", use: "number"},
		{column: "x / 21 / 22 / 23 / 25+", use: "category"},
		{column: "x / $1,200 / $35 / (7) / 12%", use: "number", note: "decimal-assumed"},
		{column: "born / 2001-02-03 / 1999-12-31 / 2010-07-07 / 2011-07-07 / unknown", use: "date"},
		{column: "born / 2001-02-03 / 1999-12-31 / 2010-07-07 / unknown", use: "category"},
		{column: "x / 0 / 1 / 1 / NA", use: "flag"},
		{column: "x / TRUE / false / True", use: "flag"},
		{column: "x /  /  / ", use: "ignore"},

		{column: "department / 101 / 205 / 310 / 999", use: "category"},
		{column: "x / 007 / 120 / 315 / 480", use: "category"},
		{column: "x / 1 / 2 / 3 / 4 / 5 / 6 / 20 / 20", use: "category", note: "numbers-as-categories"},
		{column: "x / 1 / 2 / 3 / 4 / 5 / 6 / 21 / 21", use: "number"},
		{column: "x / 1 / 2 / 3 / 4 / 5 / 6 / 7 / 8 / 8", use: "number"},
		{column: "x / 1 / 2 / 2 / 1", use: "category"},
		{column: "age / 1 / 2 / 3 / 3", use: "number"},
		{column: "phone_minutes / 120 / 45 / 300 / 81", use: "number"},
		{column: "team_budget / 120 / 45 / 300 / 81", use: "number"},

		{column: "x / 36 cm / 41 cm / 38cm / 50 cm", use: "number", note: "unit-dropped"},
		{column: "x / 36 cm / 1.2 m / 38 cm / 50 cm", use: "category", note: "mixed-units"},
		{column: "x / 1990s / 1980s / 1990s / 1980s", use: "category"},

		{column: "x / go;c / c;lisp / go / lisp;go", use: "list", separator: ";"},
		{column: "x / go|c / c|lisp / go / lisp|go", use: "list", separator: "|"},
		{column: "x / go, c / c, lisp, go / go / lisp, go", use: "list", separator: ","},
		{column: "x / ['go', 'c'] / ['lisp', 'ml'] / ['ada', 'apl']", use: "list", separator: ","},
		{column: "x / Reno, Nevada / Ely, Nevada / Reno, Nevada / Ely, Nevada", use: "category"},
		{column: "title / Ranks in Flocks / Agony of Trees / Tiers and Labels", use: "text"},
		{column: "x / she keeps the books for the firm / he drives the van on most days", use: "text"},
		{column: "x / java.util.List / java.util.Map / java.io.File / java.io.Reader", use: "path"},

		{column: "name / Ann Lee / Bob Ray / Cyd Poe", use: "name"},
		{column: "first_name / Ann / Ann / Bob / Bob", use: "ignore"},
		{column: "Surname / Lee / Lee / Ray / Poe", use: "ignore"},
		{column: "player name / Lee, Ann / Lee, Bob / Ray, Ann / Ray, Bob / Ray, Bob", use: "ignore"},
		{column: "x / A Lee / A Lee / B Lee / B Lee / C Ray / C Ray / D. Ray / E O'Neil / F van Dam / G Poe / H Poe / I Poe", use: "ignore"},
		{column: "student / Ann Lee / Bob van der Ray / Cyd Poe", use: "name"},
		{column: "manager / Ann Lee / Ann Lee / Bob Ray / Bob Ray", use: "category"},
		{column: "Label / Ann / Bob / Cyd", use: "name"},
		{column: "uuid / 7f3a / 91bc / 22de", use: "ignore"},
		{column: "x / https://a.example/1 / https://b.example/2 / https://c.example/3", use: "ignore"},
	} {
		cells := strings.Split(c.column, " / ")
		for range 3 { // in any order of the rows
			nodes := nodeTable(t, strings.Join(cells, " / "), "other"+strings.Repeat(" / z", len(cells)-1))
			facts, notes := mustMake(t, nodes, feature.Options{})
			got, column := facts.Columns[0].Recipe, nodes.Columns[1]
			if string(got.Use) != c.use || got.Separator != c.separator || codesOf(notes) != c.note || column.Use != got.Use || column.Reason == "" {
				t.Errorf("%q: got %+v, since %s, with the notes %v", cells, got, column.Reason, notes)
				break
			}
			r.Shuffle(len(cells)-1, reflect.Swapper(cells[1:]))
		}
	}
}

func TestALoneColumnOfLabelsIsALabelList(t *testing.T) {
	facts, _ := mustMake(t, nodeTable(t, "tags / red;big / red / small;red"), feature.Options{})
	if got := facts.Columns[0].Recipe; got.Use != "label" || got.Name != "label" || got.From != "tags" || got.Separator != ";" {
		t.Errorf("got %+v", got)
	}
}

func TestOnlyANetworkFileHasADrawing(t *testing.T) {
	for network, want := range map[string]string{"": "number number category number", "g": "ignore ignore ignore number"} {
		nodes := nodeTable(t, "x / 0.5 / 1.5", "y / 2.5 / 0.1", "color / red / red", "mass / 3.5 / 4.5")
		nodes.Network = network
		if facts, _ := mustMake(t, nodes, feature.Options{}); usesOf(facts) != want {
			t.Errorf("in the network %q: got %s, want %s", network, usesOf(facts), want)
		}
	}
}

func TestRowsWithoutANodeDecideNothing(t *testing.T) {
	nodes := nodeTable(t, "x / 1.5 / 2.5 / sum / mean")
	nodes.Nodes, nodes.Count = []int32{0, 1, -1, -1}, 2
	if facts, _ := mustMake(t, nodes, feature.Options{}); usesOf(facts) != "number" {
		t.Errorf("got %s", usesOf(facts))
	}
}

func TestATitleDescribesOneNode(t *testing.T) {
	for titles, want := range map[string]bool{"title / On Ranks / On Trees / On Tiers": true, "title / Dr / Dr / Prof": false} {
		facts, _ := mustMake(t, nodeTable(t, "name / Ann / Bob / Cyd", titles), feature.Options{})
		if facts.Names.Cell(1) != "Bob" || (facts.Titles != nil) != want {
			t.Errorf("%s: got the names %v, and the titles %v", titles, facts.Names, facts.Titles)
		}
	}
}
