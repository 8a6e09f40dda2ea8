package core_test

import (
	"bytes"
	"context"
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

// society returns the files of a network in which some function of the facts sets rank.
func society(nodes int, seed uint64, strength func(m graphtest.Member) float64) []core.File {
	return societyFiles(graphtest.Society{Nodes: nodes, Edges: 10 * nodes, Strength: func(m graphtest.Member, random *rand.Rand) float64 {
		return strength(m) + random.NormFloat64()
	}}, seed, 0)
}

func byAge(m graphtest.Member) float64 { return m.Age / 15 }

func TestTheFindingNamesTheFactsAndTheirDirection(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		strength func(graphtest.Member) float64
		matters  []string
		words    string
	}{
		{byAge, []string{"Age", "Days"}, "Older individuals rank higher (Age can't be told apart from Days); Clan and Size add nothing"},
		{func(m graphtest.Member) float64 { return -m.Size / 15 }, []string{"Size"}, "Those with smaller Size rank higher"},
		{func(m graphtest.Member) float64 { return -math.Abs(m.Size-50) / 8 }, []string{"Size"}, "Those of middling Size rank highest"},
		{func(m graphtest.Member) float64 { return 1.5*float64(m.Clan) + m.Size/25 }, []string{"Clan", "Size"}, "Clan, with “E” high and “A” low; those with greater Size"},
	} {
		files := society(80, 2, c.strength)
		f := must(core.Explain(t.Context(), files, core.Options{}))
		if f.Verdict != core.Explained || !slices.Equal(f.Matters, c.matters) || !strings.Contains(f.Sentence, c.words) {
			t.Fatalf("want %v, got %v: %s", c.matters, f.Matters, f.Sentence)
		}
		for _, column := range []string{"Age", "Size", "Clan", "Days"} {
			if strings.Contains(exported(t, f.Tree, "text"), column) && !slices.Contains(c.matters, column) {
				t.Errorf("the tree for %v tests %s", c.matters, column)
			}
		}
		if f.Accuracy.Low <= 0.5 || f.Effects[0].Strength < 0.6 || f.Effects[0].Strength > 1 {
			t.Errorf("got %+v and %+v", f.Accuracy, f.Effects)
		}
		if v := must(core.Validate(t.Context(), files, only(core.VerdictCheck))); !strings.HasPrefix(v.Evidence.Sentence, f.Sentence+" "+f.Evidence) {
			t.Errorf("validate says %q, and explain %q", v.Evidence.Sentence, f.Sentence)
		}
	}
}

func TestTheSentenceOwnsUpToASplitAgainstItsTrend(t *testing.T) {
	for _, giantsLead := range []bool{false, true} {
		f := must(core.Explain(t.Context(), society(200, 2, func(m graphtest.Member) float64 {
			if giantsLead && m.Size > 93 {
				return 3
			}
			return -m.Size / 10
		}), core.Options{}))
		if !strings.Contains(f.Sentence, "smaller Size rank higher") || strings.Contains(f.Sentence, "exceptions") != giantsLead {
			t.Errorf("where giants lead is %v: %s", giantsLead, f.Sentence)
		}
	}
}

// The small ranks at either end stand out less from chance than the large ones beside them.
func TestTheSentenceNamesTheLabelsAtTheEndsOfTheTree(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	ranks := strings.Fields(strings.Repeat("queen ", 6) + strings.Repeat("noble ", 40) + strings.Repeat("serf ", 40) + strings.Repeat("outlaw ", 6))
	labels, edges := "node,label\n", "source,target\n"
	for u, rank := range ranks {
		labels += fmt.Sprintf("n%d,%s\n", u, rank)
		for v := u + 1; v < len(ranks); v++ {
			if ranks[v] != rank && random.IntN(4) == 0 {
				edges += fmt.Sprintf("n%d,n%d\n", u, v)
			}
		}
	}
	f := must(core.Explain(t.Context(), []core.File{file("edges.csv", edges), file("labels.csv", labels)}, core.Options{NoAccuracy: true}))
	const ends = "“queen” high and “outlaw” low"
	if e := f.Effects[0]; f.Tree.Tiers != 4 || !strings.Contains(f.Sentence, ends) || !strings.Contains(e.Direction, ends) || e.Title != "labels such as “queen”" {
		t.Errorf("with %d tiers: %s %+v", f.Tree.Tiers, f.Sentence, e)
	}
}

