package citation

import (
	"slices"
	"strings"
	"unicode"
)

// appearedIn reports whether a reference's venue could be the work's. References
// shorten its words, and give the title of a book in its place.
func (w *Work) appearedIn(venue string) bool {
	const shortest = 3 // "P" and "C" stand for "Proceedings" and "Conference", and tell nothing
	known := slices.Concat(wordsOf(w.Venue), wordsOf(w.ShortVenue), wordsOf(w.Title))
	telling := 0
	for _, word := range wordsOf(venue) {
		switch {
		case slices.ContainsFunc(known, func(whole string) bool { return abbreviates(word, whole) }):
			if len(word) >= shortest {
				telling++
			}
		case len(word) >= shortest && !abbreviates(word, "proceedings"):
			return false
		}
	}
	return telling > 0
}

// wordsOf returns the first words of a name, squashed and without numbers.
func wordsOf(name string) (words []string) {
	for word := range strings.FieldsFuncSeq(name[:min(len(name), longestText)], func(c rune) bool { return !unicode.IsLetter(c) }) {
		words = append(words, squash(word))
	}
	return words
}

// abbreviates reports whether a word has the first letter of another and some of
// the rest in their order, as "natl" has of "national".
func abbreviates(short, whole string) bool {
	if short == "" || whole == "" || short[0] != whole[0] {
		return false
	}
	for i := 0; i < len(whole) && short != ""; i++ {
		if whole[i] == short[0] {
			short = short[1:]
		}
	}
	return short == ""
}
