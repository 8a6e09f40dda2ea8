package model

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

// Scoring is the saved model of the facts. A node's strength is the sum of its effects and
// products, and orders it within its tier.
type Scoring struct {
	// Weak reports that the facts were not shown to go with rank.
	Weak bool `json:"weak,omitempty"`
	// Centre is the strength that stands in the middle of a tier.
	Centre float64 `json:"centre"`
	// Places is the number of places, and Bands say which are likely, from the highest score.
	Places   int       `json:"places"`
	Bands    []Band    `json:"bands"`
	Effects  []Effect  `json:"effects"`
	Products []Product `json:"products"`
}

// Effect is what a label or a number adds to a node's strength. A missing one adds nothing.
type Effect struct {
	Column string `json:"column"`
	// A node with the Label gets the Weight, and has the factor 1.
	Label  string  `json:"label,omitempty"`
	Weight float64 `json:"weight,omitempty"`
	// A number has a Curve instead, in increasing order of value. It is straight between its
	// points, and level beyond them.
	Curve []Point `json:"curve,omitempty"`
}

// Point is a value, what it adds to the strength, and its factor.
type Point [3]float64

// Product adds its weight times the factors of two effects, which it gives by position.
type Product struct {
	Of     [2]int  `json:"of"`
	Weight float64 `json:"weight"`
}

// Band is the places that are likely for a score of at least From.
type Band struct {
	From  float64 `json:"from"`
	Best  int     `json:"best"`
	Worst int     `json:"worst"`
}

// test returns the label, or for a number the threshold that every value passes.
func (e Effect) test() graph.Test {
	if e.Label != "" {
		return graph.Test{Name: e.Label}
	}
	return graph.Test{Name: e.Column, Value: math.Inf(1), Numeric: true}
}

// at returns what a value adds to the strength, and its factor.
func (e Effect) at(value float64) (adds, factor float64) {
	if e.Label != "" {
		return e.Weight, 1
	}
	next := sort.Search(len(e.Curve), func(i int) bool { return e.Curve[i][0] > value })
	low, high := e.Curve[max(0, next-1)], e.Curve[min(next, len(e.Curve)-1)]
	share := 0.0
	if span := float64(high[0]/2) - float64(low[0]/2); span > 0 { // halves cannot overflow
		share = (float64(value/2) - float64(low[0]/2)) / span
	}
	return low[1] + float64(share*(high[1]-low[1])), low[2] + float64(share*(high[2]-low[2]))
}

// Strengths returns that of each of g's nodes.
func (s *Scoring) Strengths(g *graph.Graph) []float64 {
	effectOf := slices.Repeat([]int{-1}, len(g.Tests)) // by a fact's first test
	for i, e := range s.Effects {
		if test := g.FindTest(e.test()); test != graph.Never {
			effectOf[g.Tests[test].First] = i
		}
	}
	strengths, factors := make([]float64, g.Len()), make([]float64, len(s.Effects))
	var held []int
	for v := range g.Len() {
		for _, test := range g.FeaturesOf(v) {
			if i := effectOf[g.Tests[test].First]; i >= 0 {
				var adds float64
				adds, factors[i] = s.Effects[i].at(g.Tests[test].Value)
				strengths[v] += adds
				held = append(held, i)
			}
		}
		for _, p := range s.Products {
			strengths[v] += float64(p.Weight * factors[p.Of[0]] * factors[p.Of[1]])
		}
		for _, i := range held {
			factors[i] = 0
		}
		held = held[:0]
	}
	return strengths
}

// Scores returns a score for each of g's nodes, given their tiers and the lowest tier that
// there is. Its whole part counts the tiers below the node's, and its fraction rises with
// the node's strength, so scores never contradict tiers.
func (s *Scoring) Scores(g *graph.Graph, tiers []int32, lowest int32) []float64 {
	const steps = 1e6 // in a tier
	scores := s.Strengths(g)
	for v, strength := range scores {
		lead := strength - s.Centre
		fraction := (1 + lead/(1+math.Abs(lead))) / 2
		scores[v] = (float64(float64(lowest-tiers[v])*steps) + min(steps-1, math.Round(fraction*steps))) / steps
	}
	return scores
}

