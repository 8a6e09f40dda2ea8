// Package model is the saved form of a label tree, which names its tests and
// so applies to nodes that it was not fitted on. See docs/model.md. [Rules] puts
// a model into words.
package model

import (
	"slices"
	"strings"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

// Format and Version identify a model file.
const (
	Format = "tiertree-model"
	// Version is that of a tree alone, and ScoringVersion that of one with a [Scoring].
	Version        = 1
	ScoringVersion = 2
)

// Model is a label tree and the way to turn columns into its labels.
type Model struct {
	Format  string   `json:"format"`
	Version int      `json:"version"`
	Columns []Column `json:"columns"`
	Nodes   []Node   `json:"nodes"` // the root first, and parents before children
	// Scoring orders the nodes within a tier. Only a model from explain has one.
	Scoring *Scoring `json:"scoring,omitempty"`
}

// Node is a leaf, with a Tier, or a split, with a Label or a threshold.
type Node struct {
	Tier   int32    `json:"tier,omitempty"`
	Column string   `json:"column,omitempty"`
	Label  string   `json:"label,omitempty"`
	Text   string   `json:"text,omitempty"` // how to show the label, if not by its name
	AtMost *float64 `json:"atMost,omitempty"`
	Yes    int32    `json:"yes,omitempty"`
	No     int32    `json:"no,omitempty"`
}

// Column says how a column of a node table becomes tests.
type Column struct {
	Name      string `json:"name"`
	Use       Use    `json:"use"`
	Separator string `json:"separator,omitempty"` // between the items in a cell
	Decimal   string `json:"decimal,omitempty"`   // "," if that is the decimal mark
	Dates     string `json:"dates,omitempty"`     // "dmy" or "mdy", if dates end with the year

	// These say how to find the column in a table like the one that it came from.
	From string `json:"from,omitempty"` // the name of a column of plain labels, if it is not "label"; or of the births that gave ages
	ID   string `json:"id,omitempty"`   // the table's column of ids, unless it has a usual name; or NoID
}

// NoID is the [Column.ID] of a table whose nodes are its rows, numbered from 1.
const NoID = "#"

// Use is what a column is for. Only those named here can appear in a model.
type Use string

// The ways for a column to give tests.
const (
	Label    Use = "label"    // each item is a label, as typed
	Category Use = "category" // column=value
	List     Use = "list"     // column=item, for each item
	Flag     Use = "flag"     // the column's name, where the cell is 1 or true
	Words    Use = "text"     // column:stem, for each word
	Path     Use = "path"     // column:part, for each dotted or slashed part
	Number   Use = "number"   // thresholds
	Date     Use = "date"     // thresholds, in days since 1970
)

// Uses lists the ways for a column to give tests.
var Uses = []Use{Label, Category, List, Flag, Words, Path, Number, Date}

// Origin tells where a test comes from, and how to show it if it is a label
// whose name is not fit for that.
type Origin func(graph.Test) (column Column, text string)

// New returns the model of a tree over the tests of g.
func New(t tree.Tree, g *graph.Graph, origin Origin) *Model {
	m := &Model{Format: Format, Version: Version, Columns: []Column{}, Nodes: make([]Node, len(t))}
	for i, n := range t {
		if n.IsLeaf() {
			m.Nodes[i].Tier = n.Tier
			continue
		}
		test := g.Tests[n.Test]
		column, text := origin(test)
		m.Nodes[i] = Node{Column: column.Name, Text: text, Yes: n.Yes, No: n.No}
		if test.Numeric {
			m.Nodes[i].AtMost = &test.Value
		} else {
			m.Nodes[i].Label = test.Name
		}
		m.addColumn(column)
	}
	return m
}

func (m *Model) addColumn(c Column) {
	if at, found := slices.BinarySearchFunc(m.Columns, c.Name, byName); !found {
		m.Columns = slices.Insert(m.Columns, at, c)
	}
}

func byName(c Column, name string) int { return strings.Compare(c.Name, name) }

// use returns the use of one of the model's columns.
func (m *Model) use(column string) Use {
	if at, found := slices.BinarySearchFunc(m.Columns, column, byName); found {
		return m.Columns[at].Use
	}
	return Label
}

// Bind returns the model's tree over the tests of g, node for node.
func (m *Model) Bind(g *graph.Graph) tree.Tree {
	t := make(tree.Tree, len(m.Nodes))
	for i, n := range m.Nodes {
		t[i] = tree.Node{Tier: n.Tier, Yes: n.Yes, No: n.No, YesAbove: n.Yes < n.No}
		if n.AtMost != nil {
			t[i].Test = g.FindTest(graph.Test{Name: n.Column, Value: *n.AtMost, Numeric: true})
		} else if n.Yes != 0 {
			t[i].Test = g.FindTest(graph.Test{Name: n.Label})
		}
	}
	return t
}
