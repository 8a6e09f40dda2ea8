// Package fault has the errors and the notes about a user's input, and helpers
// that word them.
package fault

import (
	"fmt"
	"strconv"
	"strings"
)

// Error is a fault in the input. The core package converts it to its own
// error type, which documents the codes.
type Error struct {
	Code    string
	File    string
	Line    int
	Message string
}

func (e *Error) Error() string {
	switch {
	case e.File == "":
		return e.Message
	case e.Line == 0:
		return e.File + ": " + e.Message
	}
	return fmt.Sprintf("%s, line %d: %s", e.File, e.Line, e.Message)
}

// At returns a fault at a line of a file. Either may be zero.
func At(code, file string, line int, format string, args ...any) error {
	return &Error{code, file, line, fmt.Sprintf(format, args...)}
}

// New returns a fault that belongs to no one file.
func New(code, format string, args ...any) error { return At(code, "", 0, format, args...) }

// Quote returns a user's text, quoted and cut to a length fit for a message.
func Quote(s string) string {
	const longest = 60
	count := 0
	for i := range s {
		if count == longest {
			return strconv.Quote(s[:i] + "…")
		}
		count++
	}
	return strconv.Quote(s)
}

// Some quotes the first few of a list.
func Some(list []string) string {
	const few = 5
	quoted := make([]string, 0, few+1)
	for _, s := range list[:min(len(list), few)] {
		quoted = append(quoted, Quote(s))
	}
	if len(list) > few {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, ", ")
}

// Count writes a number with its noun: "1 row", "2 rows".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
