package core

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
)

// Check is one of the things that [Validate] does. docs/methods.md gives the
// procedure for each.
type Check string

// The checks, each named for the field of [Validation] that it fills.
const (
	BoundsCheck      Check = "bounds"
	HeldOutCheck     Check = "heldOut"
	PermutationCheck Check = "permutation"
	StabilityCheck   Check = "stability"
)

// Validation says how far a tree can be trusted.
type Validation struct {
	// Agony and Leaves are those of the tree.
	Agony  float64 `json:"agony"`
	Leaves int     `json:"leaves"`

	Bounds      *Bounds      `json:"bounds,omitempty"`
	HeldOut     *HeldOut     `json:"heldOut,omitempty"`
	Permutation *Permutation `json:"permutation,omitempty"`
	// Stability is, for each of Nodes, the share of refits to resampled edges in
	// which it keeps its place.
	Stability []float64 `json:"stability,omitempty"`
	Nodes     []string  `json:"nodes,omitempty"`

	Notes []Note `json:"notes"`
}

// Bounds is the scale on which to read a tree's agony.
type Bounds struct {
	// NoHierarchy is the agony with all nodes in one tier.
	NoHierarchy float64 `json:"noHierarchy"`
	// LabelBound is an agony that no tree over these labels can beat.
	LabelBound float64 `json:"labelBound"`
	// Exact is the least agony of any ranking.
	Exact float64 `json:"exact"`
	// Explained is how far the tree gets from NoHierarchy (0) to Exact (1).
	Explained float64 `json:"explained"`
}

// HeldOut is the result of cross-validation.
type HeldOut struct {
	// Leaves are the limits on size that were tried.
	Leaves []int `json:"leaves"`
	// Edges and Nodes are the agony at each size, on unseen edges and among
	// unseen nodes, scaled to the whole network.
	Edges []float64 `json:"edges"`
	Nodes []float64 `json:"nodes"`
	// Suggested is the smallest size that does as well on unseen edges as any,
	// to within a standard error.
	Suggested int `json:"suggested"`
	// Memorises reports that the tree singles out a few nodes, and keeps less
	// than a fifth of its gain among unseen ones.
	Memorises bool `json:"memorises"`
}

// Permutation is the result of refitting with label sets shuffled among nodes.
type Permutation struct {
	// Agonies are those of the refits.
	Agonies []float64 `json:"agonies"`
	// P is the chance of an agony as low as the tree's if labels mean nothing.
	P float64 `json:"p"`
}

// validator is the state of one call of Validate.
type validator struct {
	Validation
	stats.Trial
	o     Options
	found *pastSearch
}

// Validate is like the function [Validate]. It ignores [Options.Collapse],
// since a refit could not repeat an edit.
func (s *Session) Validate(ctx context.Context, o Options) (*Validation, error) {
	all := []Check{BoundsCheck, HeldOutCheck, PermutationCheck, StabilityCheck}
	for _, check := range o.Checks {
		if !slices.Contains(all, check) {
			return nil, public(fault.New("bad-option", "there is no check %s; use bounds, heldOut, permutation or stability", fault.Quote(string(check))))
		}
	}
	if o.Folds == 1 {
		return nil, public(fault.New("bad-option", "cross-validation needs at least 2 folds"))
	}
	in, found, err := s.search(ctx, o)
	if err != nil {
		return nil, public(err)
	}
	v := validator{o: o, found: found}
	v.Validation = Validation{Agony: found.graph.Weight(found.Agony(o.leaves())), Leaves: found.At(o.leaves()).Leaves(), Notes: publicNotes(in.Notes)}
	v.Trial = stats.Trial{Graph: found.graph, Leaves: o.leaves(), Seed: o.Seed, Fit: func(g *graph.Graph) (*search.Result, error) {
		return methods[o.method()](ctx, g, o.searching())
	}}
	for i, run := range []func() error{func() error { return v.bounds(ctx) }, v.heldOut, v.permutation, v.stability} {
		if len(o.Checks) == 0 || slices.Contains(o.Checks, all[i]) {
			if err := run(); err != nil {
				return nil, err
			}
		}
	}
	return &v.Validation, nil
}

