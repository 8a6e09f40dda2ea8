package stats

import (
	"math"
	"slices"
)

// KendallTau returns Kendall's tau-b between two rankings of the same items,
// in O(n log n). It reports false if either ranking ties them all.
func KendallTau(a, b []int32) (tau float64, ok bool) {
	var pairs Concordance
	pairs.Add(a, b)
	return pairs.Tau()
}

// Concordance counts the pairs of items behind Kendall's tau-b.
type Concordance struct {
	surplus          int64 // of concordant over discordant pairs
	untiedA, untiedB int64
}

// Add counts the pairs within one set of items, by their ranks in two rankings.
func (c *Concordance) Add(a, b []int32) {
	both := make([]int64, len(a)) // in one integer, which sorts fastest
	for i := range both {
		both[i] = int64(a[i])<<32 | (int64(b[i]) - math.MinInt32)
	}
	slices.Sort(both)
	first, second := make([]int32, len(a)), make([]int32, len(a))
	for i, ranks := range both {
		first[i], second[i] = int32(ranks>>32), int32(ranks&math.MaxUint32+math.MinInt32)
	}
	// In this order, the discordant pairs are the inversions of the second ranking.
	discordant := sortCounting(second, make([]int32, len(a)))
	all := int64(len(a)) * int64(len(a)-1) / 2
	tiedA, tiedB := tiedPairs(first), tiedPairs(second)
	concordant := all - tiedA - tiedB + tiedPairs(both) - discordant
	c.surplus += concordant - discordant
	c.untiedA += all - tiedA
	c.untiedB += all - tiedB
}

// Tau returns tau-b, or false if either ranking ties all the pairs.
func (c *Concordance) Tau() (tau float64, ok bool) {
	if c.untiedA == 0 || c.untiedB == 0 {
		return 0, false
	}
	return float64(c.surplus) / math.Sqrt(float64(c.untiedA)*float64(c.untiedB)), true
}

// tiedPairs counts the pairs of equal items in a sorted list.
func tiedPairs[T comparable](sorted []T) (count int64) {
	run := 0
	for i, x := range sorted {
		if x != sorted[run] {
			run = i
		}
		count += int64(i - run)
	}
	return count
}

// sortCounting merge-sorts s, and returns the number of inversions it had.
func sortCounting(s, spare []int32) int64 {
	if len(s) < 2 {
		return 0
	}
	mid := len(s) / 2
	count := sortCounting(s[:mid], spare) + sortCounting(s[mid:], spare)
	left, right := spare[:copy(spare, s[:mid])], s[mid:]
	for i := 0; len(left) > 0; i++ {
		if len(right) > 0 && right[0] < left[0] {
			s[i], right = right[0], right[1:]
			count += int64(len(left))
		} else {
			s[i], left = left[0], left[1:]
		}
	}
	return count
}
