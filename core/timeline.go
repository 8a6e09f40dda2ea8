package core

import (
	"fmt"
	"io"
	"slices"
	"strconv"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/timeline"
	"tiertree/core/internal/write"
)

// Timeline tells how a ranking changes between the successive periods of each group.
type Timeline struct {
	// Steps compare each part with the one before it in its group.
	Steps []Step `json:"steps"`
	// Rose and Fell are the ten largest moves in each direction, the largest first.
	Rose []Move `json:"rose"`
	Fell []Move `json:"fell"`
}

// Step says how alike two successive periods of a group are.
type Step struct {
	Group string `json:"group"`
	From  string `json:"from"`
	To    string `json:"to"`
	// Shared counts the individuals that are ranked in both.
	Shared int `json:"shared"`
	// KendallTau is tau-b over those: 1 for the same order, -1 for the opposite.
	// If it is nil, Reason says why.
	KendallTau *float64 `json:"kendallTau"`
	Reason     string   `json:"reason,omitempty"`
}

// Move is an individual's change of standing between two successive periods of a group.
type Move struct {
	Individual string `json:"individual"`
	Group      string `json:"group"`
	From       string `json:"from"`
	To         string `json:"to"`
	// Shared counts the individuals that are ranked in both periods.
	Shared int `json:"shared"`
	// Before and After are the share of the others among those that it ranks above, where a
	// tie counts half. Individuals that join or leave have no effect on them.
	Before float64 `json:"before"`
	After  float64 `json:"after"`
}

// The bounds on a timeline's moves, and on the rows of a table of parts or steps in text.
const (
	mostMoves    = 10
	mostPartRows = 60
)

// newTimeline follows a value of each node, where higher is nearer the top and NaN is none.
// It returns nil unless some group has several periods.
func newTimeline(n *dataset.Network, values []float64) *Timeline {
	if len(n.Parts) == 0 || n.Parts[len(n.Parts)-1].GroupIndex == len(n.Parts)-1 {
		return nil
	}
	ids, individual := n.Individuals()
	found := timeline.Follow(n, individual, values, mostMoves)
	moves := func(list []timeline.Move) []Move {
		out := make([]Move, len(list))
		for i, m := range list {
			from, to := n.Parts[n.PartOf[m.From]], n.Parts[n.PartOf[m.To]]
			out[i] = Move{ids[individual[m.To]], to.Group, from.Period, to.Period, m.Shared, m.Before, m.After}
		}
		return out
	}
	t := &Timeline{Rose: moves(found.Rose), Fell: moves(found.Fell)}
	for _, s := range found.Steps {
		from, to := n.Parts[s.From], n.Parts[s.To]
		t.Steps = append(t.Steps, Step{to.Group, from.Period, to.Period, s.Shared, s.Tau, s.Reason})
	}
	return t
}

// writeText writes the timeline's tables, each after an empty line. A nil one has none.
func (t *Timeline) writeText(w io.Writer) {
	if t == nil {
		return
	}
	steps, title := t.Steps, "How alike successive periods are, among the individuals in both"
	if len(steps) > mostPartRows {
		steps = lowest(steps, func(s Step) *float64 { return s.KendallTau })
		title += fmt.Sprintf(" (the %d least alike of %d)", len(steps), len(t.Steps))
	}
	lines := alignColumns([][]string{
		textColumn("periods", steps, func(s Step) string { return stepTitle(s.Group, s.From, s.To) }),
		textColumn("in both", steps, func(s Step) string { return strconv.Itoa(s.Shared) }),
		textColumn("Kendall's tau-b", steps, func(s Step) string {
			if s.KendallTau == nil {
				return "none"
			}
			return fmt.Sprintf("%.3f", *s.KendallTau)
		}),
	})
	for i, s := range steps {
		if s.Reason != "" {
			lines[i+1] += "  " + s.Reason
		}
	}
	writeTitledTable(w, title, lines)
	writeMoves(w, "rose", t.Rose)
	writeMoves(w, "fell", t.Fell)
}

func stepTitle(group, from, to string) string {
	return Part{Group: group, Period: from + " to " + to}.title()
}

func writeMoves(w io.Writer, verb string, moves []Move) {
	if len(moves) == 0 {
		return
	}
	writeTitledTable(w, "Who "+verb+" most, by the share that it ranks above of the others in both periods", alignColumns([][]string{
		textColumn("individual", moves, func(m Move) string { return write.Visible(m.Individual) }),
		textColumn("periods", moves, func(m Move) string { return stepTitle(m.Group, m.From, m.To) }),
		textColumn("before", moves, func(m Move) string { return wholePercent(m.Before) }),
		textColumn("after", moves, func(m Move) string { return wholePercent(m.After) }),
		textColumn("others", moves, func(m Move) string { return strconv.Itoa(m.Shared - 1) }),
	}))
}

func wholePercent(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) }

func writeTitledTable(w io.Writer, title string, lines []string) {
	fmt.Fprintf(w, "\n%s:\n", title)
	for _, line := range lines {
		fmt.Fprintln(w, " ", line)
	}
}

// lowest returns the few rows that stand for a table that is too long: those with the
// lowest values, in that order. Rows without a value come last.
func lowest[Row any](rows []Row, value func(Row) *float64) []Row {
	const few = 20
	rows = slices.Clone(rows)
	slices.SortStableFunc(rows, func(a, b Row) int {
		x, y := value(a), value(b)
		switch {
		case x != nil && (y == nil || *x < *y):
			return -1
		case y != nil && (x == nil || *y < *x):
			return 1
		}
		return 0
	})
	return rows[:min(few, len(rows))]
}
