package write

import (
	"fmt"
	"io"
	"slices"
	"strconv"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/scorecard"
)

// mostPartNodes is the number of nodes up to which the text has every part's scores.
const mostPartNodes = 200

// writeParts writes the scores of several parts if they are few, and then their indices.
func (s scores) writeParts(w io.Writer) {
	if len(s.Network.Graph.IDs) <= mostPartNodes {
		for i, p := range s.Parts {
			fmt.Fprintf(w, "%s:\n", s.partTitle(i))
			s.writeScores(w, p.Nodes)
			fmt.Fprintln(w)
		}
	} else {
		fmt.Fprintf(w, "Not shown: the scores of %s. --format csv and the JSON have all.\n", fault.Count(len(s.Network.Graph.IDs), "node"))
	}
	s.writeMethods(w)
	s.writePartTable(w)
	s.writeIndexRanges(w)
	if s.Timeline != nil {
		fmt.Fprintln(w, "\nRanks through the periods go by Bradley–Terry, in each part's largest component.")
		writeTimeline(w, s.Timeline)
	}
}

func (s scores) partTitle(i int) string {
	return partTitle(s.Network.Parts[i].Group, s.Network.Parts[i].Period)
}

func (s scores) writePartTable(w io.Writer) {
	parts, title := indexes(len(s.Parts)), "Each part's indices, and who has the highest David's score"
	if len(parts) > mostPartRows {
		parts = parts[:endTextRows]
		title += fmt.Sprintf(" (the first %d of %d; --format parts has all)", len(parts), len(s.Parts))
	}
	columns := [][]string{
		textColumn("part", parts, s.partTitle),
		textColumn("nodes", parts, func(i int) string { return strconv.Itoa(len(s.Parts[i].Nodes)) }),
	}
	for which, d := range s.Details {
		heading := d.Name
		if which == measure.UnknownPairs {
			heading = "unknown"
		}
		columns = append(columns, textColumn(heading, parts, func(i int) string { return markedValue(s.Parts[i].Details[which]) }))
	}
	if s.Elo != nil {
		columns = append(columns, textColumn("Elo's k", parts, func(i int) string { return csvNumber(s.Parts[i].Elo.K) }))
	}
	if s.Advantage != nil {
		columns = append(columns, textColumn("advantage", parts, func(i int) string {
			if a := s.Parts[i].Advantage; a.Undefined == "" {
				return fmt.Sprintf("%.2f [%.2f, %.2f]", a.Value, a.Low, a.High)
			}
			return "none"
		}))
	}
	writeTitledTable(w, title, alignColumns(append(columns, textColumn("top", parts, s.leader))))
	if s.Flips > 0 {
		fmt.Fprintf(w, "* p ≤ %v, against at least %s of coin-flip directions on the same pairs.\n", significant, fault.Count(s.Flips, "round"))
	}
}

// significant is the p-value up to which a table of parts marks an index.
const significant = 0.05

func isSignificant(d scorecard.Index) bool { return d.P != nil && *d.P <= significant }

func markedValue(d scorecard.Index) string {
	switch {
	case d.Value == nil:
		return "none "
	case isSignificant(d):
		return decimals(d.Value) + "*"
	}
	return decimals(d.Value) + " "
}

// leader names the node with the highest David's score in a part's largest component.
func (s scores) leader(part int) string {
	ranks := s.Scores[measure.David].Ranks
	top := slices.DeleteFunc(slices.Clone(s.Parts[part].Nodes), func(v int32) bool { return s.Components[v] != 1 || ranks[v] != 1 })
	if len(top) == 1 {
		return s.shortName(int(top[0]))
	}
	return fmt.Sprintf("(%d tied)", len(top))
}

// writeIndexRanges sums up each index over the parts, and says why some have none.
func (s scores) writeIndexRanges(w io.Writer) {
	columns := [][]string{{"index"}, {"parts"}, {"least"}, {"median"}, {"most"}, {fmt.Sprint("p ≤ ", significant)}}
	var reasons graph.Names
	for which, d := range s.Details {
		var values []float64
		marked := 0
		for _, p := range s.Parts {
			if own := p.Details[which]; own.Value == nil {
				reasons.Add(own.Reason)
			} else if values = append(values, *own.Value); isSignificant(own) {
				marked++
			}
		}
		slices.Sort(values)
		n := len(values)
		row := []string{d.Title, strconv.Itoa(n), "", "", "", ""}
		if n > 0 {
			row[2], row[3], row[4] = decimals(&values[0]), decimals(new((values[(n-1)/2]+values[n/2])/2)), decimals(&values[n-1])
		}
		if which != measure.UnknownPairs {
			row[5] = strconv.Itoa(marked)
		}
		for i, cell := range row {
			columns[i] = append(columns[i], cell)
		}
	}
	if s.Flips == 0 {
		columns = columns[:len(columns)-1]
	}
	writeTitledTable(w, "The indices over the parts that have them", alignColumns(columns))
	for _, reason := range reasons.List {
		fmt.Fprintf(w, "A part has none where %s.\n", reason)
	}
	fmt.Fprintln(w, "Steepness and linearity fall as unknown pairs rise, so compare parts with care.")
}