// Likely returns the best and the worst of the places that are likely for a score.
func (s *Scoring) Likely(score float64) (best, worst int) {
	band := s.Bands[sort.Search(len(s.Bands)-1, func(i int) bool { return s.Bands[i].From <= score })]
	return band.Best, band.Worst
}

// OnlyScores reports whether a column serves the order within tiers alone, in a model
// whose tree has others to go by. Nodes can then be ranked without it.
func (m *Model) OnlyScores(c Column) bool {
	return m.Scoring != nil && len(m.Nodes) > 1 && !slices.ContainsFunc(m.Nodes, func(n Node) bool { return n.Column == c.Name })
}

// LowestTier returns the greatest tier of any leaf.
func (m *Model) LowestTier() (lowest int32) {
	for _, n := range m.Nodes {
		if n.Yes == 0 {
			lowest = max(lowest, n.Tier)
		}
	}
	return lowest
}

// SetScoring gives the model a scoring of the facts in g, and the columns that it needs.
func (m *Model) SetScoring(s Scoring, g *graph.Graph, origin Origin) {
	s.Effects = slices.Clone(s.Effects)
	for i, e := range s.Effects {
		column, _ := origin(g.Tests[g.FindTest(e.test())])
		s.Effects[i].Column = column.Name
		m.addColumn(column)
	}
	m.Version, m.Scoring = ScoringVersion, &s
}

// checkScoring verifies that the scoring gives every node a finite score and some places.
func (m *Model) checkScoring() error {
	s := m.Scoring
	const largest = 1e6 // far above any log-odds, and far below overflow
	tooLarge := math.Abs(s.Centre) > largest
	for i, e := range s.Effects {
		at, found := slices.BinarySearchFunc(m.Columns, e.Column, byName)
		switch {
		case !found:
			return fmt.Errorf("effect %d names column %s, which is not among its columns", i, fault.Quote(e.Column))
		case (e.Label == "") == (len(e.Curve) == 0):
			return fmt.Errorf("effect %d needs either a label or a curve", i)
		case e.Label == "" && m.Columns[at].Use != Number && m.Columns[at].Use != Date:
			return fmt.Errorf("effect %d has a curve on column %s, which is not numeric", i, fault.Quote(e.Column))
		case !slices.IsSortedFunc(e.Curve, func(a, b Point) int { return cmp.Compare(a[0], b[0]) }):
			return fmt.Errorf("the curve of effect %d is not in order of value", i)
		}
		tooLarge = tooLarge || math.Abs(e.Weight) > largest ||
			slices.ContainsFunc(e.Curve, func(p Point) bool { return max(math.Abs(p[1]), math.Abs(p[2])) > largest })
	}
	for i, p := range s.Products {
		if min(p.Of[0], p.Of[1]) < 0 || max(p.Of[0], p.Of[1]) >= len(s.Effects) {
			return fmt.Errorf("product %d names an effect that it does not have", i)
		}
		tooLarge = tooLarge || math.Abs(p.Weight) > largest
	}
	outOfRange := func(b Band) bool { return b.Best < 1 || b.Best > b.Worst || b.Worst > s.Places }
	switch {
	case tooLarge:
		return errors.New("its scoring has a weight beyond a million")
	case len(s.Bands) == 0 || slices.ContainsFunc(s.Bands, outOfRange):
		return fmt.Errorf("its scoring needs bands of places from 1 to %d", s.Places)
	case !slices.IsSortedFunc(s.Bands, func(a, b Band) int { return cmp.Compare(b.From, a.From) }):
		return errors.New("the bands of its scoring must start with the highest score")
	}
	return nil
}
