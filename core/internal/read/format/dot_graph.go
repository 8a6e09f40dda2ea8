package format

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// dotDrawing lists Graphviz's own attributes of nodes and edges, apart from the
// label, the weight, and the group and class, which users give a meaning.
const dotDrawing = "area arrowhead arrowsize arrowtail bgcolor color colorscheme comment constraint decorate dir distortion " +
	"draw ldraw hdraw tdraw hldraw tldraw edgehref edgetarget edgetooltip edgeurl fillcolor fixedsize fontcolor fontname " +
	"fontsize gradientangle headclip headhref headlabel headlp headport headtarget headtooltip headurl height href id " +
	"image imagepos imagescale labelangle labeldistance labelfloat labelfontcolor labelfontname labelfontsize labelhref " +
	"labeljust labelloc labeltarget labeltooltip labelurl layer len lhead lp ltail margin minlen nojustify ordering " +
	"orientation pencolor penwidth peripheries pin pos rects regular root samehead sametail samplepoints shape shapefile " +
	"showboxes sides skew sortv style tailclip tailhref taillabel taillp tailport tailtarget tailtooltip tailurl target " +
	"tooltip url vertices width xlabel xlp z"

// clusterColumn lists the clusters that a node is in.
const clusterColumn = reserved + "cluster"

// dotGraph carries out the statements of one graph.
type dotGraph struct {
	*network
	dotHeader
	decoder  *decoder
	root     *dotScope
	clusters []*dotScope
	byID     map[string]*record // the nodes, whose rows stay open until the graph ends
	inOrder  []*record          // the same, as they were met
}

// dotScope is a graph or a subgraph.
type dotScope struct {
	name, label                string
	parent                     *dotScope
	named                      map[string]*dotScope // its subgraphs, which may be opened again
	nodeDefaults, edgeDefaults []attribute
	members                    []*record // not kept for the whole graph
	isMember                   map[*record]bool
}

func newDOTGraph(d *decoder, file string, header dotHeader) *dotGraph {
	g := &dotGraph{network: d.newNetwork(file, "DOT"), dotHeader: header, decoder: d, byID: map[string]*record{}}
	g.title, g.root = header.name, &dotScope{named: map[string]*dotScope{}}
	return g
}

// withAttributes returns some attributes, and in place of those of the same name some more.
func withAttributes(attributes, more []attribute) []attribute {
	if len(more) == 0 {
		return attributes
	}
	all := slices.Concat(attributes, more)
	slices.Reverse(all)
	seen := map[string]bool{}
	all = slices.DeleteFunc(all, func(a attribute) bool {
		replaced := seen[a.name]
		seen[a.name] = true
		return replaced
	})
	slices.Reverse(all)
	return all
}

func (s *dotScope) setLabel(attributes ...attribute) {
	for _, a := range attributes {
		if a.name == "label" {
			s.label = dotLabel(a.value, s.name)
		}
	}
}

