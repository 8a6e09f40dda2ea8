package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/cell"
)

// finish builds the graph, and notes what only the whole of it shows.
func (l *loading) finish() error {
	b := &l.builder
	if l.in.HasEdges && len(b.Nodes.List) == 0 {
		return noData()
	}
	if l.Reverse {
		b.Reverse()
	}
	added := b.EdgeCount()
	g, number := b.Build()
	if err := l.checkRounding(g, added); err != nil {
		return err
	}
	l.in.Graph = g
	for _, f := range l.facts {
		for row, v := range f.Nodes {
			if v >= 0 {
				f.Nodes[row] = number[v]
			}
		}
	}
	l.in.nameNodes()
	l.addSentences()
	if merged := added - g.Edges; merged > 0 {
		l.notes.Add("merged-edges", "", 0, "%s repeated an earlier one; their weights were added up", fault.Count(merged, "edge"))
		if l.onePerRow != nil {
			l.onePerRow.ledger.Merge(merged)
		}
	}
	if g.Mirrored() && !slices.ContainsFunc(*l.notes, func(n Note) bool { return n.Code == "undirected" }) {
		l.notes.Add("undirected", "", 0,
			"every edge is mirrored by one of the same weight, so the network is in effect undirected and can hold no hierarchy")
	}
	l.noteOddIDs(g)
	return nil
}

// checkRounding deals with weights that are too small to be added to the others.
// It refuses if they are counts or most of the edges, and otherwise says so.
func (l *loading) checkRounding(g *graph.Graph, edges int) error {
	if g.Distorted == 0 {
		return nil
	}
	smallest := model.FormatValue(g.Smallest, false)
	total := strconv.FormatFloat(g.Weight(g.Total), 'g', 3, 64)
	unit := g.Weight(1) // of which every weight is a multiple
	if unit > 1 || 2*g.Distorted >= edges {
		return fault.New("bad-weight",
			"the weights span too wide a range: sums keep 15 digits, so beside a total of %s, %s would be lost, down to %s; "+
				"correct the largest, take logarithms, or read the edges without weights",
			total, fault.Count(g.Distorted, "weight"), smallest)
	}
	l.notes.Add("rounded-weights", "", 0,
		"sums keep 15 digits, so beside a total of %s, %s down to %s had to be rounded to multiples of %s, in exports too",
		total, fault.Count(g.Distorted, "tiny weight"), smallest, model.FormatValue(unit, false))
	return nil
}

// addSentences puts the sentence for each table of edges before the other notes.
func (l *loading) addSentences() {
	nameOf := func(id string) string {
		if v, ok := l.in.Graph.Find(id); ok && l.in.Names != nil {
			return cmp.Or(l.in.Names[v], id)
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
	*l.notes = append(notes, *l.notes...)
}

func (l *loading) noteOddIDs(g *graph.Graph) {
	if a, b := lookAlikes(g); a != "" {
		l.notes.Add("similar-ids", "", 0, "%s and %+q look alike but are typed differently, so they are two nodes", fault.Quote(a), b)
	}
	for _, id := range []string{"NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None"} {
		if _, ok := g.Find(id); ok {
			l.notes.Add("na-node", "", 0, "%q was read as a node, though it looks like a missing value", id)
		}
	}
}

// lookAlikes returns the first two ids that differ only in what cannot be seen, in
// letter case, in width or in a closing full stop; or "".
func lookAlikes(g *graph.Graph) (plainer, other string) {
	const maxTypedIDs = 50_000 // among more, ids are codes that a program wrote
	compareCase := len(g.IDs) <= maxTypedIDs
	seen := map[string]string{}
	for _, id := range g.IDs {
		if isPlain(id, compareCase) {
			continue
		}
		key := strings.ToLower(cell.BareSpelling(id))
		if _, ok := g.Find(key); ok && key != id {
			return key, id
		}
		if first, ok := seen[key]; ok {
			return first, id
		}
		seen[key] = id
	}
	return "", ""
}

// isPlain reports whether an id is ASCII without a closing full stop and, if case is
// compared, without capitals.
func isPlain(id string, compareCase bool) bool {
	for i := range len(id) {
		if c := id[i]; c >= utf8.RuneSelf || compareCase && 'A' <= c && c <= 'Z' {
			return false
		}
	}
	return !strings.HasSuffix(id, ".")
}
