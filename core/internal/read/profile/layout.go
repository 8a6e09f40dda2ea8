package profile

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// HeaderHints are what is known of a table's header from elsewhere.
type HeaderHints struct {
	Stated *bool          // the user's word on whether there is one
	Line   int            // or on where it is, unless that is 0
	Names  []string       // of columns that the user or a model mentions
	Others []*table.Table // the other tables, where a row's ids may recur
}

// Certainty says how a header, or the lack of one, was established.
type Certainty int

// The certainties.
const (
	Evident  Certainty = iota
	Assumed            // likely, and worth a note
	Doubtful           // a person would have to ask
)

// layoutFinder is the state of [FindLayout]. Its methods call the position of a
// row among the top rows "at".
type layoutFinder struct {
	*table.Table
	HeaderHints
	rows        []table.Row // the top ones
	sample      []table.Row // of all rows, less remarks
	width       int         // the usual number of cells
	firstColumn int         // that is in use
}

// FindLayout finds where a table's data starts, and what its columns are called.
// The layout has no width if the table has no rows.
func FindLayout(t *table.Table, hints HeaderHints) (table.Layout, Certainty, error) {
	rows, err := t.Top()
	if err != nil {
		return table.Layout{}, Evident, err
	}
	l := &layoutFinder{Table: t, HeaderHints: hints, rows: rows}
	if hints.Line > 0 {
		return l.layoutAtStatedLine()
	}
	if at, ok := l.plainHeader(); ok {
		return l.layoutWithHeader(rows[at], rows[at].Cells), Evident, nil
	}
	l.measure()
	at := l.skipPreamble()
	if at < 0 || at == len(rows) {
		return table.Layout{}, Evident, nil
	}
	header, certainty := hints.Stated != nil && *hints.Stated, Evident
	if hints.Stated == nil {
		header, certainty = l.isHeader(at)
	}
	if header {
		return l.layoutWithHeader(rows[at], l.widenHeader(l.withHeadings(at), l.below(at))), certainty, nil
	}
	if names := l.commentedHeader(at - 1); names != nil && hints.Stated == nil {
		return l.layoutWithHeader(rows[at-1], names), Evident, nil
	}
	return l.layoutWithoutHeader(at), certainty, nil
}

func (l *layoutFinder) layoutAtStatedLine() (table.Layout, Certainty, error) {
	row, ok := l.RowAt(l.Line)
	if !ok {
		return table.Layout{}, Evident, l.Fault("bad-option", l.Line, "the header is said to be here, but no row starts on this line")
	}
	l.rows = []table.Row{row}
	l.measure()
	return l.layoutWithHeader(row, l.widenHeader(row.Cells, l.below(0))), Evident, nil
}

// plainHeader finds a header with usual names, right above a row as long as it.
// That settles most tables without a sample.
func (l *layoutFinder) plainHeader() (at int, ok bool) {
	at = slices.IndexFunc(l.rows, func(row table.Row) bool { return !cell.IsComment(row.Cells[0]) })
	denied := l.Stated != nil && !*l.Stated
	if denied || at < 0 || at+1 == len(l.rows) || l.Format != table.Text {
		return 0, false
	}
	for _, above := range l.rows[:at] {
		if !table.IsRemark(above.Cells, 0, l.Delimiter()) {
			return 0, false
		}
	}
	cells, next := l.rows[at].Cells, l.rows[at+1].Cells
	plain := len(cells) == len(next) && cell.Filled(cells) > 1 && namesRolesInFull(cells) && !namesRolesInFull(next)
	return at, plain
}

// namesRolesInFull leaves out the names that could as well be nodes.
func namesRolesInFull(cells []string) bool {
	return vocabulary.NamesRoles(slices.DeleteFunc(slices.Clone(cells), mayBeNode))
}

// mayBeNode reports whether a usual name for a column is one like I, J or id1.
func mayBeNode(name string) bool { return len(name) == 1 || cell.HasDigit(name) }

// namesRoles reports whether a row names ends or ids, by names that are not also
// those of nodes in other rows.
func (l *layoutFinder) namesRoles(cells []string) bool {
	if namesRolesInFull(cells) {
		return true
	}
	if !vocabulary.NamesRoles(cells) {
		return false
	}
	source, target := cells[0], cells[0] // the first cell stands in for an end without a name
	if ends := vocabulary.FindEnds(cells); len(ends) > 0 {
		source, target = cells[max(0, ends[0].Source)], cells[max(0, ends[0].Target)]
	}
	return !slices.ContainsFunc(l.sample, func(row table.Row) bool {
		return !slices.Equal(row.Cells, cells) && (slices.Contains(row.Cells, source) || slices.Contains(row.Cells, target))
	})
}

