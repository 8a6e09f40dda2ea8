package write

import (
	"io"
	"strconv"

	"tiertree/core/internal/measure"
)

// nodeColumns say which node a row is of.
func (s scores) nodeColumns() []csvColumn {
	columns := []csvColumn{{"node", func(v int) string { return inert(s.Network.Graph.IDs[v]) }}}
	if s.Network.Names != nil {
		columns = append(columns, csvColumn{"name", func(v int) string { return inert(s.Network.Names[v]) }})
	}
	if s.Network.Parts != nil {
		ids, individual := s.Network.Individuals()
		columns = append(columns, csvColumn{"individual", func(v int) string { return inert(ids[individual[v]]) }})
		columns = append(columns, s.groupAndPeriod(func(v int) int { return int(s.Network.PartOf[v]) })...)
	}
	return columns
}

// groupAndPeriod are the columns of a row's group and period, where those were asked for.
func (s scores) groupAndPeriod(partOf func(row int) int) (columns []csvColumn) {
	parts := s.Network.Parts
	if parts[0].Group != "" {
		columns = append(columns, csvColumn{"group", func(row int) string { return inert(parts[partOf(row)].Group) }})
	}
	if parts[0].Period != "" {
		columns = append(columns, csvColumn{"period", func(row int) string { return inert(parts[partOf(row)].Period) }})
	}
	return columns
}

// writeCSV leaves empty the cells of a node without edges.
func (s scores) writeCSV(w io.Writer) {
	columns := s.nodeColumns()
	measured := func(name string, known []int32, value func(v int) float64) {
		columns = append(columns, numberColumn(name, known, value))
	}
	measured("component", s.Components, func(v int) float64 { return float64(s.Components[v]) })
	for _, score := range s.AllScores() {
		measured(score.Name, score.Ranks, func(v int) float64 { return score.Values[v] })
		measured(score.Name+"Rank", score.Ranks, func(v int) float64 { return float64(score.Ranks[v]) })
		if score.Intervals != nil {
			measured(score.Name+"Low", score.Ranks, func(v int) float64 { return score.Intervals[v].Low })
			measured(score.Name+"High", score.Ranks, func(v int) float64 { return score.Intervals[v].High })
			measured(score.Name+"BestRank", score.Ranks, func(v int) float64 { return float64(score.Intervals[v].BestRank) })
			measured(score.Name+"WorstRank", score.Ranks, func(v int) float64 { return float64(score.Intervals[v].WorstRank) })
		}
	}
	measured("exactTier", s.Components, func(v int) float64 { return float64(s.ExactTiers[v]) })
	if s.TreeTiers != nil { // a node's labels place it, with or without edges
		columns = append(columns, csvColumn{"treeTier", func(v int) string { return strconv.Itoa(int(s.TreeTiers[v])) }})
	}
	writeColumns(w, columns, len(s.Network.Graph.IDs))
}

func (s scores) writePartsCSV(w io.Writer) {
	parts, columns := s.Network.Parts, s.groupAndPeriod(func(i int) int { return i })
	add := func(name string, value func(i int) *float64) {
		columns = append(columns, csvColumn{name, func(i int) string {
			if x := value(i); x != nil {
				return csvNumber(*x)
			}
			return ""
		}})
	}
	add("nodes", func(i int) *float64 { return new(float64(parts[i].Nodes)) })
	add("edges", func(i int) *float64 { return new(float64(parts[i].Edges)) })
	add("totalWeight", func(i int) *float64 { return &parts[i].Weight })
	for which, d := range s.Details {
		add(d.Name, func(i int) *float64 { return s.Parts[i].Details[which].Value })
		if s.Flips > 0 && which != measure.UnknownPairs {
			add(d.Name+"Chance", func(i int) *float64 { return s.Parts[i].Details[which].Chance })
			add(d.Name+"P", func(i int) *float64 { return s.Parts[i].Details[which].P })
		}
	}
	if s.Elo != nil {
		add("eloK", func(i int) *float64 { return &s.Parts[i].Elo.K })
	}
	if s.Advantage != nil {
		for k, name := range []string{"advantage", "advantageLow", "advantageHigh"} {
			add(name, func(i int) *float64 {
				if a := s.Parts[i].Advantage; a.Undefined == "" {
					return []*float64{&a.Value, &a.Low, &a.High}[k]
				}
				return nil
			})
		}
	}
	writeColumns(w, columns, len(parts))
}

func (s scores) writeEloCSV(w io.Writer) {
	times, courses := s.EloCourses()
	var nodes, steps []int
	for v, course := range courses {
		for step := range course.At {
			nodes, steps = append(nodes, v), append(steps, step)
		}
	}
	var columns []csvColumn
	for _, c := range s.nodeColumns() {
		columns = append(columns, csvColumn{c.name, func(row int) string { return c.cell(nodes[row]) }})
	}
	writeColumns(w, append(columns,
		csvColumn{"time", func(row int) string { return times[courses[nodes[row]].At[steps[row]]] }},
		csvColumn{"elo", func(row int) string { return csvNumber(courses[nodes[row]].Ratings[steps[row]]) }},
	), len(nodes))
}
