package diagnose

import (
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/resample"
)

const (
	// leastValues is the fewest linked nodes that must have a value. Among fewer,
	// honest facts often match the edges' order by luck.
	leastValues = 10
	// A column whose rank correlation with a count of the edges reaches sameOrder
	// is that count in all but name; measurements of anything else are noisier.
	sameOrder = 0.98
	// Two ways to score the nodes by the same edges agree at least as well as sameScore.
	sameScore = 0.85
	// With another ground for suspicion, a correlation that is strong by the usual
	// convention is enough.
	strong = 0.5
	// In a column of places, at least this share of the nodes have a value that fits
	// their place. The rest allows for a last place that many share.
	fittingPlaces = 0.75
)

// Ground is a reason to think that a column is the ranking itself.
type Ground int

// The grounds, from the strongest.
const (
	Counted         Ground = iota // it puts the nodes in the order of a count of their edges
	Named                         // its name says so
	Places                        // its values run 1, 2, 3, … as in a league table
	Scored                        // it puts the nodes in nearly the order of their scores by the edges
	CountsCitations               // it counts citations, and the edges are citations
)

// Leak is the suspicion that a column comes from the edges, or from the same
// judgement as they do.
type Leak struct {
	Ground Ground
	// Count names the count of the edges that the column follows most closely, and
	// Correlation is the size of Spearman's rho between the two.
	Count       string
	Correlation float64
}

// Standings holds each node's place by the counts of its edges from which people
// make rankings.
type Standings struct {
	g      *graph.Graph
	counts [len(countNames)][]float64
	places func() []float64
}

var countNames = [...]string{
	"each node's weight out", "each node's weight in",
	"each node's number of edges out", "each node's number of edges in",
	"each node's weight out less its weight in", "the share of each node's weight that goes out",
}

// NewStandings counts the edges of g. It calls places, which gives each node's place by
// a score from the edges or else NaN, only if a column comes under suspicion.
func NewStandings(g *graph.Graph, places func() []float64) *Standings {
	s := &Standings{g: g, places: sync.OnceValue(places)}
	for i := range s.counts {
		s.counts[i] = make([]float64, g.Len())
	}
	for v := range g.Len() {
		out, in := weightAt(&g.Out, v), weightAt(&g.In, v)
		counts := [len(countNames)]float64{
			out, in,
			float64(g.Out.Degree(v)), float64(g.In.Degree(v)),
			out - in, out / max(1, out+in),
		}
		for i, count := range counts {
			s.counts[i][v] = count
		}
	}
	parallel.Each(len(s.counts), func(i int) { s.counts[i] = midranks(s.counts[i]) })
	return s
}

func weightAt(a *graph.Adjacency, v int32) float64 {
	_, weights := a.Of(v)
	var sum int64
	for _, w := range weights {
		sum += w
	}
	return float64(sum)
}

// Number examines a numeric column, given its name and its highest threshold.
func (s *Standings) Number(name string, last int32) (Leak, bool) {
	var nodes []int32
	var ranks []float64
	first, placed := s.g.Tests[last].First, 0
	for test := first; test <= last; test++ {
		lower, atMost := 0, s.g.Passers(test)
		if test > first {
			lower = len(s.g.Passers(test - 1))
		}
		for _, v := range atMost[lower:] {
			if resample.Linked(s.g, v) {
				nodes = append(nodes, v)
				ranks = append(ranks, float64(lower+len(atMost))/2)
			}
		}
		if fitsPlace(s.g.Tests[test].Value, lower, len(atMost)) {
			placed += len(atMost) - lower
		}
	}
	leak := s.closest(nodes, func(int) []float64 { return ranks })
	manyValues := last-first+1 >= leastValues
	switch {
	case manyValues && leak.Correlation >= sameOrder:
		leak.Ground = Counted
	case NamesARanking(name):
		leak.Ground = Named
	case manyValues && float64(placed) >= fittingPlaces*float64(len(s.g.Passers(last))):
		leak.Ground = Places
	case manyValues && leak.Correlation >= strong:
		return s.scored(nodes, ranks)
	default:
		return Leak{}, false
	}
	return leak, leak.Correlation >= strong
}

// scored compares some nodes' ranks in a column with their places by a score. A score that
// was computed from the edges in another way agrees with ours, but not as closely as a count
// does with itself. Among few nodes an honest fact may agree as well, so a standard error and
// a half are taken off.
func (s *Standings) scored(nodes []int32, ranks []float64) (Leak, bool) {
	var byColumn, byScore []float64
	for i, v := range nodes {
		if place := s.places()[v]; !math.IsNaN(place) {
			byColumn, byScore = append(byColumn, ranks[i]), append(byScore, place)
		}
	}
	r := math.Abs(correlation(byColumn, byScore))
	doubt := 1.5 * (1 - sameScore*sameScore) / math.Sqrt(float64(len(byScore)))
	return Leak{Ground: Scored, Correlation: r}, r-doubt >= sameScore
}

