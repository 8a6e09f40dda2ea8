package rank

import (
	"strings"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

// withoutExcluded returns a network's graph, less some labels and columns.
func withoutExcluded(in *dataset.Network, names []string) (*graph.Graph, error) {
	g := in.Graph
	if len(names) == 0 {
		return g, nil
	}
	excluded := make([]bool, len(g.Tests))
	for _, name := range names {
		tests := testsNamed(in, name)
		if len(tests) == 0 {
			return nil, fault.New("bad-option", "there is no label or column %s to leave out", fault.Quote(name))
		}
		for _, t := range tests {
			excluded[t] = true
		}
	}
	return g.Relabelled(func(list []int32, v int32) []int32 {
		for _, t := range g.FeaturesOf(v) {
			if !excluded[t] {
				list = append(list, t)
			}
		}
		return list
	}), nil
}

// testsNamed returns the tests that an entry of [Options.Exclude] stands for. The
// exact name of a label means that label alone. Any other name may be that of a
// column or a test, in any case, or a value in a column.
func testsNamed(in *dataset.Network, name string) (tests []int) {
	isLabel := in.Graph.FindTest(graph.Test{Name: name}) != graph.Never
	matchesLoosely := func(test graph.Test) bool {
		column, value := in.Origin(test)
		isColumn := strings.EqualFold(column.Name, name) || strings.EqualFold(in.ColumnAsTyped(test), name)
		return isColumn || strings.EqualFold(test.Name, name) || value == name
	}
	for t, test := range in.Graph.Tests {
		if test.Name == name || (!isLabel && matchesLoosely(test)) {
			tests = append(tests, t)
		}
	}
	return tests
}
