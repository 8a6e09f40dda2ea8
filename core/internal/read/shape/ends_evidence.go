package shape

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/vocabulary"
)

// weighNames adds what the names of two columns say, and turns them so that
// the source is first.
func (e *ends) weighNames(a, b vocabulary.Name, usual []vocabulary.Ends) {
	stem, markers, twins := vocabulary.Twins(a, b)
	if twins {
		e.markers = markers
		e.kind, e.swapped = markers.Kind()
	}
	both := quoted(e.columns[0]) + " and " + quoted(e.columns[1])
	for place, u := range usual {
		is := func(source, target *profile.Column) bool {
			return (u.Source < 0 || u.Source == source.Index) && (u.Target < 0 || u.Target == target.Index)
		}
		if is(e.columns[1], e.columns[0]) {
			e.swap()
		} else if !is(e.columns[0], e.columns[1]) {
			continue
		}
		if !u.Both() {
			if e.overlap > 0 || e.kind == vocabulary.Unknown {
				e.Add(good, "one of %s has a usual name for an end", both)
			}
			break
		}
		e.named = true
		e.kind, e.swapped = vocabulary.Directed, false
		if u.Outcome {
			e.kind = vocabulary.Decided
			e.Add(strong, "they name an outcome")
		}
		// Of several usual pairs, the likelier wins without a question.
		e.Add(decisive+Margin*max(0, 2-place), "%s are usual names for the ends", both)
		return
	}
	switch {
	case e.isDirected():
		if e.swapped {
			e.swap()
		}
		e.Add(compelling, "%s are named for a source and a target", both)
	case e.kind == vocabulary.Sides, twins && stem != "" && !cell.IsNumber(stem):
		e.Add(fair, "%s are named as a pair", both)
	}
}

// lopsided is how many times more values one column needs for the other to hold
// codes, which match ids by chance.
const lopsided = 8

// edgeListWidth is the columns of a plain edge list: two ends and a weight.
const edgeListWidth = 3

// endsJudge weighs pairs of one table's columns.
type endsJudge struct {
	*Subject
	namedForAmounts, namedForNodes map[*profile.Column]bool
	key                            *profile.Column // the column that could be the id of a node table, or nil
}

func newEndsJudge(s *Subject, columns []*profile.Column) endsJudge {
	const amounts = vocabulary.Quantities + " " + vocabulary.Scores + " " + vocabulary.Traits + " " +
		vocabulary.Times + " " + vocabulary.Counts + " " + vocabulary.Flows
	j := endsJudge{Subject: s, namedForAmounts: map[*profile.Column]bool{}, namedForNodes: map[*profile.Column]bool{}}
	for _, c := range columns {
		switch {
		case nameSpeaksOf(c.Name, c, vocabulary.Members):
			j.namedForNodes[c] = true
		case !c.IsText() && !s.Unnamed(c.Index) && vocabulary.Mentions(c.Name, amounts):
			j.namedForAmounts[c] = true
		}
		if j.key == nil && !s.hasStatedKind() && s.mayBeNodeID(c) {
			j.key = c
		}
	}
	return j
}

// nameSpeaksOf reports whether the name of a column is about one of some words.
// Over text, it is enough to mention one.
func nameSpeaksOf(name string, c *profile.Column, words string) bool {
	return vocabulary.Means(name, words) || c.IsText() && vocabulary.Mentions(name, words)
}

// mayBeNodeID reports whether a column could be the id of a table with a row for each node.
func (s *Subject) mayBeNodeID(c *profile.Column) bool {
	const enoughRows = 3 // fewer all differ by chance
	if s.isFirst(c) && s.NamedID() {
		return true
	}
	leads := s.isFirst(c) && !c.IsTime() && !c.IsMeasurement()
	return c.IsKey() && s.Rows() >= enoughRows && (leads || vocabulary.Is(c.Name, vocabulary.IDs))
}

