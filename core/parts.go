package core

import (
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/timeline"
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

// Course is an individual's way through the periods.
type Course struct {
	Individual string `json:"individual"`
	// Parts are those that it is in, as indexes in increasing order. Tiers and Places have an
	// entry for each. A place is 1 more than the number of the part's nodes in higher tiers.
	Parts  []int32 `json:"parts"`
	Tiers  []int32 `json:"tiers"`
	Places []int32 `json:"places"`
}

// Timeline tells how a ranking changes between the successive periods of each group.
type Timeline struct {
	// Steps compare each part with the one before it in its group.
	Steps []Step `json:"steps"`
	// Rose and Fell are the ten largest moves in each direction, the largest first.
	Rose []Move `json:"rose"`
	Fell []Move `json:"fell"`
}

// Step says how alike two successive periods of a group are.
type Step struct {
	Group string `json:"group"`
	From  string `json:"from"`
	To    string `json:"to"`
	// Shared counts the individuals that are ranked in both.
	Shared int `json:"shared"`
	// KendallTau is tau-b over those: 1 for the same order, -1 for the opposite.
	// If it is nil, Reason says why.
	KendallTau *float64 `json:"kendallTau"`
	Reason     string   `json:"reason,omitempty"`
}

// Move is an individual's change of standing between two successive periods of a group.
type Move struct {
	Individual string `json:"individual"`
	Group      string `json:"group"`
	From       string `json:"from"`
	To         string `json:"to"`
	// Shared counts the individuals that are ranked in both periods.
	Shared int `json:"shared"`
	// Before and After are the share of the others among those that it ranks above, where a
	// tie counts half. Individuals that join or leave have no effect on them.
	Before float64 `json:"before"`
	After  float64 `json:"after"`
}

func publicPart(p dataset.Part) Part { return Part{p.Group, p.Period, p.Nodes, p.Edges, p.Weight} }

// nodesInParts returns each node's individual, and its index among the parts; or nothing if
// the network has no parts.
func nodesInParts(n *dataset.Network) (individuals []string, partOf []int32) {
	if n.Parts == nil {
		return nil, nil
	}
	ids, of := n.Individuals()
	return convert(of, func(i int32) string { return ids[i] }), slices.Clone(n.PartOf)
}

func publicTimeline(t *timeline.Timeline) *Timeline {
	if t == nil {
		return nil
	}
	move := func(m timeline.Move) Move {
		return Move{m.Individual, m.Group, m.From, m.To, m.Shared, m.Before, m.After}
	}
	return &Timeline{convert(t.Steps, func(s timeline.Step) Step { return Step(s) }), convertOrEmpty(t.Rose, move), convertOrEmpty(t.Fell, move)}
}
