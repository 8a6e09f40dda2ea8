package core

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/tree"
)

// Check is one of the things that [Validate] does. docs/checks.md gives the
// procedure for each. None depends on which others run.
type Check string

// The checks, each named for the field of [Validation] that it fills.
const (
	VerdictCheck      Check = "verdict"
	BoundsCheck       Check = "bounds"
	HeldOutCheck      Check = "heldOut"
	UnseenCheck       Check = "unseen"
	PermutationCheck  Check = "permutation"
	StabilityCheck    Check = "stability"
	ImportanceCheck   Check = "importance"
	AlternativesCheck Check = "alternatives"
	OutliersCheck     Check = "outliers"
	OtherGroupsCheck  Check = "otherGroups"
	LaterPeriodsCheck Check = "laterPeriods"
)

type check struct {
	name Check
	run  func(*validator, context.Context) error
}

var checks = []check{
	{VerdictCheck, (*validator).verdict},
	{BoundsCheck, (*validator).bounds},
	{HeldOutCheck, (*validator).heldOut},
	{UnseenCheck, (*validator).unseen},
	{PermutationCheck, (*validator).permutation},
	{StabilityCheck, (*validator).stability},
	{ImportanceCheck, (*validator).importance},
	{AlternativesCheck, (*validator).alternatives},
	{OutliersCheck, (*validator).outliers},
	{OtherGroupsCheck, (*validator).otherGroups},
	{LaterPeriodsCheck, (*validator).laterPeriods},
}

// Validation says how far a tree can be trusted.
type Validation struct {
	// Agony and Leaves are those of the tree.
	Agony  float64 `json:"agony"`
	Leaves int     `json:"leaves"`

	// Verdict says whether the facts explain the hierarchy, and Evidence says why.
	// Both are about the facts, so they are the same for every method.
	Verdict  Verdict   `json:"verdict,omitempty"`
	Evidence *Evidence `json:"evidence,omitempty"`

	// Bounds, HeldOut, Unseen and Permutation are each nil unless that check ran.
	Bounds      *Bounds      `json:"bounds,omitempty"`
	HeldOut     *HeldOut     `json:"heldOut,omitempty"`
	Unseen      *Unseen      `json:"unseen,omitempty"`
	Permutation *Permutation `json:"permutation,omitempty"`
	// Stability is, for each of Nodes, the share of refits to resampled edges in
	// which it keeps its place, corrected for chance: 1 is always, and 0 is no more
	// than the sizes of the tiers would give.
	Stability []float64 `json:"stability,omitempty"`
	Nodes     []string  `json:"nodes,omitempty"`

	// Importance has the columns that matter most first. It is empty if too few
	// edges fall among held-out nodes, and the same for every method.
	Importance []Importance `json:"importance,omitzero"`
	// Alternatives has the tree's splits, level by level from the root, up to 63.
	Alternatives []SplitAlternatives `json:"alternatives,omitzero"`
	// Outliers are up to 20 nodes that defy the tree, the farthest first.
	Outliers []Outlier `json:"outliers,omitzero"`
	// Leaks are the facts that seem to be the ranking itself, as in a [Report].
	Leaks []Leak `json:"leaks,omitempty"`

	Notes []Note `json:"notes"`
	// Version is that of the release that made this.
	Version string `json:"version,omitempty"`

	// OtherGroups and LaterPeriods are nil unless that check ran on two or more groups or periods.
	OtherGroups  *OtherGroups  `json:"otherGroups,omitempty"`
	LaterPeriods *LaterPeriods `json:"laterPeriods,omitempty"`
}

// Estimate is a value with its 95% interval, which comes from resampling nodes.
type Estimate struct {
	Value float64 `json:"value"`
	Low   float64 `json:"low"`
	High  float64 `json:"high"`
}

// validator is the state of one call of Validate.
type validator struct {
	Validation
	options Options
	session *Session
	study   resample.Study
	in      *dataset.Network
	graph   *graph.Graph // without the excluded labels
	found   *pastSearch  // nil if there are no labels
	tree    tree.Tree
}

