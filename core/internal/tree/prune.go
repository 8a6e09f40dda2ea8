package tree

import "slices"

// Curve returns, at index k-1, the greatest gain of a pruning of t to at most
// k leaves, for every k up to t's own count.
//
// This and [Tree.Prune] are for trees whose leaves are tiers in order. There a
// split's gain depends only on the splits above it, so gains add up.
func (t Tree) Curve() []int64 {
	best, _ := t.prunings(t.Leaves(), false)
	return best
}

// Prune returns the best pruning of t to at most k leaves, and among equally
// good ones a smallest. If that leaves a choice, a split's yes branch gets as few leaves
// as it can.
func (t Tree) Prune(k int) Tree {
	best, shares := t.prunings(k, true)
	quota := make([]int32, len(t)) // the leaves that each subtree gets
	quota[0] = int32(slices.Index(best, best[len(best)-1])) + 1
	out := slices.Clone(t)
	for i, n := range t {
		switch leaves := quota[i]; {
		case leaves <= 1:
			out[i] = Node{}
		case t[n.Yes].IsLeaf():
			quota[n.Yes], quota[n.No] = 1, leaves-1
		case t[n.No].IsLeaf():
			quota[n.Yes], quota[n.No] = leaves-1, 1
		default:
			yes := shares[i][leaves-1]
			quota[n.Yes], quota[n.No] = yes, leaves-yes
		}
	}
	return out.Ordered()
}

// prunings is the dynamic program of the paper's section on the cardinality
// constraint, run from the leaves up. It returns the root's best gains and,
// if asked to trace, how many leaves go to the yes branch at each split that has
// a choice. Both are indexed by the number of leaves, less one.
//
// It departs from the paper twice. A table stops at its subtree's leaf count,
// which makes the whole O(leaves·k). And an entry is never below 0, the gain
// of cutting the subtree off, because a split may lose.
func (t Tree) prunings(k int, trace bool) (best []int64, shares [][]int32) {
	tables := make([][]int64, len(t))
	shares = make([][]int32, len(t))
	leaf := []int64{0}
	var spare []int64
	for i, n := range slices.Backward(t) {
		if n.IsLeaf() {
			tables[i] = leaf
			continue
		}
		yes, no := tables[n.Yes], tables[n.No]
		size := min(k, len(yes)+len(no))
		table := slices.Grow(spare[:0], size)[:size]
		clear(table)
		var share []int32
		if trace && !t[n.Yes].IsLeaf() && !t[n.No].IsLeaf() {
			share = make([]int32, size)
		}
		for a, yesGain := range yes[:min(len(yes), size-1)] {
			for b, noGain := range no[:min(len(no), size-1-a)] {
				if gain := n.Gain + yesGain + noGain; gain > table[a+b+1] {
					table[a+b+1] = gain
					if share != nil {
						share[a+b+1] = int32(a + 1)
					}
				}
			}
		}
		tables[i], shares[i] = table, share
		// Reuse a child's table, or a deep tree would allocate quadratically. That of a
		// leaf is shared, so it cannot be reused.
		tables[n.Yes], tables[n.No] = nil, nil
		switch {
		case len(yes) > 1:
			spare = yes
		case len(no) > 1:
			spare = no
		default:
			spare = nil
		}
	}
	return tables[0], shares
}
