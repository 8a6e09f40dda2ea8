package table

import "strings"

// withDoubledQuotes returns a text in which two quotes stand for one within a quoted
// cell. R's write.table puts a backslash before the quote instead. A cell may also just
// end in a backslash, so the whole text decides: it is rewritten only if fewer quotes
// are then out of place.
func withDoubledQuotes(text string) string {
	if !strings.Contains(text, `\"`) {
		return text
	}
	usual := strayQuotes(text, nil)
	if usual == 0 {
		return text
	}
	doubled := []byte(text)
	if strayQuotes(text, func(backslash int) { doubled[backslash] = '"' }) >= usual {
		return text
	}
	return string(doubled)
}

// strayQuotes counts the quotes that stand at neither end of a cell, whatever the
// delimiter. Unless escape is nil, a backslash in a quoted cell escapes a quote, and
// escape is told its position.
func strayQuotes(text string, escape func(backslash int)) (count int) {
	isGap := func(at int) bool { return at < 0 || at == len(text) || strings.IndexByte(",;|\t \r\n", text[at]) >= 0 }
	open := false
	for at := 0; at < len(text); at++ {
		switch {
		case text[at] != '"':
		case !open:
			if open = isGap(at - 1); !open {
				count++
			}
		case escape != nil && text[at-1] == '\\':
			escape(at - 1)
		case at+1 < len(text) && text[at+1] == '"':
			at++
		default:
			if open = false; !isGap(at + 1) {
				count++
			}
		}
	}
	if open {
		count++
	}
	return count
}
