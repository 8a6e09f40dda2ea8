// Package check runs the checks of a tree: against chance, on data that it has not seen,
// and beside other trees. docs/checks.md gives the procedures, and package stats does the
// refits. The core package documents the options and the results.
package check

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/rank"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
)

// Options say which tree to check, and how.
type Options struct {
	rank.Options
	Checks                         []string // all of them if it is empty
	Folds, Permutations, Resamples int
}

// Results has the tree's size and agony, and then a field or two for each check.
type Results struct {
	Agony  float64
	Leaves int
	Leaks  []facts.Leak
	Notes  fault.Notes

	Verdict      string
	Evidence     *Evidence
	Bounds       *Bounds
	HeldOut      *HeldOut
	Unseen       *stats.Unseen
	Permutation  *Permutation
	Stability    []float64
	Nodes        []string
	Importance   []Importance
	Alternatives []Split
	Outliers     []Outlier
	OtherGroups  *OtherGroups
	LaterPeriods *LaterPeriods
}

// checks is the one list of them, in the order in which they run.
var checks = []struct {
	name string
	run  func(*checker, context.Context) error
}{
	{"verdict", (*checker).verdict},
	{"bounds", (*checker).bounds},
	{"heldOut", (*checker).heldOut},
	{"unseen", (*checker).unseen},
	{"permutation", (*checker).permutation},
	{"stability", (*checker).stability},
	{"importance", (*checker).importance},
	{"alternatives", (*checker).alternatives},
	{"outliers", (*checker).outliers},
	{"otherGroups", (*checker).otherGroups},
	{"laterPeriods", (*checker).laterPeriods},
}

// Validate refuses options that no network could meet.
func (o Options) Validate() error {
	var names []string
	for _, check := range checks {
		names = append(names, check.name)
	}
	for _, name := range o.Checks {
		if !slices.Contains(names, name) {
			return fault.New("bad-option", "there is no check %s; use %s", fault.Quote(name), model.Series(names, "or"))
		}
	}
	if o.Folds == 1 {
		return fault.New("bad-option", "cross-validation needs at least 2 folds")
	}
	return nil
}

// checker is the state of one call of Run.
type checker struct {
	Results
	options Options
	ranker  *rank.Ranker
	study   resample.Study
	in      *dataset.Network
	graph   *graph.Graph // without the excluded labels
	found   *rank.Search // nil if there are no labels
	tree    tree.Tree
	// The checks that refit hundreds of times search quickly, so that Shared spends less effort
	// on each. Its trees then fit a little worse, and carry over as well.
	thorough, quick search.Options
}

// Run checks the tree that the ranker finds. The verdict alone needs no labels.
func Run(ctx context.Context, r *rank.Ranker, o Options) (_ *Results, err error) {
	in := r.Network
	c := &checker{options: o, ranker: r, study: facts.Study(in), in: in, graph: in.Graph}
	c.thorough, c.quick = o.SearchOptions(), o.SearchOptions()
	c.quick.Effort = search.Least
	// Until there is a tree, all nodes share one leaf.
	c.Results = Results{Agony: in.Graph.Weight(in.Graph.Total), Leaves: 1, Notes: slices.Clone(in.Notes)}
	verdictOnly := slices.Equal(slices.Compact(slices.Clone(o.Checks)), []string{"verdict"})
	if !verdictOnly || len(in.Graph.Tests) > 0 {
		if c.found, err = r.Search(ctx, o.Options); err != nil {
			return nil, err
		}
		c.graph, c.tree = c.found.Graph, c.found.At(o.LeafLimit())
		c.Agony, c.Leaves = c.graph.Weight(c.found.Agony(o.LeafLimit())), c.tree.Leaves()
		c.Leaks, c.Notes = c.found.Leaks, append(c.Notes, c.found.LeakNotes()...)
	}
	for _, check := range checks {
		if len(o.Checks) == 0 || slices.Contains(o.Checks, check.name) {
			if err := check.run(c, ctx); err != nil {
				return nil, err
			}
		}
	}
	return new(c.Results), nil
}

// trial announces a stage, and returns the trial that reports on it.
func (c *checker) trial(ctx context.Context, stage string, how search.Options) stats.Trial {
	how.Study = c.study
	return stats.Trial{
		Graph: c.graph, Study: c.study, Leaves: c.options.LeafLimit(), Seed: c.options.Seed, Progress: c.options.Stage(stage),
		Fit: func(g *graph.Graph) (*search.Result, error) { return c.options.Method.Search(ctx, g, how) },
	}
}

// refits returns the usual number of refits, or the smaller one where they would
// take more than a few seconds. The choice goes by size, and not by time, so that it repeats.
func (c *checker) refits(usual, whenSlow int) int {
	const large, largeForSlowMethods = 1_000_000, 2000
	limit := large
	if c.options.Method.Slow {
		limit = largeForSlowMethods
	}
	if c.size() > limit {
		return whenSlow
	}
	return usual
}

// size counts the edges and the node-label pairs, which the work of a fit grows with.
func (c *checker) size() int { return len(c.graph.Out.Node) + c.graph.Pairs() }

// folds assigns the individuals to folds, in the same way for every method.
func (c *checker) folds(t stats.Trial) resample.Folds {
	return t.Folds(cmp.Or(c.options.Folds, stats.DefaultFolds), stats.Repeats(c.graph))
}

func (c *checker) note(code, format string, args ...any) { c.Notes.Add(code, "", 0, format, args...) }
