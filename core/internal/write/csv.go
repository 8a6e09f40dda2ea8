package write

import (
	"bufio"
	"encoding/csv"
	"strconv"
	"strings"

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

// inert puts an apostrophe before text that a spreadsheet would run as a
// formula. Text that already starts that way gets one more, so that the
// reader, which takes one off, always gets the original back.
func inert(cell string) string {
	if rest := strings.TrimLeft(cell, "'"); rest != "" && strings.IndexByte("=+-@", rest[0]) >= 0 {
		return "'" + cell
	}
	return cell
}
