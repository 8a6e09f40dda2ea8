package stats

import (
	"context"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/predict"
	"tiertree/core/internal/resample"
)

// The fewest linked nodes, and pairs of them, that can be judged. With fewer, even
// a flawless forecast could hardly stand z95 deviations above chance.
const (
	LeastNodes = 10
	LeastPairs = 20
)

const (
	// falseAlarms is how often a test may take chance for a finding: as often as
	// a 95% interval lies wholly above the truth.
	falseAlarms = 0.025
	// DefaultFolds is the usual number of folds.
	DefaultFolds = 5
)

// Deals returns how often to deal g into folds. One deal scores only one pair in
// five, so a small network, whose folds are noisy and cheap, gets several.
func Deals(g *graph.Graph) int {
	const most, enoughEdges = 10, 50_000
	return max(1, min(most, enoughEdges/(1+len(g.Out.Node))))
}

// Verdict says whether there is a hierarchy, and whether the facts predict it.
type Verdict struct {
	Nodes, Pairs int // that are linked
	// Enough reports that those suffice. If not, nothing below is set.
	Enough    bool
	Evidence  Evidence
	Explained bool
	// Hierarchy reports that the edges are more ordered than coin flips. That
	// follows from Explained; otherwise it is tested, and P is the p-value.
	Hierarchy bool
	P         float64
}

// Verdict judges the graph's facts. It does not use t.Fit.
func (t Trial) Verdict(ctx context.Context, folds resample.Folds) (Verdict, error) {
	g := t.Graph
	contests := predict.Contests(resample.Pairs(g))
	v := Verdict{Nodes: len(resample.LinkedNodes(g)), Pairs: len(contests)}
	v.Enough = v.Nodes >= LeastNodes && v.Pairs >= LeastPairs
	if !v.Enough {
		return v, nil
	}
	const parts = 3
	if hasFacts := g.Pairs() > 0; hasFacts {
		f, err := t.Part(0, parts).ForecastByFacts(ctx, predict.NewDesign(g), contests, folds)
		if err != nil {
			return v, err
		}
		if v.Evidence, err = t.Part(1, parts).Evidence(ctx, f, contests); err != nil {
			return v, err
		}
	}
	e := v.Evidence
	if e.Pairs >= LeastPairs && e.BeyondChance() > z95 && e.Accuracy.Low > 0.5 {
		v.Explained, v.Hierarchy = true, true
		return v, nil
	}
	var err error
	v.P, v.Hierarchy, err = t.Part(2, parts).Hierarchy(ctx, contests)
	return v, err
}
