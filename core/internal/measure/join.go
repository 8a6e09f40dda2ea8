package measure

import "slices"

// Join puts the results of a network's parts side by side, given the network's node for
// each node of each part. Components and ranks stay those within a part. It has no
// indices, since pooled ones would mislead, and its rounds are the fewest of any part.
func Join(parts []*Result, nodesOf [][]int32, nodes int) *Result {
	all := &Result{Components: make([]int32, nodes), Counts: true}
	all.nameIndices()
	all.leaveUndefined(UnknownPairs, "each part has its own, and one for all together would mislead")
	for i, part := range parts {
		own := nodesOf[i]
		scatter(&all.Components, part.Components, own, nodes)
		for which, score := range part.Scores {
			all.Scores[which].join(score, own, nodes)
		}
		if part.Elo != nil {
			if all.Elo == nil {
				all.Elo = &Elo{}
			}
			all.Elo.join(part.Elo.Score, own, nodes)
		}
		all.Counts, all.Prior = all.Counts && part.Counts, all.Prior || part.Prior
		if part.Resamples > 0 && (all.Resamples == 0 || part.Resamples < all.Resamples) {
			all.Resamples, all.Level = part.Resamples, part.Level
		}
		if part.Flips > 0 && (all.Flips == 0 || part.Flips < all.Flips) {
			all.Flips = part.Flips
		}
	}
	if slices.ContainsFunc(parts, func(part *Result) bool { return part.Advantage != nil }) {
		all.Advantage = &Advantage{Undefined: "each part has its own"}
	}
	return all
}

func (s *Score) join(part Score, own []int32, nodes int) {
	s.Name, s.Title = part.Name, part.Title
	scatter(&s.Values, part.Values, own, nodes)
	scatter(&s.Ranks, part.Ranks, own, nodes)
	scatter(&s.Intervals, part.Intervals, own, nodes)
}

// scatter copies a part's list into the network's, which it makes when first needed.
func scatter[T any](whole *[]T, part []T, own []int32, nodes int) {
	if *whole == nil && part != nil {
		*whole = make([]T, nodes)
	}
	for v, item := range part {
		(*whole)[own[v]] = item
	}
}
