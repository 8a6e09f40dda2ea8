package stats

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
)

// edges is a trial's network as the verdict sees it.
type edges struct {
	Trial
	pairs    []resample.Pair
	contests []predict.Contest // one for each pair
	linked   []int32
	partSize []float64 // in linked nodes
	springs  predict.Springs
	coins    func() resample.Coins    // made when first tossed
	shuffler func() resample.Shuffler // likewise
}

func (t Trial) edges() *edges {
	e := &edges{Trial: t, pairs: resample.Pairs(t.Graph), linked: resample.LinkedNodes(t.Graph)}
	e.contests = predict.Contests(e.pairs)
	e.coins = sync.OnceValue(func() resample.Coins { return t.Study.Coins(e.pairs) })
	e.springs = predict.NewSprings(e.contests, len(t.Graph.IDs), 1)
	e.shuffler = sync.OnceValue(func() resample.Shuffler { return t.Study.Shuffler(e.linked, len(t.Graph.IDs)) })
	e.partSize = make([]float64, t.Study.Parts())
	for _, v := range e.linked {
		e.partSize[t.Study.PartOf(v)]++
	}
	return e
}

// standing returns the nodes' scores by the edges alone, with some pairs turned round.
func (e *edges) standing(turned []bool) []float64 {
	scores, _ := e.springs.Solve(turned)
	e.centre(scores)
	return scores
}

// solveSteps is about the work of one call of standing.
func (e *edges) solveSteps() int { return 8 * (len(e.contests) + len(e.Graph.IDs)) }

// shuffled returns the scores after the individuals have changed places.
func (e *edges) shuffled(scores []float64, round int) []float64 {
	moved := make([]float64, len(scores))
	for v, donor := range e.shuffler().Donors(e.random(shufflingScores, round)) {
		moved[v] = scores[donor]
	}
	e.centre(moved)
	return moved
}

// centre makes the linked nodes' values add up to 0 in each part, so that only
// differences within a part are left.
func (e *edges) centre(values []float64) {
	sums := make([]float64, len(e.partSize))
	for _, v := range e.linked {
		sums[e.Study.PartOf(v)] += values[v]
	}
	for part, size := range e.partSize {
		sums[part] /= max(1, size)
	}
	for _, v := range e.linked {
		values[v] -= sums[e.Study.PartOf(v)]
	}
}

// Standing returns each node's percentile in its part by the edges alone, from 0 at the
// bottom to 1 at the top. It is NaN for a node without edges.
func (t Trial) Standing() []float64 {
	e := t.edges()
	scores := e.standing(nil)
	standing := slices.Repeat([]float64{math.NaN()}, len(scores))
	for i, share := range e.percentiles(e.linked, func(i int) float64 { return scores[e.linked[i]] }) {
		standing[e.linked[i]] = share
	}
	return standing
}

// percentiles returns, for each of some nodes, the share of those in its part that have a
// lower value, with half of those that have the same.
func (e *edges) percentiles(nodes []int32, value func(i int) float64) []float64 {
	values, parts := make([]float64, len(nodes)), make([]int32, len(nodes))
	for i := range nodes {
		values[i] = value(i)
	}
	byValue := graph.Ascending(values)
	for k, i := range byValue {
		parts[k] = e.Study.PartOf(nodes[i])
	}
	order, start := graph.Group(parts, len(e.partSize))
	shares := make([]float64, len(nodes))
	for part := range e.partSize {
		own := order[start[part]:start[part+1]]
		for from, to := 0, 0; from < len(own); from = to {
			for to < len(own) && cmp.Compare(values[byValue[own[to]]], values[byValue[own[from]]]) == 0 {
				to++
			}
			for _, k := range own[from:to] {
				shares[byValue[k]] = float64(from+to) / float64(2*len(own))
			}
		}
	}
	return shares
}

func sumOfSquares(values []float64) (sum float64) {
	for _, x := range values {
		sum += float64(x * x)
	}
	return sum
}
