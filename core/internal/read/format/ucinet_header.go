package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/vocabulary"
)

// dlHeader is what a DL file says before "data:".
type dlHeader struct {
	rows, columns, matrices int
	layout                  string // one of dlLayouts
	noDiagonal              bool
	// Embedded labels stand among the data.
	rowsEmbedded, columnsEmbedded         bool
	rowLabels, columnLabels, matrixLabels []string

	data     string
	dataLine int
}

func (h *dlHeader) isList() bool { return strings.Contains(h.layout, "list") }

// isHalf reports whether the data is one triangle of a symmetric matrix.
func (h *dlHeader) isHalf() bool { return strings.HasSuffix(h.layout, "half") }

// mayBeOneMode reports whether the rows and the columns may be the same nodes. The
// layouts that end in 2 say that they are not.
func (h *dlHeader) mayBeOneMode() bool {
	return h.rows == h.columns && !strings.HasSuffix(h.layout, "2")
}

const fullMatrix = "fullmatrix"

// dlLayouts are the values of "format" that are read, with their short forms. Any
// start of one stands for the first that has it.
var dlLayouts = []struct{ name, short string }{
	{fullMatrix, "fm"}, {"upperhalf", "uh"}, {"lowerhalf", "lh"},
	{"edgelist1", "el1"}, {"edgelist2", "el2"}, {"nodelist1", "nl1"}, {"nodelist2", "nl2"}, {"nodelist1b", "nl1b"},
}

// dlLayoutNamed returns the full name of a layout, or "".
func dlLayoutNamed(word string) string {
	for _, layout := range dlLayouts {
		if strings.HasPrefix(layout.name, word) || layout.short == word {
			return layout.name
		}
	}
	return ""
}

// dlScanner splits a header into words, which spaces, commas, colons and equals
// signs separate.
type dlScanner struct {
	text string
	line int
}

const dlGaps = " \t\r\n,=:"

// next returns the next word in lower case, or "" at the end.
func (s *dlScanner) next() string {
	rest := strings.TrimLeft(s.text, dlGaps)
	s.line += lineBreaks(s.text[:len(s.text)-len(rest)])
	end := strings.IndexAny(rest, dlGaps)
	if end < 0 {
		end = len(rest)
	}
	s.text = rest[end:]
	return strings.ToLower(rest[:end])
}

// take moves past the next word if that is one of a list.
func (s *dlScanner) take(words string) bool {
	ahead := *s
	found := vocabulary.Among(ahead.next(), words)
	if found {
		*s = ahead
	}
	return found
}

// skipColon moves past the colon that ends a keyword, and reports if there is one.
func (s *dlScanner) skipColon() (found bool) {
	s.text, found = strings.CutPrefix(strings.TrimLeft(s.text, " \t"), ":")
	return found
}

const (
	dlLabels = "labels label lab"
	dlAxes   = "row rows column columns col cols matrix mat level"
	dlSizes  = "n nr nc nm"
)

// atKeyword reports whether a keyword comes next, rather than a label.
func (s dlScanner) atKeyword() bool {
	switch word := s.next(); {
	case vocabulary.Among(word, dlAxes):
		return s.take(dlLabels)
	case vocabulary.Among(word, dlLabels):
		return s.skipColon() || s.take("embedded")
	case word == "data":
		return s.skipColon()
	case word == "format", word == "diagonal", vocabulary.Among(word, dlSizes):
		return strings.HasPrefix(strings.TrimLeft(s.text, " \t"), "=")
	}
	return false
}

func isDL(text string) bool {
	s := dlScanner{text: head(text)}
	if !s.take("dl") {
		return false
	}
	if s.atKeyword() {
		return true
	}
	// Without its equals sign, the keyword could be a node in an edge list.
	return (s.take(dlSizes) || s.take("format")) && strings.Contains(strings.ToLower(s.text), "data:")
}

