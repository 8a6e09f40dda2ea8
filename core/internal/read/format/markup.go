package format

import (
	"html"
	"regexp"
	"strings"
	"unicode"
)

// withoutMarkup returns the words of a text that may hold HTML, with single
// spaces between them. A "<" that opens no tag stays.
func withoutMarkup(text string) string {
	var out strings.Builder
	for {
		before, after, _ := strings.Cut(text, "<")
		tag, rest, closed := strings.Cut(after, ">")
		if !closed {
			return strings.Join(strings.Fields(withoutEntities(out.String()+text)), " ")
		}
		out.WriteString(before)
		name, _, _ := cutField(tag, '/')
		switch name = strings.ToLower(name); {
		case name == "" || tag[0] == ' ' || !unicode.IsLetter(rune(name[0])):
			out.WriteString("<" + tag + ">")
		case name == "br" || name == "td":
			out.WriteByte(' ')
		}
		text = rest
	}
}

var entityPattern = regexp.MustCompile(`&#?[0-9A-Za-z]+;`)

// withoutEntities replaces entities such as &amp; and &#38;. Only whole ones count: alone,
// [html.UnescapeString] would also find "&not" in "?a=1&notes=2", as a browser does.
func withoutEntities(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	return entityPattern.ReplaceAllStringFunc(text, func(entity string) string {
		plain := html.UnescapeString(entity)
		if len(plain) > 1 && strings.HasSuffix(plain, ";") { // it knew only the start of the name
			return entity
		}
		return plain
	})
}
