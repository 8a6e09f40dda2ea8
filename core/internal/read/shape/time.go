package shape

import (
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// MarkTime gives the use of time to the column that best says when each record happened.
func (s *Subject) MarkTime(r reading.Table) {
	if r.With(reading.Time) >= 0 {
		return
	}
	var best *profile.Column
	for _, c := range s.freeColumns(r) {
		if timeliness(c) > 0 && (best == nil || timeliness(c) > timeliness(best)) {
			best = c
		}
	}
	if best != nil {
		r.Set(best.Index, reading.Time, "it says when each record happened")
	}
}

// timeliness is highest for dates, and 0 for a column that holds no time of a record.
func timeliness(c *profile.Column) int {
	named := vocabulary.Means(c.Name, vocabulary.Times)
	switch {
	case vocabulary.Mentions(c.Name, "birth born dob birthdate"):
		return 0
	case c.Dates >= most:
		return 3 + oneIf(named)
	case c.IsTime() && named:
		return 2
	}
	return oneIf(c.IsCount() && vocabulary.Is(c.Name, "timestamp day week period season wave round matchday"))
}

// GroupColumns names the columns that seem to divide the records into groups or kinds.
func (s *Subject) GroupColumns(r reading.Table) (names []string) {
	var ends []*profile.Column
	for _, i := range r.All(endUses...) {
		ends = append(ends, s.Column(i))
	}
	for _, c := range s.freeColumns(r) {
		if c.Distinct() < 2 || c.Distinct()*lopsided > c.Filled || c.IsMeasurement() || c.IsTime() {
			continue
		}
		named := vocabulary.Means(c.Name, vocabulary.Groups+" "+vocabulary.Relations) && c.Truths < 1
		if named || len(ends) == 2 && profile.Follows(ends, []*profile.Column{c, c}) {
			names = append(names, c.Name)
		}
	}
	return names
}
