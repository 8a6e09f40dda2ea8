package facts

import (
	"sync"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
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
		return diagnose.NewStandings(g, func() []float64 { return stats.Trial{Graph: g, Study: Study(in)}.Standing() })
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
