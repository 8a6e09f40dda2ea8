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
	Scores [][]float64 // by deal and node
}

// forecast collects the held-out nodes' scores from each run's fit.
func (t Trial) forecast(
	ctx context.Context, folds resample.Folds, fit func(heldOut []bool) ([]float64, error),
) (Forecast, error) {
	f := Forecast{folds, make([][]float64, len(folds.Deals))}
	for deal := range f.Scores {
		f.Scores[deal] = make([]float64, t.Graph.Len())
	}
	_, err := each(ctx, t, folds.Runs(), func(run int) (struct{}, error) {
		heldOut := folds.HeldOut(run)
		scores, err := fit(heldOut)
		for v, score := range scores {
			if heldOut[v] { // so no two runs write one place
				f.Scores[run/folds.Count][v] = score
			}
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
	f, err := t.forecast(ctx, folds, func(heldOut []bool) ([]float64, error) {
		r, err := t.Fit(resample.Without(t.Graph, heldOut))
		if err != nil {
			return nil, err
		}
		scores := make([]float64, len(heldOut))
		for v, tier := range r.At(t.Leaves).Rank(t.Graph) {
			scores[v] = -float64(tier)
		}
		return scores, nil
	})
	if err != nil {
		return Unseen{}, err
	}
	var u Unseen
	var contests []predict.Contest
	for _, p := range resample.Pairs(t.Graph) {
		forward, backward := float64(p.Forward), float64(p.Backward)
		weight := forward + backward
		contests = append(contests, predict.Contest{U: p.U, V: p.V, Weight: weight, Share: forward / weight})
		for deal, fold := range f.Deals {
			if fold[p.U] == fold[p.V] {
				from, to := int32(-f.Scores[deal][p.U]), int32(-f.Scores[deal][p.V])
				u.add(from, to, forward)
				u.add(to, from, backward)
			}
		}
	}
	calls := f.Calls(contests)
	u.Pairs = len(calls)
	if u.Pairs > 0 {
		u.Agony /= u.Down + u.Level + u.Up
		u.Direction = u.shares()
		u.Accuracy = Accuracy(calls, len(t.Graph.IDs))
	}
	return u, nil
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

// Call is how a forecast did on one pair, over the deals that held out both nodes.
type Call struct {
	U, V   int32
	Weight float64
	Margin float64 // the weight that it called right, less the weight that it called wrong
}

// Calls returns the outcome of each contest whose nodes some fold holds together.
func (f Forecast) Calls(contests []predict.Contest) []Call {
	var calls []Call
	for _, c := range contests {
		times, forU := 0, 0
		for deal, fold := range f.Deals {
			if fold[c.U] == fold[c.V] {
				times++
				forU += cmp.Compare(f.Scores[deal][c.U], f.Scores[deal][c.V])
			}
		}
		if times > 0 {
			calls = append(calls, Call{c.U, c.V, c.Weight * float64(times), netWeight(c) * float64(forU)})
		}
	}
	return calls
}

// netWeight returns the weight from U to V, less that from V to U.
func netWeight(c predict.Contest) float64 { return c.Weight * (c.Share + c.Share - 1) }
