package dataset

import (
	"strings"
	"unicode/utf8"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

func (n *Network) noteOddIDs() {
	g := n.Graph
	if a, b := lookAlikes(g); a != "" {
		n.Notes.Add("similar-ids", "", 0, "%s and %+q look alike but are typed differently, so they are two nodes", fault.Quote(a), b)
	}
	for _, id := range []string{"NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None"} {
		if _, ok := g.Find(id); ok {
			n.Notes.Add("na-node", "", 0, "%q was read as a node, though it looks like a missing value", id)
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
