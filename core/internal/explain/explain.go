// Package explain goes from a network to all that a finding rests on: the verdict, the
// tree on the facts that matter, the order within its tiers, and how well those do among
// unseen nodes. Package finding puts that into words.
package explain

import (
	"context"
	"slices"

	"tiertree/core/internal/auto"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
)

// Question is a network, and the facts that may explain it.
type Question struct {
	Graph   *graph.Graph
	Columns [][]int32 // the tests of each
	// Search has the limits on the tree, the seed and the study.
	Search search.Options
	// Stage announces a stage of the work, and returns the function that reports on it.
	Stage func(name string) func(done float64)
	// NoRefits spares the fits without some nodes, which are most of the work.
	NoRefits bool
}

// Explanation is the answer to a [Question].
type Explanation struct {
	stats.Verdict
	// Fit has a single leaf unless the verdict is that the facts explain the hierarchy.
	Fit

	trial  stats.Trial
	folds  resample.Folds
	refits []Fit // without each of the first few folds
}

// Fit is the trees and the model of the facts that were fitted to a network.
type Fit struct {
	*search.Result
	// Graph is the whole network, with only the facts that the tree may test.
	Graph   *graph.Graph
	scoring model.Scoring
}

func (q Question) trial(stage string) stats.Trial {
	return stats.Trial{Graph: q.Graph, Study: q.Search.Study, Seed: q.Search.Seed, Progress: q.Stage(stage)}
}

// Verdict returns that of the explanation, without the rest.
func (q Question) Verdict(ctx context.Context) (stats.Verdict, error) {
	t := q.trial("weighing the facts")
	defer t.Progress(1)
	return t.Verdict(ctx, q.Columns)
}

// Explain answers the question.
func (q Question) Explain(ctx context.Context) (*Explanation, error) {
	verdict, err := q.Verdict(ctx)
	if err != nil {
		return nil, err
	}
	e := &Explanation{Verdict: verdict, trial: q.trial("growing the tree")}
	if !verdict.Explained() {
		e.Fit, err = q.fit(ctx, q.Graph, stats.Choice{})
		return e, err
	}
	var runs int
	if !q.NoRefits {
		e.folds, runs = heldOutRuns(e.trial, verdict.Pairs)
	}
	fits, err := stats.Each(ctx, e.trial, 1+runs, func(i int) (Fit, error) {
		if i == 0 {
			return q.fit(ctx, q.Graph, verdict.Choice)
		}
		return q.refit(ctx, e.folds.HeldOut(i-1))
	})
	if err != nil {
		return nil, err
	}
	e.Fit, e.refits = fits[0], fits[1:]
	return e, nil
}

// fit fits the network, or a part of it. The tree has only the facts that were chosen, and is
// a single leaf without any. The order within a tier comes from all of them, since an effect
// that is too slight to name can still break a tie.
func (q Question) fit(ctx context.Context, on *graph.Graph, choice stats.Choice) (Fit, error) {
	f, design := Fit{Graph: q.Graph}, predict.NewDesign(on, q.Search.Study.For(on))
	chosen, isChosen := choice.Columns(), make([]bool, len(on.Tests))
	for _, column := range chosen {
		for _, test := range q.Columns[column] {
			isChosen[test], isChosen[on.Tests[test].First] = true, true
		}
	}
	if len(chosen) > 0 {
		design = design.Favouring(func(fact int32) bool { return isChosen[fact] })
	}
	m, err := design.Fit(ctx, predict.Contests(resample.Pairs(on)), nil)
	if err != nil {
		return f, err
	}
	f.scoring = m.Saved(on)
	if len(chosen) == 0 && !choice.Diffuse {
		f.Result, f.scoring.Weak = search.Rescored(on, on, []tree.Tree{tree.Stump()}), true
		return f, nil
	}
	if !choice.Diffuse && len(chosen) < len(q.Columns) {
		f.Graph, on = resample.WithTests(q.Graph, isChosen), resample.WithTests(on, isChosen)
	}
	f.Result, err = auto.Grow(ctx, on, q.Search)
	return f, err
}

// refit chooses the facts and the tree afresh, without some nodes.
func (q Question) refit(ctx context.Context, heldOut []bool) (Fit, error) {
	rest := resample.Without(q.Graph, heldOut)
	choice, err := stats.Trial{Graph: rest, Study: q.Search.Study.For(rest), Seed: q.Search.Seed}.Choose(ctx, q.Columns)
	if err != nil {
		return Fit{}, err
	}
	return q.fit(ctx, rest, choice)
}

// heldOutRuns assigns the nodes to folds, and says how many of those to hold out in turn: enough to
// score about enoughPairs. A small network is split several times, and in a large one a
// single fold has plenty.
func heldOutRuns(t stats.Trial, pairs int) (folds resample.Folds, runs int) {
	const count, mostRepeats, pairsToRepeat, enoughPairs = stats.DefaultFolds, 6, 2000, 4000
	folds = t.Folds(count, min(mostRepeats, 1+pairsToRepeat/pairs))
	if individuals := t.Study.Count(t.Graph.Nodes()); individuals < count*enoughPairs/4 {
		return folds, folds.Runs() // one fold has too few nodes for a steady estimate
	}
	return folds, min(folds.Runs(), 1+enoughPairs*count*count/pairs)
}

// LacksRefits reports that [Question.NoRefits] spared any.
func (e *Explanation) LacksRefits() bool { return e.Explained() && len(e.refits) == 0 }

// WithoutRefits returns the explanation as [Question.NoRefits] would have left it.
func (e *Explanation) WithoutRefits() *Explanation {
	return &Explanation{Verdict: e.Verdict, Fit: e.Fit, trial: e.trial}
}

// Unseen returns how trees of at most so many leaves do among nodes that had no part in the
// choice of the facts or of the tree.
func (e *Explanation) Unseen(leaves int) stats.Unseen {
	g := e.trial.Graph
	forecast := e.forecast(func(f Fit) []float64 { return stats.Negated(f.At(leaves).Rank(g)) })
	untried := func(p resample.Pair) bool { return int(e.folds.Repeats[0][p.U]) >= len(e.refits) }
	return e.trial.Judge(forecast, slices.DeleteFunc(resample.Pairs(g), untried))
}

// forecast gives each node a value from the refits that never saw it.
func (e *Explanation) forecast(values func(Fit) []float64) stats.Forecast {
	f := stats.NewForecast(e.folds)
	for run, refit := range e.refits {
		f.Record(run, values(refit))
	}
	return f
}
