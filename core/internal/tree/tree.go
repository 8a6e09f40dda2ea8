// Package tree holds label trees: their shape, how they sort nodes into
// tiers, and their optimal pruning. Package model puts them into words.
//
// A tree is a flat list in which parents come before their children, so every
// walk is a loop and depth is no concern.
package tree

import (
	"slices"

	"tiertree/core/internal/graph"
)

// Tree is a list of nodes whose first is the root.
type Tree []Node

// Node is a split or, if Yes is 0, a leaf.
type Node struct {
	Test     int32 // a test of the graph at hand
	Yes, No  int32 // the children
	Tier     int32 // of a leaf; 1 is the top
	Gain     int64 // the agony that the split removes; negative if it adds some
	YesAbove bool  // whether the yes branch comes first
}

// Stump returns the tree with one leaf.
func Stump() Tree { return Tree{{Tier: 1}} }

// IsLeaf reports whether n has no children.
func (n Node) IsLeaf() bool { return n.Yes == 0 }

// Children returns the children of a split, the upper one first.
func (n Node) Children() (upper, lower int32) {
	if n.YesAbove {
		return n.Yes, n.No
	}
	return n.No, n.Yes
}

// Split turns the leaf at into a split with two new leaves in its tier.
func (t *Tree) Split(at, test int32, yesAbove bool, gain int64) {
	yes, leaf := int32(len(*t)), Node{Tier: (*t)[at].Tier}
	(*t)[at] = Node{Test: test, Yes: yes, No: yes + 1, YesAbove: yesAbove, Gain: gain}
	*t = append(*t, leaf, leaf)
}

// Leaves returns the number of leaves.
func (t Tree) Leaves() int { return (len(t) + 1) / 2 }

// Gain returns the sum of the splits' gains.
func (t Tree) Gain() int64 {
	var sum int64
	for _, n := range t {
		sum += n.Gain
	}
	return sum
}

// Parents returns each node's parent, and -1 for the root.
func (t Tree) Parents() []int32 {
	parent := make([]int32, len(t))
	parent[0] = -1
	for i, n := range t {
		if !n.IsLeaf() {
			parent[n.Yes], parent[n.No] = int32(i), int32(i)
		}
	}
	return parent
}

// Compact returns the nodes that the root reaches, in the canonical order:
// a split, then its upper subtree, then its lower one.
func (t Tree) Compact() Tree {
	out := make(Tree, 0, len(t))
	moved := make([]int32, len(t))
	for stack := []int32{0}; len(stack) > 0; {
		at := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		moved[at] = int32(len(out))
		out = append(out, t[at])
		if !t[at].IsLeaf() {
			upper, lower := t[at].Children()
			stack = append(stack, lower, upper)
		}
	}
	for i := range out {
		out[i].Yes, out[i].No = moved[out[i].Yes], moved[out[i].No]
	}
	return out
}

// Below returns the subtree whose root is at. Its leaves keep their tiers.
func (t Tree) Below(at int32) Tree {
	out := slices.Clone(t)
	out[0] = t[at]
	return out.Compact()
}

// Ordered returns the compact tree in which the leaves are tiers 1, 2, ...
// from the top, as in the paper.
func (t Tree) Ordered() Tree {
	out, tier := t.Compact(), int32(0)
	for i := range out {
		if out[i].IsLeaf() {
			tier++
			out[i].Tier = tier
		}
	}
	return out
}

// TierSpans returns the highest and lowest tier under each node.
func (t Tree) TierSpans() (top, bottom []int32) {
	top, bottom = make([]int32, len(t)), make([]int32, len(t))
	for i, n := range slices.Backward(t) {
		top[i], bottom[i] = n.Tier, n.Tier
		if !n.IsLeaf() {
			top[i], bottom[i] = min(top[n.Yes], top[n.No]), max(bottom[n.Yes], bottom[n.No])
		}
	}
	return top, bottom
}

// Arranged returns the compact tree with, at each split, the branch whose
// leaves stand higher on average first. The leaves keep their tiers.
func (t Tree) Arranged() Tree {
	t = slices.Clone(t)
	sum, leaves := make([]int64, len(t)), make([]int64, len(t))
	for i, n := range slices.Backward(t) {
		sum[i], leaves[i] = int64(n.Tier), 1
		if !n.IsLeaf() {
			sum[i], leaves[i] = sum[n.Yes]+sum[n.No], leaves[n.Yes]+leaves[n.No]
			t[i].YesAbove = sum[n.Yes]*leaves[n.No] <= sum[n.No]*leaves[n.Yes]
		}
	}
	return t.Compact()
}

// Placement says where a graph's nodes end up in a tree.
type Placement struct {
	Leaf    []int32   // for each graph node
	Members [][]int32 // for each tree node, the graph nodes that reach it
}

// Place sends every node of g down the tree.
func (t Tree) Place(g *graph.Graph) Placement {
	p := Placement{make([]int32, g.Len()), make([][]int32, len(t))}
	order, all := graph.NewOrder(g)
	groups := make([]graph.Stretch, len(t))
	groups[0] = all
	for i, n := range t {
		p.Members[i] = order.Of(groups[i])
		if !n.IsLeaf() {
			groups[n.Yes], groups[n.No] = order.Divide(groups[i], n.Test)
			continue
		}
		for _, v := range p.Members[i] {
			p.Leaf[v] = int32(i)
		}
	}
	return p
}

// Tiers returns the tier of each node, given its leaf.
func (t Tree) Tiers(leaf []int32) []int32 {
	tiers := make([]int32, len(leaf))
	for v, at := range leaf {
		tiers[v] = t[at].Tier
	}
	return tiers
}

// Rank returns the tier of each node of g.
func (t Tree) Rank(g *graph.Graph) []int32 { return t.Tiers(t.Place(g).Leaf) }

// Descend returns the leaf that v reaches if it starts at the given node.
func (t Tree) Descend(g *graph.Graph, at, v int32) int32 {
	for !t[at].IsLeaf() {
		if g.Passes(v, t[at].Test) {
			at = t[at].Yes
		} else {
			at = t[at].No
		}
	}
	return at
}
