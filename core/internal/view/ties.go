package view

import (
	"cmp"
	"slices"

	"tiertree/core/internal/graph"
)

// Ties is all of a node's edges in one direction with the nodes of one band.
type Ties struct {
	Band     int32 `json:"band"`
	Outgoing bool  `json:"outgoing"`
	// Weight is that of them all, and Neighbours lists the heaviest.
	Weight     float64     `json:"weight"`
	Edges      int         `json:"edges"`
	Neighbours []Neighbour `json:"neighbours"`
}

// Neighbour is the other end of an edge, and the edge's weight.
type Neighbour struct {
	Member
	Weight float64 `json:"weight"`
}

func (r *Result) ties(v int32) []Ties {
	return append(r.tiesAlong(&r.Graph.Out, v, true), r.tiesAlong(&r.Graph.In, v, false)...)
}

func (r *Result) tiesAlong(edges *graph.Adjacency, v int32, outgoing bool) []Ties {
	nodes, weights := edges.Of(v)
	bands := make([]int32, len(nodes))
	for i, u := range nodes {
		bands[i] = r.banding().of(r.Tiers[u])
	}
	positions, start := graph.Group(bands, len(r.banding()))
	list := []Ties{}
	for band := range int32(len(r.banding())) {
		own := positions[start[band]:start[band+1]]
		if len(own) == 0 {
			continue
		}
		slices.SortStableFunc(own, func(a, b int32) int { return cmp.Compare(weights[b], weights[a]) })
		ties, total := Ties{Band: band, Outgoing: outgoing, Edges: len(own)}, int64(0)
		for _, i := range own {
			total += weights[i]
			if len(ties.Neighbours) < r.mostMembers() {
				ties.Neighbours = append(ties.Neighbours, Neighbour{r.member(nodes[i]), r.Graph.Weight(weights[i])})
			}
		}
		ties.Weight = r.Graph.Weight(total)
		list = append(list, ties)
	}
	return list
}
