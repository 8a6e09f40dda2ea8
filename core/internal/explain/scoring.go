package explain

import (
	"math"
	"slices"
	"sort"

	"tiertree/core/internal/model"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
	"tiertree/core/internal/tree"
)

const (
	// mostBands is how many stretches of scores get a range of places of their own.
	mostBands = 50
	// likelyReach is the half-width, in standard deviations, of a range that holds four in five.
	likelyReach = 1.2816
)

// Scoring returns the order within the tiers of a tree, which is the explanation's or a
// pruning of it, and the places that are likely for each score.
func (e *Explanation) Scoring(t tree.Tree) model.Scoring {
	s, g := e.scoring, e.trial.Graph
	linked, study := resample.LinkedNodes(g), e.trial.Study
	strengths := s.Strengths(g)
	for _, v := range linked {
		s.Centre += strengths[v] / float64(len(linked))
	}
	s.Centre = predict.Short(s.Centre)
	s.Places = max(1, (len(linked)+study.Parts()/2)/study.Parts())
	scores := sortedAt(s.Scores(g, t.Rank(g), lowestTier(t)), linked)
	agreement := e.agreement(t.Leaves())
	for band := mostBands - 1; band >= 0; band-- {
		from, share := 0.0, 0.5
		if len(scores) > 0 {
			from = scores[band*len(scores)/mostBands]
			share = percentile(scores, scores[(2*band+1)*len(scores)/(2*mostBands)])
		}
		next := model.Band{From: from}
		next.Best, next.Worst = likelyPlaces(share, agreement, s.Places)
		switch last := len(s.Bands) - 1; {
		case last >= 0 && s.Bands[last].From == from:
		case last >= 0 && s.Bands[last].Best == next.Best && s.Bands[last].Worst == next.Worst:
			s.Bands[last].From = from
		default:
			s.Bands = append(s.Bands, next)
		}
	}
	return s
}

// likelyPlaces returns the range of places, among so many, for a score at some percentile.
// It takes the percentiles by score and by the edges for those of two normal variables with
// some correlation.
func likelyPlaces(share, correlation float64, places int) (best, worst int) {
	expected := float64(correlation * math.Sqrt2 * math.Erfinv(float64(2*share)-1))
	reach := float64(likelyReach * math.Sqrt(1-float64(correlation*correlation)))
	place := func(z float64) int {
		const rounding = 1e-9 // so that no platform's last digit decides
		return min(places, 1+int(float64(float64(places)*math.Erfc(z/math.Sqrt2)/2)+rounding))
	}
	return place(expected + reach), place(expected - reach)
}

// agreement returns the correlation, among unseen nodes, between the percentile of the score
// and that by the edges. It is 0 without refits.
func (e *Explanation) agreement(leaves int) float64 {
	if len(e.refits) == 0 {
		return 0
	}
	g, standing := e.trial.Graph, e.trial.Standing()
	linked := resample.LinkedNodes(g)
	forecast := e.forecast(func(f Fit) []float64 {
		t := f.At(leaves)
		scores := f.scoring.Scores(g, t.Rank(g), lowestTier(t))
		sorted := sortedAt(scores, linked)
		for v, score := range scores {
			scores[v] = percentile(sorted, score)
		}
		return scores
	})
	var xx, xy, yy float64 // about a half, which is the mean of a percentile
	for repeat, shares := range forecast.Scores {
		for _, v := range linked {
			if int(forecast.Repeats[repeat][v]) < len(e.refits) {
				x, y := shares[v]-0.5, standing[v]-0.5
				xx, xy, yy = xx+float64(x*x), xy+float64(x*y), yy+float64(y*y)
			}
		}
	}
	if xy <= 0 {
		return 0
	}
	return min(1, xy/math.Sqrt(xx*yy))
}

func sortedAt(values []float64, nodes []int32) []float64 {
	sorted := make([]float64, len(nodes))
	for i, v := range nodes {
		sorted[i] = values[v]
	}
	slices.Sort(sorted)
	return sorted
}

// percentile returns the share of some sorted values that are below x, with half of those that equal it.
func percentile(sorted []float64, x float64) float64 {
	below := sort.SearchFloat64s(sorted, x)
	atMost := sort.Search(len(sorted), func(i int) bool { return sorted[i] > x })
	return float64(below+atMost) / float64(2*len(sorted))
}

func lowestTier(t tree.Tree) int32 {
	_, bottom := t.TierSpans()
	return bottom[0]
}
