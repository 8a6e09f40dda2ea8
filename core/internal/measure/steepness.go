package measure

import "slices"

// steepness returns the slope of the least-squares line through the normalised
// David's scores, in order, against their ranks. It sorts the scores.
//
// De Vries, Stevens and Vervaecke (2006), "Measuring and testing the steepness of
// dominance hierarchies", Animal Behaviour 71. It is their version on Pij or on
// Dij, as the scores are.
func steepness(david []float64) float64 {
	slices.Sort(david)
	n, sum := float64(len(david)), 0.0
	for i, score := range david {
		twiceFromMiddle := float64(2*i + 1 - len(david))
		sum += float64(twiceFromMiddle * score)
	}
	// The ranks' squared distances from their middle sum to (n³ − n)/12.
	return 6 * sum / (n * (n - 1) * (n + 1) * n)
}

func steepnessMeaning(value float64) string {
	return "From each rank to the next, David's score falls by " + percent(value) +
		" of what it would if every node always beat all below it."
}
