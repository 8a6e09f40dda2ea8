package search

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

const (
	// sharedLeafLimit bounds the leaves that Shared searches over, since its
	// tables are quadratic in them. Past it, Greedy's trees fill the curve.
	sharedLeafLimit = 128
	// sharedBeam is the most trees kept for each size.
	sharedBeam = 12
	// sharedPatience is how many more leaves may fail to cover their cost. Two
	// facts that only matter together take three splits before they gain.
	sharedPatience = 3
)

// sharedStageWork is the work allowed for each further leaf, beyond the one growth
// step that always runs.
var sharedStageWork = [...]float64{Full: 5e6, Modest: 5e5, Least: 0}

// Shared searches among trees whose leaves may share a tier and stand in any
// order. For a given tree the best tiers come from the exact solver, run on
// the small graph of its leaves, so the search is only over the splits.
//
// It is a beam search by size. Each stage adds one leaf to the best trees of
// the stage before, lets Greedy's tree of that size compete, and then polishes
// the winner by changing earlier splits. A stage never depends on the limit,
// so asking for fewer leaves gives a point on the same curve.
func Shared(ctx context.Context, g *graph.Graph, o Options) (*Result, error) {
	greedy, err := Greedy(ctx, g, Options{MinLeaf: o.MinLeaf})
	if err != nil {
		return nil, err
	}
	s := newSharing(ctx, g, o)
	beam := []*tiered{s.evaluate(tree.Stump())}
	r := &Result{Curve: []int64{g.Total}, trees: []tree.Tree{tree.Stump()}}
	stages := min(o.MaxLeaves, sharedLeafLimit)
	paying := func(k int) bool { return o.LeafCost == 0 || k-r.Cheapest(o.LeafCost) <= sharedPatience }
	for k := 2; k <= stages && len(beam) > 0 && paying(k); k++ {
		beam = s.stage(beam, greedy, o.Hint, k)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if len(beam) > 0 {
			r.add(beam[0].agony, s.finished(beam[0]))
		}
		o.report(float64(k) / float64(stages))
	}
	r.sized = len(r.Curve)
	last := min(o.MaxLeaves, len(greedy.Curve))
	if o.MaxTiers != 0 {
		last = min(last, o.MaxTiers) // each of Greedy's leaves is a tier
	}
	for k := r.sized + 1; k <= last && paying(k); k++ {
		r.add(greedy.Curve[k-1], greedy.trees[k-1])
	}
	return r.trimmed(g), nil
}

// sharing is the state of one run of Shared.
type sharing struct {
	tally
	ctx       context.Context
	maxTiers  int
	stageWork float64
	solver    agony.Solver
	edges     []agony.Edge

	// Scratch space.
	score  []int64 // by node
	side   []int32 // the nodes on one side of a split
	halves []int64 // the weights of the halves that weigh returns
	// The weights out and in: of the half that rest returns, and by tier in bestMove.
	other, byTier [2][sharedLeafLimit + 1]int64
}

func newSharing(ctx context.Context, g *graph.Graph, o Options) *sharing {
	return &sharing{
		stageWork: sharedStageWork[o.Effort],
		tally:     newTally(g, o.MinLeaf),
		ctx:       ctx,
		maxTiers:  min(o.MaxTiers, len(g.IDs)),
		score:     make([]int64, g.Len()),
	}
}

func (s *sharing) spent() int64 { return s.work + 4*s.solver.Work }

// stage returns the best trees with k leaves, given those with one fewer.
func (s *sharing) stage(beam []*tiered, greedy *Result, hint tree.Tree, k int) []*tiered {
	begun := s.spent()
	next := s.extensions(beam[0])
	// A further attempt takes a few steps like that one, and starts only if they fit.
	step := s.spent() - begun
	within := func(share float64) bool { return float64(s.spent()-begun+3*step) < share*s.stageWork }
	for _, p := range beam[1:] {
		if within(0.5) {
			next = append(next, s.extensions(p)...)
		}
	}
	if hint.Leaves() == k {
		if p := s.evaluate(hint); s.meetsMinLeaf(p) {
			next = append(next, p)
		}
	}
	next = bestTrees(next)
	if k <= len(greedy.Curve) {
		greedyWins := len(next) == 0 || greedy.Curve[k-1] < next[0].agony
		if greedyWins || within(1) {
			next = bestTrees(append(next, s.evaluate(greedy.At(k))))
		}
	}
	if len(next) > 0 {
		next = bestTrees(append(next, s.polish(next[0], func() bool { return within(1) })))
	}
	return next
}

// bestTrees returns the beam: the best trees, one for each value of the agony,
// since equal values mostly come from the same splits in another order.
func bestTrees(trees []*tiered) []*tiered {
	slices.SortStableFunc(trees, func(a, b *tiered) int { return cmp.Compare(a.agony, b.agony) })
	trees = slices.CompactFunc(trees, func(a, b *tiered) bool { return a.agony == b.agony })
	return trees[:min(len(trees), sharedBeam)]
}

// Retier returns t, which is one of the result's trees or a pruning of one, with
// the best tiers for its leaves, and with its gains on g.
func (r *Result) Retier(ctx context.Context, g *graph.Graph, t tree.Tree, maxTiers int) (tree.Tree, error) {
	o := Options{MaxTiers: maxTiers}
	s := newSharing(ctx, g, o)
	p := s.evaluate(t)
	if r.standIn != nil {
		p.tiers = newSharing(ctx, r.standIn, o).evaluate(t).tiers
		p.agony = agonyOf(g, p.ranked().Rank(g))
	}
	return s.withGains(p).Arranged(), ctx.Err()
}

// finished returns the tree without the splits that decide nothing.
func (s *sharing) finished(p *tiered) tree.Tree {
	s.placeNodes(p)
	t := p.ranked()
	top, bottom := t.TierSpans()
	for i := range t {
		if top[i] == bottom[i] {
			t[i] = tree.Node{Tier: top[i]}
		}
	}
	return t.Arranged()
}

// withGains returns the tree with a gain at each split: what it removes
// when the splits are made in the tree's order, with the best tiers each time.
func (s *sharing) withGains(p *tiered) tree.Tree {
	s.placeNodes(p)
	t := p.ranked()
	// Undo the splits from the last, merging each no branch into its yes branch.
	k := len(p.tiers)
	between, slot, tiers := slices.Clone(p.between), slices.Clone(p.slot), slices.Clone(p.tiers)
	after := p.agony
	for i, n := range slices.Backward(t) {
		if n.IsLeaf() {
			continue
		}
		keep, gone := int(slot[n.Yes]), int(slot[n.No])
		for j := range k {
			between[keep*k+j] += between[gone*k+j]
			between[gone*k+j] = 0
		}
		for j := range k {
			between[j*k+keep] += between[j*k+gone]
			between[j*k+gone] = 0
		}
		slot[i] = int32(keep)
		before := s.solve(between, tiers)
		t[i].Gain = before - after
		after = before
	}
	return t
}
