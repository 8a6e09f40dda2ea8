package dataset

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// Origins remembers which column each test came from.
type Origins struct {
	labels  graph.Names
	factOf  []int32           // for each label, its index in facts
	facts   []*Fact           // those that gave tests
	numeric map[string]*Fact  // by name, the first of them that gave thresholds
	words   map[string]string // the commonest spelling of each label that is a stem or a part
}

func (o *Origins) fact(t graph.Test) *Fact {
	if t.Numeric {
		return o.numeric[t.Name]
	}
	label, _ := o.labels.Find(t.Name)
	return o.facts[o.factOf[label]]
}

// HasUse reports whether some column gave tests in that way.
func (o *Origins) HasUse(use model.Use) bool {
	return slices.ContainsFunc(o.facts, func(f *Fact) bool { return f.Recipe.Use == use })
}

// Origin returns the column of a test, and the text to show for it, if that
// is not its name.
func (o *Origins) Origin(t graph.Test) (column model.Column, text string) {
	column = o.fact(t).Recipe
	if word, ok := o.words[t.Name]; ok && !t.Numeric {
		text = column.Name + " has “" + word + "”"
	}
	return column, text
}

// ColumnAsTyped returns the name of a test's column as the user typed it.
func (o *Origins) ColumnAsTyped(t graph.Test) string { return o.fact(t).Name }

// AsTyped returns a test's column as the user typed it. For a category, an item
// of a list or a plain label it also returns the value as typed, and for a word
// or a part of a path its commonest form. It may scan the column.
func (o *Origins) AsTyped(t graph.Test) (column, value string) {
	f := o.fact(t)
	switch {
	case t.Numeric, f.Recipe.Use == model.Flag:
		return f.Name, ""
	case f.Recipe.Use == model.Label:
		return f.Name, t.Name
	case f.Recipe.Use == model.Words, f.Recipe.Use == model.Path:
		return f.Name, o.words[t.Name]
	}
	for _, text := range f.Values {
		for _, item := range cell.Items(text, f.Recipe.Separator) {
			if labelOf(f.Recipe, item) == t.Name && (value == "" || item < value) {
				value = item
			}
		}
	}
	return f.Name, value
}
