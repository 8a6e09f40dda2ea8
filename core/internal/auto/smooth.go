package auto

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/portable"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
)

const (
	// Part of a pair's weight goes the way it was seen to go, which lets the tree find
	// a sharp step that the smooth model blurs. That part is leastObserved in a tiny
	// network. It grows as the noise of single nodes averages out, and is half-way to the
	// whole at ampleNodes.
	leastObserved = 0.2
	ampleNodes    = 1000
	// sharpening multiplies the model's log-odds. The penalty has shrunk them, and
	// agony leaves groups level unless the odds between them are strong.
	sharpening = 1.5
	// imaginedWeight is the weight of the imagined pairs for each node, counted in
	// average real pairs. It matters in a sparse network, and fades in a dense one.
	imaginedWeight = 2
	// It is spread over about enoughImagined pairs: all there are among 100 nodes.
	enoughImagined = 5000
	// A larger network gives a sample of about enoughPairs. The least gain that earns
	// a leaf is then still some hundreds of pairs.
	enoughPairs = 100_000
	// unit is the stored amount for the heaviest pair.
	unit = 1 << 20
)

// smoothed returns g with the edges that a model's scores lead one to expect.
// Real pairs keep their weight, which is divided afresh between their two
// directions. Imagined pairs join nodes that never met, as newcomers will.
func smoothed(g *graph.Graph, contests []predict.Contest, scores []float64, seed uint64) *graph.Graph {
	expected := func(u, v int32) float64 { return 1 / (1 + portable.Exp(sharpening*(scores[v]-scores[u]))) }
	random := rand.New(rand.NewPCG(seed, uint64(len(contests))))
	sampled := func() bool { return random.IntN(len(contests)) < enoughPairs }

	nodes := resample.LinkedNodes(g)
	observed := 1 - (1-leastObserved)*ampleNodes/float64(ampleNodes+len(nodes))
	pairs := make([]resample.Pair, 0, min(len(contests), enoughPairs+enoughPairs/50))
	total := 0.0
	for _, c := range contests {
		total += c.Weight
		if sampled() {
			share := float64(observed*c.Share) + float64((1-observed)*expected(c.U, c.V))
			pairs = append(pairs, divided(c.U, c.V, c.Weight, share))
		}
	}

	// The nodes stand in a ring, and each meets the next few.
	random.Shuffle(len(nodes), func(i, j int) { nodes[i], nodes[j] = nodes[j], nodes[i] })
	partners := max(1, min(len(nodes)/2, enoughImagined/len(nodes)))
	weight := imaginedWeight * total / float64(len(contests)) / float64(partners)
	var imagined []resample.Pair
	for i, node := range nodes {
		for step := 1; step <= partners; step++ {
			other := nodes[(i+step)%len(nodes)]
			if sampled() {
				u, v := min(node, other), max(node, other)
				imagined = append(imagined, divided(u, v, weight, expected(u, v)))
			}
		}
	}
	slices.SortFunc(imagined, byEnds)

	direct := *g // without the user's unit, or self-loops
	direct.Unit, direct.Loop = graph.Unit{}, make([]int64, g.Len())
	return resample.WithPairs(&direct, merged(pairs, imagined))
}

// divided returns the pair in which a share of the weight runs from u to v.
func divided(u, v int32, weight, share float64) resample.Pair {
	forward := int64(unit * weight * share)
	return resample.Pair{U: u, V: v, Forward: forward, Backward: int64(unit*weight) - forward}
}

func byEnds(a, b resample.Pair) int { return cmp.Or(int(a.U-b.U), int(a.V-b.V)) }

// merged joins two sorted lists, and adds up the pairs that repeat.
func merged(a, b []resample.Pair) []resample.Pair {
	all := make([]resample.Pair, 0, len(a)+len(b))
	for len(a)+len(b) > 0 {
		var next resample.Pair
		aIsNext := len(a) > 0 && (len(b) == 0 || byEnds(a[0], b[0]) <= 0)
		if aIsNext {
			next, a = a[0], a[1:]
		} else {
			next, b = b[0], b[1:]
		}
		if last := len(all) - 1; last >= 0 && byEnds(all[last], next) == 0 {
			all[last].Forward += next.Forward
			all[last].Backward += next.Backward
		} else {
			all = append(all, next)
		}
	}
	return all
}
