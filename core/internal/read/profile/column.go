package profile

import (
	"math"

	"tiertree/core/internal/cell"
)

// Column describes a column by the cells that it has in the sample.
type Column struct {
	Index  int
	Name   string
	Cells  []string       // of each row of the sample
	Counts map[string]int // of each value, other than ""
	Filled int            // the cells that are not empty

	// Present counts the cells that are not missing, and the shares are of those.
	Present                        int
	Numbers, Wholes, Dates, Truths float64
	// Min and Max are over the numbers.
	Min, Max float64

	coverage float64         // the share of the table's rows that are in the sample
	loose    map[string]bool // the loose keys of its values, once they are needed
}

func newColumn(t *Table, index int) *Column {
	sample := t.Sample()
	c := &Column{
		Index: index, Name: t.Columns[index], Cells: make([]string, len(sample.Rows)), Counts: map[string]int{},
		Min: math.Inf(1), Max: math.Inf(-1), coverage: float64(len(sample.Rows)) / float64(max(1, sample.Total)),
	}
	for i, row := range sample.Rows {
		if index < len(row.Cells) && row.Cells[index] != "" {
			c.Cells[i] = row.Cells[index]
			c.Counts[c.Cells[i]]++
			c.Filled++
		}
	}
	c.countKinds()
	return c
}

// countKinds works out the shares and the range from the counts of the values.
func (c *Column) countKinds() {
	var numbers, wholes, dates, truths int
	for value, count := range c.Counts {
		if cell.IsMissing(value) {
			continue
		}
		c.Present += count
		if _, ok := cell.Truth(value); ok {
			truths += count
		}
		switch x, ok := cell.AnyNumber(value); {
		case ok:
			numbers += count
			if x == math.Floor(x) {
				wholes += count
			}
			c.Min, c.Max = min(c.Min, x), max(c.Max, x)
		case cell.IsAmount(value):
			numbers += count
		case cell.HasDigit(value) && cell.IsDate(value):
			dates += count
		}
	}
	share := func(count int) float64 { return float64(count) / float64(max(1, c.Present)) }
	c.Numbers, c.Wholes, c.Dates, c.Truths = share(numbers), share(wholes), share(dates), share(truths)
}

// Distinct counts the different values.
func (c *Column) Distinct() int { return len(c.Counts) }

// Share returns the part of the cells that are not missing for which is holds.
func (c *Column) Share(is func(value string) bool) float64 {
	count := 0
	for value, n := range c.Counts {
		if !cell.IsMissing(value) && is(value) {
			count += n
		}
	}
	return float64(count) / float64(max(1, c.Present))
}

// Mostly is a quick test of whether is holds for most cells that are not missing.
// It looks at only the sample's first few.
func (c *Column) Mostly(is func(value string) bool) bool {
	const few = 32
	seen, yes := 0, 0
	for _, value := range c.Cells {
		if cell.IsMissing(value) {
			continue
		}
		if is(value) {
			yes++
		}
		if seen++; seen == few {
			break
		}
	}
	return 2*yes > seen
}

// Repeats reports whether the values are mostly shared between rows.
func (c *Column) Repeats() bool { return 2*c.Distinct() <= c.Filled }

// IsKey reports whether nearly every row has a value of its own. Real tables
// repeat or lack an id now and then.
func (c *Column) IsKey() bool {
	fewRepeats := 100*c.Distinct() >= 98*c.Filled
	fewBlanks := 100*c.Filled >= 90*len(c.Cells)
	return c.Filled > 0 && fewRepeats && fewBlanks
}

// nearlyAll is the share of a column's cells that settles its kind, as real
// tables have a slip or a remark here and there.
const nearlyAll = 0.9

// IsNumeric reports whether the column holds numbers, but for a few slips.
func (c *Column) IsNumeric() bool { return c.Numbers >= nearlyAll }

// IsText reports whether most values are neither numbers nor dates.
func (c *Column) IsText() bool { return c.Present > 0 && c.Numbers+c.Dates < 0.5 }

// IsCount reports whether the column holds whole numbers, none below zero.
func (c *Column) IsCount() bool { return c.Wholes >= nearlyAll && c.Min >= 0 }

// IsSerial reports whether the rows have whole numbers that all differ.
func (c *Column) IsSerial() bool { return c.Wholes == 1 && c.Min >= 0 && c.Distinct() == len(c.Cells) }

// IsMeasurement reports whether the column has fractions or negative numbers
// throughout, as ids do not.
func (c *Column) IsMeasurement() bool {
	const manyNegatives = 0.2 // fewer may be a code for a missing id, such as -1
	if !c.IsNumeric() {
		return false
	}
	if c.Wholes < 0.5 {
		return true
	}
	return c.Min < 0 && c.Share(func(v string) bool { return v[0] == '-' }) > manyNegatives
}

// IsTime reports whether the column holds dates, or numbers that can only be
// years, dates such as 20240131, or seconds or milliseconds since 1970.
func (c *Column) IsTime() bool {
	within := func(low, high float64) bool { return c.Min >= low && c.Max <= high }
	calendar := c.Wholes == 1 && (within(1850, 2100) || within(18500101, 21001231))
	timestamps := within(6e8, 2.2e9) || within(6e11, 2.2e12) // from 1989 to 2039
	return c.Dates >= 0.5 || (c.IsNumeric() && (calendar || timestamps))
}
