package write

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/scorecard"
)

const (
	// mostTextRows is the longest table of scores that is printed whole. Of a
	// longer one, the text shows the largest component: if that is too long as
	// well, endTextRows from its top and from its bottom.
	mostTextRows, endTextRows = 100, 20
	// longestTextName keeps a title from pushing the scores off the screen.
	longestTextName = 32
	// leastWholeScore is where the decimals of a score stop mattering. David's
	// score grows with the network.
	leastWholeScore = 100
)

// scores writes a scorecard.
type scores struct{ *scorecard.Card }

// writeText puts the summaries last, where a terminal leaves them in view.
func (s scores) writeText(w io.Writer) {
	if len(s.Parts) > 1 {
		s.writeParts(w)
	} else {
		s.writeScores(w, s.Parts[0].Nodes)
		s.writeMethods(w)
		fmt.Fprintln(w)
		s.writeIndices(w)
	}
	fmt.Fprintln(w)
	s.writeAgreement(w)
	fmt.Fprintf(w, "\n%s, %s\n", fault.Count(len(s.Network.Graph.IDs), "node"), fault.Count(s.Network.Graph.Edges, "edge"))
}

// writeScores writes the table of one part's nodes, or of all if there are no parts.
func (s scores) writeScores(w io.Writer, nodes []int32) {
	order := s.scoredNodes(nodes)
	if len(order) == 0 {
		fmt.Fprintln(w, "No node has a score, because no edge joins two different nodes.")
		return
	}
	scored := len(order)
	if scored > mostTextRows {
		order = slices.DeleteFunc(order, func(v int) bool { return s.Components[v] != 1 })
	}
	inLargest := len(order)
	if inLargest > mostTextRows {
		order = slices.Delete(order, endTextRows, inLargest-endTextRows)
	}
	lines := alignColumns(s.scoreTable(order))
	if inLargest > len(order) {
		lines = slices.Insert(lines, 1+endTextRows, "…")
	}
	if hidden := scored - len(order); hidden > 0 {
		lines = append(lines, fmt.Sprintf("Not shown: %s, %d of them in other components. The CSV and the JSON have all.",
			fault.Count(hidden, "node"), scored-inLargest))
	}
	fmt.Fprintln(w, strings.Join(lines, "\n"))
	if unscored := len(nodes) - scored; unscored > 0 {
		fmt.Fprintf(w, "No score: %s without edges.\n", fault.Count(unscored, "node"))
	}
}

// writeMethods says what the scores rest on.
func (s scores) writeMethods(w io.Writer) {
	if s.Resamples > 0 {
		writeWrapped(w, "", s.IntervalSummary())
	}
	if s.Dij {
		fmt.Fprintln(w, "David's score and steepness go by Dij.")
	}
	if s.Elo != nil && s.Elo.K != 0 {
		fmt.Fprintf(w, "Elo is the last rating, from a start of 1000 with k = %s.\n", csvNumber(s.Elo.K))
	}
	if a := s.Advantage; a != nil && a.Undefined == "" {
		writeWrapped(w, "", fmt.Sprintf("The first side's advantage is %s in log-odds, with a 95%% interval of %s to %s: "+
			"it beats an equal %s of the time. Bradley–Terry is net of it.",
			decimals(&a.Value), decimals(&a.Low), decimals(&a.High), wholePercent(1/(1+math.Exp(-a.Value)))))
	}
}

// scoredNodes returns those of some nodes that have a score, by component and then by David's.
func (s scores) scoredNodes(nodes []int32) []int {
	var order []int
	for _, v := range nodes {
		if s.Components[v] != 0 {
			order = append(order, int(v))
		}
	}
	ranks := s.Scores[measure.David].Ranks
	slices.SortStableFunc(order, func(u, v int) int {
		return cmp.Or(cmp.Compare(s.Components[u], s.Components[v]), cmp.Compare(ranks[u], ranks[v]))
	})
	return order
}

// scoreTable returns the columns of a table with a row for each node in order.
func (s scores) scoreTable(order []int) [][]string {
	columns := [][]string{textColumn("node", order, s.shortName)}
	if last := order[len(order)-1]; s.Components[last] > 1 {
		columns = append(columns, textColumn("component", order, func(v int) string { return fmt.Sprint(s.Components[v]) }))
	}
	for _, score := range s.AllScores() {
		columns = append(columns, valuesAndRanks(score, order)...)
	}
	if s.TreeTiers != nil {
		columns = append(columns, textColumn("tier", order, func(v int) string { return fmt.Sprint(s.TreeTiers[v]) }))
	}
	return columns
}

// valuesAndRanks returns a score's values and its ranks, each with any interval.
func valuesAndRanks(s measure.Score, order []int) [][]string {
	format := "%.2f"
	if slices.Max(s.Values) >= leastWholeScore {
		format = "%.0f"
	}
	column := func(heading string, value, interval func(v int) string) []string {
		cells := textColumn("", order, value)
		if s.Intervals != nil {
			cells = pad("%*s", cells)
			for row, text := range pad("%-*s", textColumn("", order, interval)) {
				cells[row] += " " + text
			}
		}
		for i, v := range order {
			if s.Ranks[v] == 0 { // as for Elo, if none of a node's records has a time
				cells[i+1] = ""
			}
		}
		cells[0] = heading
		return cells
	}
	return [][]string{
		column(s.Title, func(v int) string { return fmt.Sprintf(format, s.Values[v]) },
			func(v int) string {
				return fmt.Sprintf("["+format+", "+format+"]", s.Intervals[v].Low, s.Intervals[v].High)
			}),
		column("rank", func(v int) string { return fmt.Sprint(s.Ranks[v]) },
			func(v int) string { return fmt.Sprintf("[%d, %d]", s.Intervals[v].BestRank, s.Intervals[v].WorstRank) }),
	}
}

