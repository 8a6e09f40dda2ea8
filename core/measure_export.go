package core

import (
	"bufio"
	"encoding/csv"
	"io"
	"strconv"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/write"
)

// Export writes the measures in a format:
//
//	text  the scores, the indices and the agreement, as tables to read
//	csv   a row for each node, with its scores, ranks, intervals and tiers
//	parts a CSV with a row for each part, with its indices
//	elo   a CSV with each node's Elo rating after each time at which it had a record
func (m *Measures) Export(w io.Writer, format string) error {
	writers := map[string]func(io.Writer){"text": m.writeText, "csv": m.writeCSV, "parts": m.writePartsCSV, "elo": m.writeCourses}
	writer := writers[format]
	switch {
	case writer == nil:
		return publicError(fault.New("bad-option", "measures have no format %s; use text or csv, or parts or elo", fault.Quote(format)))
	case m.result == nil:
		return errDetached
	case format == "elo" && m.Elo == nil:
		return publicError(errNoTimes)
	case format == "parts" && m.Parts == nil:
		return publicError(fault.New("bad-option", "there are no parts to list: give --group or --period"))
	}
	buffered := bufio.NewWriter(w)
	writer(buffered)
	return buffered.Flush()
}

// csvColumn is a heading, and the way to get each row's cell.
type csvColumn struct {
	name string
	cell func(v int) string
}

// nodeColumns say which node a row is of.
func (m *Measures) nodeColumns() []csvColumn {
	columns := []csvColumn{{"node", func(v int) string { return write.Inert(m.Nodes[v]) }}}
	if m.Names != nil {
		columns = append(columns, csvColumn{"name", func(v int) string { return write.Inert(m.Names[v]) }})
	}
	if m.Parts != nil {
		columns = append(columns, csvColumn{"individual", func(v int) string { return write.Inert(m.Individuals[v]) }})
		columns = append(columns, m.partColumns(func(v int) int { return int(m.PartOf[v]) })...)
	}
	return columns
}

// partColumns are a row's group and period, where those were asked for.
func (m *Measures) partColumns(partOf func(row int) int) (columns []csvColumn) {
	if m.Parts[0].Group != "" {
		columns = append(columns, csvColumn{"group", func(row int) string { return write.Inert(m.Parts[partOf(row)].Group) }})
	}
	if m.Parts[0].Period != "" {
		columns = append(columns, csvColumn{"period", func(row int) string { return write.Inert(m.Parts[partOf(row)].Period) }})
	}
	return columns
}

func csvNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// csvColumns leaves empty the cells of a node without edges.
func (m *Measures) csvColumns() []csvColumn {
	columns := m.nodeColumns()
	measured := func(name string, known []int32, value func(v int) float64) {
		columns = append(columns, csvColumn{name, func(v int) string {
			if known[v] == 0 {
				return ""
			}
			return csvNumber(value(v))
		}})
	}
	measured("component", m.Components, func(v int) float64 { return float64(m.Components[v]) })
	for _, s := range m.result.AllScores() {
		measured(s.Name, s.Ranks, func(v int) float64 { return s.Values[v] })
		measured(s.Name+"Rank", s.Ranks, func(v int) float64 { return float64(s.Ranks[v]) })
		if s.Intervals != nil {
			measured(s.Name+"Low", s.Ranks, func(v int) float64 { return s.Intervals[v].Low })
			measured(s.Name+"High", s.Ranks, func(v int) float64 { return s.Intervals[v].High })
			measured(s.Name+"BestRank", s.Ranks, func(v int) float64 { return float64(s.Intervals[v].BestRank) })
			measured(s.Name+"WorstRank", s.Ranks, func(v int) float64 { return float64(s.Intervals[v].WorstRank) })
		}
	}
	measured("exactTier", m.Components, func(v int) float64 { return float64(m.ExactTiers[v]) })
	if m.TreeTiers != nil { // a node's labels place it, with or without edges
		columns = append(columns, csvColumn{"treeTier", func(v int) string { return strconv.Itoa(int(m.TreeTiers[v])) }})
	}
	return columns
}

func (m *Measures) writeCSV(w io.Writer) { writeColumns(w, m.csvColumns(), len(m.Nodes)) }

func (m *Measures) writePartsCSV(w io.Writer) {
	columns := m.partColumns(func(i int) int { return i })
	add := func(name string, value func(p *MeasuredPart) *float64) {
		columns = append(columns, csvColumn{name, func(i int) string {
			if x := value(&m.Parts[i]); x != nil {
				return csvNumber(*x)
			}
			return ""
		}})
	}
	add("nodes", func(p *MeasuredPart) *float64 { return new(float64(p.Nodes)) })
	add("edges", func(p *MeasuredPart) *float64 { return new(float64(p.Edges)) })
	add("totalWeight", func(p *MeasuredPart) *float64 { return &p.TotalWeight })
	for which, d := range m.Details {
		add(d.Name, func(p *MeasuredPart) *float64 { return p.Details[which].Value })
		if m.Permutations > 0 && which != measure.UnknownPairs {
			add(d.Name+"Chance", func(p *MeasuredPart) *float64 { return p.Details[which].Chance })
			add(d.Name+"P", func(p *MeasuredPart) *float64 { return p.Details[which].P })
		}
	}
	if m.Elo != nil {
		add("eloK", func(p *MeasuredPart) *float64 { return &p.EloK })
	}
	if m.Advantage != nil {
		add("advantage", func(p *MeasuredPart) *float64 { return p.Advantage.Value })
		add("advantageLow", func(p *MeasuredPart) *float64 { return p.Advantage.Low })
		add("advantageHigh", func(p *MeasuredPart) *float64 { return p.Advantage.High })
	}
	writeColumns(w, columns, len(m.Parts))
}

func (m *Measures) writeCourses(w io.Writer) {
	times, courses := m.courses()
	var nodes, steps []int
	for v, course := range courses {
		for step := range course.At {
			nodes, steps = append(nodes, v), append(steps, step)
		}
	}
	var columns []csvColumn
	for _, c := range m.nodeColumns() {
		columns = append(columns, csvColumn{c.name, func(row int) string { return c.cell(nodes[row]) }})
	}
	writeColumns(w, append(columns,
		csvColumn{"time", func(row int) string { return times[courses[nodes[row]].At[steps[row]]] }},
		csvColumn{"elo", func(row int) string { return csvNumber(courses[nodes[row]].Ratings[steps[row]]) }},
	), len(nodes))
}

func writeColumns(w io.Writer, columns []csvColumn, rows int) {
	out, cells := csv.NewWriter(w), make([]string, len(columns))
	for i, c := range columns {
		cells[i] = c.name
	}
	_ = out.Write(cells) // Export reports the error
	for row := range rows {
		for i, c := range columns {
			cells[i] = c.cell(row)
		}
		_ = out.Write(cells)
	}
	out.Flush()
}