// measure draws the sample, and finds the usual width and the first column from it.
func (l *layoutFinder) measure() {
	var widths []int
	l.firstColumn = -1
	for _, row := range l.Sample(table.SampleRows).Rows {
		if table.IsRemark(row.Cells, 0, 0) {
			continue
		}
		l.sample, widths = append(l.sample, row), append(widths, len(row.Cells))
		first := slices.IndexFunc(row.Cells, func(text string) bool { return text != "" })
		if l.firstColumn < 0 || first < l.firstColumn {
			l.firstColumn = first
		}
	}
	if slices.ContainsFunc(widths, func(width int) bool { return width > 1 }) {
		widths = slices.DeleteFunc(widths, func(width int) bool { return width == 1 }) // titles, or nodes without targets
	}
	l.width, _ = table.Commonest(widths)
	l.firstColumn = max(0, l.firstColumn)
}

// below returns the sampled rows that come after one of the top rows.
func (l *layoutFinder) below(at int) (rows []table.Row) {
	for _, row := range l.sample {
		if row.After(l.rows[at]) && !l.isRemark(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

func (l *layoutFinder) isRemark(row table.Row) bool {
	return table.IsRemark(row.Cells, l.width, l.Delimiter())
}

func (l *layoutFinder) layoutWithHeader(row table.Row, names []string) table.Layout {
	names = slices.Clone(names)
	if cell.IsComment(names[0]) && len(names[0]) > 1 && vocabulary.NamesRoles(names) {
		names[0] = strings.TrimLeft(names[0], "#% ")
	}
	return table.Layout{Header: names, HeaderLine: row.Line, DataLine: row.Line + 1, Width: len(names), QuotedHeader: row.Quoted}
}

func (l *layoutFinder) layoutWithoutHeader(at int) table.Layout {
	// Without a header, a row such as "a," is a node rather than a title.
	for ; at > 0 && l.Format == table.Text; at-- {
		above := l.rows[at-1]
		if len(above.Cells) != l.width || l.isRemark(above) || strings.Contains(above.Cells[min(l.firstColumn, l.width-1)], " ") {
			break
		}
	}
	layout := table.Layout{DataLine: l.rows[at].Line}
	for _, row := range l.sample {
		if !l.rows[at].After(row) && !l.isRemark(row) {
			layout.Width = max(layout.Width, len(row.Cells))
		}
	}
	layout.Width = max(layout.Width, 1)
	return layout
}

// widenHeader returns a header as wide as the rows under it.
func (l *layoutFinder) widenHeader(header []string, rows []table.Row) []string {
	header = slices.Clone(header)
	if l.Format != table.Text { // a sheet's rows end at their last filled cell
		for _, row := range rows {
			header = append(header, make([]string, max(0, len(row.Cells)-len(header)))...)
		}
		return header
	}
	// R writes no name at all over its row names.
	otherLength := func(row table.Row) bool { return len(row.Cells) != len(header)+1 }
	endsFilled := func(row table.Row) bool { return row.Cells[len(row.Cells)-1] != "" }
	if slices.ContainsFunc(rows, otherLength) || !slices.ContainsFunc(rows, endsFilled) {
		return header
	}
	names := columnOf(rows, 0)
	areRowNames := len(cell.Distinct(names)) == len(rows) && (len(rows) > 1 || names[0] == "1")
	if areRowNames && (!vocabulary.NamesRoles(header) || areRowNumbers(names)) {
		return slices.Insert(header, 0, "")
	}
	return header
}

// isFamiliarHeader reports whether cells mostly have familiar names.
func isFamiliarHeader(cells []string) bool {
	const judged = 20
	cells = slices.DeleteFunc(slices.Clone(cells[:min(len(cells), judged)]), cell.IsMissing)
	if len(cells) <= 2 || slices.ContainsFunc(cells, cell.IsValue) || slices.ContainsFunc(cells, mayBeNode) {
		return false
	}
	return cell.Share(cells, vocabulary.IsFamiliar) >= 0.5
}

// commentedHeader returns the names in a comment such as "# u v weight".
func (l *layoutFinder) commentedHeader(at int) []string {
	if at < 0 || !cell.IsComment(l.rows[at].Cells[0]) {
		return nil
	}
	cells, delimiter := slices.Clone(l.rows[at].Cells), l.Delimiter()
	cells[0] = strings.TrimLeft(cells[0], "#% \t")
	if cells[0] == "" && len(cells) > l.width {
		cells = cells[1:]
	}
	if len(cells) == 1 {
		cells, delimiter = strings.Fields(cells[0]), ' '
	}
	if len(cells) != l.width || len(cells) == 0 || slices.ContainsFunc(cells, cell.IsPlainNumber) {
		return nil
	}
	mayBeProse := delimiter == ' ' || (delimiter == ',' && strings.Contains(cells[0], " "))
	if mayBeProse && !vocabulary.NamesRoles(cells) {
		return nil
	}
	return cells
}

// columnOf returns the cells of a column that are not missing.
func columnOf(rows []table.Row, column int) (values []string) {
	for _, row := range rows {
		if column < len(row.Cells) && !cell.IsMissing(row.Cells[column]) {
			values = append(values, row.Cells[column])
		}
	}
	return values
}

// areRowNumbers reports whether values are whole numbers that all differ.
func areRowNumbers(values []string) bool {
	isWhole := func(text string) bool {
		_, ok := cell.WholeNumber(text)
		return ok
	}
	return cell.Share(values, isWhole) == 1 && len(cell.Distinct(values)) == len(values)
}
