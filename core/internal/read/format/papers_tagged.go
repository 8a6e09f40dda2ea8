package format

import (
	"slices"
	"strings"

	"tiertree/core/internal/fault"
)

// cutTag splits a line of Web of Science's plain text that starts a field.
func cutTag(line string) (tag, value string, ok bool) {
	const length = len("TI")
	isCapital := func(b byte) bool { return b-'A' < 26 }
	startsWithTag := len(line) >= length && isCapital(line[0]) && (isCapital(line[1]) || isDigit(line[1]))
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

// readTagged reads Web of Science's plain text. A field starts with a tag of two
// characters and goes on in indented lines, and the tag ER ends a record.
func (l *library) readTagged(f source) error {
	r := l.newRecord(webOfScience)
	if strings.HasPrefix(f.Text, "FN OpenAlex") { // which writes this format too, but without references
		r.layout.database = openAlex
	}
	var tag, field string // the field that is open, and the text from its value on
	start := 0            // the line of the record that is open
	for number, rest := 1, f.Text; rest != "" && !l.decoder.halted(); number++ {
		rest = strings.TrimPrefix(rest, byteOrderMark) // where files were joined
		here := rest
		var line string
		line, rest = nextLine(rest)
		next, _, ok := cutTag(line)
		if !ok {
			continue
		}
		if name := strings.ToLower(tag); r.wants(name) && !r.has(name) {
			r.put(name, taggedValue(tag, field[:len(field)-len(here)]))
		}
		tag, field = next, here[len(next):]
		switch {
		case tag == "ER":
			r.end(start)
			start = 0
		case start == 0 && tag != "FN" && tag != "VR" && tag != "EF":
			start = number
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
