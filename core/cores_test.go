package core_test

import (
	"errors"
	"fmt"
	"runtime"
	"testing"

	"tiertree/core"
)

// The tables of edges and of nodes load side by side, and either may fail first.
func TestReadingDoesNotDependOnCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	planted := must(core.Synth(core.SynthOptions{Nodes: 3000, Edges: 6000, Tiers: 4, Forward: 0.8, Seed: 1}))
	edges, labels := string(planted[0].Data), string(planted[1].Data)
	const badEdge, badLabel = "1,2,-3\n", "1,too,many,cells\n"
	for _, c := range []struct{ edges, labels, faultIn string }{
		{edges, labels, ""},
		{edges + badEdge, labels, "edges.csv"},
		{edges, labels + badLabel, "labels.csv"},
		{edges + badEdge, labels + badLabel, "labels.csv"},
	} {
		inspect := func(cores int) string {
			runtime.GOMAXPROCS(cores)
			files := []core.File{file("edges.csv", c.edges), file("labels.csv", c.labels)}
			inspection, err := core.Inspect(t.Context(), files, core.Options{})
			faultIn := ""
			if fault, ok := errors.AsType[*core.Error](err); ok {
				faultIn = fault.File
			}
			if faultIn != c.faultIn {
				t.Errorf("on %d cores: %v, want a fault in %q", cores, err, c.faultIn)
			}
			return fmt.Sprint(asJSON(inspection), err)
		}
		if one, several := inspect(1), inspect(4); one != several {
			t.Errorf("on one core:\n%s\non several:\n%s", one, several)
		}
	}
}

// The parts of a study are solved, measured and checked side by side.
func TestAStudyDoesNotDependOnCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	files := load("../web/examples", "ponies-*")
	for _, o := range []core.Options{{Group: "band", Period: "date:year", Where: []string{"kind!=play"}}, {Method: core.Auto}} {
		o.Folds, o.Permutations, o.Resamples = 2, 3, 3
		run := func(cores int) string {
			runtime.GOMAXPROCS(cores)
			s, ctx := core.NewSession(files), t.Context()
			return asJSON([]any{must(s.Exact(ctx, o)), must(s.Measure(ctx, o)), must(s.Validate(ctx, o))})
		}
		if one, several := run(1), run(4); one != several {
			t.Errorf("on one core:\n%s\non several:\n%s", one, several)
		}
	}
}
