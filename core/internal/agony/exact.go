package agony

import (
	"context"
	"slices"

	"tiertree/core/internal/graph"
)

// Edge is a weighted edge between two different nodes.
type Edge struct {
	From, To int32
	Weight   int64
}

// Solution is a ranking of least agony, with the proof that it is one.
type Solution struct {
	// Tiers is the canonical optimum: it starts at 1, and no optimal ranking
	// puts any node higher.
	Tiers []int32
	// Flow is an optimal circulation, by edge. Its value is a lower bound on
	// the agony of any ranking, and equals that of Tiers.
	Flow []int64
}

// Exact returns the canonical ranking of least agony with at most maxTiers
// tiers, or with any number if maxTiers is 0. With byLabels, nodes that no
// test can tell apart share a tier, which gives the bound for label trees.
func Exact(ctx context.Context, g *graph.Graph, maxTiers int, byLabels bool) ([]int32, error) {
	class, n := g.Nodes(), len(g.IDs)
	if byLabels {
		class, n = g.Classes()
	}
	s, err := Solve(ctx, n, Merge(g, class, n), maxTiers)
	if err != nil {
		return nil, err
	}
	for v, c := range class {
		class[v] = s.Tiers[c]
	}
	return class, nil
}

// Merge returns the edges between n classes of nodes, with parallel edges
// added up. Edges within a class are left out.
func Merge(g *graph.Graph, class []int32, n int) []Edge {
	members, start := graph.Group(class, n)
	edges := make([]Edge, 0, min(int64(len(g.Out.Node)), int64(n)*int64(n)))
	after := make([]int, n) // one past the latest edge into each class
	for c := range int32(n) {
		first := len(edges)
		for _, u := range members[start[c]:start[c+1]] {
			nodes, weights := g.Out.Of(u)
			for i, v := range nodes {
				switch to := class[v]; {
				case to == c:
				case after[to] > first:
					edges[after[to]-1].Weight += weights[i]
				default:
					edges = append(edges, Edge{c, to, weights[i]})
					after[to] = len(edges)
				}
			}
		}
	}
	return edges
}

// Solve ranks n nodes with least agony, in at most maxTiers tiers unless that
// is 0. The edges must be sorted by their source.
func Solve(ctx context.Context, n int, edges []Edge, maxTiers int) (Solution, error) {
	var solver Solver
	s, err := solver.byComponents(ctx, n, edges)
	if err != nil || maxTiers == 0 || n == 0 || int(slices.Max(s.Tiers)) <= maxTiers {
		return s, err
	}
	// A limit ties the components together. Squeezing the free optimum into it
	// gives a good start.
	deepest := int64(slices.Max(s.Tiers))
	for v, tier := range s.Tiers {
		s.Tiers[v] = int32(int64(tier-1)*int64(maxTiers)/deepest) + 1
	}
	if err := solver.Improve(ctx, s.Tiers, edges, maxTiers); err != nil {
		return Solution{}, err
	}
	solver.Raise(s.Tiers)
	for i := range edges {
		s.Flow[i] = solver.Flow(i)
	}
	return s, nil
}

// byComponents solves each strongly connected component apart, from the top
// down. No cycle leaves a component, so the edges between them carry no flow
// and only say how high their targets may stand.
func (s *Solver) byComponents(ctx context.Context, n int, edges []Edge) (Solution, error) {
	start := make([]int32, n+1)
	for _, e := range edges {
		start[e.From+1]++
	}
	for v := range n {
		start[v+1] += start[v]
	}
	component, count := components(start, edges)
	members, first := graph.Group(component, count)
	out := Solution{slices.Repeat([]int32{1}, n), make([]int64, len(edges))}
	local := make([]int32, n)
	var inner []Edge
	var source, tiers []int32
	for c := int32(count) - 1; c >= 0; c-- {
		nodes := members[first[c]:first[c+1]]
		if len(nodes) > 1 {
			size := 0
			for i, v := range nodes {
				local[v] = int32(i)
				size += int(start[v+1] - start[v])
			}
			inner, source, tiers = slices.Grow(inner[:0], size), slices.Grow(source[:0], size), tiers[:0]
			for _, u := range nodes {
				for i := start[u]; i < start[u+1]; i++ {
					if e := edges[i]; component[e.To] == c {
						inner = append(inner, Edge{local[u], local[e.To], e.Weight})
						source = append(source, i)
					}
				}
				tiers = append(tiers, 1)
			}
			if err := s.improve(ctx, tiers, inner, bySimplex(tiers, inner), 0); err != nil {
				return Solution{}, err
			}
			for i, v := range nodes {
				tiers[i] = out.Tiers[v]
			}
			s.raiseTo(tiers)
			for i, v := range nodes {
				out.Tiers[v] = tiers[i]
			}
			for i, at := range source {
				out.Flow[at] = s.Flow(i)
			}
		}
		for _, u := range nodes {
			for _, e := range edges[start[u]:start[u+1]] {
				if component[e.To] != c {
					out.Tiers[e.To] = max(out.Tiers[e.To], out.Tiers[u]+1)
				}
			}
		}
	}
	return out, nil
}
