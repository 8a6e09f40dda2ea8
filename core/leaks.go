package core

import (
	"fmt"
	"sync"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// Leak is a fact that seems to be the ranking itself, such as a rank, a rating,
// or a count of wins or citations. A tree that uses it restates the hierarchy,
// and does not explain it.
type Leak struct {
	// Column is its name as the user typed it.
	Column string `json:"column"`
	// Exclude is the entry for [Options.Exclude] that leaves it out.
	Exclude string `json:"exclude"`
	// Message is the warning, with its grounds.
	Message string `json:"message"`
}

// factColumn is a column of facts, and those of its tests that some node passes.
type factColumn struct {
	model.Column
	tests []int32
}

// factColumns returns the columns that give tests to the nodes of g, which may
// lack some of the input's facts. They come in the order of their tests.
func factColumns(in *dataset.Network, g *graph.Graph) (columns []factColumn) {
	indexOf := map[model.Column]int{}
	current := -1 // the column of the previous test
	for t, test := range g.Tests {
		if len(g.Passers(int32(t))) == 0 {
			continue
		}
		isFurtherThreshold := current >= 0 && g.Tests[columns[current].tests[0]].First == test.First
		if !isFurtherThreshold {
			column, _ := in.Origin(test)
			if _, known := indexOf[column]; !known {
				indexOf[column] = len(columns)
				columns = append(columns, factColumn{Column: column})
			}
			current = indexOf[column]
		}
		columns[current].tests = append(columns[current].tests, int32(t))
	}
	return columns
}

func findLeaks(in *dataset.Network, g *graph.Graph) (leaks []Leak) {
	if !in.HasUse(model.Number) && !in.HasUse(model.Category) {
		return nil // which spares tracing thousands of words and labels to their columns
	}
	standings := sync.OnceValue(func() *diagnose.Standings { return diagnose.NewStandings(g) })
	for _, c := range factColumns(in, g) {
		if c.Use != model.Number && c.Use != model.Category {
			continue
		}
		typed, _ := in.AsTyped(g.Tests[c.tests[0]])
		var leak diagnose.Leak
		var found bool
		if c.Use == model.Number {
			leak, found = standings().Number(typed, c.tests[len(c.tests)-1])
		} else if diagnose.NamesARanking(typed) {
			leak, found = standings().Category(c.tests)
		}
		if found {
			leaks = append(leaks, Leak{Column: typed, Exclude: c.Name, Message: leakMessage(typed, leak)})
		}
	}
	return leaks
}

// leakGrounds word why a column is suspected, up to the name of what it was compared with.
var leakGrounds = map[diagnose.Ground]string{
	diagnose.Counted: "it all but repeats",
	diagnose.Named:   "its name suggests so, and it goes with",
	diagnose.Places:  "its values run 1, 2, 3 like places, and it goes with",
}

func leakMessage(column string, leak diagnose.Leak) string {
	return fmt.Sprintf("%s may be the ranking itself: %s %s (rank correlation %.2f). If so, it restates the hierarchy and does not explain it, so leave it out",
		fault.Quote(column), leakGrounds[leak.Ground], leak.Count, leak.Correlation)
}

func leakNotes(leaks []Leak) (notes []Note) {
	for _, leak := range leaks {
		notes = append(notes, Note{Code: "leak", Message: leak.Message})
	}
	return notes
}
