package shape

import (
	"maps"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// outcomeColumns is one or two columns that may say who won. With no points it
// is only as likely as a plain edge list, so the user is asked.
type outcomeColumns struct {
	Sign
	columns []*profile.Column
	uses    []model.Use
	book    codebook
}

// evident is what an outcome is worth that only its values show.
const evident = compelling - slight

func (o outcomeColumns) isScore() bool { return o.uses[0] == reading.SourceScore }

func (o outcomeColumns) addTo(p *Proposal) {
	for i, c := range o.columns {
		p.Suggest(c.Index, o.uses[i], o.Text)
	}
	p.GuessedOutcome = o.Points == 0
	if o.book != nil {
		stated := p.Outcomes
		p.Outcomes = maps.Clone(o.book)
		maps.Copy(p.Outcomes, stated)
	}
}

// outcomes returns the columns that may say which of two sides won, the
// likeliest first.
func (s *Subject) outcomes(r reading.Table, e *ends) (found []outcomeColumns) {
	twinned := map[*profile.Column]bool{}
	for _, t := range s.twinsOf(e) {
		if r.Free(t.columns[0].Index) && r.Free(t.columns[1].Index) {
			if t.marked || t.Constant() {
				twinned[t.columns[0]], twinned[t.columns[1]] = true, true
			}
			found = append(found, twinOutcomes(e, t)...)
		}
	}
	var counts []*profile.Column
	for _, c := range s.freeColumns(r) {
		paired := twinned[c] && !vocabulary.Is(c.Name, "winner") // whose twin is "loser"
		if paired || c.Present == 0 || vocabulary.Is(c.Name, vocabulary.Weights) || vocabulary.Means(c.Name, vocabulary.Draws) {
			continue
		}
		if o, ok := s.winnerOutcome(e, c); ok {
			found = append(found, o)
			continue
		}
		found = append(found, s.resultOutcomes(e, c, s.hasStatedCodes(c))...)
		if c.IsCount() && s.mayBeRelation(r, c, e) && !vocabulary.Mentions(c.Name, vocabulary.Traits) {
			counts = append(counts, c)
		}
	}
	if lastEnd := max(e.columns[0].Index, e.columns[1].Index); len(counts) > 2 && !s.HasHeader() && e.columns[0].IsText() {
		counts = cell.Filter(counts, func(c *profile.Column) bool { return c.Index == lastEnd+1 || c.Index == lastEnd+2 }) // before those of the halves
	}
	if len(counts) == 2 && !e.isDirected() && spanSameRange(counts[0], counts[1]) {
		if e.targetStandsFirst() {
			slices.Reverse(counts)
		}
		if !profile.Follows(e.columns[:], counts) {
			found = append(found, scoresOrWins(counts)...)
		}
	}
	slices.SortStableFunc(found, func(a, b outcomeColumns) int { return b.Points - a.Points })
	return found
}

// spanSameRange reports whether two columns of numbers span much the same range.
func spanSameRange(a, b *profile.Column) bool {
	const maxRatio = 5 // between the two sides' best scores, however one-sided the matches
	overlap := max(a.Min, b.Min) <= min(a.Max, b.Max)
	return overlap && max(a.Max, b.Max) <= maxRatio*(1+min(a.Max, b.Max))
}

func scoresOrWins(columns []*profile.Column) []outcomeColumns {
	both := quoted(columns[0]) + " and " + quoted(columns[1])
	return []outcomeColumns{
		{Sign: Sign{0, both + " may be the two sides' scores"}, columns: columns, uses: scoreUses},
		{Sign: Sign{0, both + " may count each side's wins"}, columns: columns, uses: winUses},
	}
}

// twinOutcomes reads two numbers, one for each side, as scores or as wins.
func twinOutcomes(e *ends, t twin) []outcomeColumns {
	a, b := t.columns[0], t.columns[1]
	flags := a.Truths == 1 && b.Truths == 1
	belongsToNode := t.Agreement == 1 && t.Repeats >= convincingRepeats && e.kind != vocabulary.Sides
	if !flags && (!t.isNumeric() || belongsToNode) {
		return nil
	}
	both := quoted(a) + " and " + quoted(b)
	points := compelling + finality(a.Name)
	if !t.marked {
		points -= compelling // nothing says which is whose
	}
	switch {
	case t.means(vocabulary.Scores) && t.isNumeric():
		return []outcomeColumns{{Sign: Sign{points, both + " are the two sides' scores"}, columns: t.columns[:], uses: scoreUses}}
	case t.means(vocabulary.Wins), flags && vocabulary.Mentions(t.stem, "winner"),
		flags && !e.isDirected() && !t.Constant() && profile.SameShare(a, b) <= hardlyAny: // one won, and the other lost
		return []outcomeColumns{{Sign: Sign{points, both + " count each side's wins"}, columns: t.columns[:], uses: winUses}}
	case !e.isDirected() && t.marked && t.isNumeric() && !t.Constant() && t.means(vocabulary.Flows):
		return []outcomeColumns{{Sign: Sign{points, both + " are the flows in each direction"}, columns: t.columns[:], uses: winUses}}
	case !e.isDirected() && t.marked && t.measuresRow():
		return scoresOrWins(t.columns[:])
	}
	return nil
}

// measuresRow reports whether a twin holds amounts that go with the match
// rather than with the side.
func (t twin) measuresRow() bool {
	amounts := min(t.columns[0].Min, t.columns[1].Min) >= 0
	varies := t.Repeats > 0 && !t.Constant()
	followsNode := t.Between >= most && t.Repeats >= convincingRepeats
	return amounts && varies && !followsNode && !vocabulary.Mentions(t.stem, vocabulary.Traits+" "+vocabulary.Keys)
}

// finality returns the points for a name that marks an outcome as final or partial.
func finality(name string) int {
	switch {
	case vocabulary.Mentions(name, vocabulary.Partial):
		return -evident
	case vocabulary.Mentions(name, vocabulary.Final), vocabulary.Is(name, vocabulary.Results):
		return fair
	}
	return 0
}

// namesOutcome reports whether a column is called something like "result".
func namesOutcome(c *profile.Column) bool {
	if _, _, numbered := vocabulary.Numbered(c.Name); numbered && vocabulary.Mentions(c.Name, vocabulary.Rankings) {
		return false // one of several choices
	}
	return vocabulary.Means(c.Name, vocabulary.Results+" score") || vocabulary.Mentions(c.Name, "winner winning won")
}

// winnerOutcome reads a column that repeats the id of one side.
func (s *Subject) winnerOutcome(e *ends, c *profile.Column) (o outcomeColumns, ok bool) {
	const enoughRows = 8 // for small numbers to match by more than chance
	found := map[reading.Outcome]int{}
	for row, id := range c.Cells {
		if !cell.IsMissing(id) {
			found[outcomeByID(id, e.idsAt(row), nil)]++
		}
		strays := float64(found[""])
		plainlyNot := row >= glanceRows && strays > half*float64(row)
		if plainlyNot || strays > hardlyAny*float64(c.Present) {
			return o, false
		}
	}
	if found[reading.SourceWon]+found[reading.TargetWon] == 0 {
		return o, false
	}
	o = outcomeColumns{
		Sign:    Sign{Text: quoted(c) + " repeats the id of one side"},
		columns: []*profile.Column{c},
		uses:    []model.Use{reading.Winner},
	}
	switch {
	case vocabulary.Mentions(c.Name, vocabulary.Losers):
		o.uses[0] = reading.Loser
		o.Points = compelling
		return o, true
	case namesOutcome(c):
		o.Points = compelling + finality(c.Name)
		return o, true
	}
	eachSideWins := found[reading.SourceWon] > 0 && found[reading.TargetWon] > 0
	beyondChance := c.IsText() || c.Present >= enoughRows && c.Distinct() > 2
	return o, eachSideWins && beyondChance
}

// resultOutcomes reads a column of codes, in each way that they may be meant.
func (s *Subject) resultOutcomes(e *ends, c *profile.Column, stated bool) (found []outcomeColumns) {
	named := stated || namesOutcome(c)
	guess := s.guessCodes(e, c, stated, named)
	points := pointsIf(guess.sure, evident+min(0, finality(c.Name)))
	if guess.sure && named {
		points = compelling + finality(c.Name)
	}
	o := outcomeColumns{
		Sign:    Sign{points, quoted(c) + " " + guess.reason},
		columns: []*profile.Column{c},
		uses:    []model.Use{reading.Result},
	}
	for _, book := range guess.books {
		o.book = book
		found = append(found, o)
	}
	return found
}

// codesGuess is the ways in which a column's codes may be meant, and why. Unless it
// is sure, the user is asked.
type codesGuess struct {
	books  []codebook
	reason string
	sure   bool
}

func (s *Subject) guessCodes(e *ends, c *profile.Column, stated, named bool) codesGuess {
	const maxCodes = 12 // more are no codes, unless they are scores
	manyCodes := c.Distinct() > maxCodes
	if manyCodes && !c.Mostly(func(code string) bool { return decode(code, s.Stated.Outcomes) != "" }) {
		return codesGuess{}
	}
	noBook := []codebook{{}}
	switch {
	case s.hasStatedCodes(c):
		return codesGuess{noBook, "holds the stated codes", true}
	case !c.IsNumeric() && covers(nil, c):
		mayBeTimes := c.Share(func(code string) bool { return strings.Contains(code, ":") }) > 0
		if named || !mayBeTimes && bothSidesWin(nil, c) {
			return codesGuess{noBook, "holds both sides' scores", true}
		}
		return codesGuess{}
	case manyCodes:
		return codesGuess{}
	}
	draws := hasDraws(c)
	if book := sidesBook(e, c); covers(book, c) {
		return codesGuess{[]codebook{book}, "names a side", named || draws}
	}
	// Beside a source and a target, yes and no or 1 and 0 may only say whether there is an edge.
	directed, sides := e.kind == vocabulary.Directed, e.kind == vocabulary.Sides
	flags := c.Truths == 1
	for _, f := range wordFamilies {
		book := f.bookFor(e, c)
		if !covers(book, c) {
			continue
		}
		if named || f.relative && !flags && bothSidesWin(book, c) {
			return codesGuess{[]codebook{book}, "holds codes for a result", !flags || !directed}
		}
	}
	resultExpected := named || sides || draws && e.kind == vocabulary.Unknown
	if books, customary := numberBooks(e, c); books != nil && resultExpected {
		confirmed := named && !directed || draws && (named || sides)
		return codesGuess{books, "holds numbers for a result", customary && confirmed}
	}
	// Unknown codes are worth a question under a clear name, or as all that there is beside two sides.
	onlyOtherColumn := sides && len(s.Leading()) == 3 && c.IsText() && c.Repeats()
	if stated || onlyOtherColumn || vocabulary.Is(c.Name, vocabulary.Outcomes) {
		return codesGuess{booksForUnknownCodes(c), "may say who won", false}
	}
	return codesGuess{}
}

// hasStatedCodes reports whether the user gives the meanings of a column's codes.
func (s *Subject) hasStatedCodes(c *profile.Column) bool {
	return len(s.Stated.Outcomes) > 0 && covers(s.Stated.Outcomes, c)
}