var dotLabelEscapes = strings.NewReplacer(`\\`, `\`, `\n`, " ", `\l`, " ", `\r`, " ")

// dotLabel returns a label as Graphviz shows it, but on one line.
func dotLabel(label, id string) string {
	if strings.Count(label, `\N`) == 1 {
		label = strings.Replace(label, `\N`, id, 1)
	}
	return withoutEntities(dotLabelEscapes.Replace(label))
}

func setDOTAttributes(node *record, attributes []attribute) {
	for _, a := range attributes {
		if a.name == "label" {
			a.value = dotLabel(a.value, node.cells[0])
		}
		node.replace(a.name, a.value)
	}
}

// dotVertex is a link in a chain of edges: a node, a list of nodes or a subgraph.
type dotVertex struct {
	nodes      *[]*record // a pointer, because a subgraph may gain nodes later in the statement
	line       int        // 0 for a subgraph, each of whose nodes gives its own
	afterArrow bool       // whether "->" leads to it, and not "--"
}

// nodesOf returns the nodes that an id stands for, which it makes if need be.
func (g *dotGraph) nodesOf(t dotToken, in *dotScope) dotVertex {
	nodes := []*record{g.node(t.text, t.line, in)}
	for _, id := range t.more {
		nodes = append(nodes, g.node(id, t.line, in))
	}
	return dotVertex{nodes: &nodes, line: t.line}
}

// openSubgraph returns a subgraph, which starts with the defaults of its parent.
func (g *dotGraph) openSubgraph(name string, in *dotScope) *dotScope {
	if again := in.named[name]; again != nil {
		return again
	}
	s := &dotScope{
		name: name, parent: in, nodeDefaults: in.nodeDefaults, edgeDefaults: in.edgeDefaults,
		named: map[string]*dotScope{}, isMember: map[*record]bool{},
	}
	if name != "" {
		in.named[name] = s
	}
	if strings.HasPrefix(strings.ToLower(name), "cluster") {
		g.clusters = append(g.clusters, s)
	}
	return s
}

func (g *dotGraph) node(id string, line int, in *dotScope) *record {
	// Graphviz allows an id that is empty or all space, and a table does not.
	id = cmp.Or(strings.TrimSpace(id), `"`+id+`"`)
	node := g.byID[id]
	if node == nil {
		node = g.nodes.start(line, id)
		g.byID[id] = node
		g.inOrder = append(g.inOrder, node)
		setDOTAttributes(node, in.nodeDefaults)
	}
	for s := in; s.parent != nil && !s.isMember[node]; s = s.parent {
		s.isMember[node] = true
		s.members = append(s.members, node)
	}
	return node
}

// addChain adds an edge from each node of a vertex to each of the next. As in
// Graphviz, a subgraph has the nodes that it has at the end of the statement.
func (g *dotGraph) addChain(chain []dotVertex, attributes []attribute) {
	attributes = slices.DeleteFunc(slices.Clone(attributes), func(a attribute) bool { return vocabulary.Is(a.name, dotDrawing) })
	for k, to := range chain[1:] {
		sources, targets, line := *chain[k].nodes, *to.nodes, to.line
		pairs := len(sources) * len(targets)
		if g.decoder.countsOnly && len(attributes) == 0 {
			g.decoder.countEdges(line, pairs)
			continue
		}
		g.decoder.expectEdges(line, pairs)
		for i := 0; i < pairs && !g.decoder.halted(); i++ {
			source, target := sources[i/len(targets)], targets[i%len(targets)]
			row := g.startEdge(cmp.Or(line, target.line), source.cells[0], target.cells[0], g.isDirected && to.afterArrow)
			for _, a := range attributes {
				row.set(a.name, a.value)
			}
			row.end()
		}
	}
}

// finish returns the network, once all statements are carried out.
func (g *dotGraph) finish() *network {
	for _, cluster := range g.clusters {
		for _, node := range cluster.members {
			node.set(clusterColumn, cmp.Or(cluster.label, cluster.name))
		}
	}
	for _, node := range g.inOrder {
		node.end()
	}
	g.uses["label"], g.uses[clusterColumn] = reading.Name, model.List
	for _, column := range g.nodes.columns.List {
		if vocabulary.Is(column, dotDrawing) {
			g.uses[column] = reading.Ignore
		}
	}
	if g.strict {
		g.mergeRepeats()
	}
	return g.network
}

// mergeRepeats leaves one edge between two nodes, with the last value of each
// attribute.
func (g *dotGraph) mergeRepeats() {
	first, kept := map[[2]string]int{}, 0
	rows := g.edges.grid.Rows
	g.edges.keepOnly(func(cells []string) bool {
		ends := [2]string{cells[sourceCell], cells[targetCell]}
		if cells[directionCell] == undirected {
			slices.Sort(ends[:])
		}
		at, repeats := first[ends]
		if !repeats {
			first[ends] = kept
			kept++
			return true
		}
		rows[at] = cell.Padded(rows[at], len(cells))
		for column := directionCell + 1; column < len(cells); column++ {
			rows[at][column] = cmp.Or(cells[column], rows[at][column])
		}
		return false
	})
}
