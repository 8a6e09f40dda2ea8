package shape

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

var raceUses = []model.Use{reading.Event, reading.Entrant, reading.Place}

// races is a row for each entrant of each race, game or ballot, with an edge for each
// pair that a race puts in order.
var races = &Shape{
	Name: reading.Races, Title: "race results", Role: reading.RoleEdges,
	Uses: append(raceUses[:3:3], reading.Weight), Marks: raceUses[:2], Needs: raceUses,

	SearchesCells: true,

	Detect: detectRaces, Load: loadRaces,
	Describe: func(l *Loader) string {
		lower, _ := l.inOrder("lower", "higher")
		sentence := "Each row places one " + l.columnName(reading.Entrant) + " within one " + l.columnName(reading.Event) +
			", and the " + lower + " " + l.columnName(reading.Place) + " ranks above"
		weighted := l.Reading.With(reading.Weight) >= 0
		if weighted {
			sentence += ", as often as " + l.columnName(reading.Weight) + " says"
		}
		return l.withExample(sentence, weighted)
	},
}

// SkipUnplaced is the reason why an entrant gives no edges. It is still a node.
const SkipUnplaced = "no place"

func loadRaces(l *Loader) error {
	event, entrant, place := l.Reading.With(reading.Event), l.Reading.With(reading.Entrant), l.Reading.With(reading.Place)
	var events graph.Names
	var fields [][]placedItem // by event
	weights := l.weights(1)
	err := l.eachRow(table.Refuse, func(c *table.Cursor) (err error) {
		id := l.id(c, entrant)
		if id == "" || c.Cells[event] == "" {
			l.Ledger.Skip(table.SkipNoID, c.Line)
			return nil
		}
		item := placedItem{node: l.Data.Individuals.Add(id), at: rowOf(c)}
		var ok bool
		if item.place, ok = cell.Place(c.Cells[place]); !ok {
			l.Ledger.Skip(SkipUnplaced, c.Line)
			return nil
		}
		if item.weight, err = weights.of(c); err != nil {
			return err
		}
		i := int(events.Add(c.Cells[event]))
		if i == len(fields) {
			fields = append(fields, nil)
		}
		fields[i] = append(fields[i], item)
		l.Ledger.Used++
		return nil
	})
	weights.report()
	for _, pass := range []func([]placedItem) (int, error){l.expectOrderedPairs, l.addOrderedPairs} {
		for _, field := range fields {
			if err == nil {
				_, err = pass(field)
			}
		}
	}
	return err
}

func detectRaces(s *Subject) []Proposal {
	p := s.propose(reading.Races, signOf(decisive, "each row gives one entrant's place in one event"))
	stated := s.isStatedAs(reading.Races) || len(p.All(raceUses[:2]...)) > 0
	if !stated && (len(s.Leading()) < len(raceUses) || s.StatesEdges() || vocabulary.NamesEnds(s.Header)) {
		return nil
	}
	// Each search reads the whole table, since a sample may have one row of each race.
	for _, step := range []struct {
		use    model.Use
		score  func(p Proposal, c *profile.Column) float64
		reason string
	}{
		{reading.Place, s.asPlaces, "it holds places"},
		{reading.Event, s.asEvents, "the places start afresh for each of its values"},
		{reading.Entrant, s.asEntrants, "its values recur, but not within an event"},
	} {
		best, column := 0.0, p.With(step.use)
		for _, c := range firstFew(s.freeColumns(p.Table), maxSearchedForID) {
			if p.With(step.use) >= 0 {
				break
			}
			if score := step.score(p, c); score > best {
				best, column = score, c.Index
			}
		}
		if column < 0 && !stated {
			return nil
		} else if column < 0 {
			p.Err = s.Missing("column for the " + string(step.use) + ": give one that use")
			break
		}
		p.Suggest(column, step.use, step.reason)
	}
	for i, c := range p.Columns {
		if c.Suggested == reading.Weight && !s.applyChosenWeight(&p) {
			p.Suggest(i, reading.Weight, "the format says so")
		}
	}
	return []Proposal{p}
}

