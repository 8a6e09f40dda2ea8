package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// How far into a wide table detection looks. Any column can be given its use outright.
const (
	maxSearchedColumns = 200 // for one with a certain use
	maxSearchedForID   = 24  // for the ids of a node table, which stand near the front
)

// freeColumns returns the first columns that have no use in a reading, and are no facts.
func (s *Subject) freeColumns(r reading.Table) []*profile.Column {
	return s.freeColumnsUpTo(r, maxSearchedColumns)
}

func (s *Subject) freeColumnsUpTo(r reading.Table, limit int) (columns []*profile.Column) {
	for _, i := range s.Leading() {
		if len(columns) == limit {
			break
		}
		if r.Free(i) && !r.IsFact(i) {
			columns = append(columns, s.Column(i))
		}
	}
	return columns
}

// mostVariants returns how many readings with the same ends are worth proposing. Each has
// a use for every column, so a very wide table gets only enough to raise a question.
func (s *Subject) mostVariants() int {
	const fewest, mostUses = 2, 1 << 17
	return max(fewest, mostUses/len(s.Columns))
}

// isFirst reports whether a column is the table's first, row numbers aside.
func (s *Subject) isFirst(c *profile.Column) bool { return c.Index == s.Leading()[0] }

// holdsKnownIDs reports whether a column's values are ids in another table.
func (s *Subject) holdsKnownIDs(c *profile.Column) bool {
	known, ok := s.cachedKnownIDs[c.Index]
	if !ok {
		known = slices.ContainsFunc(s.idColumnsElsewhere(), func(ids *profile.Column) bool { return c.Within(ids) >= most })
		if s.cachedKnownIDs == nil {
			s.cachedKnownIDs = map[int]bool{}
		}
		s.cachedKnownIDs[c.Index] = known
	}
	return known
}

// idColumnsElsewhere returns the columns of other tables that may list nodes.
func (s *Subject) idColumnsElsewhere() (columns []*profile.Column) {
	for _, other := range s.Others() {
		if hasSettledEnds(other.Table) {
			continue
		}
		for place, i := range firstFew(other.Leading(), maxSearchedForID) {
			if place > 0 && other.NamedID() {
				break
			}
			if c := other.Column(i); place == 0 || c.IsKey() && c.IsText() {
				columns = append(columns, c)
			}
		}
	}
	return columns
}

// numberedSeries groups the columns whose names differ only in a number.
func numberedSeries(columns []*profile.Column) (groups [][]*profile.Column) {
	groupOf := map[string]int{}
	for _, c := range columns {
		stem, _, ok := vocabulary.Numbered(c.Name)
		if !ok {
			stem = strings.Join(vocabulary.Words(c.Name), " ") // "friend" may head "friend.1"
		}
		if _, seen := groupOf[stem]; !seen {
			groupOf[stem] = len(groups)
			groups = append(groups, nil)
		}
		groups[groupOf[stem]] = append(groups[groupOf[stem]], c)
	}
	return slices.DeleteFunc(groups, func(group []*profile.Column) bool { return len(group) < 2 })
}

// repeatingRows returns the share of rows in which two of some columns have one id.
func (s *Subject) repeatingRows(columns []*profile.Column) float64 {
	repeating, seen := 0, map[string]bool{}
	for row := range s.Rows() {
		repeats := false
		for _, c := range columns {
			if id := c.Cells[row]; !cell.IsMissing(id) && !isNobody(id) {
				repeats = repeats || seen[id]
				seen[id] = true
			}
		}
		repeating += oneIf(repeats)
		clear(seen)
	}
	return cell.Fraction(repeating, s.Rows())
}

func quoted(c *profile.Column) string { return fault.Quote(c.Name) }

// firstFew returns a list's first n items, or all if it has fewer.
func firstFew[T any](list []T, n int) []T { return list[:min(len(list), n)] }
