package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/table"
)

// sheetReader is the state of reading one sheet.
type sheetReader struct {
	*workbook
	grid           table.Grid
	width          int      // of the widest row
	cells          []string // of the row that is open
	stored, inline []byte   // the value and the inline string of the cell that is open
	line, column   int
	merged         int // cells, which are more than the sheet's only if ranges overlap
}

func (w *workbook) readSheet(part string) (*table.Grid, error) {
	s := &sheetReader{workbook: w}
	return &s.grid, w.walk(part, func(p xmlPath) (err error) {
		switch e := p.at(0); {
		case e.name == "v":
			s.stored, err = w.appendRun(s.stored, e)
		case isRun(p):
			s.inline, err = w.appendRun(s.inline, e)
		case e.name == "c":
			err = s.endCell(e)
		case e.name == "row":
			s.endRow(e)
		case e.name == "mergeCell":
			s.merge(e.attr("ref"))
		}
		return err
	})
}

func (s *sheetReader) endCell(e *element) error {
	if column, _ := cellPosition(e.attr("r")); column >= 0 {
		s.column = column
	}
	raw := s.stored
	if len(s.inline) > 0 && (len(raw) == 0 || e.attr("t") == "inlineStr") {
		raw = s.inline
	}
	value, ok := s.value(e, raw)
	s.stored, s.inline = s.stored[:0], s.inline[:0]
	if !ok || s.column >= limit.Columns {
		return fault.At("bad-file", s.file, s.line+1, "cell %s is damaged", fault.Quote(e.attr("r")))
	}
	if value != "" {
		s.cells = cell.Padded(s.cells, s.column+1)
		s.cells[s.column] = value
	}
	s.column++
	return nil
}

func (s *sheetReader) endRow(e *element) {
	if number, err := strconv.Atoi(e.attr("r")); err == nil {
		s.line = number - 1
	}
	s.line++
	if len(s.cells) > 0 {
		s.grid.Rows, s.grid.Lines = append(s.grid.Rows, slices.Clone(s.cells)), append(s.grid.Lines, s.line)
	}
	s.decoder.countValues(s.line, len(s.cells))
	s.width = max(s.width, len(s.cells))
	s.cells, s.column = s.cells[:0], 0
}

// merge gives every cell of a range such as "A2:A4" the value of its first. A
// value that runs across a row of its own is a title, and stays one cell.
func (s *sheetReader) merge(reference string) {
	from, to, _ := strings.Cut(reference, ":")
	left, top := cellPosition(from)
	right, bottom := cellPosition(to)
	rows, lines := s.grid.Rows, s.grid.Lines
	first, found := slices.BinarySearch(lines, top)
	if !found || left < 0 || right < left || left >= len(rows[first]) || rows[first][left] == "" {
		return
	}
	if right > left && cell.Filled(rows[first]) == 1 {
		return
	}
	value := rows[first][left]
	right = min(right, s.width-1)
	for i := first; i < len(rows) && lines[i] <= bottom && !s.decoder.halted(); i++ {
		s.decoder.countValues(lines[i], max(0, right+1-len(rows[i])))
		if s.merged += 1 + max(0, right-left); s.merged > limit.Values {
			s.decoder.countValues(lines[i], s.merged)
		}
		rows[i] = cell.Padded(rows[i], right+1)
		for column := left; column <= right; column++ {
			rows[i][column] = cmp.Or(rows[i][column], value)
		}
	}
}

// cellPosition returns the column of a reference such as "C7" from 0, or -1 if
// there is none, and its row from 1.
func cellPosition(reference string) (column, row int) {
	reference = strings.ReplaceAll(reference, "$", "")
	for reference != "" && isLetter(reference[0]) && column <= limit.Columns {
		lower := reference[0] | 0x20
		column = column*26 + int(lower-'a') + 1
		reference = reference[1:]
	}
	row, _ = strconv.Atoi(reference)
	return column - 1, row
}