// areFirstTwo reports whether two ends are the table's first two columns.
func (s *Subject) areFirstTwo(e *ends) bool {
	a, b := e.columns[0].Index, e.columns[1].Index
	leading := s.Leading()
	return len(leading) > 1 && min(a, b) == leading[0] && max(a, b) == leading[1]
}

// weighValues adds what the values of two columns say. It reports false for a
// pair that is not worth a second look.
func (j endsJudge) weighValues(e *ends) bool {
	a, b := e.columns[0], e.columns[1]
	firstTwo := j.areFirstTwo(e)
	vouched := e.named || e.Score() >= strong // by their names, or by the user
	if !vouched && (a.Present == 0 || b.Present == 0 || j.looksLikeFacts(e)) {
		return false
	}
	switch {
	case e.overlap >= half:
		e.Add(strong, "%s and %s share their values", quoted(a), quoted(b))
	case e.overlap >= beyondChance:
		e.Add(good, "%s and %s share values", quoted(a), quoted(b))
	case e.overlap > 0:
		e.Add(slight, "%s and %s share a few values", quoted(a), quoted(b))
	}
	if firstTwo && j.HasHeader() {
		e.Add(fair, "they are the first two columns")
	} else if firstTwo {
		e.Add(strong, "they are the first two columns")
	}
	holdsNames := func(c *profile.Column) bool { return c.IsText() && c.Truths < 1 }
	switch {
	case holdsNames(a) && holdsNames(b):
		e.Add(fair, "both hold names")
	case j.namedForNodes[a] && j.namedForNodes[b]:
		e.Add(fair, "both are named for nodes")
	case !vouched && !firstTwo && j.key != nil && e.kind == vocabulary.Unknown:
		e.Add(-good, "small numbers in a table of facts share values by chance")
	}
	for _, c := range e.columns {
		j.weighAgainstIDs(e, c, vouched)
	}
	few, many := min(a.Distinct(), b.Distinct()), max(a.Distinct(), b.Distinct())
	if !a.IsText() && e.overlap > 0 && few*lopsided <= many && !vouched {
		e.Add(-good, "one holds only a few codes")
	}
	return vouched || e.Score()+good >= Credible // weighRows may still add a good sign
}

// weighAgainstIDs adds the first sign that one of two ends holds something other than ids.
func (j endsJudge) weighAgainstIDs(e *ends, c *profile.Column, vouched bool) {
	const enoughRows = 4 // fewer may have only the nodes 0 and 1
	firstTwo := j.areFirstTwo(e)
	onlyColumns := firstTwo && len(j.Leading()) == 2 // what else could they be?
	placedLikeEnds := (firstTwo || e.isDirected()) && e.overlap >= beyondChance
	switch {
	case c.Dates >= half, c.IsTime() && e.overlap == 0 && !onlyColumns:
		e.Add(-compelling-strong, "%s holds times", quoted(c))
	case c.IsMeasurement() && !e.named && !placedLikeEnds:
		e.Add(-compelling, "%s holds measurements", quoted(c))
	case vocabulary.Is(c.Name, "result outcome ftr") && !vouched:
		e.Add(-compelling, "%s is named for an outcome", quoted(c))
	case j.namedForAmounts[c]:
		e.Add(-compelling, "%s is named for an amount", quoted(c))
	case 2*c.Present < j.Rows() && len(j.Leading()) > edgeListWidth && !vouched:
		e.Add(-compelling, "%s is mostly empty", quoted(c))
	case c.Truths == 1 && j.Rows() >= enoughRows && !onlyColumns:
		e.Add(-good, "%s holds flags", quoted(c))
	}
}

// looksLikeFacts reports whether two columns are better explained as part of a
// table with a row for each node.
func (j endsJudge) looksLikeFacts(e *ends) bool {
	switch j.key {
	case nil:
		return false
	case e.columns[0]:
		return j.describesKey(e, e.columns[1])
	case e.columns[1]:
		return j.describesKey(e, e.columns[0])
	}
	if e.overlap >= beyondChance || e.isDirected() {
		return false
	}
	keyOnlyNumbersEdges := j.key.IsSerial() && j.namedForNodes[e.columns[0]] && j.namedForNodes[e.columns[1]]
	return !keyOnlyNumbersEdges
}

