package read

import (
	"slices"
	"strings"

	"tiertree/core/internal/fault"
)

// finish completes the dataset, and makes the network of all its records.
func (l *loading) finish() error {
	if l.in.HasEdges && len(l.data.Individuals.List) == 0 {
		return noData()
	}
	l.noteUnusedAliases()
	l.data.Reversed = l.Reverse
	n, err := l.data.Network(l.ctx)
	if err != nil {
		return err
	}
	l.in.Network = *n
	if l.onePerRow != nil {
		l.onePerRow.ledger.Merge(n.Merged)
	}
	l.addSentences()
	return nil
}

// addSentences puts the sentence for each table of edges before the other notes.
func (l *loading) addSentences() {
	nameOf := func(id string) string {
		if v, ok := l.in.Graph.Find(id); ok {
			return l.in.Name(v)
		}
		return id
	}
	var notes fault.Notes
	var sentences []string
	for _, loader := range l.loaded {
		sentence := loader.Sentence(nameOf)
		note := Note{Code: "reading", Message: sentence}
		if len(l.loaded) > 1 {
			note.File = loader.Table.Name
			sentence = baseName(loader.Table.Name) + ": " + sentence
		}
		notes = append(notes, note)
		sentences = append(sentences, sentence)
	}
	l.in.Sentence = strings.Join(sentences, " ")
	*l.notes = slices.Concat(notes, *l.notes)
}
