package format

import (
	"slices"
	"strings"
	"unicode/utf8"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// delimitedFormat takes any text that is nothing else.
var delimitedFormat = format{
	Sniff: func(source) bool { return true },
	Decode: eachFile(func(d *decoder, f source) ([]Table, error) {
		if isVOSviewerMap(f.Text) {
			return nil, vosViewerFault(f.Name)
		}
		t := d.delimited(f)
		probe := t.Body.Fork()
		if probe.Next(); probe.Err != nil {
			return nil, probe.Err
		}
		return []Table{{Table: t}}, nil
	}),
}

// delimiters are those that are tried, in order of preference.
var delimiters = []struct {
	name string
	char byte
}{{"tab", '\t'}, {"semicolon", ';'}, {"pipe", '|'}, {"comma", ','}, {"space", ' '}}

// DelimiterName returns the name of a delimiter, or "".
func DelimiterName(char byte) string {
	for _, d := range delimiters {
		if d.char == char {
			return d.name
		}
	}
	return ""
}

// delimited returns the table in a text file. The delimiter is the one that the
// user names, or that a first line such as "sep=;" gives, or a guess.
func (d *decoder) delimited(f source) *table.Table {
	t, delimiter := table.FromText(f.Name, f.Text, ','), declaredDelimiter(f.Text)
	if delimiter != 0 {
		t = t.WithoutFirstLine()
	}
	for _, known := range delimiters {
		if known.name == d.Delimiter(f.Name) {
			delimiter = known.char
		}
	}
	if delimiter == 0 {
		delimiter = guessDelimiter(t)
	}
	return t.Delimited(delimiter)
}

// declaredDelimiter returns the delimiter in Excel's line "sep=;", or 0.
func declaredDelimiter(text string) byte {
	first, _ := nextLine(text)
	hint := strings.Trim(first, `"`)
	const key = "sep="
	if len(hint) <= len(key) || !strings.EqualFold(hint[:len(key)], key) {
		return 0
	}
	delimiter, rest := hint[len(key)], hint[len(key)+1:]
	onlyPadding := strings.Trim(rest, string(delimiter)+" ") == "" // a spreadsheet fills the line up with empty cells
	if delimiter >= utf8.RuneSelf || delimiter == '"' || !onlyPadding {
		return 0
	}
	return delimiter
}

// guessDelimiter picks the delimiter that gives a header with usual names, or
// else the one that cuts a sample of the rows most evenly.
func guessDelimiter(t *table.Table) byte {
	var named []byte
	for _, d := range delimiters {
		if d.char != ' ' && hasKnownHeader(t.Delimited(d.char)) {
			named = append(named, d.char)
		}
	}
	if len(named) == 1 {
		return named[0]
	}
	best := cut{delimiter: ','}
	for _, d := range delimiters {
		if len(named) > 0 && !slices.Contains(named, d.char) {
			continue
		}
		if c := cutOf(t.Delimited(d.char)); c.beats(best) {
			best = c
		}
	}
	if top, _ := t.Delimited(' ').Top(); best.delimiter == ' ' && !best.numeric && len(top) > 0 && headsListOfNames(top[0].Cells) {
		return ',' // the spaces stand within the names
	}
	return best.delimiter
}

// headsListOfNames reports whether a row is one word, such as "nodes" or "species".
func headsListOfNames(cells []string) bool {
	return len(cells) == 1 && !cell.IsComment(cells[0]) && vocabulary.Is(cells[0], vocabulary.IDs+" "+vocabulary.Members)
}

// hasKnownHeader reports whether one of the first rows names ends or ids.
func hasKnownHeader(t *table.Table) bool {
	const searched = 3
	c := t.Body.Fork()
	for seen := 0; seen < searched && c.Next(); {
		if cell.Filled(c.Cells) == 0 || cell.IsComment(c.Cells[0]) {
			continue
		}
		seen++
		if len(c.Cells) > 1 && vocabulary.NamesRoles(c.Cells) {
			return true
		}
	}
	return false
}

// cut describes how a delimiter cuts some rows.
type cut struct {
	delimiter byte
	width     int     // the usual number of cells, if above one
	evenness  float64 // 1 if all rows have that many
	numeric   bool    // whether all cells are numbers
}

// beats reports whether c is better than the cut of a delimiter that is preferred.
func (c cut) beats(best cut) bool {
	const strayTabs = 0.25 // the evenness up to which tabs may be there by accident
	// Spaces also stand inside cells, unless those are numbers.
	mayCutCells := c.delimiter == ' ' && !c.numeric
	switch {
	case mayCutCells && best.delimiter == '\t' && best.evenness > strayTabs:
		return false // tabs count as spaces, so these only cut its cells further
	case c.evenness != best.evenness:
		return c.evenness > best.evenness
	case mayCutCells, c.delimiter != ' ' && best.delimiter == '\t': // a tab is hardly there by chance
		return false
	}
	return c.width > best.width
}

func cutOf(t *table.Table) cut {
	const sampleRows = 200
	var widths, commented []int
	c := cut{delimiter: t.Delimiter(), numeric: true}
	misplaced := 0 // rows in which words hold another delimiter
	top, _ := t.Top()
	first := slices.IndexFunc(top, func(row table.Row) bool { return len(row.Cells) > 1 && !cell.IsComment(row.Cells[0]) })
	for _, row := range t.Sample(sampleRows).Rows {
		if first > 0 && top[first].After(row) {
			continue // a title
		}
		if cell.IsComment(row.Cells[0]) {
			commented = append(commented, len(row.Cells))
			continue
		}
		widths = append(widths, len(row.Cells))
		c.numeric = c.numeric && !slices.ContainsFunc(row.Cells, func(text string) bool { return !cell.IsPlainNumber(text) })
		if t.Delimiter() == ' ' && slices.ContainsFunc(row.Cells, holdsDelimiter) {
			misplaced++
		}
	}
	if len(widths) == 0 {
		widths = commented
	}
	rows := len(widths)
	widths = slices.DeleteFunc(widths, func(w int) bool { return w < 2 })
	if len(widths) == 0 {
		return cut{delimiter: c.delimiter}
	}
	var usual int
	c.width, usual = table.Commonest(widths)
	c.evenness = float64(len(widths)+usual) / float64(2*rows)
	// Rows of several lengths may be more even by the spaces within their ids.
	if usual < len(widths) {
		c.evenness -= float64(misplaced) / float64(rows)
	}
	return c
}

// holdsDelimiter reports whether a word has a delimiter within it.
func holdsDelimiter(word string) bool {
	return strings.ContainsAny(strings.Trim(word, ",;|"), ",;|") && !cell.IsNumber(word)
}
