package feature

import (
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/read/reading"
)

// values describes a column as a whole, so that the guess at its use does not
// depend on the order of the rows.
type values struct {
	*Column
	table  *Table
	list   []string // the different ones, without the empty one
	counts []int    // the rows that hold each
	rows   int      // those with a value; at most one for each node
	lone   bool     // whether it is the only column besides the id
}

// mostRows is the share of a column that must be of a kind. The rest are slips.
const mostRows = 0.8

func valuesOf(t *Table, c *Column) values {
	v := values{Column: c, table: t}
	counts := make([]int, len(c.Values.List))
	for row, code := range c.Codes {
		if t.Nodes[row] >= 0 {
			counts[code]++
		}
	}
	v.list = make([]string, 0, len(counts))
	v.counts = counts[:0] // filtered in place
	for i, value := range c.Values.List {
		if count := counts[i]; value != "" && count > 0 {
			v.list, v.counts = append(v.list, value), append(v.counts, count)
			v.rows += count
		}
	}
	v.rows = min(v.rows, t.Count)
	v.lone = t.First(func(other *Column) bool { return other != c && other.Use != reading.ID }) == nil
	return v
}

// unique reports whether nearly every node has a value of its own.
func (v values) unique() bool { return len(v.list)*10 >= v.rows*9 }

// repeats reports whether values are mostly shared.
func (v values) repeats() bool { return len(v.list)*2 <= v.rows }

func (v values) onePerNode() bool { return len(v.Codes) == v.table.Count }

func (v values) unnamed() bool { return v.table.Unnamed(v.Columns[0]) }

// rowsWhere returns the share of the rows with a value for which is holds.
// It gives up, with 0, once that cannot be most of them.
func (v values) rowsWhere(is func(string) bool) float64 {
	yes, no := 0, 0
	for i, value := range v.list {
		switch {
		case isAbsent(value):
		case is(value):
			yes += v.counts[i]
		default:
			no += v.counts[i]
			if 2*no > len(v.Codes) {
				return 0
			}
		}
	}
	return cell.Fraction(yes, yes+no)
}

func isAbsent(value string) bool { return cell.IsMissing(value) || strings.EqualFold(value, "nan") }
