package dataset

import (
	"iter"
	"strings"
	"unicode"

	"github.com/kljensen/snowball/english"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
)

// parts yields the pieces of a cell that become labels, each as a key and as
// it was written: the parts of a path, or the stems of a text's words.
func parts(text string, use model.Use) iter.Seq2[string, string] {
	return func(yield func(key, word string) bool) {
		if use == model.Path {
			for _, part := range cell.PathParts(text) {
				if !yield(cell.Fold(part), part) {
					return
				}
			}
			return
		}
		for _, word := range words(text) {
			if !yield(english.Stem(word, false), word) {
				return
			}
		}
	}
}

// words splits a text into lower-case words, without English stop words, lone
// letters and bare numbers. Chinese and Japanese have no spaces to split at,
// so they give each pair of adjacent characters.
func words(text string) (list []string) {
	const longest = 40 // more is no word
	between := func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) && !unicode.IsMark(c) }
	unspaced := func(c rune) bool { return c >= 0x3040 && c <= 0x9FFF } // from the kana to the last ideograph
	for word := range strings.FieldsFuncSeq(cell.Fold(text), between) {
		letters := []rune(word)
		switch {
		case strings.ContainsFunc(word, unspaced):
			for i := range max(1, len(letters)-1) {
				list = append(list, string(letters[i:min(len(letters), i+2)]))
			}
		case len(letters) > 1 && len(letters) <= longest && !english.IsStopWord(word) && strings.ContainsFunc(word, unicode.IsLetter):
			list = append(list, word)
		}
	}
	return list
}

// commonestSpellings returns the word most often written for each label, and
// of equals the first in byte order.
func commonestSpellings(counts map[[2]string]int) map[string]string {
	best := map[string]string{}
	for pair, count := range counts {
		label, word := pair[0], pair[1]
		most := counts[[2]string{label, best[label]}]
		if count > most || count == most && word < best[label] {
			best[label] = word
		}
	}
	return best
}
