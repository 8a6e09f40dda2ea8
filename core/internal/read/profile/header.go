package profile

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// isHeader decides whether a row names the columns under it. The tests go from
// the surest to the weakest.
func (l *layoutFinder) isHeader(at int) (bool, Certainty) {
	cells, body := l.rows[at].Cells, l.below(at)
	// The first two cells are where a row of data would have its ids.
	ids := cells[min(l.firstColumn, len(cells)-1):min(len(cells), l.firstColumn+2)]
	coded := codedColumns(cells, body)
	idsRecur := slices.ContainsFunc(ids, func(text string) bool { return recursBelow(text, body, coded) })
	if l.namesRoles(cells) || namesTwoSides(cells, body) || slices.ContainsFunc(cells, l.isMentioned) {
		return true, Evident
	}
	if len(cells)+1 == l.width && !slices.ContainsFunc(cells, cell.IsPlainNumber) && areRowNumbers(columnOf(body, 0)) {
		return true, Evident // as R writes it
	}
	numbers := 0 // columns in which the row has a number like those below
	for i, text := range cells {
		if !cell.IsMissing(text) && holdsValues(columnOf(body, i)) {
			if !cell.IsValue(text) && !idsRecur {
				return true, Evident
			}
			numbers++
		}
	}
	if len(body) == 0 && l.isLoneHeader(cells, ids) {
		return true, Evident
	}
	if numbers > 0 || len(body) == 0 {
		return ids[0] == "" && areRowNumbers(columnOf(body, l.firstColumn)), Evident
	}
	if !idsRecur && (slices.ContainsFunc(cells, isUsualInFull) || ids[0] == "" || slices.Contains(coded, true)) {
		return true, Evident
	}
	return l.isHeaderByRecurrence(at, ids, body, coded)
}

// isLoneHeader reports whether a table's only row is its header. As data it would be
// one edge, perhaps with numbers after it, or the facts of a node of another table.
func (l *layoutFinder) isLoneHeader(cells, ids []string) bool {
	isWord := func(text string) bool { return len(text) > 1 }
	isFamiliar := func(text string) bool { return isWord(text) && vocabulary.IsFamiliar(text) }
	switch {
	case len(cells) > 2 && (isFamiliarHeader(cells) || ids[0] == ""):
		return true
	case len(l.recurring(ids[:1], nil)) > 0:
		return false
	case cell.Filled(cells) > 2:
		return isFamiliar(ids[0]) || slices.ContainsFunc(cells, isWord) && !slices.ContainsFunc(cells, cell.IsValue)
	}
	return cell.Share(ids, isFamiliar) == 1
}

// namesTwoSides reports whether a row has a pair such as "model_a" and "model_b", over
// columns whose cells are not named like that.
func namesTwoSides(cells []string, body []table.Row) bool {
	const judged, shortestWord = 8, 4
	for i := 1; i < min(len(cells), judged); i++ {
		stem, markers, _ := vocabulary.Twins(vocabulary.Parse(cells[i-1]), vocabulary.Parse(cells[i]))
		word := vocabulary.Squash(cmp.Or(stem, markers[0]))
		if kind, _ := markers.Kind(); kind == vocabulary.Unknown || len(word) < shortestWord || cell.HasDigit(word) || len(cells) < 3 {
			continue
		}
		hasStem := func(text string) bool { return strings.Contains(vocabulary.Squash(text), word) }
		if below := append(columnOf(body, i-1), columnOf(body, i)...); len(below) > 0 && !slices.ContainsFunc(below, hasStem) {
			return true
		}
	}
	return false
}

func isUsualInFull(name string) bool { return vocabulary.IsUsual(name) && !mayBeNode(name) }

func holdsValues(values []string) bool {
	const enough = 200 // the sample's first rows are a sample too
	return cell.Share(values[:min(len(values), enough)], cell.IsValue) >= nearlyAll
}

func (l *layoutFinder) isMentioned(text string) bool {
	if text == "" || cell.IsPlainNumber(text) {
		return false
	}
	return slices.ContainsFunc(l.Names, func(name string) bool { return cell.Fold(name) == cell.Fold(text) })
}

// codedColumns marks the columns of a few repeated codes that a row's own cell is
// not among. Such codes may be the names of other columns, as when a result says
// "left" or "right".
func codedColumns(cells []string, body []table.Row) []bool {
	const mostCodes, judged = 6, 64
	coded := make([]bool, len(cells))
	for i, text := range cells[:min(len(cells), judged)] {
		values := columnOf(body, i)
		codes := cell.Distinct(values)
		namesSides := len(codes) <= mostCodes && 2*len(codes) <= len(values) && countAmong(cells, codes) >= 2
		coded[i] = len(cells) > 2 && !codes[text] && (namesSides || vocabulary.Is(text, vocabulary.Results))
	}
	return coded
}

