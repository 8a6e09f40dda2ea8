package measure

import (
	"cmp"
	"slices"
)

// Contest is one record, with what a graph forgets of it: its time, and which side was first.
type Contest struct {
	// Time is NaN if it is not known.
	Time          float64
	First, Second int32
	Weight        float64
	// Result is the first side's: 1, ½ or 0.
	Result float32
	// Neutral says that neither side had the advantage.
	Neutral bool
}

// sortContests puts contests in order of time, with those that have none first. Ties
// are broken by all else, so that no sum depends on the order of the rows.
func sortContests(contests []Contest) {
	slices.SortFunc(contests, func(a, b Contest) int {
		if order := cmp.Compare(a.Time, b.Time); order != 0 {
			return order
		}
		if a.First != b.First {
			return cmp.Compare(a.First, b.First)
		}
		return cmp.Or(cmp.Compare(a.Second, b.Second), cmp.Compare(a.Result, b.Result),
			cmp.Compare(a.Weight, b.Weight), cmp.Compare(a.side(), b.side()))
	})
}

// side is 1 if the first side had the advantage, and otherwise 0.
func (c Contest) side() int8 {
	if c.Neutral {
		return 0
	}
	return 1
}
