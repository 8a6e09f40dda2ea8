package core

import (
	"cmp"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/write"
)

// Part is the records of one group in one period. See [Options.Group].
type Part struct {
	// Group and Period are empty if they were not asked for.
	Group  string `json:"group"`
	Period string `json:"period"`
	// Nodes, Edges and TotalWeight are counted as in a [Report].
	Nodes       int     `json:"nodes"`
	Edges       int     `json:"edges"`
	TotalWeight float64 `json:"totalWeight"`
}

// title names the part in text: "talek, 1989".
func (p Part) title() string {
	if p.Group != "" && p.Period != "" {
		return write.Visible(p.Group + ", " + p.Period)
	}
	return write.Visible(cmp.Or(p.Group, p.Period))
}

// publicParts returns a network's parts, or nil if it has none.
func publicParts(n *dataset.Network) (parts []Part) {
	for _, p := range n.Parts {
		parts = append(parts, Part{p.Group, p.Period, p.Nodes, p.Edges, p.Weight})
	}
	return parts
}

// nodesInParts returns each node's individual, and its index among the parts; or nothing if
// the network has no parts.
func nodesInParts(n *dataset.Network) (individuals []string, partOf []int32) {
	if n.Parts == nil {
		return nil, nil
	}
	ids, of := n.Individuals()
	individuals = make([]string, len(of))
	for v, i := range of {
		individuals[v] = ids[i]
	}
	return individuals, slices.Clone(n.PartOf)
}
