package feature

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/table"
)

// readNumbers gives a fact its numbers or its dates.
func (m *maker) readNumbers(v values, f *dataset.Fact) {
	f.Numbers, f.Dates = parseAll(f.Values, m.parserFor(v, &f.Recipe)), f.Recipe.Use == model.Date
}

// parseAll returns the number in each of some cells, or NaN.
func parseAll(cells []string, parse func(text string) (float64, bool)) []float64 {
	numbers := make([]float64, len(cells))
	for i, text := range cells {
		var ok bool
		if numbers[i], ok = parse(text); !ok {
			numbers[i] = math.NaN()
		}
	}
	return numbers
}

// OfRecords returns a column of a table of records, with its numbers or dates if it
// mostly holds such.
func OfRecords(t *table.Table, s *profile.Series, o Options) *dataset.Column {
	c := &Column{Series: s}
	v := valuesOf(&Table{Table: t, Columns: []*Column{c}, Nodes: make([]int32, len(s.Codes)), Count: len(s.Codes)}, c)
	out, recipe := c.cells(), model.Column{Use: model.Number}
	if v.rowsWhere(cell.IsNumber) < mostRows {
		if v.rowsWhere(cell.IsDate) < mostRows {
			return out
		}
		recipe.Use, out.Dates = model.Date, true
	}
	m := &maker{Options: o, notes: &out.Notes}
	out.Numbers = parseAll(out.Values, m.parserFor(v, &recipe))
	return out
}

// parserFor settles how a column writes its dates or its numbers, enters that in
// the recipe, and returns the function that reads them.
func (m *maker) parserFor(v values, recipe *model.Column) func(text string) (float64, bool) {
	t := v.table.Table
	if recipe.Use == model.Date {
		order := profile.DateOrder(t, v.Name, v.list, cmp.Or(m.Dates, recipe.Dates), m.notes)
		recipe.Dates = order
		return func(text string) (float64, bool) { return cell.ParseDate(text, order) }
	}
	numberIn := m.numberPart(v)
	numbers := make([]string, len(v.list))
	for i, text := range v.list {
		numbers[i] = numberIn(text)
	}
	mark := profile.DecimalMark(t, v.Name, slices.Values(numbers), cmp.Or(m.Decimal, recipe.Decimal), m.notes)
	recipe.Decimal = strings.Trim(string(mark), ".") // a point goes without saying
	return func(text string) (float64, bool) { return cell.ParseNumber(numberIn(text), mark) }
}
