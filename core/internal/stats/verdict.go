package stats

import (
	"context"
	"math"

	"tiertree/core/internal/graph"
)

// The fewest linked individuals, and pairs of nodes, that can be judged. With fewer, even a
// flawless order could hardly stand out from chance.
const (
	LeastNodes = 10
	LeastPairs = 20
)

// DefaultFolds is the usual number of folds.
const DefaultFolds = 5

// Repeats returns how often to split g into folds. One repeat scores only one pair in
// five, so a small network, whose folds are noisy and cheap, gets several.
func Repeats(g *graph.Graph) int {
	const most, enoughEdges = 10, 50_000
	return max(1, min(most, enoughEdges/(1+len(g.Out.Node))))
}

// Verdict says whether there is a hierarchy, and which facts go with it.
type Verdict struct {
	Nodes, Individuals, Pairs int // that are linked
	// Enough reports that those suffice. If not, nothing below is set.
	Enough bool
	// Facts is the test of the facts, or nil if none of them varies within a part.
	Facts *Significance
	// Choice is set if that test passed, and otherwise Hierarchy, the test of the edges alone.
	Choice
	Hierarchy  *Significance
	Strictness Strictness
	// Detectable is about the weakest correlation with rank that the test of the facts would
	// find four times in five.
	Detectable float64
}

// Explained reports that the facts go with rank, beyond both kinds of chance.
func (v Verdict) Explained() bool { return v.Facts != nil && v.Facts.Passed }

// Borderline reports that a test on which the verdict rests was a near thing.
func (v Verdict) Borderline() bool {
	return v.Facts != nil && v.Facts.Borderline || v.Hierarchy != nil && v.Hierarchy.Borderline
}

// Verdict judges some columns of facts, each of which is a list of tests. It does not use t.Fit.
func (t Trial) Verdict(ctx context.Context, columns [][]int32) (Verdict, error) {
	e := t.edges()
	v := Verdict{Nodes: len(e.linked), Individuals: t.Study.Count(e.linked), Pairs: len(e.pairs)}
	v.Enough = v.Individuals >= LeastNodes && v.Pairs >= LeastPairs
	if !v.Enough {
		return v, nil
	}
	v.Strictness = e.strictness()
	c := e.chooser(columns)
	t.report(1.0 / 3)
	if len(c.all) > 0 {
		s, err := e.scan(ctx, c.scores, c.all, nil, mostDraws)
		if err != nil {
			return v, err
		}
		t.report(2.0 / 3)
		v.Facts, v.Detectable = &s.Significance, detectable(min(v.Individuals, v.Pairs/2))
		if s.Passed {
			v.Choice, err = c.choose(ctx, s, laterDraws)
			return v, err
		}
	}
	hierarchy, err := e.hierarchy(ctx)
	v.Hierarchy = &hierarchy
	return v, err
}

// detectable returns the correlation that a test among a few facts finds four times in
// five, among so many individuals.
func detectable(individuals int) float64 {
	const t = 2.7 + 0.84 // what the best of a few has to reach, and the margin for four in five
	return t / math.Sqrt(t*t+float64(individuals-2))
}
