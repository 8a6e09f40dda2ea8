package predict

import (
	"slices"

	"tiertree/core/internal/resample"
)

// Contest is a linked pair as evidence: how much it counts, and the share of
// that which runs from U to V.
type Contest struct {
	U, V          int32
	Weight, Share float64
}

// Net returns the weight from U to V, less that from V to U.
func (c Contest) Net() float64 { return float64(c.Weight * (c.Share + c.Share - 1)) }

const (
	// heaviest is the share of the pairs whose weights are cut down to that of the
	// next. Weights such as trade span many powers of ten, and a few pairs would
	// otherwise be all the evidence.
	heaviest = 0.1
	// Edges that share a node are correlated. However many there are, they
	// are worth less than contestsPerNode independent contests for each node.
	contestsPerNode = 4
)

// Contests returns the pairs as evidence. The heaviest weighs 1.
func Contests(pairs []resample.Pair) []Contest {
	if len(pairs) == 0 {
		return nil
	}
	totals := make([]int64, len(pairs))
	for i, p := range pairs {
		totals[i] = p.Forward + p.Backward
	}
	slices.Sort(totals)
	limit := totals[len(totals)-1-int(heaviest*float64(len(totals)))]
	contests := make([]Contest, len(pairs))
	for i, p := range pairs {
		total := p.Forward + p.Backward
		contests[i] = Contest{p.U, p.V, float64(min(total, limit)) / float64(limit), float64(p.Forward) / float64(total)}
	}
	return contests
}

// discounted returns the contests among the nodes that are not held out, with each
// weight divided by its design effect, as in a cluster sample. That grows with the
// weight of the two individuals, so the facts of a hub do not get the credit for all that
// the hub does.
func discounted(contests []Contest, heldOut []bool, s resample.Study) []Contest {
	weightAt, count := make([]float64, len(heldOut)), 0
	for _, c := range contests {
		if !heldOut[c.U] && !heldOut[c.V] {
			weightAt[s.IndividualOf(c.U)] += c.Weight
			weightAt[s.IndividualOf(c.V)] += c.Weight
			count++
		}
	}
	list := make([]Contest, 0, count)
	for _, c := range contests {
		if !heldOut[c.U] && !heldOut[c.V] {
			perNode := float64((weightAt[s.IndividualOf(c.U)] + weightAt[s.IndividualOf(c.V)]) / 4) // each end owns half of its contests
			c.Weight /= 1 + float64(perNode/contestsPerNode)
			list = append(list, c)
		}
	}
	return list
}
