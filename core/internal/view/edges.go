package view

import (
	"cmp"
	"slices"

	"tiertree/core/internal/agony"
)

// Edge is an edge and what it costs.
type Edge struct {
	From   Member  `json:"from"`
	To     Member  `json:"to"`
	Weight float64 `json:"weight"`
	Cost   float64 `json:"cost"`
}

// worstEdges keeps the costliest of the edges offered, then the heaviest.
type worstEdges struct {
	*Result
	most  int
	edges []Edge
}

func (r *Result) newWorstEdges(most int) worstEdges { return worstEdges{r, most, []Edge{}} }

func (w *worstEdges) offer(u, v int32, amount int64) {
	g := w.Graph
	e := Edge{Weight: g.Weight(amount), Cost: g.Scale(float64(amount) * float64(agony.Cost(w.Tiers[u], w.Tiers[v])))}
	e.From.Node, e.To.Node = u, v // the ends get their names only if the edge is kept
	order := func(a, b Edge) int {
		return cmp.Or(
			cmp.Compare(b.Cost, a.Cost), cmp.Compare(b.Weight, a.Weight),
			int(a.From.Node-b.From.Node), int(a.To.Node-b.To.Node))
	}
	if len(w.edges) == w.most {
		if last := &w.edges[w.most-1]; e.Cost < last.Cost || order(e, *last) > 0 {
			return
		}
		w.edges = w.edges[:w.most-1]
	}
	e.From, e.To = w.member(u), w.member(v)
	at, _ := slices.BinarySearchFunc(w.edges, e, order)
	w.edges = slices.Insert(w.edges, at, e)
}
