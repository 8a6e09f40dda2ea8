package measure

import (
	"cmp"
	"context"
	"math"
	"runtime"
	"sort"

	"tiertree/core/internal/parallel"
)

// Interval is the range of a node's score, and of its rank.
type Interval struct {
	Low, High           float64
	BestRank, WorstRank int32
}

// tailOdds says that 1 resample in 40 lies beyond each end of a 95% interval.
const tailOdds = 40

// roundsPerCore is the size of a batch of resamples. Larger batches keep the cores
// busier, and hold more scores in memory. Results don't depend on it, as long as it
// keeps the same four resamples together.
const roundsPerCore = 5 * quadSize

// bootstrap gives the scores their intervals.
//
// It is a parametric bootstrap: who met whom stays as it is, and each resample adds
// noise to every pair's wins, as resample.go says. Drawing from the events themselves
// would not do, since that can never reverse a pair that met once, nor give an
// unbeaten node a loss.
func (r *Result) bootstrap(ctx context.Context, net, sided *network, springs *responder, o Options) error {
	r.Resamples = cmp.Or(o.Resamples, net.rounds())
	r.Level = min(1-2.0/tailOdds, float64(r.Resamples-1)/float64(r.Resamples+1))
	depth := min(r.Resamples, 2*max(1, (r.Resamples+1)/tailOdds))
	var wanted []int
	for which := range r.Scores {
		if o.wantsIntervals(which) {
			wanted = append(wanted, which)
		}
	}
	progress, batch := o.stage("resampling"), roundsPerCore*runtime.GOMAXPROCS(0)
	for nth, which := range wanted {
		score, source := &r.Scores[which], r.resampler(ctx, which, net, sided, springs)
		s := newSpread(source.centre, r.Components, depth)
		for from := 0; from < r.Resamples; from += batch {
			size := min(batch, r.Resamples-from)
			report := func(done float64) {
				progress((float64(nth*r.Resamples+from) + float64(done*float64(size))) / float64(len(wanted)*r.Resamples))
			}
			fours, err := parallel.Map(ctx, (size-1)/quadSize+1, report, func(i int) (replicates, error) {
				four := source.drawFour(o.Seed, from+i*quadSize)
				for _, errors := range four.errors {
					centre(errors, r.Components)
				}
				return four, ctx.Err()
			})
			if err != nil {
				return err
			}
			for i := range size {
				four := fours[i/quadSize]
				s.add(four.errors[i%quadSize])
				if !four.converged {
					score.FailedRounds++
				}
			}
		}
		score.Intervals = s.intervals(*score)
	}
	return nil
}

// rivals is the number of nodes on each side, in the order of the scores, with which
// a node is compared to see how large a gap chance can make.
const rivals = 3

// spread is what the intervals need to know of one score's replicates.
type spread struct {
	centre []float64
	// orders lists the nodes of each component, from the top.
	orders [][]int32
	rounds int
	// own keeps the largest errors of each node's score, and gap those of its distance
	// from a rival. An error that moves a node with all around it changes no rank.
	own, gap tail
}

func newSpread(centre []float64, components []int32, depth int) *spread {
	return &spread{
		centre: centre, orders: fromTheTop(centre, components),
		own: newTail(len(centre), depth), gap: newTail(len(centre), depth),
	}
}

func (s *spread) add(errors []float64) {
	for _, order := range s.orders {
		for place, v := range order {
			first, last := max(0, place-rivals), min(len(order)-1, place+rivals)
			rival := first + s.rounds%(last-first) // each in turn
			if rival >= place {
				rival++
			}
			s.own.add(int(v), math.Abs(errors[v]))
			s.gap.add(int(v), math.Abs(errors[v]-errors[order[rival]]))
		}
	}
	s.rounds++
}

// intervals returns each node's interval, which always holds its value and rank. That
// of its rank leaves out only the places of nodes that are clearly above or below it.
func (s *spread) intervals(score Score) []Interval {
	intervals := make([]Interval, len(score.Values))
	for _, order := range s.orders {
		above := func(x float64) int32 {
			return int32(sort.Search(len(order), func(place int) bool { return s.centre[order[place]] <= x }))
		}
		for _, v := range order {
			middle, reach, gap := s.centre[v], s.own.end(int(v)), s.gap.end(int(v))
			intervals[v] = Interval{
				Low:       min(score.Values[v], rounded(middle-reach, scoreScale)),
				High:      max(score.Values[v], rounded(middle+reach, scoreScale)),
				BestRank:  min(score.Ranks[v], 1+above(middle+gap)),
				WorstRank: max(score.Ranks[v], above(middle-gap)),
			}
		}
	}
	return intervals
}

// tail keeps the few largest sizes that each node was given, in falling order.
type tail struct {
	depth   int
	largest []float64
}

func newTail(nodes, depth int) tail { return tail{depth, make([]float64, nodes*depth)} }

func (t tail) add(v int, size float64) {
	if !(size > t.end(v)) {
		return
	}
	own, at := t.largest[v*t.depth:], t.depth-1
	for ; at > 0 && own[at-1] < size; at-- {
		own[at] = own[at-1]
	}
	own[at] = size
}

// end returns the least size in a node's tail.
func (t tail) end(v int) float64 { return t.largest[(v+1)*t.depth-1] }
