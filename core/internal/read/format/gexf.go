package format

import (
	"cmp"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
)

// gexf reads GEXF. Nested nodes are flattened. Times are ignored: an attribute
// has all the values that it ever takes, and a weight is their sum.
type gexf struct {
	*network
	titles   map[attributeID]string // the attributes' names
	edgeType string                 // the default
	open     []gexfItem
}

// gexfItem is a node or an edge that is open.
type gexfItem struct {
	*record
	weight string // the sum of its values over time, so far
}

func (g *gexf) networks() []*network { return []*network{g.network} }

func (g *gexf) visit(p xmlPath, closing bool) error {
	if closing {
		g.leave(p)
		return nil
	}
	switch e := p.at(0); e.name {
	case "graph":
		g.edgeType = e.attr("defaultedgetype")
	case "attribute":
		g.titles[attributeID{gexfClass(p.at(1)), e.attr("id")}] = cmp.Or(e.attr("title"), e.attr("id"))
	case "node", "edge":
		// The format's default is undirected, and a mutual edge also runs both ways.
		row, err := g.xmlItem(e, strings.EqualFold(cmp.Or(e.attr("type"), g.edgeType), directed))
		if err != nil {
			return err
		}
		g.open = append(g.open, gexfItem{record: row})
		if e.name == "node" {
			row.set("label", e.attr("label"))
		}
	case "attvalue":
		class, id := p.at(2).name, cmp.Or(e.attr("for"), e.attr("id"))
		if class != "node" && class != "edge" {
			break
		}
		item, title := &g.open[len(g.open)-1], cmp.Or(g.titles[attributeID{class, id}], id)
		if class == "edge" && (id == weightColumn || strings.EqualFold(title, weightColumn)) {
			item.weight = addWeights(item.weight, strings.TrimSpace(e.attr("value")))
		} else {
			item.set(title, e.attr("value"))
		}
	}
	return nil
}

func (g *gexf) leave(p xmlPath) {
	switch e := p.at(0); {
	case e.name == "node", e.name == "edge":
		item := g.open[len(g.open)-1]
		g.open = g.open[:len(g.open)-1]
		if e.name == "edge" {
			item.set(weightColumn, cmp.Or(item.weight, e.attr("weight")))
		}
		item.end()
	case e.name == "default" && p.at(1).name == "attribute":
		class := gexfClass(p.at(2))
		title := g.titles[attributeID{class, p.at(1).attr("id")}]
		rows := g.nodes
		if class == "edge" {
			rows = g.edges
			if strings.EqualFold(title, weightColumn) {
				title = weightColumn
			}
		}
		rows.defaults = withDefault(rows.defaults, title, e.text)
	}
}

// gexfClass returns what the attributes in an element belong to.
func gexfClass(attributes *element) string { return cmp.Or(attributes.attr("class"), "node") }

// addWeights returns the sum of two weights, either of which may be missing. One
// that is no number is returned as it is, to get its error later.
func addWeights(a, b string) string {
	x, aIsNumber := cell.PlainNumber(a)
	y, bIsNumber := cell.PlainNumber(b)
	switch {
	case a == "", b != "" && !bIsNumber:
		return b
	case b == "", !aIsNumber:
		return a
	}
	return strconv.FormatFloat(x+y, 'g', -1, 64)
}