func isCoded(coded []bool, column int) bool { return column < len(coded) && coded[column] }

// countAmong counts the cells that are among some codes.
func countAmong(cells []string, codes map[string]bool) (count int) {
	for _, text := range cells {
		if codes[text] {
			count++
		}
	}
	return count
}

// recursBelow reports whether some row has a text, other than in a coded column.
func recursBelow(text string, body []table.Row, coded []bool) bool {
	return text != "" && slices.ContainsFunc(body, func(row table.Row) bool { return holdsUncoded(row.Cells, text, coded) })
}

func holdsUncoded(cells []string, text string, coded []bool) bool {
	for i, other := range cells {
		if other == text && !isCoded(coded, i) {
			return true
		}
	}
	return false
}

// isHeaderByRecurrence judges a row of text above rows of text. It is data if
// its words occur elsewhere. Otherwise it is a header if the rows below are not
// like it: their words recur, or they have digits and it has none.
func (l *layoutFinder) isHeaderByRecurrence(at int, ids []string, body []table.Row, coded []bool) (bool, Certainty) {
	const (
		judged     = 10 // of its own cells, and of the rows below
		convincing = 20 // among so many rows, one that stands alone is hardly first by chance
	)
	cells, some := l.rows[at].Cells, body[:min(len(body), judged)]
	own := cells[:min(len(cells), l.firstColumn+judged)]
	wanted := slices.Clone(own)
	for _, row := range some {
		wanted = append(wanted, l.idCells(row)...)
	}
	recurs := l.recurring(wanted, coded)
	switch {
	case slices.ContainsFunc(own, func(text string) bool { return recurs[text] }):
		return false, Evident
	case cell.Share(slices.DeleteFunc(slices.Clone(cells), cell.IsMissing), vocabulary.IsFamiliar) >= 0.5:
		return true, Assumed
	case !slices.ContainsFunc(cells, cell.HasDigit) && cell.Share(columnOf(some, l.firstColumn), cell.HasDigit) == 1:
		return true, Assumed
	case !l.idsMostlyRecur(some, recurs):
		return false, Assumed
	case !l.looksLikeIDs(ids, body):
		return true, Assumed
	case len(l.Others) > 0:
		return len(cells) >= l.width, Assumed
	case len(cells) == l.width && len(body) < convincing:
		return true, Doubtful
	}
	return len(cells) == l.width, Assumed
}

// idCells returns a row's first two cells, or as many as it has.
func (l *layoutFinder) idCells(row table.Row) []string {
	return row.Cells[min(l.firstColumn, len(row.Cells)):min(len(row.Cells), l.firstColumn+2)]
}

// idsMostlyRecur reports whether all the first ids of some rows recur, or three
// quarters of both.
func (l *layoutFinder) idsMostlyRecur(rows []table.Row, recurs map[string]bool) bool {
	var counts [2]int
	for _, row := range rows {
		for i, text := range l.idCells(row) {
			if recurs[text] {
				counts[i]++
			}
		}
	}
	return len(rows) > 1 && (counts[0] == len(rows) || 2*(counts[0]+counts[1]) >= 3*len(rows))
}

// looksLikeIDs reports whether each of some texts looks like an id in the body.
func (l *layoutFinder) looksLikeIDs(texts []string, body []table.Row) bool {
	looks := map[look]bool{}
	for _, row := range body {
		for _, text := range l.idCells(row) {
			looks[lookOf(text)] = true
		}
	}
	return !slices.ContainsFunc(texts, func(text string) bool { return !looks[lookOf(text)] })
}

// look is what a person notices of a word at a glance.
type look struct{ letter, capital, digit, space bool }

func lookOf(text string) look {
	return look{
		letter:  len(text) == 1,
		capital: strings.IndexFunc(text, unicode.IsUpper) == 0,
		digit:   cell.HasDigit(text),
		space:   strings.Contains(text, " "),
	}
}

// recurring returns those of some texts that stand in a second row of the table,
// or in another table. It may read all rows, so that no sample can mislead it.
func (l *layoutFinder) recurring(texts []string, coded []bool) map[string]bool {
	seen := map[string]int{}
	for _, text := range texts {
		if text != "" {
			seen[text] = 0
		}
	}
	recurs := map[string]bool{}
	for _, t := range append([]*table.Table{l.Table}, l.Others...) {
		for c := t.Body.Fork(); len(seen) > 0 && c.Next(); {
			own := t == l.Table
			for i, text := range c.Cells {
				count, wanted := seen[text]
				if !wanted || (own && isCoded(coded, i)) {
					continue
				}
				seen[text]++
				if count > 0 || !own {
					recurs[text] = true
					delete(seen, text)
				}
			}
		}
	}
	return recurs
}
