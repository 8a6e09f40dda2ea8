// Package facts looks at a network's columns of facts: which tests each gives, and which
// of them give the ranking away.
package facts

import (
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// Column is a column of facts, and those of its tests that some node passes.
type Column struct {
	model.Column
	Typed string // its name as the user typed it
	Tests []int32
}

// Columns returns those that give tests to the nodes of g, which may lack some of the
// network's facts. They come in the order of their tests.
func Columns(in *dataset.Network, g *graph.Graph) (columns []Column) {
	indexOf := map[model.Column]int{}
	current := -1 // the column of the previous test
	for t, test := range g.Tests {
		if len(g.Passers(int32(t))) == 0 {
			continue
		}
		isFurtherThreshold := current >= 0 && g.Tests[columns[current].Tests[0]].First == test.First
		if !isFurtherThreshold {
			column, _ := in.Origin(test)
			if _, known := indexOf[column]; !known {
				indexOf[column] = len(columns)
				columns = append(columns, Column{Column: column, Typed: in.ColumnAsTyped(test)})
			}
			current = indexOf[column]
		}
		columns[current].Tests = append(columns[current].Tests, int32(t))
	}
	return columns
}

// Tests returns each column's.
func Tests(columns []Column) [][]int32 {
	tests := make([][]int32, len(columns))
	for i, c := range columns {
		tests[i] = c.Tests
	}
	return tests
}
