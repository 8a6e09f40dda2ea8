package view

import "slices"

// banding holds the first tier of each [Band].
type banding []int32

// banding gives each tier a band, unless there are too many. Then the tiers of a
// subtree that is not unfolded share one, or without a tree, neighbours do.
func (r *Result) banding() banding {
	if r.bands != nil {
		return r.bands
	}
	if r.Tree == nil {
		levels := r.Levels()
		tiersPerBand := divideUp(len(levels), mostBands)
		for i := 0; i < len(levels); i += tiersPerBand {
			r.bands = append(r.bands, levels[i])
		}
		return r.bands
	}
	top, _ := r.Tree.TierSpans()
	for _, b := range r.unfolded() {
		if !b.isOpen() {
			r.bands = append(r.bands, top[b.At])
		}
	}
	slices.Sort(r.bands)
	r.bands = slices.Compact(r.bands)
	return r.bands
}

// of returns the band of a tier.
func (b banding) of(tier int32) int32 {
	at, found := slices.BinarySearch(b, tier)
	if !found {
		at--
	}
	return int32(at)
}

// divideUp divides, and rounds up.
func divideUp(a, b int) int { return (a + b - 1) / b }
