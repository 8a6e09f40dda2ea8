package main

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"

	"tiertree/core"
)

// printable keeps a user's text from steering the terminal.
func printable(s string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsControl(c) {
			return '\uFFFD'
		}
		return c
	}, s)
}

func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func printInspection(w io.Writer, in *core.Inspection) {
	const mostColumns, longestCell = 30, 28
	for _, t := range in.Tables {
		fmt.Fprintf(w, "%s: %s (%s)\n", printable(t.Name), t.Role, strings.TrimSpace(t.Format+" "+t.Delimiter))
		if t.Role == "ignore" || t.Role == "model" {
			continue
		}
		fmt.Fprintf(w, "  rows: %d used, %d merged", t.Used, t.Merged)
		for _, s := range t.Skipped {
			fmt.Fprintf(w, ", %d skipped from line %d (%s)", s.Count, s.Lines[0], s.Reason)
		}
		fmt.Fprintln(w)
		table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
		for i, c := range t.Columns {
			if hidden := len(t.Columns) - mostColumns - 1; i >= mostColumns && i < len(t.Columns)-1 {
				if i == mostColumns {
					fmt.Fprintf(table, "  \t(%d more)\t\t\n", hidden)
				}
				continue
			}
			var cells []string
			for _, row := range t.Preview[:min(3, len(t.Preview))] {
				cells = append(cells, fmt.Sprintf("%.*s", longestCell, printable(row[i])))
			}
			fmt.Fprintf(table, "  %d\t%s\t%s\t%s\n", i+1, printable(c.Name), c.Use, strings.Join(cells, " | "))
		}
		_ = table.Flush() // like the other writes here
	}
	fmt.Fprintf(w, "\n%d nodes, %d edges, total weight %s, %d labels and thresholds\n", in.Nodes, in.Edges, number(in.TotalWeight), in.Labels)
}

func printValidation(w io.Writer, v *core.Validation) {
	fmt.Fprintf(w, "agony %s with %d leaves\n", number(v.Agony), v.Leaves)
	if b := v.Bounds; b != nil {
		fmt.Fprintf(w, "\nno hierarchy   %s\nthis tree      %s\nlabel bound    %s\nexact optimum  %s\n",
			number(b.NoHierarchy), number(v.Agony), number(b.LabelBound), number(b.Exact))
		fmt.Fprintf(w, "The tree explains %.1f%% of the hierarchy.\n", 100*b.Explained)
	}
	if h := v.HeldOut; h != nil {
		fmt.Fprintf(w, "\n%6s  %14s  %14s\n", "leaves", "unseen edges", "unseen nodes")
		for i, leaves := range h.Leaves {
			fmt.Fprintf(w, "%6d  %14.7g  %14.7g\n", leaves, h.Edges[i], h.Nodes[i])
		}
		fmt.Fprintf(w, "Suggested number of leaves: %d.\n", h.Suggested)
	}
	if p := v.Permutation; p != nil {
		fmt.Fprintf(w, "\nWith labels shuffled %d times, the best agony was %s: p = %.3g.\n", len(p.Agonies), number(slices.Min(p.Agonies)), p.P)
	}
	if len(v.Stability) > 0 {
		steady := 0
		for _, share := range v.Stability {
			if share >= 0.9 {
				steady++
			}
		}
		fmt.Fprintf(w, "\n%d of %d nodes keep their place in at least 90%% of refits to resampled edges; --json gives each node's share.\n", steady, len(v.Stability))
	}
}
