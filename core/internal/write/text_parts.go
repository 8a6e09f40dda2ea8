package write

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/rank"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/timeline"
)

// mostPartRows is the longest table of parts or of steps that is printed whole.
const mostPartRows = 60

func partTitle(group, period string) string { return visible(timeline.Title(group, period)) }

// writePartsOfRanking writes the tables of the parts and of the changes between them.
func writePartsOfRanking(w io.Writer, r *rank.Ranking) {
	if len(r.Parts) > 1 && r.Graph.Edges > 0 {
		writePartFits(w, r)
	}
	if r.Timeline != nil {
		writeTimeline(w, r.Timeline)
		writeCourses(w, r)
	}
}

func writePartFits(w io.Writer, r *rank.Ranking) {
	rows, title := r.ByPart, "How well the ranking fits each part"
	if len(rows) > mostPartRows {
		// A ratio would put first the parts of a record or two, where one upset is all there is.
		share := r.Agony / r.Graph.Weight(r.Graph.Total)
		rows = lowest(rows, func(p rank.PartQuality) float64 { return float64(share*p.Weight) - p.Agony })
		title = fmt.Sprintf("Where the ranking fits worst (the %d of %d parts with most agony beyond their share by weight)", len(rows), len(r.Parts))
	}
	share := func(p rank.PartQuality, share float64) string {
		if p.Direction == (stats.Direction{}) {
			return "none"
		}
		return wholePercent(share)
	}
	writeTitledTable(w, title, alignColumns([][]string{
		textColumn("part", rows, func(p rank.PartQuality) string { return partTitle(p.Group, p.Period) }),
		textColumn("nodes", rows, func(p rank.PartQuality) string { return strconv.Itoa(p.Nodes) }),
		textColumn("edges", rows, func(p rank.PartQuality) string { return strconv.Itoa(p.Edges) }),
		textColumn("agony", rows, func(p rank.PartQuality) string { return number(p.Agony) }),
		textColumn("no hierarchy", rows, func(p rank.PartQuality) string { return number(p.Weight) }),
		textColumn("down", rows, func(p rank.PartQuality) string { return share(p, p.Direction.Down) }),
		textColumn("up", rows, func(p rank.PartQuality) string { return share(p, p.Direction.Up) }),
	}))
}

// writeTimeline writes a timeline's tables, each after an empty line.
func writeTimeline(w io.Writer, t *timeline.Timeline) {
	steps, title := t.Steps, "How alike successive periods are, among the individuals in both"
	if len(steps) > mostPartRows {
		last := new(math.Inf(1)) // for a step without a tau
		steps = lowest(steps, func(s timeline.Step) float64 { return *cmp.Or(s.KendallTau, last) })
		title += fmt.Sprintf(" (the %d least alike of %d)", len(steps), len(t.Steps))
	}
	lines := alignColumns([][]string{
		textColumn("periods", steps, func(s timeline.Step) string { return partTitle(s.Group, s.From+" to "+s.To) }),
		textColumn("in both", steps, func(s timeline.Step) string { return strconv.Itoa(s.Shared) }),
		textColumn("Kendall's tau-b", steps, func(s timeline.Step) string {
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

func writeMoves(w io.Writer, verb string, moves []timeline.Move) {
	if len(moves) == 0 {
		return
	}
	writeTitledTable(w, "Who "+verb+" most, by the share that it ranks above of the others in both periods", alignColumns([][]string{
		textColumn("individual", moves, func(m timeline.Move) string { return visible(m.Individual) }),
		textColumn("periods", moves, func(m timeline.Move) string { return partTitle(m.Group, m.From+" to "+m.To) }),
		textColumn("before", moves, func(m timeline.Move) string { return wholePercent(m.Before) }),
		textColumn("after", moves, func(m timeline.Move) string { return wholePercent(m.After) }),
		textColumn("others", moves, func(m timeline.Move) string { return strconv.Itoa(m.Shared - 1) }),
	}))
}

// writeCourses writes every individual's course, or if they are many those of the few that moved most.
func writeCourses(w io.Writer, r *rank.Ranking) {
	shown, whose := r.Courses, "each individual"
	if len(shown) > mostPartRows {
		const few = 3
		t := r.Timeline
		moves := slices.Concat(t.Rose[:min(few, len(t.Rose))], t.Fell[:min(few, len(t.Fell))])
		shown = slices.DeleteFunc(slices.Clone(shown), func(c timeline.Course) bool {
			return !slices.ContainsFunc(moves, func(m timeline.Move) bool { return m.Individual == c.Individual })
		})
		whose = fmt.Sprintf("those who moved most (the CSV has all %d)", len(r.Courses))
	}
	if len(shown) > 0 {
		fmt.Fprintf(w, "\nTier, and in brackets place, of %s:\n", whose)
	}
	for _, c := range shown {
		var words []string
		group := ""
		for k, i := range c.Parts[:min(len(c.Parts), mostPartRows)] {
			part := r.Parts[i]
			if part.Group == group { // it is named only where it changes
				part.Group = ""
			}
			group = r.Parts[i].Group
			words = append(words, fmt.Sprintf("%s: %d (%d)", partTitle(part.Group, part.Period), c.Tiers[k], c.Places[k]))
		}
		if more := len(c.Parts) - len(words); more > 0 {
			words = append(words, fmt.Sprintf("%d more", more))
		}
		fmt.Fprintf(w, "  %s\n", visible(c.Individual))
		const perLine = 6
		for line := range slices.Chunk(words, perLine) {
			fmt.Fprintln(w, "   ", strings.Join(line, "; "))
		}
	}
}

// lowest returns the few rows that stand for a table that is too long: those with the
// lowest values, in that order.
func lowest[Row any](rows []Row, value func(Row) float64) []Row {
	const few = 20
	rows = slices.SortedStableFunc(slices.Values(rows), func(a, b Row) int { return cmp.Compare(value(a), value(b)) })
	return rows[:min(few, len(rows))]
}
