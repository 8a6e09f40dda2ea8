package format

import (
	"cmp"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
)

// graphML reads GraphML. The graphs at the top of a file are alternatives, and
// those nested in one are flattened into it.
type graphML struct {
	decoder                    *decoder
	file                       string
	keys                       map[attributeID]string // the attributes' names
	nodeDefaults, edgeDefaults []attribute
	graphs                     []*network
	open                       []*record // the nodes and edges that are open
}

func (g *graphML) networks() []*network { return g.graphs }

func (g *graphML) visit(p xmlPath, closing bool) error {
	if closing {
		g.leave(p)
		return nil
	}
	switch e, parent := p.at(0), p.at(1); {
	case e.name == "key":
		name := cmp.Or(e.attr("attr.name"), e.attr("id"))
		g.keys[attributeID{e.attr("for"), e.attr("id")}] = name
		g.keys[attributeID{"", e.attr("id")}] = name // for data of any other class
	case e.name == "graph" && (len(p) == 2 || g.graphs == nil):
		n := g.decoder.newNetwork(g.file, "GraphML")
		n.title, n.nodes.defaults, n.edges.defaults = e.attr("id"), g.nodeDefaults, g.edgeDefaults
		for _, name := range mathematicaDrawing {
			n.uses[name] = reading.Ignore
		}
		g.graphs = append(g.graphs, n)
	case e.name == "hyperedge":
		return fault.At("bad-file", g.file, e.line, "hyperedges are not supported")
	case isGraphMLItem(p):
		isDirected := parent.attr("edgedefault") != undirected
		if own, stated := cell.Truth(strings.TrimSpace(e.attr("directed"))); stated {
			isDirected = own
		}
		row, err := g.graphs[len(g.graphs)-1].xmlItem(e, isDirected)
		g.open = append(g.open, row)
		return err
	}
	return nil
}

// isGraphMLItem reports whether p ends in a node or an edge.
func isGraphMLItem(p xmlPath) bool {
	return (p.at(0).name == "node" || p.at(0).name == "edge") && p.at(1).name == "graph"
}

func (g *graphML) leave(p xmlPath) {
	last := len(g.open) - 1
	switch e, parent := p.at(0), p.at(1); {
	case isGraphMLItem(p):
		g.open[last].end()
		g.open = g.open[:last]
	case e.name == "default" && parent.name == "key":
		domain, name := cmp.Or(parent.attr("for"), "all"), cmp.Or(parent.attr("attr.name"), parent.attr("id"))
		if domain == "node" || domain == "all" {
			g.nodeDefaults = withDefault(g.nodeDefaults, name, e.text)
		}
		if domain == "edge" || domain == "all" {
			g.edgeDefaults = withDefault(g.edgeDefaults, name, e.text)
		}
	case e.name == "data" && isGraphMLItem(p[:len(p)-1]):
		key := e.attr("key")
		name := cmp.Or(g.keys[attributeID{parent.name, key}], g.keys[attributeID{"", key}], key)
		g.open[last].set(name, fromMathematica(string(e.text)))
	case e.name == "NodeLabel" && p.at(2).name == "data" && isGraphMLItem(p[:len(p)-3]): // as yEd writes it
		g.open[last].set("label", string(e.text))
	}
}
