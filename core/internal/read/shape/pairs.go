package shape

import (
	"fmt"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

const allPairsName reading.Shape = "all-pairs"

// allPairs is a row for every pair of nodes, whether they are joined or not, with
// a column for each relation or for each direction.
var allPairs = &Shape{
	Name: allPairsName, Title: "all pairs", Role: reading.RoleEdges,
	Uses:   []model.Use{reading.Source, reading.Target, reading.Weight, reading.SourceWins, reading.TargetWins},
	Needs:  endUses,
	Detect: detectAllPairs,
	Load: func(l *Loader) error {
		if l.Reading.With(reading.SourceWins) >= 0 {
			return loadContests(l)
		}
		return loadEdgeList(l, 0)
	},
	Describe: describeAllPairs,
}

func describeAllPairs(l *Loader) string {
	upper, lower := l.inOrder(l.columnName(reading.Source), l.columnName(reading.Target))
	if l.Reading.With(reading.SourceWins) >= 0 {
		return l.withExample(fmt.Sprintf("Each row is a pair: %s ranks %s above %s, and %s the other way",
			l.columnName(reading.SourceWins), upper, lower, l.columnName(reading.TargetWins)), true)
	}
	return l.withExample(fmt.Sprintf("Each row is a pair, and %s says whether %s ranks above %s",
		l.columnName(reading.Weight), upper, lower), true)
}

func detectAllPairs(s *Subject) (proposals []Proposal) {
	stated := s.isStatedAs(allPairsName)
	if !stated && s.isAtMostEdgeList() {
		return nil
	}
	for _, e := range s.likelyEnds() {
		if e.kind == vocabulary.Decided && !stated {
			continue
		}
		base := s.proposeOn(allPairsName, e)
		_, _, base.Err = s.chosenEnds()
		bothWays := base.With(reading.SourceWins) >= 0 && base.With(reading.TargetWins) >= 0
		if !bothWays {
			s.applyChosenWeight(&base)
		}
		if bothWays || base.With(reading.Weight) >= 0 {
			s.addFacts(&base, e)
			return []Proposal{base}
		}
		if ordered, unordered := s.listsEveryPair(e); ordered || stated {
			proposals = append(proposals, s.byRelation(base, e)...)
		} else if !e.chosen {
			proposals = append(proposals, s.byDirection(base, e, unordered)...)
		}
	}
	return proposals
}

// listsEveryPair reports whether the rows are nearly all pairs of their nodes,
// each once: in both orders, or in one.
func (s *Subject) listsEveryPair(e *ends) (ordered, unordered bool) {
	const fewestNodes = 3 // between two, any edge is every pair
	nodes := map[string]bool{}
	for _, c := range e.columns {
		for id := range c.Counts {
			nodes[id] = true
		}
	}
	n := float64(len(nodes))
	loops := profile.SameShare(e.columns[0], e.columns[1])
	rows := float64(s.Sample().Total) * (1 - loops)
	if n < fewestNodes || !s.identifyRows(e.columns[:]...) {
		return false, false
	}
	return rows >= nearlyAll*n*(n-1), rows >= nearlyAll*n*(n-1)/2
}

// byRelation proposes each column that may be a relation. Two sides that all meet
// each other are as likely a season of matches, so there it counts for less.
func (s *Subject) byRelation(base Proposal, e *ends) (proposals []Proposal) {
	const offered = 4 // as many as a question has choices
	s.addFacts(&base, e)
	relations := cell.Filter(s.freeColumns(base.Table), func(c *profile.Column) bool { return s.mayBeRelation(base.Table, c, e) })
	if c := usualWeight(relations, vocabulary.Weights); c != nil {
		relations = []*profile.Column{c}
	}
	if len(relations) > offered { // those that vary least are rather sums for groups of pairs
		slices.SortStableFunc(relations, func(a, b *profile.Column) int { return b.Distinct() - a.Distinct() })
	}
	points := good
	if e.kind == vocabulary.Sides && len(s.outcomes(base.Table, e.asSides())) > 0 {
		points = slight
	}
	for _, c := range firstFew(relations, min(offered, s.mostVariants())) {
		p := base.clone()
		p.Add(points, "every pair has a row, so a row is no edge")
		p.Set(c.Index, reading.Weight, "it says which pairs are joined")
		proposals = append(proposals, p)
	}
	return proposals
}

// byDirection proposes two columns that are named for the two directions.
func (s *Subject) byDirection(base Proposal, e *ends, everyPair bool) (proposals []Proposal) {
	columns := cell.Filter(s.freeColumns(base.Table), func(c *profile.Column) bool {
		return !s.Unnamed(c.Index) && holdsAmountsOrFlags(c)
	})
	names := parsedNames(columns)
	for j, b := range columns {
		for i, a := range columns[:j] {
			first, ok := vocabulary.Opposite(names[i], names[j])
			if !ok || len(proposals) == s.mostVariants() {
				continue
			}
			_, swapped := first.Kind()
			if expected := e.expectedMarkers(); slices.Contains(expected, first) || slices.Contains(expected, first.Swapped()) {
				swapped = !slices.Contains(expected, first)
			} else if e.kind == vocabulary.Sides {
				swapped = swapped != e.swapped
			}
			uses := winUses
			if swapped {
				uses = []model.Use{reading.TargetWins, reading.SourceWins}
			}
			p := base.clone()
			p.Add(compelling+pointsIf(everyPair, slight), "%s and %s are named for the two directions", quoted(a), quoted(b))
			p.Set(a.Index, uses[0], "it is named for that direction")
			p.Set(b.Index, uses[1], "it is named for that direction")
			s.addFacts(&p, e)
			proposals = append(proposals, p)
		}
	}
	return proposals
}
