package view

import (
	"cmp"
	"math"
	"slices"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// mostFacts bounds the columns on offer, as a table may have one for each word.
const mostFacts = 300

// fact is a column of the node tables, as the tests that it gives.
type fact struct {
	column model.Column
	tests  []int32 // in increasing order
	splits []int32 // those of the tree that ask about it, from the root down
}

// facts returns the columns that give tests: first those that the tree asks
// about, from the root down, and then the others by name.
func (r *Result) facts() []fact {
	if r.factList != nil {
		return r.factList
	}
	facts, factOf := r.testsByColumn()
	for _, split := range r.splitsByDepth() {
		test := r.Tree[split].Test
		if n := r.Fitted.Nodes[split]; n.AtMost != nil {
			test = r.lastThreshold(n.Column)
		}
		if test != graph.Never {
			f := &facts[factOf[test]]
			f.splits = append(f.splits, split)
		}
	}
	depth := r.depths()
	firstAsked := func(f fact) int {
		if len(f.splits) == 0 {
			return len(r.Tree)
		}
		return depth[f.splits[0]]
	}
	slices.SortStableFunc(facts, func(a, b fact) int { return cmp.Compare(firstAsked(a), firstAsked(b)) })
	r.factList = facts[:min(len(facts), mostFacts)]
	return r.factList
}

// testsByColumn returns the facts without their splits, and the index of each test's fact.
func (r *Result) testsByColumn() (facts []fact, factOf []int) {
	facts, factOf = []fact{}, make([]int, len(r.Graph.Tests))
	indexOf := map[model.Column]int{}
	for t, test := range r.Graph.Tests {
		if int(test.First) == t {
			column, _ := r.Origin(test)
			if _, known := indexOf[column]; !known {
				indexOf[column] = len(facts)
				facts = append(facts, fact{column: column})
			}
			factOf[t] = indexOf[column]
		} else { // a further threshold
			factOf[t] = factOf[test.First]
		}
		f := &facts[factOf[t]]
		f.tests = append(f.tests, int32(t))
	}
	return facts, factOf
}

// lastThreshold returns the highest test of a numeric column, or graph.Never.
func (r *Result) lastThreshold(column string) int32 {
	return r.Graph.FindTest(graph.Test{Name: column, Value: math.Inf(1), Numeric: true})
}

// FactNames returns the columns that a score can be plotted against, as typed.
func (r *Result) FactNames() []string {
	names := []string{}
	for _, f := range r.facts() {
		names = append(names, r.spelling(r.Graph.Tests[f.tests[0]]).Column)
	}
	return names
}

func (r *Result) depths() []int {
	depth := make([]int, len(r.Tree))
	for i, n := range r.Tree {
		if !n.IsLeaf() {
			depth[n.Yes], depth[n.No] = depth[i]+1, depth[i]+1
		}
	}
	return depth
}

func (r *Result) splitsByDepth() (splits []int32) {
	for i, n := range r.Tree {
		if !n.IsLeaf() {
			splits = append(splits, int32(i))
		}
	}
	depth := r.depths()
	slices.SortStableFunc(splits, func(a, b int32) int { return depth[a] - depth[b] })
	return splits
}
