package shape

import (
	"cmp"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

func detectContests(s *Subject) (proposals []Proposal) {
	stated := s.isStatedAs(reading.Contests) || len(s.Stated.All(outcomeUses...)) > 0 || len(s.Stated.Outcomes) > 0
	if !stated && s.isAtMostEdgeList() {
		return nil
	}
	_, _, err := s.chosenEnds()
	for _, e := range s.likelyEnds() {
		if e.chosen && !stated {
			continue // the user has said what an edge is
		}
		e = e.asSides()
		base := s.proposeOn(reading.Contests, e)
		base.Err = err
		for _, p := range s.withOutcomes(base, e, stated) {
			if !s.applyChosenWeight(&p) && p.With(reading.SourceWins) < 0 {
				s.markUsualWeight(&p, "weight count counts n freq frequency times")
			}
			s.addFacts(&p, e)
			proposals = append(proposals, p)
		}
	}
	return proposals
}

// withOutcomes returns a proposal for each outcome that two sides may have.
func (s *Subject) withOutcomes(base Proposal, e *ends, stated bool) (proposals []Proposal) {
	winnerStated := len(base.All(outcomeUses...)) > len(base.All(reading.Draw))
	if winnerStated {
		return s.withStatedOutcome(base, e)
	}
	onlyDrawsStated := base.With(reading.Draw) >= 0 && len(s.outcomes(base.Table, e)) == 0
	if e.kind == vocabulary.Decided || onlyDrawsStated {
		if s.markDraws(&base) {
			base.Add(good, "a column marks the draws")
			return []Proposal{base}
		}
		return nil
	}
	found := s.outcomes(base.Table, e)
	for _, o := range firstFew(found, s.mostVariants()) {
		// A declared result that agrees with the scores takes them along.
		partner := slices.IndexFunc(found, func(other outcomeColumns) bool {
			return other.isScore() != o.isScore() && min(o.Points, other.Points) >= evident && s.agree(e, o, other)
		})
		if partner >= 0 && o.isScore() && found[partner].Points >= o.Points-slight {
			continue
		}
		p := base.clone()
		p.Evidence = append(p.Evidence, o.Sign)
		o.addTo(&p)
		if partner >= 0 && !o.isScore() {
			found[partner].addTo(&p)
			p.Add(slight, "the scores agree with it")
		}
		if o.uses[0] != reading.SourceWins {
			s.markDraws(&p)
		}
		proposals = append(proposals, p)
	}
	if stated && proposals == nil {
		base.Err = s.Missing("column that says who won: give one the use result or winner, or two the uses source-score and target-score")
		return []Proposal{base}
	}
	return proposals
}

// withStatedOutcome completes a proposal whose columns for the outcome are stated.
func (s *Subject) withStatedOutcome(p Proposal, e *ends) (proposals []Proposal) {
	p.Add(Stated, "the outcome is stated")
	p.Err = cmp.Or(checkPairedUses(s.Table.Table, p.Table), p.Err)
	result := p.With(reading.Result)
	if result < 0 || covers(p.Outcomes, s.Column(result)) || s.Column(result).Present == 0 {
		return []Proposal{p}
	}
	for _, o := range s.resultOutcomes(e, s.Column(result), true) {
		coded := p.clone()
		o.addTo(&coded)
		proposals = append(proposals, coded)
	}
	if proposals == nil {
		return []Proposal{p} // loading counts what it cannot read
	}
	return proposals
}

// markDraws finds a column that marks the draws, and reports whether there is one.
func (s *Subject) markDraws(p *Proposal) bool {
	if p.With(reading.Draw) >= 0 {
		return true
	}
	hasResult := p.With(reading.Result) >= 0
	for _, c := range s.freeColumns(p.Table) {
		if flagsDraws(c) || !hasResult && wordsDraws(c) {
			p.Set(c.Index, reading.Draw, "it marks the draws")
			return true
		}
	}
	return false
}

// flagsDraws reports whether a column is named for draws, and says yes or no.
func flagsDraws(c *profile.Column) bool {
	isMark := func(text string) bool {
		_, ok := cell.Truth(text)
		return ok || isDrawWord(text)
	}
	return vocabulary.Means(c.Name, vocabulary.Draws) && (c.Share(isMark) >= nearlyAll || c.Present == 0)
}

// wordsDraws reports whether a column gives results in words, of which some are draws.
func wordsDraws(c *profile.Column) bool {
	return c.IsText() && c.Truths == 0 && vocabulary.Means(c.Name, "result outcome") && hasDraws(c)
}

func hasDraws(c *profile.Column) bool { return c.Share(isDrawWord) > 0 }

// agree reports whether a declared result and two scores, in either order, mostly
// name one winner.
func (s *Subject) agree(e *ends, result, scores outcomeColumns) bool {
	if result.isScore() {
		result, scores = scores, result
	}
	if result.uses[0] == reading.SourceWins {
		return false
	}
	same, compared := 0, 0
	for row := range s.Rows() {
		first, firstOK := cell.AnyNumber(scores.columns[0].Cells[row])
		second, secondOK := cell.AnyNumber(scores.columns[1].Cells[row])
		if !firstOK || !secondOK || first == second {
			continue
		}
		code, ids := result.columns[0].Cells[row], e.idsAt(row)
		var declared reading.Outcome
		switch result.uses[0] {
		case reading.Result:
			declared = decode(code, result.book)
		case reading.Winner:
			declared = outcomeByID(code, ids, nil)
		case reading.Loser:
			declared = outcomeByID(code, [2]string{ids[1], ids[0]}, nil)
		}
		compared++
		same += oneIf(declared == higher([2]float64{first, second}))
	}
	return float64(same) >= nearlyAll*float64(compared)
}

// endsOf returns the ends that a reading has, or nil.
func (s *Subject) endsOf(p Proposal) *ends {
	for _, e := range s.likelyEnds() {
		if columns := p.All(endUses...); slices.Contains(columns, e.columns[0].Index) && slices.Contains(columns, e.columns[1].Index) {
			return e
		}
	}
	return nil
}

// UnusedOutcome returns the name of a column that looks like the outcome of a contest,
// and that a reading of plain edges leaves unused; or "". It also reports whether the
// names of the ends give the direction.
func (s *Subject) UnusedOutcome(p Proposal) (name string, directed bool) {
	if p.Shape != reading.EdgeList || p.Settled || s.Network != "" || p.With(reading.Direction) >= 0 {
		return "", false
	}
	e := s.endsOf(p)
	if e == nil || e.kind == vocabulary.Decided {
		return "", false
	}
	if found := s.outcomes(p.Table, e.asSides()); len(found) > 0 && found[0].Points >= evident {
		return found[0].columns[0].Name, e.isDirected()
	}
	for _, c := range s.freeColumns(p.Table) {
		besideSides := e.kind == vocabulary.Sides && (namesOutcome(c) || HoldsResults(c) && c.Truths < 1)
		if c.Distinct() > 1 && (besideSides || vocabulary.Is(c.Name, "direction")) || vocabulary.Is(c.Name, vocabulary.Outcomes) {
			return c.Name, e.isDirected()
		}
	}
	return "", false
}

// RestOfNames returns two columns, one for each end, that tell the ends apart in most
// rows where a node would meet itself in a contest; or nothing.
func (s *Subject) RestOfNames(p Proposal) (columns [2]*profile.Column) {
	const mostLevels = 20
	e := s.endsOf(p)
	if e == nil || p.Shape != reading.Contests && e.kind != vocabulary.Decided {
		return columns
	}
	for _, t := range s.twinsOf(e) {
		same, apart := 0, 0
		for row := range s.Rows() {
			if ids := e.idsAt(row); ids[0] == ids[1] {
				same++
				apart += oneIf(t.columns[0].Cells[row] != t.columns[1].Cells[row])
			}
		}
		isOutcome := slices.Contains(outcomeUses, p.Columns[t.columns[0].Index].Use) && !p.GuessedOutcome
		recurs := t.columns[0].Repeats() && (t.columns[0].IsText() || t.columns[0].Distinct() <= mostLevels) // unlike a measure of the row
		if t.marked && !isOutcome && recurs && cell.Fraction(apart, same) >= half {
			return t.columns
		}
	}
	return columns
}
