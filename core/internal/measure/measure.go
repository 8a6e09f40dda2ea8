// Package measure computes the scores and indices that studies of hierarchies
// report, with their uncertainty. docs/measures.md gives the definitions.
//
// Each measure has a file of its own, and works on the known pairs of
// network.go, so that nothing has the size of all pairs. bootstrap.go gives the
// scores their intervals, and chance.go gives the indices their p-values.
//
// Results are the same on every platform, to the last bit. To that end each
// product that feeds a sum is wrapped in float64, which forbids the compiler to
// fuse the two, and package portable stands in for math.Exp and math.Log.
package measure

import (
	"context"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
)

// Options say how much to compute besides the point values.
type Options struct {
	// NoIntervals leaves out the resamples, and NoChance the coin flips.
	NoIntervals, NoChance bool
	// Resamples and Flips are the numbers of rounds behind the intervals and the
	// p-values. If 0, they go by the size of the network.
	Resamples, Flips int
	Seed             uint64
	// IntervalsOf, if set, names the only score that gets intervals.
	IntervalsOf string
	// Dij takes David's score and steepness from the dyadic dominance indices.
	Dij bool
	// Elo and Advantage ask for those. Both need Contests: the graph's records but for
	// self-loops, which [Run] sorts and keeps. If EloK is 0, the best k is taken.
	Elo, Advantage bool
	Contests       []Contest
	EloK           float64
	// Stage, if set, is told of each stage, and returns the function that is told
	// what share of it is done.
	Stage func(name string) func(done float64)
}

// PointsOnly returns the options that ask for the point values alone.
func PointsOnly() Options { return Options{NoIntervals: true, NoChance: true} }

func (o Options) wantsIntervals(score int) bool {
	return !o.NoIntervals && (o.IntervalsOf == "" || o.IntervalsOf == scorers[score].name)
}

func (o Options) stage(name string) func(done float64) {
	if o.Stage == nil {
		return func(float64) {}
	}
	return o.Stage(name)
}

// Result is all that is measured on a network.
type Result struct {
	// Components gives each node's weakly connected component, numbered from 1 by
	// falling size, or 0 for a node without an edge to another.
	Components []int32
	// Unbeaten and Winless list the nodes whose edges all go out, or all come in.
	Unbeaten, Winless []int32

	Scores  [ScoreCount]Score
	Indices [IndexCount]Index
	// Elo and Advantage are nil unless they were asked for.
	Elo       *Elo
	Advantage *Advantage

	// Counts reports that all weights are whole, and so count events.
	Counts bool
	// Prior reports that Bradley–Terry needed its prior.
	Prior bool
	// Resamples and Flips are the rounds that were made, and Level is the share of
	// the resamples that an interval is meant to hold.
	Resamples, Flips int
	Level            float64
}

// AllScores returns the scores, and then any Elo ratings.
func (r *Result) AllScores() []Score {
	if r.Elo == nil {
		return r.Scores[:]
	}
	return append(r.Scores[:], r.Elo.Score)
}

// Run measures a graph. It fails only if the context ends.
func Run(ctx context.Context, g *graph.Graph, o Options) (*Result, error) {
	net := newNetwork(g)
	net.dij = o.Dij
	r := &Result{Components: net.components(), Counts: net.counts, Prior: net.size() > 0 && !net.stronglyConnected()}
	r.Unbeaten, r.Winless = net.extremes()
	sortContests(o.Contests)
	sided := net
	if o.Advantage {
		r.Advantage, sided = withAdvantage(ctx, net, o.Contests)
	}
	springs, err := r.points(ctx, net, sided, o)
	if err != nil {
		return nil, err
	}
	if net.size() == 0 {
		return r, nil
	}
	if !o.NoIntervals {
		if err := r.bootstrap(ctx, net, sided, springs, o); err != nil {
			return nil, err
		}
	}
	if o.NoChance {
		return r, nil
	}
	return r, r.flipCoins(ctx, net, o)
}

// points computes the scores and the indices. Each job fills its own part of r,
// and the longest goes first. Meanwhile a free core prepares the springs for
// SpringRank's intervals, if those are wanted.
func (r *Result) points(ctx context.Context, net, sided *network, o Options) (springs *responder, err error) {
	jobs := []func(){
		func() { r.score(ctx, sided, BradleyTerry) },
		func() {
			if o.Elo {
				r.Elo = newElo(ctx, o.Contests, o.EloK, r.Components)
			}
		},
		func() {
			r.score(ctx, net, SpringRank)
			r.index(ctx, net) // which needs SpringRank
		},
		func() {
			if o.wantsIntervals(SpringRank) {
				springs = newResponder(ctx, springsOf(net))
			}
		},
		func() { r.score(ctx, net, David) },
	}
	_, err = parallel.Map(ctx, len(jobs), o.stage("scoring"), func(i int) (struct{}, error) {
		jobs[i]()
		return struct{}{}, ctx.Err()
	})
	return springs, err
}

// The usual numbers of rounds. Each is one less than a multiple of 40, so that
// 2.5% and 5% fall exactly on a round. With fewer than the last, the extremes
// no longer span a 95% interval.
var usualRounds = []int{999, 399, 199, 79, 39}

// roundsBudget bounds rounds × (nodes + known pairs), to keep the wait to a few
// seconds. It goes by size and not by the clock, so that results repeat.
const roundsBudget = 5_000_000

// rounds returns the number of rounds to make on a network by default.
func (net *network) rounds() int {
	for _, rounds := range usualRounds {
		if rounds <= roundsBudget/(net.nodes+net.size()) {
			return rounds
		}
	}
	return usualRounds[len(usualRounds)-1]
}
