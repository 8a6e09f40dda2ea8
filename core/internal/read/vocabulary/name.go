// Package vocabulary holds what the names of columns usually mean. Names only
// ever support what the structure of a table shows.
package vocabulary

import (
	"slices"
	"strings"
	"unicode"
)

// Among reports whether a word is in a list of words with single spaces between.
func Among(word, list string) bool {
	if word == "" || strings.Contains(word, " ") {
		return false
	}
	for from := 0; ; {
		at := strings.Index(list[from:], word)
		if at < 0 {
			return false
		}
		start, end := from+at, from+at+len(word)
		if (start == 0 || list[start-1] == ' ') && (end == len(list) || list[end] == ' ') {
			return true
		}
		from = start + 1
	}
}

// Squash reduces a name to its letters and digits, in lower case.
func Squash(name string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, name)
}

// Words splits a name such as "WRankPoints_total2" into lower-case words and
// numbers.
func Words(name string) []string {
	var spaced strings.Builder
	letters, last := []rune(name), ' '
	for i, c := range letters {
		// Two small letters must follow, so that "IDs" stays one word.
		startsWord := unicode.IsUpper(c) && i+2 < len(letters) && unicode.IsLower(letters[i+1]) && unicode.IsLower(letters[i+2])
		switch {
		case !unicode.IsLetter(c) && !unicode.IsDigit(c):
			c = ' '
		case startsWord, unicode.IsUpper(c) && unicode.IsLower(last), unicode.IsDigit(c) != unicode.IsDigit(last):
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(c))
		last = c
	}
	return strings.Fields(spaced.String())
}

// Is reports whether a whole name is in a list.
func Is(name, list string) bool { return Among(Squash(name), list) }

// Mentions reports whether a name, or any word in it, is in a list.
func Mentions(name, list string) bool {
	return Is(name, list) || slices.ContainsFunc(Words(name), func(w string) bool { return Among(w, list) })
}

// Means reports whether a name, or its head, is in a list. The head says what
// the column holds, and the other words only narrow that down: "email_count"
// is a count, and "count_of_emails" too.
func Means(name, list string) bool { return Is(name, list) || Among(head(name), list) }

func head(name string) string {
	const (
		prepositions = "of per in by for from to at on with" // the head stands before these
		leadingHeads = "n num no id"                         // as in "n_emails"
		keySuffixes  = "no nr number num address"            // "match_no" is a match, not a number
	)
	words := slices.DeleteFunc(Words(name), func(w string) bool { return unicode.IsDigit([]rune(w)[0]) })
	if at := slices.IndexFunc(words, func(w string) bool { return Among(w, prepositions) }); at > 0 {
		words = words[:at]
	}
	last := len(words) - 1
	switch {
	case last < 0:
		return ""
	case Among(words[0], leadingHeads), last > 0 && words[0] == "number":
		return words[0]
	case last > 0 && Among(words[last], keySuffixes) && Among(words[last-1], Keys+" "+Codes+" "+Times+" "+Events):
		return words[last-1]
	}
	return words[last]
}
