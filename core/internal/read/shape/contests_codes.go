package shape

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// codebook gives the outcome for each code, by [CodeKey].
type codebook = map[string]reading.Outcome

// winOfSide is the outcome in which each side wins.
var winOfSide = [2]reading.Outcome{reading.SourceWon, reading.TargetWon}

// CodeKey evens out the spelling of a result's code.
func CodeKey(code string) string { return cell.WithoutPointZero(cell.Fold(code)) }

// decode returns what a code means, or "". Beyond the book's own codes it knows
// scores such as 2-1, and the usual words for a draw and for no result.
func decode(code string, book codebook) reading.Outcome {
	if outcome, ok := book[CodeKey(code)]; ok {
		return outcome
	}
	if scores, ok := parseScores(code); ok {
		return higher(scores)
	}
	return undecided(code)
}

func undecided(code string) reading.Outcome {
	switch {
	case isDrawWord(code):
		return reading.Drawn
	case cell.IsMissing(code) || isUnplayedWord(code):
		return reading.Unplayed
	}
	return ""
}

// outcomeByID reads a cell that repeats, or begins with, the id of the side that won.
func outcomeByID(id string, ids [2]string, book codebook) reading.Outcome {
	side := slices.Index(ids[:], id)
	if side < 0 && id != "" {
		side = slices.Index([]string{cell.LooseKey(ids[0]), cell.LooseKey(ids[1])}, cell.LooseKey(id))
	}
	switch outcome, stated := book[CodeKey(id)]; {
	case side >= 0:
		return winOfSide[side]
	case stated:
		return outcome
	case id == "0":
		return reading.Drawn
	}
	return cmp.Or(undecided(id), outcomeBySentence(id, ids))
}

// outcomeBySentence reads a cell that begins with the name of the side that won, such
// as "Avon wins on points". If it says that this side lost or resigned, the other won.
func outcomeBySentence(text string, ids [2]string) reading.Outcome {
	side, rest := -1, ""
	for i, id := range ids {
		after, ok := strings.CutPrefix(text, id+" ")
		if ok && !cell.IsNumber(id) && (side < 0 || len(id) > len(ids[side])) {
			side, rest = i, after
		}
	}
	words := vocabulary.Words(rest)
	if side < 0 && strings.Contains(text, " ") && vocabulary.Mentions(text, "draw drawn tie tied stalemate") {
		return reading.Drawn
	}
	if side < 0 || len(words) == 0 || strings.HasPrefix(strings.TrimLeft(rest, "-–@ "), ids[1-side]) {
		return ""
	}
	switch verb := words[0]; {
	case vocabulary.Among(verb, "vs v versus at and"):
		return ""
	case vocabulary.Among(verb, "drew draws draw tied ties"):
		return reading.Drawn
	case vocabulary.Among(verb, "lost loses resigned resigns forfeits forfeited retired retires withdrew disqualified"):
		side = 1 - side
	}
	return winOfSide[side]
}

func isDrawWord(code string) bool {
	const (
		signs      = "d t x = d-d d/d 0.5 .5 0,5 ½ 1/2"
		firstWords = "draw drawn drew draws tie tied ties level equal even both neither none nobody same remis stalemate undecided"
		lastWords  = "draw tied"
		longest    = 24 // bytes; more is a name or a remark
	)
	if len(code) > longest {
		return false
	}
	key := CodeKey(code)
	first, _, _ := strings.Cut(wordBreaks.Replace(key), " ")
	last := key[strings.LastIndexByte(key, ' ')+1:]
	return vocabulary.Among(key, signs) || vocabulary.Among(first, firstWords) || vocabulary.Among(last, lastWords)
}

func isUnplayedWord(code string) bool {
	const words = "postponed cancelled canceled abandoned void voided noresult nr nc ncnc nocontest " +
		"tbd tba scheduled unplayed notplayed pp nan unknown"
	return code == "*" || vocabulary.Is(code, words)
}

// marksDraw reads a cell of a column that marks the draws.
func marksDraw(text string) bool {
	yes, ok := cell.Truth(text)
	return yes || !ok && isDrawWord(text)
}

// parseScores reads two scores in one cell, such as "2-1", "0:3 (aet)", "½–½" or "[2, 1]".
func parseScores(text string) (scores [2]float64, ok bool) {
	text, _, _ = strings.Cut(text, "(")
	marks := "-–—:;" // a list in JSON comes with semicolons
	if strings.HasPrefix(text, "[") {
		text, marks = strings.Trim(text, "[] "), ","
	}
	at := strings.IndexAny(text, marks)
	if at <= 0 {
		return scores, false
	}
	if scores[0], ok = parseScore(text[:at]); ok {
		scores[1], ok = parseScore(strings.TrimLeft(text[at:], marks))
	}
	return scores, ok
}

func parseScore(text string) (score float64, ok bool) {
	const longest = 4 // characters; more is part of an id or a date
	text = strings.TrimSpace(text)
	if text == "½" || text == "1/2" {
		return 0.5, true
	}
	zeroPadded := len(text) > 1 && text[0] == '0' && text[1] != '.' // as in a time or a date
	if zeroPadded || len(text) > longest || !cell.IsPlainNumber(text) {
		return 0, false
	}
	score, err := strconv.ParseFloat(text, 64)
	return score, err == nil
}

var wordBreaks = strings.NewReplacer("_", " ", "(", " ")
