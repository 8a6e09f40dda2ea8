package core_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"strconv"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"tiertree/core"
)

var (
	eats    = core.File{Name: "eats.csv", Data: []byte("source,target\notter,eel\nheron,eel\notter,crab\neel,shrimp\ncrab,shrimp\n")}
	animals = core.File{Name: "animals.csv", Data: []byte("id,grams\notter,9000\nheron,1500\neel,300\ncrab,80\nshrimp,1\n")}
)

func ExampleFit() {
	report, err := core.Fit(context.Background(), []core.File{eats, animals}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if err := report.Export(os.Stdout, "text"); err != nil {
		log.Fatal(err)
	}
	// Output:
	// grams ≤ 300?
	// ├─ no: tier 1 (2 nodes)
	// └─ yes: grams ≤ 1?
	//    ├─ no: tier 2 (2 nodes)
	//    └─ yes: tier 3 (1 node)
	//
	// 5 nodes, 5 edges, 3 tiers
	// agony 0 (no hierarchy: 5)
}

func ExampleApply() {
	ctx := context.Background()
	fit, err := core.Fit(ctx, []core.File{eats, animals}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	saved, err := json.Marshal(fit.Model)
	if err != nil {
		log.Fatal(err)
	}

	model, err := core.ParseModel(core.File{Name: "model.json", Data: saved})
	if err != nil {
		log.Fatal(err)
	}
	newcomers := core.File{Name: "new.csv", Data: []byte("id,grams\nseal,80000\ngoby,5\n")}
	report, err := core.Apply(ctx, []core.File{newcomers}, core.Options{Model: model})
	if err != nil {
		log.Fatal(err)
	}
	for i, node := range report.Nodes {
		fmt.Printf("%s is in tier %d: %s\n", node, report.Ranks[i], report.Rule(int(report.Ranks[i])))
	}
	// Output:
	// goby is in tier 2: 1 < grams ≤ 300
	// seal is in tier 1: grams > 300
}

func ExampleScore() {
	guess := core.File{Name: "guess.csv", Data: []byte("node,tier\notter,1\nheron,2\neel,2\ncrab,2\nshrimp,3\n")}
	report, err := core.Score(context.Background(), []core.File{eats}, core.Options{Ranks: &guess})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Agony)
	// Output: 1
}

func ExampleExact() {
	report, err := core.Exact(context.Background(), []core.File{eats}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Nodes, report.Ranks)
	// Output: [crab eel heron otter shrimp] [2 2 1 1 3]
}

func ExampleValidate() {
	files, err := core.Synth(core.SynthOptions{Nodes: 200, Edges: 2000, Tiers: 4, Forward: 0.9})
	if err != nil {
		log.Fatal(err)
	}
	checks, err := core.Validate(context.Background(), files, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("suggested size", checks.HeldOut.Suggested, "and p =", checks.Permutation.P)
	// Output: suggested size 4 and p = 0.01
}

func ExampleInspect() {
	found, err := core.Inspect(context.Background(), []core.File{eats, animals}, core.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, table := range found.Tables {
		fmt.Println(table.Name, table.Role, table.Columns)
	}
	// Output:
	// animals.csv nodes [{id id} {grams number}]
	// eats.csv edges [{source source} {target target}]
}

func ExampleSession() {
	session := core.NewSession([]core.File{eats, animals})
	for tiers := 1; tiers <= 3; tiers++ {
		report, err := session.Fit(context.Background(), core.Options{MaxTiers: tiers})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(report.TierSizes, report.Agony)
	}
	// Output:
	// [5] 5
	// [2 3] 2
	// [2 2 1] 0
}

// A gonum graph of who asks whom for help becomes records, and its nodes individuals.
func ExampleNewDataSession() {
	type person struct {
		simple.Node
		years   int
		manager bool
	}
	staff := []person{{0, 12, true}, {1, 9, false}, {2, 8, false}, {3, 1, false}, {4, 2, false}}
	asks := simple.NewWeightedDirectedGraph(0, 0)
	for _, e := range [][3]int{{1, 0, 4}, {2, 0, 2}, {3, 1, 6}, {4, 2, 5}, {4, 1, 1}} {
		asks.SetWeightedEdge(asks.NewWeightedEdge(staff[e[0]], staff[e[1]], float64(e[2])))
	}

	id := func(n graph.Node) string { return strconv.FormatInt(n.ID(), 10) }
	var data core.Data
	for _, e := range graph.WeightedEdgesOf(asks.WeightedEdges()) {
		data.Records = append(data.Records, core.Record{Source: id(e.From()), Target: id(e.To()), Weight: new(e.Weight())})
	}
	for _, n := range graph.NodesOf(asks.Nodes()) {
		facts := map[string]any{"years": n.(person).years, "manager": n.(person).manager}
		data.Individuals = append(data.Individuals, core.Individual{ID: id(n), Facts: facts})
	}

	// Whoever is asked ranks above, which is the reverse of the edges.
	report, err := core.NewDataSession(data).Fit(context.Background(), core.Options{Reverse: true})
	if err != nil {
		log.Fatal(err)
	}
	for tier := 1; tier <= report.Tiers; tier++ {
		fmt.Println(tier, report.Rule(tier))
	}
	fmt.Println(report.Ranks, report.Agony)
	// Output:
	// 1 manager and (years > 2 or missing)
	// 2 (years > 2 or missing) and not manager
	// 3 years ≤ 2
	// [1 2 2 3 3] 0
}

func ExampleNewFrameSession() {
	games := []struct{ home, away, result string }{{"Ayr", "Bath", "H"}, {"Cork", "Bath", "A"}, {"Cork", "Ayr", "D"}}
	edges := core.Frame{Rows: len(games), Columns: map[string]func(int) any{
		"home":    func(row int) any { return games[row].home },
		"away":    func(row int) any { return games[row].away },
		"outcome": func(row int) any { return games[row].result },
	}}
	report, err := core.NewFrameSession(edges, core.Frame{}).Exact(context.Background(), core.Options{
		Source: "home", Target: "away",
		Tables: map[string]core.TableOptions{"edges": {Outcomes: map[string]string{"H": "source", "A": "target", "D": "draw"}}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Nodes, report.Ranks)
	// Output: [Ayr Bath Cork] [1 2 3]
}

func ExampleError() {
	edges := core.File{Name: "edges.csv", Data: []byte("source,target,weight\na,b,-1\n")}
	_, err := core.Exact(context.Background(), []core.File{edges}, core.Options{})
	if fault, ok := errors.AsType[*core.Error](err); ok {
		fmt.Println(fault.Code)
		fmt.Println(fault)
	}
	// Output:
	// bad-weight
	// edges.csv, line 2: the weight "-1" is negative
}
