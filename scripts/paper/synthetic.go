package main

import (
	"fmt"

	"tiertree/core"
)

const seeds = 5

// published is the paper's Tables 1 and 2.
var published = []struct {
	nodes, edges, tiers               int
	forward, falseLabels, noiseLabels float64
	truth, greedy, greedyTiers        float64
	exact, exactTiers                 float64
	greedyTau, exactTau               float64
}{
	{4000, 3200, 5, 0.6, 0.04, 0.05, 2242, 2322, 5, 10, 25, 0.967, 0.102},
	{5000, 7000, 8, 0.7, 0.04, 0.06, 4160, 4453, 8, 648, 47, 0.974, 0.288},
	{1200, 1200, 5, 0.65, 0.05, 0.07, 782, 798, 5, 2, 20, 0.970, 0.154},
	{1000, 1750, 6, 0.9, 0.05, 0.08, 388, 535, 7, 2, 27, 0.959, 0.575},
	{4000, 4200, 7, 0.85, 0.06, 0.09, 1268, 1591, 8, 16, 22, 0.959, 0.263},
	{1000, 5600, 15, 0.8, 0.08, 0.1, 2262, 3237, 15, 2158, 19, 0.946, 0.961},
	{40000, 135000, 10, 0.75, 0.08, 0.11, 66978, 89017, 10, 51504, 24, 0.933, 0.793},
}

// outcome is the medians, over seeds, of one way to rank.
type outcome struct{ tau, agony, tiers, truth float64 }

// overSeeds ranks several networks with the same settings, in each of the ways
// that rank returns.
func overSeeds(o core.SynthOptions, rank func(*core.Session) []*core.Report) (outcomes []outcome) {
	var runs [][]*core.Report
	for o.Seed = 1; o.Seed <= seeds; o.Seed++ {
		runs = append(runs, rank(core.NewSession(must(core.Synth(o)))))
	}
	for way := range runs[0] {
		var tau, agony, tiers, truth []float64
		for _, reports := range runs {
			r := reports[way]
			agony, tiers, truth = append(agony, r.Agony), append(tiers, float64(r.Tiers)), append(truth, *r.Comparison.Agony)
			if tau = append(tau, 0); r.Comparison.KendallTau != nil { // a single tier counts as 0
				tau[len(tau)-1] = *r.Comparison.KendallTau
			}
		}
		outcomes = append(outcomes, outcome{median(tau), median(agony), median(tiers), median(truth)})
	}
	return outcomes
}

func tau(x float64) string { return fmt.Sprintf("%.3f", x) }

func synthetic() (tauTable, agonyTable string) {
	taus := newTable("set", "nodes, edges, tiers", "η, θ, μ", "paper: Greedy", "Greedy", "Lookahead", "Shared", "paper: exact", "exact")
	agonies := newTable("set", "paper: planted", "planted", "paper: Greedy", "Greedy", "Lookahead", "Shared", "paper: exact", "exact")
	for i, p := range published {
		name := fmt.Sprint("Syn-", i+1)
		ours := overSeeds(core.SynthOptions{Nodes: p.nodes, Edges: p.edges, Tiers: p.tiers, Forward: p.forward, FalseLabels: p.falseLabels, NoiseLabels: p.noiseLabels}, everyMethod)
		cell := func(way int) string { return withCount(ours[way].agony, ours[way].tiers) }
		taus.row(name, fmt.Sprintf("%d, %d, %d", p.nodes, p.edges, p.tiers), fmt.Sprintf("%g, %g, %g", p.forward, p.falseLabels, p.noiseLabels),
			tau(p.greedyTau), tau(ours[0].tau), tau(ours[1].tau), tau(ours[2].tau), tau(p.exactTau), tau(ours[3].tau))
		agonies.row(name, fmt.Sprint(p.truth), fmt.Sprint(ours[0].truth),
			withCount(p.greedy, p.greedyTiers), cell(0), cell(1), cell(2), withCount(p.exact, p.exactTiers), cell(3))
	}
	return taus.String(), agonies.String()
}

// groundTruth repeats the appendix's experiment, in which tiers are the leaves
// of a given tree rather than each having a label of its own.
func groundTruth() string {
	o := core.SynthOptions{Nodes: 9000, Edges: 9600, Tiers: 9, Forward: 0.75, TierLabels: [][]string{
		{"L-2", "L-4", "L-6"}, {"L-2", "L-4"}, {"L-2", "L-7"}, {"L-2"}, {"L-5"}, {}, {"L-1"}, {"L-1", "L-8"}, {"L-1", "L-3"},
	}}
	t := newTable("θ and μ", "paper: Greedy", "Greedy", "Lookahead", "Shared", "exact")
	for _, noise := range [][2]float64{{0, 1}, {0.3, 0.928}} {
		o.FalseLabels, o.NoiseLabels = noise[0], noise[0]
		ours := overSeeds(o, everyMethod)
		t.row(fmt.Sprint(noise[0]), tau(noise[1]), tau(ours[0].tau), tau(ours[1].tau), tau(ours[2].tau), tau(ours[3].tau))
	}
	return t.String()
}

// plots returns the paper's Figures 2 to 4, by file name.
func plots() map[string]plot {
	forward := func(symbol string, rates []float64, set func(*core.SynthOptions, float64)) plot {
		p := plot{xName: "edges that point down, η (%)", yName: "Kendall's tau-b", x: axis{20, 100, 10}, y: axis{-1, 1, 0.5}}
		for _, rate := range rates {
			line := series{name: fmt.Sprintf("%s = %.0f%%", symbol, 100*rate)}
			for share := 20.0; share <= 100; share += 2.5 {
				o := core.SynthOptions{Nodes: 4000, Edges: 7000, Tiers: 10, Forward: share / 100, FalseLabels: 0.15, NoiseLabels: 0.05}
				set(&o, rate)
				line.points = append(line.points, [2]float64{share, overSeeds(o, greedyUpTo(0))[0].tau})
			}
			p.series = append(p.series, line)
		}
		return p
	}
	bySize := plot{xName: "most tiers, k", yName: "agony", x: axis{0, 20, 5}, y: axis{0, 8000, 2000}}
	for _, rate := range []float64{0, 0.1, 0.2, 0.21, 0.23, 0.25, 0.3} {
		line := series{name: fmt.Sprintf("θ = %.0f%%", 100*rate)}
		for k := 1; k <= 20; k++ {
			o := core.SynthOptions{Nodes: 4000, Edges: 7000, Tiers: 15, Forward: 0.9, FalseLabels: rate, NoiseLabels: 0.05}
			line.points = append(line.points, [2]float64{float64(k), overSeeds(o, greedyUpTo(k))[0].agony})
		}
		bySize.series = append(bySize.series, line)
	}
	return map[string]plot{
		"tau-false-labels.svg": forward("θ", []float64{0, 0.05, 0.1, 0.2, 0.3}, func(o *core.SynthOptions, rate float64) { o.FalseLabels = rate }),
		"tau-noise-labels.svg": forward("μ", []float64{0.1, 0.2, 0.3, 0.5, 0.7}, func(o *core.SynthOptions, rate float64) { o.NoiseLabels = rate }),
		"agony-by-tiers.svg":   bySize,
	}
}

func greedyUpTo(tiers int) func(*core.Session) []*core.Report {
	return func(s *core.Session) []*core.Report {
		return []*core.Report{must(s.Fit(ctx, core.Options{MaxTiers: tiers}))}
	}
}
