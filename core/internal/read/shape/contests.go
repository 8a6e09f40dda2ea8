package shape

import (
	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// contests is a row for each meeting of two sides, and an edge from its winner
// to its loser. contests_detect.go finds the columns that say who won.
var contests = &Shape{
	Name: reading.Contests, Title: "contests", Role: reading.RoleEdges,
	Uses:   append([]model.Use{reading.Source, reading.Target, reading.Weight}, outcomeUses...),
	Marks:  outcomeUses,
	Needs:  endUses,
	Detect: detectContests, Load: loadContests, Describe: describeContests,
}

var outcomeUses = []model.Use{
	reading.SourceScore, reading.TargetScore, reading.SourceWins, reading.TargetWins,
	reading.Result, reading.Winner, reading.Loser, reading.Draw,
}

// The uses that come in pairs, one for each side.
var (
	scoreUses = []model.Use{reading.SourceScore, reading.TargetScore}
	winUses   = []model.Use{reading.SourceWins, reading.TargetWins}
)

// checkPairedUses fails if a reading has a column for only one side.
func checkPairedUses(t *table.Table, r reading.Table) error {
	for _, uses := range [][]model.Use{winUses, scoreUses} {
		if (r.With(uses[0]) < 0) != (r.With(uses[1]) < 0) {
			return t.Fault("bad-option", 0, "the uses %s and %s go together, and need a column each", uses[0], uses[1])
		}
	}
	return nil
}

// The reasons why a contest gives no edge. Its sides are still nodes.
const (
	SkipDraw     = "a draw"
	SkipUnplayed = "not played"
	SkipUnclear  = "the result names neither side"
)

// winOf is the outcome of a record that each side wins.
var winOf = [2]dataset.Outcome{dataset.FirstWon, dataset.SecondWon}

// referee decides each row of a table of contests.
type referee struct {
	*Loader
	numbers amounts // reads the scores, or the wins

	// The columns with each use, or -1.
	sides, scores, wins         [2]int
	result, winner, loser, draw int
}

func newReferee(l *Loader) *referee {
	with := l.Reading.With
	r := &referee{
		Loader: l,
		sides:  [2]int{with(reading.Source), with(reading.Target)},
		scores: [2]int{with(reading.SourceScore), with(reading.TargetScore)},
		wins:   [2]int{with(reading.SourceWins), with(reading.TargetWins)},
		result: with(reading.Result),
		winner: with(reading.Winner),
		loser:  with(reading.Loser),
		draw:   with(reading.Draw),
	}
	if r.wins[0] >= 0 {
		r.numbers = amounts{Loader: l, what: "weight", columns: r.wins[:]}
	} else {
		r.numbers = amounts{Loader: l, what: "score", signed: true, columns: r.scores[:]}
	}
	return r
}

func loadContests(l *Loader) error {
	if err := checkPairedUses(l.Table, l.Reading); err != nil {
		return err
	}
	r, weights := newReferee(l), l.weights(1)
	l.OnePerRow = r.wins[0] < 0 && l.listedEnds() == nil
	err := l.eachRow(table.Refuse, func(c *table.Cursor) error {
		ids, ok, err := l.ends(c, r.sides)
		if !ok {
			return err
		}
		won, skip, err := r.decide(c, ids)
		if err != nil {
			return err
		}
		times := 1.0
		if skip == "" || skip == SkipDraw {
			if times, err = weights.of(c); err != nil && skip == "" {
				return err
			} else if err != nil {
				times = 1 // as for a missing weight, since a draw gives no edge unless that is asked for
			}
		}
		for side := range 2 {
			r.offerExample(c, ids, side, won[side]*times)
		}
		weightOf := [...]float64{dataset.FirstWon: won[0], dataset.SecondWon: won[1], dataset.Draw: float64(oneIf(skip == SkipDraw))}
		err = l.eachPair(ids, r.sides, func(u, v int32) (err error) {
			for outcome := 0; outcome < len(weightOf) && err == nil; outcome++ {
				err = l.add(dataset.Record{First: u, Second: v, Weight: weightOf[outcome] * times, Outcome: dataset.Outcome(outcome)}, rowOf(c))
			}
			return err
		})
		if skip != "" {
			l.Ledger.Skip(skip, c.Line)
			return err
		}
		if times == 0 {
			l.Ledger.Skip(SkipZero, c.Line)
		} else {
			l.countRow()
		}
		return err
	})
	weights.report()
	return err
}

// decide returns how often each side won, or else why the row gives no edge.
func (r *referee) decide(c *table.Cursor, ids [2]string) (won [2]float64, skip string, err error) {
	if r.draw >= 0 && marksDraw(c.Cells[r.draw]) {
		return won, SkipDraw, nil
	}
	if r.wins[0] >= 0 {
		won, _, err = r.readPair(c, r.wins)
		if won == [2]float64{} {
			skip = SkipZero
		}
		return won, skip, err
	}
	outcome, err := r.outcome(c, ids)
	switch outcome {
	case reading.SourceWon:
		won[0] = 1
	case reading.TargetWon:
		won[1] = 1
	case reading.Drawn:
		skip = SkipDraw
	case reading.Unplayed:
		skip = SkipUnplayed
	default:
		skip = SkipUnclear
	}
	return won, skip, err
}

// outcome returns how a contest ended, or "" if its cells do not say. A declared
// result comes before the score, since a level match may have been decided.
func (r *referee) outcome(c *table.Cursor, ids [2]string) (reading.Outcome, error) {
	declared := reading.SourceWon // of a winner and a loser
	switch {
	case r.result >= 0:
		declared = decode(c.Cells[r.result], r.Reading.Outcomes)
	case r.winner >= 0:
		declared = outcomeByID(c.Cells[r.winner], ids, r.Reading.Outcomes)
	case r.loser >= 0:
		declared = outcomeByID(c.Cells[r.loser], [2]string{ids[1], ids[0]}, r.Reading.Outcomes)
	case r.scores[0] >= 0:
		declared = reading.Unplayed
	}
	if r.scores[0] < 0 {
		return declared, nil
	}
	scores, given, err := r.readPair(c, r.scores)
	switch {
	case declared != "" && declared != reading.Unplayed:
		r.scoresOverruled = r.scoresOverruled || given < 2 || higher(scores) != declared
		return declared, nil
	case given < 2:
		return declared, err
	}
	return higher(scores), nil
}

func higher(scores [2]float64) reading.Outcome {
	switch {
	case scores[0] > scores[1]:
		return reading.SourceWon
	case scores[0] < scores[1]:
		return reading.TargetWon
	}
	return reading.Drawn
}

// readPair reads a number for each side, and counts those that are given.
func (r *referee) readPair(c *table.Cursor, columns [2]int) (values [2]float64, given int, err error) {
	for side, column := range columns {
		text := c.Cells[column]
		placeholder := !cell.HasDigit(text) && (len(text) == 1 || isUnplayedWord(text))
		if placeholder || cell.IsMissing(text) {
			continue
		}
		if values[side], err = r.numbers.parse(c, column); err != nil {
			return values, 0, err
		}
		given++
	}
	return values, given, nil
}