func readDLHeader(f source) (h dlHeader, err error) {
	h = dlHeader{matrices: 1, layout: fullMatrix}
	s := dlScanner{f.Text, 1}
	broken := func(format string, args ...any) error { return fault.At("bad-file", f.Name, s.line, format, args...) }
	s.next() // "dl"
	for err == nil {
		switch word := s.next(); {
		case word == "":
			err = broken(`the file has no "data:", so it seems to be cut short`)
		case word == "data":
			s.skipColon()
			h.data, h.dataLine = s.text, s.line
			return h, nil
		case vocabulary.Among(word, dlSizes):
			size, notNumber := strconv.Atoi(s.next())
			h.setSize(word, size)
			if notNumber != nil || size < 1 {
				err = broken("%s must be a number from 1 on", strings.ToUpper(word))
			} else if size > limit.DeclaredNodes(len(f.Text)) {
				err = tooManyDeclared(f.Name, s.line)
			}
		case word == "format":
			name := s.next()
			if h.layout = dlLayoutNamed(name); h.layout == "" {
				err = broken("the format %s is not supported; in UCINET, export it as a full matrix or an edge list",
					fault.Quote(name))
			}
		case vocabulary.Among(word, "diagonal diag"):
			h.noDiagonal = vocabulary.Among(s.next(), "absent no off")
		case vocabulary.Among(word, dlLabels):
			h.readLabels(&s, "")
		case vocabulary.Among(word, dlAxes) && s.take(dlLabels):
			h.readLabels(&s, word)
		case word == "embedded":
			h.rowsEmbedded, h.columnsEmbedded = true, true
		case word == "datafile":
			err = broken(`the data is in a file of its own; put it below the header, after "data:"`)
		default:
			err = broken("%s is not a keyword of DL", fault.Quote(word))
		}
	}
	return h, err
}

func (h *dlHeader) setSize(keyword string, size int) {
	switch keyword {
	case "n":
		h.rows, h.columns = size, size
	case "nr":
		h.rows, h.columns = size, cmp.Or(h.columns, size)
	case "nc":
		h.rows, h.columns = cmp.Or(h.rows, size), size
	case "nm":
		h.matrices = size
	}
}

// readLabels reads what follows "labels", for one of dlAxes or else for both rows
// and columns.
func (h *dlHeader) readLabels(s *dlScanner, axis string) {
	ofRows, ofColumns := axis == "" || axis[0] == 'r', axis == "" || axis[0] == 'c'
	switch {
	case s.take("embedded"):
		h.rowsEmbedded, h.columnsEmbedded = h.rowsEmbedded || ofRows, h.columnsEmbedded || ofColumns
	case ofRows:
		h.rowLabels = s.labels(h.rows)
		if ofColumns {
			h.columnLabels = h.rowLabels
		}
	case ofColumns:
		h.columnLabels = s.labels(h.columns)
	default:
		h.matrixLabels = s.labels(h.matrices)
	}
}

// labels reads a list up to the next keyword. A label with spaces should be in
// quotes, but is also known if lines or commas alone give the expected count.
func (s *dlScanner) labels(expected int) []string {
	s.skipColon()
	start := s.text
	for ahead := *s; !s.atKeyword() && ahead.next() != ""; {
		*s = ahead
	}
	text := start[:len(start)-len(s.text)]
	var byWord, byLine, byComma []string
	for _, line := range numberedLines(text) {
		if line != "" {
			byWord = slices.AppendSeq(byWord, fields(line, ','))
			byLine = append(byLine, strings.Trim(line, `",`))
		}
		for label := range strings.FieldsFuncSeq(line, func(c rune) bool { return c == ',' }) {
			byComma = append(byComma, strings.Trim(label, `" `))
		}
	}
	for _, labels := range [][]string{byWord, byLine, byComma} {
		if len(labels) == expected {
			return labels
		}
	}
	return byWord
}
