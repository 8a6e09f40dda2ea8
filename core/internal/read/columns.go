package read

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/feature"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// Column is one of the node tables' own columns, with a cell for each node.
type Column struct {
	Name    string
	Cells   []string
	Numeric bool
}

// Columns returns the columns of the node tables, other than their ids.
// Where a node has several values, its cell lists them.
func (in *Input) Columns() (columns []Column) {
	n := int(in.Graph.Len())
	for _, t := range in.facts {
		nodes := slices.Clone(t.Nodes)
		for row, v := range nodes {
			if v < 0 {
				nodes[row] = int32(n) // a group of their own
			}
		}
		rows, start := graph.Group(nodes, n+1)
		for _, c := range t.Columns {
			if c.Use == reading.ID {
				continue
			}
			out := Column{Name: c.Name, Cells: make([]string, n), Numeric: c.Use == model.Number}
			for v := range out.Cells {
				out.Cells[v] = joinCells(c, rows[start[v]:start[v+1]])
			}
			columns = append(columns, out)
		}
	}
	return columns
}

// joinCells returns the different cells of some rows as one.
func joinCells(c *feature.Column, rows []int32) string {
	if len(rows) == 1 {
		return c.Cell(int(rows[0]))
	}
	cells := make([]string, 0, len(rows))
	for _, row := range rows {
		if text := c.Cell(int(row)); text != "" {
			cells = append(cells, text)
		}
	}
	slices.Sort(cells)
	return strings.Join(slices.Compact(cells), "; ")
}

// nameNodes takes the display names and the titles from the columns that have them.
func (in *Input) nameNodes() {
	for _, t := range in.facts {
		names := cmp.Or(t.With(reading.Name), t.First(func(c *feature.Column) bool { return c.Display }))
		in.Names = in.addTexts(in.Names, t, names)
		in.Titles = in.addTexts(in.Titles, t, titleColumn(t))
	}
}

// titleColumn returns the column with a title for each node, or nil.
func titleColumn(t *feature.Table) *feature.Column {
	const minDistinct = 0.8 // a title that many nodes share is a rank or an office, and describes none
	return t.First(func(c *feature.Column) bool {
		distinct := float64(len(c.Values.List)) / float64(max(1, t.Count))
		return vocabulary.Is(c.Name, "title") && c.Use != reading.ID && c.Use != reading.Name && distinct >= minDistinct
	})
}

// addTexts gives each node its text in a column, which may be nil, unless that is its id.
func (in *Input) addTexts(texts []string, t *feature.Table, c *feature.Column) []string {
	if c == nil {
		return texts
	}
	for row, v := range t.Nodes {
		if v < 0 || c.Cell(row) == in.Graph.IDs[v] {
			continue
		}
		if texts == nil {
			texts = make([]string, in.Graph.Len())
		}
		texts[v] = max(texts[v], c.Cell(row)) // of several, the same one in any order
	}
	return texts
}
