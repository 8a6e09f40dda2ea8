package core_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core"
	"tiertree/core/internal/graphtest"
)

// asFiles writes a network, with fractional weights and its rows in an order
// that the seed decides.
func asFiles(net graphtest.Network, seed uint64) []core.File {
	edges, labels, ages := []string{"n0,n0,1"}, []string{"n0,root", "n0,top"}, []string{}
	for _, e := range net.Edges {
		edges = append(edges, fmt.Sprintf("n%d,n%d,%v", e.From, e.To, float64(e.Weight)/7))
	}
	for v, own := range net.Labels {
		for _, label := range own {
			labels = append(labels, fmt.Sprintf("n%d,%s", v, label))
		}
		ages = append(ages, strings.TrimSuffix(fmt.Sprintf("n%d,%d", v, net.Ages[v]), "0"))
	}
	random := rand.New(rand.NewPCG(seed, 0))
	write := func(header string, rows []string) core.File {
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		return file(fmt.Sprint(random.Uint32()), header+"\n"+strings.Join(rows, "\n"))
	}
	return []core.File{write("source,target,weight", edges), write("node,label", labels), write("id,age", ages)}
}

func TestRowAndFileOrderDoNotMatter(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 20)
		o := core.Options{Method: rapid.SampledFrom(core.Methods()).Draw(t, "method").Name, MaxLeaves: 6}
		a, b := must(core.Fit(t.Context(), asFiles(net, 1), o)), must(core.Fit(t.Context(), asFiles(net, 2), o))
		a.Notes, b.Notes = nil, nil
		if asJSON(a) != asJSON(b) {
			t.Fatalf("\n%s\n%s", asJSON(a), asJSON(b))
		}
	})
}

func TestASavedModelReproducesItsRanks(t *testing.T) {
	graphtest.Check(t, func(t *rapid.T) {
		files := asFiles(graphtest.Draw(t, 20), 1)
		method := rapid.SampledFrom(core.Methods()).Draw(t, "method").Name
		fit := must(core.Fit(t.Context(), files, core.Options{Method: method, MaxLeaves: 6}))
		o := core.Options{Model: must(core.ParseModel(file("m.json", asJSON(fit.Model))))}
		scored, applied := must(core.Score(t.Context(), files, o)), must(core.Apply(t.Context(), files[1:], o))
		if scored.Agony != fit.Agony || !slices.Equal(scored.Ranks, fit.Ranks) || !slices.Equal(applied.Ranks, fit.Ranks) {
			t.Fatalf("fitted %v, scored %v, applied %v", fit.Ranks, scored.Ranks, applied.Ranks)
		}
	})
}

// The files in testdata/v1 were saved with the first release, and must never change.
func TestTheFirstReleasesModelStillLoads(t *testing.T) {
	r := must(core.Apply(t.Context(), load("testdata/v1", "model.json", "nodes.csv", "labels.csv"), core.Options{}))
	want := must(core.Score(t.Context(), load("testdata/v1", "edges.csv", "ranks.csv"), core.Options{}))
	if !slices.Equal(r.Nodes, want.Nodes) || !slices.Equal(r.Ranks, want.Ranks) {
		t.Errorf("got %v, want %v", r.Ranks, want.Ranks)
	}
	if saved := string(load("testdata/v1", "model.json")[0].Data); exported(t, r, "model") != saved {
		t.Errorf("the model did not open whole:\n%s", exported(t, r, "model"))
	}
}

func TestADeepModelSurvivesEveryStage(t *testing.T) {
	const n = 10_001
	edges, labels := []byte("source,target\n"), []byte("node,label\n")
	for v := range n {
		edges, labels = fmt.Appendf(edges, "%d,%d\n", v, v+1), fmt.Appendf(labels, "%d,l%05d\n", v, v)
	}
	files := []core.File{{Name: "e", Data: edges}, {Name: "l", Data: labels}}
	fit := must(core.Fit(t.Context(), files, core.Options{}))
	scored := must(core.Score(t.Context(), append(files, file("m", exported(t, fit, "model"))), core.Options{}))
	if fit.Tiers != n+1 || scored.Agony != 0 || fit.Rule(n) != "l10000" {
		t.Errorf("%d tiers, agony %v, rule %q", fit.Tiers, scored.Agony, fit.Rule(n))
	}
	text, picture := exported(t, fit, "text"), must(fit.Explore([]byte(`{"ask": "overview"}`)))
	if len(text) > 400*n || len(picture) > 200_000 {
		t.Errorf("the text has %d bytes and the overview %d", len(text), len(picture))
	}
}

func TestRankings(t *testing.T) {
	for text, agony := range map[string]float64{
		"node,tier\nv1,1\nv2,1\nv3,1\nv4,2\nv5,3\n":        5,
		"v1,0\nv2,0\nv3,0\nv4,5\nv5,6\n":                   9, // the gap counts
		"score;id\n0,5;V1\n0,5;v2\n0,5;v3\n0,7;v4\n9;v5\n": 5,
	} {
		r := must(core.Fit(t.Context(), toy(), core.Options{Ranks: new(file("r", text))}))
		scored := must(core.Score(t.Context(), toy(), core.Options{Ranks: new(file("r", text))}))
		if c := r.Comparison; scored.Agony != agony || *c.Agony != agony || *c.KendallTau != 1 || scored.Tiers != 3 {
			t.Errorf("%q scores %v in %d tiers, and compares as %s", text, scored.Agony, scored.Tiers, asJSON(c))
		}
	}
}

func TestErrorsHaveCodes(t *testing.T) {
	ctx, edges, labels := t.Context(), toy()[:1], toy()[1:]
	failure := func(_ any, err error) error { return err }
	for _, c := range []struct {
		code string
		err  error
	}{
		{"no-files", failure(core.Fit(ctx, nil, core.Options{}))},
		{"no-labels", failure(core.Fit(ctx, edges, core.Options{}))},
		{"no-edges", failure(core.Fit(ctx, labels, core.Options{}))},
		{"bad-option", failure(core.Fit(ctx, toy(), core.Options{Method: "best"}))},
		{"bad-option", failure(core.Fit(ctx, toy(), core.Options{MaxTiers: -1}))},
		{"bad-option", failure(core.Fit(ctx, toy(), core.Options{Exclude: []string{"pink"}}))},
		{"bad-option", failure(core.Score(ctx, toy(), core.Options{}))},
		{"bad-option", failure(core.Apply(ctx, labels, core.Options{}))},
		{"bad-option", failure(core.Validate(ctx, toy(), core.Options{Folds: 1}))},
		{"bad-option", failure(core.Synth(core.SynthOptions{Nodes: 1, Tiers: 2, Edges: 1}))},
		{"bad-model", failure(core.Apply(ctx, labels, core.Options{Model: &core.Model{}}))},
		{"bad-ranking", failure(core.Score(ctx, toy(), core.Options{Ranks: new(file("r", "node,tier\nv1,1\n"))}))},
		{"bad-ranking", failure(core.Score(ctx, toy(), core.Options{Ranks: new(file("r", "node,tier\nv1,top\n"))}))},
	} {
		if e, ok := errors.AsType[*core.Error](c.err); !ok || e.Code != c.code {
			t.Errorf("got %#v, want %s", c.err, c.code)
		}
	}
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	if err := failure(core.Fit(cancelled, toy(), core.Options{})); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
