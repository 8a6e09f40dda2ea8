package profile

import (
	"math"
	"math/bits"

	"tiertree/core/internal/cell"
)

// MostCompared is how many columns [Overlaps] can take.
const MostCompared = 64

// Overlaps returns, for each two of some columns, how far they draw on one set
// of values: 0 if not at all, and about 1 if one's values are all the other's.
func Overlaps(columns []*Column) [][]float64 {
	holders := map[string]uint64{}
	for i, c := range columns {
		for value := range c.Counts {
			if !cell.IsMissing(value) {
				holders[cell.WithoutPointZero(value)] |= 1 << i
			}
		}
	}
	values := map[uint64]int{} // by the set of columns that hold them
	for _, set := range holders {
		values[set]++
	}
	overlaps := make([][]float64, len(columns))
	for i := range overlaps {
		overlaps[i] = make([]float64, len(columns))
	}
	for set, count := range values {
		for a := set; a != 0; a &= a - 1 {
			for b := set; b != 0; b &= b - 1 {
				overlaps[bits.TrailingZeros64(a)][bits.TrailingZeros64(b)] += float64(count)
			}
		}
	}
	for i, a := range columns {
		for j, b := range columns {
			possible := min(float64(a.Distinct())*b.sampledShare(), float64(b.Distinct())*a.sampledShare())
			overlaps[i][j] = min(1, overlaps[i][j]/max(1, possible))
		}
	}
	return overlaps
}

// sampledShare estimates the chance that a value of the whole column is in the sample:
// high if sampled values repeat (after Good and Turing), and never below the
// share of the rows that were sampled.
func (c *Column) sampledShare() float64 {
	if c.coverage == 1 {
		return 1
	}
	return max(c.coverage, 1-float64(c.Distinct())/float64(max(1, c.Filled)))
}

// Within estimates the share of c's different values that another column has,
// however programs spelled them.
func (c *Column) Within(other *Column) float64 {
	if other.loose == nil {
		other.loose = make(map[string]bool, other.Distinct())
		for value := range other.Counts {
			other.loose[cell.LooseKey(value)] = true
		}
	}
	hits := 0
	for value := range c.Counts {
		if other.Counts[value] > 0 || other.loose[cell.LooseKey(value)] {
			hits++
		}
	}
	return min(1, float64(hits)/max(1, float64(c.Distinct())*other.sampledShare()))
}

// SameShare returns the share of the rows that have one value in both columns.
func SameShare(a, b *Column) float64 {
	same := 0
	for row, value := range a.Cells {
		if value != "" && value == b.Cells[row] {
			same++
		}
	}
	return float64(same) / float64(max(1, len(a.Cells)))
}

// EachLeads reports whether each of two columns of numbers is the higher in some row.
func EachLeads(a, b *Column) bool {
	var leads [2]bool
	for row, text := range a.Cells {
		x, xOK := cell.AnyNumber(text)
		y, yOK := cell.AnyNumber(b.Cells[row])
		if xOK && yOK {
			leads = [2]bool{leads[0] || x > y, leads[1] || y > x}
		}
	}
	return leads[0] && leads[1]
}

// Dependence tells how far some values belong to nodes rather than to rows.
type Dependence struct {
	// Repeats counts the values that a node has beyond its first.
	Repeats int
	// Agreement is the share of those that equal the first, or 1 without any.
	Agreement float64
	// Between is the share of the variance of numbers that lies between nodes
	// rather than within them: the intraclass correlation.
	Between float64
}

// Constant reports whether each node keeps its value, but for a few slips, and
// enough nodes recur to show it.
func (d Dependence) Constant() bool { return d.Repeats >= 2 && d.Agreement >= 0.95 }

// Follows is a quick form of [Dependence.Constant], for values that are mostly not.
func Follows(ids, values []*Column) bool {
	const enoughRepeats = 16 // to give up on values that mostly differ
	first, repeats, differing := map[string]string{}, 0, 0
	for row := range ids[0].Cells {
		for side, c := range values {
			id, value := ids[side].Cells[row], c.Cells[row]
			if id == "" || cell.IsMissing(value) {
				continue
			}
			known, seen := first[id]
			if !seen {
				first[id] = value
				continue
			}
			repeats++
			if known != value {
				differing++
			}
			if repeats >= enoughRepeats && 2*differing > repeats {
				return false
			}
		}
	}
	return Dependence{Repeats: repeats, Agreement: 1 - float64(differing)/float64(max(1, repeats))}.Constant()
}

// DependenceOf relates each column of values to the column of ids at its place.
func DependenceOf(ids, values []*Column) Dependence {
	type node struct {
		first string
		moments
	}
	nodes := map[string]*node{}
	var order []*node // so that sums do not depend on a map's order
	var all moments
	d, agreeing := Dependence{Agreement: 1}, 0
	for side, c := range values {
		for row, value := range c.Cells {
			id := ids[side].Cells[row]
			if id == "" || cell.IsMissing(value) {
				continue
			}
			n := nodes[id]
			if n == nil {
				n = &node{first: value}
				nodes[id] = n
				order = append(order, n)
			} else {
				d.Repeats++
				if n.first == value {
					agreeing++
				}
			}
			if x, ok := cell.PlainNumber(value); ok {
				n.add(x)
				all.add(x)
			}
		}
	}
	if d.Repeats == 0 {
		return d
	}
	d.Agreement = float64(agreeing) / float64(d.Repeats)
	within := 0.0
	for _, n := range order {
		within += n.squares
	}
	if between := 1 - (within/float64(d.Repeats))/(all.squares/(all.count-1)); !math.IsNaN(between) {
		d.Between = between
	}
	return d
}

// moments keeps a running mean and sum of squared deviations, after Welford.
type moments struct{ count, mean, squares float64 }

func (m *moments) add(x float64) {
	m.count++
	step := x - m.mean
	m.mean += step / m.count
	m.squares += float64(step * (x - m.mean))
}
