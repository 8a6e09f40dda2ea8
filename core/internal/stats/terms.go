package stats

import (
	"cmp"
	"math"
	"slices"

	"tiertree/core/internal/resample"
)

// Pattern is a way in which a column can go with rank.
type Pattern int

// The patterns. The last two belong to no one column.
const (
	Trend     Pattern = iota // rank rises or falls with a number
	Hump                     // it is highest or lowest at middling values
	HasValue                 // it differs between the nodes with a value and those without
	Labels                   // it differs among a column's labels
	BestLabel                // it differs for one of them
	Product                  // the effect of one fact depends on another
	AllFacts                 // many columns each have a little to do with it
)

// handicaps are taken off a pattern's z-score, so that the commonest patterns get most of
// the false alarms that are allowed. One of 0.45 leaves about a quarter of a trend's share.
var handicaps = [...]float64{Hump: 0.45, HasValue: 0.45, BestLabel: 0.3, Product: 0.2, AllFacts: 0.3}

const (
	// rareLabel is added to a label's sum of squares, so that one with few holders counts for less.
	rareLabel = 2
	// Products are taken among the mostFactors facts that vary most. Together they may have as
	// many values as the graph has edges and node-label pairs, or spareValues if that is more.
	mostFactors = 16
	spareValues = 100_000
)

// term is a value for each node, to correlate with the nodes' scores.
type term struct {
	nodes   []int32   // the others have 0
	values  []float64 // centred in each part; or nil for a label, whose nodes have 1
	squares float64   // the sum of squares about each part's mean
	test    int32     // a label's
	columns [2]int    // a product's
}

func (t *term) dot(scores []float64) (sum float64) {
	if t.values == nil {
		for _, v := range t.nodes {
			sum += scores[v]
		}
		return sum
	}
	for i, v := range t.nodes {
		sum += float64(t.values[i] * scores[v])
	}
	return sum
}

// explains returns about the part of the scores' sum of squares that the term accounts for.
func (t *term) explains(scores []float64) float64 {
	dot := t.dot(scores)
	if t.values == nil {
		return dot * dot / (t.squares + rareLabel)
	}
	return dot * dot / t.squares
}

// probe looks for one pattern, with one or more terms.
type probe struct {
	pattern Pattern
	column  int // or -1
	terms   []term
}

// strongest returns the term that accounts for most of the scores, how much that is, and
// the sum over all the terms.
func (p *probe) strongest(scores []float64) (best *term, most, sum float64) {
	for i := range p.terms {
		x := p.terms[i].explains(scores)
		sum += x
		if best == nil || x > most {
			best, most = &p.terms[i], x
		}
	}
	return best, most, sum
}

// probes returns those for the columns, each of which is a list of tests. A BestLabel
// follows the Labels whose terms it shares.
func (e *edges) probes(columns [][]int32) (list []probe) {
	var factors []term
	add := func(pattern Pattern, column int, terms ...term) {
		const rounding = 1e-9
		terms = slices.DeleteFunc(terms, func(t term) bool { return t.squares < rounding })
		if len(terms) == 0 {
			return
		}
		for i := range terms {
			terms[i].columns = [2]int{column, column}
		}
		list = append(list, probe{pattern, column, terms})
		if pattern == Labels && len(terms) > 2 {
			list = append(list, probe{BestLabel, column, terms})
		}
		if pattern == Labels || pattern == Trend {
			factors = append(factors, terms...)
		}
	}
	inPart := make([]float64, len(e.partSize))
	for c, tests := range columns {
		if last := tests[len(tests)-1]; e.Graph.Tests[last].Numeric {
			trend, hump := e.numberTerms(last)
			add(Trend, c, trend)
			add(Hump, c, hump)
			add(HasValue, c, e.labelTerm(last, inPart))
			continue
		}
		terms := make([]term, len(tests))
		for i, test := range tests {
			terms[i] = e.labelTerm(test, inPart)
		}
		add(Labels, c, terms...)
	}
	if products := e.products(factors); len(products) > 0 {
		list = append(list, probe{Product, -1, products})
	}
	return list
}

