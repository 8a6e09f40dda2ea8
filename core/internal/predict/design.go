// Package predict scores nodes by their facts alone, with a Bradley–Terry model
// whose strengths are sums over the facts. It is harder to read than a tree, but
// far steadier, so the recommended tree is fitted to it, and it orders the nodes within a tier.
// [Springs] scores them by their edges alone.
//
// Products are wrapped in float64 so that no platform fuses them with a sum,
// and the exponential is package portable's. Scores are thus the same everywhere.
package predict

import (
	"cmp"
	"math"
	"slices"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/resample"
)

// All terms share one penalty, so a term's scale says how large an effect is
// expected of it. A label is 0 or 1.
const (
	// trendScale gives a percentile about the spread of a label that half the nodes have.
	trendScale = 2
	// Bends and interactions are expected to be smaller, so it takes more data to find one.
	bendScale        = 0.5
	interactionScale = 0.7
)

const (
	// knots are where a number's effect may bend: at its quartiles and its ends.
	knots = 5
	// mostInteracting is how many of the most even facts are also taken two by two.
	mostInteracting = 16
	// Interactions may add as many entries as the graph has edges and node-label
	// pairs, or spareEntries if that is more.
	spareEntries = 100_000
)

// The terms of a numeric column, counted from its first.
const (
	hasValueTerm = iota
	trendTerm
	firstBendTerm
)

// Design is the sparse matrix of the terms that the nodes' facts give. A fact is
// a label, or a numeric column, and goes by the number of its first test.
//
// A label gives one term. A numeric column gives one for having a value, a trend
// in the value's percentile, and a bend at each knot, so neither its scale nor its
// outliers matter. Products of two facts let the effect of one depend on the other.
type Design struct {
	start   []int32 // the entries of node v are at start[v]:start[v+1]
	entries []entry
	facts   [][2]int32 // for each term, the two facts that it multiplies, or its one fact twice
	study   resample.Study
	// productScale multiplies each product.
	productScale float32
	// penalty is the precision of each term's prior, or nil if all have 1.
	penalty []float64
}

type entry struct {
	term  int32
	value float32
}

// NewDesign returns the terms of g's nodes.
func NewDesign(g *graph.Graph, s resample.Study) *Design {
	d := &Design{study: s, start: make([]int32, 1, g.Len()+1), entries: make([]entry, 0, g.Pairs())}
	facts := usefulFacts(g)
	firstTerm := slices.Repeat([]int32{-1}, len(g.Tests))
	for _, f := range facts {
		firstTerm[f.first] = int32(len(d.facts))
		terms := 1
		if g.Tests[f.first].Numeric {
			terms = firstBendTerm + knots
		}
		for range terms {
			d.facts = append(d.facts, [2]int32{f.first, f.first})
		}
	}
	products := d.addInteractions(g, facts)
	d.productScale = products.scale
	percentile := percentiles(g, facts)
	var factors []entry
	for v := range g.Len() {
		factors = factors[:0]
		for _, t := range g.FeaturesOf(v) {
			fact, value := g.Tests[t].First, float32(1)
			switch {
			case firstTerm[fact] < 0:
				continue
			case g.Tests[t].Numeric:
				value = d.addNumber(firstTerm[fact], percentile[t])
			default:
				d.entries = append(d.entries, entry{firstTerm[fact], value})
			}
			if place := products.place[fact]; place >= 0 {
				factors = append(factors, entry{place, value})
			}
		}
		d.entries = products.appendTo(d.entries, factors)
		d.start = append(d.start, int32(len(d.entries)))
	}
	return d
}

// fact is a label or a numeric column.
type fact struct {
	first, last int32 // its tests
	holders     []int32
}

// usefulFacts returns the facts that could carry over from one node to another.
func usefulFacts(g *graph.Graph) (facts []fact) {
	for t, test := range g.Tests {
		if t+1 < len(g.Tests) && g.Tests[t+1].First == test.First {
			continue // only a column's last threshold has all its holders
		}
		holders := g.Passers(int32(t))
		mayVary := test.Numeric || len(holders) < len(g.IDs)
		if len(holders) >= 2 && mayVary {
			facts = append(facts, fact{test.First, int32(t), holders})
		}
	}
	return facts
}

// percentiles returns, for each test, the share of its fact's values that are
// lower, with half of those that are equal.
func percentiles(g *graph.Graph, facts []fact) []float64 {
	percentile := make([]float64, len(g.Tests))
	for _, f := range facts {
		lower := 0
		for t := f.first; t <= f.last; t++ {
			atMost := len(g.Passers(t))
			percentile[t] = float64(lower+atMost) / float64(2*len(f.holders))
			lower = atMost
		}
	}
	return percentile
}

