package measure

import (
	"cmp"
	"context"
	"math"

	"tiertree/core/internal/parallel"
)

// Chance compares an index with its values when coins decide the directions.
type Chance struct {
	// Mean is the mean of those values.
	Mean float64
	// P is the share of them that show as much hierarchy as the network, counting
	// the network as one of them (Phipson and Smyth 2010).
	P float64
	// Constant reports that they all equal the network's, so that P says nothing.
	Constant bool
	// FailedRounds counts the rounds in which an iteration stopped short.
	FailedRounds int
}

// flips holds values of some of the indices under coin flips.
type flips struct {
	values    [IndexCount][]float64
	converged bool
}

// flipCoins tests each index that is defined, but for the unknown pairs.
//
// A coin decides which node of each known pair gets which of the pair's two
// weights. That asks whether the pairs add up to a hierarchy, and stays valid if
// the events within a pair depend on each other, as repeated fights do. Such a
// flip cannot change the consistency, for which a coin decides each event.
func (r *Result) flipCoins(ctx context.Context, net *network, o Options) error {
	r.Flips = cmp.Or(o.Flips, net.rounds())
	decided := newDecidedPairs(net)
	triangleJobs := 0
	if r.Indices[Transitivity].Undefined == "" {
		triangleJobs = (r.Flips-1)/lanes + 1
	}
	jobs, err := parallel.Map(ctx, triangleJobs+r.Flips, o.stage("flipping coins"), func(i int) (flips, error) {
		if i < triangleJobs {
			return flipTriangles(ctx, decided, newRandom(o.Seed, forTriangles, i)), ctx.Err()
		}
		return flipOnce(ctx, net, newRandom(o.Seed, forFlip, i-triangleJobs)), ctx.Err()
	})
	if err != nil {
		return err
	}
	for which := range r.Indices {
		var values []float64
		for _, job := range jobs {
			values = append(values, job.values[which]...)
		}
		if index := &r.Indices[which]; len(values) > 0 {
			index.Chance = compareWithChance(index.Value, values[:r.Flips], which == Incoherence)
		}
	}
	for _, job := range jobs {
		if !job.converged {
			r.Indices[Incoherence].Chance.FailedRounds++
		}
	}
	return nil
}

// flipOnce makes one round for all indices but the transitivity.
func flipOnce(ctx context.Context, net *network, r random) (f flips) {
	flipped := &network{
		nodes: net.nodes, unit: net.unit, dij: net.dij, first: net.first, second: net.second,
		won: make([]float64, net.size()), lost: make([]float64, net.size()),
	}
	for i, won := range net.won {
		lost := net.lost[i]
		if r.Uint64()&1 == 0 {
			flipped.won[i], flipped.lost[i] = won, lost
		} else {
			flipped.won[i], flipped.lost[i] = lost, won
		}
	}
	levels, converged := springRank(flipped, roundEffort(ctx))
	f.converged = converged
	f.values[Incoherence] = []float64{incoherence(flipped, levels)}
	f.values[Steepness] = []float64{steepness(david(flipped))}
	f.values[Linearity] = []float64{linearity(flipped)}
	if net.counts {
		for i, won := range net.won {
			events := won + net.lost[i]
			flipped.won[i] = r.heads(events)
			flipped.lost[i] = events - flipped.won[i]
		}
	}
	f.values[Consistency] = []float64{consistency(flipped)}
	return f
}

// flipTriangles makes 64 rounds for the transitivity, for the price of one.
func flipTriangles(ctx context.Context, decided *decidedPairs, r random) flips {
	directions := make([]uint64, len(decided.second))
	for i := range directions {
		directions[i] = r.Uint64()
	}
	f := flips{converged: true}
	triangles, cycles := decided.countTriangles(ctx, directions)
	for _, count := range cycles {
		f.values[Transitivity] = append(f.values[Transitivity], transitivityOf(triangles, count))
	}
	return f
}

// tieTolerance is the relative difference within which two values of an index are
// the same but for rounding. Taking a tie for a difference would understate P.
const tieTolerance = 1e-12

func compareWithChance(observed float64, values []float64, lowIsHierarchy bool) *Chance {
	excess, ties, beyond := 0.0, 0, 0
	for _, value := range values {
		switch {
		case math.Abs(value-observed) <= tieTolerance*math.Abs(observed):
			ties++
			continue
		case (value < observed) == lowIsHierarchy:
			beyond++
		}
		excess += value - observed
	}
	return &Chance{
		Mean:     observed + excess/float64(len(values)),
		P:        float64(1+ties+beyond) / float64(1+len(values)),
		Constant: ties == len(values),
	}
}