// labelTerm returns the term for passing a test. It has no squares if only one individual
// passes, since that says nothing of any other. It uses inPart as scratch space.
func (e *edges) labelTerm(test int32, inPart []float64) term {
	t := term{test: test, nodes: e.Graph.Passers(test)}
	if unlinked := func(v int32) bool { return !resample.Linked(e.Graph, v) }; slices.ContainsFunc(t.nodes, unlinked) {
		t.nodes = slices.DeleteFunc(slices.Clone(t.nodes), unlinked)
	}
	if e.Study.Count(t.nodes) < 2 {
		return t
	}
	for _, v := range t.nodes {
		inPart[e.Study.PartOf(v)]++
	}
	for _, v := range t.nodes {
		part := e.Study.PartOf(v)
		t.squares += inPart[part] * (e.partSize[part] - inPart[part]) / e.partSize[part]
		inPart[part] = 0
	}
	return t
}

// numberTerms returns a number's percentile in its part, and how near that is to the
// middle. The number is given by its highest threshold.
func (e *edges) numberTerms(last int32) (trend, hump term) {
	var nodes []int32
	var order []float64
	lower := 0
	for test := e.Graph.Tests[last].First; test <= last; test++ {
		passers := e.Graph.Passers(test)
		for _, v := range passers[lower:] {
			if resample.Linked(e.Graph, v) {
				nodes, order = append(nodes, v), append(order, float64(test))
			}
		}
		lower = len(passers)
	}
	shares := e.percentiles(nodes, func(i int) float64 { return order[i] })
	nearness := make([]float64, len(nodes))
	for i, share := range shares {
		nearness[i] = -math.Abs(share - 0.5)
	}
	const leastForHump = 3 // different values
	if trend = e.centred(nodes, shares); len(slices.Compact(order)) >= leastForHump {
		hump = e.centred(nodes, nearness)
	}
	return trend, hump
}

// centred returns the term of some nodes' values, less their mean in each part.
func (e *edges) centred(nodes []int32, values []float64) term {
	sums, counts := make([]float64, len(e.partSize)), make([]float64, len(e.partSize))
	for i, v := range nodes {
		sums[e.Study.PartOf(v)] += values[i]
		counts[e.Study.PartOf(v)]++
	}
	for i, v := range nodes {
		values[i] -= sums[e.Study.PartOf(v)] / counts[e.Study.PartOf(v)]
	}
	return term{nodes: nodes, values: values, squares: sumOfSquares(values)}
}

// products returns a term for each two of the facts that vary most, if some node has both.
func (e *edges) products(factors []term) (products []term) {
	spread := func(t term) float64 {
		if t.values != nil {
			return 3 * t.squares // as that of a label which half of the nodes have
		}
		return t.squares
	}
	slices.SortStableFunc(factors, func(a, b term) int { return cmp.Compare(spread(b), spread(a)) })
	room := max(spareValues, len(e.pairs)+e.Graph.Pairs()) / max(1, len(e.linked))
	var dense [][]float64
	for _, f := range factors[:min(len(factors), mostFactors)] {
		if len(products)+len(dense) > room {
			break
		}
		own := make([]float64, len(e.Graph.IDs))
		f.addTo(own, 1)
		e.centre(own)
		for i, other := range dense {
			if !slices.ContainsFunc(f.nodes, func(v int32) bool { return other[v] > 0 }) && factors[i].values == nil {
				continue // as with two values of one category
			}
			values := make([]float64, len(e.linked))
			for at, v := range e.linked {
				values[at] = float64(own[v] * other[v])
			}
			const rounding = 1e-9
			if product := e.centred(e.linked, values); product.squares > rounding {
				product.columns = [2]int{factors[i].columns[0], f.columns[0]}
				products = append(products, product)
			}
		}
		dense = append(dense, own)
	}
	return products
}

// addTo adds a multiple of the term to some scores.
func (t *term) addTo(scores []float64, multiple float64) {
	for i, v := range t.nodes {
		if t.values == nil {
			scores[v] += multiple
		} else {
			scores[v] += float64(multiple * t.values[i])
		}
	}
}

// without returns what is left of some scores when the terms have been fitted to them.
// Two sweeps of coordinate descent come near enough to least squares.
func (e *edges) without(scores []float64, terms []term) []float64 {
	rest := slices.Clone(scores)
	for range 2 {
		mean := 0.0 // of rest, which labels move
		for i := range terms {
			t := &terms[i]
			if t.values != nil {
				t.addTo(rest, -t.dot(rest)/t.squares)
				continue
			}
			holders := float64(len(t.nodes))
			share := holders / float64(len(e.linked))
			effect := (t.dot(rest) - float64(holders*mean)) / (float64(holders*(1-share)) + 1)
			t.addTo(rest, -effect)
			mean -= float64(effect * share)
		}
		e.centre(rest)
	}
	return rest
}
