package shape

import (
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// offerExample keeps the win that comes first by its ids and then by its score.
func (r *referee) offerExample(c *table.Cursor, ids [2]string, side int, weight float64) {
	if weight == 0 {
		return
	}
	winner, loser := ids[side], ids[1-side]
	order := -1 // of this win against the example so far
	if r.exampleScores != nil {
		order = strings.Compare(winner, r.Example.Source)
	}
	if order == 0 {
		order = strings.Compare(loser, r.Example.Target)
	}
	if order > 0 {
		return
	}
	score := []string{}
	switch {
	case r.wins[0] >= 0:
		score = []string{c.Cells[r.wins[side]], c.Cells[r.wins[1-side]]}
	case r.scores[0] >= 0:
		score = []string{c.Cells[r.scores[side]], c.Cells[r.scores[1-side]]}
	}
	if order < 0 || slices.Compare(score, r.exampleScores) > 0 {
		r.Example = Edge{winner, loser, weight}
		r.exampleScores = score
	}
}

func describeContests(l *Loader) string {
	r := newReferee(l)
	higherScore, _ := l.inOrder("higher", "lower")
	winner, _ := l.inOrder("winner", "loser")
	var sentence string
	switch {
	case r.wins[0] >= 0 && vocabulary.Mentions(l.Table.Columns[r.wins[0]], vocabulary.Flows):
		return describeAllPairs(l)
	case r.wins[0] >= 0:
		sentence = fmt.Sprintf("Each row counts the wins of both sides, in %s and %s, and each win ranks its %s above",
			l.columnName(reading.SourceWins), l.columnName(reading.TargetWins), winner)
	case r.scores[0] >= 0 && !l.scoresOverruled && !l.Offering:
		sentence = fmt.Sprintf("Each row is a match, and the %s score ranks above", higherScore)
	case r.result >= 0:
		sentence = fmt.Sprintf("Each row is a match, column %s says who won%s, and the %s ranks above",
			l.columnName(reading.Result), r.codesInWords(), winner)
	case r.winner >= 0:
		sentence = fmt.Sprintf("Each row is a match, column %s says who won, and the %s ranks above",
			l.columnName(reading.Winner), winner)
	case r.loser >= 0:
		sentence = fmt.Sprintf("Each row is a match, column %s says who lost, and the %s ranks above",
			l.columnName(reading.Loser), winner)
	case r.scores[0] >= 0:
		sentence = fmt.Sprintf("Each row is a match, and the %s score of %s and %s ranks above",
			higherScore, l.columnName(reading.SourceScore), l.columnName(reading.TargetScore))
	default:
		upper, lower := l.inOrder(l.columnName(reading.Source), l.columnName(reading.Target))
		sentence = fmt.Sprintf("Each row is a match, with %s ranked above %s", upper, lower)
	}
	return sentence + r.exampleInWords() + "."
}

func (r *referee) exampleInWords() string {
	if r.exampleScores == nil {
		return ""
	}
	upper, lower := r.exampleEnds()
	verb, _ := r.inOrder(" beat ", " lost to ")
	words := ": " + upper + verb + lower
	if len(r.exampleScores) == 2 && cell.IsNumber(r.exampleScores[0]) && cell.IsNumber(r.exampleScores[1]) {
		first, second := r.inOrder(r.exampleScores[0], r.exampleScores[1])
		words += " " + first + "–" + second
	}
	return words
}

// codesInWords tells one of several choices from the others: it says which of the
// column's codes mean that each side won.
func (r *referee) codesInWords() string {
	if !r.Offering {
		return ""
	}
	var codes [2]string
	for text := range r.Table.Cells(r.result) {
		side := slices.Index(winOfSide[:], decode(text, r.Reading.Outcomes))
		if side >= 0 && (codes[side] == "" || text < codes[side]) {
			codes[side] = text
		}
	}
	var parts []string
	for side, use := range []model.Use{reading.Source, reading.Target} {
		if codes[side] != "" {
			parts = append(parts, fault.Quote(codes[side])+" is a win for "+r.columnName(use))
		}
	}
	if parts == nil {
		return ""
	}
	return " (" + strings.Join(parts, ", ") + ")"
}

// WithoutWinner says, after a space, what becomes of a table's contests that nobody won. It
// follows the [Loader.Sentence], and depends on whether the selection counts draws.
func WithoutWinner(ledger table.Ledger, halfDraws bool) (words string) {
	var counts []string
	rows := 0
	for _, kind := range []struct{ reason, one, several string }{
		{SkipDraw, "draw", "draws"},
		{SkipUnplayed, "unplayed match", "unplayed matches"},
		{SkipUnclear, "unclear result", "unclear results"},
	} {
		switch n := ledger.Count(kind.reason); {
		case n == 0:
		case kind.reason == SkipDraw && halfDraws:
			words = " A draw is half a win for each side."
		case n == 1:
			counts, rows = append(counts, "1 "+kind.one), rows+n
		default:
			counts, rows = append(counts, fmt.Sprintf("%d %s", n, kind.several)), rows+n
		}
	}
	switch rows {
	case 0:
		return words
	case 1:
		return words + " " + counts[0] + " gives no edge."
	}
	return words + " " + model.Series(counts, "and") + " give no edge."
}
