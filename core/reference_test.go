package core_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"tiertree/core"
)

// dataDir returns a folder of the reference data, which is not part of the source.
func dataDir(tb testing.TB, path ...string) string {
	tb.Helper()
	root := os.Getenv("TIERTREE_DATA")
	if root == "" {
		tb.Skip("TIERTREE_DATA is not set, so there is no reference data")
	}
	return filepath.Join(root, filepath.Join(path...))
}

func TestReferenceAnswers(t *testing.T) {
	t.Parallel()
	var expected map[string]struct {
		Nodes, Edges, Labels, GreedyTiers                  int
		TotalWeight, LoopWeight, Greedy, LabelBound, Exact float64
		ExactByMaxTiers                                    map[string]float64
		ToBeat                                             struct{ Lookahead, SharedAtGreedyLeaves, SharedAt32Leaves float64 }
	}
	if err := json.Unmarshal(must(os.ReadFile(dataDir(t, "expected.json"))), &expected); err != nil || len(expected) == 0 {
		t.Fatal("no expected answers: ", err)
	}
	for name, want := range expected {
		t.Run(name, func(t *testing.T) {
			s, ctx := core.NewSession(load(dataDir(t, "clean", name), "edges.*", "labels.*")), t.Context()
			equal := func(what string, got, want float64) {
				if got != want {
					t.Errorf("%s is %v, want %v", what, got, want)
				}
			}
			r := must(s.Fit(ctx, core.Options{}))
			got := []int{len(r.Nodes), r.Edges, must(s.Inspect(ctx, core.Options{})).Labels, r.Tiers}
			if !slices.Equal(got, []int{want.Nodes, want.Edges, want.Labels, want.GreedyTiers}) {
				t.Errorf("nodes, edges, labels and tiers are %v", got)
			}
			equal("the total weight", r.TotalWeight, want.TotalWeight)
			equal("the loop weight", r.LoopWeight, want.LoopWeight)
			equal("greedy", r.Agony, want.Greedy)
			equal("exact", must(s.Exact(ctx, core.Options{})).Agony, want.Exact)
			equal("the label bound", must(s.Exact(ctx, core.Options{ByLabels: true})).Agony, want.LabelBound)
			for limit, agony := range want.ExactByMaxTiers {
				equal("exact in "+limit+" tiers", must(s.Exact(ctx, core.Options{MaxTiers: must(strconv.Atoi(limit))})).Agony, agony)
			}
			for _, c := range []struct {
				o     core.Options
				limit float64
			}{
				{core.Options{Method: core.Lookahead}, want.ToBeat.Lookahead},
				{core.Options{Method: core.Shared, MaxLeaves: 32}, want.ToBeat.SharedAt32Leaves},
				{core.Options{Method: core.Shared, MaxLeaves: want.GreedyTiers}, want.ToBeat.SharedAtGreedyLeaves},
			} {
				if got := must(s.Fit(ctx, c.o)).Agony; got > c.limit {
					t.Errorf("%s with at most %d leaves scores %v, above %v", c.o.Method, c.o.MaxLeaves, got, c.limit)
				}
			}
		})
	}
}

func TestReferenceThresholds(t *testing.T) {
	for _, c := range []struct {
		dir, nodes    string
		greedy, bound float64
		tiers         int
	}{
		{"clean/hepth", "years.csv", 74734, 74714, 13},
		{"clean/eies", "nodes.csv", 14625, 13162, 2},
		{"raw/sheep", "nodes.csv", 325, 320, 4},
	} {
		s := core.NewSession(load(dataDir(t, c.dir), "edges.*", c.nodes))
		r, bound := must(s.Fit(t.Context(), core.Options{})), must(s.Exact(t.Context(), core.Options{ByLabels: true}))
		if r.Agony != c.greedy || r.Tiers != c.tiers || bound.Agony != c.bound {
			t.Errorf("%s: agony %v in %d tiers, bound %v", c.dir, r.Agony, r.Tiers, bound.Agony)
		}
	}
}

