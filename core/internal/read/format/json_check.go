package format

import (
	"encoding/json"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
)

// parseJSON checks a text of any number of values, which is then a sequence.
func (d *decoder) parseJSON(f source) (jsonValue, error) {
	c := jsonChecker{decoder: d, text: f.Text}
	ok := true
	for c.skipSpace(); ok && c.pos < len(c.text); c.skipSpace() {
		ok = c.value(0)
	}
	line := 1 + lineBreaks(c.text[:c.pos])
	switch {
	case ok:
		return jsonValue{f.Text, 1}, nil
	case c.tooDeep:
		return jsonValue{}, tooDeep(f.Name, line, "objects and arrays")
	case c.pos == len(c.text):
		return jsonValue{}, fault.At("bad-file", f.Name, line, "the JSON ends too soon, so it seems to be cut short")
	}
	rest, _ := nextLine(head(c.text[c.pos:]))
	return jsonValue{}, fault.At("bad-file", f.Name, line, "the JSON is malformed at %s", fault.Quote(rest))
}

// jsonChecker stops at the first byte that is wrong.
type jsonChecker struct {
	decoder *decoder
	text    string
	pos     int
	tooDeep bool
}

func isJSONSpace(b byte) bool { return b == ' ' || b == '\n' || b == '\t' || b == '\r' }

func (c *jsonChecker) skipSpace() {
	for c.pos < len(c.text) && isJSONSpace(c.text[c.pos]) {
		c.pos++
	}
}

// take moves past a byte, if that comes next.
func (c *jsonChecker) take(b byte) bool {
	if c.skipSpace(); c.pos == len(c.text) || c.text[c.pos] != b {
		return false
	}
	c.pos++
	return true
}

func (c *jsonChecker) value(depth int) bool {
	switch {
	case c.take('{'):
		return c.restOfContainer('}', depth+1)
	case c.take('['):
		return c.restOfContainer(']', depth+1)
	case c.take('"'):
		return c.restOfString()
	}
	word := c.text[c.pos : c.pos+jsonWordLength(c.text[c.pos:])]
	if !isJSONWord(word) {
		return false
	}
	c.pos += len(word)
	return true
}

// restOfContainer checks an object or an array whose bracket is open.
func (c *jsonChecker) restOfContainer(closing byte, depth int) bool {
	if c.tooDeep = depth > limit.Depth; c.tooDeep {
		return false
	}
	for first := true; !c.take(closing); first = false {
		if !first && !c.take(',') {
			return false
		}
		if c.decoder.halted() {
			return false
		}
		if closing == '}' && !c.key() {
			return false
		}
		if !c.value(depth) {
			return false
		}
	}
	return true
}

func (c *jsonChecker) key() bool { return c.take('"') && c.restOfString() && c.take(':') }

func (c *jsonChecker) restOfString() bool {
	for ; c.pos < len(c.text) && c.text[c.pos] != '\n'; c.pos++ {
		if c.text[c.pos] == '"' {
			c.pos++
			return true
		}
		if c.text[c.pos] == '\\' && c.pos+1 < len(c.text) {
			c.pos++
		}
	}
	return false
}

// jsonWordLength measures the number or the word that text starts with.
func jsonWordLength(text string) (n int) {
	for n < len(text) && (cell.IsDigit(text[n]) || isLetter(text[n]) || text[n] == '.' || text[n] == '-' || text[n] == '+') {
		n++
	}
	return n
}

func isJSONWord(word string) bool {
	switch word {
	case "true", "false", "null", "NaN", "Infinity", "-Infinity":
		return true
	}
	digits := strings.TrimPrefix(word, "-")
	if digits == "" || !cell.IsDigit(digits[0]) {
		return false
	}
	return cell.IsDigits(digits) || json.Valid([]byte(word))
}
