package shape

import (
	"cmp"
	"slices"

	"tiertree/core/internal/model"
	"tiertree/core/internal/read/cell"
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
	notItems       = rankingWeights + " judge voter rater respondent ballot race " +
		vocabulary.IDs + " " + vocabulary.Times + " " + vocabulary.Events
)

func detectRankings(s *Subject) (proposals []Proposal) {
	stated := s.propose(rankingsName, signOf(Stated, "its columns are stated"))
	switch {
	case givesPlaces(stated):
		stated.FromZero = s.countPlaces(s.columnsWith(reading.Place)).fromZero()
		proposals = []Proposal{stated}
	case stated.With(reading.Choice) >= 0:
		stated.Order = inOrderOfNames(s.columnsWith(reading.Choice))
		proposals = []Proposal{stated}
	case s.isStatedAs(rankingsName), len(s.Columns) >= fewestItems && !hasSettledEnds(s.Table.Table):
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
	columns := s.columnsForPlaces()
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

// columnsForPlaces returns the columns of whole numbers that are small enough.
func (s *Subject) columnsForPlaces() (columns []*profile.Column) {
	for _, i := range s.Leading() {
		c := s.Column(i)
		lacksName := s.HasHeader() && s.Unnamed(i)
		mayNameItem := !lacksName && !vocabulary.Is(s.Columns[i], notItems)
		wholeNumbers := c.Wholes == 1 && c.Min >= 0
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
	gapless := share(n.exact+n.tied, n.rows) >= nearlyAll
	hasThirdPlace := slices.ContainsFunc(columns, func(c *profile.Column) bool { return c.Max > 2 })
	switch {
	case enough && gapless && share(n.exact, n.rows) >= half:
		beyondChance := n.rows >= convincingRankings || len(columns) > fewestItems
		e.Add(decisive+pointsIf(beyondChance, strong), "each row numbers its columns from first to last")
	case enough && gapless && hasThirdPlace:
		e.Add(Firm, "each row numbers its columns, with ties")
	case enough && share(n.distinct, n.rows) >= nearlyAll:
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
	names := filter(header, func(text string) bool { return text != "" })
	numbersItems := len(names) == len(s.Live()) && len(cell.Distinct(names)) == len(names) && cell.Share(names, cell.IsWhole) == 1
	if s.StatedHeader != nil || !numbersItems {
		return nil
	}
	layout := table.Layout{Header: header, HeaderLine: s.DataLine, DataLine: s.DataLine + 1, Width: s.Width}
	headed := &Subject{Table: s.Under(layout), Stated: s.Stated}
	return filter(headed.byPlaces(), func(p Proposal) bool { return p.Score() >= decisive })
}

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
	free := s.freeColumnsUpTo(s.Stated, len(s.Columns))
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
	columns := filter(free, (*profile.Column).IsText)
	if len(columns) == 0 && (stated || s.mayListNumberedItems(free)) {
		columns = free
	}
	if stated || len(columns) > 0 && !columns[0].IsKey() {
		offer(columns, s.asLikelyAsEdges()+slight, "its columns share their values, and no row repeats one")
	}
	return proposals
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
		return !c.IsCount() || share(c.Distinct(), min(mostVaried, c.Present)) < minVariety
	}
	return !slices.ContainsFunc(columns, unlikeItems) && s.repeatingRows(columns) == 0
}

// drawWithoutRepeats reports whether columns share one set of ids, of which a row
// hardly ever has one twice.
func (s *Subject) drawWithoutRepeats(columns []*profile.Column) bool {
	compared := filter(firstFew(columns, profile.MostCompared), func(c *profile.Column) bool { return c.Present > 0 })
	for i, overlaps := range profile.Overlaps(compared) {
		overlaps[i] = 0 // with itself
		if slices.Max(overlaps) < some || compared[i].IsMeasurement() || compared[i].IsTime() {
			return false
		}
	}
	return len(compared) > 1 && s.repeatingRows(columns) <= hardlyAny
}

func (s *Subject) columnsWith(use model.Use) (columns []*profile.Column) {
	for _, i := range s.Stated.All(use) {
		columns = append(columns, s.Column(i))
	}
	return columns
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
