package write

import (
	"bufio"
	"cmp"
	"fmt"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/view"
)

// Graphviz expands entities and backslash sequences even in a plain label.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

func dotText(s string) string { return dotEscapes.Replace(visible(s)) }

// dotID puts quotes round our own words if they are several.
func dotID(words string) string {
	if strings.Contains(words, " ") {
		return `"` + words + `"`
	}
	return words
}

// writeDOT writes the tree for Graphviz.
func writeDOT(w *bufio.Writer, r *view.Result) {
	fmt.Fprint(w, "digraph tiertree {\n  ordering=out;\n  node [shape=box, fontname=Helvetica];\n  edge [fontname=Helvetica];\n")
	for i, n := range r.Outline() {
		if n.IsLeaf() && n.Tier == 0 { // it has become part of another
			continue
		}
		if n.IsLeaf() {
			name := cmp.Or(r.TierName(n.Tier), fmt.Sprint("Tier ", n.Tier))
			fmt.Fprintf(w, "  n%d [label=\"%s\\n%s\", style=filled];\n",
				i, dotText(name), fault.Count(n.Nodes, "node"))
			continue
		}
		fmt.Fprintf(w, "  n%d [label=\"%s\", style=rounded];\n", i, dotText(r.ForkQuestion(int32(i))))
		upper, lower := n.Children()
		for _, child := range []int32{upper, lower} {
			if child == n.Yes {
				fmt.Fprintf(w, "  n%d -> n%d [label=yes];\n", i, child)
			} else {
				fmt.Fprintf(w, "  n%d -> n%d [label=%s, style=dashed];\n", i, child, dotID(no(r, int32(i))))
			}
		}
	}
	fmt.Fprint(w, "}\n")
}
