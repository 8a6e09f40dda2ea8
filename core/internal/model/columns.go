package model

import (
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/graph"
)

// columnValues is what the wording of a column's conditions takes from the nodes at hand.
type columnValues struct {
	// exclusive says that it is a category, and that no node has two of its values.
	exclusive bool
	// missing marks the nodes without a number or a category. It is nil if there are none.
	missing []bool
}

func (r *Rules) values(column string) columnValues {
	values, ok := r.columns[column]
	if ok {
		return values
	}
	var tests []int32 // that between them every node with a value passes
	switch r.m.use(column) {
	case Number, Date:
		tests = append(tests, r.anyNumber(column))
	case Category:
		prefix := column + "="
		first, _ := slices.BinarySearchFunc(r.g.Tests, prefix, func(t graph.Test, name string) int { return strings.Compare(t.Name, name) })
		for t := first; t < len(r.g.Tests) && strings.HasPrefix(r.g.Tests[t].Name, prefix); t++ {
			tests = append(tests, int32(t))
		}
		values.exclusive = true
	default:
		return values
	}
	missing := slices.Repeat([]bool{true}, len(r.g.IDs))
	for _, test := range tests {
		for _, v := range r.g.Passers(test) {
			values.exclusive, missing[v] = values.exclusive && missing[v], false
		}
	}
	if slices.Contains(missing, true) {
		values.missing = missing
	}
	r.columns[column] = values
	return values
}

// anyNumber returns the test that a node passes if it has a value in a numeric column.
func (r *Rules) anyNumber(column string) int32 {
	return r.g.FindTest(graph.Test{Name: column, Value: math.Inf(1), Numeric: true})
}

// numericName returns the name of a numeric column as the user typed it.
func (r *Rules) numericName(column string) string {
	if test := r.anyNumber(column); test != graph.Never {
		return r.spelling(r.g.Tests[test]).Column
	}
	return column
}

// LacksValue reports whether any of some nodes has no value in the column that a split asks
// about. Such a node answers no.
func (r *Rules) LacksValue(split int32, nodes []int32) bool {
	missing := r.values(r.m.Nodes[split].Column).missing
	return missing != nil && slices.ContainsFunc(nodes, func(v int32) bool { return missing[v] })
}
