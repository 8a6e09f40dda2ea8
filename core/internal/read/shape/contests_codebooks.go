package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// family is a convention for writing results.
type family struct {
	source, target, draw string // lists of codes, in which + stands for a space
	// relative says that it tells how the first side fared, not which side won.
	relative bool
}

func (f family) book() codebook {
	book := codebook{}
	add := func(codes string, outcome reading.Outcome) {
		for code := range strings.FieldsSeq(codes) {
			book[strings.ReplaceAll(code, "+", " ")] = outcome
		}
	}
	add(f.source, reading.SourceWon)
	add(f.target, reading.TargetWon)
	add(f.draw, reading.Drawn)
	return book
}

// wordFamilies and numberFamilies are tried in order.
var (
	wordFamilies = []family{
		{source: "w win won wins victory w-l w/l", target: "l loss lose lost loses defeat l-w l/w", relative: true},
		{source: "true t yes y", target: "false f no n", relative: true},
		{
			source: "h home home+win home_win homewin home+team home_team",
			target: "a away away+win away_win awaywin away+team away_team visitor",
		},
		{source: "white", target: "black"},
		{source: "left l <", target: "right r >"},
		{source: "first", target: "second"},
		{source: "a", target: "b"},
	}
	numberFamilies = []family{
		{source: "1", target: "0", relative: true},
		{source: "1", target: "2"},
		{source: "1", target: "-1", draw: "0", relative: true},
	}
	// Three numbers can be meant in several ways.
	tripleFamilies = []family{
		{source: "1", target: "2", draw: "0 3"},
		{source: "0", target: "1", draw: "2"},
		{source: "2", target: "0", draw: "1", relative: true},
		{source: "3", target: "0", draw: "1", relative: true},
	}
)

// HoldsResults reports whether a column's values are the codes of some convention for
// results, in which both sides win. Single letters could as well be nodes.
func HoldsResults(c *profile.Column) bool {
	return !c.IsNumeric() && c.Share(func(code string) bool { return len(code) > 1 }) > 0 &&
		slices.ContainsFunc(wordFamilies, func(f family) bool { return covers(f.book(), c) && bothSidesWin(f.book(), c) })
}

// covers reports whether a book decodes nearly all of a column, and finds a winner.
func covers(book codebook, c *profile.Column) bool {
	decided := c.Share(func(code string) bool {
		outcome := decode(code, book)
		return outcome == reading.SourceWon || outcome == reading.TargetWon
	})
	return decided > 0 && c.Share(func(code string) bool { return decode(code, book) != "" }) >= nearlyAll
}

// sidesBook returns the codes that name a side by its column, its marker or the
// initial of that, as "model_a", "White wins" and "H" may.
func sidesBook(e *ends, c *profile.Column) codebook {
	book := codebook{}
	expected := e.expectedMarkers()
	for code := range c.Counts {
		if _, isScore := parseScores(code); isScore || cell.IsNumber(code) {
			continue
		}
		switch source, target := e.namesSide(code, 0, expected), e.namesSide(code, 1, expected); {
		case source && !target:
			book[CodeKey(code)] = reading.SourceWon
		case target && !source:
			book[CodeKey(code)] = reading.TargetWon
		}
	}
	if len(book) == 0 {
		return book
	}
	// A code that the sample lacks may still come, but an initial only if the other one did.
	for _, m := range expected {
		likely := len(m[0]) > 1 || book[m[0]] != "" || book[m[1]] != ""
		if likely && !cell.IsNumber(m[0]) {
			book[m[0]], book[m[1]] = reading.SourceWon, reading.TargetWon
		}
	}
	book[CodeKey(e.columns[0].Name)], book[CodeKey(e.columns[1].Name)] = reading.SourceWon, reading.TargetWon
	return book
}

// namesSide reports whether a code is, or has as a word, one of a side's markers.
func (e *ends) namesSide(code string, side int, expected []vocabulary.Markers) bool {
	whole, name := vocabulary.Squash(code), vocabulary.Parse(code)
	return slices.ContainsFunc(expected, func(m vocabulary.Markers) bool {
		marker := m[side]
		if whole == marker || isSynonym(whole, m, side) {
			return true
		}
		onlyInitial := len(marker) <= 1 && m != e.markers
		return name.Has(marker) && !onlyInitial && cell.HasDigit(code) == cell.HasDigit(marker)
	})
}

// isSynonym reports whether a word can stand for one of two known markers, as "red"
// can for the first of R and B.
func isSynonym(word string, m vocabulary.Markers, side int) bool {
	kind, swapped := m.Kind()
	m[side] = word
	otherKind, otherSwapped := m.Kind()
	return kind == vocabulary.Sides && len(word) > 1 && otherKind == kind && otherSwapped == swapped
}

func withSidesSwapped(book codebook) codebook {
	other := codebook{}
	for code, outcome := range book {
		switch outcome {
		case reading.SourceWon:
			other[code] = reading.TargetWon
		case reading.TargetWon:
			other[code] = reading.SourceWon
		default:
			other[code] = outcome
		}
	}
	return other
}

// booksForUnknownCodes returns every way in which a column's two or three unknown
// codes can stand for the two sides and a draw.
func booksForUnknownCodes(c *profile.Column) (books []codebook) {
	var codes []string
	for code := range c.Counts {
		if undecided(code) == "" && !slices.Contains(codes, CodeKey(code)) {
			codes = append(codes, CodeKey(code))
		}
	}
	if len(codes) > 3 {
		return nil
	}
	slices.Sort(codes)
	for _, source := range codes {
		for _, target := range codes {
			if source == target {
				continue
			}
			book := codebook{}
			for _, code := range codes {
				book[code] = reading.Drawn
			}
			book[source], book[target] = reading.SourceWon, reading.TargetWon
			books = append(books, book)
		}
	}
	return books
}

func bothSidesWin(book codebook, c *profile.Column) bool {
	wins := func(side reading.Outcome) bool {
		return c.Share(func(code string) bool { return decode(code, book) == side }) > 0
	}
	return wins(reading.SourceWon) && wins(reading.TargetWon)
}

// bookFor returns a family's book for a column. A name such as "away_won" says
// that the codes tell how the second side fared.
func (f family) bookFor(e *ends, c *profile.Column) codebook {
	name := vocabulary.Parse(c.Name)
	namesSecondSide := func(m vocabulary.Markers) bool { return name.Has(m[1]) && !name.Has(m[0]) }
	if f.relative && slices.ContainsFunc(e.expectedMarkers(), namesSecondSide) {
		return withSidesSwapped(f.book())
	}
	return f.book()
}

// numberBooks returns the ways in which a column's numbers can be results, and
// whether custom leaves just one.
func numberBooks(e *ends, c *profile.Column) (books []codebook, sure bool) {
	exactly := func(book codebook) bool {
		return covers(book, c) && c.Share(func(code string) bool { return cell.IsNumber(code) && decode(code, book) == "" }) == 0
	}
	for _, f := range numberFamilies {
		if book := f.bookFor(e, c); exactly(book) {
			// Under "winner", 0 may be the first side, or its loss.
			namesChoice := vocabulary.Is(c.Name, "winner choice chosen preference preferred vote")
			if namesChoice && book["0"] == reading.TargetWon && !hasDraws(c) {
				return []codebook{book, withSidesSwapped(book)}, false
			}
			return []codebook{book}, true
		}
	}
	for _, f := range tripleFamilies {
		if book := f.bookFor(e, c); exactly(book) {
			books = append(books, book)
		}
	}
	return books, false
}
