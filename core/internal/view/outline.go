package view

import (
	"slices"

	"tiertree/core/internal/tree"
)

// Fork is a node of the tree as people are shown it; see [model.Outline].
type Fork struct {
	tree.Node
	Nodes int // that reach it
}

// Outline returns the tree as people are shown it. Some entries may not be reached from the root.
func (r *Result) Outline() []Fork {
	if r.outline != nil {
		return r.outline
	}
	o := r.ruleBook().Outline
	r.outline = make([]Fork, len(o.Tree))
	for _, leaf := range r.Placement.Leaf {
		r.outline[o.Shown[leaf]].Nodes++
	}
	for at, n := range slices.Backward(o.Tree) {
		f := &r.outline[at]
		if f.Node = n; n.IsLeaf() {
			continue
		}
		f.YesAbove, f.Nodes = r.Tree[at].YesAbove, r.outline[n.Yes].Nodes+r.outline[n.No].Nodes
		for _, split := range o.Splits[at] {
			f.Gain += r.Tree[split].Gain
		}
	}
	return r.outline
}

// ForkQuestion returns the question at a fork, in words.
func (r *Result) ForkQuestion(at int32) string {
	return r.ruleBook().Question(r.ruleBook().Outline.Splits[at]...)
}

// MissingSayNo reports whether some node answers no at a fork because it has no value.
func (r *Result) MissingSayNo(at int32) bool {
	return r.ruleBook().LacksValue(at, r.Placement.Members[r.Tree[at].No])
}

// reaching returns the nodes that reach a fork.
func (r *Result) reaching(fork int32) (nodes []int32) {
	outline, shown := r.Outline(), r.ruleBook().Outline.Shown
	isUnder := make([]bool, len(outline))
	isUnder[fork] = true
	for at, f := range outline {
		if isUnder[at] && !f.IsLeaf() {
			isUnder[f.Yes], isUnder[f.No] = true, true
		}
	}
	for v, leaf := range r.Placement.Leaf {
		if isUnder[shown[leaf]] {
			nodes = append(nodes, int32(v))
		}
	}
	return nodes
}
