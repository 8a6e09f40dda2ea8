package core

import (
	"tiertree/core/internal/check"
	"tiertree/core/internal/stats"
)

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

// Evidence is what a [Verdict] rests on.
type Evidence struct {
	// Sentence gives the verdict and its evidence in plain words.
	Sentence string `json:"sentence"`
	// Nodes and Pairs count the nodes that have edges, and the linked pairs of them.
	Nodes int `json:"nodes"`
	Pairs int `json:"pairs"`
	// Accuracy is the share of the weight among unseen nodes whose direction a model of all
	// the facts predicts, with half for a tie; chance gives 0.5. The verdict does not rest on
	// it. It is missing if there are no facts, or too few edges to score.
	Accuracy *Estimate `json:"accuracy,omitempty"`
	// Luck, given with Accuracy, is the accuracy that flipped edges or shuffled facts
	// exceed in one case of forty.
	Luck float64 `json:"luck,omitempty"`
	// HierarchyP is the chance that coin flips are as ordered as the edges, to
	// the precision that the verdict needs. It is missing if the verdict did not need it.
	HierarchyP *float64 `json:"hierarchyP,omitempty"`
	// FactsP is likewise the chance that shuffled facts or flipped edges give as strong a link
	// between any fact and rank. It is missing if there are no facts.
	FactsP *float64 `json:"factsP,omitempty"`
	// Borderline reports that the verdict was a near thing.
	Borderline bool `json:"borderline,omitempty"`
}

// Bounds is the scale on which to read a tree's agony.
type Bounds struct {
	// NoHierarchy is the agony with all nodes in one tier.
	NoHierarchy float64 `json:"noHierarchy"`
	// LabelBound is an agony that no tree over these labels can beat.
	LabelBound float64 `json:"labelBound"`
	// Exact is the least agony of any ranking.
	Exact float64 `json:"exact"`
	// Explained is how far the tree gets from NoHierarchy (0) to Exact (1). A tree
	// gets some way on noise too, so read it beside Chance and the [Verdict].
	Explained float64 `json:"explained"`
	// Chance is how far the same search gets, on average, with the labels shuffled
	// among the nodes or with the edges flipped at random, whichever is further.
	Chance float64 `json:"chance"`
	// Sentence says that in words.
	Sentence string `json:"sentence,omitempty"`
}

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
	// Sentence says all that in words, on up to two lines. It is set only in [Validation.Unseen].
	Sentence string `json:"sentence,omitempty"`
}

// Permutation is the result of refitting to two kinds of chance.
type Permutation struct {
	// Agonies are those of the refits with label sets shuffled among the nodes.
	Agonies []float64 `json:"agonies"`
	// FlippedAgonies are those of the refits with edges flipped at random.
	FlippedAgonies []float64 `json:"flippedAgonies"`
	// P is the chance of an agony as low as the tree's if labels say nothing about
	// rank: the larger of the p-values against the two.
	P float64 `json:"p"`
	// Sentence says that in words.
	Sentence string `json:"sentence,omitempty"`
}

// Importance is what one column does for [Evidence.Accuracy]. In a
// plain list of labels, each label counts as a column.
type Importance struct {
	// Column is its name as the user typed it.
	Column string `json:"column"`
	// Exclude is the entry for [Options.Exclude] that leaves it out.
	Exclude string `json:"exclude"`
	// Loss is the accuracy among unseen nodes that is lost without it. That is near
	// 0 also for a column that others can stand in for.
	Loss Estimate `json:"loss"`
	// Alone is the accuracy with no other column; chance gives 0.5.
	Alone float64 `json:"alone"`
}

// SplitAlternatives is a split of the tree, and the tests that would do about as
// well in its place.
type SplitAlternatives struct {
	// Path is the answers that lead to the split, as in [Options.Collapse].
	Path string `json:"path"`
	// Test is the split's own question.
	Test string `json:"test"`
	// Others has up to five, the best first. It is empty if the split has no rival.
	Others []Alternative `json:"others"`
}

