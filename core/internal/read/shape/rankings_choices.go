package shape

import (
	"cmp"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// byChoices proposes that each place has a column for its item.
func (s *Subject) byChoices() (proposals []Proposal) {
	stated := s.isStatedAs(rankingsName)
	offer := func(columns []*profile.Column, points int, text string) {
		if !s.mayHoldChoices(columns) {
			return
		}
		p := s.propose(rankingsName, signOf(points, "%s", text))
		for _, c := range columns {
			p.Set(c.Index, reading.Choice, "it holds the item at one place")
		}
		p.Order = inOrderOfNames(columns)
		proposals = append(proposals, p)
	}
	weight := s.Find(s.Weight)
	free := cell.Filter(s.freeColumnsUpTo(s.Stated, len(s.Columns)), func(c *profile.Column) bool { return c.Index != weight })
	for _, group := range numberedSeries(free) {
		stem, _, _ := vocabulary.Numbered(group[0].Name)
		switch {
		case s.Unnamed(group[0].Index): // made-up names are all numbered
		case stem == "" || vocabulary.Mentions(stem, vocabulary.Rankings):
			points := max(decisive, s.asLikelyAsEdges()+pointsIf(group[0].IsText(), strong))
			offer(group, points, "its columns are named for places, and share their values")
		default:
			offer(group, s.asLikelyAsEdges(), "its columns are numbered, and share their values")
		}
	}
	if proposals != nil {
		return proposals
	}
	columns := cell.Filter(free, (*profile.Column).IsText)
	if len(columns) == 0 && (stated || s.mayListNumberedItems(free)) {
		columns = free
	}
	if stated || len(columns) > 0 && !columns[0].IsKey() && !s.wordsNameEnds() {
		offer(columns, s.asLikelyAsEdges()+slight, "its columns share their values, and no row repeats one")
	}
	return proposals
}

// wordsNameEnds reports whether the header has a pair such as "from" and "to", which
// no places are called. Letters such as I and J may name anything.
func (s *Subject) wordsNameEnds() bool {
	return slices.ContainsFunc(vocabulary.FindEnds(s.Header), func(e vocabulary.Ends) bool {
		return e.Both() && len(s.Header[e.Source]) > 1
	})
}

// mayHoldChoices reports whether some columns can be the places of a ranking. Less
// will do for a table that is stated to hold rankings.
func (s *Subject) mayHoldChoices(columns []*profile.Column) bool {
	if s.isStatedAs(rankingsName) {
		return len(columns) >= 2 && (columns[0].IsText() || s.drawWithoutRepeats(columns))
	}
	return len(columns) >= fewestItems && s.drawWithoutRepeats(columns)
}

// mayListNumberedItems reports whether columns of numbers are so alike that none is
// a weight or a score.
func (s *Subject) mayListNumberedItems(columns []*profile.Column) bool {
	const (
		enoughRows = 8   // for no row to repeat a number by more than chance
		minVariety = 0.4 // of the most varied column's values; a weight or a score has fewer
	)
	fewestColumns := fewestItems
	if !s.HasHeader() {
		fewestColumns = edgeListWidth + 1
	}
	if s.Rows() < enoughRows || len(columns) < fewestColumns || vocabulary.NamesEnds(s.Header) {
		return false
	}
	mostVaried := 0
	for _, c := range columns {
		mostVaried = max(mostVaried, c.Distinct())
	}
	unlikeItems := func(c *profile.Column) bool {
		return !c.IsCount() || cell.Fraction(c.Distinct(), min(mostVaried, c.Present)) < minVariety
	}
	return !slices.ContainsFunc(columns, unlikeItems) && s.repeatingRows(columns) == 0
}

// drawWithoutRepeats reports whether columns share one set of ids, of which a row
// hardly ever has one twice.
func (s *Subject) drawWithoutRepeats(columns []*profile.Column) bool {
	compared := cell.Filter(firstFew(columns, profile.MostCompared), func(c *profile.Column) bool { return c.Present > 0 })
	for i, overlaps := range profile.Overlaps(compared) {
		overlaps[i] = 0 // with itself
		if slices.Max(overlaps) < beyondChance || compared[i].IsMeasurement() || compared[i].IsTime() {
			return false
		}
	}
	return len(compared) > 1 && s.repeatingRows(columns) <= hardlyAny
}

// inOrderOfNames sorts columns by the numbers in their names, if all have one.
func inOrderOfNames(columns []*profile.Column) (order []int) {
	place := map[int]int{}
	for _, c := range columns {
		if _, number, ok := vocabulary.Numbered(c.Name); ok {
			place[c.Index] = number
		}
		order = append(order, c.Index)
	}
	if len(place) == len(order) {
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(place[a], place[b]) })
	}
	return order
}
