package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// ends is two columns that may hold the nodes of each row. Several shapes build
// on them.
type ends struct {
	columns [2]*profile.Column // the source and the target
	Evidence
	kind    vocabulary.Kind
	markers vocabulary.Markers // what tells their names apart, if anything
	swapped bool               // whether the target is the first side of a contest
	chosen  bool               // whether the user or the format names both
	named   bool               // whether they have usual names
	overlap float64            // see [profile.Overlaps]
	twins   []twin             // nil until [Subject.twinsOf] is asked
}

// isDirected reports whether the columns' names say which way the edges point.
func (e *ends) isDirected() bool {
	return e.kind == vocabulary.Directed || e.kind == vocabulary.Decided
}

func (e *ends) targetStandsFirst() bool { return e.columns[0].Index > e.columns[1].Index }

// idsAt returns the ids in a row of the sample.
func (e *ends) idsAt(row int) [2]string {
	return [2]string{e.columns[0].Cells[row], e.columns[1].Cells[row]}
}

var endUses = []model.Use{reading.Source, reading.Target}

// noEnds stands for the columns of two ends of which neither is chosen.
var noEnds = [2]int{-1, -1}

// asSides returns the ends with the first side of a contest as the source.
func (e *ends) asSides() *ends {
	if e.kind != vocabulary.Sides || !e.swapped || e.chosen {
		return e
	}
	sides := *e
	sides.swap()
	sides.twins = nil
	return &sides
}

// proposeOn starts a proposal that has some ends.
func (s *Subject) proposeOn(name reading.Shape, e *ends) Proposal {
	p := s.propose(name, e.Evidence)
	for _, i := range p.All(reading.Source, reading.Target) {
		if i != e.columns[0].Index && i != e.columns[1].Index {
			p.Set(i, reading.Ignore, "another column is that end")
		}
	}
	p.Suggest(e.columns[0].Index, reading.Source, e.Summary())
	p.Suggest(e.columns[1].Index, reading.Target, e.Summary())
	p.NamedEnds, p.SidedEnds = e.named, e.kind != vocabulary.Unknown
	p.PointZero = endsInPointZero(e.columns[0]) != endsInPointZero(e.columns[1])
	return p
}

// endsInPointZero reports whether a column of ids went through floating point,
// as one with a gap does in pandas.
func endsInPointZero(c *profile.Column) bool {
	return c.Wholes == 1 && c.Share(func(id string) bool { return len(id) > 2 && strings.HasSuffix(id, ".0") }) == 1
}

// hasSettledEnds reports whether a header has usual names for both ends and any
// weight, and nothing else.
func hasSettledEnds(t *table.Table) bool {
	if len(t.Header) < 2 || len(t.Header) > 3 || !vocabulary.NamesEnds(t.Header) {
		return false
	}
	isWeight := func(name string) bool { return vocabulary.Is(name, "weight weights") }
	return len(t.Header) == 2 || slices.ContainsFunc(t.Header, isWeight)
}

// isAtMostEdgeList reports whether a table has, or is said to have, nothing to
// read beside its ends but a weight.
func (s *Subject) isAtMostEdgeList() bool {
	return len(s.Columns) <= 2 || hasSettledEnds(s.Table.Table) || s.hasStatedWeight()
}

// chosenEnds returns the columns that the user or the format gives as the ends,
// or -1, and whether it gives one by name.
func (s *Subject) chosenEnds() (columns [2]int, byName bool, err error) {
	columns = [2]int{s.Stated.With(reading.Source), s.Stated.With(reading.Target)}
	byName = columns != noEnds
	for end, option := range []string{s.Source, s.Target} {
		if columns[end] >= 0 || option == "" {
			continue
		}
		columns[end] = s.Find(option)
		if columns[end] < 0 && err == nil {
			err = s.Missing("column " + fault.Quote(option) + " for the " + []string{"source", "target"}[end])
		}
		byName = byName || s.Named(option) >= 0
	}
	if columns[0] >= 0 && columns[0] == columns[1] {
		err = s.Fault("bad-option", 0, "column %s cannot be both the source and the target", s.Quoted(columns[0]))
		return noEnds, byName, err
	}
	return columns, byName, err
}

// likelyEnds returns the few likeliest ends, the best first.
func (s *Subject) likelyEnds() []*ends {
	const (
		examined = 12 // pairs that get the costlier tests
		kept     = 3  // and that every shape builds on
	)
	if s.cachedEnds != nil {
		return s.cachedEnds
	}
	byScore := func(a, b *ends) int { return b.Score() - a.Score() }
	all := s.candidateEnds()
	s.preferNames(all)
	slices.SortStableFunc(all, byScore)
	all = firstFew(all, examined)
	for _, e := range all {
		s.weighRows(e)
	}
	slices.SortStableFunc(all, byScore)
	all = withoutDependents(all)
	slices.SortStableFunc(all, byScore)
	s.cachedEnds = append([]*ends{}, firstFew(all, kept)...) // not nil, even if there are none
	return s.cachedEnds
}

// asLikelyAsEdges returns the points that tie a reading with the best plain edge
// list, so that the user is asked.
func (s *Subject) asLikelyAsEdges() int {
	if all := s.likelyEnds(); len(all) > 0 {
		return all[0].Score()
	}
	return 0
}

