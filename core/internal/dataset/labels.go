package dataset

import (
	"maps"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// addLabels gives nodes the labels of their cells in some rows.
func (m *testMaker) addLabels(t *placed, f *Fact, rows, nodes []int32) {
	b, beside := m.builder, t.Beside != nil
	labels, start := m.labelsOfValues(f)
	if f.Recipe.Use == model.Category {
		m.noteSimilarValues(t, f)
	}
	var lastCode []int32 // one more than the code of each node's last value
	if beside {
		lastCode = make([]int32, len(b.Nodes.List))
		if row := firstChange(f, rows, nodes, len(lastCode)); row >= 0 && f.Recipe.Use == model.Category {
			m.notes.Add("several-values", t.Name, t.line(row),
				"%s changes between some nodes' rows; such a node has every one of its values", fault.Quote(f.Name))
		}
	} else if f.Recipe.Use != model.Flag {
		b.ReserveLabels(len(nodes))
	}
	for i, node := range nodes {
		code := f.Codes[rows[i]]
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
func (m *testMaker) labelsOfValues(f *Fact) (labels, start []int32) {
	b, cells, recipe := m.builder, f.Values, f.Recipe
	start = make([]int32, len(cells)+1)
	labels = make([]int32, 0, len(cells))
	b.Labels.Reserve(len(cells))
	add := func(name string) {
		label := b.Labels.Add(name)
		labels = append(labels, label)
		if isNew := int(label) == len(m.factOf); isNew {
			m.factOf = append(m.factOf, int32(len(m.facts)))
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
func (m *testMaker) noteSimilarValues(t *placed, f *Fact) {
	recipe := f.Recipe
	for _, text := range f.Values {
		plain := cell.BareSpelling(text)
		if plain == text {
			continue
		}
		label := labelOf(recipe, plain)
		if _, ok := m.builder.Labels.Find(label); ok && label != labelOf(recipe, text) {
			m.notes.Add("similar-values", t.Name, 0,
				"%s and %s in column %s look alike but are typed differently, so they are two labels",
				fault.Quote(plain), fault.Quote(text), fault.Quote(f.Name))
			return
		}
	}
}

// firstChange returns the first of some rows that gives its node a second value, or -1.
func firstChange(f *Fact, rows, nodes []int32, nodeCount int) int32 {
	first := make([]string, nodeCount)
	for i, node := range nodes {
		switch text := f.Cell(int(rows[i])); {
		case text == "":
		case first[node] == "":
			first[node] = text
		case first[node] != text && cell.Fold(first[node]) != cell.Fold(text):
			return rows[i]
		}
	}
	return -1
}
