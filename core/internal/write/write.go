// Package write exports a ranking, a finding or a scorecard. In each format a user's text
// stays text: it cannot become markup, a formula or a command.
package write

import (
	"bufio"
	"io"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/rank"
	"tiertree/core/internal/scorecard"
	"tiertree/core/internal/timeline"
	"tiertree/core/internal/view"
)

// Ranking writes a ranking as text, csv, gexf, graphml, dot or model.
func Ranking(w io.Writer, r *rank.Ranking, format string) error {
	write := map[string]func(*bufio.Writer, *view.Result){
		"text": func(w *bufio.Writer, _ *view.Result) { writeSummary(w, r); writePartsOfRanking(w, r) },
		"csv":  writeCSV, "gexf": writeGEXF, "graphml": writeGraphML, "dot": writeDOT, "model": writeModel,
	}[format]
	switch {
	case write == nil:
		return fault.New("bad-option", "there is no format %s; use text, csv, gexf, graphml, dot or model", fault.Quote(format))
	case r.Tree == nil && (format == "dot" || format == "model"):
		return fault.New("bad-option", "this ranking has no tree to write as %s", format)
	}
	out := bufio.NewWriter(w) // which keeps any error for Flush
	write(out, r.Result)
	return out.Flush()
}

// Scorecard writes a scorecard as text, or as the CSV of its nodes (csv), its parts or its Elo ratings.
func Scorecard(w io.Writer, card *scorecard.Card, format string) error {
	write := map[string]func(scores, io.Writer){
		"text": scores.writeText, "csv": scores.writeCSV, "parts": scores.writePartsCSV, "elo": scores.writeEloCSV,
	}[format]
	switch {
	case write == nil:
		return fault.New("bad-option", "measures have no format %s; use text or csv, or parts or elo", fault.Quote(format))
	case format == "elo" && card.Elo == nil:
		return scorecard.ErrNoTimes
	case format == "parts" && card.Network.Parts == nil:
		return fault.New("bad-option", "there are no parts to list: give --group or --period")
	}
	out := bufio.NewWriter(w)
	write(scores{card}, out)
	return out.Flush()
}

func number(x float64) string { return model.FormatValue(x, false) }

func isNumber(cell string) bool {
	_, err := strconv.ParseFloat(cell, 64)
	return err == nil
}

func tier(r *view.Result, v int) string { return strconv.Itoa(int(r.Tiers[v])) }

// visible replaces control characters by their symbols, and the other code
// points that XML forbids or a terminal obeys by U+FFFD.
func visible(s string) string {
	return strings.Map(func(c rune) rune {
		switch {
		case c < ' ':
			return '␀' + c
		case c >= 0x7f && c <= 0x9f, c == 0xFFFE, c == 0xFFFF:
			return '\uFFFD'
		}
		return c
	}, s)
}

// renamedSuffix follows the name of a column that would clash with another.
const renamedSuffix = " (input)"

// partColumns returns each node's individual, group and period, and its place in that part;
// or nothing if there are no parts.
func partColumns(r *view.Result) []dataset.NodeColumn {
	if r.Parts == nil {
		return nil
	}
	columns := []dataset.NodeColumn{{Name: "individual"}, {Name: "group"}, {Name: "period"}, {Name: "place", Numeric: true}}
	ids, individual := r.Individuals()
	for v, place := range timeline.Places(r.Network, timeline.OfTiers(r.Tiers)) {
		part := r.Parts[r.PartOf[v]]
		for i, text := range [...]string{ids[individual[v]], part.Group, part.Period, strconv.Itoa(int(place))} {
			columns[i].Cells = append(columns[i].Cells, text)
		}
	}
	return columns
}

// columnsOf returns each node's part, its rule, its tier's name if the tiers have any, and
// the input's own columns, renamed where they would clash with each other or with
// the names that a format has taken.
func columnsOf(r *view.Result, taken ...string) []dataset.NodeColumn {
	rule := dataset.NodeColumn{Name: "rule", Cells: make([]string, len(r.Tiers))}
	rules := map[int32]string{}
	for v, leaf := range r.Placement.Leaf {
		if rules[leaf] == "" {
			rules[leaf] = r.LeafRule(leaf)
		}
		rule.Cells[v] = rules[leaf]
	}
	columns := append(partColumns(r), rule)
	if slices.ContainsFunc(r.Tiers, func(tier int32) bool { return r.TierName(tier) != "" }) {
		names := dataset.NodeColumn{Name: "tier name"}
		for _, tier := range r.Tiers {
			names.Cells = append(names.Cells, r.TierName(tier))
		}
		columns = append(columns, names)
	}
	columns = append(columns, r.Columns()...)
	renameClashes(columns, taken)
	return columns
}

// renameClashes makes the columns' names differ in any case, also from some names in lower case.
func renameClashes(columns []dataset.NodeColumn, taken []string) {
	used := map[string]bool{}
	for _, name := range taken {
		used[name] = true
	}
	for i := range columns {
		for used[strings.ToLower(columns[i].Name)] {
			columns[i].Name += renamedSuffix
		}
		used[strings.ToLower(columns[i].Name)] = true
	}
}
