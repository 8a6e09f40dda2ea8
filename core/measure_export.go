package core

import (
	"bufio"
	"encoding/csv"
	"io"
	"strconv"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/write"
)

// Export writes the measures in a format:
//
//	text  the scores, the indices and the agreement, as tables to read
//	csv   a row for each node, with its scores, ranks, intervals and tiers
func (m *Measures) Export(w io.Writer, format string) error {
	writers := map[string]func(io.Writer){"text": m.writeText, "csv": m.writeCSV}
	writer := writers[format]
	switch {
	case writer == nil:
		return publicError(fault.New("bad-option", "measures have no format %s; use text or csv", fault.Quote(format)))
	case m.result == nil:
		return errDetached
	}
	buffered := bufio.NewWriter(w)
	writer(buffered)
	return buffered.Flush()
}

// csvColumn is a heading, and the way to get each node's cell.
type csvColumn struct {
	name string
	cell func(v int) string
}

// csvColumns leaves empty the cells of a node without edges.
func (m *Measures) csvColumns() []csvColumn {
	columns := []csvColumn{{"node", func(v int) string { return write.Inert(m.Nodes[v]) }}}
	if m.Names != nil {
		columns = append(columns, csvColumn{"name", func(v int) string { return write.Inert(m.Names[v]) }})
	}
	measured := func(name string, value func(v int) float64) {
		columns = append(columns, csvColumn{name, func(v int) string {
			if m.Components[v] == 0 {
				return ""
			}
			return strconv.FormatFloat(value(v), 'f', -1, 64)
		}})
	}
	measured("component", func(v int) float64 { return float64(m.Components[v]) })
	for _, s := range m.result.Scores {
		measured(s.Name, func(v int) float64 { return s.Values[v] })
		measured(s.Name+"Rank", func(v int) float64 { return float64(s.Ranks[v]) })
		if s.Intervals != nil {
			measured(s.Name+"Low", func(v int) float64 { return s.Intervals[v].Low })
			measured(s.Name+"High", func(v int) float64 { return s.Intervals[v].High })
			measured(s.Name+"BestRank", func(v int) float64 { return float64(s.Intervals[v].BestRank) })
			measured(s.Name+"WorstRank", func(v int) float64 { return float64(s.Intervals[v].WorstRank) })
		}
	}
	measured("exactTier", func(v int) float64 { return float64(m.ExactTiers[v]) })
	if m.TreeTiers != nil { // a node's labels place it, with or without edges
		columns = append(columns, csvColumn{"treeTier", func(v int) string { return strconv.Itoa(int(m.TreeTiers[v])) }})
	}
	return columns
}

func (m *Measures) writeCSV(w io.Writer) {
	columns := m.csvColumns()
	out, row := csv.NewWriter(w), make([]string, len(columns))
	for i, c := range columns {
		row[i] = c.name
	}
	_ = out.Write(row) // Export reports the error
	for v := range m.Nodes {
		for i, c := range columns {
			row[i] = c.cell(v)
		}
		_ = out.Write(row)
	}
	out.Flush()
}