func (v *validator) bounds(ctx context.Context) error {
	g, progress := v.Graph, v.o.stage("finding bounds")
	b := &Bounds{NoHierarchy: g.Weight(g.Total)}
	for i, bound := range []*float64{&b.Exact, &b.LabelBound} {
		tiers, err := agony.Exact(ctx, g, 0, bound == &b.LabelBound)
		if err != nil {
			return err
		}
		*bound = agony.Score(g, tiers)
		progress(float64(i+1) / 2)
	}
	if v.Bounds = b; b.Exact < b.NoHierarchy {
		b.Explained = (b.NoHierarchy - v.Agony) / (b.NoHierarchy - b.Exact)
	}
	return nil
}

// rounds returns the number of refits to make: the one asked for, or one of two
// defaults. The choice goes by the size of the problem, so that it repeats.
func (v *validator) rounds(asked, usual, whenSlow int) int {
	size := len(v.Graph.Out.Node) + v.Graph.Pairs()
	if size > 1_000_000 || v.o.method() != Greedy && size > 2000 {
		usual = whenSlow
	}
	return cmp.Or(asked, usual)
}

func (v *validator) heldOut() error {
	curve := len(v.found.Curve)
	if v.o.method() == Shared {
		curve = min(curve, v.o.leaves())
	}
	own := min(curve, v.o.leaves())
	sizes := []int{own, curve}
	for k := 1; k < curve; k += 1 + k/16 {
		sizes = append(sizes, k)
	}
	slices.Sort(sizes)
	sizes = slices.Compact(sizes)

	// A small network's folds are noisy, and cheap to repeat.
	folds, repeats := cmp.Or(v.o.Folds, 5), v.rounds(0, max(1, min(10, 50_000/(1+len(v.Graph.Out.Node)))), 1)
	v.Progress = v.o.stage("holding out edges")
	edges, err := v.HeldOutEdges(sizes, folds, repeats)
	if err != nil {
		return err
	}
	v.Progress = v.o.stage("holding out nodes")
	nodes, err := v.HeldOutNodes(sizes, folds, repeats)
	if err != nil {
		return err
	}
	const enoughEdges = 20 // with fewer, hardly any fall among held-out nodes
	total, at := v.Graph.Weight(v.Graph.Total), slices.Index(sizes, own)
	gain, kept := total-v.Agony, total-nodes.Agony[at]
	v.HeldOut = &HeldOut{
		Leaves: sizes, Edges: edges.Agony, Nodes: nodes.Agony, Suggested: sizes[edges.Suggested()],
		Memorises: len(v.Graph.Out.Node) >= enoughEdges && v.hasSmallLeaf() && gain > 0 && kept < gain/5 && gain-max(0, kept) > nodes.FromFirst[at],
	}
	if v.HeldOut.Memorises {
		v.Notes = append(v.Notes, Note{Code: "memorises", Message: "the tree keeps less than a fifth of its gain among nodes that it has not seen, " +
			"so it mostly memorises these ones; try fewer leaves or a minimum leaf size"})
	}
	return nil
}

// hasSmallLeaf reports whether the tree singles out a few nodes. One that does
// not may still fail on unseen nodes, but not by memorising.
func (v *validator) hasSmallLeaf() bool {
	small := max(10, len(v.Graph.IDs)/100)
	return slices.ContainsFunc(v.found.At(v.o.leaves()).Place(v.Graph).Members, func(nodes []int32) bool { return len(nodes) < small })
}

func (v *validator) permutation() error {
	v.Progress = v.o.stage("shuffling labels")
	agonies, p, err := v.Trial.Permutation(v.found.Agony(v.o.leaves()), v.rounds(v.o.Permutations, 99, 19))
	v.Validation.Permutation = &Permutation{agonies, p}
	return err
}

func (v *validator) stability() (err error) {
	v.Progress = v.o.stage("resampling edges")
	t := v.found.At(v.o.leaves())
	v.Nodes = slices.Clone(v.Graph.IDs)
	v.Validation.Stability, err = v.Trial.Stability(t.Tiers(t.Place(v.Graph).Leaf), v.rounds(v.o.Resamples, 50, 20))
	return err
}
