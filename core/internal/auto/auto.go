// Package auto finds the recommended tree: a small one that also ranks nodes that
// it never saw.
//
// A tree fitted to the edges themselves overfits their noise, and the quirks of single
// nodes. So a Bradley–Terry model of the facts is fitted first, and the tree is
// fitted to the edges that this model expects. A tree of the real edges is taken only
// if it is no larger, and clearly as good. docs/methods.md has the results.
//
// [Threshold] gives a split, of any method's tree, a round value.
package auto

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
)

// mostLeaves is about as many as a reader can take in.
const mostLeaves = 16

// Search is a [search.Method]. It takes no limit on leaves: the result's curve ends
// at the size that it recommends, which is 1 if the facts say nothing of unseen nodes.
func Search(ctx context.Context, g *graph.Graph, o search.Options) (*search.Result, error) {
	if len(g.Out.Node) == 0 {
		return singleLeaf(g), ctx.Err()
	}
	d := newDistillation(g, o.Study.For(g))

	// The trees grow while the facts are cross-validated, and are given up if those fail.
	growing, giveUp := context.WithCancel(ctx)
	defer giveUp()
	o = d.limits(o)
	var generalises bool
	var distilled, direct *search.Result
	jobs := []func(progress func(float64)) error{
		func(progress func(float64)) (err error) {
			generalises, err = d.generalises(ctx, stats.Trial{Graph: g, Study: d.study, Seed: o.Seed, Progress: progress})
			if !generalises {
				giveUp()
			}
			return err
		},
		func(progress func(float64)) (err error) {
			distilled, err = d.distilledTree(growing, reporting(o, progress))
			return err
		},
		func(progress func(float64)) (err error) {
			direct, err = d.directTree(growing, reporting(o, progress))
			return err
		},
	}
	if runtime.GOMAXPROCS(0) > 1 {
		// On one core generalises goes first, since it may spare the rest. On several it goes
		// last, since its folds spread over whichever cores the trees leave free.
		slices.Reverse(jobs)
	}
	progress := splitProgress(o.Progress, len(jobs))
	_, err := parallel.Map(ctx, len(jobs), nil, func(i int) (struct{}, error) {
		defer progress[i](1)
		return struct{}{}, jobs[i](progress[i])
	})
	switch {
	case !generalises:
		return singleLeaf(g), ctx.Err()
	case err != nil:
		return nil, err
	case d.prefers(direct, distilled):
		return direct, nil
	}
	return distilled, nil
}

// limits completes the options for the searches.
func (d distillation) limits(o search.Options) search.Options {
	o.MinLeaf = cmp.Or(o.MinLeaf, leastLeaf(d.nodes))
	o.MaxLeaves, o.Effort = mostLeaves, search.Modest
	return o
}

func reporting(o search.Options, progress func(done float64)) search.Options {
	o.Progress = progress
	return o
}

func singleLeaf(g *graph.Graph) *search.Result {
	return search.Rescored(g, g, []tree.Tree{tree.Stump()})
}

// splitProgress returns n ways to report progress, each for an equal share of the
// work. They may be called side by side.
func splitProgress(whole func(done float64), n int) []func(done float64) {
	var mutex sync.Mutex
	total, parts := 0.0, make([]func(float64), n)
	for i := range parts {
		reached := 0.0
		parts[i] = func(done float64) {
			mutex.Lock()
			defer mutex.Unlock()
			if whole != nil && done > reached {
				total = total + done - reached
				reached = done
				whole(min(1, total/float64(n)))
			}
		}
	}
	return parts
}

// leastLeaf returns the fewest nodes that a leaf may hold: a twentieth of them, but
// never a single one, and no more than it takes to speak of a group.
func leastLeaf(nodes int) int { return max(2, min(5, nodes/20)) }
