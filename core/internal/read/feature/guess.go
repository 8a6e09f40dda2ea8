package feature

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// manyCategories is more than a column of categories usually has.
const manyCategories = 20

// enoughRows is how many values it takes to say that they all differ. Fewer can by chance.
const enoughRows = 12

const fewSmallNumbers = "it has only a few small whole numbers, as codes do"

// guess returns what the column seems to be for, and why.
func (v values) guess() (use model.Use, reason string) {
	switch {
	case len(v.list) == 0:
		return reading.Ignore, "it is empty"
	case v.Suggested != "":
		return v.Suggested, "the format says so"
	case v.isDisplayName():
		v.Display = true
		if v.isPath() {
			return model.Path, "it names the nodes, by parts that recur"
		}
		return reading.Name, "it names the nodes"
	case v.isLabelList() && (!v.unnamed() || !v.isMeasure()):
		return model.Label, "it is the second column of a label list"
	case v.table.HasHeader() && v.unnamed() && v.unique():
		return reading.Ignore, "it has no name, and differs in every row"
	case v.table.Network != "" && v.isDrawing():
		return reading.Ignore, "it belongs to a drawing"
	case v.rowsWhere(cell.IsFlag) == 1:
		return model.Flag, "it holds only 0 and 1, or true and false"
	case v.isKey():
		if v.repeats() && v.rowsWhere(cell.IsAddress) < 0.5 {
			return v.guessText()
		}
		return reading.Ignore, "it is another id or an address"
	case v.rowsWhere(cell.IsNumber) >= mostRows:
		if reason := v.whyCodes(); reason != "" {
			return model.Category, reason
		}
		return model.Number, "it holds numbers"
	case v.rowsWhere(cell.IsDate) >= mostRows:
		return model.Date, "it holds dates"
	case len(v.units()) == 1 && !vocabulary.Means(v.Name, vocabulary.Codes):
		return model.Number, "it holds numbers with a unit"
	case v.rowsWhere(cell.IsAddress) >= 0.5 && !v.repeats():
		return reading.Ignore, "it holds addresses"
	}
	return v.guessText()
}

// isKey reports whether the column is named for ids or addresses. Over numbers, a
// word within the name is not enough: "phone_minutes" are minutes.
func (v values) isKey() bool {
	if vocabulary.Means(v.Name, vocabulary.Keys) {
		return true
	}
	mentionsKey := vocabulary.Mentions(v.Name, vocabulary.Keys) && !vocabulary.Means(v.Name, vocabulary.Prose)
	return mentionsKey && v.unique() && v.rowsWhere(cell.IsValue) < mostRows
}

// isLabelList reports whether the column is the second of a node,label list.
func (v values) isLabelList() bool {
	return v.lone && !v.table.Beside && (vocabulary.Is(v.Name, vocabulary.Labels) || v.unnamed())
}

// isDisplayName reports whether the column names the nodes. In a node,label
// list the labels are labels even if all differ, but under Gephi's header,
// Id,Label, they are names.
func (v values) isDisplayName() bool {
	nodes := v.table.Count
	severalRowsEach := !v.table.Beside && len(v.Codes) > nodes+nodes/10 // beyond a few repeated rows
	if severalRowsEach || !vocabulary.Is(v.Name, vocabulary.DisplayNames) {
		return false
	}
	if !vocabulary.Is(v.Name, "label") {
		return !v.repeats()
	}
	id := v.table.With(reading.ID)
	gephiHeader := id != nil && vocabulary.Is(id.Name, "id")
	mayListLabels := v.lone && v.table.Network == "" && !gephiHeader
	return v.unique() && !mayListLabels
}

// personNames are whole names of columns that hold what a person is called.
const personNames = "firstname givenname forename christianname middlename lastname surname maidenname nickname initials"

// holdsPeoplesNames reports whether the column holds the nodes' own names, or a part of them.
// Full names that many nodes share, such as their managers', are a fact like any other.
func (v values) holdsPeoplesNames() bool {
	if vocabulary.Is(v.Name, personNames) {
		return true
	}
	if v.repeats() || vocabulary.Mentions(v.Name, vocabulary.Prose+" "+vocabulary.Codes) {
		return false
	}
	// Without the word, "Drama, Comedy" is a list, and a few rows may differ by chance.
	named := vocabulary.Means(v.Name, "name fullname person student pupil employee player")
	isName := func(text string) bool {
		if named {
			text = strings.Replace(text, ",", " ", 1)
		}
		return looksLikeFullName(text)
	}
	return (named || v.rows >= enoughRows) && v.rowsWhere(isName) >= mostRows
}

