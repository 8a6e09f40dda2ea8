package predict

import (
	"math"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// curveSteps is the most stretches in the saved curve of a number, each with about as many nodes.
const curveSteps = 32

// Saved returns the model in the form that applies to other nodes than those of g, to which
// it was fitted. The effects of labels still lack their columns.
func (m *Model) Saved(g *graph.Graph) model.Scoring {
	s := model.Scoring{Effects: []model.Effect{}, Products: []model.Product{}}
	facts := usefulFacts(g)
	percentile := percentiles(g, facts)
	position := make(map[int32]int, len(facts))
	term := 0
	for i, f := range facts {
		position[f.first] = i
		if test := g.Tests[f.first]; test.Numeric {
			s.Effects = append(s.Effects, model.Effect{Column: test.Name, Curve: m.curve(g, f, int32(term), percentile)})
			term += firstBendTerm + knots
		} else {
			s.Effects = append(s.Effects, model.Effect{Label: test.Name, Weight: Short(m.coefficients[term])})
			term++
		}
	}
	for ; term < len(m.coefficients); term++ {
		of := m.design.facts[term]
		if weight := Short(m.coefficients[term] * float64(m.design.productScale)); weight != 0 {
			s.Products = append(s.Products, model.Product{Of: [2]int{position[of[0]], position[of[1]]}, Weight: weight})
		}
	}
	return s
}

// curve returns the effect of a number at its least and greatest values, and at some between.
func (m *Model) curve(g *graph.Graph, f fact, firstTerm int32, percentile []float64) (curve []model.Point) {
	lower, reached := 0, math.Inf(-1)
	for t := f.first; t <= f.last; t++ {
		atMost := len(g.Passers(t))
		if isHeld := atMost > lower; isHeld && (atMost == len(f.holders) || percentile[t] >= reached+1.0/curveSteps) {
			var row Design
			factor, adds := row.addNumber(firstTerm, percentile[t]), 0.0
			for _, e := range row.entries {
				adds += float64(float64(e.value) * m.coefficients[e.term])
			}
			curve, reached = append(curve, model.Point{g.Tests[t].Value, Short(adds), Short(float64(factor))}), percentile[t]
		}
		lower = atMost
	}
	return curve
}

// Short rounds log-odds to the five decimals that are worth saving.
func Short(x float64) float64 { return math.Round(x*1e5)/1e5 + 0 } // adding 0 turns −0 into 0
