package format

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
)

// cutTag splits a line of Web of Science's plain text that starts a field.
func cutTag(line string) (tag, value string, ok bool) {
	const length = len("TI")
	isCapital := func(b byte) bool { return b-'A' < 26 }
	startsWithTag := len(line) >= length && isCapital(line[0]) && (isCapital(line[1]) || cell.IsDigit(line[1]))
	runsOn := len(line) > length && line[length] != ' '
	if !startsWithTag || runsOn {
		return "", line, false
	}
	return line[:length], line[length:], true
}

// isTaggedExport reports whether text starts with the tags of a file or of a
// record. An edge list of countries' codes has no title and no end of a record.
func isTaggedExport(text string) bool {
	var tags []string
	for _, line := range numberedLines(head(text)) {
		tag, value, ok := cutTag(line)
		switch {
		case line == "":
		case tags == nil && tag != "FN" && tag != "PT":
			return false
		case tag == "VR" && len(tags) == 1 && strings.TrimSpace(value) == "1.0", line == "ER" && slices.Contains(tags, "TI"):
			return true
		case ok:
			tags = append(tags, tag)
		}
	}
	return false
}

// taggedField is a tag, and the text from there to the next.
type taggedField struct {
	line      int
	tag, text string
}

// taggedFields yields the fields of a text, given what splits the line that starts one.
func (l *library) taggedFields(text string, cut func(line string) (tag, value string, ok bool)) iter.Seq[taggedField] {
	return func(yield func(taggedField) bool) {
		var open taggedField // whose text runs to the end of the file
		for number, rest := 1, text; rest != "" && !l.decoder.halted(); number++ {
			left := len(rest)
			here := strings.TrimPrefix(rest, byteOrderMark) // where files were joined
			var line string
			line, rest = nextLine(here)
			tag, value, ok := cut(line)
			if !ok {
				continue
			}
			if open.line > 0 && !yield(taggedField{open.line, open.tag, open.text[:len(open.text)-left]}) {
				return
			}
			open = taggedField{number, tag, here[len(line)-len(value):]}
		}
		if open.line > 0 {
			yield(open)
		}
	}
}

// readTagged reads Web of Science's plain text. A field starts with a tag of two
// characters and goes on in indented lines, and the tag ER ends a record.
func (l *library) readTagged(f source) error {
	r := l.newRecord(webOfScience)
	if strings.HasPrefix(f.Text, "FN OpenAlex") { // which writes this format too, but without references
		r.layout.database = openAlex
	}
	start := 0 // the line of the record that is open
	for field := range l.taggedFields(f.Text, cutTag) {
		switch name := strings.ToLower(field.tag); {
		case name == "er":
			r.end(start)
			start = 0
		case name != "fn" && name != "vr" && name != "ef":
			start = cmp.Or(start, field.line)
			if r.wants(name) && !r.has(name) {
				r.put(name, taggedValue(field.tag, field.text))
			}
		}
	}
	if start > 0 {
		return unendedRecord(f, start)
	}
	return nil
}

func unendedRecord(f source, line int) error {
	return fault.At("bad-file", f.Name, line, "the record that starts here has no end, so the file seems to be cut short")
}

// taggedValue joins a field's lines. Authors and references have one each, and any
// other text is just wrapped.
func taggedValue(tag, text string) string {
	switch tag {
	case "CR":
		return text
	case "AU", "BA", "CA", "BE":
		return joinLines(text, "; ")
	}
	return joinLines(text, " ")
}

func joinLines(text, joint string) string {
	var lines []string
	for _, line := range numberedLines(strings.TrimSpace(text)) {
		lines = append(lines, line)
	}
	return strings.Join(lines, joint)
}