func TestRawFilesLoadAsTheyStand(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		dir, pattern string
		nodes, edges int
		weight       float64
	}{
		{"cora", "*", 2708, 5429, 5429},
		{"citeseer", "*", 3264, 4536, 4536},
		{"school", "*", 329, 502, 1450},
		{"eies", "*", 32, 460, 15514},
		{"hiring-cs", "*", 206, 3053, 4988},
		{"ythan", "*", 92, 417, 417},
		{"sheep", "*", 28, 250, 658},
		{"krackhardt", "*", 21, 190, 190},
		{"vis", "*", 3753, 18054, 18090},
		{"quakers", "*", 96, 162, 162},
		{"quakers", "*.graphml", 96, 324, 324}, // declared undirected, so both ways
		{"java", "*", 1538, 8032, 8032},
		{"java", "*.gexf", 1538, 8032, 8032},
		{"java", "*.net", 1538, 8032, 8032},
		{"polblogs", "*", 1490, 19024, 19089},
		{"advogato", "*", 6539, 51127, 42391.4},
	} {
		in, err := core.Inspect(t.Context(), load(dataDir(t, "raw", c.dir), c.pattern), core.Options{})
		if err != nil || in.Nodes != c.nodes || in.Edges != c.edges || in.TotalWeight != c.weight {
			t.Errorf("%s/%s: %d / %d / %v (%v)", c.dir, c.pattern, in.Nodes, in.Edges, in.TotalWeight, err)
		}
	}
}

func TestRawFilesGiveThePapersAgony(t *testing.T) {
	for _, c := range []struct {
		dir   string
		o     core.Options
		agony float64
	}{
		{"cora", core.Options{Labels: []string{"1435"}}, 5351},
		{"cora", core.Options{Labels: []string{"1435"}, Reverse: true}, 5351},
		{"citeseer", core.Options{}, 4397},
		{"school", core.Options{Labels: []string{"2"}}, 1426},
		{"eies", core.Options{Network: "Messages"}, 14625},
	} {
		if got := must(core.Fit(t.Context(), load(dataDir(t, "raw", c.dir), "*"), c.o)).Agony; got != c.agony {
			t.Errorf("%s scores %v, want %v", c.dir, got, c.agony)
		}
	}
}

// With GOOS=js GOARCH=wasm, this measures the same in wasm.
func BenchmarkReadAndFitHepth(b *testing.B) {
	files := load(dataDir(b, "clean", "hepth"), "edges.*", "labels.*")
	for b.Loop() {
		must(core.Fit(b.Context(), files, core.Options{}))
	}
}

func TestReferenceVerdicts(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"hiring-cs", "vis", "sheep", "ythan"} {
		s := core.NewSession(load(dataDir(t, "newcomers", name), "*.csv"))
		for seed := range uint64(5) {
			v := must(s.Validate(t.Context(), core.Options{Checks: []core.Check{core.VerdictCheck}, Seed: seed}))
			if v.Verdict != core.Explained {
				t.Errorf("%s, seed %d: %s", name, seed, v.Evidence.Sentence)
			}
		}
	}
}

func TestAutoCarriesOverBetterThanGreedy(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("this refits each network 50 times")
	}
	folders := must(filepath.Glob(dataDir(t, "newcomers", "*")))
	agony, accuracy := map[core.Method]float64{}, map[core.Method]float64{}
	for _, folder := range folders {
		s := core.NewSession(load(folder, "*.csv"))
		for _, method := range []core.Method{core.Greedy, core.Auto} {
			u := must(s.Validate(t.Context(), core.Options{Method: method, Checks: []core.Check{core.UnseenCheck}})).Unseen
			agony[method] += u.Agony / float64(len(folders))
			accuracy[method] += u.Accuracy.Value / float64(len(folders))
		}
	}
	t.Log(agony, accuracy)
	if agony[core.Auto] > 0.655 || accuracy[core.Auto] < max(0.68, accuracy[core.Greedy]) {
		t.Error("the recommended tree falls short")
	}
}
