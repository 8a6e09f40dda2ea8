package core_test

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"

	"tiertree/core"
)

type entries = map[string]string

func forAll(t core.TableOptions) core.Options {
	return core.Options{Tables: map[string]core.TableOptions{"": t}}
}

func uses(columns entries) core.Options { return forAll(core.TableOptions{Columns: columns}) }

// statedReadings give, for each case that may stop, the options that say how to read it.
var statedReadings = map[string]core.Options{
	"both-sides-in-one-cell": forAll(core.TableOptions{
		Split:    entries{"pairing": "vs|v"},
		Columns:  entries{"pairing 1": "source", "pairing 2": "target", "result": "result"},
		Outcomes: entries{"W-L": "source", "L-W": "target"},
	}),
	"column-says-which-way": uses(entries{"firm": "source", "other_firm": "target", "move": "direction"}),
	"few-cells-list-several-ids": forAll(core.TableOptions{
		Columns: entries{"aggressor": "source", "victim": "target"}, Lists: entries{"aggressor": ",", "victim": ","},
	}),
	"flow-amounts-taken-for-scores": {Source: "Donor", Target: "Recipient", Weight: "Worth of goods shipped"},
	"flow-each-way":                 uses(entries{"state1": "source", "state2": "target", "flow1": "source-wins", "flow2": "target-wins"}),
	"header-names-also-values": forAll(core.TableOptions{
		HeaderLine: 1, Columns: entries{"model_a": "source", "model_b": "target", "crowd_winner": "result"},
	}),
	"ids-repeat-across-groups": {Where: []string{"pen=41"}},
	"json-score-as-array": forAll(core.TableOptions{
		Split:   entries{"goals.full": ";"},
		Columns: entries{"team1": "source", "team2": "target", "goals.full 1": "source-score", "goals.full 2": "target-score"},
	}),
	"node-named-by-two-columns": {
		Source: "codec1+bitrate1", Target: "codec2+bitrate2", Tables: uses(entries{"result": "result"}).Tables,
	},
	"one-network-per-sheet":         {Network: "North pond"},
	"ranking-under-two-header-rows": forAll(core.TableOptions{HeaderLine: 2, Shape: "rankings", Columns: entries{"1": "ignore"}}),
	"relations-in-a-type-column":    {Where: []string{"relation=asks_advice"}},
	"roster-names-mothers":          {Source: "aggressor", Target: "recip"},
	"running-rating-leaks-outcome":  uses(entries{"date": "time", "winner": "winner"}),
	"session-marker-rows":           {Where: []string{"winner!=BEGIN|STOP"}},
	"winner-named-in-a-sentence":    uses(entries{"black": "source", "white": "target", "outcome": "winner"}),
	"won-lost-columns-named-rating": uses(entries{"rating_a": "source-wins", "rating_b": "target-wins"}),
}

// What cannot be guessed can be stated, and a project keeps it.
func TestEveryCaseThatMayStopCanBeStated(t *testing.T) {
	for _, dir := range must(filepath.Glob("testdata/cases/records/*")) {
		right, files := loadCase(t, dir)
		if !right.MayAsk {
			continue
		}
		right.MayAsk = false
		t.Run(filepath.Base(dir), func(t *testing.T) {
			o, ok := statedReadings[filepath.Base(dir)]
			if !ok {
				t.Fatal("no reading is stated for it")
			}
			right.check(t, files, o)
			p := reopened(t, &core.Project{Files: files, Options: o})
			right.check(t, p.Files, p.Options)
		})
	}
}

func reopened(t *testing.T, p *core.Project) *core.Project {
	var saved bytes.Buffer
	if err := p.Save(t.Context(), &saved); err != nil {
		t.Fatal(err)
	}
	return must(core.OpenProject(t.Context(), core.File{Name: "project.zip", Data: saved.Bytes()}))
}

func TestAProjectKeepsAliases(t *testing.T) {
	o := core.Options{Aliases: entries{"Bob": "bo"}, Tables: map[string]core.TableOptions{"names.csv": {Role: "aliases"}}}
	files := []core.File{file("edges.csv", "from,to\nal,Bob\nAlan,bo\n"), file("names.csv", "Alan,al\n")}
	p := reopened(t, &core.Project{Files: files, Options: o})
	if got := must(core.Exact(t.Context(), p.Files, p.Options)); strings.Join(got.Nodes, " ") != "al bo" || got.TotalWeight != 2 {
		t.Errorf("got the nodes %v, with a weight of %v", got.Nodes, got.TotalWeight)
	}
}