// addNumber adds the entries for a value, and returns that of the trend.
func (d *Design) addNumber(firstTerm int32, percentile float64) (trend float32) {
	position := float64(percentile * (knots - 1))
	knot := int32(position)
	past := position - float64(knot)
	trend = float32(trendScale * (percentile - 0.5))
	d.entries = append(d.entries,
		entry{firstTerm + hasValueTerm, 1},
		entry{firstTerm + trendTerm, trend},
		entry{firstTerm + firstBendTerm + knot, float32(bendScale * (1 - past))},
		entry{firstTerm + firstBendTerm + knot + 1, float32(bendScale * past)})
	return trend
}

// interactions numbers the products of some facts.
type interactions struct {
	place     []int32 // for each fact, its place among them, or -1
	firstTerm int32
	scale     float32
}

// addInteractions adds a term for each two of the facts that vary most.
func (d *Design) addInteractions(g *graph.Graph, facts []fact) interactions {
	spread := func(f fact) int {
		if g.Tests[f.first].Numeric {
			return len(f.holders) / 2
		}
		return min(len(f.holders), len(g.IDs)-len(f.holders))
	}
	facts = slices.Clone(facts)
	slices.SortStableFunc(facts, func(a, b fact) int { return cmp.Compare(spread(b), spread(a)) })

	in := interactions{place: slices.Repeat([]int32{-1}, len(g.Tests)), firstTerm: int32(len(d.facts))}
	held := make([]int, g.Len()) // by node, how many of the chosen facts it has
	entries, factors := 0, 0
	for i, f := range facts[:min(len(facts), mostInteracting)] {
		more := 0
		for _, v := range f.holders {
			more += held[v]
			held[v]++
		}
		if entries+more > max(spareEntries, len(g.Out.Node)+g.Pairs()) {
			break
		}
		entries += more
		factors += len(f.holders)
		in.place[f.first] = int32(i)
		for _, earlier := range facts[:i] {
			d.facts = append(d.facts, [2]int32{earlier.first, f.first})
		}
	}
	// Products outnumber facts, and must not outweigh them for that.
	in.scale = float32(interactionScale / math.Sqrt(max(1, float64(2*entries)/float64(max(1, factors)))))
	return in
}

// appendTo appends the products of a node's factors, whose terms are their places.
func (in interactions) appendTo(entries, factors []entry) []entry {
	for i, a := range factors {
		for _, b := range factors[:i] {
			earlier, later := min(a.term, b.term), max(a.term, b.term)
			entries = append(entries, entry{in.firstTerm + later*(later-1)/2 + earlier, in.scale * a.value * b.value})
		}
	}
	return entries
}

// Favouring returns the design in which the facts that are known to matter are expected to
// have effects twice the usual size.
func (d *Design) Favouring(matters func(fact int32) bool) *Design {
	favouring := *d
	favouring.penalty = slices.Repeat([]float64{1}, len(d.facts))
	for term, facts := range d.facts {
		if matters(facts[0]) && matters(facts[1]) {
			favouring.penalty[term] = 0.25
		}
	}
	return &favouring
}

func (d *Design) penaltyOf(term int) float64 {
	if d.penalty == nil {
		return 1
	}
	return d.penalty[term]
}

// Only returns the design with some facts only.
func (d *Design) Only(keep func(fact int32) bool) *Design {
	part := &Design{start: make([]int32, 1, len(d.start)), facts: d.facts, study: d.study, productScale: d.productScale}
	for v := range d.nodes() {
		for _, e := range d.row(v) {
			if facts := d.facts[e.term]; keep(facts[0]) && keep(facts[1]) {
				part.entries = append(part.entries, e)
			}
		}
		part.start = append(part.start, int32(len(part.entries)))
	}
	return part
}

func (d *Design) nodes() int { return len(d.start) - 1 }

func (d *Design) row(v int) []entry { return d.entries[d.start[v]:d.start[v+1]] }

// multiply sets each node's score to the sum of its terms, given their coefficients.
func (d *Design) multiply(scores, coefficients []float64) {
	for v := range scores {
		sum := 0.0
		for _, e := range d.row(v) {
			sum += float64(float64(e.value) * coefficients[e.term])
		}
		scores[v] = sum
	}
}

// gather adds to each term the sum of an amount over its nodes: the transpose of multiply.
func (d *Design) gather(terms, amounts []float64) {
	for v, amount := range amounts {
		if amount == 0 {
			continue
		}
		for _, e := range d.row(v) {
			terms[e.term] += float64(float64(e.value) * amount)
		}
	}
}
