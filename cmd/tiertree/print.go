package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tiertree/core"
)

// print writes the notes, and then the result: as JSON if that was asked for, and
// otherwise by calling printText.
func (c *command) print(result any, notes []core.Note, printText func()) error {
	c.printNotes(notes)
	if mode, ok := modeOf(c.stdout); ok && mode.IsRegular() { // the shell sent the output to a file
		release := holdInterrupts()
		defer release()
	}
	if c.json {
		return json.NewEncoder(c.stdout).Encode(result)
	}
	printText()
	return nil
}

// printNotes writes the most important notes first, and the routine ones only on request.
func (c *command) printNotes(notes []core.Note) {
	notes = slices.Clone(notes)
	slices.SortStableFunc(notes, func(a, b core.Note) int { return cmp.Compare(b.Priority(), a.Priority()) })
	for i, n := range notes {
		if n.Priority() == core.RoutineNote && !c.allNotes {
			fmt.Fprintf(c.stderr, "note: %s held back; --notes prints all\n", count(len(notes)-i, "routine note"))
			return
		}
		prefix := "note:"
		if n.Priority() == core.FaultNote {
			prefix = "warning:"
		}
		if n.File != "" {
			n.Message = n.File + ": " + n.Message
		}
		fmt.Fprintln(c.stderr, prefix, printable(n.Message))
	}
}

// exporter is a result that can write itself.
type exporter interface {
	Export(w io.Writer, format string) error
}

// export is print for an exporter.
func (c *command) export(result exporter, notes []core.Note, format string) error {
	var exportErr error
	err := c.print(result, notes, func() { exportErr = result.Export(c.stdout, format) })
	return cmp.Or(err, exportErr)
}

// showProgress keeps a line of progress on a terminal, and returns the
// function that removes it.
func (c *command) showProgress() (remove func()) {
	if mode, ok := modeOf(c.stderr); !ok || mode&fs.ModeCharDevice == 0 {
		return func() {}
	}
	last, width := "", 0
	c.options.Progress = func(stage string, done float64) {
		if line := fmt.Sprintf("%-20s %3.0f%%", stage, 100*done); line != last {
			last, width = line, max(width, len(line))
			fmt.Fprintf(c.stderr, "\r%-*s", width, line)
		}
	}
	return func() { fmt.Fprintf(c.stderr, "\r%*s\r", width, "") }
}

// modeOf tells what kind of file a writer is, if it is one.
func modeOf(w io.Writer) (mode fs.FileMode, ok bool) {
	if f, isFile := w.(*os.File); isFile {
		if info, err := f.Stat(); err == nil {
			return info.Mode(), true
		}
	}
	return 0, false
}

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

// count writes a number with its noun: "1 row", "2 rows".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
