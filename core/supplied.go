package core

import (
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read"
	"tiertree/core/internal/stats"
	"tiertree/core/internal/view"
)

// Comparison relates a report's ranking to one that the user supplied.
type Comparison struct {
	// File names the file of the supplied ranking.
	File string `json:"file"`
	// Nodes counts the nodes in both rankings.
	Nodes int `json:"nodes"`
	// KendallTau is tau-b over those nodes: 1 for the same order, -1 for the
	// opposite. It is nil if either ranking has them all in one tier.
	KendallTau *float64 `json:"kendallTau"`
	// Agony is that of the supplied ranking, or nil if it lacks nodes with edges.
	Agony *float64 `json:"agony"`
}

// unranked is the tier of a node that a supplied ranking leaves out.
const unranked = 0

// suppliedRanking returns the ranking in the options or among the files, or nil.
func suppliedRanking(in *dataset.Network, o Options) (*dataset.Ranking, []fault.Note, error) {
	if o.Ranks == nil {
		return in.ByNode(in.Data.Ranking), nil, nil
	}
	ranking, notes, err := read.ReadRanking(in.Data, read.File(*o.Ranks), o.readOptions())
	return in.ByNode(ranking), notes, err
}

// completeTiers returns a tier for every node, with the top one for those that the
// ranking leaves out. It fails if any of those counts towards the agony.
func completeTiers(in *dataset.Network, ranking *dataset.Ranking) ([]int32, error) {
	g, tiers := in.Graph, slices.Clone(ranking.Tiers)
	top := slices.Min(slices.DeleteFunc(slices.Clone(tiers), func(tier int32) bool { return tier == unranked }))
	var missing []string
	for v := range g.Len() {
		if tiers[v] != unranked {
			continue
		}
		tiers[v] = top
		if g.Out.Degree(v)+g.In.Degree(v) > 0 {
			missing = append(missing, g.IDs[v])
		}
	}
	if len(missing) > 0 {
		return nil, fault.At("bad-ranking", ranking.File, 0, "the ranking has no tier for %s with edges: %s",
			fault.Count(len(missing), "node"), fault.Some(missing))
	}
	return tiers, nil
}

func compareRankings(result *view.Result, ranking *dataset.Ranking) *Comparison {
	var ours, theirs []int32
	for v, tier := range ranking.Tiers {
		if tier != unranked {
			ours, theirs = append(ours, result.Tiers[v]), append(theirs, tier)
		}
	}
	c := &Comparison{File: ranking.File, Nodes: len(ours)}
	if tau, ok := stats.KendallTau(ours, theirs); ok {
		c.KendallTau = &tau
	}
	if tiers, err := completeTiers(result.Network, ranking); err == nil {
		c.Agony = new(agony.Score(result.Graph, tiers))
	}
	return c
}
