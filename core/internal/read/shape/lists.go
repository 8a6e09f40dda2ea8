package shape

import (
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// markLists gives its separator to each end whose cells list several ids. A separator
// may also stand within an id, so the items must be known and the whole must not. Less
// will do for targets, where lists are usual.
func (s *Subject) markLists(p *Proposal, e *ends) {
	columns := append(s.idColumnsElsewhere(), e.columns[:]...)
	isKnown := func(id string) bool {
		return slices.ContainsFunc(columns, func(c *profile.Column) bool { return c.Counts[id] > 0 })
	}
	isListedWhole := func(id string) bool {
		return slices.ContainsFunc(columns[:len(columns)-2], func(c *profile.Column) bool { return c.Counts[id] > 0 })
	}
	isSource := func(id string) bool { return e.columns[0].Counts[id] > 0 }
	for side, c := range e.columns {
		for _, separator := range slices.Concat(cell.ListSeparators, []string{"&", "+", " and "}) { // a slash may mean "or"
			has := func(text string) bool { return strings.Contains(text, separator) }
			holders := c.Share(has)
			if holders == 0 || p.Columns[c.Index].Separator != "" || 2*c.Share(func(text string) bool { return has(text) && isListedWhole(text) }) >= holders {
				continue
			}
			usual := side == 1 && e.columns[0].Share(has) == 0 && slices.Contains(cell.ListSeparators, separator)
			resolved := c.Share(func(text string) bool {
				items := cell.Items(text, separator)
				return has(text) && (len(items) > 1 && cell.Share(items, isKnown) == 1 || usual && slices.ContainsFunc(items, isSource))
			})
			if 2*resolved >= holders || usual && separator != "," && holders >= hardlyAny {
				p.Columns[c.Index].Separator = separator
			}
		}
	}
}

// pairSeparators may stand between the two sides where one cell names both. The first
// can mean nothing else; the others need the same names on both sides of them.
var pairSeparators = []string{"vs|versus|v", " - ", " – ", " @ "}

// PairSeparator returns what separates the two sides in a column of cells such as
// "Avon vs Brook", or "".
func PairSeparator(c *profile.Column) string {
	for i, separator := range pairSeparators {
		if !c.IsText() || c.Share(func(text string) bool { return cell.Halves(text, separator)[0] != "" }) < nearlyAll {
			continue
		}
		var sides [2][]string
		for text := range c.Counts {
			halves := cell.Halves(text, separator)
			sides[0], sides[1] = append(sides[0], halves[0]), append(sides[1], halves[1])
		}
		isSecond := cell.Distinct(sides[1])
		if i == 0 || cell.Share(sides[0], func(name string) bool { return isSecond[name] && !cell.IsValue(name) }) >= half {
			return separator
		}
	}
	return ""
}

// ColumnOfBothSides returns the first column that names both sides of each row, and its
// separator; or -1 if there is none, or the sides have columns of their own.
func ColumnOfBothSides(t *profile.Table) (column int, separator string) {
	namesTwo := func(text string) bool {
		return slices.ContainsFunc(pairSeparators, func(separator string) bool { return cell.Halves(text, separator)[0] != "" })
	}
	hasPair := func(row []string) bool { return slices.ContainsFunc(row, namesTwo) }
	if vocabulary.NamesEnds(t.Header) || !slices.ContainsFunc(t.First(glanceRows), hasPair) { // which spares most tables a sample
		return -1, ""
	}
	for _, i := range firstFew(t.Leading(), profile.MostCompared) {
		if separator = PairSeparator(t.Column(i)); separator == "" {
			continue
		}
		apart := cell.Filter(t.Sample().Rows, func(row table.Row) bool {
			halves := cell.Halves(padded(row.Cells, i+1)[i], separator)
			return slices.Contains(row.Cells, halves[0]) && slices.Contains(row.Cells, halves[1])
		})
		if cell.Fraction(len(apart), t.Rows()) < half {
			return i, separator
		}
		break
	}
	return -1, ""
}
