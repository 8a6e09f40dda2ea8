package core

import (
	"maps"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/read"
)

// mostSummaries bounds the columns of the records that are described, and the facts likewise.
const mostSummaries = 100

// ColumnSummary describes a column that a filter, a group or a period can go by. It is of
// all the rows, whichever are selected.
type ColumnSummary struct {
	Name string `json:"name"`
	// Fact says that it describes the nodes, rather than the records.
	Fact bool `json:"fact,omitempty"`
	// Distinct counts the different values, and Values are the commonest, up to forty.
	Distinct int          `json:"distinct"`
	Values   []ValueCount `json:"values,omitempty"`
	// Low and High are the range of numbers, or of dates if Dates is set, as [Options.Where] takes them.
	Low   string `json:"low,omitempty"`
	High  string `json:"high,omitempty"`
	Dates bool   `json:"dates,omitempty"`
	// Partial says that the table is large, so that all this is of a sample. A large plain
	// edge list is not even sampled.
	Partial bool `json:"partial,omitempty"`
}

// ValueCount is a value of a column, and the rows that have it.
type ValueCount struct {
	Text string `json:"text"`
	Rows int    `json:"rows"`
}

// addChoices adds what it takes to choose a filter, a group and a period.
func (out *Inspection) addChoices(in *read.Input, selection dataset.Selection) {
	if in.Data == nil {
		return
	}
	out.Summaries = summariesOfRecords(in, selection)
	limit := len(out.Summaries) + mostSummaries
	for _, t := range in.Data.Tables {
		for _, f := range t.Columns {
			hasName := func(s ColumnSummary) bool { return s.Name == f.Name }
			if len(out.Summaries) < limit && !slices.ContainsFunc(out.Summaries, hasName) {
				summary := publicSummary(selection.SummariseFact(f))
				summary.Fact = true
				out.Summaries = append(out.Summaries, summary)
			}
		}
	}
	groups, periods := in.Divisions()
	for _, doubt := range in.Doubts {
		if len(doubt.Columns) == 1 {
			groups = append(groups, doubt.Columns[0])
		}
	}
	out.Groups, out.Periods = withoutRepeats(groups), withoutRepeats(periods)
}

// summariesOfRecords takes the columns of one name in all the tables of edges together.
func summariesOfRecords(in *read.Input, selection dataset.Selection) (summaries []ColumnSummary) {
	var names []string
	rows, partial := map[string]map[string]int{}, map[string]bool{}
	for _, t := range in.Tables {
		if t.CountCells == nil {
			continue
		}
		counts, complete := t.CountCells()
		for i, name := range t.Columns[:len(counts)] {
			partial[name] = partial[name] || !complete
			if rows[name] == nil {
				names, rows[name] = append(names, name), maps.Clone(counts[i])
				continue
			}
			for text, count := range counts[i] {
				rows[name][text] += count
			}
		}
	}
	for _, name := range names[:min(len(names), mostSummaries)] {
		summary := publicSummary(selection.Summarise(name, rows[name]))
		summary.Partial = partial[name]
		summaries = append(summaries, summary)
	}
	return summaries
}

func publicSummary(s dataset.Summary) ColumnSummary {
	out := ColumnSummary{Name: s.Name, Distinct: s.Distinct, Low: s.Low, High: s.High, Dates: s.Dates}
	for _, v := range s.Common {
		out.Values = append(out.Values, ValueCount(v))
	}
	return out
}

func withoutRepeats(names []string) (different []string) {
	for _, name := range names {
		if !slices.Contains(different, name) {
			different = append(different, name)
		}
	}
	return different
}

// sampleEdges returns the heaviest edge of a few nodes from all over the network.
func sampleEdges(n *dataset.Network) (edges []Edge) {
	const shown = 3
	g := n.Graph
	for u := int32(0); u < g.Len() && len(edges) < shown; u++ {
		targets, weights := g.Out.Of(u)
		if len(targets) == 0 {
			continue
		}
		heaviest := slices.Index(weights, slices.Max(weights))
		edges = append(edges, Edge{n.Name(u), n.Name(targets[heaviest]), g.Weight(weights[heaviest])})
		u = max(u, g.Len()/shown*int32(len(edges))-1)
	}
	return edges
}
