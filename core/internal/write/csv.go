package write

import (
	"bufio"
	"encoding/csv"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/view"
)

// writeCSV writes a row for each node: its id, its tier, the rule that put it
// there, its cells in the input, and its scores if the result has them.
func writeCSV(w *bufio.Writer, r *view.Result) {
	scores := append(predictedColumns(r), scoreColumns(r)...)
	taken := []string{"node", "tier"}
	for _, c := range scores {
		taken = append(taken, strings.ToLower(c.Name))
	}
	columns := append(columnsOf(r, taken...), scores...)
	out := csv.NewWriter(w)
	row := []string{"node", "tier"}
	for _, c := range columns {
		row = append(row, inert(c.Name))
	}
	_ = out.Write(row)
	for v, id := range r.Graph.IDs {
		row = append(row[:0], inert(id), tier(r, v))
		for _, c := range columns {
			cell := c.Cells[v]
			if _, err := strconv.ParseFloat(cell, 64); err != nil || !c.Numeric { // a number's sign needs no guard
				cell = inert(cell)
			}
			row = append(row, cell)
		}
		_ = out.Write(row)
	}
	out.Flush()
}

// predictedColumns gives the score by the facts, and the likely places, if the model has them.
func predictedColumns(r *view.Result) []dataset.NodeColumn {
	p := r.Predicted()
	if p.Scores == nil {
		return nil
	}
	columns := []dataset.NodeColumn{{Name: "score", Numeric: true}, {Name: "best place", Numeric: true}, {Name: "worst place", Numeric: true}}
	for v, score := range p.Scores {
		for i, x := range []float64{score, float64(p.Places[v][0]), float64(p.Places[v][1])} {
			columns[i].Cells = append(columns[i].Cells, number(x))
		}
	}
	return columns
}

// scoreColumns leaves empty the cells of a node without an edge to another.
func scoreColumns(r *view.Result) (columns []dataset.NodeColumn) {
	if !r.Scored() {
		return nil
	}
	for _, name := range []string{"david", "springRank", "bradleyTerry", "component"} {
		columns = append(columns, dataset.NodeColumn{Name: name, Cells: make([]string, len(r.Tiers)), Numeric: true})
	}
	for v := range r.Graph.Len() {
		if s := r.ScoresOf(v); s != nil {
			for i, x := range []float64{s.David, s.SpringRank, s.BradleyTerry, float64(s.Component)} {
				columns[i].Cells[v] = number(x)
			}
		}
	}
	return columns
}

// inert keeps a spreadsheet from running a cell, in a way that the reader undoes.
func inert(text string) string {
	if cell.NeedsGuard(text) {
		return "'" + text
	}
	return text
}
