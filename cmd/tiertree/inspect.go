package main

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"tiertree/core"
	"tiertree/internal/shell"
)

// These keep the description of a table to about a screen.
const (
	mostColumns = 30
	mostParts   = 60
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
	printParts(w, in.Parts)
	for i, f := range in.Faults {
		printFault(w, i+1, f)
	}
}

// printParts gives a line to each of the first parts, and to the last.
func printParts(w io.Writer, parts []core.Part) {
	if parts == nil {
		return
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "\n%s:\n", count(len(parts), "part"))
	last := len(parts) - 1
	for i, p := range parts {
		switch {
		case i < mostParts || i == last:
			fmt.Fprintf(table, "  %s\t%s\t%s\ttotal weight %s\n",
				printable(strings.TrimSpace(p.Group+" "+p.Period)), count(p.Nodes, "node"), count(p.Edges, "edge"), number(p.TotalWeight))
		case i == mostParts:
			fmt.Fprintf(table, "  (%d more)\t\t\t\n", last-mostParts)
		}
	}
	_ = table.Flush() // like the other writes here
}

// printFault gives the details that a fault's note leaves out, and the flags that mend it.
func printFault(w io.Writer, place int, f core.Fault) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	heading := func(title string) {
		fmt.Fprintf(table, "\nFault %d: %s (%s in %s)\n", place, printable(title), count(f.Nodes, "node"), count(f.Records, "record"))
	}
	switch {
	case f.Groups != nil:
		heading("names that look alike")
		for _, group := range f.Groups {
			for _, name := range group[1:] {
				kind := "another spelling"
				if name.Slip {
					kind = "perhaps a typing slip"
				}
				mend := "--alias " + shell.Quote(name.ID+"="+group[0].ID)
				if strings.Contains(name.ID, "=") { // at which the flag would cut it
					mend = fmt.Sprintf("%q for %q, in a table of aliases", name.ID, group[0].ID)
				}
				fmt.Fprintf(table, "  %s\t%s, in %s against %d\n", printable(mend), kind, count(name.Records, "record"), group[0].Records)
			}
		}
		fmt.Fprintln(table, "  To merge a pair that is one individual, add its flag.")
	case f.Unlisted != nil:
		heading("ends without a row of facts")
		for _, name := range f.Unlisted {
			fmt.Fprintf(table, "  %s\t%s\n", printable(name.ID), count(name.Records, "record"))
		}
		if more := f.Nodes - len(f.Unlisted); more > 0 {
			fmt.Fprintf(table, "  (%d more)\n", more)
		}
		advice := "Add their rows."
		if f.Mend != nil {
			advice = "Add their rows, or leave their records out with: --listed-only"
		}
		fmt.Fprintln(table, " ", advice)
	default:
		heading(fmt.Sprintf("cells that spoil column %q of %s", f.Column, f.File))
		for _, c := range f.Cells {
			fmt.Fprintf(table, "  %.*s\t%s\n", longestCell, printable(c.Text), count(c.Rows, "row"))
		}
		advice := "Correct them in the file."
		if f.Mend != nil {
			advice = "Correct them, or count them as missing with: " + strings.Join(addedFlags(core.Options{}, *f.Mend), " ")
		}
		fmt.Fprintln(table, " ", printable(advice))
	}
	_ = table.Flush() // like the other writes here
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
