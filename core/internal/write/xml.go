package write

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/dataset"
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

// eachEdge visits every edge, self-loops included.
func eachEdge(r *view.Result, visit func(source, target string, weight float64)) {
	g := r.Graph
	for u := range g.Len() {
		if g.Loop[u] > 0 {
			visit(g.IDs[u], g.IDs[u], g.Weight(g.Loop[u]))
		}
		nodes, weights := g.Out.Of(u)
		for i, v := range nodes {
			visit(g.IDs[u], g.IDs[v], g.Weight(weights[i]))
		}
	}
}

var xmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\n", "&#10;", "\r", "&#13;", "\t", "&#9;")

// xml makes text safe both as an attribute's value and as content.
func xml(s string) string { return visible(xmlEscapes.Replace(s)) }

// xmlType declares a column numeric only if any reader can take it so.
func xmlType(c dataset.NodeColumn) string {
	const goOnly = "nNxX_" // in NaN, Inf, 0x1p3 and 1_000, which other parsers may refuse
	unfit := func(cell string) bool { return cell != "" && (!isNumber(cell) || strings.ContainsAny(cell, goOnly)) }
	if !c.Numeric || slices.ContainsFunc(c.Cells, unfit) {
		return "string"
	}
	return "double"
}
