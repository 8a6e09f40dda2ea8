package format

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/table"
)

// exportHeader is the header of an export that is a table.
type exportHeader struct {
	database  *database
	names     []string
	line      int
	delimiter byte
}

// findExportHeader returns nil unless a table has names that only an export has.
// A spreadsheet may have saved it with another delimiter.
func findExportHeader(f source) *exportHeader {
	if f.Sheet != nil {
		const searched = 5 // rows
		var start strings.Builder
		for c, row := f.Sheet.Body.Fork(), 0; row < searched && c.Next(); row++ {
			start.WriteString(strings.Join(c.Cells, " "))
		}
		return exportHeaderOf(f.Sheet, start.String())
	}
	for _, delimiter := range []byte{',', '\t', ';'} {
		if h := exportHeaderOf(table.FromText(f.Name, head(f.Text), delimiter), head(f.Text)); h != nil {
			return h
		}
	}
	return nil
}

// exportHeaderOf looks at a table's first row, or the first below a title such as
// Dimensions writes. It gets the text that the table starts with.
func exportHeaderOf(t *table.Table, start string) *exportHeader {
	const searched, widestTitle = 4, 2 // in rows, and in cells
	for c, row := t.Body.Fork(), 0; row < searched && c.Next(); row++ {
		names := map[string]bool{}
		for _, name := range c.Cells {
			names[strings.ToLower(name)] = true
		}
		shows := func(s sign) bool {
			for name := range strings.SplitSeq(s.columns, "|") {
				if !names[name] {
					return false
				}
			}
			// Two columns with an id are a list of links, which needs no reader of its own.
			return (len(c.Cells) > 2 || !names["id"]) && strings.Contains(start, s.holds)
		}
		for _, d := range databases {
			if slices.ContainsFunc(d.signs, shows) {
				return &exportHeader{d, slices.Clone(c.Cells), c.Line, t.Delimiter()}
			}
		}
		if cell.Filled(c.Cells) > widestTitle {
			break
		}
	}
	return nil
}

// tagged reports whether the names are Web of Science's tags.
func (h *exportHeader) tagged() bool {
	return slices.ContainsFunc(h.names, func(name string) bool { return strings.EqualFold(name, "TI") })
}

func (l *library) readExportTable(f source) error {
	h := findExportHeader(f)
	layout, funding := h.database.layout(h.names, !h.tagged()), h.lastFundingColumn()
	record := func(line int, cells []string) error {
		// Exports that were joined into one file repeat their header, and the title
		// of Dimensions. The first cell may have a byte-order mark.
		isHeader := len(cells) >= len(h.names) && slices.Equal(cells[1:len(h.names)], h.names[1:])
		isTitle := len(cells) > 0 && strings.HasPrefix(strings.TrimLeft(cells[0], byteOrderMark+`"`), "About the data")
		if line <= h.line || isHeader || (isTitle && h.database == dimensions) {
			return nil
		}
		if funding >= 0 {
			cells = layout.aligned(cells, funding, len(h.names))
		}
		if len(cells) > len(h.names) && cell.Filled(cells[len(h.names):]) > 0 {
			return fault.At("bad-row", f.Name, line,
				"the row has %d cells and the export has %d columns; a quote may be missing", len(cells), len(h.names))
		}
		l.addRecord(layout, line, cells)
		return l.decoder.refusal
	}
	if h.database == webOfScience && h.tagged() && h.delimiter == '\t' {
		return l.eachUnquotedRow(f, record)
	}
	t := f.Sheet
	if t == nil {
		t = table.FromText(f.Name, f.Text, h.delimiter)
	} else {
		defer l.noteFullCells(f, len(l.papers))
	}
	c := t.Body.Fork()
	for c.Next() && !l.decoder.halted() {
		if err := record(c.Line, c.Cells); err != nil {
			return err
		}
	}
	return c.Err
}

// lastFundingColumn returns -1 unless the export is one of Scopus with such a column.
func (h *exportHeader) lastFundingColumn() int {
	for i, name := range slices.Backward(h.names) {
		if h.database == scopus && strings.HasPrefix(strings.ToLower(name), "funding ") {
			return i
		}
	}
	return -1
}

// aligned mends a row of Scopus, which has a cell for each of its funding texts
// however many the header names. The place of the id shows how many are too many.
func (l *exportLayout) aligned(cells []string, funding, width int) []string {
	surplus := len(cells) - width
	if ids := l.fields[idField]; len(ids) > 0 {
		surplus = slices.IndexFunc(cells, func(text string) bool { return strings.HasPrefix(text, scopusID) }) - ids[0]
	}
	// If the year is out of place too, the fault is another.
	year := recordCells{l, cells}.get(yearField)
	if surplus <= 0 || funding+surplus >= len(cells) || (year != "" && !cell.IsPlainNumber(year)) {
		return cells
	}
	end := funding + surplus + 1
	return slices.Concat(cells[:funding], []string{strings.Join(cells[funding:end], " ")}, cells[end:])
}

// noteFullCells warns of the lists of references that a workbook has cut, among
// the papers from the first on.
func (l *library) noteFullCells(f source, first int) {
	const longestCell, slack = 32_767, 16 // in characters; some programs stop a little short
	full, line := 0, 0
	for _, p := range l.papers[first:] {
		for _, list := range p.References {
			if length := utf8.RuneCountInString(list.Text); length > longestCell-slack && length <= longestCell {
				full, line = full+1, cmp.Or(line, l.records[p.Record].line)
			}
		}
	}
	if full > 0 {
		l.decoder.notes.Add("no-references", f.Name, line,
			"the references of %s fill a cell to Excel's limit, so some are probably lost; the database's own export has them all",
			fault.Count(full, "paper"))
	}
}

// eachUnquotedRow reads Web of Science's tab-delimited text, in which a quote is a
// character like any other.
func (l *library) eachUnquotedRow(f source, record func(line int, cells []string) error) error {
	for number, rest := 1, f.Text; rest != "" && !l.decoder.halted(); number++ {
		var line string
		line, rest = nextLine(rest)
		if err := record(number, strings.SplitN(line, "\t", 1+min(strings.Count(line, "\t"), limit.Columns))); err != nil {
			return err
		}
	}
	return nil
}
