package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// Role is what a table is for.
type Role string

const (
	roleEdges   Role = "edges"
	roleNodes   Role = "nodes"
	roleMatrix  Role = "matrix"
	roleRanking Role = "ranking"
	roleModel   Role = "model"
	roleIgnore  Role = "ignore"
)

// The uses of a column, besides those of the model package, which give tests.
const (
	useIgnore    model.Use = "ignore"
	useID        model.Use = "id"
	useName      model.Use = "name"
	useSource    model.Use = "source"
	useTarget    model.Use = "target"
	useWeight    model.Use = "weight"
	useDirection model.Use = "direction"  // says which edges are undirected
	useLinksTo   model.Use = "links-to"   // lists the targets of the row's node
	useLinksFrom model.Use = "links-from" // lists its sources
	useTier      model.Use = "tier"
)

func useNames() (names []string) {
	for _, use := range slices.Concat(model.Uses, []model.Use{
		useIgnore, useID, useName, useSource, useTarget, useWeight, useDirection, useLinksTo, useLinksFrom, useTier,
	}) {
		names = append(names, string(use))
	}
	return names
}

// table is a file, a sheet, or the nodes or edges of a network file.
type table struct {
	name, file, format string
	network            string // the network file's network that it is part of
	role               Role
	body               cursor // just before the first row of data

	hasHeader  bool
	headerLine int
	columns    []string // their names, made up where the header has none
	unnamed    []bool
	uses       []model.Use                   // "" until decided
	stated     map[int]model.Use             // the uses that the format suggests
	live       []int                         // the columns that are not blank throughout the sample
	sample     [][]string                    // the first rows, all as wide as columns
	sides      []side                        // of an edge list
	separator  string                        // between several targets in a cell
	reshape    func(cells []string) []string // applied to each row of a ragged edge list
	rowNames   bool                          // of a matrix
	undirected bool                          // declared by a comment

	ledger
}

// TableInfo describes a table and what became of it.
type TableInfo struct {
	Name, File, Format, Delimiter, Role string
	Header                              bool
	Columns, Uses                       []string
	Preview                             [][]string
	Used, Merged                        int
	Skipped                             []Skipped
}

// info describes the table. A column without a use was ignored if the reading
// finished, and otherwise was not reached.
func (t *table) info(finished bool) TableInfo {
	const previewRows = 5
	info := TableInfo{
		Name: t.name, File: t.file, Format: t.format, Role: string(t.role), Header: t.hasHeader, Columns: t.columns,
		Preview: t.sample[:min(len(t.sample), previewRows)], Used: t.used, Merged: t.merged, Skipped: t.skipped,
	}
	for _, d := range delimiters {
		if d.char == t.body.delimiter {
			info.Delimiter = d.name
		}
	}
	for _, use := range t.uses {
		if finished {
			use = cmp.Or(use, useIgnore)
		}
		info.Uses = append(info.Uses, string(use))
	}
	return info
}

// setColumns names the columns from a header, which may be short or nil, and
// takes the sample.
func (t *table) setColumns(header []string, rows [][]string) {
	width := len(header)
	if t.hasHeader = header != nil; !t.hasHeader {
		for _, row := range rows {
			width = max(width, len(row))
		}
	}
	t.columns, t.unnamed, t.uses = make([]string, width), make([]bool, width), make([]model.Use, width)
	copy(t.columns, header)
	rows = rows[:min(len(rows), 40+1_000_000/(1+width))] // one stray wide row would pad them all
	t.sample = make([][]string, len(rows))
	for i, row := range rows {
		t.sample[i] = append(row, make([]string, max(0, width-len(row)))...)[:width]
	}
	seen := map[string]int{}
	for i, name := range t.columns {
		if name != "" || slices.ContainsFunc(t.sample, func(row []string) bool { return row[i] != "" }) {
			t.live = append(t.live, i)
		}
		if t.unnamed[i] = name == "" || strings.HasPrefix(name, "Unnamed: "); name == "" {
			t.columns[i] = "column " + strconv.Itoa(i+1)
		}
		key := fold(t.columns[i])
		if seen[key]++; seen[key] > 1 && t.role != roleMatrix {
			t.columns[i] += " " + strconv.Itoa(seen[key])
		}
	}
}

