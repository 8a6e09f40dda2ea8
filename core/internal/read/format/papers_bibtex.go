package format

import (
	"regexp"
	"strings"

	"tiertree/core/internal/fault"
)

// entryStart matches the start of an entry up to its first field, or of a command.
var entryStart = regexp.MustCompile(`^(?i)@(?:(?:string|preamble|comment)\s*[{(]|[a-z]+\s*[{(][^=@\r\n]*,\s*[\w-]+\s*=)`)

// isBibTeX reports whether an entry comes first but for comments, and a heading
// such as Scopus writes.
func isBibTeX(text string) bool {
	const longestHeading = 3 // lines
	for rest, others := head(text), 0; rest != "" && others <= longestHeading; {
		if rest = strings.TrimSpace(rest); entryStart.MatchString(rest) {
			return true
		}
		if !strings.HasPrefix(rest, "%") {
			others++
		}
		_, rest = nextLine(rest)
	}
	return false
}

// readBibTeX reads entries. Databases don't balance the braces in what authors
// wrote, so a line that starts an entry does so whatever is open.
func (l *library) readBibTeX(f source) error {
	const mostGrowth = 16
	b := &bibParser{record: l.newRecord(bibTeX), macros: map[string]string{}, spare: mostGrowth * len(f.Text)}
	for line, rest := 1, f.Text; rest != "" && !l.decoder.halted(); {
		part := rest[:nextEntry(rest)]
		rest = rest[len(part):]
		b.text, b.byLines = strings.TrimSpace(part), false
		for strings.Contains(b.text, "@") && !l.decoder.halted() {
			switch {
			case b.entry(line):
			case rest == "":
				return unendedRecord(f, line)
			default:
				return fault.At("bad-file", f.Name, line, "the entry that starts here has no end; a brace or a quote may be missing")
			}
		}
		line += lineBreaks(part)
	}
	return nil
}

// nextEntry returns where the next line that starts an entry is, or the end.
func nextEntry(text string) int {
	for _, rest := nextLine(text); rest != ""; {
		line, after := nextLine(rest)
		line = strings.TrimLeft(line, " \t"+byteOrderMark)
		if strings.HasPrefix(line, "@") && entryStart.MatchString(rest[strings.IndexByte(rest, '@'):]) {
			return len(text) - len(rest)
		}
		rest = after
	}
	return len(text)
}

// bibParser reads the entries in a part of a file, which is mostly one.
type bibParser struct {
	record  *openRecord
	macros  map[string]string // from @string
	spare   int               // the bytes that they may still add, so that macros of macros can't fill the memory
	text    string            // what is left of the part
	byLines bool              // whether its braces don't balance, so that the ends of lines must do
	closer  byte              // of the entry that is open
}

// entry reads up to the end of the next entry, and reports false if it has none.
func (b *bibParser) entry(line int) bool {
	before, after, _ := strings.Cut(b.text, "@")
	hasFields := entryStart.MatchString(b.text[len(before):])
	kind, rest := cutLetters(after)
	kind = strings.ToLower(kind)
	b.text = strings.TrimSpace(rest)
	if strings.Contains(before[strings.LastIndexAny(before, "\r\n")+1:], "%") {
		_, b.text = nextLine(rest)
		return true
	}
	if b.text == "" || (b.text[0] != '{' && b.text[0] != '(') || kind == "comment" || kind == "preamble" {
		return true // text between entries
	}
	b.closer = '}'
	if b.text[0] == '(' {
		b.closer = ')'
	}
	b.text = b.text[1:]
	if kind == "string" {
		return b.fields(func(name, value string) { b.macros[name] = value })
	}
	end := strings.IndexAny(b.text, ","+string(b.closer))
	if hasFields { // then a brace may be part of the key
		end = strings.IndexByte(b.text, ',')
	}
	if end < 0 {
		return false
	}
	key, r := strings.TrimSpace(b.text[:end]), b.record
	b.text = b.text[end:]
	if !b.fields(r.putBibTeX) {
		return false
	}
	// Scopus gives one key to several papers.
	if isWebOfScienceID(key) || (!r.has("source") && !r.has("references") && !r.has("cited-references")) {
		r.put("@key", key)
	}
	r.put("@type", kind)
	r.end(line)
	return true
}

// fields reads up to the end of an entry, and reports false if there is none.
func (b *bibParser) fields(put func(name, value string)) bool {
	for {
		b.text = strings.TrimLeft(b.text, ", \t\r\n")
		if strings.HasPrefix(b.text, "%") {
			_, b.text = nextLine(b.text)
			continue
		}
		if b.text != "" && b.text[0] == b.closer {
			b.text = b.text[1:]
			return true
		}
		name, rest, found := strings.Cut(b.text, "=")
		if !found {
			return false
		}
		b.text = rest
		value, ok := b.value()
		if !ok {
			return false
		}
		put(strings.ToLower(strings.TrimSpace(name[strings.LastIndexByte(name, ',')+1:])), value)
	}
}

