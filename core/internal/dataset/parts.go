package dataset

import (
	"slices"
	"sync"

	"tiertree/core/internal/graph"
)

// MostParts is the limit on the parts of a network.
const MostParts = 10_000

// Part is the records of one group in one period. No edge joins two parts.
type Part struct {
	// Group and Period are "" if they were not asked for.
	Group, Period string
	// GroupIndex and PeriodIndex are their places, from 0, among all the network's.
	GroupIndex, PeriodIndex int
	// From and To are when the period starts and when it is over, in days since 1970; or NaN.
	From, To float64
	// Nodes, Edges and Weight are counted as in a graph.
	Nodes, Edges int
	Weight       float64

	firstRecord, records int
	firstNode            int32 // among the builder's
}

// addParts describes the parts in the network that was built of them.
func (s *selector) addParts(n *Network) {
	var periods []int32
	for _, p := range s.parts {
		periods = append(periods, p.period)
	}
	comparePeriods := func(_, _ int32) int { return 0 }
	if s.periods != nil {
		comparePeriods = s.periodOrder(s.parts)
	}
	slices.SortFunc(periods, comparePeriods)
	periods = slices.Compact(periods)
	group := 0
	for i, p := range s.parts {
		if i > 0 && p.group != s.parts[i-1].group {
			group++
		}
		period, _ := slices.BinarySearchFunc(periods, p.period, comparePeriods)
		n.Parts = append(n.Parts, Part{
			Group: s.groups.label(p.group), Period: s.periods.label(p.period), GroupIndex: group, PeriodIndex: period,
			From: p.span.from, To: p.span.to,
		})
		if !s.nodesOnly {
			n.Parts[i].firstRecord, n.Parts[i].records = p.from, p.to-p.from
		}
	}
	n.PartOf = make([]int32, len(s.partOf))
	for old, i := range slices.Backward(s.partOf) {
		n.PartOf[n.number[old]], n.Parts[i].firstNode = i, int32(old)
	}
	n.idsRepeat = s.groups != nil && slices.ContainsFunc(s.groups.keyColumns, func(f *Fact) bool { return f != nil })
	n.individuals = sync.OnceValues(n.findIndividuals)
	n.countParts()
	n.addPartsToNames()
}

func (n *Network) countParts() {
	g, weights := n.Graph, make([]int64, len(n.Parts))
	for v := range g.Len() {
		i := n.PartOf[v]
		_, out := g.Out.Of(v)
		n.Parts[i].Nodes++
		n.Parts[i].Edges += len(out) + int(min(1, g.Loop[v]))
		weights[i] += g.Loop[v]
		for _, w := range out {
			weights[i] += w
		}
	}
	for i, w := range weights {
		n.Parts[i].Weight = g.Weight(w)
	}
}

// addPartsToNames makes the display names tell the parts apart, as the ids do.
func (n *Network) addPartsToNames() {
	for v, name := range n.Names {
		if name != "" {
			n.Names[v] += n.Graph.IDs[v][len(n.plainID(int32(v))):]
		}
	}
}

// plainID returns a node's id without its part.
func (n *Network) plainID(v int32) string { return n.Data.Individuals.List[n.Individual[v]] }

// Individuals returns the different individuals, in the order of [graph.CompareIDs], and
// the index among them of each node's. Where a node table has the group's column, an id
// is another individual in each group, and is followed by the group if there are several.
// The lists are shared, and must not be changed.
func (n *Network) Individuals() (ids []string, of []int32) {
	if len(n.Parts) <= 1 {
		return n.Graph.IDs, n.Graph.Nodes()
	}
	return n.individuals()
}

func (n *Network) findIndividuals() (ids []string, of []int32) {
	var b graph.Builder
	of = make([]int32, n.Graph.Len())
	byGroup := n.idsRepeat && n.Parts[len(n.Parts)-1].GroupIndex > 0
	latest := slices.Repeat([]int32{-1}, len(n.Data.Individuals.List)) // for each id, its last individual
	firstOfGroup, ending := int32(0), ""
	for i, p := range n.Parts {
		if byGroup && (i == 0 || p.GroupIndex != n.Parts[i-1].GroupIndex) {
			firstOfGroup, ending = int32(len(b.Nodes.List)), suffix(p.Group)
		}
		for _, v := range n.number[p.firstNode:][:p.Nodes] {
			id := n.Individual[v]
			if latest[id] < firstOfGroup {
				latest[id], b.Nodes.List = int32(len(b.Nodes.List)), append(b.Nodes.List, n.plainID(v)+ending)
			}
			of[v] = latest[id]
		}
	}
	sorted, number := b.Build()
	return sorted.IDs, pick(number, of, 0)
}

// PartGraph returns the graph that a part's records would give alone, with the individuals'
// own ids and only their tests; and for each of its nodes, that of the network. It takes
// time for the part alone, and may be called for several at once.
func (n *Network) PartGraph(part int) (*graph.Graph, []int32) {
	p, whole := n.Parts[part], n.Graph
	own := n.number[p.firstNode:][:p.Nodes]
	b := &graph.Builder{}
	for local, v := range own {
		b.Nodes.List = append(b.Nodes.List, n.plainID(v))
		for _, feature := range whole.FeaturesOf(v) {
			if test := whole.Tests[feature]; test.Numeric {
				b.Number(int32(local), test.Name, test.Value)
			} else {
				b.Label(int32(local), b.Labels.Add(test.Name))
			}
		}
	}
	b.Reserve(p.records)
	for i := p.firstRecord; i < p.firstRecord+p.records; i++ {
		record := n.records.At(i)
		record.First, record.Second = record.First-p.firstNode, record.Second-p.firstNode
		record.addTo(b, n.HalfDraws)
	}
	g, number := b.Build()
	nodes := make([]int32, len(own))
	for local, v := range own {
		nodes[number[local]] = v
	}
	return g, nodes
}
