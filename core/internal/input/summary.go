package input

import (
	"maps"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/read"
	"tiertree/core/internal/read/shape"
)

// mostSummaries bounds the columns of the records that are described, and the facts likewise.
const mostSummaries = 100

// Summary describes a column of the records, or a fact. Partial says that it is of a sample.
type Summary struct {
	dataset.Summary
	Fact, Partial bool
}

// Summaries describes the columns of the records and then the facts, with numbers and
// dates read as a selection would read them.
func Summaries(in *read.Input, selection dataset.Selection) []Summary {
	summaries := summariesOfRecords(in, selection)
	limit := len(summaries) + mostSummaries
	for _, t := range in.Data.Tables {
		for _, f := range t.Columns {
			if len(summaries) < limit && !slices.ContainsFunc(summaries, func(s Summary) bool { return s.Name == f.Name }) {
				summaries = append(summaries, Summary{Summary: selection.SummariseFact(f), Fact: true})
			}
		}
	}
	return summaries
}

// summariesOfRecords takes the columns of one name in all the tables of edges together.
func summariesOfRecords(in *read.Input, selection dataset.Selection) (summaries []Summary) {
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
		summaries = append(summaries, Summary{Summary: selection.Summarise(name, rows[name]), Partial: partial[name]})
	}
	return summaries
}

// Divisions suggests columns that divide the records into groups, and into periods.
func Divisions(in *read.Input) (groups, periods []string) {
	groups, periods = in.Divisions()
	for _, doubt := range in.Doubts {
		if len(doubt.Columns) == 1 {
			groups = append(groups, doubt.Columns[0])
		}
	}
	return cell.WithoutRepeats(groups), cell.WithoutRepeats(periods)
}

// SampleEdges returns the heaviest edge of a few nodes from all over the network.
func SampleEdges(n *dataset.Network) (edges []shape.Edge) {
	const shown = 3
	g := n.Graph
	for u := int32(0); u < g.Len() && len(edges) < shown; u++ {
		targets, weights := g.Out.Of(u)
		if len(targets) == 0 {
			continue
		}
		heaviest := slices.Index(weights, slices.Max(weights))
		edges = append(edges, shape.Edge{Source: n.Name(u), Target: n.Name(targets[heaviest]), Weight: g.Weight(weights[heaviest])})
		u = max(u, g.Len()/shown*int32(len(edges))-1)
	}
	return edges
}
