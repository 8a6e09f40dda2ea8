package core_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
	"tiertree/core/internal/graphtest"
)

// societyFiles writes a network, with its rows in an order that shuffle decides.
func societyFiles(s graphtest.Society, seed, shuffle uint64) []core.File {
	members, edges := s.Draw(seed)
	var edgeRows, nodeRows []string
	for _, e := range edges {
		edgeRows = append(edgeRows, fmt.Sprintf("n%d,n%d,%d", e.From, e.To, e.Weight))
	}
	for v, m := range members {
		nodeRows = append(nodeRows, fmt.Sprintf("n%d,%v,%v,%c,%v", v, m.Age, m.Size, 'A'+m.Clan, 365*m.Age))
	}
	random := rand.New(rand.NewPCG(shuffle, 0))
	write := func(name, header string, rows []string) core.File {
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		return file(name, header+"\n"+strings.Join(rows, "\n"))
	}
	return []core.File{write("edges.csv", "source,target,weight", edgeRows), write("nodes.csv", "id,Age,Size,Clan,Days", nodeRows)}
}

var byClanAndAge = graphtest.Society{Nodes: 80, Edges: 700, Strength: func(m graphtest.Member, _ *rand.Rand) float64 {
	return float64(m.Clan) + m.Age/30
}}

func only(checks ...core.Check) core.Options { return core.Options{Checks: checks} }

func TestVerdicts(t *testing.T) {
	hidden := societyFiles(graphtest.Nulls["shuffled facts"], 1, 0)
	noise := societyFiles(graphtest.Nulls["coin flips"], 2, 0)
	for _, c := range []struct {
		files []core.File
		folds int
		want  core.Verdict
		words string
	}{
		{societyFiles(byClanAndAge, 1, 0), 0, core.Explained, "95% interval"},
		{societyFiles(byClanAndAge, 1, 0), 80, core.Explained, "allowing for the 4 columns"},
		{hidden, 0, core.Unexplained, "95% interval"},
		{hidden[:1], 0, core.Unexplained, "no facts"},
		{noise, 0, core.NoHierarchy, "coin flips"},
		{noise[:1], 0, core.NoHierarchy, "coin flips"},
		{toy(), 0, core.TooLittleData, "5 nodes with edges, where it takes 10"},
		{societyFiles(graphtest.Society{Nodes: 50, Edges: 12}, 1, 0)[:1], 0, core.TooLittleData, "has 12 linked pairs"},
	} {
		v := must(core.Validate(t.Context(), c.files, core.Options{Checks: []core.Check{core.VerdictCheck}, Folds: c.folds}))
		if v.Verdict != c.want || !strings.Contains(v.Evidence.Sentence, c.words) {
			t.Errorf("got %s, want %s: %s", v.Verdict, c.want, v.Evidence.Sentence)
		}
	}
	if _, err := core.Validate(t.Context(), noise[:1], core.Options{}); err == nil {
		t.Error("the other checks need labels")
	}
}