// fitsPlace reports whether a value could be a place in a league table, given how
// many nodes have a lower value, and how many have at most this one. A place lies
// between those two, give or take a tenth.
func fitsPlace(value float64, lower, atMost int) bool {
	slack := atMost / 10
	return value == math.Floor(value) && float64(lower-slack) <= value && value <= float64(atMost+slack)
}

// Category examines the labels of a column whose name suggests a ranking. They
// are put in the order that suits each count best.
func (s *Standings) Category(labels []int32) (Leak, bool) {
	var nodes []int32
	var ends []int // of each label's stretch of nodes
	for _, label := range labels {
		for _, v := range s.g.Passers(label) {
			if resample.Linked(s.g, v) {
				nodes = append(nodes, v)
			}
		}
		ends = append(ends, len(nodes))
	}
	leak := s.closest(nodes, func(count int) []float64 {
		means, from := make([]float64, 0, len(nodes)), 0
		for _, to := range ends {
			sum := 0.0
			for _, v := range nodes[from:to] {
				sum += s.counts[count][v]
			}
			for range to - from {
				means = append(means, sum/float64(to-from))
			}
			from = to
		}
		return means
	})
	leak.Ground = Named
	return leak, leak.Correlation >= strong
}

// closest finds the count that some nodes' values follow most closely.
func (s *Standings) closest(nodes []int32, values func(count int) []float64) (best Leak) {
	if len(nodes) < leastValues {
		return best
	}
	own := make([]float64, len(nodes))
	for count, ranks := range s.counts {
		for i, v := range nodes {
			own[i] = ranks[v]
		}
		if r := math.Abs(correlation(values(count), own)); r > best.Correlation {
			best = Leak{Count: countNames[count], Correlation: r}
		}
	}
	return best
}

// midranks returns each value's place among them all, with ties sharing theirs.
func midranks(values []float64) []float64 {
	order, ranks := graph.Ascending(values), make([]float64, len(values))
	for from, to := 0, 0; from < len(order); from = to {
		for to < len(order) && values[order[to]] == values[order[from]] {
			to++
		}
		for _, i := range order[from:to] {
			ranks[i] = float64(from+to) / 2
		}
	}
	return ranks
}

// correlation returns Pearson's r, or 0 if either list is constant.
func correlation(xs, ys []float64) float64 {
	var meanX, meanY, xx, xy, yy float64
	for i := range xs {
		meanX += xs[i]
		meanY += ys[i]
	}
	meanX, meanY = meanX/float64(len(xs)), meanY/float64(len(ys))
	for i := range xs {
		x, y := xs[i]-meanX, ys[i]-meanY
		xx += float64(x * x)
		xy += float64(x * y)
		yy += float64(y * y)
	}
	if xx == 0 || yy == 0 {
		return 0
	}
	return xy / math.Sqrt(xx*yy)
}

// rankingWords are the English words for rankings, and for the counts behind them.
var rankingWords = strings.Fields(`rank ranked ranking rating rated score tier standing seeding placing
	points prestige dominance elo glicko pagerank centrality degree indegree outdegree
	win won victories losses lost defeats citation cited cite follower`)

// NamesARanking reports whether a column's name holds a word such as "rank" or "wins".
func NamesARanking(name string) bool { return HasWord(name, rankingWords...) }

// IsAge reports whether a column's name is "age", with or without a unit.
func IsAge(name string) bool {
	units := strings.Fields("in years year yrs y months weeks days")
	return slices.Equal(slices.DeleteFunc(wordsOf(name), func(word string) bool { return slices.Contains(units, word) }), []string{"age"})
}

// HasWord reports whether a column's name holds one of some words, or its plural.
func HasWord(name string, words ...string) bool {
	return slices.ContainsFunc(wordsOf(name), func(word string) bool {
		return slices.Contains(words, word) || slices.Contains(words, strings.TrimSuffix(word, "s"))
	})
}

// wordsOf splits a name such as "timesCited_2020" into words in lower case.
func wordsOf(name string) []string {
	var words strings.Builder
	previous := ' '
	for _, c := range name {
		if !unicode.IsLetter(c) {
			c = ' '
		} else if unicode.IsUpper(c) && unicode.IsLower(previous) {
			words.WriteByte(' ')
		}
		words.WriteRune(unicode.ToLower(c))
		previous = c
	}
	return strings.Fields(words.String())
}
