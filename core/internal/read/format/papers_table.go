package format

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/table"
)

// exportHeader is the first row of an export that is a table.
type exportHeader struct {
	database  *database
	names     []string
	delimiter byte
	tagged    bool // whether the names are Web of Science's tags
}

// findExportHeader returns nil unless a table has names that only an export has.
// A spreadsheet may have saved it with another delimiter.
func findExportHeader(f source) *exportHeader {
	start := head(f.Text)
	first, _ := nextLine(start)
	for _, delimiter := range []byte{',', '\t', ';'} {
		c := table.FromText(f.Name, first, delimiter).Body.Fork()
		if !c.Next() || len(c.Cells) < 2 {
			continue
		}
		h := &exportHeader{names: c.Cells, delimiter: delimiter}
		has := func(names ...string) bool {
			return !slices.ContainsFunc(names, func(name string) bool {
				return !slices.ContainsFunc(h.names, func(own string) bool { return strings.EqualFold(own, name) })
			})
		}
		switch {
		case has("PT", "TI", "PY"), has("PT", "AU", "TI"), has("TI", "CR", "UT"):
			h.database, h.tagged = webOfScience, true
		case has("Publication Type", "Article Title", "Source Title"):
			h.database = webOfScience
		case has("EID") && strings.Contains(start, "2-s2.0-") && (has("Title") || has("References")),
			has("Title", "Year", "Source title", "Cited by"),
			has("Title", "Author(s) ID"):
			h.database = scopus
		case has("id", "referenced_works") && len(h.names) > 2,
			has("Work ID", "Cites"),
			has("Title", "Citation count", "Open access"),
			has("Work ID", "Title", "Citation count"),
			has("id", "publication_year") && strings.Contains(start, "openalex.org/W"):
			h.database = openAlex
		default:
			continue
		}
		return h
	}
	return nil
}

func (l *library) readExportTable(f source) error {
	h := findExportHeader(f)
	layout := h.database.layout(h.names, !h.tagged)
	record := func(line int, cells []string) error {
		if len(cells) > len(h.names) && cell.Filled(cells[len(h.names):]) > 0 {
			return fault.At("bad-row", f.Name, line,
				"the row has %d cells and the export has %d columns; a quote may be missing", len(cells), len(h.names))
		}
		// Exports that were joined into one file repeat their header.
		// Its first name may have a byte-order mark.
		isHeader := len(cells) >= len(h.names) && slices.Equal(cells[1:len(h.names)], h.names[1:])
		if !isHeader {
			l.addRecord(layout, line, cells)
		}
		return l.decoder.refusal
	}
	if h.tagged && h.delimiter == '\t' {
		return l.eachUnquotedRow(f, record)
	}
	c := table.FromText(f.Name, f.Text, h.delimiter).Body.Fork()
	for c.Next() && !l.decoder.halted() {
		if err := record(c.Line, c.Cells); err != nil {
			return err
		}
	}
	return c.Err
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