// looksLikeFullName reports whether a text is a few words of letters, of which the first
// and the last start with a capital, as in "Ann van der Lee" and "J. R. O'Neil".
func looksLikeFullName(text string) bool {
	const mostWords = 6
	words := strings.Fields(text)
	isCapital := func(word string) bool {
		first, _ := utf8.DecodeRuneInString(word)
		return unicode.IsUpper(first)
	}
	isForeign := func(c rune) bool {
		return !unicode.In(c, unicode.Letter, unicode.Mark) && !strings.ContainsRune(" .'’-", c)
	}
	return len(words) > 1 && len(words) <= mostWords && isCapital(words[0]) && isCapital(words[len(words)-1]) && !strings.ContainsFunc(text, isForeign)
}

// isDrawing reports whether the column is a position, size or colour that a
// drawing program added to a network file.
func (v values) isDrawing() bool {
	return vocabulary.Among(v.Name, "x y z r g b size color") && v.table.Named("x") >= 0 && v.table.Named("y") >= 0
}

// isMeasure reports whether a column without a name holds measurements: dates,
// fractions, or numbers that are mostly different.
func (v values) isMeasure() bool {
	if v.rowsWhere(cell.IsNumber) < mostRows {
		return v.rowsWhere(cell.IsDate) >= mostRows
	}
	mostlyDifferent := !v.repeats() && len(v.list) > manyCategories && v.onePerNode()
	return mostlyDifferent || v.rowsWhere(cell.IsWhole) < mostRows
}

// whyCodes returns why a numeric column holds category codes, or "".
func (v values) whyCodes() string {
	const (
		few   = 7  // values, as on a rating scale
		small = 20 // larger numbers are amounts, however few
	)
	padded := func(text string) bool {
		return len(text) > 1 && text[0] == '0' && cell.IsDigits(text)
	}
	isSmall := func(text string) bool {
		x, _ := cell.PlainNumber(text)
		return math.Abs(x) <= small
	}
	switch amounts := vocabulary.Quantities + " " + vocabulary.Times + " " + vocabulary.Counts; {
	case v.rowsWhere(cell.IsWhole) < 1:
	case vocabulary.Means(v.Name, vocabulary.Codes):
		return "it is named for a category, so its numbers are codes"
	case vocabulary.Mentions(v.Name, amounts):
	case slices.ContainsFunc(v.list, padded):
		return "its numbers are padded with zeros, as codes are"
	case len(v.list) <= few && len(v.list) < v.rows && v.rowsWhere(isSmall) == 1:
		return fewSmallNumbers
	}
	return ""
}

func (v values) guessText() (use model.Use, reason string) {
	// What so many words in the average cell suggest.
	const (
		fullNameWords = 1.5 // a person's name rather than a code
		proseWords    = 2.5 // prose, if the column's name says so
		phraseWords   = 3   // prose, unless it is capitalised as names are
		sentenceWords = 6   // prose in any case
	)
	const capitalsInNames = 0.6 // of the words
	length, capitals := v.wordStyle()
	fullNames := length > fullNameWords
	allDifferent := v.unique() && v.rows >= enoughRows
	switch ofPeople := v.holdsPeoplesNames(); {
	case ofPeople && v.unique() && fullNames:
		return reading.Name, "it names the nodes"
	case ofPeople:
		return reading.Ignore, "it holds people's names, which say nothing of other nodes"
	case vocabulary.Mentions(v.Name, vocabulary.Prose) && !v.repeats() && length >= proseWords:
		return model.Words, "it is named for prose, and has several words in a cell"
	case v.separator() != "":
		return model.List, "its cells are lists"
	case v.repeats() && (len(v.list) <= manyCategories || !v.isPath()):
		return model.Category, "its values repeat"
	case v.isPath():
		return model.Path, "its names have parts that recur"
	case length >= sentenceWords, length >= phraseWords && capitals < capitalsInNames:
		return model.Words, "it holds sentences"
	case vocabulary.Means(v.Name, "name"), allDifferent && (!v.lone || fullNames):
		if v.unique() && fullNames {
			return reading.Name, "it names the nodes"
		}
		return reading.Ignore, "it holds names, which say nothing of other nodes"
	}
	return model.Category, "it holds short text"
}

// wordStyle returns the mean number of words in a value, and the share of the words
// that start with a capital.
func (v values) wordStyle() (length, capitals float64) {
	words, capitalised := 0, 0
	for _, value := range v.list {
		for word := range strings.FieldsSeq(value) {
			words++
			if first, _ := utf8.DecodeRuneInString(word); unicode.IsUpper(first) {
				capitalised++
			}
		}
	}
	return cell.Fraction(words, len(v.list)), cell.Fraction(capitalised, words)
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
	return cell.Fraction(len(seen), count) <= maxDistinct
}
