package graph

// Order keeps the nodes in a list of which each group owns a stretch, so that
// a group can be divided in place.
type Order struct {
	g     *Graph
	Nodes []int32
	place []int32 // of each node in Nodes
}

// Stretch is the group Nodes[From:To].
type Stretch struct{ From, To int32 }

// Len returns the number of nodes in the stretch.
func (s Stretch) Len() int32 { return s.To - s.From }

// NewOrder returns the order of g's nodes with one group, and that group.
func NewOrder(g *Graph) (*Order, Stretch) {
	return &Order{g, g.Nodes(), g.Nodes()}, Stretch{0, g.Len()}
}

// Of returns the nodes of a group.
func (o *Order) Of(s Stretch) []int32 { return o.Nodes[s.From:s.To] }

// testCost is about how many nodes can be checked for being in a group in the time
// that it takes to put a test to one.
const testCost = 8

// Divide splits a group by a test. It goes through the group or through those
// who pass, whichever is quicker.
func (o *Order) Divide(s Stretch, test int32) (yes, no Stretch) {
	nodes, place, next := o.Nodes, o.place, s.From
	candidates, allPass := o.g.Passers(test), true
	if len(candidates) > testCost*int(s.Len()) {
		candidates, allPass = o.Of(s), false
	}
	for _, v := range candidates {
		at := place[v]
		if at < s.From || at >= s.To {
			continue
		}
		if allPass || o.g.Passes(v, test) {
			other := nodes[next]
			nodes[next], nodes[at] = v, other
			place[other], place[v] = at, next
			next++
		}
	}
	return Stretch{s.From, next}, Stretch{next, s.To}
}
