package core

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"tiertree/core/internal/stats"
)

// HeldOut is the result of cross-validation, at each size of tree.
type HeldOut struct {
	// Leaves are the limits on size that were tried.
	Leaves []int `json:"leaves"`
	// Edges and Nodes are the agony at each size, on unseen edges and among
	// unseen nodes, scaled to the whole network.
	Edges []float64 `json:"edges"`
	Nodes []float64 `json:"nodes"`
	// KeptOnEdges and KeptOnNodes are the shares of the tree's gain that remain on
	// unseen edges and among unseen nodes, from 0 to 1.
	KeptOnEdges float64 `json:"keptOnEdges"`
	KeptOnNodes float64 `json:"keptOnNodes"`
	// Suggested is the smallest size that does as well among unseen nodes as any,
	// to within a standard error.
	Suggested int `json:"suggested"`
	// Memorises reports that the tree singles out a few nodes, and keeps less
	// than a fifth of its gain among unseen ones.
	Memorises bool `json:"memorises"`
	// Unjudged reports that too few edges fell among held-out nodes. Nodes and
	// KeptOnNodes then mean nothing, and Suggested is the tree's own size.
	Unjudged bool `json:"unjudged"`
}

// Unseen is how the method's trees do on the edges among nodes that they never
// saw. With the same Folds and Seed, every method is scored on the same edges.
type Unseen struct {
	Direction Direction `json:"direction"`
	// Accuracy is the share of the weight that points down, with half of that which
	// stays level. Chance, and a single tier, give 0.5.
	Accuracy Estimate `json:"accuracy"`
	// Agony is a share of that of no hierarchy, so above 1 is worse than none.
	Agony float64 `json:"agony"`
	// Pairs counts the linked pairs of nodes that were scored.
	Pairs int `json:"pairs"`
	// Unjudged reports that those are too few. The figures above are then 0.
	Unjudged bool `json:"unjudged"`
}

func (v *validator) heldOut(ctx context.Context) error {
	ownSize := min(len(v.found.Curve), v.options.leafLimit())
	sizes := sizesToTry(ownSize, len(v.found.Curve))
	folds, repeats := cmp.Or(v.options.Folds, stats.DefaultFolds), v.refits(stats.Repeats(v.graph), 1)
	edges, err := v.quickTrial(ctx, "holding out edges").HeldOutEdges(ctx, sizes, folds, repeats)
	if err != nil {
		return err
	}
	t := v.quickTrial(ctx, "holding out nodes")
	nodes, err := t.HeldOutNodes(ctx, sizes, t.Folds(folds, repeats))
	if err != nil {
		return err
	}

	at := slices.Index(sizes, ownSize)
	total := v.graph.Weight(v.graph.Total)
	gain := total - v.Agony
	kept := func(h stats.HeldOut) float64 {
		if gain <= 0 {
			return 0
		}
		return max(0, min(1, (total-h.Agony[at])/gain)) // a lucky sample can gain more than the whole
	}
	h := &HeldOut{Leaves: sizes, Edges: edges.Agony, Nodes: nodes.Agony, KeptOnEdges: kept(edges), Suggested: ownSize}
	v.HeldOut = h
	h.Unjudged = min(nodes.Scored, len(v.graph.Out.Node)) < stats.LeastPairs
	if h.Unjudged {
		v.noteUnjudged()
		return nil
	}
	h.KeptOnNodes, h.Suggested = kept(nodes), sizes[nodes.Suggested()]
	const little = 0.2 // the fifth that the note speaks of
	lost, standardError := gain*(1-h.KeptOnNodes), nodes.FromFirst[at]
	h.Memorises = h.KeptOnNodes < little && lost > standardError && v.hasSmallLeaf()
	if h.Memorises {
		v.note("memorises", "the tree keeps less than a fifth of its gain among nodes that it has not seen, "+
			"so it mostly memorises these ones; try fewer leaves or a minimum leaf size")
	}
	return nil
}

// sizesToTry returns every small size, ever fewer of the large ones, and two given ones.
func sizesToTry(ownSize, largest int) []int {
	const dense = 16 // all sizes up to this are tried, and then each is about a sixteenth larger
	sizes := []int{ownSize, largest}
	for k := 1; k < largest; k += 1 + k/dense {
		sizes = append(sizes, k)
	}
	slices.Sort(sizes)
	return slices.Compact(sizes)
}

// hasSmallLeaf reports whether the tree singles out a few nodes. One that does
// not may still fail on unseen nodes, but not by memorising.
func (v *validator) hasSmallLeaf() bool {
	const handful = 10
	small := max(handful, len(v.graph.IDs)/100) // or a hundredth of a large network
	return slices.ContainsFunc(v.tree.Place(v.graph).Members, func(nodes []int32) bool { return len(nodes) < small })
}

func (v *validator) unseen(ctx context.Context) error {
	t := v.trial(ctx, "ranking newcomers")
	u, err := t.Unseen(ctx, v.folds(t))
	if err != nil {
		return err
	}
	if v.Unseen = new(publicUnseen(u)); v.Unseen.Unjudged {
		v.noteUnjudged()
	}
	return nil
}

func publicUnseen(u stats.Unseen) Unseen {
	if u.Pairs < stats.LeastPairs {
		return Unseen{Pairs: u.Pairs, Unjudged: true}
	}
	return Unseen{Direction: Direction(u.Direction), Accuracy: Estimate(u.Accuracy), Agony: u.Agony, Pairs: u.Pairs}
}

// noteUnjudged says, once, that the folds leave too little to score.
func (v *validator) noteUnjudged() {
	const code = "unjudged"
	if slices.ContainsFunc(v.Notes, func(n Note) bool { return n.Code == code }) {
		return
	}
	message := fmt.Sprintf("how the tree does among unseen nodes can't be judged: fewer than %d edges join nodes that are held out together",
		stats.LeastPairs)
	if v.options.Folds > stats.DefaultFolds {
		message += "; try fewer folds"
	}
	v.note(code, message)
}
