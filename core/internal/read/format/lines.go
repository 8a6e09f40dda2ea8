package format

import (
	"iter"
	"strings"
)

// numberedLines yields the lines of text from number 1 on, without the space
// around them.
func numberedLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, rest := 1, text; rest != ""; number++ {
			var line string
			line, rest = nextLine(rest)
			if !yield(number, strings.TrimSpace(line)) {
				return
			}
		}
	}
}

// cutField splits off the first word of a line, or the text within its first
// quotes. Spaces and tabs stand between fields, and so does the byte also, which
// may be a space. It reports false if no field is left.
func cutField(line string, also byte) (field, rest string, ok bool) {
	isGap := func(at int) bool { return at == len(line) || line[at] <= ' ' || line[at] == also }
	start := 0
	for start < len(line) && isGap(start) {
		start++
	}
	if start < len(line) && line[start] == '"' {
		for end := start + 1; end < len(line); end++ {
			if line[end] == '"' && isGap(end+1) {
				return strings.TrimSpace(strings.ReplaceAll(line[start+1:end], `""`, `"`)), line[end+1:], true
			}
		}
		return strings.TrimSpace(line[start+1:]), "", true
	}
	end := start
	for !isGap(end) {
		end++
	}
	return line[start:end], line[end:], end > start
}

// fields yields all that cutField would split off.
func fields(line string, also byte) iter.Seq[string] {
	return func(yield func(string) bool) {
		field, rest, ok := cutField(line, also)
		for ok && yield(field) {
			field, rest, ok = cutField(rest, also)
		}
	}
}

// head returns as much of a text as is searched for the signs of a format.
func head(text string) string {
	const searched = 1 << 16
	return text[:min(len(text), searched)]
}

// lineBreaks counts the line breaks in text, of whichever kind.
func lineBreaks(text string) int {
	if count := strings.Count(text, "\n"); count > 0 {
		return count
	}
	return strings.Count(text, "\r")
}

// nextLine splits off the first line of text, whichever way it ends.
func nextLine(text string) (line, rest string) {
	end := 0
	for end < len(text) && text[end] != '\n' && text[end] != '\r' {
		end++
	}
	if end == len(text) {
		return text, ""
	}
	if strings.HasPrefix(text[end:], "\r\n") {
		return text[:end], text[end+2:]
	}
	return text[:end], text[end+1:]
}

// isLetter knows only ASCII. It takes one comparison, as a byte below the range wraps round.
func isLetter(b byte) bool { return (b|0x20)-'a' < 26 }
