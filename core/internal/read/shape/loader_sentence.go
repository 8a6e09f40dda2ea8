package shape

import (
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// Sentence states the reading that was loaded, given what to call each node.
func (l *Loader) Sentence(nameOf func(id string) string) string {
	named := *l
	named.Example.Source, named.Example.Target = nameOf(l.Example.Source), nameOf(l.Example.Target)
	return Named(l.Reading.Shape).Describe(&named)
}

// exampleEnds returns the example's ends, the one that ranks above first.
func (l *Loader) exampleEnds() (upper, lower string) {
	return l.inOrder(shown(l.Example.Source), shown(l.Example.Target))
}

// inOrder returns what belongs to a source and to a target, the upper one first.
func (l *Loader) inOrder(source, target string) (upper, lower string) {
	if l.Reverse {
		return target, source
	}
	return source, target
}

// shown returns an id as a sentence shows it: as typed, unless it is unwieldy.
func shown(id string) string {
	quoted := fault.Quote(id)
	escaped, shortened := len(quoted) != len(id)+len(`""`), strings.Contains(quoted, "…")
	if escaped || shortened {
		return quoted
	}
	return id
}

// withExample ends a sentence with the example, and its weight if that is wanted.
func (l *Loader) withExample(sentence string, weighted bool) string {
	if l.Example.Source == "" {
		return sentence + "."
	}
	upper, lower := l.exampleEnds()
	sentence += ": " + upper + " above " + lower
	if weighted {
		sentence += ", with weight " + model.FormatValue(l.Example.Weight, false)
	}
	return sentence + "."
}

// columnName returns the name of the first column with a use, as a sentence shows it.
func (l *Loader) columnName(use model.Use) string {
	i := l.Reading.With(use)
	if l.Table.Unnamed(i) {
		return l.Table.Columns[i]
	}
	return l.Table.Quoted(i)
}
