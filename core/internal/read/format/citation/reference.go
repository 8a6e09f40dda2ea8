package citation

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"tiertree/core/internal/cell"
)

// style returns the style of a list. Where that is not stated, the way that most of
// its years are written shows it.
func (r References) style() Style {
	switch {
	case r.Style != AnyStyle:
		return r.Style
	case strings.Contains(r.Text, dimensionsID):
		return Dimensions
	case !strings.Contains(r.Text, ", "):
		return IDs
	}
	count := func(before, after string) (years int) {
		const length = len("2001")
		for _, rest, found := strings.Cut(r.Text, before); found; _, rest, found = strings.Cut(rest, before) {
			if len(rest) > length && isYear(rest[:length]) && strings.HasPrefix(rest[length:], after) {
				years++
			}
		}
		return years
	}
	if count(", ", ", ") > count(" (", ")") {
		return WebOfScience
	}
	return Scopus
}

// each yields the references in a list of a known style.
func (r References) each() iter.Seq[string] {
	switch r.Style {
	case WebOfScience:
		if strings.ContainsAny(r.Text, "\r\n") { // plain text and BibTeX have a line for each
			return strings.FieldsFuncSeq(r.Text, func(c rune) bool { return c == '\n' || c == '\r' })
		}
		return split(r.Text, func(string, rune) bool { return true })
	case Scopus:
		return split(r.Text, endsReference)
	case Dimensions:
		return split(r.Text, func(piece string, next rune) bool { return next == '[' || strings.Contains(piece, dimensionsID) })
	}
	return strings.FieldsFuncSeq(r.Text, func(c rune) bool { return strings.ContainsRune("|;, []'\"\r\n", c) })
}

// dimensionsID starts the id in a reference of Dimensions.
const dimensionsID = "|pub."

// split cuts a list at those semicolons that end a reference, by the piece before
// each and the letter after it. Others stand between authors, or within a title.
func split(text string, ends func(piece string, next rune) bool) iter.Seq[string] {
	return func(yield func(string) bool) {
		for start, end := 0, 0; end < len(text); end++ {
			piece, rest := cutPiece(text[end:])
			next, _ := utf8.DecodeRuneInString(strings.TrimSpace(rest[:min(len(rest), 2*utf8.UTFMax)]))
			end += len(piece)
			if rest == "" || ends(strings.TrimSpace(piece), next) {
				if !yield(text[start:end]) {
					return
				}
				start = end + len(";")
			}
		}
	}
}

// cutPiece cuts at the first semicolon that is not in a DOI such as "…3.0.CO;2-9".
func cutPiece(text string) (piece, rest string) {
	for end := 0; ; end++ {
		at := strings.IndexByte(text[end:], ';')
		if at < 0 {
			return text, ""
		}
		end += at
		rest = text[end+1:]
		if rest == "" || rest[0]-'0' > 9 || isYear(rest[:min(len(rest), len("2001"))]) {
			return text[:end], rest
		}
	}
}

// endsReference reports whether a piece of a list ends a reference, given the
// letter that the next piece starts with. A piece that ends within one has no year.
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
	return len(text) == len("2001") && text >= "1500" && text < "2100" && cell.IsDigits(text)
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
	text                      string
	author                    string // the text that starts with the first author's surname
	year, venue, volume, page string
}

func parseWebOfScience(text string) reference {
	r := reference{text: text}
	r.author, text, _ = strings.Cut(text, ", ")
	for field := range strings.SplitSeq(text, ", ") {
		number := strings.TrimRight(field, "]")
		switch {
		case r.year == "" && isYear(field):
			r.year = field
		case r.year != "" && r.venue == "" && r.volume == "" && !isNumbered(field):
			r.venue = field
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

// isNumbered reports whether a part of a reference is a volume, a page or an id.
func isNumbered(field string) bool {
	startsWithMark := field != "" && strings.ContainsRune("VPp", rune(field[0]))
	isWord := !strings.Contains(field, " ")
	return strings.HasPrefix(field, "DOI ") || strings.Contains(field, "ARTN ") ||
		(startsWithMark && isWord && strings.ContainsAny(field, "0123456789"))
}

// cutPages cuts a reference of Scopus where its pages start. bibliometrix writes
// capitals, in which "P." may also be an initial.
func cutPages(text string) (before, pages string, found bool) {
	for _, mark := range []string{", pp. ", ", p. ", ", PP. "} {
		if before, pages, found = strings.Cut(text, mark); found {
			return before, pages, true
		}
	}
	const single = ", P. "
	at := strings.LastIndex(text, single)
	if pages = text[min(len(text), at+len(single)):]; at < 0 || pages == "" || pages[0]-'0' > 9 {
		return "", "", false
	}
	return text[:at], pages, true
}

// parseScopus reads both "(2001) Venue, 12 (3), pp. 45-67" and
// "Venue, 12, 3, pp. 45-67, (2001)".
func parseScopus(text string) reference {
	text = withoutLeadingInitials(text)
	r := reference{text: text, author: text, year: bracketedYear(text)}
	before, pages, found := cutPages(text)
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
	r.venue = before[strings.LastIndex(before, ",")+1:]
	if _, after, found := strings.Cut(r.venue, "("+r.year+")"); found {
		r.venue = after
	}
	return r
}
