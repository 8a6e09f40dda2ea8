package core

import (
	"encoding/json"
	"io"
	"slices"

	"tiertree/core/internal/facts"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/rank"
	"tiertree/core/internal/timeline"
	"tiertree/core/internal/view"
	"tiertree/core/internal/write"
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

	ranking *rank.Ranking
}

// Direction gives the shares of the weight that point down, stay within a tier
// and point up. Self-loops are left out. With no other edges, all three are 0.
type Direction struct {
	Down  float64 `json:"down"`
	Level float64 `json:"level"`
	Up    float64 `json:"up"`
}

// RankedPart is a part, and how well a report's ranking fits its edges.
type RankedPart struct {
	Part
	// Agony and Direction are as in a [Report]. The parts' agonies add up to the report's.
	Agony     float64   `json:"agony"`
	Direction Direction `json:"direction"`
}

// Leak is a fact that seems to be the ranking itself, such as a rank, a rating,
// or a count of wins or citations. A tree that uses it restates the hierarchy,
// and does not explain it.
type Leak struct {
	// Column is its name as the user typed it.
	Column string `json:"column"`
	// Exclude is the entry for [Options.Exclude] that leaves it out.
	Exclude string `json:"exclude"`
	// Message is the warning, with its grounds.
	Message string `json:"message"`
}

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

func newReport(ranking *rank.Ranking) *Report {
	g := ranking.Graph
	r := &Report{
		Nodes: slices.Clone(g.IDs), Names: slices.Clone(ranking.Names), Ranks: slices.Clone(ranking.Tiers),
		Edges: g.Edges, TotalWeight: g.Weight(g.Total), LoopWeight: g.Weight(g.Loops),
		Agony: ranking.Agony, Direction: Direction(ranking.Direction), Tiers: len(ranking.TierSizes), TierSizes: slices.Clone(ranking.TierSizes),
		Method: Method(ranking.Method), Curve: ranking.Curve, Leaks: convert(ranking.Leaks, publicLeak),
		Comparison: (*Comparison)(ranking.Comparison), Notes: convertOrEmpty(ranking.Notes, publicNote), Version: Version, ranking: ranking,
		Timeline: publicTimeline(ranking.Timeline), Courses: convert(ranking.Courses, func(c timeline.Course) Course { return Course(c) }),
	}
	r.Individuals, r.PartOf = nodesInParts(ranking.Network)
	r.Parts = convert(ranking.ByPart, func(p rank.PartQuality) RankedPart {
		return RankedPart{publicPart(p.Part), p.Agony, Direction(p.Direction)}
	})
	if ranking.Tree != nil {
		r.Leaves, r.Model = ranking.Tree.Leaves(), &Model{ranking.Fitted}
		if scoring := ranking.Fitted.Scoring; scoring != nil {
			predicted := ranking.Predicted()
			r.Scores, r.Places, r.OutOf = predicted.Scores, predicted.Places, scoring.Places
		}
	}
	return r
}

func publicLeak(leak facts.Leak) Leak { return Leak{leak.Typed, leak.Name, finding.LeakMessage(leak)} }

// Rule returns in words the conditions that put a node in a tier, or "" if
// the ranking has no tree or no such tier. For any node, seen or new, the rule of
// one tier holds: the one that [Apply] gives it. So an open range takes in missing
// values, as in "(age > 6 or missing)"; under a saved model, only if some node has one.
func (r *Report) Rule(tier int) string {
	if r.ranking == nil {
		return ""
	}
	return r.ranking.Rule(int32(tier))
}

// SetNames gives the edges and the tiers the user's own names in later exports.
// The edges take a verb, such as "beats". The tiers are named from the top, and
// one whose name is empty or absent goes by its number alone.
func (r *Report) SetNames(edges string, tiers []string) {
	if r.ranking != nil {
		r.ranking.Rename(view.Naming{Edges: edges, Tiers: tiers})
	}
}

// Export writes the report in a format:
//
//	text     the tree, indented, with the tier sizes and the agony
//	csv      each node's tier and rule, and its columns in the input; with
//	         parts, also its individual, group, period and place there
//	gexf     the network with those as attributes, for Gephi
//	graphml  the same in GraphML
//	dot      the tree, for Graphviz
//	model    the tree, to apply later
func (r *Report) Export(w io.Writer, format string) error {
	if r.ranking == nil {
		return errDetached
	}
	return publicError(write.Ranking(w, r.ranking, format))
}

// Explore answers the questions that Tiertree's own page asks of a report,
// from JSON to JSON. The two change together, so other programs should rely on
// neither the questions nor the answers.
func (r *Report) Explore(query []byte) ([]byte, error) {
	if r.ranking == nil {
		return nil, errDetached
	}
	answer, err := r.ranking.Answer(query)
	if err != nil {
		return nil, publicError(err)
	}
	return json.Marshal(answer)
}
