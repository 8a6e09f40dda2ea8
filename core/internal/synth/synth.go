// Package synth is the paper's generator of networks with a planted hierarchy.
package synth

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
)

// noiseLabels is the size of the paper's universe of noise labels.
const noiseLabels = 100

// Options are the paper's n, h, m, η, θ and μ. The core package documents and
// checks them.
type Options struct {
	Nodes, Tiers, Edges               int
	Forward, FalseLabels, NoiseLabels float64
	Seed                              uint64
	TierLabels                        [][]string
}

// Generate returns an edge list, a node,label list and the planted tiers, as CSV.
//
// It departs from the paper in one way: tiers are dealt evenly to shuffled
// nodes rather than drawn for each, so that no tier can be empty.
func Generate(o Options) (edges, labels, truth []byte) {
	random := rand.New(rand.NewPCG(o.Seed, 0))
	tierOf, members := make([]int, o.Nodes), make([][]int, o.Tiers)
	for i, v := range random.Perm(o.Nodes) {
		tierOf[v] = i % o.Tiers
		members[tierOf[v]] = append(members[tierOf[v]], v)
	}
	truth = []byte("node,tier\n")
	for v, tier := range tierOf {
		truth = fmt.Appendf(truth, "%d,%d\n", v+1, tier+1)
	}
	return o.edges(random, members), o.labels(random, tierOf), truth
}

// edges draws an equal number of pairs between each tier and the next.
func (o Options) edges(random *rand.Rand, members [][]int) []byte {
	pairs := make([]int64, o.Edges) // source<<32 | target, so that sorting brings repeats together
	for i := range pairs {
		tier := i % (o.Tiers - 1)
		u, v := pick(random, members[tier]), pick(random, members[tier+1])
		if random.Float64() >= o.Forward {
			u, v = v, u
		}
		pairs[i] = int64(u+1)<<32 | int64(v+1)
	}
	slices.Sort(pairs)
	out := []byte("source,target,weight\n")
	for len(pairs) > 0 {
		weight := 1
		for weight < len(pairs) && pairs[weight] == pairs[0] {
			weight++
		}
		out = fmt.Appendf(out, "%d,%d,%d\n", pairs[0]>>32, int32(pairs[0]), weight)
		pairs = pairs[weight:]
	}
	return out
}

// labels gives each node its tier's labels, and some nodes a false label or a noise label too.
func (o Options) labels(random *rand.Rand, tierOf []int) []byte {
	own := o.TierLabels
	for tier := len(own); tier < o.Tiers; tier++ {
		own = append(own, []string{"level " + strconv.Itoa(tier+1)})
	}
	universe := slices.Compact(slices.Sorted(slices.Values(slices.Concat(own...))))
	falseOrder, noiseOrder := random.Perm(o.Nodes), random.Perm(o.Nodes)
	chosen := func(place int, share float64) bool { return float64(place) < math.Round(share*float64(o.Nodes)) }

	var out bytes.Buffer
	w := csv.NewWriter(&out)
	write := func(cells ...string) { _ = w.Write(cells) } // a buffer never fails
	write("node", "label")
	for v, tier := range tierOf {
		has := slices.Clone(own[tier])
		lacks := func(label string) bool { return !slices.Contains(has, label) }
		if chosen(falseOrder[v], o.FalseLabels) && slices.ContainsFunc(universe, lacks) {
			label := pick(random, universe)
			for !lacks(label) {
				label = pick(random, universe)
			}
			has = append(has, label)
		}
		if chosen(noiseOrder[v], o.NoiseLabels) {
			has = append(has, "noise "+strconv.Itoa(random.IntN(noiseLabels)+1))
		}
		if len(has) == 0 {
			has = []string{""} // the node still needs a row
		}
		for _, label := range has {
			write(strconv.Itoa(v+1), label)
		}
	}
	w.Flush()
	return out.Bytes()
}

func pick[T any](random *rand.Rand, list []T) T { return list[random.IntN(len(list))] }
