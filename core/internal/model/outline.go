package model

import (
	"slices"

	"tiertree/core/internal/tree"
)

// Outline is a model's tree as people are shown it: questions in a row that send several
// values of one column to the same tier are one question. It ranks as the model does.
type Outline struct {
	// Tree keeps the model's indexes. A node that has become part of another is left
	// behind as a leaf without a tier, which the root does not reach.
	tree.Tree
	// Splits has, for each split, those of the model that it asks at once.
	Splits [][]int32
	// Shown has, for each of the model's leaves, the one that stands for it.
	Shown []int32
}

// newOutline joins the questions of a model's tree.
func (r *Rules) newOutline() Outline {
	t := r.tree
	o := Outline{slices.Clone(t), make([][]int32, len(t)), make([]int32, len(t))}
	inRun := make([]bool, len(t))
	for at := range int32(len(t)) {
		o.Shown[at] = at
		if !t[at].IsLeaf() {
			o.Splits[at] = []int32{at}
		}
	}
	for first := range int32(len(t)) {
		var run []int32
		for at := first; !inRun[at] && !t[at].IsLeaf() && r.m.Nodes[at].AtMost == nil; at = t[at].No {
			if r.m.Nodes[at].Column != r.m.Nodes[first].Column {
				break
			}
			run, inRun[at] = append(run, at), true
		}
		if len(run) > 1 {
			o.join(r.m, run, r.values(r.m.Nodes[first].Column).exclusive)
		}
	}
	return o
}

// join takes splits on one column, each of which is the "no" of the one before. If a node can
// have only one of their labels, their order is free; otherwise only neighbours are joined.
func (o *Outline) join(m *Model, run []int32, exclusive bool) {
	headOf, asked := map[int32]int32{}, map[string]bool{} // by tier, the split that leads to it
	last := run[0]
	for _, at := range run {
		n, label := o.Tree[at], m.Nodes[at].Label
		tier := o.Tree[n.Yes].Tier
		head, found := headOf[tier]
		if found && (head == last || exclusive && !asked[label]) {
			o.Splits[head] = append(o.Splits[head], at)
			o.Tree[last].No, o.Shown[n.Yes] = n.No, o.Tree[head].Yes
			o.Tree[at], o.Tree[n.Yes] = tree.Node{}, tree.Node{}
		} else if last = at; o.Tree[n.Yes].IsLeaf() {
			headOf[tier] = at
		}
		asked[label] = true
	}
}
