package format

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// The keys that may identify a node, the likeliest first, and those of an edge's ends.
var (
	jsonIDKeys     = []string{"id", "key", "name", "label"}
	jsonSourceKeys = []string{"source", "from", "src"}
	jsonTargetKeys = []string{"target", "to", "dst"}
)

const (
	// jsonWrappers hold an element's attributes in Cytoscape, graphology, the JSON
	// Graph Format and Neo4j.
	jsonWrappers = "data attributes metadata properties"
	// jsonLayout is what D3's simulation and Cytoscape's view leave on a node.
	jsonLayout = "x y vx vy fx fy px py index fixed position renderedposition style scratch " +
		"selected selectable locked grabbed grabbable pannable removed suid sharedname"
)

// isJSONGraph reports whether v is in the node-link form, has NetworkX's lists of
// neighbours, or has Cytoscape's elements.
func isJSONGraph(v jsonValue) bool {
	var nodes, edges jsonValue
	for key, value := range v.members {
		switch {
		case key == "elements" && (value.member("nodes", "edges").isArray() || isCytoscapeElement(firstOf(value.items))):
			return true
		case key == "nodes" && (value.isArray() || value.isObject()):
			nodes = value
		case vocabulary.Among(key, "links edges adjacency") && value.isArray():
			edges = value
		}
	}
	first := firstOf(edges.items)
	if first.isObject() {
		return hasJSONEnds(first) && (nodes.exists() || v.member(directed).exists())
	}
	return nodes.exists() && edges.exists()
}

func hasJSONEnds(edge jsonValue) bool {
	return jsonField(edge, jsonSourceKeys...).exists() && jsonField(edge, jsonTargetKeys...).exists()
}

func isCytoscapeElement(v jsonValue) bool {
	for key := range v.members {
		if key != "data" && key != "group" && key != "classes" && !vocabulary.Is(key, jsonLayout) {
			return false
		}
	}
	return v.member("data").member("id", "source").exists()
}

// jsonField returns an element's value for the first of some keys that it has.
func jsonField(element jsonValue, keys ...string) jsonValue {
	for _, key := range keys {
		if v := element.member(key); v.exists() {
			return v
		}
		if v := element.member("data").member(key); v.exists() {
			return v
		}
	}
	return jsonValue{}
}

// jsonGraph is the state of reading one network.
type jsonGraph struct {
	*network
	decoder    *decoder
	nodeValues iter.Seq[jsonValue]
	linkValues iter.Seq[jsonValue]
	isDirected bool
	idKey      string   // "" if the nodes have no ids
	ids        []string // in the order of the nodes
	byPosition bool     // whether the ends are positions in that order
}

func (d *decoder) newJSONGraph(f source) *jsonGraph {
	return &jsonGraph{network: d.newNetwork(f.Name, jsonName), decoder: d, isDirected: true}
}

// jsonElements reads Cytoscape's nodes and edges from one list.
func (d *decoder) jsonElements(f source, elements iter.Seq[jsonValue]) ([]Table, error) {
	g := d.newJSONGraph(f)
	g.nodeValues, g.linkValues = splitElements(elements)
	if err := g.read(); err != nil {
		return nil, err
	}
	return alternatives(f.Name, []*network{g.network})
}

func splitElements(elements iter.Seq[jsonValue]) (nodes, edges iter.Seq[jsonValue]) {
	only := func(areEdges bool) iter.Seq[jsonValue] {
		return func(yield func(jsonValue) bool) {
			for element := range elements {
				if hasJSONEnds(element) == areEdges && !yield(element) {
					return
				}
			}
		}
	}
	return only(false), only(true)
}

func (d *decoder) jsonGraphs(f source, graphs iter.Seq[jsonValue]) ([]Table, error) {
	var networks []*network
	for v := range graphs {
		g := d.newJSONGraph(f)
		if err := g.readObject(v); err != nil || d.halted() {
			return nil, err
		}
		networks = append(networks, g.network)
	}
	return alternatives(f.Name, networks)
}

