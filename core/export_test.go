package core_test

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

var awkward = []string{"=1+1", "+1", "-x", "@a", "'=q", `<script>"&`, "__proto__", `a\N`, "two\nlines"}

// awkwardFit fits a chain of nodes whose ids and labels are awkward.
func awkwardFit(t *testing.T, texts []string) *core.Report {
	t.Helper()
	quote := func(s string) string {
		if strings.HasPrefix(s, "'") {
			s = "'" + s
		}
		return `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
	}
	edges, labels := "source,target\n", "node,label\n"
	for i, text := range texts {
		labels += quote(text) + "," + quote(text) + "\n"
		if i > 0 {
			edges += quote(texts[i-1]) + "," + quote(text) + "\n"
		}
	}
	r := must(core.Fit(t.Context(), []core.File{file("e", edges), file("l", labels)}, core.Options{}))
	if !slices.Equal(r.Nodes, slices.Sorted(slices.Values(texts))) || r.Agony != 0 {
		t.Fatalf("the nodes are %q, with agony %v", r.Nodes, r.Agony)
	}
	return r
}

func TestCSVHoldsNoFormulaAndReadsBack(t *testing.T) {
	r := awkwardFit(t, awkward)
	text := exported(t, r, "csv")
	rows := must(csv.NewReader(strings.NewReader(text)).ReadAll())
	for _, cell := range slices.Concat(rows...) {
		if strings.IndexAny(cell, "=+-@") == 0 {
			t.Errorf("a spreadsheet would run %q", cell)
		}
	}
	again := must(core.Score(t.Context(), []core.File{file("g", exported(t, r, "gexf"))}, core.Options{Ranks: new(file("r", text))}))
	if !slices.Equal(rows[0], []string{"node", "tier", "rule", "label"}) || !slices.Equal(again.Ranks, r.Ranks) {
		t.Errorf("%q reads back as %v", rows, again.Ranks)
	}
}

func TestNetworkExportsReadBack(t *testing.T) {
	r := awkwardFit(t, awkward)
	for _, format := range []string{"gexf", "graphml"} {
		again := must(core.Fit(t.Context(), []core.File{file("g", exported(t, r, format))}, core.Options{Labels: []string{"tier"}}))
		if !slices.Equal(again.Nodes, r.Nodes) || !slices.Equal(again.Ranks, r.Ranks) || again.Edges != r.Edges {
			t.Errorf("%s reads back as %q in %v", format, again.Nodes, again.Ranks)
		}
	}
}

func TestControlCharactersStayInert(t *testing.T) {
	r := awkwardFit(t, []string{"a\x1b[31m", "b\x01\uFFFF", `c"];x[`, "d"})
	for _, format := range []string{"text", "dot", "gexf", "graphml", "model"} {
		text := exported(t, r, format)
		labelBroken := format == "dot" && !strings.Contains(text, `label="c\"];x["`)
		if strings.ContainsAny(text, "\x1b\x01") || labelBroken {
			t.Errorf("%s:\n%s", format, text)
		}
		holdsNetwork := format == "gexf" || format == "graphml"
		if holdsNetwork && must(core.Inspect(t.Context(), []core.File{file("g", text)}, core.Options{})).Nodes != 4 {
			t.Errorf("%s lost a node", format)
		}
	}
}

func TestNodesSharesAddUpToTheAgony(t *testing.T) {
	r := must(core.Fit(t.Context(), load("../web/examples", "org-*"), core.Options{}))
	var page struct{ Rows []struct{ Agony float64 } }
	var overview struct {
		Down, Level, Up float64
		Worst           []struct{ Cost float64 }
	}
	answers := map[string]any{`{"ask": "rows", "limit": 99, "sort": "agony"}`: &page, `{"ask": "overview"}`: &overview}
	for query, answer := range answers {
		if err := json.Unmarshal(must(r.Explore([]byte(query))), answer); err != nil {
			t.Fatal(err)
		}
	}
	var shares, costs float64
	for _, row := range page.Rows {
		shares += row.Agony
	}
	for _, edge := range overview.Worst {
		costs += edge.Cost
	}
	if shares != r.Agony || costs != r.Agony || overview.Down+overview.Level+overview.Up != r.TotalWeight {
		t.Errorf("the shares add up to %v and the costs to %v, of %v", shares, costs, r.Agony)
	}
}

func TestExportsUseTheUsersWords(t *testing.T) {
	edges, nodes := "source,target\n", "id,Home Region\n"
	for i := range 6 {
		edges += fmt.Sprintf("w%d,s%[1]d\ns%[1]d,n%[1]d\n", i)
		nodes += fmt.Sprintf("w%d,West\ns%[1]d,South\nn%[1]d,North\n", i)
	}
	r := must(core.Fit(t.Context(), []core.File{file("edges.csv", edges), file("nodes.csv", nodes)}, core.Options{}))
	saved := exported(t, r, "model")
	r.SetNames("beats", []string{`=Top "dogs"`, "", "Low\x1b"})
	for format, wants := range map[string][]string{
		"text":    {"Home Region is ", `tier 1, =Top "dogs" (6 nodes)`, "tier 2 (6 nodes)", "tier 3, Low␛", "12 edges (who beats whom)"},
		"csv":     {"node,tier,rule,tier name,Home Region\n", `w0,1,Home Region is neither North nor South,"'=Top ""dogs""",West`, "s0,2,Home Region is South,,South"},
		"dot":     {`label="=Top \"dogs\"\n6 nodes"`, `label="Tier 2\n`},
		"graphml": {"=Top &quot;dogs&quot;"},
	} {
		for _, want := range wants {
			if text := exported(t, r, format); !strings.Contains(text, want) {
				t.Errorf("%s lacks %q:\n%s", format, want, text)
			}
		}
	}
	if exported(t, r, "model") != saved || !strings.Contains(saved, `"label":"home region=`) {
		t.Errorf("the model has changed its meaning:\n%s", saved)
	}
}
