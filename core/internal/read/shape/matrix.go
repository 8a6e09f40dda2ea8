package shape

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// matrix has the weight from each row's node to each column's. Its rows and its
// columns may name different nodes. matrix_detect.go finds where it stands.
var matrix = &Shape{
	Name: reading.Matrix, Title: "matrix", Role: reading.RoleMatrix,
	Uses: []model.Use{reading.ID, reading.Weight},

	ImpliesColumns: true, FindsHeader: true,

	Detect: detectMatrix, Load: loadMatrix,
	Describe: func(l *Loader) string {
		upper, lower := l.inOrder("row", "column")
		return l.withExample("The table is a matrix, and each cell ranks its "+upper+" above its "+lower, true)
	},
}

// SkipFootnote is the reason for skipping a remark under a matrix.
const SkipFootnote = "a remark below the matrix"

// entry is a cell of a matrix that is not zero, by the positions of its names.
type entry struct {
	row, column int32
	weight      float64
}

// matrixRows is the state of loading a matrix. Its entries wait until all rows
// are known, since only then can the columns' names be matched to theirs.
type matrixRows struct {
	amounts
	id          int // the column of the rows' names, or -1
	columnNames []string
	rowNames    []string
	entries     []entry
	ends        rowEnds
}

func loadMatrix(l *Loader) error {
	m := matrixRows{
		amounts: amounts{Loader: l, what: "weight", columns: l.Reading.All(reading.Weight)},
		id:      l.Reading.With(reading.ID),
	}
	for j, column := range m.columns {
		if l.Table.HasHeader() {
			m.columnNames = append(m.columnNames, l.Table.Header[column])
		} else {
			m.columnNames = append(m.columnNames, strconv.Itoa(j+1))
		}
	}
	if err := l.eachRow(table.Refuse, m.row); err != nil {
		return err
	}
	if err := m.checkEnd(); err != nil {
		return err
	}
	if m.id >= 0 {
		m.columnNames = asRowsCallThem(m.columnNames, m.rowNames)
		m.columnNames = m.withoutMargin(m.columnNames, len(m.rowNames), func(e *entry) (*int32, int32) { return &e.column, e.row })
		m.rowNames = m.withoutMargin(m.rowNames, len(m.columnNames), func(e *entry) (*int32, int32) { return &e.row, e.column })
		if l.Rename != nil {
			l.Rename(m.rowNames, true)
		}
	} else {
		if l.Rename != nil {
			m.columnNames = l.Rename(m.columnNames, false)
		}
		m.rowNames = m.columnNames
	}
	targets := l.Data.Individuals.AddAll(nil, m.columnNames)
	sources := l.Data.Individuals.AddAll(nil, m.rowNames)
	if twice := cmp.Or(repeated(m.columnNames), repeated(m.rowNames)); twice != "" {
		l.note("repeated-name", 0, "%s names several rows or columns, which were taken for one node", fault.Quote(twice))
	}
	l.Data.Reserve(len(m.entries))
	for _, e := range m.entries {
		l.Data.Add(dataset.Record{First: sources[e.row], Second: targets[e.column], Weight: e.weight}, 0)
	}
	return nil
}

// withoutMargin leaves out the first or the last of the columns, or of the rows, if it
// sums the others, whatever it is called. Given an entry, of returns its place among
// those, and its place on the other side.
func (m *matrixRows) withoutMargin(names []string, across int, of func(e *entry) (own *int32, other int32)) []string {
	const convincing = 3 // sums of several entries
	for _, margin := range []int32{int32(len(names) - 1), 0} {
		sums, totals, terms := make([]float64, across), make([]float64, across), make([]int, across)
		for i := range m.entries {
			if own, other := of(&m.entries[i]); *own == margin {
				totals[other] = m.entries[i].weight
			} else {
				sums[other] += m.entries[i].weight
				terms[other]++
			}
		}
		agree := func(sum, total float64) bool { return math.Abs(sum-total) <= total/100 } // rounded entries are a little off
		if !slices.EqualFunc(sums, totals, agree) || len(cell.Filter(terms, func(n int) bool { return n > 1 })) < convincing {
			continue
		}
		m.note("skipped-column", 0, "%s sums up the others, so it was left out of the matrix", fault.Quote(names[margin]))
		m.entries = slices.DeleteFunc(m.entries, func(e entry) bool { own, _ := of(&e); return *own == margin })
		for i := range m.entries {
			if own, _ := of(&m.entries[i]); *own > margin {
				*own--
			}
		}
		return slices.Delete(slices.Clone(names), int(margin), int(margin)+1)
	}
	return names
}

