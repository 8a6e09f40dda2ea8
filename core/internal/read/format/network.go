package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/reading"
)

// NumberColumn keeps a network file's own numbering, when labels are the ids.
const NumberColumn = "number"

// within stands between the name of a file and that of a part of it.
const within = " › "

// network collects what a network file holds, to hand it on as two tables.
type network struct {
	title        string // its own name in the file, if any
	file, format string
	nodes, edges *records
	uses         map[string]model.Use // of the node columns whose use the format implies
	flaw         error                // see [table.Table]
}

// The cells that every edge has, and the values of the last.
const (
	sourceCell = iota
	targetCell
	directionCell

	directed, undirected = "directed", "undirected"
)

func (d *decoder) newNetwork(file, format string) *network {
	d.countNetwork(0)
	n := &network{file: file, format: format, uses: map[string]model.Use{reserved + NumberColumn: reading.Ignore}}
	n.nodes, n.edges = newRecords(&d.quota, "id"), newRecords(&d.quota, "source", "target", "direction")
	n.edges.isEdges = true
	return n
}

func direction(isDirected bool) string {
	if isDirected {
		return directed
	}
	return undirected
}

// startEdge begins the row of an edge that may have attributes.
func (n *network) startEdge(line int, source, target string, isDirected bool) *record {
	return n.edges.start(line, strings.TrimSpace(source), strings.TrimSpace(target), direction(isDirected))
}

// addEdge is the quick way to add edges where none has more than a weight.
func (n *network) addEdge(line int, source, target, weight string, isDirected bool) {
	if weight == "" {
		n.edges.add(line, source, target, direction(isDirected))
		return
	}
	if n.edges.weight == 0 {
		n.edges.column(line, weightColumn)
	}
	n.edges.add(line, source, target, direction(isDirected), weight)
}

// labelsAsIDs makes the nodes' labels their ids, if all have a different one.
// That suits formats whose own ids are just running numbers.
func (n *network) labelsAsIDs() {
	labels := n.distinctLabels()
	nodes, edges := n.nodes.grid.Rows, n.edges.grid.Rows
	lacksLabel := func(edge []string) bool { return labels[edge[sourceCell]] == "" || labels[edge[targetCell]] == "" }
	if labels == nil || slices.ContainsFunc(edges, lacksLabel) {
		return
	}
	// The numbers go last, where they move no column that an option may give by position.
	last := len(n.nodes.columns.List)
	keepsNumbers := len(nodes)*last <= limit.Values // short rows have to be filled up
	if keepsNumbers {
		n.nodes.columns.Add(reserved + NumberColumn)
	}
	for i, row := range nodes {
		if keepsNumbers {
			nodes[i] = slices.Concat(row, make([]string, last-len(row)), row[:1])
		}
		nodes[i][0] = labels[row[0]]
	}
	for _, row := range edges {
		row[sourceCell], row[targetCell] = labels[row[sourceCell]], labels[row[targetCell]]
	}
}

// distinctLabels returns the nodes' labels by their ids, or nil unless all have a
// different one.
func (n *network) distinctLabels() map[string]string {
	column, ok := n.nodes.columns.Find("label")
	if !ok {
		return nil
	}
	nodes := n.nodes.grid.Rows
	labels, taken := make(map[string]string, len(nodes)), make(map[string]bool, len(nodes))
	for _, row := range nodes {
		if int(column) >= len(row) || row[column] == "" || taken[row[column]] {
			return nil
		}
		labels[row[0]] = row[column]
		taken[row[column]] = true
	}
	return labels
}

// tables returns the edges and the nodes of a file's only network.
func (n *network) tables() []Table { return n.tablesNamed(n.file) }

func (n *network) tablesNamed(name string) []Table {
	edges := stated(n.edges.asTable(name+within+"edges", n.file, n.format), reading.EdgeList)
	edges.setUses(reading.Source, reading.Target, reading.Ignore)
	if slices.ContainsFunc(n.edges.grid.Rows, func(row []string) bool { return row[directionCell] == undirected }) {
		edges.Stated.Set(directionCell, reading.Direction, formatSaysSo)
	}
	nodes := stated(n.nodes.asTable(name+within+"nodes", n.file, n.format), reading.Nodes)
	nodes.setUses(reading.ID)
	for i, column := range n.nodes.columns.List {
		nodes.Stated.Columns[i].Suggested = n.uses[column]
	}
	edges.Network, nodes.Network, edges.Flaw = name, name, n.flaw
	return []Table{edges, nodes}
}

func (n *network) isEmpty() bool { return n.nodes.count+n.edges.count == 0 }

// alternatives returns the tables of a file's networks, apart from empty ones.
// Those with edges come first, as the first is read unless another is chosen.
func alternatives(file string, networks []*network) (tables []Table, err error) {
	var withEdges, without []*network
	for i, n := range networks {
		n.title = cmp.Or(n.title, "network "+strconv.Itoa(i+1))
		if n.edges.count > 0 {
			withEdges = append(withEdges, n)
		} else if !n.isEmpty() {
			without = append(without, n)
		}
	}
	networks = slices.Concat(withEdges, without)
	switch len(networks) {
	case 0:
		return nil, fault.At("empty-file", file, 0, "the file has no nodes and no edges")
	case 1:
		return networks[0].tables(), nil
	}
	taken := map[string]bool{}
	for i, n := range networks {
		for taken[n.title] {
			n.title += " " + strconv.Itoa(i+1)
		}
		taken[n.title] = true
		tables = append(tables, n.tablesNamed(file+within+n.title)...)
	}
	return tables, nil
}

// eachNetwork makes the Decode of a format whose files each hold networks.
func eachNetwork(read func(d *decoder, f source) ([]*network, error)) func(*decoder, []source) ([]Table, error) {
	return eachFile(func(d *decoder, f source) ([]Table, error) {
		networks, err := read(d, f)
		if err != nil {
			return nil, err
		}
		return alternatives(f.Name, networks)
	})
}

// countTo returns the numbers from 1 to n, as ids.
func countTo(n int) []string {
	ids := make([]string, n)
	for i := range ids {
		ids[i] = strconv.Itoa(i + 1)
	}
	return ids
}
