package stats

import "math"

// Estimate is a value with its 95% interval.
type Estimate struct{ Value, Low, High float64 }

// z95 is the half-width of a 95% interval, in standard errors.
const z95 = 1.959964

// Accuracy returns the share of the weight that was called right, with half for
// a tie. The calls, of which there must be some, are among so many nodes.
//
// The interval is Wilson's, for as many independent trials as would give the
// variance that the jackknife finds.
func Accuracy(calls []Call, nodes int) Estimate {
	margin, variance := meanMargin(calls, nodes)
	p := max(0, min(1, (1+margin)/2))
	trials := 4 * p * (1 - p) / variance
	const rounding = 1e-9
	if min(p, 1-p) < rounding {
		// Without a miss there is no spread to go by. One miss would give about this.
		trials = float64(len(calls)) / 2
	} else if variance == 0 {
		return Estimate{p, p, p}
	}
	return wilson(p, trials)
}

// wilson returns a share of so many trials, with Wilson's interval.
func wilson(p, trials float64) Estimate {
	shrinkage := z95 * z95 / trials // towards a half
	centre := (p + float64(shrinkage/2)) / (1 + shrinkage)
	half := math.Sqrt(float64(shrinkage*p*(1-p))+float64(shrinkage*shrinkage/4)) / (1 + shrinkage)
	return Estimate{p, max(0, min(p, centre-half)), min(1, max(p, centre+half))}
}

// meanMargin returns the calls' margin for each unit of weight, and its variance.
// Edges that share a node are not independent, so the variance comes from the
// jackknife over nodes: each is left out in turn, with all its edges.
func meanMargin(calls []Call, nodes int) (mean, variance float64) {
	weights, margins := make([]float64, nodes), make([]float64, nodes)
	var weight, margin float64
	for _, c := range calls {
		weight += c.Weight
		margin += c.Margin
		for _, v := range [...]int32{c.U, c.V} {
			weights[v] += c.Weight
			margins[v] += c.Margin
		}
	}
	mean = margin / weight
	for v := range weights {
		without := 0.0 // chance, if the node takes every call with it
		if rest := weight - weights[v]; rest > 0 {
			without = (margin - margins[v]) / rest
		}
		variance += float64((without - mean) * (without - mean))
	}
	return mean, variance
}
