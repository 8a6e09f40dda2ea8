package facts

import (
	"math"
	"slices"
	"sync"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/stats"
)

// Leak is a column that seems to be the ranking itself.
type Leak struct {
	Column
	diagnose.Leak
}

// Leaks returns those among the facts in g, given whether its edges are citations.
func Leaks(in *dataset.Network, g *graph.Graph, citations bool) (leaks []Leak) {
	if !in.HasUse(model.Number) && !in.HasUse(model.Category) {
		return nil // which spares tracing thousands of words and labels to their columns
	}
	standings := sync.OnceValue(func() *diagnose.Standings {
		return diagnose.NewStandings(g, func() []float64 { return places(in) })
	})
	for _, c := range Columns(in, g) {
		var leak diagnose.Leak
		var found bool
		if c.Use == model.Number {
			leak, found = standings().Number(c.Typed, c.Tests[len(c.Tests)-1])
		} else if c.Use == model.Category && diagnose.NamesARanking(c.Typed) {
			leak, found = standings().Category(c.Tests)
		}
		if !found && citations && c.AmongPapers() == CitationCount {
			leak, found = diagnose.Leak{Ground: diagnose.CountsCitations}, true
		}
		if found {
			leaks = append(leaks, Leak{c, leak})
		}
	}
	return leaks
}

// enoughNodes give a correlation to within about 0.01, so more parts need no scores.
const enoughNodes = 10_000

// places returns each node's percentile in its part by the edges alone. In a large study
// it takes parts at even steps, and the nodes of the others have NaN.
func places(in *dataset.Network) []float64 {
	if len(in.Parts) <= 1 {
		return stats.Trial{Graph: in.Graph}.Standing()
	}
	all := slices.Repeat([]float64{math.NaN()}, len(in.PartOf))
	taken := min(len(in.Parts), 1+int(int64(len(in.Parts))*enoughNodes/int64(len(all))))
	parallel.Each(taken, func(i int) {
		g, nodes := in.PartGraph(i * len(in.Parts) / taken)
		for v, place := range (stats.Trial{Graph: g}).Standing() {
			all[nodes[v]] = place
		}
	})
	return all
}
