package format

import (
	"cmp"
	"encoding/xml"
	"strconv"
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

// withoutEntities replaces entities such as &amp; and &#38;.
func withoutEntities(rest string) string {
	if !strings.Contains(rest, "&") {
		return rest
	}
	const longestEntity = 12 // so that a text of many ampersands takes linear time
	var out strings.Builder
	for {
		before, after, found := strings.Cut(rest, "&")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), longestEntity)], ";")
		if text := entity(name); closed && text != "" {
			out.WriteString(text)
			rest = after[len(name)+1:]
		} else {
			out.WriteByte('&')
			rest = after
		}
	}
}

var xmlEntities = map[string]string{"amp": "&", "quot": `"`, "apos": "'", "lt": "<", "gt": ">"}

func entity(name string) string {
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		return cmp.Or(xmlEntities[name], xml.HTMLEntity[name])
	}
	base := 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	if code, err := strconv.ParseInt(digits, base, 32); err == nil {
		return string(rune(code))
	}
	return ""
}
