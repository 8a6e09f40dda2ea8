package predict

import (
	"math"

	"tiertree/core/internal/graph"
)

// Model gives every node a score. The odds that an edge runs from u to v, and not
// back, are exp(score u − score v).
type Model struct {
	Scores []float64

	design       *Design
	coefficients []float64
}

// Influence returns how much each of so many groups of facts moves the scores, as
// a sum of squares. The group of a fact is at its index, or is negative.
func (m *Model) Influence(groupOf []int, groups int) []float64 {
	influence := make([]float64, groups)
	for term, squares := range m.squares() {
		for _, fact := range m.design.facts[term] {
			if group := groupOf[fact]; group >= 0 {
				influence[group] += squares
			}
		}
	}
	return influence
}

// squares returns the sum of the squares of what each term adds to the scores.
func (m *Model) squares() []float64 {
	sums := make([]float64, len(m.coefficients))
	for _, e := range m.design.entries {
		part := float64(e.value) * m.coefficients[e.term]
		sums[e.term] += float64(part * part)
	}
	return sums
}

// StrongestInteraction returns tests for the two facts whose product moves the
// scores most, if any does. A numeric column is tested at its median.
func (m *Model) StrongestInteraction(g *graph.Graph) (tests [2]int32, ok bool) {
	most := 0.0
	for term, squares := range m.squares() {
		if facts := m.design.facts[term]; facts[0] != facts[1] && squares > most {
			tests, most = facts, squares
		}
	}
	if most == 0 {
		return tests, false
	}
	return [2]int32{medianTest(g, tests[0]), medianTest(g, tests[1])}, true
}

// medianTest returns a fact's label, or the first of its thresholds that half of
// the nodes with a value pass.
func medianTest(g *graph.Graph, fact int32) int32 {
	if !g.Tests[fact].Numeric {
		return fact
	}
	last := g.FindTest(graph.Test{Name: g.Tests[fact].Name, Value: math.Inf(1), Numeric: true})
	test := fact
	for 2*len(g.Passers(test)) < len(g.Passers(last)) {
		test++
	}
	return test
}
