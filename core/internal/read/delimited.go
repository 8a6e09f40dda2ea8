package read

import (
	"slices"
	"strings"
)

// delimiters are those that are tried, in order of preference.
var delimiters = []struct {
	name string
	char byte
}{{"tab", '\t'}, {"semicolon", ';'}, {"pipe", '|'}, {"comma", ','}, {"space", ' '}}

// delimited returns the table in a text file. The delimiter is the one named,
// or the one that a first line such as "sep=;" gives, or a guess.
func delimited(file, text, named string) (*table, error) {
	start := cursor{file: file, text: text}
	first, rest := nextLine(text)
	if hint := strings.Trim(first, `"`); len(hint) >= 5 && strings.EqualFold(hint[:4], "sep=") && strings.Trim(hint[5:], hint[4:5]+" ") == "" && hint[4] < 0x80 && hint[4] != '"' {
		start.delimiter, start.pos, start.passed = hint[4], len(text)-len(rest), 1
	}
	for _, d := range delimiters {
		if d.name == named {
			start.delimiter = d.char
		}
	}
	if start.delimiter == 0 {
		start.delimiter = guessDelimiter(start)
	}
	probe := start.fork()
	probe.next()
	return &table{name: file, file: file, format: "text", body: start}, probe.err
}

// guessDelimiter picks the delimiter that cuts the first rows most evenly.
func guessDelimiter(start cursor) byte {
	const sampleBytes = 1 << 18
	start.text = start.text[:min(len(start.text), start.pos+sampleBytes)]
	best, bestShape := byte(','), shape{}
	for _, d := range delimiters {
		start.delimiter = d.char
		s := shapeOf(start.fork())
		// Spaces also stand inside cells, so more columns count for them only
		// among numbers; and a tab is never there by chance.
		wider := s.width > bestShape.width && (d.char == ' ' && s.numeric || d.char != ' ' && best != '\t')
		if s.evenness > bestShape.evenness || s.evenness == bestShape.evenness && wider {
			best, bestShape = d.char, s
		}
	}
	return best
}

// shape describes how a delimiter cuts some rows.
type shape struct {
	width    int     // the usual number of cells, if above one
	evenness float64 // 1 if all rows have that many, and more under a known header
	numeric  bool
}

func shapeOf(c *cursor) shape {
	const sampleRows = 200
	var widths, commented []int
	s, known := shape{numeric: true}, false
	for len(widths) < sampleRows && c.next() {
		switch {
		case filled(c.cells) == 0:
		case isComment(c.cells[0]):
			commented = append(commented, len(c.cells))
		default:
			widths = append(widths, len(c.cells))
			known = known || len(widths) <= 3 && c.delimiter != ' ' && len(c.cells) > 1 && namesRoles(c.cells)
			s.numeric = s.numeric && !slices.ContainsFunc(c.cells, func(cell string) bool { return !isPlainNumber(cell) })
		}
	}
	if len(widths) == 0 {
		widths = commented
	}
	rows := len(widths)
	widths = slices.DeleteFunc(widths, func(w int) bool { return w < 2 })
	if len(widths) == 0 {
		return shape{}
	}
	var usual int
	s.width, usual = commonest(widths)
	s.evenness = float64(len(widths)+usual) / float64(2*rows)
	if known {
		s.evenness++
	}
	return s
}

// commonest returns the most frequent of some numbers, the greatest of equals,
// and how often it occurs.
func commonest(numbers []int) (value, count int) {
	counts := map[int]int{}
	for _, n := range numbers {
		counts[n]++
		if c := counts[n]; c > count || c == count && n > value {
			value, count = n, c
		}
	}
	return value, count
}
