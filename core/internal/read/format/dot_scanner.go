package format

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"tiertree/core/internal/cell"
)

// dotToken is a keyword, a mark such as "->", or an id.
type dotToken struct {
	text string   // in lower case if it is a keyword, and without quotes if it is an id
	more []string // the further ids of a list of nodes, such as "a, b"
	kind dotKind
	line int
}

type dotKind int

const (
	dotEnd dotKind = iota
	dotID
	dotKeyword
	dotMark
	dotUnclosed // a string or a comment
)

func (t dotToken) is(text string) bool { return t.text == text && t.kind != dotID }

// dotScanner splits DOT into tokens. Like Graphviz, it takes
// keywords in any case, strings joined by "+", lists of nodes, and HTML
// of any depth. It drops ports, which only say where to draw an edge's end.
type dotScanner struct {
	text       string
	line       int
	inBrackets bool
}

func (s *dotScanner) advance(length int) (passed string) {
	passed, s.text = s.text[:length], s.text[length:]
	s.line += strings.Count(passed, "\n")
	return passed
}

// skipSpace moves past space and comments, but not past a comment left open.
func (s *dotScanner) skipSpace() {
	for s.text != "" {
		switch b := s.text[0]; {
		case b == '\n':
			s.text, s.line = s.text[1:], s.line+1
		case b <= ' ':
			s.text = s.text[1:]
		case b == '#', strings.HasPrefix(s.text, "//"):
			comment, _ := nextLine(s.text)
			s.text = s.text[len(comment):]
		case strings.HasPrefix(s.text, "/*") && strings.Contains(s.text[len("/*"):], "*/"):
			s.advance(strings.Index(s.text[len("/*"):], "*/") + len("/**/"))
		default:
			return
		}
	}
}

// idAfter returns the id that follows a mark, if those two come next.
func (s *dotScanner) idAfter(mark byte) (string, bool) {
	if s.skipSpace(); s.text == "" || s.text[0] != mark {
		return "", false
	}
	ahead := *s
	ahead.text = ahead.text[1:]
	t := ahead.token()
	if t.kind == dotID {
		*s = ahead
	}
	return t.text, t.kind == dotID
}

// next returns the next token. An id takes in the list of nodes that it starts, up
// to about so many bytes, and loses its port.
func (s *dotScanner) next(most int) dotToken {
	before := len(s.text)
	t := s.token()
	if t.is("[") || t.is("]") {
		s.inBrackets = t.is("[")
	}
	for t.kind == dotID && !s.inBrackets && before-len(s.text) <= most {
		if id, ok := s.idAfter(','); ok {
			t.more = append(t.more, id)
		} else if _, ok := s.idAfter(':'); !ok {
			break
		}
	}
	return t
}

// token returns the next token as it stands, without looking for a list or a port.
func (s *dotScanner) token() dotToken {
	s.skipSpace()
	t := dotToken{kind: dotID, line: s.line}
	switch length := dotWordLength(s.text); {
	case s.text == "":
		t.kind = dotEnd
	case length > 0:
		t.text = s.advance(length)
		for _, keyword := range []string{"node", "edge", "graph", "digraph", "subgraph", "strict"} {
			if len(t.text) == len(keyword) && strings.EqualFold(t.text, keyword) {
				t.text, t.kind = keyword, dotKeyword
			}
		}
	case s.text[0] == '"':
		t.text, t.kind = s.quoted()
	case s.text[0] == '<':
		t.text, t.kind = s.html()
	case strings.HasPrefix(s.text, "/*"):
		t.kind = dotUnclosed
	case strings.HasPrefix(s.text, "->"), strings.HasPrefix(s.text, "--"):
		t.text, t.kind = s.advance(len("->")), dotMark
	default:
		t.text, t.kind = s.advance(1), dotMark
	}
	return t
}

// dotWordLength measures the name or the numeral that text starts with.
func dotWordLength(text string) int { return cmp.Or(dotNameLength(text), dotNumeralLength(text)) }

func dotNameLength(text string) (n int) {
	for ; n < len(text); n++ {
		b := text[n]
		inName := isLetter(b) || b == '_' || b >= utf8.RuneSelf || (n > 0 && cell.IsDigit(b))
		if !inName {
			break
		}
	}
	return n
}

func dotNumeralLength(text string) int {
	const digits = "0123456789"
	rest := strings.TrimLeft(strings.TrimPrefix(text, "-"), digits)
	rest = strings.TrimLeft(strings.TrimPrefix(rest, "."), digits)
	numeral := text[:len(text)-len(rest)]
	if !strings.ContainsAny(numeral, digits) {
		return 0
	}
	return len(numeral)
}

var dotEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\\`, "\\\r\n", "", "\\\n", "")

// quoted reads a string in quotes, and those that are joined to it.
func (s *dotScanner) quoted() (string, dotKind) {
	var parts []string
	for {
		end := 1
		for ; end < len(s.text) && s.text[end] != '"'; end++ {
			if s.text[end] == '\\' {
				end++
			}
		}
		if end >= len(s.text) {
			return "", dotUnclosed
		}
		part := s.advance(end + 1)[1:end]
		if strings.Contains(part, `\`) {
			part = dotEscapes.Replace(part)
		}
		parts = append(parts, part)
		if s.skipSpace(); !strings.HasPrefix(s.text, "+") {
			return strings.Join(parts, ""), dotID
		}
		s.advance(1)
		if s.skipSpace(); !strings.HasPrefix(s.text, `"`) {
			return "+", dotMark
		}
	}
}

// html reads a string in angle brackets, and returns its words.
func (s *dotScanner) html() (string, dotKind) {
	for end, depth := 0, 0; end < len(s.text); end++ {
		switch s.text[end] {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			return withoutMarkup(s.advance(end + 1)[1:end]), dotID
		}
	}
	return "", dotUnclosed
}
