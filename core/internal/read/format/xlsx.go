package format

import (
	"path"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/table"
)

var workbookFormat = format{Binary: true, Sniff: isOfficePackage, Decode: eachFile(readWorkbook)}

// workbook reads the cell values of an xlsx file. docs/architecture.md says
// why this is not left to a library.
type workbook struct {
	*officePackage
	strings []string      // that the cells share
	styles  []numberStyle // by cell style
	epoch   float64       // epoch1900 or epoch1904
}

// sheet is a sheet's name, and the part that holds it.
type sheet struct{ name, part string }

// readWorkbook returns a table for each sheet that is not hidden.
func readWorkbook(d *decoder, f source) (tables []Table, err error) {
	w := &workbook{epoch: epoch1900}
	if w.officePackage, err = d.openPackage(f); err != nil {
		return nil, err
	}
	sheets, err := w.readIndex()
	if err != nil {
		return nil, err
	}
	for _, s := range sheets {
		grid, err := w.readSheet(s.part)
		if err != nil {
			return nil, err
		}
		tables = append(tables, Table{Table: table.FromGrid(f.Name+within+s.name, f.Name, table.Workbook, grid)})
	}
	return tables, nil
}

// readIndex loads what the sheets share, and lists them.
func (w *workbook) readIndex() (sheets []sheet, err error) {
	main, err := w.mainPart()
	switch {
	case err != nil:
		return nil, err
	case path.Ext(main) == ".bin":
		return nil, foreignFault(w.file, "a binary Excel workbook (.xlsb)", saveInExcel)
	case strings.HasPrefix(main, "word/"), strings.HasPrefix(main, "ppt/"):
		return nil, foreignFault(w.file, "a Word or PowerPoint document", "copy its table into a spreadsheet, and save that as CSV")
	}
	related, err := w.relationships(main)
	if part := w.partOfKind(related, "sharedStrings"); err == nil && part != "" {
		err = w.readStrings(part)
	}
	if part := w.partOfKind(related, "styles"); err == nil && part != "" {
		err = w.readStyles(part)
	}
	if err != nil {
		return nil, err
	}
	return w.listSheets(main, related)
}

// listSheets reads the main part, which also says when the workbook's dates start.
func (w *workbook) listSheets(main string, related map[string]relationship) (sheets []sheet, err error) {
	listed := map[string]bool{}
	err = w.walk(main, func(p xmlPath) error {
		e := p.at(0)
		r, hidden := related[e.attr("id")], strings.HasSuffix(strings.ToLower(e.attr("state")), "hidden")
		if e.name == "sheet" && r.kind == "worksheet" && !hidden && !listed[r.part] {
			sheets = append(sheets, sheet{sheetText([]byte(e.attr("name"))), r.part})
			listed[r.part] = true
		} else if e.name == "workbookPr" && cell.IsSet(e.attr("date1904")) {
			w.epoch = epoch1904
		}
		return nil
	})
	return sheets, err
}

// isRun reports whether p ends in a piece of a string, and not in the hint on
// how to pronounce one.
func isRun(p xmlPath) bool { return p.at(0).name == "t" && p.at(1).name != "rPh" }

// appendRun adds the text of an element to that of its cell.
func (w *workbook) appendRun(text []byte, e *element) ([]byte, error) {
	if len(text)+len(e.text) > limit.RowBytes {
		return nil, xmlFault(w.file, 0, errLongToken)
	}
	return append(text, e.text...), nil
}

func (w *workbook) readStrings(part string) error {
	var text []byte
	return w.walk(part, func(p xmlPath) (err error) {
		if isRun(p) {
			text, err = w.appendRun(text, p.at(0))
		} else if p.at(0).name == "si" {
			w.strings = append(w.strings, sheetText(text))
			text = text[:0]
			if len(w.strings) > limit.Values {
				w.decoder.countValues(0, len(w.strings))
			}
		}
		return err
	})
}

func (w *workbook) readStyles(part string) error {
	custom := map[string]numberStyle{}
	return w.walk(part, func(p xmlPath) error {
		e := p.at(0)
		if id := e.attr("numFmtId"); e.name == "numFmt" && p.at(1).name != "dxf" {
			custom[id] = customStyle(e.attr("formatCode"))
		} else if e.name == "xf" && p.at(1).name == "cellXfs" {
			style, isCustom := custom[id]
			if !isCustom {
				number, _ := strconv.Atoi(id)
				style = builtInStyle(number)
			}
			w.styles = append(w.styles, style)
		}
		return nil
	})
}
