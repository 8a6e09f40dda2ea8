package view

import (
	"slices"

	"tiertree/core/internal/model"
)

const (
	// mostDots is as many as show the shape of a cloud before they hide each other.
	mostDots = 1500
	// mostGroups and mostThresholds are as many as can be labelled.
	mostGroups     = 20
	mostThresholds = 24
)

// Scatter is a score against a fact: a number, a date, or the groups of nodes
// that share a label.
type Scatter struct {
	Column string `json:"column"`
	Scale  Scale  `json:"scale"`
	Dots   []Dot  `json:"dots"`
	// Groups is empty unless the scale is one of groups.
	Groups []Group `json:"groups"`
	// Thresholds are the tree's, from the root down.
	Thresholds []Threshold `json:"thresholds"`
	// Unlisted counts the labels or the thresholds that there was no room for.
	Unlisted int `json:"unlisted"`
	// Sampled is set if the dots are an even sample.
	Sampled bool `json:"sampled"`
	// Missing counts the nodes that have a score but no value, and Isolated those
	// that have no score. Both are left out.
	Missing  int `json:"missing"`
	Isolated int `json:"isolated"`
}

// Scale is the kind of axis that suits a fact.
type Scale string

// The scales. Counts is logarithmic but for its start, so that it can show 0.
const (
	Linear      Scale = "linear"
	Logarithmic Scale = "logarithmic"
	Counts      Scale = "counts"
	Dates       Scale = "dates"
	Grouped     Scale = "grouped"
)

// Dot is a node, and its value: a number, days since 1970, or its group's index.
type Dot struct {
	Point
	Value float64 `json:"value"`
}

// Group is the nodes with one label, or those with none of the labels listed.
type Group struct {
	Name  string `json:"name"`
	Nodes int    `json:"nodes"`
	// Median is that of the group's scores in the largest component, if it has any.
	Median *float64 `json:"median"`
	// Asked is set if the tree asks for the label.
	Asked bool `json:"asked"`
}

// Threshold is a value at which the tree divides a numeric column.
type Threshold struct {
	Value float64 `json:"value"`
	Text  string  `json:"text"`
}

func (r *Result) scatter(s standing, f fact, chosen int32) Scatter {
	first := r.Graph.Tests[f.tests[0]]
	plot := Scatter{
		Column: r.spelling(first).Column, Dots: []Dot{}, Groups: []Group{}, Thresholds: []Threshold{},
		Isolated: len(r.Tiers) - len(s.nodes),
	}
	if first.Numeric {
		r.addNumbers(&plot, s, f, chosen)
	} else {
		r.addGroups(&plot, s, f, chosen)
	}
	return plot
}

func (r *Result) addNumbers(plot *Scatter, s standing, f fact, chosen int32) {
	g := r.Graph
	lowest, highest := f.tests[0], f.tests[len(f.tests)-1]
	var nodes []int32
	var values []float64
	for _, v := range s.nodes {
		// A node's value is its one feature among the column's thresholds.
		features := g.FeaturesOf(v)
		at, _ := slices.BinarySearch(features, lowest)
		if at < len(features) && features[at] <= highest {
			nodes, values = append(nodes, v), append(values, g.Tests[features[at]].Value)
		}
	}
	for _, at := range evenly(nodes, mostDots, chosen) {
		plot.Dots = append(plot.Dots, Dot{r.point(s, nodes[at]), values[at]})
	}
	plot.Missing = len(s.nodes) - len(nodes)
	plot.Sampled = len(plot.Dots) < len(nodes)
	if f.column.Use == model.Date {
		plot.Scale = Dates
	} else {
		plot.Scale = scaleFor(values)
	}
	r.addThresholds(plot, f)
}

func (r *Result) addThresholds(plot *Scatter, f fact) {
	seen := map[float64]bool{}
	for _, split := range f.splits {
		x := *r.Fitted.Nodes[split].AtMost
		if !seen[x] && len(seen) < mostThresholds {
			plot.Thresholds = append(plot.Thresholds, Threshold{x, model.FormatValue(x, plot.Scale == Dates)})
		}
		seen[x] = true
	}
	plot.Unlisted = len(seen) - len(plot.Thresholds)
}

// scaleFor sorts some values, and takes a logarithmic scale if a linear one would
// crowd half of them into its first tenth, and they span a factor of 30 or more.
func scaleFor(values []float64) Scale {
	const crowded, leastSpan = 0.1, 30
	if len(values) == 0 {
		return Linear
	}
	slices.Sort(values)
	least, median, most := values[0], values[len(values)/2], values[len(values)-1]
	switch {
	case least < 0 || median-least >= crowded*(most-least):
		return Linear
	case least > 0 && most >= leastSpan*least:
		return Logarithmic
	case least == 0 && most >= leastSpan:
		return Counts
	}
	return Linear
}
