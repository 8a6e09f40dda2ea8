package measure

// david returns David's scores, in O(nodes + pairs): a node's wins and those of
// the nodes that it beats, less its losses and those of the nodes that beat it.
//
// David (1987), "Ranking from unbalanced paired-comparison data", Biometrika 74.
// A win is the plain share of a pair's weight, as in Gammell et al. (2003), or on
// request that share with the correction for chance of de Vries et al. (2006).
func david(net *network) []float64 {
	wins, losses := make([]float64, net.nodes), make([]float64, net.nodes)
	net.pairs(func(i, u, v int32) {
		won, lost := net.shares(i)
		wins[u] += won
		losses[v] += won
		wins[v] += lost
		losses[u] += lost
	})
	scores := make([]float64, net.nodes)
	net.pairs(func(i, u, v int32) {
		won, lost := net.shares(i)
		scores[u] += float64(won*(1+wins[v])) - float64(lost*(1+losses[v]))
		scores[v] += float64(lost*(1+wins[u])) - float64(won*(1+losses[u]))
	})
	return scores
}

// shares returns the parts of a pair's weight that go each way. The dyadic dominance
// index Dij is that share after one more contest, drawn.
func (net *network) shares(pair int32) (won, lost float64) {
	won, lost = net.won[pair], net.lost[pair]
	if net.dij {
		half := 0.5 / net.unit
		won, lost = won+half, lost+half
	}
	return won / (won + lost), lost / (won + lost)
}
