package shape

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// twin is two columns that say the same thing, once for each end.
type twin struct {
	stem     string
	columns  [2]*profile.Column // the source's and the target's
	marked   bool               // whether their names say which is whose
	ownWords bool               // whether they do so in the ends' own words
	profile.Dependence
}

func (t twin) indexes() [2]int { return [2]int{t.columns[0].Index, t.columns[1].Index} }

func (t twin) isNumeric() bool { return t.columns[0].IsNumeric() && t.columns[1].IsNumeric() }

// means reports whether what the two have in common, or each one's name, is in a list.
func (t twin) means(list string) bool {
	return vocabulary.Means(t.stem, list) || vocabulary.Is(t.columns[0].Name, list) && vocabulary.Is(t.columns[1].Name, list)
}

// twinsOf pairs up columns such as winner_age and loser_age, or WhiteElo and BlackElo.
func (s *Subject) twinsOf(e *ends) []twin {
	if e.twins != nil || !s.HasHeader() {
		return e.twins
	}
	var columns []int
	var names []vocabulary.Name
	for _, i := range firstFew(s.Leading(), maxSearchedColumns) {
		if i != e.columns[0].Index && i != e.columns[1].Index && !s.Unnamed(i) {
			columns = append(columns, i)
			names = append(names, vocabulary.Parse(s.Columns[i]))
		}
	}
	expected := e.expectedMarkers()
	var found []twin
	for j := range columns {
		for i := range j {
			if stem, markers, ok := vocabulary.Twins(names[i], names[j], expected...); ok {
				if t, ok := s.newTwin(e, stem, markers, columns[i], columns[j]); ok {
					found = append(found, t)
				}
			}
		}
	}
	// A column may have several twins, and keeps the one that is best attested.
	rank := func(t twin) int { return oneIf(t.ownWords) + oneIf(t.marked) }
	slices.SortStableFunc(found, func(a, b twin) int { return rank(b) - rank(a) })
	e.twins = []twin{}
	taken := map[*profile.Column]bool{}
	for _, t := range found {
		if !taken[t.columns[0]] && !taken[t.columns[1]] {
			e.twins = append(e.twins, t)
			taken[t.columns[0]], taken[t.columns[1]] = true, true
		}
	}
	return e.twins
}

// expectedMarkers returns the ends' own markers, the source's first: what tells
// their names apart, their whole names, and their initials.
func (e *ends) expectedMarkers() (expected []vocabulary.Markers) {
	whole := vocabulary.Markers{vocabulary.Squash(e.columns[0].Name), vocabulary.Squash(e.columns[1].Name)}
	for _, m := range []vocabulary.Markers{e.markers, whole} {
		if m[0] != "" && m[1] != "" && !slices.Contains(expected, m) {
			expected = append(expected, m)
		}
	}
	if len(expected) == 0 {
		return nil
	}
	if source, target := expected[0][0][:1], expected[0][1][:1]; source != target {
		expected = append(expected, vocabulary.Markers{source, target})
	}
	return expected
}

// newTwin finds which of two columns belongs to the source: by the ends' own
// markers, else by which way each node keeps its value, else by known markers.
func (s *Subject) newTwin(e *ends, stem string, markers vocabulary.Markers, first, second int) (t twin, ok bool) {
	expected := e.expectedMarkers()
	kind, swapped := markers.Kind()
	t = twin{stem: stem}
	t.ownWords = slices.Contains(expected, markers) || slices.Contains(expected, markers.Swapped())
	t.marked = t.ownWords || kind != vocabulary.Unknown
	if !t.marked && stem == "" {
		return t, false
	}
	repeatedName := markers[0] == "" && markers[1] == "2"
	switch {
	case t.ownWords:
		swapped = !slices.Contains(expected, markers)
	case kind == vocabulary.Unknown, repeatedName:
		swapped = e.targetStandsFirst()
	case e.kind == vocabulary.Sides:
		swapped = swapped != e.swapped
	}
	t.columns = [2]*profile.Column{s.Column(first), s.Column(second)}
	if swapped {
		slices.Reverse(t.columns[:])
	}
	if t.columns[0].IsText() != t.columns[1].IsText() && !t.ownWords {
		return t, false
	}
	t.Dependence = profile.DependenceOf(e.columns[:], t.columns[:])
	if !t.ownWords && !t.Constant() {
		other := [2]*profile.Column{t.columns[1], t.columns[0]}
		if d := profile.DependenceOf(e.columns[:], other[:]); d.Constant() {
			t.columns, t.Dependence = other, d
		}
	}
	return t, true
}

// addFacts gives a reading the facts that stand beside its edges.
func (s *Subject) addFacts(p *Proposal, e *ends) {
	p.Facts = slices.Clone(p.Facts)
	inContests := p.Shape == reading.Contests || e.kind == vocabulary.Decided
	mayBeFact := func(column int) bool {
		use := p.Columns[column].Use
		return !p.IsFact(column) && (use == "" || use == reading.Name || slices.Contains(model.Uses, use))
	}
	for _, t := range s.twinsOf(e) {
		a, b := t.columns[0].Index, t.columns[1].Index
		if t.stem == "" || !mayBeFact(a) || !mayBeFact(b) {
			continue
		}
		wanted := t.marked && (!p.Free(a) || !p.Free(b) || s.modelTests(t.stem))
		if reason := t.whyNoFact(inContests); reason == "" || wanted {
			p.Facts = append(p.Facts, reading.Fact{Name: t.stem, Columns: t.indexes()})
		} else if t.marked && t.isNumeric() {
			p.Columns[a].Reason, p.Columns[b].Reason = reason, reason
		}
	}
}

func (s *Subject) modelTests(name string) bool {
	return s.Model != nil && slices.ContainsFunc(s.Model.Columns, func(c model.Column) bool { return c.Name == name })
}

// whyNoFact returns why a twin does not describe the nodes, or "".
func (t twin) whyNoFact(inContests bool) string {
	const convincing = 4 // repeats, for a score to be constant by more than chance
	surelyConstant := t.Constant() && t.Repeats >= convincing
	switch {
	case t.means(vocabulary.Leaks) && (inContests || !surelyConstant):
		return "it follows from the outcome, so it is no fact"
	case inContests && t.isOccasional():
		return "it is filled for a few matches only, so it is no fact"
	case t.Constant(), t.ownWords && !inContests, t.marked && t.mostlyFollowsNode():
		return ""
	}
	return "it describes the row rather than the node, so it is no fact"
}

// isOccasional reports whether both columns are filled in a few rows and neither in any
// other, as the scores of a tie-break are.
func (t twin) isOccasional() bool {
	a, b := t.columns[0], t.columns[1]
	for row, text := range a.Cells {
		if cell.IsMissing(text) != cell.IsMissing(b.Cells[row]) {
			return false
		}
	}
	return a.IsNumeric() && 2*a.Present < len(a.Cells) && !vocabulary.Mentions(t.stem, vocabulary.Traits)
}

// mostlyFollowsNode reports whether a value belongs to its node though it may
// change, as a rating or a club does.
func (t twin) mostlyFollowsNode() bool {
	if t.columns[0].IsText() && t.Agreement >= half {
		return true
	}
	return t.Agreement >= nearlyAll || t.Between >= half || vocabulary.Mentions(t.stem, vocabulary.Traits)
}
