package write

import (
	"bufio"
	"encoding/csv"
	"strconv"

	"tiertree/core/internal/read"
	"tiertree/core/internal/view"
)

// CSV writes a row for each node: its id, its tier, the rule that put it
// there, and its cells in the input.
func CSV(w *bufio.Writer, r *view.Result) {
	out, columns := csv.NewWriter(w), columnsOf(r, "node", "tier")
	row := []string{"node", "tier"}
	for _, c := range columns {
		row = append(row, inert(c.Name))
	}
	_ = out.Write(row)
	for v, id := range r.Graph.IDs {
		row = append(row[:0], inert(id), tier(r, v))
		for _, c := range columns {
			cell := c.Cells[v]
			if _, err := strconv.ParseFloat(cell, 64); err != nil || !c.Numeric {
				cell = inert(cell)
			}
			row = append(row, cell)
		}
		_ = out.Write(row)
	}
	out.Flush()
}

// inert keeps a spreadsheet from running a cell, in a way that the reader undoes.
func inert(cell string) string {
	if read.NeedsGuard(cell) {
		return "'" + cell
	}
	return cell
}
