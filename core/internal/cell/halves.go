package cell

import (
	"strings"
	"unicode"
)

// Halves cuts a cell in two at a separator, or returns two empty halves. A separator
// that is a word must stand apart, in any case, and may end in a full stop; "vs|v" is
// either word. Brackets around the whole, as in "[2, 1]", are dropped.
func Halves(cell, separator string) (halves [2]string) {
	if strings.IndexAny(cell, "[(") == 0 && strings.IndexAny(cell, "])") == len(cell)-1 {
		cell = cell[1 : len(cell)-1]
	}
	first, second, ok := "", "", false
	if strings.ContainsFunc(separator, unicode.IsLetter) {
		for word := range strings.SplitSeq(separator, "|") {
			if first, second, ok = cutAtWord(cell, strings.Trim(word, " .")); ok {
				break
			}
		}
	} else if separator != "" {
		first, second, ok = strings.Cut(cell, separator)
	}
	first, second = strings.TrimSpace(first), strings.TrimSpace(second)
	if !ok || first == "" || second == "" {
		return halves
	}
	return [2]string{first, second}
}

func cutAtWord(cell, word string) (before, after string, found bool) {
	for at := range len(cell) - len(word) - 1 {
		if cell[at] != ' ' || !strings.EqualFold(cell[at+1:at+1+len(word)], word) {
			continue
		}
		if after, found = strings.CutPrefix(strings.TrimPrefix(cell[at+1+len(word):], "."), " "); found {
			return cell[:at], after, true
		}
	}
	return "", "", false
}
