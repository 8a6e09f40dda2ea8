package feature

import (
	"iter"
	"strings"
	"unicode"

	"github.com/kljensen/snowball/english"

	"tiertree/core/internal/model"
	"tiertree/core/internal/read/cell"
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

// isPath reports whether the values are dotted or slashed names whose parts
// recur.
func (v values) isPath() bool {
	const maxDistinct = 0.8 // of the parts; with more, too few recur to test
	dotted := func(text string) bool {
		return !strings.Contains(text, " ") && len(cell.PathParts(text)) > 1 && !cell.IsAddress(text) && !cell.IsValue(text)
	}
	if cell.Share(v.list, dotted) < 0.5 {
		return false
	}
	count, seen := 0, map[string]bool{}
	for _, value := range v.list {
		for _, part := range cell.PathParts(value) {
			count++
			seen[part] = true
		}
	}
	return share(len(seen), count) <= maxDistinct
}
