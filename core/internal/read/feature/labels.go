package feature

import (
	"maps"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/cell"
)

// addLabels gives each row's node the labels of its cell.
func (m *maker) addLabels(v values, recipe model.Column) {
	labels, start := m.labelsOfValues(v, recipe)
	if recipe.Use == model.Category {
		m.noteSimilarValues(v, recipe)
		m.noteChangingValues(v)
	}
	m.sources = append(m.sources, source{recipe, v.Series})

	b, beside := m.builder, v.table.Beside
	var lastCode []int32 // one more than the code of each node's last value
	if beside {
		lastCode = make([]int32, len(b.Nodes.List))
	} else if recipe.Use != model.Flag {
		b.ReserveLabels(len(v.table.Nodes))
	}
	for row, node := range v.table.Nodes {
		if node < 0 {
			continue
		}
		code := v.Codes[row]
		if beside { // a fact is repeated beside each of a node's edges
			if lastCode[node] == code+1 {
				continue
			}
			lastCode[node] = code + 1
		}
		for _, label := range labels[start[code]:start[code+1]] {
			b.Label(node, label)
		}
	}
}

// labelsOfValues makes the labels of each of a column's different values. Those of
// the value with a code are labels[start[code]:start[code+1]].
func (m *maker) labelsOfValues(v values, recipe model.Column) (labels, start []int32) {
	b, cells := m.builder, v.Values.List
	start = make([]int32, len(cells)+1)
	labels = make([]int32, 0, len(cells))
	b.Labels.Reserve(len(cells))
	add := func(name string) {
		label := b.Labels.Add(name)
		labels = append(labels, label)
		if isNew := int(label) == len(m.sourceOf); isNew {
			m.sourceOf = append(m.sourceOf, int32(len(m.sources)))
		}
	}
	spellings := map[[2]string]int{} // how often a label was written as each word
	for i, text := range cells {
		switch {
		case text == "":
		case recipe.Use == model.Words || recipe.Use == model.Path:
			for key, word := range parts(text, recipe.Use) {
				add(recipe.Name + ":" + key)
				spellings[[2]string{recipe.Name + ":" + key, word}]++
			}
		case recipe.Use == model.Flag:
			if cell.IsSet(text) || strings.EqualFold(text, "yes") {
				add(recipe.Name)
			}
		case recipe.Separator == "":
			add(labelOf(recipe, text))
		default:
			for _, item := range cell.Items(text, recipe.Separator) {
				add(labelOf(recipe, item))
			}
		}
		start[i+1] = int32(len(labels))
	}
	maps.Copy(m.words, commonestSpellings(spellings))
	return labels, start
}

// labelOf returns the label for one value of a column.
func labelOf(recipe model.Column, value string) string {
	value = cell.WithoutPointZero(value)
	if recipe.Use == model.Label {
		return cell.Composed(value)
	}
	return recipe.Name + "=" + cell.Fold(value)
}

// noteSimilarValues points out the first category that may be a slip for another.
func (m *maker) noteSimilarValues(v values, recipe model.Column) {
	for _, text := range v.Values.List {
		plain := cell.BareSpelling(text)
		if plain == text {
			continue
		}
		label := labelOf(recipe, plain)
		if _, ok := m.builder.Labels.Find(label); ok && label != labelOf(recipe, text) {
			m.notes.Add("similar-values", v.table.Name, 0,
				"%s and %s in column %s look alike but are typed differently, so they are two labels",
				fault.Quote(plain), fault.Quote(text), fault.Quote(v.Name))
			return
		}
	}
}

// noteChangingValues says what became of a category beside the edges that is not
// the same in all of a node's rows.
func (m *maker) noteChangingValues(v values) {
	if !v.table.Beside {
		return
	}
	first := make([]string, len(m.builder.Nodes.List))
	for row, node := range v.table.Nodes {
		switch text := v.Cell(row); {
		case node < 0 || text == "":
		case first[node] == "":
			first[node] = text
		case first[node] != text && cell.Fold(first[node]) != cell.Fold(text):
			m.notes.Add("several-values", v.table.Name, int(v.table.Lines[row]),
				"%s changes between some nodes' rows; such a node has every one of its values", fault.Quote(v.Name))
			return
		}
	}
}
