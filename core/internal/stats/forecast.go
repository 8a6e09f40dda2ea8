package stats

import (
	"cmp"
	"context"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
)

// Forecast holds each node's score from a fit that never saw it or its edges.
// Higher is nearer the top. Only nodes of one fold are compared.
type Forecast struct {
	resample.Folds
	Scores [][]float64 // by repeat and node
}

// NewForecast returns one without scores yet.
func NewForecast(folds resample.Folds) Forecast {
	f := Forecast{folds, make([][]float64, len(folds.Repeats))}
	for repeat, fold := range folds.Repeats {
		f.Scores[repeat] = make([]float64, len(fold))
	}
	return f
}

// Record keeps the scores of the nodes that a run held out. No two runs write one place.
func (f Forecast) Record(run int, scores []float64) {
	repeat := run / f.Count
	for v, fold := range f.Repeats[repeat] {
		if int(fold) == run%f.Count {
			f.Scores[repeat][v] = scores[v]
		}
	}
}

// forecast collects the held-out nodes' scores from each run's fit.
func (t Trial) forecast(
	ctx context.Context, folds resample.Folds, fit func(heldOut []bool) ([]float64, error),
) (Forecast, error) {
	f := NewForecast(folds)
	_, err := Each(ctx, t, folds.Runs(), func(run int) (struct{}, error) {
		scores, err := fit(folds.HeldOut(run))
		if err == nil {
			f.Record(run, scores)
		}
		return struct{}{}, err
	})
	return f, err
}

// ForecastByFacts scores the nodes with the Bradley–Terry model of a design.
func (t Trial) ForecastByFacts(
	ctx context.Context, d *predict.Design, contests []predict.Contest, folds resample.Folds,
) (Forecast, error) {
	return t.forecast(ctx, folds, func(heldOut []bool) ([]float64, error) {
		model, err := d.Fit(ctx, contests, heldOut)
		if err != nil {
			return nil, err
		}
		return model.Scores, nil
	})
}

// Unseen is how the trees of a method do on the edges among unseen nodes.
type Unseen struct {
	Direction
	Accuracy Estimate
	Agony    float64 // as a share of that of no hierarchy
	Pairs    int     // the linked pairs that were scored
}

// Unseen refits without each fold, and scores the edges within it at their full weights.
func (t Trial) Unseen(ctx context.Context, folds resample.Folds) (Unseen, error) {
	f, err := t.forecast(ctx, folds, t.tiersWithout)
	if err != nil {
		return Unseen{}, err
	}
	return t.Judge(f, resample.Pairs(t.Graph)), nil
}

// tiersWithout refits without some nodes, and returns every node's tier, negated.
func (t Trial) tiersWithout(gone []bool) ([]float64, error) {
	r, err := t.Fit(resample.Without(t.Graph, gone))
	if err != nil {
		return nil, err
	}
	return Negated(r.At(t.Leaves).Rank(t.Graph)), nil
}

// Negated returns tiers as scores, which are higher nearer the top.
func Negated(tiers []int32) []float64 {
	scores := make([]float64, len(tiers))
	for v, tier := range tiers {
		scores[v] = -float64(tier)
	}
	return scores
}

// Judge scores a forecast of negated tiers on those of some pairs that share a fold.
func (t Trial) Judge(f Forecast, pairs []resample.Pair) Unseen {
	var u Unseen
	var contests []predict.Contest
	for _, p := range pairs {
		forward, backward := float64(p.Forward), float64(p.Backward)
		weight := forward + backward
		contests = append(contests, predict.Contest{U: p.U, V: p.V, Weight: weight, Share: forward / weight})
		for repeat, fold := range f.Repeats {
			if fold[p.U] == fold[p.V] {
				from, to := int32(-f.Scores[repeat][p.U]), int32(-f.Scores[repeat][p.V])
				u.add(from, to, forward)
				u.add(to, from, backward)
			}
		}
	}
	calls := f.Calls(contests, t.Study)
	u.Pairs = len(calls)
	if u.Pairs > 0 {
		u.Agony /= u.Down + u.Level + u.Up
		u.Direction = u.shares()
		u.Accuracy = Accuracy(calls, len(t.Graph.IDs))
	}
	return u
}

func (u *Unseen) add(from, to int32, weight float64) {
	u.Agony += float64(weight * float64(agony.Cost(from, to)))
	switch {
	case from < to:
		u.Down += weight
	case from == to:
		u.Level += weight
	default:
		u.Up += weight
	}
}

// Call is how a forecast did on two individuals, over the parts and the repeats that held out both.
type Call struct {
	U, V   int32
	Weight float64
	Margin float64 // the weight that it called right, less the weight that it called wrong
}

// Calls returns the outcome for each two individuals that meet, and that some fold holds together.
func (f Forecast) Calls(contests []predict.Contest, s resample.Study) []Call {
	var calls []Call
	for _, c := range contests {
		times, forU := 0, 0
		for repeat, fold := range f.Repeats {
			if fold[c.U] == fold[c.V] {
				times++
				forU += cmp.Compare(f.Scores[repeat][c.U], f.Scores[repeat][c.V])
			}
		}
		if times > 0 {
			calls = append(calls, Call{c.U, c.V, float64(c.Weight * float64(times)), float64(c.Net() * float64(forU))})
		}
	}
	dyad, count := s.Dyads(len(calls), func(i int) (u, v int32) { return s.Unordered(calls[i].U, calls[i].V) })
	merged := make([]Call, count)
	for i, c := range calls {
		sum := merged[dyad[i]]
		merged[dyad[i]] = Call{s.IndividualOf(c.U), s.IndividualOf(c.V), sum.Weight + c.Weight, sum.Margin + c.Margin}
	}
	return merged
}
