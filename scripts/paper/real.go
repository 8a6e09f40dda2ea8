package main

import (
	"fmt"
	"os"
	"path/filepath"

	"tiertree/core"
)

// open returns a session on one of the clean reference networks.
func open(data, name string) *core.Session {
	var files []core.File
	for _, pattern := range []string{"edges.*", "labels.*"} {
		for _, path := range must(filepath.Glob(filepath.Join(data, "clean", name, pattern))) {
			files = append(files, core.File{Name: path, Data: must(os.ReadFile(path))})
		}
	}
	return core.NewSession(files)
}

func withTiers(r *core.Report) string { return withCount(r.Agony, float64(r.Tiers)) }

// besideThePaper returns the paper's Tables 4 and 5, with our figures.
func besideThePaper(data string) (agonyTable, boundTable string) {
	agonies := newTable("network", "paper: Greedy", "Greedy", "Lookahead", "Shared", "paper: exact", "exact, less self-loops", "self-loops")
	bounds := newTable("network", "paper", "label bound")
	for _, p := range [][4]string{
		{"eies", "14035 (4)", "12682 (3)"},
		{"school", "1426 (3)", "982 (10)"},
		{"cora", "5351 (3)", "340 (18)", "5315 (3)"},
		{"citeseer", "4397 (3)", "0 (16)", "4397 (3)"},
		{"hepth", "339475 (9)", "2268 (236)"},
	} {
		s := open(data, p[0])
		ours := everyMethod(s)
		exact := ours[3]
		agonies.row(p[0], p[1], withTiers(ours[0]), withTiers(ours[1]), withTiers(ours[2]),
			p[2], withCount(exact.Agony-exact.LoopWeight, float64(exact.Tiers)), fmt.Sprint(exact.LoopWeight))
		if p[3] != "" {
			bounds.row(p[0], p[3], withTiers(must(s.Exact(ctx, core.Options{ByLabels: true}))))
		}
	}
	return agonies.String(), bounds.String()
}

// results compares the methods on every reference network.
func results(data string) string {
	fitted := newTable("network", "no hierarchy", "Greedy", "Lookahead", "Shared, as many leaves", "Shared, up to 32", "label bound", "exact")
	unseen := newTable("network", "leaves", "Greedy: edges", "Shared: edges", "Greedy: nodes", "Shared: nodes")
	for _, folder := range must(os.ReadDir(filepath.Join(data, "clean"))) {
		s := open(data, folder.Name())
		fit := func(o core.Options) string {
			r := must(s.Fit(ctx, o))
			return withCount(r.Agony, float64(r.Leaves))
		}
		least := func(byLabels bool) string {
			return fmt.Sprint(must(s.Exact(ctx, core.Options{ByLabels: byLabels})).Agony)
		}
		greedy := must(s.Fit(ctx, core.Options{}))
		fitted.row(folder.Name(), fmt.Sprint(greedy.TotalWeight), fit(core.Options{}), fit(core.Options{Method: core.Lookahead}),
			fit(core.Options{Method: core.Shared, MaxLeaves: greedy.Leaves}), fit(core.Options{Method: core.Shared, MaxLeaves: 32}), least(true), least(false))

		var edges, nodes []string
		for _, method := range []core.Method{core.Greedy, core.Shared} {
			h := must(s.Validate(ctx, core.Options{Method: method, MaxLeaves: greedy.Leaves, Checks: []core.Check{core.HeldOutCheck}})).HeldOut
			last := len(h.Leaves) - 1
			edges, nodes = append(edges, fmt.Sprintf("%.0f", h.Edges[last])), append(nodes, fmt.Sprintf("%.0f", h.Nodes[last]))
		}
		unseen.row(folder.Name(), fmt.Sprint(greedy.Leaves), edges[0], edges[1], nodes[0], nodes[1])
	}
	return "Agony, with the number of leaves in brackets:\n\n" + fitted.String() + "\nHeld-out agony, at Greedy's number of leaves:\n\n" + unseen.String()
}