// asPlaces scores a column by its name, the earlier in a list the better. In a table
// of three columns, the last needs none.
func (s *Subject) asPlaces(_ Proposal, c *profile.Column) float64 {
	isPlace := func(text string) bool { _, ok := cell.Place(text); return ok }
	if c.Share(isPlace) < half || c.Distinct() < 2 || c.IsMeasurement() {
		return 0
	}
	for i, names := range []string{"position pos place placing placement finish", "rank ranking result order"} {
		if vocabulary.Is(c.Name, names) {
			return float64(6 - i)
		} else if vocabulary.Mentions(c.Name, names) && !vocabulary.Mentions(c.Name, "start starting grid post qualifying") {
			return float64(3 - i)
		}
	}
	leading := s.Leading()
	return float64(oneIf(s.HasHeader() && len(leading) == len(raceUses) && c.Index == leading[2] && s.placesAreComplete(c)))
}

// placesAreComplete reports whether a column has every number from 1 to its largest,
// none more often than the one before it.
func (s *Subject) placesAreComplete(c *profile.Column) bool {
	counts := make([]int, c.Distinct())
	for text, count := range c.Counts {
		place, ok := cell.WholeNumber(text)
		if !ok || place < 1 || int(place) > len(counts) {
			return false
		}
		counts[int(place)-1] = count
	}
	slices.Reverse(counts)
	return len(counts) >= fewestItems && slices.IsSorted(counts) && !vocabulary.Means(c.Name, vocabulary.Counts)
}

// asEvents scores a column by how well each of its values has one winner, one second, and so on.
func (s *Subject) asEvents(p Proposal, c *profile.Column) float64 {
	events, places := s.series(c.Index), s.series(p.With(reading.Place))
	if events == nil || places == nil || 2*len(events.Values.List) > len(events.Codes) {
		return 0
	}
	seen, won, placed := map[[2]int32]bool{}, map[int32]bool{}, 0
	for row, event := range events.Codes {
		if place, ok := cell.Place(places.Cell(row)); ok {
			placed++
			seen[[2]int32{event, places.Codes[row]}] = true
			if place == 1 {
				won[event] = true
			}
		}
	}
	untied, withWinner := cell.Fraction(len(seen), placed), cell.Fraction(len(won), len(events.Values.List))
	named := vocabulary.Mentions(c.Name, vocabulary.Contests)
	if withWinner < most || untied < most && !(named && untied >= half) {
		return 0
	}
	return untied + withWinner + float64(cell.Fraction(oneIf(named), 4))
}

// asEntrants scores a column by the signs that it names nodes.
func (s *Subject) asEntrants(p Proposal, c *profile.Column) float64 {
	const slips = 0.02 // of the rows may name an entrant twice in one event
	event := s.Column(p.With(reading.Event))
	entrants, events := s.series(c.Index), s.series(event.Index)
	if entrants == nil || events == nil || c.IsMeasurement() || c.IsTime() || cell.Fraction(len(entrants.Values.List), len(entrants.Codes)) > nearlyAll {
		return 0
	}
	namesEachOther := c.IsText() && profile.Overlaps([]*profile.Column{c, event})[0][1] >= beyondChance // as the ends of an edge list do
	if namesEachOther || cell.Fraction(entrants.Repeats(events), len(entrants.Codes)) > slips {
		return 0
	}
	named := vocabulary.Mentions(c.Name, vocabulary.Members+" "+vocabulary.Entrants) && !vocabulary.Mentions(c.Name, vocabulary.Traits)
	return float64(pointsIf(named, fair) + pointsIf(c.IsText(), fair) + pointsIf(s.holdsKnownIDs(c), good))
}

// series returns all cells of a column, or nil.
func (s *Subject) series(column int) *profile.Series {
	frame, err := s.Frame()
	if err != nil {
		return nil // loading the table reports it
	}
	return frame.Of(column)
}
