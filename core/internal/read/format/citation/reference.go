package citation

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// each yields the references in a list.
func (r References) each() iter.Seq[string] {
	switch r.Style {
	case WebOfScience:
		// A DOI may hold a semicolon, but no space. Plain text has a line for each.
		if strings.ContainsAny(r.Text, "\r\n") {
			return strings.FieldsFuncSeq(r.Text, func(c rune) bool { return c == '\n' || c == '\r' })
		}
		return strings.SplitSeq(r.Text, "; ")
	case Scopus:
		return scopusReferences(r.Text)
	}
	return strings.FieldsFuncSeq(r.Text, func(c rune) bool { return strings.ContainsRune(`|;, []'"`, c) })
}

// scopusReferences splits at semicolons, but not at those between authors or
// within a title. A piece before such a one has no year.
func scopusReferences(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for start, end := 0, 0; end < len(text); {
			piece, rest, _ := strings.Cut(text[end:], "; ")
			next, _ := utf8.DecodeRuneInString(rest)
			end += len(piece)
			if rest == "" || endsReference(piece, next) {
				if !yield(text[start:end]) {
					return
				}
				start = end + len("; ")
			}
			end += len("; ")
		}
	}
}

// endsReference reports whether a piece of a list ends a reference, given the
// letter that the next piece starts with.
func endsReference(piece string, next rune) bool {
	if bracketedYear(piece) != "" || doiKey(piece) != "" {
		return true
	}
	return !isAuthor(piece) && !unicode.IsLower(next)
}

// isAuthor reports whether a piece of a list could be a name and no more.
func isAuthor(piece string) bool {
	const mostSpaces = 5
	isShort := strings.Count(piece, ",") <= 1 && strings.Count(piece, " ") <= mostSpaces
	return isShort && !strings.ContainsAny(piece, "0123456789/")
}

func isYear(text string) bool {
	return len(text) == len("2001") && text >= "1500" && text < "2100" && strings.Trim(text, "0123456789") == ""
}

// bracketedYear returns the year that a reference of Scopus ends with, or else its
// first, or "".
func bracketedYear(text string) string {
	const length = len("(2001)")
	yearAt := func(at int) bool {
		return at >= 0 && at+length <= len(text) && text[at] == '(' && text[at+length-1] == ')' && isYear(text[at+1:at+length-1])
	}
	if last := len(text) - length; yearAt(last) {
		return text[last+1 : last+length-1]
	}
	for at := range len(text) {
		if yearAt(at) {
			return text[at+1 : at+length-1]
		}
	}
	return ""
}

// reference is what could be made out of one.
type reference struct {
	text               string
	author             string // the text that starts with the first author's surname
	year, volume, page string
}

func parseWebOfScience(text string) reference {
	r := reference{text: text}
	r.author, text, _ = strings.Cut(text, ", ")
	for field := range strings.SplitSeq(text, ", ") {
		number := strings.TrimRight(field, "]")
		switch {
		case r.year == "" && isYear(field):
			r.year = field
		case strings.HasPrefix(field, "DOI "), !strings.ContainsAny(field, "0123456789"):
		case strings.Contains(field, "ARTN "):
			_, r.page, _ = strings.Cut(number, "ARTN ")
		case strings.Contains(field, " "):
		case field[0] == 'V':
			r.volume = field[1:]
		case field[0] == 'P' || field[0] == 'p': // the second before a letter, as in pS245
			r.page = field[1:]
		}
	}
	return r
}

// parseScopus reads both "(2001) Venue, 12 (3), pp. 45-67" and
// "Venue, 12, 3, pp. 45-67, (2001)".
func parseScopus(text string) reference {
	r := reference{text: text, author: text, year: bracketedYear(text)}
	before, pages, found := strings.Cut(text, ", pp. ")
	if !found {
		before, pages, found = strings.Cut(text, ", p. ")
	}
	if !found {
		return r
	}
	if end := strings.IndexAny(pages, "-–,. "); end >= 0 {
		pages = pages[:end]
	}
	r.page = pages
	for range 2 { // the issue, if any, and the volume
		at := strings.LastIndex(before, ", ")
		if at < 0 {
			break
		}
		number, _, _ := strings.Cut(before[at+len(", "):], " ")
		if number == "" || number[0]-'0' > 9 {
			break
		}
		r.volume, before = number, before[:at]
	}
	return r
}
