package write

import (
	"bufio"
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/view"
)

// writeCSV writes a row for each node: its id, its tier, the rule that put it
// there, its cells in the input, and its scores if the result has them.
func writeCSV(w *bufio.Writer, r *view.Result) {
	scores, taken := scoreColumns(r), []string{"node", "tier"}
	for _, c := range scores {
		taken = append(taken, strings.ToLower(c.name))
	}
	columns := []csvColumn{{"node", func(v int) string { return inert(r.Graph.IDs[v]) }}, {"tier", func(v int) string { return tier(r, v) }}}
	for _, c := range columnsOf(r, taken...) {
		columns = append(columns, csvColumn{inert(c.Name), func(v int) string {
			if c.Numeric && isNumber(c.Cells[v]) { // a number's sign needs no guard
				return c.Cells[v]
			}
			return inert(c.Cells[v])
		}})
	}
	writeColumns(w, append(columns, scores...), len(r.Tiers))
}

// scoreColumns gives the score by the facts and the likely places, if the model has them,
// and the scores by the edges, if they have been added.
func scoreColumns(r *view.Result) (columns []csvColumn) {
	if p := r.Predicted(); p.Scores != nil {
		columns = []csvColumn{
			{"score", func(v int) string { return number(p.Scores[v]) }},
			{"best place", func(v int) string { return strconv.Itoa(p.Places[v][0]) }},
			{"worst place", func(v int) string { return strconv.Itoa(p.Places[v][1]) }},
		}
	}
	if m := r.Measures; m != nil {
		for _, s := range m.Scores {
			columns = append(columns, numberColumn(s.Name, m.Components, func(v int) float64 { return s.Values[v] }))
		}
		columns = append(columns, numberColumn("component", m.Components, func(v int) float64 { return float64(m.Components[v]) }))
	}
	return columns
}

// csvColumn is a heading, and the way to get each row's cell.
type csvColumn struct {
	name string
	cell func(row int) string
}

// numberColumn leaves empty the rows that have 0 in known, as a node without edges does.
func numberColumn(name string, known []int32, value func(row int) float64) csvColumn {
	return csvColumn{name, func(row int) string {
		if known[row] == 0 {
			return ""
		}
		return csvNumber(value(row))
	}}
}

func csvNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func writeColumns(w io.Writer, columns []csvColumn, rows int) {
	out, cells := csv.NewWriter(w), make([]string, len(columns))
	for i, c := range columns {
		cells[i] = c.name
	}
	_ = out.Write(cells) // the buffer keeps the error
	for row := range rows {
		for i, c := range columns {
			cells[i] = c.cell(row)
		}
		_ = out.Write(cells)
	}
	out.Flush()
}

// inert keeps a spreadsheet from running a cell, in a way that the reader undoes.
func inert(text string) string {
	if cell.NeedsGuard(text) {
		return "'" + text
	}
	return text
}
