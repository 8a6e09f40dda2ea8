package feature

import (
	"slices"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/cell"
	"tiertree/core/internal/read/profile"
)

// Origins remembers which column each test came from.
type Origins struct {
	labels   graph.Names
	sourceOf []int32 // for each label, its index in sources
	sources  []source
	words    map[string]string // the commonest spelling of each label that is a stem or a part
}

// source is a column that gave tests, and how.
type source struct {
	model.Column
	series *profile.Series
}

func (o *Origins) source(t graph.Test) source {
	if t.Numeric {
		i := slices.IndexFunc(o.sources, func(s source) bool { return s.Name == t.Name && givesThresholds(s.Use) })
		return o.sources[i]
	}
	label, _ := o.labels.Find(t.Name)
	return o.sources[o.sourceOf[label]]
}

// HasUse reports whether some column gave tests in that way.
func (o *Origins) HasUse(use model.Use) bool {
	return slices.ContainsFunc(o.sources, func(s source) bool { return s.Use == use })
}

// Origin returns the column of a test, and the text to show for it, if that
// is not its name.
func (o *Origins) Origin(t graph.Test) (column model.Column, text string) {
	column = o.source(t).Column
	if word, ok := o.words[t.Name]; ok && !t.Numeric {
		text = column.Name + " has “" + word + "”"
	}
	return column, text
}

// ColumnAsTyped returns the name of a test's column as the user typed it.
func (o *Origins) ColumnAsTyped(t graph.Test) string { return o.source(t).series.Name }

// AsTyped returns a test's column as the user typed it. For a category, an item
// of a list or a plain label it also returns the value as typed, and for a word
// or a part of a path its commonest form. It may scan the column.
func (o *Origins) AsTyped(t graph.Test) (column, value string) {
	s := o.source(t)
	switch {
	case t.Numeric, s.Use == model.Flag:
		return s.series.Name, ""
	case s.Use == model.Label:
		return s.series.Name, t.Name
	case s.Use == model.Words, s.Use == model.Path:
		return s.series.Name, o.words[t.Name]
	}
	for _, text := range s.series.Values.List {
		for _, item := range cell.Items(text, s.Separator) {
			if labelOf(s.Column, item) == t.Name && (value == "" || item < value) {
				value = item
			}
		}
	}
	return s.series.Name, value
}
