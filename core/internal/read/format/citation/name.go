package citation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Names returns "Author Year" for each work. Those that would share a name get a
// letter after it, as in a bibliography.
func Names(works []*Work) []string {
	names, sharers := make([]string, len(works)), map[string]int{}
	for i, w := range works {
		names[i] = strings.TrimSpace(cmp.Or(w.Surname, opening(w.Title), w.ID, w.DOI) + " " + w.Year)
		sharers[names[i]]++
	}
	taken := map[string]int{}
	for i, name := range names {
		if sharers[name] == 1 {
			continue
		}
		const letters = "abcdefghijklmnopqrstuvwxyz"
		taken[name]++
		if n := taken[name]; works[i].Year != "" && n <= len(letters) {
			names[i] += letters[n-1 : n]
		} else {
			names[i] += " (" + strconv.Itoa(taken[name]) + ")"
		}
	}
	return names
}

// opening returns the first words of a title, which stand for a missing author.
func opening(title string) string {
	const few = 3
	words := strings.SplitN(title, " ", few+1)
	if len(words) > few {
		return strings.Join(words[:few], " ") + "…"
	}
	return title
}

// Surname returns that of an author who is written as "Le Roy, B.", "Zeng H.",
// "ZENG HL", "H., Zeng, Hui" or, if givenFirst, "Anthony van Raan".
func Surname(author string, givenFirst bool) string {
	name, _, hasComma := strings.Cut(withoutLeadingInitials(author), ",")
	words := strings.Fields(name)
	switch {
	case len(words) == 0 || strings.HasPrefix(words[0], "["): // "[Anonymous]"
		return ""
	case givenFirst && !hasComma:
		words = lastName(words)
	default:
		// In "DE LA RUE, A" the last word is no initials, but in "RUE AB" and "Rue AB, Li C" it is.
		if last := len(words) - 1; last > 0 && isBareInitials(words[last]) && (!hasComma || name != strings.ToUpper(name)) {
			words = words[:last]
		}
		for len(words) > 1 && isInitials(words[len(words)-1]) {
			words = words[:len(words)-1]
		}
	}
	return withoutCapitals(strings.Join(words, " "))
}

func lastName(words []string) []string {
	suffixes := []string{"Jr", "Sr", "II", "III"}
	if last := len(words) - 1; last > 1 && slices.Contains(suffixes, strings.TrimSuffix(words[last], ".")) {
		words = words[:last]
	}
	first := len(words) - 1
	for first > 1 && strings.ToLower(words[first-1]) == words[first-1] { // a particle, such as "van"
		first--
	}
	return words[first:]
}

// withoutLeadingInitials drops the start of "J.-P., Huang, Jie-Ping".
func withoutLeadingInitials(text string) string {
	first, rest, found := strings.Cut(text, ", ")
	if !found || !strings.HasSuffix(first, ".") {
		return text
	}
	const longest = 2 // as in "Yu."
	for word := range strings.FieldsSeq(first) {
		for initial := range strings.FieldsFuncSeq(word, func(c rune) bool { return c == '.' || c == '-' }) {
			if !strings.HasSuffix(word, ".") || utf8.RuneCountInString(initial) > longest {
				return text
			}
		}
	}
	return rest
}

func isBareInitials(word string) bool {
	const most = 3
	return utf8.RuneCountInString(word) <= most && !strings.ContainsFunc(word, func(c rune) bool { return !unicode.IsUpper(c) })
}

func isInitials(word string) bool {
	return strings.HasSuffix(word, ".") || len(word) == 1
}

// withoutCapitals rewrites a name that is all capitals, as in old records.
func withoutCapitals(name string) string {
	if name != strings.ToUpper(name) {
		return name
	}
	inWord := false
	return strings.Map(func(c rune) rune {
		if inWord {
			c = unicode.ToLower(c)
		}
		inWord = unicode.IsLetter(c)
		return c
	}, name)
}
