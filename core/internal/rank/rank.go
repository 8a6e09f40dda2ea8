// Package rank puts a network's nodes in tiers: by a search for a tree, by the tree of the
// finding, by the exact solver, by a saved model, or as the user ranked them. Each way ends
// in a [Ranking].
package rank

import (
	"slices"
	"sync"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/measure"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/timeline"
	"tiertree/core/internal/view"
)

// Ranker ranks one network. It keeps the last search of each method, and the last
// explanation, so that another size of tree needs no search.
type Ranker struct {
	Network *dataset.Network

	citations   bool
	roles       string
	searches    map[string]*Search // by method
	explanation *Explanation
	measure     func() *measure.Result
}

// New returns the ranker of a network. It takes whether the edges are citations, and what
// each table was read as, for the error about missing labels.
func New(n *dataset.Network, citations bool, roles string) *Ranker {
	scores := sync.OnceValue(func() *measure.Result { return view.Measure(n) })
	return &Ranker{Network: n, citations: citations, roles: roles, searches: map[string]*Search{}, measure: scores}
}

// withTiers gives the nodes tiers without a tree.
func (r *Ranker) withTiers(tiers []int32) *view.Result {
	return &view.Result{Network: r.Network, Tiers: tiers, Measure: r.measure}
}

// Ranking is the nodes' tiers, and how well they fit the edges. The core package documents
// its fields, as those of a report.
type Ranking struct {
	*view.Result
	Quality
	TierSizes  []int
	Notes      fault.Notes // the network's, and then its own
	Comparison *Comparison

	// These are set if the tree comes from a search.
	Method string
	Curve  []float64
	Leaks  []facts.Leak

	// ByPart is set if the network has parts, and the others if some group has several periods.
	ByPart   []PartQuality
	Timeline *timeline.Timeline
	Courses  []timeline.Course
}

// Quality is how well a ranking fits some edges.
type Quality struct {
	Agony     float64
	Direction stats.Direction
}

// PartQuality is that of the edges of one part.
type PartQuality struct {
	dataset.Part
	Quality
}

// weakScores is the code of the note on the scores of a model without a finding.
const weakScores = "weak-scores"

// newRanking describes a result, and compares it with any supplied ranking.
func newRanking(result *view.Result, supplied Supplied) *Ranking {
	g, levels := result.Graph, result.Levels()
	r := &Ranking{Result: result, TierSizes: make([]int, len(levels)), Notes: slices.Clone(result.Notes)}
	parallel.Do(
		func() { r.Agony = agony.Score(g, r.Tiers) },
		func() { r.Direction = stats.DirectionOf(g, r.Tiers) },
		r.addParts)
	for _, tier := range r.Tiers {
		at := int(tier) - 1
		if at >= len(levels) || levels[at] != tier { // the tiers have gaps
			at, _ = slices.BinarySearch(levels, tier)
		}
		r.TierSizes[at]++
	}
	if r.Tree != nil && r.Fitted.Scoring != nil && r.Fitted.Scoring.Weak {
		r.note(weakScores, finding.WeakScores)
	}
	if r.Agony > g.Weight(g.Total) {
		r.note("worse-than-none", "this ranking has more agony than no hierarchy at all; the edges may need reversing")
	}
	r.Notes = append(r.Notes, supplied.Notes...)
	if supplied.Ranking != nil {
		r.Comparison = supplied.compareWith(result)
	}
	return r
}

func (r *Ranking) note(code, message string) { r.Notes.Add(code, "", 0, "%s", message) }

// addParts adds what a ranking has only with groups or periods.
func (r *Ranking) addParts() {
	if r.Parts == nil {
		return
	}
	g := r.Graph
	sums := make([]struct {
		agony  float64
		byCost [3]int64 // 0 points down, 1 stays level, and any more points up
	}, len(r.Parts))
	for u := range g.Len() {
		sum := &sums[r.PartOf[u]]
		sum.agony += float64(g.Loop[u])
		targets, weights := g.Out.Of(u)
		for i, v := range targets {
			cost := agony.Cost(r.Tiers[u], r.Tiers[v])
			sum.agony += float64(float64(weights[i]) * float64(cost))
			sum.byCost[min(cost, 2)] += weights[i]
		}
	}
	for i, sum := range sums {
		down, level, up := sum.byCost[0], sum.byCost[1], sum.byCost[2]
		total := float64(max(1, down+level+up))
		direction := stats.Direction{Down: float64(down) / total, Level: float64(level) / total, Up: float64(up) / total}
		r.ByPart = append(r.ByPart, PartQuality{r.Parts[i], Quality{g.Scale(sum.agony), direction}})
	}
	if r.Timeline = timeline.Follow(r.Network, timeline.OfTiers(r.Tiers)); r.Timeline != nil {
		r.Courses = timeline.Courses(r.Network, r.Tiers)
	}
}
