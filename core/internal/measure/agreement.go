package measure

import (
	"tiertree/core/internal/graph"
	"tiertree/core/internal/stats"
)

// Agreement returns Kendall's tau-b between two rankings, in which 0 marks a node
// without a rank, and the number of nodes that it compared. It reports false if
// either ranking ties all those nodes.
//
// Kendall (1945), "The treatment of ties in ranking problems", Biometrika 33. We
// count only the pairs within a component, since no edge orders the others.
func Agreement(a, b, components []int32) (tau float64, nodes int, ok bool) {
	members, start := graph.Group(components, len(components)+1)
	var pairs stats.Concordance
	for c := 1; c <= len(components) && start[c] < start[c+1]; c++ { // the first empty one is past the last
		var ownA, ownB []int32
		for _, v := range members[start[c]:start[c+1]] {
			if a[v] != 0 && b[v] != 0 {
				ownA, ownB = append(ownA, a[v]), append(ownB, b[v])
			}
		}
		nodes += len(ownA)
		pairs.Add(ownA, ownB)
	}
	tau, ok = pairs.Tau()
	return tau, nodes, ok
}