func (g *jsonGraph) readObject(v jsonValue) error {
	parts := map[string]jsonValue{}
	for key, value := range v.members {
		if vocabulary.Among(key, "nodes links edges adjacency elements directed options graph data id name label") {
			parts[key] = value
		}
	}
	title := cmp.Or(parts["label"], parts["name"], parts["graph"].member("name"), parts["data"].member("name"), parts["id"])
	g.title = title.scalar()
	g.isDirected = parts[directed].scalar() != "false" && parts["options"].member("type").scalar() != undirected
	nodes, links := parts["nodes"], cmp.Or(parts["links"], parts["edges"])
	if elements := parts["elements"]; elements.isObject() {
		nodes, links = elements.member("nodes"), elements.member("edges")
	}
	g.nodeValues, g.linkValues = nodes.items, links.items
	switch {
	case parts["elements"].isArray():
		g.nodeValues, g.linkValues = splitElements(parts["elements"].items)
	case nodes.isObject():
		for id, node := range nodes.members {
			g.addNode(id, node)
		}
	case !links.exists():
		if err := g.read(); err != nil {
			return err
		}
		return g.readAdjacency(parts["adjacency"])
	}
	return g.read()
}

func (g *jsonGraph) read() error {
	g.findIDs()
	position := 0
	for node := range g.nodeValues {
		if g.ids[position] == "" {
			return fault.At("bad-file", g.file, node.line, "a node has no %s", fault.Quote(g.idKey))
		}
		g.addNode(g.ids[position], node)
		position++
	}
	for link := range g.linkValues {
		if g.decoder.halted() {
			break
		}
		if err := g.addLink(link); err != nil {
			return err
		}
	}
	return nil
}

// eachAttribute calls visit for an element's members, and for those in its wrapper.
func eachAttribute(element jsonValue, visit func(key string, value jsonValue)) {
	for key, value := range element.members {
		if !value.isObject() || !vocabulary.Among(key, jsonWrappers) {
			visit(key, value)
			continue
		}
		for key, value := range value.members {
			visit(key, value)
		}
	}
}

func (g *jsonGraph) addNode(id string, node jsonValue) {
	row := g.nodes.start(node.line, id)
	eachAttribute(node, func(key string, value jsonValue) {
		isCytoscapeMark := key == "group" && value.scalar() == "nodes"
		if key == g.idKey || isCytoscapeMark {
			return
		}
		value.flatten(key, func(column, text string) {
			if _, known := g.nodes.columns.Find(column); !known && vocabulary.Is(key, jsonLayout) && text != "" {
				g.uses[column] = reading.Ignore
			}
			row.set(column, text)
		})
	})
	row.end()
}

func (g *jsonGraph) addLink(link jsonValue) error {
	from, to := jsonEnds(link)
	source, target := g.idOf(from), g.idOf(to)
	if source == "" || target == "" {
		return fault.At("bad-file", g.file, link.line, "an edge lacks its source or its target")
	}
	row := g.startEdge(link.line, source, target, g.isDirected)
	column := 0
	for value := range link.items { // a pair may be followed by a weight or by attributes
		column++
		if column == 3 && value.isObject() {
			link = value
		} else if column == 3 {
			row.set(weightColumn, value.scalar())
		}
	}
	setLinkAttributes(row, link)
	row.end()
	return nil
}

func setLinkAttributes(row *record, link jsonValue) {
	eachAttribute(link, func(key string, value jsonValue) {
		switch isFlag := value.text == "true" || value.text == "false"; {
		case isFlag && (key == directed || key == undirected):
			row.cells[directionCell] = direction((value.text == "true") == (key == directed))
		case !slices.Contains(jsonSourceKeys, key) && !slices.Contains(jsonTargetKeys, key) && !strings.EqualFold(key, "id"):
			value.flatten(key, row.set)
		}
	})
}

// readAdjacency reads NetworkX's list of neighbours for each node, in which an
// undirected edge stands twice.
func (g *jsonGraph) readAdjacency(lists jsonValue) error {
	position := 0
	for neighbours := range lists.items {
		for link := range neighbours.items {
			target := jsonEnd(link, "id")
			if position >= len(g.ids) || target == "" {
				return fault.At("bad-file", g.file, link.line, "an edge lacks its source or its target")
			}
			if source := g.ids[position]; (g.isDirected || source <= target) && !g.decoder.halted() {
				row := g.startEdge(link.line, source, target, g.isDirected)
				setLinkAttributes(row, link)
				row.end()
			}
		}
		position++
	}
	return nil
}
