package measure

// incoherenceScale rounds to ten decimals. The rounding of the scores leaves an
// error far below that, and a perfectly layered network then has exactly 0.
const incoherenceScale = 1e10

// incoherence returns the trophic incoherence F₀: the mean squared amount by
// which an edge misses a drop of one level, with the SpringRank scores as levels.
//
// MacKay, Johnson and Sansom (2020), "How directed is a directed network?", Royal
// Society Open Science 7. We leave out self-loops, which they count.
func incoherence(net *network, levels []float64) float64 {
	var energy, total float64
	net.pairs(func(i, u, v int32) {
		drop := levels[u] - levels[v]
		energy += float64(net.won[i]*(drop-1)*(drop-1)) + float64(net.lost[i]*(drop+1)*(drop+1))
		total += net.won[i] + net.lost[i]
	})
	return rounded(energy/total, incoherenceScale)
}

func incoherenceMeaning(value float64) string {
	return "Levels account for " + percent(1-value) +
		" of the edges' directions, where 100% means that every edge drops exactly one level."
}
