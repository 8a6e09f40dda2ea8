package dataset

import (
	"slices"
	"strings"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// NodeColumn is a column with a cell for each node.
type NodeColumn struct {
	Name    string
	Cells   []string
	Numeric bool
}

// Columns returns the columns of the tables of facts. Where a node has several values,
// its cell lists them.
func (n *Network) Columns() (columns []NodeColumn) {
	count := int(n.Graph.Len())
	for _, t := range n.tables {
		for _, f := range t.Columns {
			rows, nodes := t.counting(f, count)
			members, start := graph.Group(nodes, count)
			for i, member := range members {
				members[i] = rows[member]
			}
			out := NodeColumn{Name: f.Name, Cells: make([]string, count), Numeric: f.Recipe.Use == model.Number}
			for v := range out.Cells {
				out.Cells[v] = joinCells(&f.Column, members[start[v]:start[v+1]])
			}
			merged := false
			for i := 0; n.Parts != nil && i < len(columns) && !merged; i++ {
				merged = columns[i].merge(out)
			}
			if !merged {
				columns = append(columns, out)
			}
		}
	}
	return columns
}

// merge takes the cells of a namesake, as when each part has a table of its own. It reports
// false, and takes none, if some node has a cell in both.
func (c *NodeColumn) merge(other NodeColumn) bool {
	if c.Name != other.Name {
		return false
	}
	for v, text := range c.Cells {
		if text != "" && other.Cells[v] != "" {
			return false
		}
	}
	for v, text := range other.Cells {
		c.Cells[v] += text
	}
	c.Numeric = c.Numeric && other.Numeric
	return true
}

// joinCells returns the different cells of some rows as one.
func joinCells(c *Column, rows []int32) string {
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

// addTexts gives each node its text in a column, which may be nil, unless that is its id.
func (n *Network) addTexts(texts []string, t *placed, c *Column) []string {
	if c == nil {
		return texts
	}
	for i, v := range t.nodes {
		text := c.Cell(int(t.rows[i]))
		if text == n.plainID(v) {
			continue
		}
		if texts == nil {
			texts = make([]string, n.Graph.Len())
		}
		texts[v] = max(texts[v], text) // of several, the same one in any order
	}
	return texts
}
