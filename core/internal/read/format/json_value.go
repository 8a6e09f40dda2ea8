package format

import (
	"encoding/json"
	"iter"
	"strings"
)

// jsonValue is a piece of JSON that is known to be valid. Its zero value stands
// for one that is not there.
//
// encoding/json is not used to split JSON, as it refuses the NaN that Python
// writes, knows no lines, and copies every value. The tests hold this to its answers.
type jsonValue struct {
	text string
	line int
}

// jsonLength measures the valid value that text starts with.
func jsonLength(text string) int {
	if n := jsonWordLength(text); n > 0 {
		return n
	}
	for i, depth := 0, 0; ; i++ {
		switch text[i] {
		case '"':
			for i++; text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		}
		if depth == 0 {
			return i + 1
		}
	}
}

func (v jsonValue) exists() bool   { return v.text != "" }
func (v jsonValue) isObject() bool { return strings.HasPrefix(v.text, "{") }
func (v jsonValue) isArray() bool  { return strings.HasPrefix(v.text, "[") }

// sequence yields the values that stand one after another in v's text.
func (v jsonValue) sequence(yield func(jsonValue) bool) {
	for rest, line := v.text, v.line; rest != ""; {
		if b := rest[0]; isJSONSpace(b) || b == ',' || b == ':' {
			if b == '\n' {
				line++
			}
			rest = rest[1:]
			continue
		}
		next := jsonValue{rest[:jsonLength(rest)], line}
		if !yield(next) {
			return
		}
		rest = rest[len(next.text):]
		if next.isObject() || next.isArray() {
			line += strings.Count(next.text, "\n")
		}
	}
}

func (v jsonValue) inside() jsonValue { return jsonValue{v.text[1 : len(v.text)-1], v.line} }

// items yields the values of an array, and nothing for anything else.
func (v jsonValue) items(yield func(jsonValue) bool) {
	if v.isArray() {
		v.inside().sequence(yield)
	}
}

// members yields the keys and values of an object, and nothing for anything else.
func (v jsonValue) members(yield func(string, jsonValue) bool) {
	if !v.isObject() {
		return
	}
	var key jsonValue
	for next := range v.inside().sequence {
		switch {
		case !key.exists():
			key = next
		case yield(key.scalar(), next):
			key = jsonValue{}
		default:
			return
		}
	}
}

// member returns the value of the first of an object's keys that is among some.
func (v jsonValue) member(keys ...string) jsonValue {
	for key, value := range v.members {
		for _, wanted := range keys {
			if key == wanted {
				return value
			}
		}
	}
	return jsonValue{}
}

func firstOf(values iter.Seq[jsonValue]) jsonValue {
	for v := range values {
		return v
	}
	return jsonValue{}
}

// scalar returns a string, a number or a word as a cell would hold it, and "" for
// null, NaN, an object or an array. A number keeps its digits.
func (v jsonValue) scalar() string {
	switch {
	case !v.exists(), v.isObject(), v.isArray(), v.text == "null", v.text == "NaN":
		return ""
	case v.text[0] != '"':
		return v.text
	}
	if strings.Contains(v.text, `\`) {
		var unescaped string
		if json.Unmarshal([]byte(v.text), &unescaped) == nil {
			return unescaped
		}
	}
	return v.inside().text
}

// flatten calls set for each scalar in v. The name of one within an object has
// the keys that lead to it, with dots between; an array's items share a name.
func (v jsonValue) flatten(name string, set func(name, value string)) {
	switch {
	case v.isArray():
		for item := range v.items {
			item.flatten(name, set)
		}
	case v.isObject():
		for key, value := range v.members {
			if name != "" {
				key = name + "." + key
			}
			value.flatten(key, set)
		}
	default:
		set(name, v.scalar())
	}
}
