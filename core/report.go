package core

import (
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/parallel"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/view"
)

// Report is a ranking of the nodes, and how well it fits the edges.
type Report struct {
	// Nodes are the ids: whole numbers by value, then other text in byte order.
	Nodes []string `json:"nodes"`
	// Names are the nodes' display names, or nil if the files give none.
	// An empty name stands for the id.
	Names []string `json:"names,omitempty"`
	// Ranks are the nodes' tiers. Tier 1 is the top.
	Ranks []int32 `json:"ranks"`
	// Edges counts distinct directed pairs, self-loops included.
	Edges int `json:"edges"`
	// TotalWeight is also the agony of no hierarchy, with all in one tier.
	TotalWeight float64 `json:"totalWeight"`
	// LoopWeight is the weight of the self-loops, which is part of any agony.
	LoopWeight float64 `json:"loopWeight"`
	// Agony is the total cost of the edges under this ranking. Less is better.
	Agony float64 `json:"agony"`
	// Tiers counts the tiers, and TierSizes the nodes in each, from the top.
	Tiers     int   `json:"tiers"`
	TierSizes []int `json:"tierSizes"`
	// Notes tell what was assumed, left out or worth a second look.
	Notes []Note `json:"notes"`
	// Version is that of the release that made this.
	Version string `json:"version,omitempty"`
	// Direction says which way the edges point under this ranking.
	Direction Direction `json:"direction"`

	// Leaves and Model describe the tree, if the ranking comes from one.
	Leaves int    `json:"leaves,omitempty"`
	Model  *Model `json:"model,omitempty"`
	// Method is the search that found the tree.
	Method Method `json:"method,omitempty"`
	// Curve holds, at index k-1, the agony of that search's best tree with at
	// most k leaves. It ends where more leaves stop helping; for [Auto], where
	// they stop helping unseen nodes.
	Curve []float64 `json:"curve,omitempty"`
	// Leaks are the facts that seem to be the ranking itself. Each also has a note.
	Leaks []Leak `json:"leaks,omitempty"`
	// Comparison is set if the user supplied a ranking to compare with.
	Comparison *Comparison `json:"comparison,omitempty"`

	// Parts are set if there are groups or periods, in order of group and then of period.
	Parts []RankedPart `json:"parts,omitempty"`
	// Individuals and PartOf then give each node's individual, and its index in Parts. Where an
	// id is another individual in each group, its group follows it in brackets.
	Individuals []string `json:"individuals,omitempty"`
	PartOf      []int32  `json:"partOf,omitempty"`
	// Timeline and Courses follow the tiers through time, if some group has several periods.
	Timeline *Timeline `json:"timeline,omitempty"`
	Courses  []Course  `json:"courses,omitempty"`

	// Scores order the nodes by their facts, if the model comes from [Explain]. Higher is nearer
	// the top, and a node in a higher tier always has a higher score.
	Scores []float64 `json:"scores,omitempty"`
	// Places then gives the best and the worst place that is likely for each node, four times in
	// five, among OutOf: the nodes that the model was fitted on, or those of an average part.
	Places [][2]int `json:"places,omitempty"`
	OutOf  int      `json:"outOf,omitempty"`

	result *view.Result
}

// Direction gives the shares of the weight that point down, stay within a tier
// and point up. Self-loops are left out. With no other edges, all three are 0.
type Direction struct {
	Down  float64 `json:"down"`
	Level float64 `json:"level"`
	Up    float64 `json:"up"`
}

// Rule returns in words the conditions that put a node in a tier, or "" if
// the ranking has no tree or no such tier. For any node, seen or new, the rule of
// one tier holds: the one that [Apply] gives it. So an open range takes in missing
// values, as in "(age > 6 or missing)"; under a saved model, only if some node has one.
func (r *Report) Rule(tier int) string {
	if r.result == nil {
		return ""
	}
	return r.result.Rule(int32(tier))
}

// newReport describes a result, and compares it with any supplied ranking.
func newReport(result *view.Result, o Options) (*Report, error) {
	r := summarize(result)
	ranking, notes, err := suppliedRanking(result.Network, o)
	if err != nil {
		return nil, publicError(err)
	}
	r.addNotes(notes)
	if ranking != nil {
		r.Comparison = compareRankings(result, ranking)
	}
	return r, nil
}

// summarize describes a result by itself.
func summarize(result *view.Result) *Report {
	g, levels := result.Graph, result.Levels()
	r := &Report{
		Version: Version,
		Nodes:   slices.Clone(g.IDs), Names: slices.Clone(result.Names), Ranks: slices.Clone(result.Tiers),
		Edges: g.Edges, TotalWeight: g.Weight(g.Total), LoopWeight: g.Weight(g.Loops),
		Tiers: len(levels), TierSizes: make([]int, len(levels)), Notes: []Note{}, result: result,
	}
	parallel.Do(
		func() { r.Agony = agony.Score(g, result.Tiers) },
		func() { r.Direction = Direction(stats.DirectionOf(g, result.Tiers)) },
		func() { r.addParts(result) })
	for _, tier := range result.Tiers {
		at := int(tier) - 1
		if at >= len(levels) || levels[at] != tier { // the tiers have gaps
			at, _ = slices.BinarySearch(levels, tier)
		}
		r.TierSizes[at]++
	}
	r.addNotes(result.Notes)
	if result.Tree != nil {
		r.Leaves, r.Model = result.Tree.Leaves(), &Model{result.Fitted}
		r.addScores()
	}
	if r.Agony > r.TotalWeight {
		r.note("worse-than-none", "this ranking has more agony than no hierarchy at all; the edges may need reversing")
	}
	return r
}

func (r *Report) note(code, message string) {
	r.Notes = append(r.Notes, Note{Code: code, Message: message})
}

func (r *Report) addNotes(notes []fault.Note) { r.Notes = append(r.Notes, publicNotes(notes)...) }

func publicNotes(notes []fault.Note) []Note {
	list := make([]Note, len(notes))
	for i, n := range notes {
		list[i] = Note(n)
	}
	return list
}
