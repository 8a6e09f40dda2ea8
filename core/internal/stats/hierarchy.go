package stats

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"tiertree/core/internal/predict"
)

const (
	// hierarchyFlips is the most times that the edges are flipped, for a p-value in
	// steps of 0.005.
	hierarchyFlips = 199
	// springSteps bounds the steps of conjugate gradients, each of which carries
	// a node's standing one edge further. Any fixed number gives a valid test.
	springSteps = 8
)

// Hierarchy tests whether the edges are more ordered than coin flips, whatever
// the facts. It returns the p-value, and whether that shows a hierarchy.
//
// The statistic is the energy that SpringRank's ranking releases (De Bacco,
// Larremore and Moore 2018), which sees both nodes that mostly win and long
// chains of levels. The test stops as soon as its answer is plain.
func (t Trial) Hierarchy(ctx context.Context, contests []predict.Contest) (p float64, found bool, err error) {
	observed := releasedEnergy(contests, len(t.Graph.IDs))
	var byChance []float64
	asOrdered := 0
	const batches = (hierarchyFlips + batchSize - 1) / batchSize
	for b := range batches {
		size := min(batchSize, hierarchyFlips-len(byChance))
		batch, err := each(ctx, t.Part(b, batches), size, func(i int) (float64, error) {
			flipped := flippedContests(contests, t.random(flippingMargins, b*batchSize+i))
			return releasedEnergy(flipped, len(t.Graph.IDs)), nil
		})
		if err != nil {
			return 0, false, err
		}
		for _, energy := range batch {
			const rounding = 1e-9
			if energy >= observed*(1-rounding) {
				asOrdered++
			}
		}
		byChance = append(byChance, batch...)
		p = float64(asOrdered+1) / float64(len(byChance)+1)
		if float64(asOrdered+1) > falseAlarms*(hierarchyFlips+1) {
			return p, false, nil // the remaining flips could not bring p low enough
		}
		if mean, deviation := meanAndDeviation(byChance); asOrdered == 0 && observed-mean > plainLead*deviation {
			break
		}
	}
	return p, true, nil
}

// flippedContests returns the contests, each turned round on the toss of a coin.
func flippedContests(contests []predict.Contest, random *rand.Rand) []predict.Contest {
	flipped := slices.Clone(contests)
	for i := range flipped {
		if random.Uint64()&1 == 1 {
			flipped[i].U, flipped[i].V = flipped[i].V, flipped[i].U
		}
	}
	return flipped
}

func meanAndDeviation(values []float64) (mean, deviation float64) {
	for _, x := range values {
		mean += x / float64(len(values))
	}
	squares := 0.0
	for _, x := range values {
		squares += float64((x - mean) * (x - mean))
	}
	return mean, math.Sqrt(squares / float64(len(values)-1))
}

// releasedEnergy returns about dᵀL⁺d, where d is each node's weight out less its
// weight in, and L is the Laplacian. It takes a few steps of conjugate gradients,
// with the degrees as the preconditioner.
func releasedEnergy(contests []predict.Contest, nodes int) float64 {
	residual, degree := make([]float64, nodes), make([]float64, nodes)
	for _, c := range contests {
		residual[c.U] += float64(netWeight(c))
		residual[c.V] -= float64(netWeight(c))
		degree[c.U] += c.Weight
		degree[c.V] += c.Weight
	}
	direction, pull := make([]float64, nodes), make([]float64, nodes)
	energy, previous := 0.0, math.Inf(1)
	for range springSteps {
		size := 0.0
		for v, r := range residual {
			if r != 0 {
				size += r * r / degree[v]
			}
		}
		const converged = 1e-12
		if size <= converged*energy {
			break
		}
		for v, r := range residual {
			direction[v] *= size / previous
			if r != 0 {
				direction[v] = float64(direction[v]) + r/degree[v]
			}
		}
		clear(pull)
		stiffness := 0.0
		for _, c := range contests {
			stretch := direction[c.U] - direction[c.V]
			force := float64(c.Weight * stretch)
			pull[c.U] += force
			pull[c.V] -= force
			stiffness += float64(force * stretch)
		}
		if stiffness == 0 {
			break
		}
		length := size / stiffness
		for v := range residual {
			residual[v] -= float64(length * pull[v])
		}
		energy += float64(length * size)
		previous = size
	}
	return energy
}
