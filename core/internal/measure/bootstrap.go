package measure

import (
	"cmp"
	"context"
	"math"
	"runtime"

	"tiertree/core/internal/parallel"
)

// Interval is the range of a node's score, and of its rank, over the resamples.
type Interval struct {
	Low, High           float64
	BestRank, WorstRank int32
}

// tailOdds says that 1 resample in 40 lies beyond each end of a 95% interval.
const tailOdds = 40

// roundsPerCore is the size of a batch of resamples. Larger batches keep the cores
// busier, and hold more scores in memory. Results don't depend on it.
const roundsPerCore = 16

// bootstrap gives each score its intervals.
//
// Efron (1979), "Bootstrap methods: another look at the jackknife", Annals of
// Statistics 7. These are percentile intervals, with two departures. Each unit is
// drawn a Poisson number of times, so a resample's size varies a little. And the
// interval of a value is shifted by the resamples' bias: a resample loses over a
// third of the pairs that met once, which shrinks David's score and stretches
// Bradley–Terry, so that a plain interval may lie wholly beside its value.
func (r *Result) bootstrap(ctx context.Context, net *network, o Options) error {
	r.Resamples = cmp.Or(o.Resamples, net.rounds())
	depth := max(1, (r.Resamples+1)/tailOdds)
	r.Level = min(1-2.0/tailOdds, float64(r.Resamples-1)/float64(r.Resamples+1))
	var spreads [ScoreCount]*spread
	for which := range spreads {
		spreads[which] = newSpread(net.nodes, depth)
	}
	progress, batch := o.stage("resampling"), roundsPerCore*runtime.GOMAXPROCS(0)
	for from := 0; from < r.Resamples; from += batch {
		size := min(batch, r.Resamples-from)
		report := func(done float64) { progress((float64(from) + float64(done*float64(size))) / float64(r.Resamples)) }
		rounds, err := parallel.Map(ctx, size, report, func(i int) ([ScoreCount]replicate, error) {
			return r.replicates(ctx, net.resampled(newRandom(o.Seed, forResample, from+i))), ctx.Err()
		})
		if err != nil {
			return err
		}
		for _, round := range rounds {
			for which, scored := range round {
				spreads[which].add(scored)
				if !scored.converged {
					r.Scores[which].FailedRounds++
				}
			}
		}
	}
	for which, s := range spreads {
		r.Scores[which].Intervals = s.intervals(r.Scores[which])
	}
	return nil
}

// resampled draws a network like this one. If weights are counts it draws single
// events; otherwise it draws pairs, each with its weights in both directions.
func (net *network) resampled(r random) *network {
	drawn, kept := blankNetwork(net.nodes, net.size()), 0
	net.pairs(func(i, u, v int32) {
		won, lost := net.won[i], net.lost[i]
		if net.counts {
			won, lost = r.poisson(won), r.poisson(lost)
		} else {
			times := r.poisson(1)
			won, lost = float64(times*won), float64(times*lost)
		}
		if won+lost > 0 {
			drawn.set(kept, u, v, won, lost)
			kept++
		}
	})
	drawn.truncate(kept)
	return drawn
}

// replicate is a score on a resample.
type replicate struct {
	values              []float64
	firstRank, lastRank []int32
	converged           bool
}

// replicates scores a resample. Nodes are ranked within their components in the
// whole network, although the resample may have broken these up.
func (r *Result) replicates(ctx context.Context, resample *network) (all [ScoreCount]replicate) {
	components := resample.components()
	for which := range all {
		one := &all[which]
		one.values, one.converged = computeScore(which, resample, components, roundEffort(ctx))
		one.firstRank, one.lastRank = ranks(one.values, r.Components)
	}
	return all
}

// spread is what the intervals need to know of one score's replicates: their
// mean and their tails, which are a twentieth of them.
type spread struct {
	rounds                 int
	sum                    []float64
	low, high, best, worst tail // high and worst are negated
}

func newSpread(nodes, depth int) *spread {
	return &spread{
		sum: make([]float64, nodes),
		low: newTail(nodes, depth), high: newTail(nodes, depth),
		best: newTail(nodes, depth), worst: newTail(nodes, depth),
	}
}

func (s *spread) add(r replicate) {
	s.rounds++
	for v, value := range r.values {
		s.sum[v] += value
		s.low.add(v, value)
		s.high.add(v, -value)
		s.best.add(v, float64(r.firstRank[v]))
		s.worst.add(v, -float64(r.lastRank[v]))
	}
}

// intervals returns each node's interval, which always holds its value and rank.
func (s *spread) intervals(score Score) []Interval {
	intervals := make([]Interval, len(score.Values))
	for v, value := range score.Values {
		if rank := score.Ranks[v]; rank != 0 {
			bias := s.sum[v]/float64(s.rounds) - value
			intervals[v] = Interval{
				Low:       min(value, rounded(s.low.end(v)-bias, scoreScale)),
				High:      max(value, rounded(-s.high.end(v)-bias, scoreScale)),
				BestRank:  min(rank, int32(s.best.end(v))),
				WorstRank: max(rank, int32(-s.worst.end(v))),
			}
		}
	}
	return intervals
}

// tail keeps the few lowest numbers that each node was given, in rising order.
type tail struct {
	depth  int
	lowest []float64
}

func newTail(nodes, depth int) tail {
	t := tail{depth, make([]float64, nodes*depth)}
	for i := range t.lowest {
		t.lowest[i] = math.Inf(1)
	}
	return t
}

func (t tail) add(v int, x float64) {
	if x >= t.end(v) {
		return
	}
	own, at := t.lowest[v*t.depth:], t.depth-1
	for ; at > 0 && own[at-1] > x; at-- {
		own[at] = own[at-1]
	}
	own[at] = x
}

// end returns the highest number in a node's tail.
func (t tail) end(v int) float64 { return t.lowest[(v+1)*t.depth-1] }
