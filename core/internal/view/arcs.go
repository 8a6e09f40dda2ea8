package view

import (
	"cmp"
	"math"
	"slices"
)

const (
	// mostArcs is every flow among nine bands. More cannot be told apart.
	mostArcs = 72
	// shareTolerance is a difference in the upward share that no eye can see.
	shareTolerance = 0.005
)

// arcs chooses the flows between bands to draw, and returns the share of the
// weight between bands that they carry. If some must be left out, it keeps the
// heaviest of each direction, in such numbers that as much of their weight points
// up as of the whole. The heaviest flows alone would flatter the hierarchy, since
// upward flows tend to be light.
func arcs(flows [][]float64) (kept []Link, share float64) {
	var down, up []Link
	for from, row := range flows {
		for to, weight := range row {
			switch flow := (Link{int32(from), int32(to), weight}); {
			case weight > 0 && from < to:
				down = append(down, flow)
			case weight > 0 && from > to:
				up = append(up, flow)
			}
		}
	}
	downSums, upSums := heaviestFirst(down), heaviestFirst(up)
	if len(down)+len(up) <= mostArcs {
		return append(append([]Link{}, down...), up...), 1
	}
	downCount, upCount := fairCounts(downSums, upSums)
	total := downSums[len(down)] + upSums[len(up)]
	return slices.Concat(down[:downCount], up[:upCount]), (downSums[downCount] + upSums[upCount]) / total
}

// fairCounts returns how many flows to keep in each direction, given the running
// sums of their weights: the numbers that best keep the upward share, and of those
// the heaviest. A direction that has any flow keeps at least one.
func fairCounts(downSums, upSums []float64) (downCount, upCount int) {
	downs, ups := len(downSums)-1, len(upSums)-1
	upwardShare := upSums[ups] / (downSums[downs] + upSums[ups])
	leastBias, mostWeight := math.Inf(1), 0.0
	for d := min(1, downs); d <= min(downs, mostArcs); d++ {
		for u := min(1, ups); u <= min(ups, mostArcs-d); u++ {
			weight := downSums[d] + upSums[u]
			bias := max(shareTolerance, math.Abs(upSums[u]/weight-upwardShare))
			if bias < leastBias || (bias == leastBias && weight > mostWeight) {
				downCount, upCount = d, u
				leastBias, mostWeight = bias, weight
			}
		}
	}
	return downCount, upCount
}

// heaviestFirst sorts flows, and returns at index k the weight of the first k.
func heaviestFirst(flows []Link) []float64 {
	slices.SortStableFunc(flows, func(a, b Link) int { return cmp.Compare(b.Weight, a.Weight) })
	sums := make([]float64, len(flows)+1)
	for i, flow := range flows {
		sums[i+1] = sums[i] + flow.Weight
	}
	return sums
}
