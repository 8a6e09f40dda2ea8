package shape

import (
	"math"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// fewestItems is what it takes to tell a ranking from an edge.
const fewestItems = 3

// The names of a table of rankings' other columns.
const (
	rankingWeights = "weight count counts freq frequency n votes voters"
	notItems       = rankingWeights + " judge voter rater respondent ballot race " + vocabulary.IDs
	// These may name an item too, as a date is a fruit.
	seldomItems = vocabulary.Times + " " + vocabulary.Events
)

func detectRankings(s *Subject) (proposals []Proposal) {
	stated := s.propose(rankingsName, signOf(Stated, "its columns are stated"))
	switch {
	case len(stated.All(races.Marks...)) > 0:
	case givesPlaces(stated):
		stated.FromZero = s.countPlaces(s.columnsWith(reading.Place)).fromZero()
		proposals = []Proposal{stated}
	case stated.With(reading.Choice) >= 0:
		stated.Order = inOrderOfNames(s.columnsWith(reading.Choice))
		proposals = []Proposal{stated}
	case s.isStatedAs(rankingsName), s.mayBeRankings():
		proposals = slices.Concat(s.byPlaces(), s.byChoices())
		if !s.HasHeader() && !s.Records {
			proposals = s.withNumberedItems(proposals)
		}
	}
	for i := range proposals {
		if p := &proposals[i]; !s.applyChosenWeight(p) {
			s.markUsualWeight(p, rankingWeights)
		}
	}
	return proposals
}

// mayBeRankings rules out a table by its header and by what is stated.
func (s *Subject) mayBeRankings() bool {
	chosen, _, _ := s.chosenEnds()
	return len(s.Columns) >= fewestItems && !hasSettledEnds(s.Table.Table) && chosen == noEnds
}

func givesPlaces(p Proposal) bool { return p.With(reading.Place) >= 0 }

// placeCounts counts the rows of some columns by how well they rank.
type placeCounts struct {
	rows     int // with two places or more
	exact    int // whose places run from 1 without a tie or a gap
	tied     int // whose places do so but for ties
	shifted  int // whose places run from 0 without a tie or a gap, for every item
	distinct int // whose places all differ
}

func (s *Subject) countPlaces(columns []*profile.Column) (n placeCounts) {
	for row := range s.Rows() {
		var places []float64
		zeros := 0
		for _, c := range columns {
			if x, ok := cell.PlainNumber(c.Cells[row]); ok && x > 0 {
				places = append(places, x)
			} else if ok {
				zeros++
			}
		}
		if len(places) < 2 {
			continue
		}
		slices.Sort(places)
		exact, gapless, distinct := true, true, true
		for i, x := range places {
			inPosition := x == float64(i+1)
			tie := i > 0 && x == places[i-1]
			next := i > 0 && x == places[i-1]+1
			exact = exact && inPosition
			gapless = gapless && (inPosition || tie || next)
			distinct = distinct && !tie
		}
		n.rows++
		n.exact += oneIf(exact)
		n.tied += oneIf(gapless && !exact)
		n.shifted += oneIf(exact && zeros == 1 && len(places)+1 == len(columns))
		n.distinct += oneIf(distinct)
	}
	return n
}

// fromZero reports whether 0 is a place, since every row has it once and ranks all.
func (n placeCounts) fromZero() bool {
	const enoughRows = 3 // fewer may each leave one item out by chance
	return n.rows >= enoughRows && n.shifted == n.rows
}

// byPlaces proposes that each item has a column for its place.
func (s *Subject) byPlaces() []Proposal {
	columns := s.columnsForPlaces(notItems + " " + seldomItems)
	if all := s.columnsForPlaces(notItems); len(all) > len(columns) && s.countPlaces(all).exact > s.countPlaces(columns).exact {
		columns = all
	}
	counts := s.countPlaces(columns)
	// A short table may number its rows with numbers that could be places.
	if len(columns) > fewestItems && counts.exact < counts.rows && columns[0].IsSerial() {
		if without := s.countPlaces(columns[1:]); without.exact > counts.exact {
			columns, counts = columns[1:], without
		}
	}
	evidence := s.weighPlaces(columns, counts)
	if evidence == nil {
		return nil
	}
	p := s.propose(rankingsName, evidence)
	p.FromZero = counts.fromZero()
	for _, c := range columns {
		p.Set(c.Index, reading.Place, "it holds the places of an item")
	}
	return []Proposal{p}
}

// columnsForPlaces returns the columns of whole numbers that are small enough, but for those with some names.
func (s *Subject) columnsForPlaces(otherNames string) (columns []*profile.Column) {
	for _, i := range s.Leading() {
		c := s.Column(i)
		lacksName := s.HasHeader() && s.Unnamed(i)
		mayNameItem := !lacksName && !vocabulary.Is(s.Columns[i], otherNames)
		slips := int(math.Round((1 - c.Numbers) * float64(c.Present))) // which loading points out
		wholeNumbers := c.Wholes == c.Numbers && c.Numbers > half && c.Min >= 0 && (slips <= 1 || c.IsNumeric())
		if s.Stated.Free(i) && mayNameItem && (wholeNumbers || c.Present == 0) {
			columns = append(columns, c)
		}
	}
	if s.isStatedAs(rankingsName) {
		return columns
	}
	// No place exceeds the number of items, which falls with each column that goes.
	for {
		items := len(columns)
		columns = slices.DeleteFunc(columns, func(c *profile.Column) bool { return c.Max > float64(items) })
		if len(columns) == items {
			return columns
		}
	}
}

// weighPlaces returns the evidence that some columns hold places, or nil.
func (s *Subject) weighPlaces(columns []*profile.Column, n placeCounts) (e Evidence) {
	enough := len(columns) >= fewestItems && n.rows > 1 && 2*n.rows >= s.Rows()
	gapless := cell.Fraction(n.exact+n.tied, n.rows) >= nearlyAll
	// Answers on a short scale are gapless too, but stay far below the number of columns.
	reachesFar := slices.ContainsFunc(columns, func(c *profile.Column) bool { return c.Max > max(2, float64(len(columns)/2)) })
	switch {
	case enough && gapless && cell.Fraction(n.exact, n.rows) >= half:
		beyondChance := n.rows >= convincingRankings || len(columns) > fewestItems
		e.Add(decisive+pointsIf(beyondChance, strong), "each row numbers its columns from first to last")
	case enough && gapless && reachesFar:
		e.Add(Firm, "each row numbers its columns, with ties")
	case enough && cell.Fraction(n.distinct, n.rows) >= nearlyAll:
		e.Add(Firm-fair, "each row gives its columns different small numbers")
	case s.isStatedAs(rankingsName) && len(columns) > 1:
		e.Add(Credible, "its columns hold whole numbers")
	}
	return e
}

// convincingRankings is how many rows of a weighted edge list do not all rank their
// three columns by chance.
const convincingRankings = 6

// withNumberedItems completes the proposals for a table of numbers alone. Its first
// row may name the items, and its other rows may give places or items.
func (s *Subject) withNumberedItems(proposals []Proposal) []Proposal {
	stated := s.isStatedAs(rankingsName)
	top, _ := s.Top()
	first := slices.IndexFunc(top, func(row table.Row) bool { return row.Line == s.DataLine })
	tooShort := s.Rows() < convincingRankings && !stated
	if tooShort || first < 0 {
		return slices.DeleteFunc(proposals, givesPlaces)
	}
	places := slices.IndexFunc(proposals, givesPlaces)
	proposals = append(proposals, s.byPlacesUnder(top[first])...)
	if places >= 0 && proposals[places].Score() >= decisive {
		asItems := s.propose(rankingsName, proposals[places].Evidence)
		asItems.Order = proposals[places].All(reading.Place)
		for _, i := range asItems.Order {
			asItems.Set(i, reading.Choice, "it holds the item at one place")
		}
		proposals = append(proposals, asItems)
	}
	return slices.DeleteFunc(proposals, func(p Proposal) bool { return givesPlaces(p) && p.Score() < decisive && !stated })
}

// byPlacesUnder proposes that the first row of data numbers the items, if the rows
// under it clearly give places.
func (s *Subject) byPlacesUnder(first table.Row) []Proposal {
	header := padded(first.Cells, s.Width)[:s.Width]
	names := cell.Filter(header, func(text string) bool { return text != "" })
	numbersItems := len(names) == len(s.Live()) && len(cell.Distinct(names)) == len(names) && cell.Share(names, cell.IsWhole) == 1
	if s.StatedHeader != nil || !numbersItems {
		return nil
	}
	layout := table.Layout{Header: header, HeaderLine: s.DataLine, DataLine: s.DataLine + 1, Width: s.Width}
	headed := &Subject{Table: s.Under(layout), Stated: s.Stated}
	return cell.Filter(headed.byPlaces(), func(p Proposal) bool { return p.Score() >= decisive })
}

func (s *Subject) columnsWith(use model.Use) (columns []*profile.Column) {
	for _, i := range s.Stated.All(use) {
		columns = append(columns, s.Column(i))
	}
	return columns
}
