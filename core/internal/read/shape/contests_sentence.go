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
	return sentence + r.exampleInWords() + "." + r.skipsInWords()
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

func (r *referee) skipsInWords() string {
	var parts []string
	for _, kind := range []struct{ reason, one, several string }{
		{SkipDraw, "draw", "draws"},
		{SkipUnplayed, "unplayed match", "unplayed matches"},
		{SkipUnclear, "unclear result", "unclear results"},
	} {
		n := r.Ledger.Count(kind.reason)
		if n == 1 {
			parts = append(parts, "1 "+kind.one)
		} else if n > 1 {
			parts = append(parts, fmt.Sprintf("%d %s", n, kind.several))
		}
	}
	if r.Offering {
		return ""
	}
	return giveNoEdge(parts)
}

// giveNoEdge returns the sentence for some counts of rows, such as "2 draws", after a space.
func giveNoEdge(counts []string) string {
	switch {
	case len(counts) == 0:
		return ""
	case len(counts) == 1 && strings.HasPrefix(counts[0], "1 "):
		return " " + counts[0] + " gives no edge."
	}
	return " " + listed(counts) + " give no edge."
}

// WithHalfDraws returns a [Loader.Sentence] as it reads when a draw is half a win for each
// side. That is chosen after the reading, and must not take another.
func WithHalfDraws(sentence string) string {
	end := strings.LastIndex(sentence, ". ") + 1 // of all but its last sentence
	subject, _, _ := strings.Cut(strings.TrimSpace(sentence[end:]), " give")
	counts := strings.Split(strings.ReplaceAll(subject, " and ", ", "), ", ")
	if sentence[end:] != giveNoEdge(counts) || !strings.Contains(counts[0], " draw") {
		return sentence
	}
	return sentence[:end] + " A draw is half a win for each side." + giveNoEdge(counts[1:])
}