func (s scores) shortName(v int) string {
	name := s.Network.Name(int32(v))
	if len(s.Parts) > 1 { // the table's title names the part
		ids, individual := s.Network.Individuals()
		name = strings.TrimSuffix(name, strings.TrimPrefix(s.Network.Graph.IDs[v], ids[individual[v]]))
	}
	if letters := []rune(name); len(letters) > longestTextName {
		name = string(letters[:longestTextName-1]) + "…"
	}
	return visible(name)
}

func (s scores) writeIndices(w io.Writer) {
	columns := [][]string{
		textColumn("index", s.Details, func(d scorecard.Index) string { return d.Title }),
		textColumn("value", s.Details, func(d scorecard.Index) string { return cmp.Or(decimals(d.Value), "undefined") }),
	}
	if s.Flips > 0 {
		columns = append(columns,
			textColumn("by chance", s.Details, func(d scorecard.Index) string { return decimals(d.Chance) }),
			textColumn("p", s.Details, func(d scorecard.Index) string { return decimals(d.P) }))
	}
	fmt.Fprintln(w, strings.Join(alignColumns(columns), "\n"))
	if s.Flips > 0 {
		fmt.Fprintf(w, "Chance is %s of coin-flip directions on the same pairs, so p is at least 1/%d.\n",
			fault.Count(s.Flips, "round"), s.Flips+1)
	}
	fmt.Fprintln(w)
	for _, d := range s.Details {
		writeWrapped(w, "  ", strings.ToUpper(d.Title[:1])+d.Title[1:]+": "+d.Meaning+" "+d.Caveat)
	}
}

func (s scores) writeAgreement(w io.Writer) {
	fmt.Fprintln(w, strings.Join(alignColumns(s.agreementTable()), "\n"))
	var reasons []string
	for _, a := range s.Agreement {
		if a.Reason != "" && !slices.Contains(reasons, a.Reason) {
			reasons = append(reasons, a.Reason)
			fmt.Fprintf(w, "It is undefined where %s.\n", a.Reason)
		}
	}
}

// agreementTable returns the columns of the lower triangle of the table of all
// rankings. It relies on the pairs coming in the order of their first ranking.
func (s scores) agreementTable() [][]string {
	titles := map[string]string{"exact": "exact ranking", "tree": "tree's tiers", "supplied": "your ranking"}
	for _, score := range s.AllScores() {
		titles[score.Name] = score.Title
	}
	columns := [][]string{{"Kendall's tau-b"}}
	for i, a := range s.Agreement {
		if i == 0 || a.First != s.Agreement[i-1].First {
			aboveDiagonal := make([]string, len(columns)-1)
			columns = append(columns, append([]string{titles[a.First]}, aboveDiagonal...))
		}
		last := len(columns) - 1
		if last == 1 { // the first ranking meets all the others, so its pairs name the rows
			columns[0] = append(columns[0], titles[a.Second])
		}
		columns[last] = append(columns[last], cmp.Or(decimals(a.KendallTau), "undefined"))
	}
	return columns
}

// mostPartNodes is the number of nodes up to which the text has every part's scores.
const mostPartNodes = 200

// writeParts writes the scores of several parts if they are few, and then their indices.
func (s scores) writeParts(w io.Writer) {
	if len(s.Network.Graph.IDs) <= mostPartNodes {
		for _, p := range s.Parts {
			fmt.Fprintf(w, "%s:\n", visible(p.Title))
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

func (s scores) writePartTable(w io.Writer) {
	parts, title := s.Parts, "Each part's indices, and who has the highest David's score"
	if len(parts) > mostPartRows {
		parts = parts[:endTextRows]
		title += fmt.Sprintf(" (the first %d of %d; --format parts has all)", len(parts), len(s.Parts))
	}
	columns := [][]string{
		textColumn("part", parts, func(p scorecard.Part) string { return visible(p.Title) }),
		textColumn("nodes", parts, func(p scorecard.Part) string { return strconv.Itoa(len(p.Nodes)) }),
	}
	for which, d := range s.Details {
		heading := d.Name
		if which == measure.UnknownPairs {
			heading = "unknown"
		}
		columns = append(columns, textColumn(heading, parts, func(p scorecard.Part) string { return markedValue(p.Details[which]) }))
	}
	if s.Elo != nil {
		columns = append(columns, textColumn("Elo's k", parts, func(p scorecard.Part) string { return csvNumber(p.Elo.K) }))
	}
	if s.Advantage != nil {
		columns = append(columns, textColumn("advantage", parts, func(p scorecard.Part) string {
			if a := p.Advantage; a.Undefined == "" {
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
func (s scores) leader(p scorecard.Part) string {
	ranks := s.Scores[measure.David].Ranks
	top := slices.DeleteFunc(slices.Clone(p.Nodes), func(v int32) bool { return s.Components[v] != 1 || ranks[v] != 1 })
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
