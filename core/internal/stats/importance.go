package stats

import (
	"cmp"
	"context"
	"math"
	"slices"

	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
)

// Importance is what a group of facts does for the accuracy among unseen nodes.
type Importance struct {
	Group int
	Loss  Estimate // the accuracy that is lost without the group
	Alone float64  // the accuracy with nothing else
}

// Importance refits the model of the facts without each group of tests, and with
// each alone. If the groups are more than most, it takes those that weigh most in
// the model. The result is nil if too few pairs can be scored.
func (t Trial) Importance(ctx context.Context, groups [][]int32, most int, folds resample.Folds) ([]Importance, error) {
	design, contests := predict.NewDesign(t.Graph, t.Study), predict.Contests(resample.Pairs(t.Graph))
	groupOf := slices.Repeat([]int{-1}, len(t.Graph.Tests))
	list := make([]Importance, len(groups))
	for i, tests := range groups {
		list[i].Group = i
		for _, test := range tests {
			groupOf[t.Graph.Tests[test].First] = i
		}
	}
	if len(list) > most {
		model, err := design.Fit(ctx, contests, nil)
		if err != nil {
			return nil, err
		}
		weight := model.Influence(groupOf, len(groups))
		slices.SortStableFunc(list, func(a, b Importance) int { return cmp.Compare(weight[b.Group], weight[a.Group]) })
		list = list[:most]
	}

	// The first design has every fact. Then each group has one without it, and one with it alone.
	designs := []func(fact int32) bool{func(int32) bool { return true }}
	for _, item := range list {
		designs = append(designs,
			func(fact int32) bool { return groupOf[fact] != item.Group },
			func(fact int32) bool { return groupOf[fact] == item.Group })
	}
	calls := make([][]Call, len(designs))
	for i, keep := range designs {
		f, err := t.Part(i, len(designs)).ForecastByFacts(ctx, design.Only(keep), contests, folds)
		if err != nil {
			return nil, err
		}
		calls[i] = f.Calls(contests, t.Study)
		if len(calls[i]) < LeastPairs {
			return nil, nil
		}
	}
	for i := range list {
		without, alone := calls[2*i+1], calls[2*i+2]
		list[i].Loss = difference(calls[0], without, len(t.Graph.IDs))
		list[i].Alone = Accuracy(alone, len(t.Graph.IDs)).Value
	}
	return list, nil
}

// difference returns by how much the accuracy of some calls exceeds that of others
// on the same pairs.
func difference(better, worse []Call, nodes int) Estimate {
	lost := slices.Clone(better)
	for i := range lost {
		lost[i].Margin -= worse[i].Margin
	}
	margin, variance := meanMargin(lost, nodes)
	reach := float64(z95 * math.Sqrt(variance))
	return Estimate{margin / 2, (margin - reach) / 2, (margin + reach) / 2}
}