// named returns the column with a name, in any case, or -1.
func (t *table) named(name string) int {
	if i := slices.Index(t.columns, name); i >= 0 {
		return i
	}
	name = fold(name)
	return slices.IndexFunc(t.columns, func(c string) bool { return fold(c) == name })
}

// find returns the column that an option names or numbers from 1, or -1.
func (t *table) find(option string) int {
	if i := t.named(option); i >= 0 {
		return i
	}
	number := strings.TrimPrefix(strings.TrimPrefix(squash(option), "column"), "col")
	if n, err := strconv.Atoi(number); err == nil && n >= 1 && n <= len(t.columns) {
		return n - 1
	}
	return -1
}

func (t *table) missing(what string) error {
	return t.fault("missing-column", max(1, t.headerLine), "there is no %s; the columns are %s", what, fault.Some(t.columns))
}

func (t *table) fault(code string, line int, format string, args ...any) error {
	if sheet, ok := strings.CutPrefix(t.name, t.file+" › "); ok && t.format == "xlsx" {
		format, args = "sheet %s: "+format, append([]any{fault.Quote(sheet)}, args...)
	}
	return fault.At(code, t.file, line, format, args...)
}

// with returns the first column with a use, or -1.
func (t *table) with(use model.Use) int { return slices.Index(t.uses, use) }

// values returns a column of the sample, without its empty cells.
func (t *table) values(column int) (values []string) {
	for _, row := range t.sample {
		if row[column] != "" {
			values = append(values, row[column])
		}
	}
	return values
}

// regular reports whether a row is surely plain data. It is the quick check
// before admit.
func (t *table) regular(cells []string) bool {
	return len(cells) == len(t.columns) && cells[0] != "" && cells[0][0] > '%' && cells[0] != t.columns[0]
}

// admit decides whether the cursor's row is data, and if so pads it to the
// table's width. It accounts for a row that is not.
func (t *table) admit(c *cursor) (bool, error) {
	width, count := len(t.columns), filled(c.cells)
	switch {
	case count == 0:
		t.skip(skipBlank, c.line)
		return false, nil
	case t.network == "" && isRemark(c.cells, width, c.delimiter):
		t.skip(skipComment, c.line)
		return false, nil
	case t.hasHeader && t.network == "" && t.role != roleMatrix && slices.Equal(c.cells, t.columns):
		t.skip(skipHeader, c.line)
		return false, nil
	case t.reshape != nil:
		c.cells = t.reshape(c.cells)
	case len(c.cells) > width && filled(c.cells[width:]) > 0:
		if c.delimiter != ' ' || t.role != roleNodes {
			return false, t.fault("bad-row", c.line, "the row has %d cells and the table has %d columns; a cell that holds the delimiter needs quotes", len(c.cells), width)
		}
		c.cells[width-1] = strings.Join(c.cells[width-1:], " ")
	}
	c.cells = append(c.cells, make([]string, max(0, width-len(c.cells)))...)[:width]
	return true, nil
}

// isRemark tells a comment from a row whose first id starts with # or %.
func isRemark(cells []string, width int, delimiter byte) bool {
	if !isComment(cells[0]) {
		return len(cells) == 1 && strings.HasPrefix(cells[0], "```") // a fence from Markdown
	}
	spaced := strings.Trim(cells[0], "#%") == "" || strings.HasPrefix(strings.TrimLeft(cells[0], "#%"), " ")
	return spaced && (delimiter == ' ' || len(cells[0]) > 1 || filled(cells) < 2) || len(cells) == 1 && width > 1 ||
		delimiter == ' ' && len(cells) != width
}

// each calls row for every row of data, with the cursor on it.
func (t *table) each(row func(c *cursor) error) error {
	c := t.body.fork()
	for c.next() {
		if !t.regular(c.cells) {
			if ok, err := t.admit(c); err != nil {
				return err
			} else if !ok {
				continue
			}
		}
		if err := row(c); err != nil {
			return err
		}
	}
	return c.err
}