func TestNoAccuracyChangesNothingElse(t *testing.T) {
	s := core.NewSession(society(60, 2, byAge))
	quick := must(s.Explain(t.Context(), core.Options{NoAccuracy: true}))
	whole := must(s.Explain(t.Context(), core.Options{}))
	again := must(s.Explain(t.Context(), core.Options{NoAccuracy: true, Progress: func(stage string, _ float64) { t.Errorf("it is %s again", stage) }}))
	if quick.Accuracy != nil || whole.Accuracy == nil || asJSON(again) != asJSON(quick) {
		t.Errorf("the accuracies are %v, %v and %v", quick.Accuracy, whole.Accuracy, again.Accuracy)
	}
	rest := func(f *core.Finding) string {
		return asJSON([]any{f.Sentence, f.Evidence, f.Effects, f.Caveats, f.Tree.Ranks, f.Tree.Scores})
	}
	if rest(quick) != rest(whole) {
		t.Errorf("%s\n%s", rest(quick), rest(whole))
	}
}

func TestFactsThatOnlyWorkTogetherAreFound(t *testing.T) {
	files := society(80, 1, func(m graphtest.Member) float64 { return (m.Age - 50) * (m.Size - 50) / 400 })
	f := must(core.Explain(t.Context(), files, core.Options{Exclude: []string{"Days"}}))
	if !strings.Contains(f.Sentence, "combination of") || !slices.Equal(slices.Sorted(slices.Values(f.Matters)), []string{"Age", "Size"}) || f.Tree.Leaves < 3 {
		t.Errorf("got %v: %s", f.Matters, f.Sentence)
	}
}

func TestManyWeakWordsAreFound(t *testing.T) {
	const nodes, words, each = 300, 200, 8
	random := rand.New(rand.NewPCG(1, 1))
	labels, edges, strength := "node,label\n", "source,target\n", make([]int, nodes)
	for v := range nodes {
		for _, word := range random.Perm(words)[:each] {
			labels += fmt.Sprintf("n%d,word%d\n", v, word)
			strength[v] += word % 2
		}
	}
	for range 5 * nodes {
		if u, v := random.IntN(nodes), random.IntN(nodes); float64(strength[u]-strength[v]) > random.NormFloat64() {
			edges += fmt.Sprintf("n%d,n%d\n", u, v)
		}
	}
	if f := must(core.Explain(t.Context(), []core.File{file("edges.csv", edges), file("labels.csv", labels)}, core.Options{})); f.Verdict != core.Explained {
		t.Error(f.Sentence)
	}
}

func TestWithoutAFindingThereIsNoTree(t *testing.T) {
	hidden := societyFiles(graphtest.Nulls["shuffled facts"], 1, 0)
	for _, c := range []struct {
		files         []core.File
		want          core.Verdict
		words, caveat string
	}{
		{hidden, core.Unexplained, "no link between rank and Age, Clan, Days or Size", ""},
		{hidden[:1], core.Unexplained, "of the weight points down, where coin flips give", "no-facts"},
		{society(12, 1, func(m graphtest.Member) float64 { return float64(int(100*m.Age) % 7) }), core.Unexplained, "no link", "low-power"},
		{societyFiles(graphtest.Nulls["coin flips"], 2, 0), core.NoHierarchy, "coin flips", ""},
		{toy(), core.TooLittleData, "5 nodes with edges", ""},
	} {
		f := must(core.Explain(t.Context(), c.files, core.Options{}))
		if f.Verdict != c.want || !strings.Contains(f.Sentence, c.words) || c.caveat != "" && !hasNote(f.Caveats, c.caveat) {
			t.Errorf("want %s, got %s: %s %v", c.want, f.Verdict, f.Sentence, f.Caveats)
		}
		if text := asJSON(f); !strings.Contains(text, `"matters":[],`) || !strings.Contains(text, `"tree":null,"accuracy":null`) {
			t.Errorf("got %s", text)
		}
		applied := must(core.Apply(t.Context(), c.files[len(c.files)-1:], core.Options{Model: f.Model}))
		if applied.Tiers != 1 || len(applied.Scores) != len(applied.Nodes) || !hasNote(applied.Notes, "weak-scores") {
			t.Errorf("the model gives %s", asJSON(applied))
		}
	}
}

func TestAutoSaysWhenItsTreeIsNoFinding(t *testing.T) {
	warned := 0
	for seed := range uint64(12) {
		s := core.NewSession(societyFiles(graphtest.Nulls["shuffled facts, small"], seed, 0))
		r, f := must(s.Fit(t.Context(), core.Options{Method: core.Auto})), must(s.Explain(t.Context(), core.Options{}))
		if want := r.Leaves > 1 && f.Verdict != core.Explained; hasNote(r.Notes, "not-explained") != want {
			t.Errorf("seed %d: %d leaves and %s, with %v", seed, r.Leaves, f.Verdict, r.Notes)
		} else if want {
			warned++
		}
	}
	if warned == 0 {
		t.Error("no tree was drawn from noise")
	}
}