// candidateEnds returns every pair of columns that the user's choice allows.
func (s *Subject) candidateEnds() (all []*ends) {
	chosen, byName, _ := s.chosenEnds()
	usual := vocabulary.FindEnds(s.Header)
	if both := s.withUsualEnd(chosen, usual); both != chosen {
		chosen, byName = both, true
	}
	columns := s.columnsForEnds(chosen, usual)
	overlaps := profile.Overlaps(columns)
	names := parsedNames(columns)
	judge := newEndsJudge(s, columns)
	for j, b := range columns {
		for i, a := range columns[:j] {
			leftOut := func(end int) bool { return end >= 0 && end != a.Index && end != b.Index }
			if leftOut(chosen[0]) || leftOut(chosen[1]) {
				continue
			}
			e := &ends{columns: [2]*profile.Column{a, b}, overlap: overlaps[i][j]}
			if !s.Unnamed(a.Index) && !s.Unnamed(b.Index) {
				e.weighNames(names[i], names[j], usual)
			}
			e.followChoice(chosen, byName)
			if judge.weighValues(e) {
				all = append(all, e)
			}
		}
	}
	return all
}

// withUsualEnd completes a choice that replaces one of a usual pair of ends: beside
// "from" and "to", a chosen target "cc" leaves "from" the source.
func (s *Subject) withUsualEnd(chosen [2]int, usual []vocabulary.Ends) [2]int {
	if len(usual) == 0 || !usual[0].Both() {
		return chosen
	}
	named := [2]int{usual[0].Source, usual[0].Target}
	for end, column := range chosen {
		other := 1 - end
		replacesOne := column >= 0 && chosen[other] < 0 && !slices.Contains(named[:], column)
		if replacesOne && s.Stated.Free(named[other]) && named[other] != s.Find(s.Weight) {
			chosen[other] = named[other]
			break
		}
	}
	return chosen
}

// columnsForEnds returns the columns that may be an end, in the table's order. If
// there are too many to compare, it prefers the chosen ones and then the usual ones.
func (s *Subject) columnsForEnds(chosen [2]int, usual []vocabulary.Ends) (columns []*profile.Column) {
	var others []int
	if chosen[0] < 0 || chosen[1] < 0 {
		for _, e := range usual {
			others = append(others, e.Source, e.Target)
		}
		others = append(others, firstFew(s.Leading(), profile.MostCompared)...)
	}
	weight := s.Find(s.Weight)
	isWeight := func(i int) bool { return i == weight || vocabulary.Is(s.Columns[i], "weight weights count") }
	others = cell.Filter(others, func(i int) bool { return i >= 0 && s.Stated.Free(i) && !isWeight(i) })
	for _, i := range append(chosen[:], others...) {
		if i >= 0 && len(columns) < profile.MostCompared && !slices.Contains(columns, s.Column(i)) {
			columns = append(columns, s.Column(i))
		}
	}
	slices.SortFunc(columns, func(a, b *profile.Column) int { return a.Index - b.Index })
	return columns
}

func parsedNames(columns []*profile.Column) []vocabulary.Name {
	names := make([]vocabulary.Name, len(columns))
	for i, c := range columns {
		names[i] = vocabulary.Parse(c.Name)
	}
	return names
}

// swap exchanges the source and the target.
func (e *ends) swap() {
	slices.Reverse(e.columns[:])
	e.markers = e.markers.Swapped()
	e.swapped = !e.swapped
}

// followChoice turns the ends as the user chose them.
func (e *ends) followChoice(chosen [2]int, byName bool) {
	if chosen[0] == e.columns[1].Index || chosen[1] == e.columns[0].Index {
		e.swap()
	}
	e.chosen = chosen[0] >= 0 && chosen[1] >= 0
	switch {
	case byName && (e.chosen || e.named):
		e.Add(Stated, "the ends are stated")
	case chosen != noEnds:
		e.Add(strong, "an end is stated")
	}
}

// withoutDependents deals with pairs that only describe the nodes of another
// pair. Other names for the same nodes are dropped, and facts marked down.
func withoutDependents(all []*ends) (kept []*ends) {
	const hopeless = 2 * compelling // points behind the best, beyond which the test is not worth its time
next:
	for i, e := range all {
		if e.named || e.chosen || all[0].Score()-e.Score() > hopeless {
			kept = append(kept, e)
			continue
		}
		for j, other := range all {
			namesRows := other.overlap < beyondChance && !other.columns[0].Repeats() && !other.columns[1].Repeats() // all else follows from those
			if other.Score() < Credible || namesRows || !e.dependsOn(other) {
				continue
			}
			if e.distinct() < other.distinct() {
				e.Add(-compelling, "%s and %s describe the nodes in %s and %s",
					quoted(e.columns[0]), quoted(e.columns[1]), quoted(other.columns[0]), quoted(other.columns[1]))
				break
			}
			if j < i {
				continue next
			}
		}
		kept = append(kept, e)
	}
	return kept
}

// dependsOn reports whether each node of another pair keeps one value in this pair.
func (e *ends) dependsOn(ids *ends) bool {
	if slices.Contains(ids.columns[:], e.columns[0]) || slices.Contains(ids.columns[:], e.columns[1]) {
		return false
	}
	swapped := []*profile.Column{e.columns[1], e.columns[0]}
	return profile.Follows(ids.columns[:], e.columns[:]) || profile.Follows(ids.columns[:], swapped)
}

func (e *ends) distinct() int { return e.columns[0].Distinct() + e.columns[1].Distinct() }
