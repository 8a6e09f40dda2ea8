package main

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"tiertree/core"
)

// These keep the description of a table to about a screen.
const (
	mostColumns = 30
	previewRows = 3
	longestCell = 28
)

func printInspection(w io.Writer, in *core.Inspection) {
	for _, t := range in.Tables {
		fmt.Fprintf(w, "%s: %s (%s)\n", printable(t.Name), t.Role, strings.TrimSpace(t.Format+" "+t.Delimiter))
		if t.Reason != "" {
			fmt.Fprintf(w, "  shape: %s, since %s\n", t.Shape, printable(t.Reason))
		}
		if t.Role != "ignore" && t.Role != "model" {
			printRowCounts(w, t)
			printColumns(w, t)
		}
	}
	fmt.Fprintf(w, "\n%d nodes, %d edges, total weight %s, %d labels and thresholds\n",
		in.Nodes, in.Edges, number(in.TotalWeight), in.Labels)
}

func printRowCounts(w io.Writer, t core.Table) {
	fmt.Fprintf(w, "  rows: %d used, %d merged", t.Used, t.Merged)
	for _, s := range t.Skipped {
		fmt.Fprintf(w, ", %d skipped from line %d (%s)", s.Count, s.Lines[0], s.Reason)
	}
	fmt.Fprintln(w)
}

// printColumns gives a line to each of the first columns, and to the last.
func printColumns(w io.Writer, t core.Table) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	last := len(t.Columns) - 1
	for i, c := range t.Columns {
		switch {
		case i < mostColumns || i == last:
			fmt.Fprintf(table, "  %d\t%s\t%s\t%s\t%s\n", i+1, printable(c.Name), c.Use, firstCells(t, i), printable(t.Reasons[i]))
		case i == mostColumns:
			fmt.Fprintf(table, "  \t(%d more)\t\t\t\n", last-mostColumns)
		}
	}
	_ = table.Flush() // like the other writes here
}

func firstCells(t core.Table, column int) string {
	var cells []string
	for _, row := range t.Preview[:min(previewRows, len(t.Preview))] {
		cells = append(cells, fmt.Sprintf("%.*s", longestCell, printable(row[column])))
	}
	return strings.Join(cells, " | ")
}
