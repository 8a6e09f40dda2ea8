package format

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// pgnFormat is the Portable Game Notation of chess. A game is a contest.
var pgnFormat = format{Sniff: func(f source) bool { return isPGN(f.Text) }, Decode: eachFile(readPGN)}

// The tags that are read: the contest, and what is known of each player before it.
var (
	pgnContest = []string{"White", "Black", "Result"}
	pgnFacts   = []string{"WhiteElo", "BlackElo", "WhiteUSCF", "BlackUSCF", "WhiteTitle", "BlackTitle", "WhiteTeam", "BlackTeam"}
)

const (
	resultCell = 2
	pgnResults = "1-0 0-1 1/2-1/2 *"
)

// isPGN reports whether a line near the start has a tag for White, and the line
// before or after it another tag.
func isPGN(text string) bool {
	last := ""
	for _, line := range numberedLines(head(text)) {
		name, _, rest, ok := cutPGNTag(line)
		if next, _, _, _ := cutPGNTag(strings.TrimSpace(rest)); next != "" && (name == "Event" || name == "White") {
			return true // several tags on a line
		}
		if ok && last != "" && (name == "White" || last == "White") {
			return true
		}
		last = name
	}
	return false
}

var pgnEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

// cutPGNTag splits off a pair such as [White "Lasker"]. The value ends at the quote
// before the bracket, as not all programs escape those within it.
func cutPGNTag(line string) (name, value, rest string, ok bool) {
	inner, opens := strings.CutPrefix(line, "[")
	if !opens {
		return "", "", line, false
	}
	name, value, quoted := strings.Cut(inner, `"`)
	if name = strings.TrimSpace(name); !quoted || name == "" || strings.ContainsAny(name, " []") {
		return "", "", line, false
	}
	for end := 0; end < len(value); end++ {
		if value[end] != '"' {
			continue
		}
		if rest, closes := strings.CutPrefix(strings.TrimSpace(value[end+1:]), "]"); closes {
			value = value[:end]
			if strings.Contains(value, `\`) {
				value = pgnEscapes.Replace(value)
			}
			return name, strings.TrimSpace(value), rest, true
		}
	}
	return "", "", line, false
}

// pgnParser is the state of reading one file.
type pgnParser struct {
	games     *records
	game      *record // that is open
	inMoves   bool
	comment   int // the line of a comment that is open, or 0
	anonymous int // games that lack a player's name
}

func readPGN(d *decoder, f source) ([]Table, error) {
	p := pgnParser{games: newRecords(&d.quota, pgnContest...)}
	p.games.isEdges = true
	for number, line := range numberedLines(f.Text) {
		if d.halted() {
			break
		}
		p.readLine(number, strings.TrimPrefix(line, byteOrderMark))
	}
	if p.comment > 0 {
		return nil, fault.At("bad-file", f.Name, p.comment, "a comment opens here and is never closed, so the file may be cut short")
	}
	p.endGame()
	if p.anonymous > 0 {
		d.notes.Add("skipped-rows", f.Name, 0, "%s without both players' names gave no edge", fault.Count(p.anonymous, "game"))
	}
	t := stated(p.games.asTable(f.Name, f.Name, "PGN"), reading.Contests)
	t.setUses(reading.Source, reading.Target, reading.Result)
	return []Table{t}, nil
}

func (p *pgnParser) readLine(number int, line string) {
	if p.comment == 0 && strings.HasPrefix(line, "%") {
		return
	}
	for line != "" {
		if p.comment > 0 {
			var closed bool
			if _, line, closed = strings.Cut(line, "}"); closed {
				p.comment = 0
			}
		} else if name, value, rest, ok := cutPGNTag(line); ok {
			p.readTag(number, name, value)
			line = rest
		} else if at := strings.IndexAny(line, "{;"); at >= 0 && line[at] == '{' {
			p.readMoves(line[:at])
			line, p.comment = line[at+1:], number
		} else {
			line, _, _ = strings.Cut(line, ";")
			p.readMoves(line)
			return
		}
		line = strings.TrimSpace(line)
	}
}

func (p *pgnParser) readTag(line int, name, value string) {
	at := slices.Index(pgnContest, name)
	repeated := p.game != nil && at >= 0 && p.game.cells[at] != "" // so the last game had no moves
	if p.inMoves || repeated {
		p.endGame()
	}
	if p.game == nil {
		p.game = p.games.start(line, "", "", "")
	}
	if value == "?" || value == "-" {
		return
	}
	if at >= 0 {
		p.game.cells[at] = value
	} else if fact := slices.Index(pgnFacts, name); fact >= 0 && value != "" && value != "0" { // a rating of 0 is none
		// A fact has both its columns, even if only one player has it.
		white := fact - fact%2
		p.games.column(line, pgnFacts[white])
		p.games.column(line, pgnFacts[white+1])
		p.game.replace(name, value)
	}
}

// readMoves looks only at the last word, which at a game's end repeats its result.
func (p *pgnParser) readMoves(text string) {
	if text = strings.TrimSpace(text); text == "" || p.game == nil {
		return
	}
	p.inMoves = true
	last := text[strings.LastIndexAny(text, " \t")+1:]
	if p.game.cells[resultCell] == "" && vocabulary.Among(last, pgnResults) {
		p.game.cells[resultCell] = last
	}
}

func (p *pgnParser) endGame() {
	if game := p.game; game != nil {
		if cell.Filled(game.cells[:resultCell]) < 2 {
			p.anonymous++
		}
		game.cells[resultCell] = pgnResult(game.cells[resultCell])
		game.end()
	}
	p.game, p.inMoves = nil, false
}

var pgnSpellings = strings.NewReplacer(" ", "", "½", "1/2", "0.5", "1/2", ":", "-", "–", "-")

// pgnResult returns one of the four results of the standard. Any other, such as a
// forfeit, is a game that was not played to its end.
func pgnResult(text string) string {
	switch text = pgnSpellings.Replace(text); {
	case text == "1/2":
		return "1/2-1/2"
	case vocabulary.Among(text, pgnResults):
		return text
	}
	return "*"
}