// repeated returns the first in byte order of the names that occur twice, or "".
func repeated(names []string) string {
	sorted := slices.Sorted(slices.Values(names))
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			return sorted[i]
		}
	}
	return ""
}

func (m *matrixRows) row(c *table.Cursor) error {
	at, name := m.Ledger.Used, ""
	if m.id >= 0 {
		name = c.Cells[m.id]
		reason, err := m.whyNoRow(c, name)
		if err != nil {
			return err
		}
		if reason != "" {
			m.Ledger.Skip(reason, c.Line)
			return nil
		}
		m.rowNames = append(m.rowNames, name)
	} else if at == len(m.columns) {
		return m.Table.Fault("bad-row", c.Line,
			"a matrix without row names must be square, and this one has more rows than its %d columns", at)
	}
	m.Ledger.Used++
	m.ends.add(c, m.columns)
	for j, column := range m.columns {
		text := c.Cells[column]
		if text == "0" || cell.IsMissing(text) {
			continue
		}
		if isDiagonalMark(text) && m.onDiagonal(at, j, name) {
			continue
		}
		weight, err := m.parse(c, column)
		if err != nil {
			return err
		}
		if weight == 0 {
			continue
		}
		if m.Data.Len()+len(m.entries) >= limit.Edges {
			return m.tooManyEdges(c.Line)
		}
		m.entries = append(m.entries, entry{int32(at), int32(j), weight})
	}
	return nil
}

// onDiagonal reports whether a row and a column stand for one node.
func (m *matrixRows) onDiagonal(row, column int, rowName string) bool {
	if m.id < 0 {
		return row == column
	}
	return sameName(m.columnNames[column], rowName)
}

// whyNoRow returns the reason to skip a row of a matrix with row names, or "".
func (m *matrixRows) whyNoRow(c *table.Cursor, name string) (string, error) {
	hasEntry := func(column int) bool { return c.Cells[column] != "0" && !cell.IsMissing(c.Cells[column]) }
	switch {
	case name == "" && slices.ContainsFunc(m.columns, hasEntry):
		return "", m.Table.Fault("bad-row", c.Line, "this row of the matrix has no name")
	case name == "":
		return table.SkipNoID, nil
	case vocabulary.IsTotal(name) && !slices.Contains(m.columnNames, name):
		return table.SkipTotal, nil
	case isFootnote(name) && cell.Filled(c.Cells) == 1 && !slices.Contains(m.columnNames, name):
		return SkipFootnote, nil
	}
	return "", nil
}

func isFootnote(text string) bool {
	const longestName = 7 // words
	return strings.Contains(text, ": ") || strings.HasPrefix(text, "*") || strings.Count(text, " ") >= longestName
}

// isDiagonalMark reports whether a cell is a sign that a node cannot meet itself.
func isDiagonalMark(text string) bool {
	return strings.Trim(text, `xX×*\/-–—_.•`) == "" || strings.EqualFold(text, "nan")
}

// sameName reports whether a column's name may be a row's, as R rewrites it:
// "X1" or "V1" for "1", and "New.York" for "New York".
func sameName(column, row string) bool {
	column, row = vocabulary.Squash(column), vocabulary.Squash(row)
	return row != "" && (column == row || column == "x"+row || column == "v"+row)
}

// asRowsCallThem returns the names of a matrix's columns, with each that a
// program rewrote replaced by its row's.
func asRowsCallThem(columns, rows []string) []string {
	if slices.EqualFunc(columns, rows, sameName) {
		return rows
	}
	original := map[string]string{} // "" where several rows are rewritten alike
	for _, row := range rows {
		rewritten := syntacticName(row)
		if other, taken := original[rewritten]; taken && other != row {
			original[rewritten] = ""
		} else {
			original[rewritten] = row
		}
	}
	isRow, isColumn := cell.Distinct(rows), cell.Distinct(columns)
	names := slices.Clone(columns)
	for j, name := range columns {
		if row := original[name]; row != "" && !isRow[name] && !isColumn[row] {
			names[j] = row
		}
	}
	return names
}

// syntacticName rewrites a name as R's make.names does.
func syntacticName(name string) string {
	rewritten := strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) || c == '_' {
			return c
		}
		return '.'
	}, name)
	if strings.IndexFunc(name, unicode.IsLetter) != 0 && !strings.HasPrefix(name, ".") {
		return "X" + rewritten
	}
	return rewritten
}
