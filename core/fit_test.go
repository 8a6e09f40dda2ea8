package core_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

func TestEveryListedMethodFits(t *testing.T) {
	var names []core.Method
	for _, m := range core.Methods() {
		names = append(names, must(core.Fit(t.Context(), toy(), core.Options{Method: m.Name})).Method)
	}
	if !slices.Equal(names, []core.Method{"greedy", "lookahead", "shared", "auto"}) {
		t.Errorf("got %v", names)
	}
}

func TestEdits(t *testing.T) {
	s := core.NewSession(toy())
	for _, c := range []struct {
		o     core.Options
		ranks []int32
		agony float64
	}{
		{core.Options{}, []int32{1, 1, 1, 2, 3}, 5},
		{core.Options{MaxTiers: 2}, []int32{1, 1, 1, 1, 2}, 6},
		{core.Options{Collapse: []string{"n"}}, []int32{1, 1, 1, 1, 2}, 6},
		{core.Options{Method: core.Shared, Collapse: []string{""}}, []int32{1, 1, 1, 1, 1}, 7},
		{core.Options{Exclude: []string{"green", "purple"}}, []int32{1, 1, 1, 1, 1}, 7},
		{core.Options{MinLeaf: 2}, []int32{1, 1, 1, 1, 1}, 7},
		{core.Options{Reverse: true}, []int32{3, 3, 3, 2, 1}, 5},
		{core.Options{}, []int32{1, 1, 1, 2, 3}, 5},
	} {
		if r := must(s.Fit(t.Context(), c.o)); !slices.Equal(r.Ranks, c.ranks) || r.Agony != c.agony {
			t.Errorf("%s gives %v with agony %v", asJSON(c.o), r.Ranks, r.Agony)
		}
	}
}

func TestExcludingALabelListsOwnColumn(t *testing.T) {
	files := []core.File{
		file("edges.csv", "source,target\na,b\nb,c\n"), file("tags.csv", "node,tag\na,x\nb,y\n"),
		file("ages.csv", "id,age\na,5\nb,5\nc,1\n"),
	}
	model := asJSON(must(core.Fit(t.Context(), files, core.Options{Exclude: []string{"Tag"}})).Model)
	if strings.Contains(model, `"label"`) || !strings.Contains(model, `"age"`) {
		t.Errorf("the model is %s", model)
	}
}

func TestAutoRoundsItsThresholdsAndSavesThem(t *testing.T) {
	edges, nodes := "source,target\n", "id,mass\n"
	for v := range 30 {
		nodes += fmt.Sprintf("heavy%d,%v\nlight%d,%v\n", v, 52.8+float64(v), v, 47.31-float64(v))
		for step := range 4 {
			edges += fmt.Sprintf("heavy%d,light%d\n", v, (7*v+step)%30)
		}
	}
	r := must(core.Fit(t.Context(), []core.File{file("edges", edges), file("nodes", nodes)}, core.Options{Method: core.Auto}))
	text := exported(t, r, "text")
	if r.Agony != 0 || r.Leaves != 2 || r.Direction != (core.Direction{Down: 1}) || !strings.HasPrefix(text, "mass ≤ 50?") {
		t.Fatal(text)
	}
	newcomers := []core.File{file("model", exported(t, r, "model")), file("nodes", "id,mass\na,49\nb,51\n")}
	if got := must(core.Apply(t.Context(), newcomers, core.Options{})).Ranks; !slices.Equal(got, []int32{2, 1}) {
		t.Errorf("the newcomers are in tiers %v", got)
	}
}

func TestAFactThatIsTheRankingIsWarnedOf(t *testing.T) {
	files := societyFiles(byClanAndAge, 1, 0)
	if r := must(core.Fit(t.Context(), files, core.Options{})); r.Leaks != nil {
		t.Errorf("honest facts gave %v", r.Leaks)
	}
	files[1].Data = bytes.Replace(files[1].Data, []byte("Clan"), []byte("Social Rank"), 1)
	r := must(core.Fit(t.Context(), files, core.Options{}))
	if len(r.Leaks) != 1 || r.Leaks[0].Column != "Social Rank" || !hasNote(r.Notes, "leak") {
		t.Fatalf("got %v", r.Leaks)
	}
	r = must(core.Fit(t.Context(), files, core.Options{Exclude: []string{r.Leaks[0].Exclude}}))
	if text := exported(t, r, "text"); r.Leaks != nil || strings.Contains(text, "Rank") {
		t.Errorf("without it, there are %v in\n%s", r.Leaks, text)
	}
}
