package auto

import (
	"context"
	"math"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
)

const (
	// A leaf has to remove a share of the total weight: leafWorth, to be worth
	// reading, plus leafNoise over the number of nodes, since a leaf fitted to few
	// nodes gains by chance alone. On the real edges, half of that is enough.
	leafWorth = 0.003
	leafNoise = 0.3
	// A split that was chosen on the real edges is the best of many, so its gain is
	// overstated. It is charged selectionBias over the number of nodes on top of that.
	selectionBias = 2
	// The facts generalise if their accuracy among unseen nodes is high enough to be
	// of use, or else beats chance at the one-sided 5% level. That asks less than the
	// verdict does, because a tree that is wrongly withheld has a cost too.
	usefulAccuracy = 0.55
	beyondChance   = 1.645
)

// distillation fits a tree to what a model of the facts predicts, and holds what that model learns from.
type distillation struct {
	g        *graph.Graph
	design   *predict.Design
	contests []predict.Contest
	study    resample.Study
	nodes    int // the individuals that are linked
}

func newDistillation(g *graph.Graph, s resample.Study) distillation {
	d := distillation{g: g, study: s, nodes: s.Count(resample.LinkedNodes(g))}
	parallel.Do(
		func() { d.contests = predict.Contests(resample.Pairs(g)) },
		func() { d.design = predict.NewDesign(g, s) })
	return d
}

// generalises reports whether the facts seem to say anything about unseen nodes.
func (d distillation) generalises(ctx context.Context, t stats.Trial) (bool, error) {
	forecast, err := t.ForecastByFacts(ctx, d.design, d.contests, t.Folds(stats.DefaultFolds, stats.Repeats(d.g)))
	if err != nil {
		return false, err
	}
	calls := forecast.Calls(d.contests, d.study)
	if len(calls) == 0 {
		return false, nil
	}
	if stats.Accuracy(calls, len(d.g.IDs)).Value > usefulAccuracy {
		return true, nil
	}
	evidence, err := t.Evidence(ctx, forecast, d.contests)
	return evidence.BeyondChance() > beyondChance, err
}

// distilledTree fits the model, and then the tree to what the model expects.
func (d distillation) distilledTree(ctx context.Context, o search.Options) (*search.Result, error) {
	teacher, err := d.design.Fit(ctx, d.contests, nil)
	if err != nil {
		return nil, err
	}
	if tests, ok := teacher.StrongestInteraction(d.g); ok {
		o.Hint = crossed(tests)
	}
	r, err := d.grow(ctx, smoothed(d.g, d.contests, teacher.Scores, o.Seed), d.leafShare(), o)
	if err != nil {
		return nil, err
	}
	// A leaf that only follows the model's smooth slope gains little on the real edges.
	return r.UpTo(r.Cheapest(amount(d.g, d.leafShare()/2))), nil
}

// directTree fits a tree to the real edges, and keeps only the leaves that gain
// more than the standard error of a share of that many contests.
func (d distillation) directTree(ctx context.Context, o search.Options) (*search.Result, error) {
	return d.grow(ctx, d.g, d.directShare(), o)
}

func (d distillation) directShare() float64 {
	return d.leafShare() + 1/math.Sqrt(float64(len(d.contests)))
}

// prefers reports whether the direct tree has less agony, once each is charged for its leaves. That happens when the
// truth is a few sharp rules, which a smooth model cannot follow.
func (d distillation) prefers(direct, distilled *search.Result) bool {
	price := func(r *search.Result, leafShare float64) int64 {
		return r.Agony(mostLeaves) + int64(len(r.Curve)-1)*amount(d.g, leafShare)
	}
	if leaves := len(direct.Curve); leaves <= 1 || leaves > len(distilled.Curve) {
		return false
	}
	return price(direct, d.leafShare()+selectionBias/float64(d.nodes)) < price(distilled, d.leafShare())
}

// grow fits a tree to a graph on the distillation's nodes. Each leaf has to remove a share
// of that graph's weight.
func (d distillation) grow(ctx context.Context, on *graph.Graph, leafShare float64, o search.Options) (*search.Result, error) {
	o.LeafCost = max(1, amount(on, leafShare))
	found, err := search.Shared(ctx, on, o)
	if err != nil {
		return nil, err
	}
	return d.upTo(found, on, found.Cheapest(o.LeafCost)), nil
}

// upTo returns the trees up to some size that were fitted to a graph, with round thresholds.
func (d distillation) upTo(found *search.Result, on *graph.Graph, leaves int) *search.Result {
	trees := make([]tree.Tree, leaves)
	for i := range trees {
		trees[i] = rounded(found.At(i+1), d.g)
	}
	return search.Rescored(d.g, on, trees)
}

func (d distillation) leafShare() float64 { return leafWorth + leafNoise/float64(d.nodes) }

// amount returns a share of g's weight, without its self-loops.
func amount(g *graph.Graph, share float64) int64 { return int64(share * float64(g.Total-g.Loops)) }

// crossed returns the tree that asks two tests of every node. A search that adds
// one split at a time misses it when neither test gains without the other.
func crossed(tests [2]int32) tree.Tree {
	t := tree.Stump()
	t.Split(0, tests[0], true, 0)
	t.Split(t[0].Yes, tests[1], true, 0)
	t.Split(t[0].No, tests[1], true, 0)
	return t
}
