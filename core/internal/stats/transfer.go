package stats

import (
	"context"
	"slices"

	"tiertree/core/internal/resample"
)

// mostGroupFolds bounds the refits for other groups. Beyond it, several are held out at once.
const mostGroupFolds = 20

// OtherGroups refits without each group, and without its individuals wherever else they
// are, and scores the edges in it. It returns the result for all the groups, and for each.
func (t Trial) OtherGroups(ctx context.Context) (all Unseen, byGroup []Unseen, err error) {
	s := t.Study
	groups := int(slices.Max(s.Group)) + 1
	folds := resample.Folds{Count: min(groups, mostGroupFolds), Repeats: [][]int32{make([]int32, len(s.Part))}}
	for v, part := range s.Part {
		folds.Repeats[0][v] = s.Group[part] % int32(folds.Count)
	}
	f, err := t.forecast(ctx, folds, func(heldOut []bool) ([]float64, error) {
		seen, gone := make([]bool, len(heldOut)), make([]bool, len(heldOut))
		for v, out := range heldOut {
			seen[s.Individual[v]] = seen[s.Individual[v]] || out
		}
		for v := range gone {
			gone[v] = seen[s.Individual[v]]
		}
		return t.tiersWithout(gone)
	})
	if err != nil {
		return Unseen{}, nil, err
	}
	pairs, pairsOf := resample.Pairs(t.Graph), make([][]resample.Pair, groups)
	for _, p := range pairs {
		group := s.Group[s.Part[p.U]]
		pairsOf[group] = append(pairsOf[group], p)
	}
	for _, own := range pairsOf {
		byGroup = append(byGroup, t.Judge(f, own))
	}
	return t.Judge(f, pairs), byGroup, nil
}

// LaterPeriods refits to the earlier half of the periods, and scores the edges in the rest.
// It also returns the first of those periods.
func (t Trial) LaterPeriods(ctx context.Context) (u Unseen, from int32, err error) {
	s := t.Study
	from = slices.Max(s.Period)/2 + 1
	later := make([]bool, len(s.Part))
	for v, part := range s.Part {
		later[v] = s.Period[part] >= from
	}
	scores, err := t.tiersWithout(later)
	if err != nil {
		return Unseen{}, 0, err
	}
	t.report(1)
	oneFold := resample.Folds{Count: 1, Repeats: [][]int32{make([]int32, len(later))}}
	pairs := slices.DeleteFunc(resample.Pairs(t.Graph), func(p resample.Pair) bool { return !later[p.U] })
	return t.Judge(Forecast{oneFold, [][]float64{scores}}, pairs), from, ctx.Err()
}