// Alternative is a test that could stand at a split, with the rest of the tree as it is.
type Alternative struct {
	// Test is its question.
	Test string `json:"test"`
	// Opposite reports that its yes takes the place of the split's no.
	Opposite bool `json:"opposite"`
	// Agony is that of the whole tree with this test.
	Agony float64 `json:"agony"`
	// Moved counts the nodes that would change tier. At 0, the data cannot tell the
	// two tests apart.
	Moved int `json:"moved"`
}

// Outlier is a node that defies the tree: its edges put it in another tier than
// its facts do.
type Outlier struct {
	// Node is its id, and Name its display name if it has one.
	Node string `json:"node"`
	Name string `json:"name,omitempty"`
	// Index is its place in [Report.Nodes].
	Index int `json:"index"`
	// Tier is the one that the tree gives it.
	Tier int32 `json:"tier"`
	// ByEdges is the tier where its edges would cost least, if no other node moved.
	ByEdges int32 `json:"byEdges"`
	// Saving is the agony that the move would remove.
	Saving float64 `json:"saving"`
}

// OtherGroups is how the method's trees do in a group that they never saw.
type OtherGroups struct {
	// All is for the groups together.
	All Unseen `json:"all"`
	// Groups names them, and Each has the result in each.
	Groups []string `json:"groups"`
	Each   []Unseen `json:"each"`
}

// LaterPeriods is how the method's tree for the earlier half of the periods does in the rest.
// It may have seen the same individuals before.
type LaterPeriods struct {
	// From is the first period that was held out.
	From string `json:"from"`
	// Later is the result in it and those after it.
	Later Unseen `json:"later"`
}

func newValidation(r *check.Results) *Validation {
	v := &Validation{
		Agony: r.Agony, Leaves: r.Leaves, Verdict: Verdict(r.Verdict), Stability: r.Stability, Nodes: r.Nodes,
		Bounds: (*Bounds)(r.Bounds), HeldOut: (*HeldOut)(r.HeldOut), Permutation: (*Permutation)(r.Permutation),
		Importance: convert(r.Importance, func(i check.Importance) Importance { return Importance{i.Column, i.Exclude, Estimate(i.Loss), i.Alone} }),
		Alternatives: convert(r.Alternatives, func(s check.Split) SplitAlternatives {
			return SplitAlternatives{s.Path, s.Test, convertOrEmpty(s.Others, func(a check.Alternative) Alternative { return Alternative(a) })}
		}),
		Outliers: convert(r.Outliers, func(o check.Outlier) Outlier { return Outlier(o) }),
		Leaks:    convert(r.Leaks, publicLeak), Notes: convertOrEmpty(r.Notes, publicNote), Version: Version,
	}
	if e := r.Evidence; e != nil {
		v.Evidence = &Evidence{e.Sentence, e.Nodes, e.Pairs, (*Estimate)(e.Accuracy), e.Luck, e.HierarchyP, e.FactsP, e.Borderline}
	}
	if r.Unseen != nil {
		v.Unseen = new(publicUnseen(*r.Unseen))
		v.Unseen.Sentence = check.UnseenSentence(*r.Unseen)
	}
	if g := r.OtherGroups; g != nil {
		v.OtherGroups = &OtherGroups{publicUnseen(g.All), g.Groups, convert(g.Each, publicUnseen)}
	}
	if p := r.LaterPeriods; p != nil {
		v.LaterPeriods = &LaterPeriods{p.From, publicUnseen(p.Later)}
	}
	return v
}

func publicUnseen(u stats.Unseen) Unseen {
	if u.Pairs < stats.LeastPairs {
		return Unseen{Pairs: u.Pairs, Unjudged: true}
	}
	return Unseen{Direction: Direction(u.Direction), Accuracy: Estimate(u.Accuracy), Agony: u.Agony, Pairs: u.Pairs}
}
