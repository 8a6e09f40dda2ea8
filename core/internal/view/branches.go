package view

import (
	"cmp"
	"slices"
)

// Branch is a node of the outline. One without children is a leaf, or stands for
// a subtree of several leaves that is too large to draw.
type Branch struct {
	At       int32  `json:"at"`   // its index in the whole tree
	Path     string `json:"path"` // the answers that lead to it, as y and n
	Question string `json:"question,omitempty"`
	// Split is the path in the model, where each value of a column has its own question.
	Split string `json:"split,omitempty"`
	// Missing says that some nodes answer no because they have no value.
	Missing bool `json:"missing,omitempty"`
	// Column and Label are as in the model, and Fact is that column as it was typed. A
	// question about several values has no Label.
	Column string `json:"column,omitempty"`
	Label  string `json:"label,omitempty"`
	Fact   string `json:"fact,omitempty"`
	// Yes and No are the places of its children in the list of branches, or 0 if it has none.
	Yes      int     `json:"yes"`
	No       int     `json:"no"`
	YesAbove bool    `json:"yesAbove"`
	Nodes    int     `json:"nodes"`  // that reach it
	Gain     float64 `json:"gain"`   // the agony that its split removes
	Leaves   int     `json:"leaves"` // under it in the whole tree
	Band     int32   `json:"band"`   // that of its highest tier
	Rule     string  `json:"rule"`
}

// isOpen reports whether a branch has children in the list.
func (b Branch) isOpen() bool { return b.Yes != 0 }

// branches returns the top of the tree, in words.
func (r *Result) branches() []Branch {
	if r.Tree == nil {
		return []Branch{}
	}
	list := r.unfolded()
	top, _ := r.ruleBook().Outline.TierSpans()
	parent := r.Tree.Parents()
	for i := range list {
		b := &list[i]
		b.Band = r.banding().of(top[b.At])
		b.Rule = r.ruleBook().Leaf(b.At)
		if b.isOpen() {
			n, saved := r.Outline()[b.At], r.Fitted.Nodes[b.At]
			b.Question, b.Fact = r.ForkQuestion(b.At), r.ruleBook().Term(b.At).Column
			b.Column, b.Split, b.Missing = saved.Column, r.pathInModel(parent, b.At), r.MissingSayNo(b.At)
			if len(r.ruleBook().Outline.Splits[b.At]) == 1 {
				b.Label = saved.Label
			}
			b.YesAbove, b.Gain = n.YesAbove, r.Graph.Weight(n.Gain)
		}
	}
	return list
}

// pathInModel returns the answers that lead to a node of the tree, given each one's parent.
func (r *Result) pathInModel(parent []int32, at int32) string {
	var answers []byte
	for ; at != 0; at = parent[at] {
		if r.Tree[parent[at]].Yes == at {
			answers = append(answers, 'y')
		} else {
			answers = append(answers, 'n')
		}
	}
	slices.Reverse(answers)
	return string(answers)
}

// unfolded unfolds the tree from the root, the subtree that gains most first, as
// far as there is room. It gives the branches their shape only.
func (r *Result) unfolded() []Branch {
	t := r.Outline()
	gain, leaves := make([]int64, len(t)), make([]int, len(t))
	for i, n := range slices.Backward(t) {
		if n.IsLeaf() {
			leaves[i] = 1
			continue
		}
		gain[i] = n.Gain + gain[n.Yes] + gain[n.No]
		leaves[i] = leaves[n.Yes] + leaves[n.No]
	}
	branch := func(at int32, path string) Branch {
		return Branch{At: at, Path: path, Nodes: t[at].Nodes, Leaves: leaves[at]}
	}
	mattersMore := func(a, b Branch) bool {
		return cmp.Or(cmp.Compare(gain[a.At], gain[b.At]), cmp.Compare(a.Nodes, b.Nodes)) > 0
	}
	const mostBranches = 2*mostBands - 1 // a tree with a leaf for each band
	list := []Branch{branch(0, "")}
	for len(list) < mostBranches {
		next := -1
		for i, b := range list {
			canOpen := !b.isOpen() && b.Leaves > 1
			if canOpen && (next < 0 || mattersMore(b, list[next])) {
				next = i
			}
		}
		if next < 0 {
			break
		}
		b := &list[next]
		n := t[b.At]
		b.Yes, b.No = len(list), len(list)+1
		list = append(list, branch(n.Yes, b.Path+"y"), branch(n.No, b.Path+"n"))
	}
	return list
}
