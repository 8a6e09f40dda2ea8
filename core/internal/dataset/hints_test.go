package dataset

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

func TestSeparateComponentsAgainstTheDefinition(t *testing.T) {
	found := 0
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		var b graph.Builder
		const nodes = 30
		for v := range nodes {
			b.Nodes.Add(fmt.Sprint(v))
		}
		component, linked := graph.Sequence(nodes), map[int32]bool{}
		for range random.IntN(45) {
			u, v := random.Int32N(nodes), random.Int32N(nodes)
			if b.Edge(u, v, 1); u != v {
				linked[u], linked[v] = true, true
			}
			for from, w := component[u], 0; w < nodes; w++ {
				if component[w] == from {
					component[w] = component[v]
				}
			}
		}
		sizes, largest := map[int32]int{}, 0
		for v := range linked {
			sizes[component[v]]++
			largest = max(largest, sizes[component[v]])
		}
		want := len(sizes)
		abovePairs := slices.DeleteFunc(slices.Collect(maps.Values(sizes)), func(size int) bool { return size <= 2 })
		if 10*largest >= 9*len(linked) || len(abovePairs) < 2 {
			want = 0
		}
		g, _ := b.Build()
		if _, count := separateComponents(g); count != want {
			t.Errorf("seed %d: got %d, want %d", seed, count, want)
		}
		found += min(1, want)
	}
	if found < 50 || found > 250 {
		t.Errorf("%d of the networks fall apart, so one answer is hardly tested", found)
	}
}

func TestHintsGiveTheFlagAndLoadNothing(t *testing.T) {
	var d Dataset
	loads := 0
	source := sourceWith("kind of tie", []string{"x", "x", "y", "y"}, &loads)
	source.Groups, source.Time, source.Dated = source.Columns, "date", true
	d.Begin(source)
	d.AddEdges([]string{"a", "a", "b", "b"}, []string{"c", "e", "d", "f"}, 0)
	category := func(name string, codes ...int32) *Fact {
		return &Fact{Column{Name: name, Values: []string{"p", "q"}, Codes: codes}, model.Column{Name: name, Use: model.Category}}
	}
	d.Tables = []*Facts{{Individuals: graph.Sequence(4), Columns: []*Fact{category("sex", 0, 0, 1, 1), category("troop", 0, 1, 0, 0)}}}
	flags := func(n *Network, err error) (list []string) {
		if err != nil {
			t.Fatal(err)
		}
		for _, note := range n.Hints() {
			_, flag, _ := strings.Cut(note.Message, "--")
			list = append(list, "--"+flag)
		}
		return list
	}
	if got := flags(d.Network(t.Context())); !slices.Equal(got, []string{"--group 'kind of tie'", "--period date:year", "--group troop"}) || loads > 0 {
		t.Errorf("got %q, after %d loads", got, loads)
	}
	for _, s := range []Selection{{Group: "troop"}, {Where: []string{"kind of tie=x"}}} {
		if got := flags(d.Select(t.Context(), s)); !slices.Equal(got, []string{"--period date:year"}) {
			t.Errorf("%+v: got %q", s, got)
		}
	}
}

func TestShortNames(t *testing.T) {
	for names, want := range map[string]string{
		"data/a.csv|data/b.csv.gz":                      "a|b",
		"2019/games.csv|2020/games.csv":                 "2019|2020",
		"book.xlsx › North|book.xlsx › St. Louis":       "North|St. Louis",
		"p.dl › trade › edges|p.dl › aid › edges|q.csv": "p/trade|p/aid|q",
		"a.csv|a.tsv": "a.csv|a.tsv",
		`C:\only.csv`: "only",
	} {
		if got := strings.Join(shortNames(strings.Split(names, "|")), "|"); got != want {
			t.Errorf("%s: got %s, want %s", names, got, want)
		}
	}
}
