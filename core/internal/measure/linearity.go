package measure

// linearity returns h′, which is Landau's h on average over all ways to decide
// the unknown pairs.
//
// De Vries (1995), "An improved test of linearity in dominance hierarchies
// containing unknown or tied relationships", Animal Behaviour 50. We take the
// average by its formula, without sampling. Our test leaves unknown pairs unknown,
// where that of the paper decides them at random.
func linearity(net *network) float64 {
	// A node's margin, of nodes beaten over nodes lost to, is twice d − (n−1)/2.
	margins := make([]int64, net.nodes)
	net.pairs(func(i, u, v int32) {
		margins[u] += int64(net.majority(i))
		margins[v] -= int64(net.majority(i))
	})
	var squares int64
	for _, margin := range margins {
		squares += margin * margin
	}
	n := float64(net.nodes)
	return (float64(3*squares) + float64(6*net.unknown())) / (n * (n - 1) * (n + 1))
}

func linearityMeaning(value float64) string {
	return "The numbers of nodes that each node beats vary " + percent(value) +
		" as much as in a strict pecking order, if coins decide the unknown pairs."
}
