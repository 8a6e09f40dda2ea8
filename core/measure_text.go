package core

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/write"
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

// writeText puts the summaries last, where a terminal leaves them in view.
func (m *Measures) writeText(w io.Writer) {
	if len(m.Parts) > 1 {
		m.writeParts(w)
	} else {
		m.writeScores(w, m.pieces[0].nodes)
		m.writeMethods(w)
		fmt.Fprintln(w)
		m.writeIndices(w)
	}
	fmt.Fprintln(w)
	m.writeAgreement(w)
	fmt.Fprintf(w, "\n%s, %s\n", fault.Count(len(m.Nodes), "node"), fault.Count(m.Edges, "edge"))
}

// writeScores writes the table of one part's nodes, or of all if there are no parts.
func (m *Measures) writeScores(w io.Writer, nodes []int32) {
	order := m.scoredNodes(nodes)
	if len(order) == 0 {
		fmt.Fprintln(w, "No node has a score, because no edge joins two different nodes.")
		return
	}
	scored := len(order)
	if scored > mostTextRows {
		order = slices.DeleteFunc(order, func(v int) bool { return m.Components[v] != 1 })
	}
	inLargest := len(order)
	if inLargest > mostTextRows {
		order = slices.Delete(order, endTextRows, inLargest-endTextRows)
	}
	lines := alignColumns(m.scoreTable(order))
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
func (m *Measures) writeMethods(w io.Writer) {
	if m.Intervals != nil {
		writeWrapped(w, "", m.Intervals.Summary)
	}
	if m.Dij {
		fmt.Fprintln(w, "David's score and steepness go by Dij.")
	}
	if m.Elo != nil && m.Elo.K != 0 {
		fmt.Fprintf(w, "Elo is the last rating, from a start of 1000 with k = %s.\n", csvNumber(m.Elo.K))
	}
	if a := m.Advantage; a != nil && a.Value != nil {
		writeWrapped(w, "", fmt.Sprintf("The first side's advantage is %s in log-odds, with a 95%% interval of %s to %s: "+
			"it beats an equal %s of the time. Bradley–Terry is net of it.",
			decimals(a.Value), decimals(a.Low), decimals(a.High), wholePercent(1/(1+math.Exp(-*a.Value)))))
	}
}

// scoredNodes returns those of some nodes that have a score, by component and then by David's.
func (m *Measures) scoredNodes(nodes []int32) []int {
	var order []int
	for _, v := range nodes {
		if m.Components[v] != 0 {
			order = append(order, int(v))
		}
	}
	slices.SortStableFunc(order, func(u, v int) int {
		return cmp.Or(cmp.Compare(m.Components[u], m.Components[v]), cmp.Compare(m.Ranks.David[u], m.Ranks.David[v]))
	})
	return order
}

// scoreTable returns the columns of a table with a row for each node in order.
func (m *Measures) scoreTable(order []int) [][]string {
	columns := [][]string{textColumn("node", order, m.shortName)}
	if last := order[len(order)-1]; m.Components[last] > 1 {
		columns = append(columns, textColumn("component", order, func(v int) string { return fmt.Sprint(m.Components[v]) }))
	}
	for _, score := range m.result.AllScores() {
		columns = append(columns, scoreColumns(score, order)...)
	}
	if m.TreeTiers != nil {
		columns = append(columns, textColumn("tier", order, func(v int) string { return fmt.Sprint(m.TreeTiers[v]) }))
	}
	return columns
}

// scoreColumns returns a score's values and its ranks, each with any interval.
func scoreColumns(s measure.Score, order []int) [][]string {
	format := "%.2f"
	if slices.Max(s.Values) >= leastWholeScore {
		format = "%.0f"
	}
	values := textColumn("", order, func(v int) string { return fmt.Sprintf(format, s.Values[v]) })
	ranks := textColumn("", order, func(v int) string { return fmt.Sprint(s.Ranks[v]) })
	if s.Intervals != nil {
		values = alignColumnsBy(" ", [][]string{padLeft(values), textColumn("", order, func(v int) string {
			return fmt.Sprintf("["+format+", "+format+"]", s.Intervals[v].Low, s.Intervals[v].High)
		})})
		ranks = alignColumnsBy(" ", [][]string{padLeft(ranks), textColumn("", order, func(v int) string {
			return fmt.Sprintf("[%d, %d]", s.Intervals[v].BestRank, s.Intervals[v].WorstRank)
		})})
	}
	for i, v := range order {
		if s.Ranks[v] == 0 { // as for Elo, if none of a node's records has a time
			values[i+1], ranks[i+1] = "", ""
		}
	}
	values[0], ranks[0] = s.Title, "rank"
	return [][]string{values, ranks}
}

func (m *Measures) shortName(v int) string {
	name := displayName(m.Nodes, m.Names, v)
	if len(m.Parts) > 1 { // the table's title names the part
		name = strings.TrimSuffix(name, strings.TrimPrefix(m.Nodes[v], m.Individuals[v]))
	}
	if letters := []rune(name); len(letters) > longestTextName {
		name = string(letters[:longestTextName-1]) + "…"
	}
	return write.Visible(name)
}

func (m *Measures) writeIndices(w io.Writer) {
	columns := [][]string{
		textColumn("index", m.Details, func(d IndexDetail) string { return d.Title }),
		textColumn("value", m.Details, func(d IndexDetail) string { return cmp.Or(decimals(d.Value), "undefined") }),
	}
	if m.Permutations > 0 {
		columns = append(columns,
			textColumn("by chance", m.Details, func(d IndexDetail) string { return decimals(d.Chance) }),
			textColumn("p", m.Details, func(d IndexDetail) string { return decimals(d.P) }))
	}
	fmt.Fprintln(w, strings.Join(alignColumns(columns), "\n"))
	if m.Permutations > 0 {
		fmt.Fprintf(w, "Chance is %s of coin-flip directions on the same pairs, so p is at least 1/%d.\n",
			fault.Count(m.Permutations, "round"), m.Permutations+1)
	}
	fmt.Fprintln(w)
	for _, d := range m.Details {
		writeWrapped(w, "  ", strings.ToUpper(d.Title[:1])+d.Title[1:]+": "+d.Meaning+" "+d.Caveat)
	}
}

func (m *Measures) writeAgreement(w io.Writer) {
	fmt.Fprintln(w, strings.Join(alignColumns(m.agreementTable()), "\n"))
	var reasons []string
	for _, a := range m.Agreement {
		if a.Reason != "" && !slices.Contains(reasons, a.Reason) {
			reasons = append(reasons, a.Reason)
			fmt.Fprintf(w, "It is undefined where %s.\n", a.Reason)
		}
	}
}

// agreementTable returns the columns of the lower triangle of the table of all
// rankings. It relies on the pairs coming in the order of their first ranking.
func (m *Measures) agreementTable() [][]string {
	titles := map[string]string{"exact": "exact ranking", "tree": "tree's tiers", "supplied": "your ranking"}
	for _, score := range m.result.AllScores() {
		titles[score.Name] = score.Title
	}
	columns := [][]string{{"Kendall's tau-b"}}
	for i, a := range m.Agreement {
		if i == 0 || a.First != m.Agreement[i-1].First {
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

// decimals writes three decimals, or two digits of a number that would vanish.
func decimals(x *float64) string {
	const smallest = 0.001
	switch {
	case x == nil:
		return ""
	case *x != 0 && math.Abs(*x) < smallest:
		return strconv.FormatFloat(*x, 'g', 2, 64)
	}
	return strconv.FormatFloat(*x, 'f', 3, 64)
}
