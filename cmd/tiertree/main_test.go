package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestCommands(t *testing.T) {
	toy, err := filepath.Abs("../../web/examples")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if err := os.WriteFile("bad.csv", []byte("source,target,weight\na,b,x\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	// In order: later commands use the files that earlier ones write.
	for _, c := range []struct {
		line           string
		code           int
		stdout, stderr string
	}{
		{"fit LABELS EDGES --save-model m.json", 0, "└─ yes: tier 3 (1 node)\n\n5 nodes, 7 edges, 3 tiers\nagony 5 (no hierarchy: 7)\n", ""},
		{"fit --max-tiers 2 EDGES --json LABELS", 0, `"ranks":[1,1,1,1,2]`, ""},
		{"fit EDGES LABELS --method=shared --format dot", 0, "digraph", ""},
		{"score EDGES LABELS --model m.json --json", 0, `"agony":5`, ""},
		{"apply - --model m.json", 0, "node,tier,rule,label\nnew,3,green,green\n", ""},
		{"exact EDGES", 0, "agony 4", ""},
		{"exact EDGES LABELS --by-labels", 0, "agony 5", ""},
		{"inspect EDGES --header no", 0, "8 edges", "note: "},
		{"inspect EDGES LABELS --use label=category --role toy-edges.csv=ignore", 0, "label  category", ""},
		{"synth --nodes 90 --edges 900 --tiers 3 --forward 1 --seed 1 --out s", 0, "", ""},
		{"fit s/edges.csv s/labels.csv --ranks s/truth.csv", 0, "tau-b 1.000", ""},
		{"score s/edges.csv --ranks s/truth.csv", 0, "agony 0", ""},
		{"validate s/edges.csv s/labels.csv", 0, "explains 100.0%", ""},
		{"help fit", 0, "--max-tiers K", ""},

		{"fit bad.csv LABELS", exitInput, "", `bad.csv, line 2: the weight "x"`},
		{"fit absent.csv", exitInput, "", "absent.csv"},
		{"fit EDGES", exitInput, "", "no labels"},
		{"score EDGES LABELS --model bad.csv", exitInput, "", "bad.csv, line 1: the model is not valid JSON"},
		{"", exitUsage, "", "tiertree fit"},
		{"rank EDGES", exitUsage, "", "no command"},
		{"fit", exitUsage, "", "at least one file"},
		{"fit EDGES LABELS --fast", exitUsage, "", "fast"},
		{"fit EDGES LABELS --max-tiers many", exitUsage, "", "whole number"},
		{"fit EDGES LABELS --method best", exitUsage, "", "greedy, lookahead or shared"},
		{"score EDGES LABELS", exitUsage, "", "model or a ranking"},
		{"synth", exitUsage, "", "--out"},
	} {
		args := strings.Fields(c.line)
		for i, arg := range args {
			if arg == "EDGES" || arg == "LABELS" {
				args[i] = filepath.Join(toy, "toy-"+strings.ToLower(arg)+".csv")
			}
		}
		var stdout, stderr strings.Builder
		code := run(args, strings.NewReader("node,label\nnew,green\n"), &stdout, &stderr)
		holds := func(got *strings.Builder, want string) bool {
			return strings.Contains(got.String(), want) && (want != "" || got.Len() == 0)
		}
		if code != c.code || !holds(&stdout, c.stdout) || !holds(&stderr, c.stderr) {
			t.Errorf("tiertree %s: exit %d\nstdout: %s\nstderr: %s", c.line, code, &stdout, &stderr)
		}
	}
}