// value reads the pieces of a value, which have # between them.
func (b *bibParser) value() (value string, ok bool) {
	var pieces []string
	for more := true; more; b.text, more = strings.CutPrefix(strings.TrimSpace(b.text), "#") {
		if b.text = strings.TrimSpace(b.text); b.text == "" {
			return "", false
		}
		if b.text[0] == '{' || b.text[0] == '"' {
			end := b.delimitedEnd()
			if end < 0 {
				return "", false
			}
			pieces, b.text = append(pieces, b.text[1:end]), b.text[end+1:]
			continue
		}
		end := strings.IndexAny(b.text, ",#"+string(b.closer))
		if end < 0 {
			return "", false
		}
		word := strings.TrimSpace(b.text[:end])
		if text, defined := b.macros[strings.ToLower(word)]; defined && len(text) <= b.spare {
			word, b.spare = text, b.spare-len(text)
		}
		pieces, b.text = append(pieces, word), b.text[end:]
	}
	return strings.Join(pieces, ""), true
}

// delimitedEnd returns where the brace or quote that the text starts with is closed, or -1.
func (b *bibParser) delimitedEnd() int {
	closer := b.text[0]
	if closer == '{' {
		closer = '}'
	}
	for i, depth := 1, 0; i < len(b.text) && depth >= 0 && !b.byLines; i++ {
		switch c := b.text[i]; {
		case c == closer && depth == 0:
			if rest := strings.TrimSpace(b.text[i+1:]); rest != "" && strings.IndexByte(",#%"+string(b.closer), rest[0]) >= 0 {
				return i
			}
			depth = -1
		case c == '\\':
			i++
		case c == '{':
			depth++
		case c == '}':
			depth--
		}
	}
	b.byLines = true
	for rest := b.text[1:]; rest != ""; {
		line, after := nextLine(rest)
		line, hasComma := strings.CutSuffix(strings.TrimRight(line, " \t"), ",")
		if strings.HasSuffix(line, string(closer)) && (hasComma || strings.HasPrefix(strings.TrimSpace(after), string(b.closer))) {
			return len(b.text) - len(rest) + len(line) - 1
		}
		rest = after
	}
	return -1
}

func (r *openRecord) putBibTeX(name, value string) {
	switch {
	case name == "note", name == "annote":
		r.putNote(withoutTeX(value))
	case !r.wants(name), r.has(name):
	case name == "cited-references", name == "references":
		r.put(name, withoutTeX(value)) // whose lines matter
	case name == "author", name == "book-author", name == "editor":
		r.put(name, strings.ReplaceAll(joinLines(withoutTeX(value), " "), " and ", "; "))
	case name == "keywords" && !strings.Contains(value, ";"):
		r.put(name, strings.ReplaceAll(joinLines(withoutTeX(value), " "), ",", ";")) // as reference managers list them
	default:
		r.put(name, joinLines(withoutTeX(value), " "))
	}
}

// cutLetters splits off the name of a command or of a kind of entry.
func cutLetters(text string) (letters, rest string) {
	end := 0
	for end < len(text) && isLetter(text[end]) {
		end++
	}
	return text[:end], text[end:]
}

// texSigns are the commands that stand for a letter or a sign.
var texSigns = map[string]string{
	"ss": "ß", "o": "ø", "O": "Ø", "l": "ł", "L": "Ł", "i": "i", "j": "j", "aa": "å", "AA": "Å", "ae": "æ", "AE": "Æ", "oe": "œ", "OE": "Œ",
	"textless": "<", "textgreater": ">", "textendash": "–", "textemdash": "—", "textquoteright": "'", "textquotesingle": "'",
}

// withoutTeX drops braces, accents and commands, and keeps the signs that a backslash protects.
func withoutTeX(text string) string {
	var out strings.Builder
	for {
		at := strings.IndexAny(text, `{}\`)
		if at < 0 && out.Len() == 0 {
			return text
		}
		if at < 0 {
			return out.String() + text
		}
		out.WriteString(text[:at])
		isCommand := text[at] == '\\'
		if text = text[at+1:]; !isCommand || text == "" {
			continue
		}
		switch command, rest := cutLetters(text); {
		case command != "":
			out.WriteString(texSigns[command])
			text = strings.TrimPrefix(rest, " ")
		case strings.IndexByte("'\"`^~=.", text[0]) >= 0:
			text = text[1:]
		default:
			out.WriteByte(text[0])
			text = text[1:]
		}
	}
}
