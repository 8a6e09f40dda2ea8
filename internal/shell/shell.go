// Package shell quotes the values of flags that a message advises, so that they can be pasted.
package shell

import (
	"strings"
	"unicode"
)

// Quote makes text one word for a POSIX shell. It adds quotes only where they are needed.
func Quote(text string) string {
	isSpecial := func(c rune) bool {
		return !unicode.IsLetter(c) && !unicode.IsDigit(c) && !strings.ContainsRune("=_-+./:,@", c)
	}
	if text != "" && !strings.ContainsFunc(text, isSpecial) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
