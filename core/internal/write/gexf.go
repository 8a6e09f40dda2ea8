package write

import (
	"bufio"
	"fmt"

	"tiertree/core/internal/view"
)

// writeGEXF writes the network for Gephi, with each node's tier, rule and cells. The
// version is 1.2draft, since many releases of NetworkX read no later one.
func writeGEXF(w *bufio.Writer, r *view.Result) {
	columns := columnsOf(r, "id", "label", "tier")
	fmt.Fprint(w, `<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
  <graph defaultedgetype="directed">
    <attributes class="node">
      <attribute id="tier" title="tier" type="integer"/>
`)
	for i, c := range columns {
		fmt.Fprintf(w, "      <attribute id=\"%d\" title=\"%s\" type=\"%s\"/>\n", i, xml(c.Name), xmlType(c))
	}
	fmt.Fprint(w, "    </attributes>\n    <nodes>\n")
	for v, id := range r.Graph.IDs {
		fmt.Fprintf(w, `      <node id="%s" label="%s"><attvalues><attvalue for="tier" value="%s"/>`,
			xml(id), xml(r.Name(int32(v))), tier(r, v))
		for i, c := range columns {
			if c.Cells[v] != "" {
				fmt.Fprintf(w, `<attvalue for="%d" value="%s"/>`, i, xml(c.Cells[v]))
			}
		}
		fmt.Fprint(w, "</attvalues></node>\n")
	}
	fmt.Fprint(w, "    </nodes>\n    <edges>\n")
	id := 0
	eachEdge(r, func(source, target string, weight float64) {
		fmt.Fprintf(w, "      <edge id=\"%d\" source=\"%s\" target=\"%s\" weight=\"%s\"/>\n",
			id, xml(source), xml(target), number(weight))
		id++
	})
	fmt.Fprint(w, "    </edges>\n  </graph>\n</gexf>\n")
}
