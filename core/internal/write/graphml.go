package write

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/view"
)

// gephiDrawing lists the attributes that Gephi takes for instructions on how to
// draw a node, and so drops from its table.
var gephiDrawing = []string{"size", "color", "x", "y", "z", "xpos", "ypos", "r", "g", "b"}

// writeGraphML writes the network with each node's tier, rule and cells. A column
// that Gephi would drop is renamed, and its key says so.
func writeGraphML(w *bufio.Writer, r *view.Result) {
	columns := columnsOf(r, slices.Concat([]string{"id", "label", "tier"}, gephiDrawing)...)
	fmt.Fprint(w, `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="tier" for="node" attr.name="tier" attr.type="int"/>
`)
	for i, c := range columns {
		fmt.Fprintf(w, `  <key id="c%d" for="node" attr.name="%s" attr.type="%s"`, i, xml(c.Name), xmlType(c))
		own, _, renamed := strings.Cut(c.Name, renamedSuffix)
		if renamed && slices.Contains(gephiDrawing, strings.ToLower(own)) {
			fmt.Fprintf(w, "><desc>The column %s, renamed because Gephi would take it for a drawing instruction.</desc></key>\n", xml(own))
		} else {
			fmt.Fprint(w, "/>\n")
		}
	}
	fmt.Fprint(w, "  <graph edgedefault=\"directed\">\n")
	for v, id := range r.Graph.IDs {
		fmt.Fprintf(w, `    <node id="%s"><data key="label">%s</data><data key="tier">%s</data>`,
			xml(id), xml(r.Name(int32(v))), tier(r, v))
		for i, c := range columns {
			if c.Cells[v] != "" {
				fmt.Fprintf(w, `<data key="c%d">%s</data>`, i, xml(c.Cells[v]))
			}
		}
		fmt.Fprint(w, "</node>\n")
	}
	eachEdge(r, func(source, target string, weight float64) {
		fmt.Fprintf(w, "    <edge source=\"%s\" target=\"%s\"><data key=\"weight\">%s</data></edge>\n",
			xml(source), xml(target), number(weight))
	})
	fmt.Fprint(w, "  </graph>\n</graphml>\n")
}
