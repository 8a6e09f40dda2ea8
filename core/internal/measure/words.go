package measure

import (
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
)

// Meaning says in one sentence what an index's value means, or why it has none.
func (r *Result) Meaning(which int) string {
	index := r.Indices[which]
	if index.Undefined != "" {
		return "It is undefined, because " + index.Undefined + "."
	}
	return indexers[which].meaning(index.Value)
}

// manyUnknown is the share of unknown pairs from which steepness and linearity
// get a warning. Both fall about in step with the known share, so from here on
// even a perfect hierarchy loses a tenth.
const manyUnknown = 0.1

// Caveat says why an index or its test should not be taken at face value, or "".
func (r *Result) Caveat(which int) string {
	index, unknown := r.Indices[which], r.Indices[UnknownPairs].Value
	var caveats []string
	switch {
	case index.Undefined != "":
		return ""
	case (which == Steepness || which == Linearity) && unknown >= manyUnknown:
		caveats = append(caveats, "It falls as unknown pairs rise, and "+percent(unknown)+
			" are unknown: compare it with its chance value, not with 1 or with other networks.")
	case which == Incoherence && !r.Scores[SpringRank].Converged:
		caveats = append(caveats, "SpringRank did not converge, so the true value may be lower.")
	}
	switch chance := index.Chance; {
	case chance == nil:
	case chance.FailedRounds > 0:
		caveats = append(caveats, "SpringRank did not converge in some of the coin flips, so the p-value may be too low.")
	case which == Consistency && !r.Counts:
		caveats = append(caveats, "The weights are not counts, so there are no single events to flip, and the p-value says nothing.")
	case chance.Constant:
		caveats = append(caveats, "Every coin flip gave this same value, so the p-value says nothing.")
	}
	return strings.Join(caveats, " ")
}

// percent writes a share with as many decimals as tell it from 0% and from 100%.
func percent(share float64) string {
	const mostDecimals = 6
	text := ""
	for decimals := range mostDecimals + 1 {
		text = strconv.FormatFloat(100*max(0, min(1, share)), 'f', decimals, 64)
		if shown, _ := strconv.ParseFloat(text, 64); shown > 0 && shown < 100 {
			return text + "%"
		}
	}
	whole, _, _ := strings.Cut(text, ".")
	return whole + "%"
}

// Resampled names the unit whose outcomes the bootstrap takes to be independent.
func (r *Result) Resampled() string {
	if r.Counts {
		return "events"
	}
	return "pairs"
}

// IntervalSummary says in a sentence where the intervals come from.
func (r *Result) IntervalSummary() string {
	unit := "the pairs of nodes, since not all weights are whole numbers that could count events"
	if r.Counts {
		unit = "the single events, which the whole-number weights are taken to count"
	}
	return percent(r.Level) + " intervals come from " + fault.Count(r.Resamples, "resample") + " of " + unit + "."
}