func TestCitationsGiveNoFindingByConstruction(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1, 1))
	const papers = 80
	var edges, nodes string
	for v := range papers {
		nodes += fmt.Sprintf("@%07d,%d,%d,%d\n", v, 1980+v/2, random.IntN(500), 5+random.IntN(20))
		for range min(v, 5) {
			edges += fmt.Sprintf("@%07d,@%07d\n", v, random.IntN(v))
		}
	}
	for _, c := range []struct {
		prefix, ends, year string
		citations          bool
	}{
		{"p", "citing,cited", "year", true},
		{"W", "source,target", "year", true},
		{"10.1000/", "source,target", "year", true},
		{"p", "source,target", "publication_year", true},
		{"p", "source,target", "year", false},
	} {
		s := core.NewSession([]core.File{
			file("edges.csv", c.ends+"\n"+strings.ReplaceAll(edges, "@", c.prefix)),
			file("nodes.csv", "id,"+c.year+",cited_by_count,pages\n"+strings.ReplaceAll(nodes, "@", c.prefix)),
		})
		f := must(s.Explain(t.Context(), core.Options{}))
		if (len(f.LeftOut) == 2) != c.citations || (f.Verdict == core.Explained) == c.citations || hasNote(f.Caveats, "left-out") != c.citations {
			t.Errorf("%v: %s, without %v", c, f.Sentence, f.LeftOut)
		}
		if v := must(s.Validate(t.Context(), only(core.VerdictCheck))); v.Verdict != f.Verdict ||
			slices.ContainsFunc(v.Leaks, func(l core.Leak) bool { return l.Column == "cited_by_count" }) != c.citations {
			t.Errorf("%v: validate gives %s and %v", c, v.Verdict, v.Leaks)
		}
		if f = must(s.Explain(t.Context(), core.Options{KeepLeaks: true})); len(f.LeftOut) > 0 || f.Matters[0] != c.year {
			t.Errorf("%v, with all kept: %s", c, f.Sentence)
		}
	}
}

func TestASessionCutsTheFindingsTreeWithoutSearchingAgain(t *testing.T) {
	t.Parallel()
	files := societyFiles(byClanAndAge, 1, 0)
	s := core.NewSession(files)
	whole := must(s.Explain(t.Context(), core.Options{}))
	for _, o := range []core.Options{{MaxLeaves: 2}, {Collapse: []string{"y", "n"}}} {
		fresh := must(core.Explain(t.Context(), files, o))
		o.Progress = func(stage string, _ float64) { t.Errorf("it is %s again", stage) }
		f := must(s.Explain(t.Context(), o))
		if whole.Tree.Leaves <= 2 || f.Tree.Leaves != 2 || asJSON(f) != asJSON(fresh) {
			t.Errorf("%d leaves of %d", f.Tree.Leaves, whole.Tree.Leaves)
		}
		if collapsed := o.MaxLeaves == 0; hasNote(f.Caveats, "edited") != collapsed || (*f.Accuracy == *whole.Accuracy) != collapsed {
			t.Errorf("the accuracy is %v, with %v", f.Accuracy, f.Caveats)
		}
	}
	whole.Ranking().SetNames("beats", []string{"Alphas"})
	var text bytes.Buffer
	if err := whole.Export(&text, "text"); err != nil || !strings.HasPrefix(text.String(), whole.Sentence) || !strings.Contains(text.String(), "Alphas") {
		t.Errorf("got %v: %s", err, &text)
	}
}

func TestTheFindingDoesNotDependOnCoresOrRowOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := asJSON(must(core.Explain(t.Context(), societyFiles(byClanAndAge, 1, 1), core.Options{})))
	runtime.GOMAXPROCS(4)
	if other := asJSON(must(core.Explain(t.Context(), societyFiles(byClanAndAge, 1, 2), core.Options{}))); other != one {
		t.Errorf("%s\n%s", one, other)
	}
}

func TestExplainStops(t *testing.T) {
	for _, stage := range []string{"weighing the facts", "growing the tree"} {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := core.Explain(ctx, societyFiles(byClanAndAge, 1, 0), core.Options{Progress: func(now string, done float64) {
			if now == stage && done > 0 {
				cancel()
			}
		}})
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("while %s: got %v", stage, err)
		}
	}
}