// Validate is like the function [Validate]. It ignores [Options.Collapse],
// since a refit could not repeat an edit. [VerdictCheck] alone needs no labels.
func (s *Session) Validate(ctx context.Context, o Options) (*Validation, error) {
	for _, name := range o.Checks {
		if !slices.ContainsFunc(checks, func(c check) bool { return c.name == name }) {
			names := oneOf(checks, func(c check) string { return string(c.name) })
			return nil, publicError(fault.New("bad-option", "there is no check %s; use %s", fault.Quote(string(name)), names))
		}
	}
	if o.Folds == 1 {
		return nil, publicError(fault.New("bad-option", "cross-validation needs at least 2 folds"))
	}
	v, err := s.newValidator(ctx, o)
	if err != nil {
		return nil, publicError(err)
	}
	for _, c := range checks {
		if len(o.Checks) == 0 || slices.Contains(o.Checks, c.name) {
			if err := c.run(v, ctx); err != nil {
				return nil, err
			}
		}
	}
	return &v.Validation, nil
}

func (s *Session) newValidator(ctx context.Context, o Options) (*validator, error) {
	in, err := s.network(ctx, o, o.readOptions())
	if err != nil {
		return nil, err
	}
	v := &validator{options: o, session: s, study: facts.Study(in), in: in, graph: in.Graph}
	// Until there is a tree, all nodes share one leaf.
	v.Validation = Validation{Agony: in.Graph.Weight(in.Graph.Total), Leaves: 1, Notes: publicNotes(in.Notes), Version: Version}
	verdictOnly := slices.Equal(slices.Compact(slices.Clone(o.Checks)), []Check{VerdictCheck})
	if verdictOnly && len(in.Graph.Tests) == 0 {
		return v, nil
	}
	if _, v.found, err = s.search(ctx, o); err != nil {
		return nil, err
	}
	v.graph, v.tree = v.found.graph, v.found.At(o.leafLimit())
	v.Agony, v.Leaves = v.graph.Weight(v.found.Agony(o.leafLimit())), v.tree.Leaves()
	v.Leaks = slices.Clone(v.found.leaks)
	v.Notes = append(v.Notes, leakNotes(v.Leaks)...)
	return v, nil
}

// trial announces a stage, and returns the trial that reports on it.
func (v *validator) trial(ctx context.Context, stage string) stats.Trial {
	return stats.Trial{
		Graph: v.graph, Study: v.study, Leaves: v.options.leafLimit(), Seed: v.options.Seed,
		Progress: v.options.startStage(stage), Fit: v.fitter(ctx, v.options.searchOptions()),
	}
}

// quickTrial is trial for the checks that refit hundreds of times, where [Shared]
// spends less effort on each. Its trees then fit a little worse, and carry over as well.
func (v *validator) quickTrial(ctx context.Context, stage string) stats.Trial {
	quick := v.options.searchOptions()
	quick.Effort = search.Least
	t := v.trial(ctx, stage)
	t.Fit = v.fitter(ctx, quick)
	return t
}

func (v *validator) fitter(ctx context.Context, o search.Options) func(*graph.Graph) (*search.Result, error) {
	o.Study = v.study
	return func(g *graph.Graph) (*search.Result, error) { return v.options.method().search(ctx, g, o) }
}

// refits returns the usual number of refits, or the smaller one where they would
// take more than a few seconds. The choice goes by size, and not by time, so that it repeats.
func (v *validator) refits(usual, whenSlow int) int {
	const large, largeForSlowMethods = 1_000_000, 2000
	limit := large
	if v.options.method().slow {
		limit = largeForSlowMethods
	}
	if v.size() > limit {
		return whenSlow
	}
	return usual
}

// size counts the edges and the node-label pairs, which the work of a fit grows with.
func (v *validator) size() int { return len(v.graph.Out.Node) + v.graph.Pairs() }

// folds assigns the individuals to folds, in the same way for every method.
func (v *validator) folds(t stats.Trial) resample.Folds {
	return t.Folds(cmp.Or(v.options.Folds, stats.DefaultFolds), stats.Repeats(v.graph))
}

func (v *validator) note(code, message string) {
	v.Notes = append(v.Notes, Note{Code: code, Message: message})
}
