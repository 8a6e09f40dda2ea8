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
	// overstated. It is charged pickedLuck over the number of nodes on top of that.
	pickedLuck = 2
	// The facts carry over if their accuracy among unseen nodes is high enough to be
	// of use, or else beats chance at the one-sided 5% level. That asks less than the
	// verdict does, because a tree that is wrongly withheld has a cost too.
	usefulAccuracy = 0.55
	beyondChance   = 1.645
)

// lesson is what the model of the facts learns from.
type lesson struct {
	g        *graph.Graph
	design   *predict.Design
	contests []predict.Contest
	study    resample.Study
	nodes    int // the individuals that are linked
}

func newLesson(g *graph.Graph, s resample.Study) lesson {
	l := lesson{g: g, study: s, nodes: s.Count(resample.LinkedNodes(g))}
	parallel.Do(
		func() { l.contests = predict.Contests(resample.Pairs(g)) },
		func() { l.design = predict.NewDesign(g, s) })
	return l
}

// carriesOver reports whether the facts seem to say anything about unseen nodes.
func (l lesson) carriesOver(ctx context.Context, t stats.Trial) (bool, error) {
	forecast, err := t.ForecastByFacts(ctx, l.design, l.contests, t.Folds(stats.DefaultFolds, stats.Repeats(l.g)))
	if err != nil {
		return false, err
	}
	calls := forecast.Calls(l.contests, l.study)
	if len(calls) == 0 {
		return false, nil
	}
	if stats.Accuracy(calls, len(l.g.IDs)).Value > usefulAccuracy {
		return true, nil
	}
	evidence, err := t.Evidence(ctx, forecast, l.contests)
	return evidence.BeyondChance() > beyondChance, err
}

// taughtTree fits the model, and then the tree to what the model expects.
func (l lesson) taughtTree(ctx context.Context, o search.Options) (*search.Result, error) {
	teacher, err := l.design.Fit(ctx, l.contests, nil)
	if err != nil {
		return nil, err
	}
	if tests, ok := teacher.StrongestInteraction(l.g); ok {
		o.Hint = crossed(tests)
	}
	r, err := l.grow(ctx, smoothed(l.g, l.contests, teacher.Scores, o.Seed), l.leafShare(), o)
	if err != nil {
		return nil, err
	}
	// A leaf that only serves the model's blur gains little on the real edges.
	return r.UpTo(r.Cheapest(amount(l.g, l.leafShare()/2))), nil
}

// plainTree fits a tree to the real edges, with only such leaves as gain more than
// the tosses of as many coins would vary.
func (l lesson) plainTree(ctx context.Context, o search.Options) (*search.Result, error) {
	return l.grow(ctx, l.g, l.plainShare(), o)
}

func (l lesson) plainShare() float64 { return l.leafShare() + 1/math.Sqrt(float64(len(l.contests))) }

// prefers reports whether the plain tree is the better buy. That happens when the
// truth is a few sharp rules, which the model can only blur.
func (l lesson) prefers(plain, taught *search.Result) bool {
	price := func(r *search.Result, leafShare float64) int64 {
		return r.Agony(mostLeaves) + int64(len(r.Curve)-1)*amount(l.g, leafShare)
	}
	if leaves := len(plain.Curve); leaves <= 1 || leaves > len(taught.Curve) {
		return false
	}
	return price(plain, l.leafShare()+pickedLuck/float64(l.nodes)) < price(taught, l.leafShare())
}

// grow fits a tree to a graph on the lesson's nodes. Each leaf has to remove a share
// of that graph's weight.
func (l lesson) grow(ctx context.Context, on *graph.Graph, leafShare float64, o search.Options) (*search.Result, error) {
	o.LeafCost = max(1, amount(on, leafShare))
	found, err := search.Shared(ctx, on, o)
	if err != nil {
		return nil, err
	}
	return l.upTo(found, on, found.Cheapest(o.LeafCost)), nil
}

// upTo returns the trees up to some size that were fitted to a graph, with round thresholds.
func (l lesson) upTo(found *search.Result, on *graph.Graph, leaves int) *search.Result {
	trees := make([]tree.Tree, leaves)
	for i := range trees {
		trees[i] = rounded(found.At(i+1), l.g)
	}
	return search.Rescored(l.g, on, trees)
}

func (l lesson) leafShare() float64 { return leafWorth + leafNoise/float64(l.nodes) }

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