func TestChecksDoNotDependOnCoresRowOrderOrEachOther(t *testing.T) {
	if testing.Short() {
		t.Skip("this runs every check of three methods")
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, method := range []core.Method{core.Greedy, core.Shared, core.Auto} {
		o := core.Options{Method: method, MaxLeaves: 4, Folds: 2, Permutations: 3, Resamples: 3, Seed: 5}
		run := func(cores int, shuffle uint64) (string, *core.Validation) {
			runtime.GOMAXPROCS(cores)
			s := core.NewSession(societyFiles(byClanAndAge, 1, shuffle))
			return asJSON(must(s.Fit(t.Context(), o))), must(s.Validate(t.Context(), o))
		}
		fit, all := run(1, 1)
		if again, checks := run(4, 2); again != fit || asJSON(checks) != asJSON(all) {
			t.Errorf("%s:\n%s\n%s", method, asJSON(all), asJSON(checks))
		}
		if method != core.Greedy {
			continue
		}
		var joined core.Validation
		for _, check := range []core.Check{
			"outliers", "alternatives", "importance", "stability", "permutation", "unseen", "heldOut", "bounds", "verdict",
		} {
			o.Checks = []core.Check{check}
			if _, one := run(1, 1); json.Unmarshal([]byte(asJSON(one)), &joined) != nil {
				t.Fatal("the JSON does not read back")
			}
		}
		joined.Notes = all.Notes
		if asJSON(joined) != asJSON(all) {
			t.Errorf("one at a time:\n%s\n%s", asJSON(joined), asJSON(all))
		}
	}
}

func TestAutoAndTheChecksReportProgressAndStop(t *testing.T) {
	files := societyFiles(byClanAndAge, 1, 0)
	for _, stage := range []string{"searching", "weighing the facts", "finding bounds", "holding out nodes", "dropping columns"} {
		ctx, cancel := context.WithCancel(t.Context())
		o := core.Options{Permutations: 1, Resamples: 1, Progress: func(now string, done float64) {
			if now == stage && done > 0 && done < 1 {
				cancel()
			}
		}}
		if stage == "searching" {
			o.Method, o.Checks = core.Auto, []core.Check{core.OutliersCheck}
		}
		if _, err := core.Validate(ctx, files, o); !errors.Is(err, context.Canceled) {
			t.Errorf("while %s: got %v", stage, err)
		}
		cancel()
	}
}

func TestNoiseIsNotPassedOffAsAFinding(t *testing.T) {
	const networks = 10
	var explained, chance float64
	steady, single := 0, 0
	for seed := range uint64(networks) {
		files := societyFiles(graphtest.Society{Nodes: 100, Edges: 400}, seed, 0)
		v := must(core.Validate(t.Context(), files, only(core.BoundsCheck, core.StabilityCheck)))
		explained, chance = explained+v.Bounds.Explained/networks, chance+v.Bounds.Chance/networks
		steady += len(slices.DeleteFunc(v.Stability, func(share float64) bool { return share < 0.9 }))
		if r := must(core.Fit(t.Context(), files, core.Options{Method: core.Auto})); r.Leaves == 1 && hasNote(r.Notes, "no-split") {
			single++
		}
	}
	if explained < 0.1 || math.Abs(chance/explained-1) > 0.25 || steady > 0 || single < 8 {
		t.Errorf("trees get %v and chance %v; %d nodes are steady; %d recommended trees are one leaf",
			explained, chance, steady, single)
	}
}

func TestTooManyFoldsCannotBeJudged(t *testing.T) {
	o := only(core.HeldOutCheck, core.UnseenCheck)
	files := societyFiles(graphtest.Society{Nodes: 28, Edges: 60, Strength: graphtest.Hidden}, 1, 0)
	for _, folds := range []int{28, 1 << 30} {
		o.Folds = folds
		v := must(core.Validate(t.Context(), files, o))
		h := v.HeldOut
		if !h.Unjudged || h.Memorises || !v.Unseen.Unjudged || !hasNote(v.Notes, "unjudged") || hasNote(v.Notes, "memorises") {
			t.Errorf("got %s", asJSON(v))
		}
	}
}

func TestNoMoreThanAllOfTheGainRemains(t *testing.T) {
	lucky := 0
	for seed := range uint64(10) {
		v := must(core.Validate(t.Context(), planted(seed), only(core.HeldOutCheck)))
		gain, left := 3000-v.Agony, 3000-v.HeldOut.Nodes[len(v.HeldOut.Nodes)-1]
		if left > gain {
			lucky++
		}
		if v.HeldOut.KeptOnNodes != min(1, left/gain) {
			t.Errorf("%v of %v is left, which is not %v", left, gain, v.HeldOut.KeptOnNodes)
		}
	}
	if lucky == 0 {
		t.Error("no sample gained more than the whole")
	}
}

func TestTheAidsToReading(t *testing.T) {
	files := societyFiles(byClanAndAge, 1, 0)
	o := only(core.ImportanceCheck, core.AlternativesCheck)
	o.Method = core.Auto
	v := must(core.Validate(t.Context(), files, o))

	// Days repeats Age, so neither is missed, though each predicts alone.
	for i, c := range v.Importance {
		missed, predicts := c.Loss.Low > 0.03, c.Alone > 0.56
		if missed != (c.Column == "Clan") || missed != (i == 0) || predicts != (c.Column != "Size") || len(v.Importance) != 4 {
			t.Errorf("the importance of %s is wrong: %s", c.Column, asJSON(v.Importance))
		}
		must(core.Fit(t.Context(), files, core.Options{Exclude: []string{c.Exclude}}))
	}
	at := slices.IndexFunc(v.Alternatives, func(s core.SplitAlternatives) bool { return strings.HasPrefix(s.Test, "Age ≤") })
	if at < 0 || !slices.ContainsFunc(v.Alternatives[at].Others, func(a core.Alternative) bool {
		return strings.HasPrefix(a.Test, "Days ≤") && a.Agony <= v.Agony
	}) {
		t.Errorf("the alternatives are %s", asJSON(v.Alternatives))
	}

	members, _ := byClanAndAge.Draw(1)
	upstart := slices.IndexFunc(members, func(m graphtest.Member) bool { return m.Clan == 0 && m.Age < 40 })
	for v := range 60 {
		files[0].Data = fmt.Appendf(files[0].Data, "\nn%d,n%d,2", upstart, v)
	}
	o.Checks = []core.Check{core.OutliersCheck}
	v = must(core.Validate(t.Context(), files, o))
	if first := v.Outliers[0]; first.Node != fmt.Sprint("n", upstart) || first.ByEdges >= first.Tier {
		t.Errorf("n%d should lead %s", upstart, asJSON(v.Outliers))
	}
}