// describesKey reports whether the end that goes with the key is rather a fact about it.
func (j endsJudge) describesKey(e *ends, other *profile.Column) bool {
	const maxCodes = 20 // a category seldom has more
	leading, firstTwo := j.Leading(), j.areFirstTwo(e)
	if !other.IsText() {
		amongFacts := j.NamedID() && len(leading) > 2
		holdsCodes := other.Distinct() <= maxCodes && other.Distinct()*lopsided <= j.key.Distinct()
		if amongFacts || holdsCodes {
			return true
		}
	}
	if e.overlap >= half || firstTwo && e.overlap > 0 {
		return false
	}
	// They share few values or none, so everything else must speak of an edge list.
	weighted := len(leading) == edgeListWidth && j.Column(leading[2]).IsNumeric()
	laidOutAsEdges := firstTwo && !j.NamedID() && (len(leading) < edgeListWidth || weighted)
	alike := !other.Repeats() && other.IsText() == j.key.IsText()
	return !laidOutAsEdges || !alike
}

// weighRows adds the signs that take a pass over the sample.
func (s *Subject) weighRows(e *ends) {
	const (
		often      = 0.3 // self-loops are rarer, and a winner repeats one side about half the time
		enoughRows = 3   // in fewer, one self-loop is a large share
		fewValues  = 10  // as goals and ratings have
	)
	a, b := e.columns[0], e.columns[1]
	wide := len(s.Leading()) > edgeListWidth
	smallNumbers := !a.IsText() && a.Distinct() <= fewValues
	mayBeScores := smallNumbers && wide && s.HasHeader() && e.kind != vocabulary.Directed
	switch same := profile.SameShare(a, b); {
	case s.Rows() < enoughRows:
	case same >= nearlyAll:
		e.Add(-compelling-strong, "one is a copy of the other")
	case same >= often:
		e.Add(-compelling, "many rows have one value in both")
	case same >= hardlyAny && mayBeScores:
		e.Add(-compelling, "they tie as often as small numbers do")
	}
	if e.chosen {
		return
	}
	if s.holdsKnownIDs(a) && s.holdsKnownIDs(b) && (a.IsText() || e.Score() >= Credible) {
		e.Add(good, "their values are ids in another table")
	}
	if e.kind == vocabulary.Decided && wide && hasDrawInPlaceOfSides(a, b) {
		e.Add(-2*decisive, "a draw leaves them without the two sides")
	}
}

// hasDrawInPlaceOfSides reports whether some row has a word for a draw as its
// winner, and no loser. A single letter may be a node's name.
func hasDrawInPlaceOfSides(winners, losers *profile.Column) bool {
	for row, winner := range winners.Cells {
		noLoser := losers.Cells[row] == winner || cell.IsMissing(losers.Cells[row])
		if noLoser && len(winner) > 1 && isDrawWord(winner) {
			return true
		}
	}
	return false
}

// preferNames marks down pairs of numbers if two other columns share names. The
// numbers are then scores or the like.
func (s *Subject) preferNames(all []*ends) {
	sharesNames := func(e *ends) bool {
		return e.overlap >= half && e.columns[0].IsText() && e.columns[0].Distinct() > 2 && e.Score() >= compelling
	}
	if !s.HasHeader() || !slices.ContainsFunc(all, sharesNames) {
		return
	}
	for _, e := range all {
		c := e.columns[0]
		vouched := e.named || e.chosen || vocabulary.Means(c.Name, vocabulary.Members) || s.isFirst(c)
		if !c.IsText() && !vouched {
			e.Add(-fair, "two other columns share names")
		}
	}
}
