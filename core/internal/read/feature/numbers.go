package feature

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/cell"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/table"
)

// addThresholds gives each row's node its number or its date.
func (m *maker) addThresholds(v values, recipe model.Column) {
	t := v.table
	parse := m.parserFor(v, &recipe)
	m.sources = append(m.sources, source{recipe, v.Series})

	cells := v.Values.List
	numbers, valid := make([]float64, len(cells)), make([]bool, len(cells))
	for i, text := range cells {
		numbers[i], valid[i] = parse(text)
	}
	var nodes []int32
	var values []float64
	var unreadable, clashes table.Skipped
	example := ""
	firstCode := make([]int32, len(m.builder.Nodes.List)) // one more than the code of the node's first value
	for row, node := range t.Nodes {
		switch code := v.Codes[row]; {
		case node < 0, firstCode[node] == code+1:
		case valid[code]:
			if firstCode[node] == 0 {
				firstCode[node] = code + 1
			} else if numbers[firstCode[node]-1] != numbers[code] {
				clashes.Add(int(t.Lines[row]))
			}
			nodes, values = append(nodes, node), append(values, numbers[code])
		case !isAbsent(cells[code]):
			unreadable.Add(int(t.Lines[row]))
			example = cmp.Or(example, cells[code])
		}
	}
	m.builder.Numbers(recipe.Name, nodes, values)
	if unreadable.Count > 0 {
		m.notes.Add("not-a-number", t.Name, unreadable.Lines[0],
			"in column %s, %s without a %s counted as missing (%s), such as %s",
			fault.Quote(v.Name), fault.Count(unreadable.Count, "cell"), recipe.Use, unreadable.Where(), fault.Quote(example))
	}
	if clashes.Count > 0 {
		m.notes.Add("several-values", t.Name, clashes.Lines[0],
			"some nodes have several values in column %s (%s); the lowest was kept",
			fault.Quote(v.Name), clashes.Where())
	}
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
