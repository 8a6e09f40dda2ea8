package read

import (
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/table"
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
	var stated fault.Notes
	var ledgers []table.Ledger
	for _, loader := range l.loaded {
		note := Note{Code: "reading", Message: loader.Sentence(nameOf)}
		if len(l.loaded) > 1 {
			note.File = loader.Table.Name
		}
		stated, ledgers = append(stated, note), append(ledgers, *loader.Ledger)
	}
	l.in.Describe = func(halfDraws bool) (string, fault.Notes) {
		notes, sentences := slices.Clone(stated), make([]string, len(stated))
		for i := range notes {
			notes[i].Message += shape.WithoutWinner(ledgers[i], halfDraws)
			if sentences[i] = notes[i].Message; len(notes) > 1 {
				sentences[i] = baseName(notes[i].File) + ": " + sentences[i]
			}
		}
		return strings.Join(sentences, " "), notes
	}
	sentence, notes := l.in.Describe(false)
	l.in.Sentence, *l.notes = sentence, slices.Concat(notes, *l.notes)
}
