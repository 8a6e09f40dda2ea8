package write

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// textWidth is the width at which sentences wrap.
const textWidth = 100

// textColumn returns a heading, and a cell for each row.
func textColumn[Row any](heading string, rows []Row, cell func(Row) string) []string {
	cells := []string{heading}
	for _, row := range rows {
		cells = append(cells, cell(row))
	}
	return cells
}

// alignColumns returns the lines of a table whose first column holds names, and
// the others numbers.
func alignColumns(columns [][]string) []string {
	lines := pad("%-*s", columns[0])
	for _, column := range columns[1:] {
		for row, cell := range pad("%*s", column) {
			lines[row] += "  " + cell
		}
	}
	for row, line := range lines {
		lines[row] = strings.TrimRight(line, " ")
	}
	return lines
}

// pad makes cells equally wide, by a format that takes the width and the cell.
func pad(format string, cells []string) []string {
	width, padded := 0, make([]string, len(cells))
	for _, cell := range cells {
		width = max(width, utf8.RuneCountInString(cell))
	}
	for i, cell := range cells {
		padded[i] = fmt.Sprintf(format, width, cell)
	}
	return padded
}

func writeTitledTable(w io.Writer, title string, lines []string) {
	fmt.Fprintf(w, "\n%s:\n", title)
	for _, line := range lines {
		fmt.Fprintln(w, " ", line)
	}
}

// writeWrapped writes a paragraph, and indents its lines after the first.
func writeWrapped(w io.Writer, indent, text string) {
	line := ""
	for word := range strings.FieldsSeq(text) {
		switch {
		case line == "":
			line = word
		case utf8.RuneCountInString(line+" "+word) > textWidth:
			fmt.Fprintln(w, line)
			line = indent + word
		default:
			line += " " + word
		}
	}
	fmt.Fprintln(w, line)
}

func wholePercent(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) }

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