// The newcomers are another draw of the same society, whose edges give their true places.
func TestNewcomersGetScoresAndPlacesThatHold(t *testing.T) {
	t.Parallel()
	const nodes, draws = 100, 4
	within := 0
	for seed := range uint64(draws) {
		f := must(core.Explain(t.Context(), society(nodes, seed, byAge), core.Options{}))
		saved := file("model.json", exported(t, f.Tree, "model"))
		if own := must(core.Apply(t.Context(), []core.File{society(nodes, seed, byAge)[1], saved}, core.Options{})); !slices.Equal(own.Scores, f.Tree.Scores) {
			t.Fatalf("the saved model gives %v, and the finding %v", own.Scores, f.Tree.Scores)
		}
		newcomers := society(nodes, draws+seed, byAge)
		r := must(core.Apply(t.Context(), []core.File{newcomers[1], saved}, core.Options{}))
		truth := must(core.Measure(t.Context(), newcomers[:1], core.Options{PointsOnly: true})).Scores.SpringRank
		for u := range nodes {
			place := 1
			for v := range nodes {
				if r.Ranks[u] < r.Ranks[v] && r.Scores[u] <= r.Scores[v] {
					t.Fatalf("tiers %d and %d have the scores %v and %v", r.Ranks[u], r.Ranks[v], r.Scores[u], r.Scores[v])
				}
				if truth[v] > truth[u] {
					place++
				}
			}
			if r.Places[u][0] <= place && place <= r.Places[u][1] {
				within++
			}
		}
		if csv := exported(t, r, "csv"); r.OutOf != nodes || !strings.Contains(csv, fmt.Sprintf(",%v,%d,%d\n", r.Scores[0], r.Places[0][0], r.Places[0][1])) {
			t.Errorf("out of %d: %.200s", r.OutOf, csv)
		}
	}
	if share := float64(within) / (nodes * draws); share < 0.72 || share > 0.92 {
		t.Errorf("%.2f of the newcomers are in their range, which should hold four in five", share)
	}
}

func TestNewcomersNeedOnlyTheColumnsOfTheTree(t *testing.T) {
	f := must(core.Explain(t.Context(), society(80, 2, func(m graphtest.Member) float64 { return m.Size / 15 }), core.Options{}))
	saved := file("model.json", exported(t, f.Tree, "model"))
	r := must(core.Apply(t.Context(), []core.File{file("new.csv", "id,Size\nbig,99\nsmall,1"), saved}, core.Options{}))
	if r.Ranks[0] >= r.Ranks[1] || !slices.ContainsFunc(r.Notes, func(n core.Note) bool { return n.Code == "scored-without" }) {
		t.Errorf("got the tiers %v and the notes %v", r.Ranks, r.Notes)
	}
	if _, err := core.Apply(t.Context(), []core.File{file("new.csv", "id,Age\nold,60\nyoung,2"), saved}, core.Options{}); err == nil {
		t.Error("newcomers were ranked without the column that the tree tests")
	}
}

func TestABrokenScoringIsRefused(t *testing.T) {
	const whole = `{"format":"tiertree-model","version":2,"columns":[{"name":"x","use":"number"}],"nodes":[{"tier":1}],
		"scoring":{"places":9,"bands":[{"from":0,"best":1,"worst":9}],"effects":[{"column":"x","curve":[[0,0,0],[4,1,1]]}],"products":[{"of":[0,0],"weight":2}]}}`
	r := must(core.Apply(t.Context(), []core.File{file("nodes.csv", "id,x\na,-1\nb,2\nc,9\nd,\n"), file("model.json", whole)}, core.Options{}))
	if want := []float64{0.5, 0.75, 0.875, 0.5}; !slices.Equal(r.Scores, want) { // from the strengths 0, 1, 3 and 0
		t.Errorf("got %v, want %v", r.Scores, want)
	}
	for _, c := range [][3]string{
		{`"column":"x"`, `"column":"y"`, "not among its columns"},
		{`"use":"number"`, `"use":"flag"`, "not numeric"},
		{`[4,1,1]`, `[-4,1,1]`, "not in order"},
		{`"of":[0,0]`, `"of":[0,1]`, "does not have"},
		{`"weight":2`, `"weight":1e300`, "beyond a million"},
		{`"worst":9`, `"worst":10`, "from 1 to 9"},
	} {
		if _, err := core.ParseModel(file("model.json", strings.Replace(whole, c[0], c[1], 1))); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("with %s: got %v", c[1], err)
		}
	}
}

func TestFindingsOnRealNetworks(t *testing.T) {
	if f := must(core.Explain(t.Context(), load("../web/examples", "org-*"), core.Options{})); f.Verdict != core.Explained {
		t.Error(f.Sentence)
	}
	talek := must(core.Explain(t.Context(), load(dataDir(t, "newcomers", "hyenas-talek-1989"), "*.csv"), core.Options{}))
	if talek.Matters[0] != "matriline" || slices.Contains(talek.Matters, "age_years") {
		t.Error(talek.Sentence)
	}
	hiring := must(core.Explain(t.Context(), load(dataDir(t, "raw", "hiring-cs"), "*"), core.Options{Source: "u", Target: "v"}))
	if !strings.Contains(hiring.Caveats[0].Message, `"pi" is all but the ranking`) || len(hiring.LeftOut) > 0 {
		t.Errorf("got %v, without %v", hiring.Caveats, hiring.LeftOut)
	}
}
