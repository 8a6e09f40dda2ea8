package dataset

import (
	"cmp"
	"math"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// The bounds of a [Summary].
const (
	commonValues = 40      // that it lists
	longestValue = 200     // bytes in one of them
	mostParsed   = 100_000 // different cells that are parsed for its sake alone
)

// Summary is what a column holds, as far as it takes to choose a filter on it.
type Summary struct {
	Name string
	// Distinct counts the different values, and Common are the commonest, in that order.
	Distinct int
	Common   []ValueCount
	// Low and High are the range of a column of numbers or of dates, as a filter takes them.
	Low, High string
	Dates     bool
}

// ValueCount is a value, and the rows that have it.
type ValueCount struct {
	Text string
	Rows int
}

// Summarise describes a column, given the number of rows that have each cell.
func (s Selection) Summarise(name string, rows map[string]int) Summary {
	c, counts := &Column{Name: name}, make([]int, 0, len(rows))
	for text, count := range rows {
		c.Values, counts = append(c.Values, text), append(counts, count)
	}
	return s.summarise(c, counts)
}

// SummariseFact describes a fact. The values of a list are its items.
func (s Selection) SummariseFact(f *Fact) Summary {
	counts := make([]int, len(f.Values))
	for _, code := range f.Codes {
		counts[code]++
	}
	if f.Recipe.Separator == "" || len(f.Values) > mostParsed {
		return s.summarise(&f.Column, counts)
	}
	items := map[string]int{}
	for code, text := range f.Values {
		for _, item := range cell.Items(text, f.Recipe.Separator) {
			items[item] += counts[code]
		}
	}
	return s.Summarise(f.Name, items)
}

func (s Selection) summarise(c *Column, counts []int) Summary {
	out := Summary{Name: c.Name}
	for code, text := range c.Values {
		if counts[code] > 0 && !isBlank(text) {
			out.Distinct++
			out.offer(ValueCount{text, counts[code]})
		}
	}
	// The commonest values spare parsing a long column of words.
	mayHaveRange := slices.ContainsFunc(out.Common, func(v ValueCount) bool { return cell.IsNumber(v.Text) || cell.IsDate(v.Text) })
	if mayHaveRange && len(c.Values) <= mostParsed {
		// Dates whose order is open have no range, and a filter on them says why.
		if typed, err := (&selector{Selection: s}).typed(c); err == nil {
			c = typed
		}
	}
	low, high := math.Inf(1), math.Inf(-1)
	for _, x := range c.Numbers {
		if !math.IsNaN(x) {
			low, high = min(low, x), max(high, x)
		}
	}
	if low <= high {
		out.Low, out.High, out.Dates = model.FormatValue(low, c.Dates), model.FormatValue(high, c.Dates), c.Dates
	}
	return out
}

// offer puts a value among the commonest, if it is one of them.
func (s *Summary) offer(v ValueCount) {
	commonestFirst := func(a, b ValueCount) int { return cmp.Or(b.Rows-a.Rows, cmp.Compare(a.Text, b.Text)) }
	if len(v.Text) > longestValue || len(s.Common) == commonValues && commonestFirst(v, s.Common[commonValues-1]) > 0 {
		return
	}
	at, _ := slices.BinarySearchFunc(s.Common, v, commonestFirst)
	s.Common = slices.Insert(s.Common[:min(len(s.Common), commonValues-1)], at, v)
}

// Divisions returns the groups and the periods that the records look as if they had,
// as [Selection] takes them. It loads no column.
func (n *Network) Divisions() (groups, periods []string) {
	for _, source := range n.Data.Sources {
		groups = append(groups, source.Groups...)
		switch {
		case source.Dated:
			periods = append(periods, source.Time+":year")
		case source.Time != "":
			periods = append(periods, source.Time)
		}
	}
	if slices.ContainsFunc(n.Notes, func(note fault.Note) bool { return note.Code == "separate-components" }) {
		component, _ := separateComponents(n.Graph)
		if fact := n.factOfComponents(component); fact != "" {
			groups = append(groups, fact)
		} else if len(n.Data.Sources) > 1 {
			groups = append(groups, ByTable)
		}
	}
	return groups, periods
}
