package dataset

import (
	"context"
	"slices"
	"strconv"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/parallel"
)

// Network is the graph of a dataset, and what a graph does not say of its nodes and tests.
type Network struct {
	Data  *Dataset
	Graph *graph.Graph
	// Parts are in order of group, and then of period, and PartOf has each node's index
	// among them. Both are nil without groups and periods.
	Parts  []Part
	PartOf []int32
	// Individual is, for each node, the number of its id in the dataset. That depends on the
	// order of the rows, and groups may share ids: [Network.Individuals] is free of both.
	Individual []int32
	Names      []string // each node's display name or ""; nil if there are none
	Titles     []string // likewise a longer line about each, such as a paper's title
	// Merged counts the records that repeated an earlier edge.
	Merged int
	// Notes are the dataset's, and then those that only the graph shows.
	Notes fault.Notes
	Origins
	// Selected names the columns that its selection goes by, but for one whose filter still
	// leaves some id the rows of several values, as pen=41|42 may.
	Selected []string
	// HalfDraws says that a draw is half a win for each side, rather than no edge.
	HalfDraws bool

	selection     Selection
	tables        []*placed
	records       Records   // those that count, between the builder's nodes
	number        []int32   // the graph's node for each of those
	kept          []int32   // each record's index in the dataset; nil if there is no selection
	periodColumns []*Column // by source; nil without periods
	idsRepeat     bool      // whether an id is another individual in each group

	individuals func() ([]string, []int32) // keeps the answer of Individuals, if there are parts
}

// Network makes the graph of the records: an edge from each winner to the loser.
func (d *Dataset) Network(ctx context.Context) (*Network, error) {
	n := &Network{Data: d, Notes: slices.Clone(d.Notes), records: d.Records}
	for _, t := range d.Tables {
		p, err := placeAll(ctx, t)
		if err != nil {
			return nil, err
		}
		n.tables = append(n.tables, p)
	}
	return n, n.build(ctx, &graph.Builder{Nodes: graph.Names{List: d.Individuals.List}}, nil)
}

// build makes the graph of the network's records and tables, given a builder with the
// nodes that they refer to, and the individual of each. Without individuals, those are the nodes.
func (n *Network) build(ctx context.Context, b *graph.Builder, individuals []int32) (err error) {
	parallel.Do(func() { n.Origins, err = addTests(ctx, b, n.tables, &n.Notes) }, func() { n.records.addEdges(b, n.HalfDraws) })
	if err != nil {
		return err
	}
	edges := b.EdgeCount()
	n.Graph, n.number = b.Build()
	if err := n.checkRounding(edges); err != nil {
		return err
	}
	n.renumber(individuals)
	n.Merged = edges - n.Graph.Edges
	n.noteEdges()
	n.noteOddIDs()
	return nil
}

func (r *Records) addEdges(b *graph.Builder, halfDraws bool) {
	if r.outcomes == nil { // which spares a call for each record of a large edge list
		if r.Reversed {
			b.SetEdges(r.Second, r.First, r.weights)
		} else {
			b.SetEdges(r.First, r.Second, r.weights)
		}
		return
	}
	b.Reserve(r.Len())
	for i := range r.Len() {
		r.At(i).addTo(b, halfDraws)
	}
}

func (r Record) addTo(b *graph.Builder, halfDraws bool) {
	switch upper, lower := r.Edge(); {
	case r.Outcome != Draw:
		b.Edge(upper, lower, r.Weight)
	case halfDraws:
		b.Edge(upper, lower, r.Weight/2)
		b.Edge(lower, upper, r.Weight/2)
	}
}

// renumber takes the graph's number for each of the builder's nodes, and names them.
func (n *Network) renumber(individuals []int32) {
	n.Individual = make([]int32, len(n.number))
	for old, v := range n.number {
		n.Individual[v] = int32(old)
		if individuals != nil {
			n.Individual[v] = individuals[old]
		}
	}
	for _, t := range n.tables {
		for i, node := range t.nodes {
			t.nodes[i] = n.number[node]
		}
		n.Names, n.Titles = n.addTexts(n.Names, t, t.Names), n.addTexts(n.Titles, t, t.Titles)
	}
}

// ByNode returns a ranking of individuals as one of the nodes. It returns nil for nil,
// and for a ranking of none but individuals that were left out.
func (n *Network) ByNode(r *Ranking) *Ranking {
	if r == nil {
		return nil
	}
	tiers := make([]int32, len(n.Individual))
	for v, individual := range n.Individual {
		tiers[v] = r.Tiers[individual]
	}
	if !slices.ContainsFunc(tiers, func(tier int32) bool { return tier != 0 }) {
		return nil
	}
	return &Ranking{r.File, tiers}
}

func (n *Network) noteEdges() {
	if n.Merged > 0 {
		n.Notes.Add("merged-edges", "", 0, "%s repeated an earlier one; their weights were added up", fault.Count(n.Merged, "edge"))
	}
	if n.Graph.Mirrored() && !slices.ContainsFunc(n.Notes, func(note fault.Note) bool { return note.Code == "undirected" }) {
		n.Notes.Add("undirected", "", 0,
			"every edge is mirrored by one of the same weight, so the network is in effect undirected and can hold no hierarchy")
	}
}

// checkRounding deals with weights that are too small to be added to the others.
// It refuses if they are counts or most of the edges, and otherwise says so.
func (n *Network) checkRounding(edges int) error {
	g := n.Graph
	if g.Distorted == 0 {
		return nil
	}
	smallest := model.FormatValue(g.Smallest, false)
	total := strconv.FormatFloat(g.Weight(g.Total), 'g', 3, 64)
	unit := g.Weight(1) // of which every weight is a multiple
	if unit > 1 || 2*g.Distorted >= edges {
		return fault.New("bad-weight",
			"the weights span too wide a range: sums keep 15 digits, so beside a total of %s, %s would be lost, down to %s; "+
				"correct the largest, take logarithms, or read the edges without weights",
			total, fault.Count(g.Distorted, "weight"), smallest)
	}
	n.Notes.Add("rounded-weights", "", 0,
		"sums keep 15 digits, so beside a total of %s, %s down to %s had to be rounded to multiples of %s, in exports too",
		total, fault.Count(g.Distorted, "tiny weight"), smallest, model.FormatValue(unit, false))
	return nil
}

// Name returns what to call a node: its display name, or without one its id.
func (n *Network) Name(v int32) string {
	if n.Names != nil && n.Names[v] != "" {
		return n.Names[v]
	}
	return n.Graph.IDs[v]
}
