package core

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/timeline"
	"tiertree/core/internal/view"
	"tiertree/core/internal/write"
)

// RankedPart is a part, and how well a report's ranking fits its edges.
type RankedPart struct {
	Part
	// Agony and Direction are as in a [Report]. The parts' agonies add up to the report's.
	Agony     float64   `json:"agony"`
	Direction Direction `json:"direction"`
}

// Course is an individual's way through the periods.
type Course struct {
	Individual string `json:"individual"`
	// Parts are those that it is in, as indexes in increasing order. Tiers and Places have an
	// entry for each. A place is 1 more than the number of the part's nodes in higher tiers.
	Parts  []int32 `json:"parts"`
	Tiers  []int32 `json:"tiers"`
	Places []int32 `json:"places"`
}

// addParts gives a report all that it has only with groups or periods.
func (r *Report) addParts(result *view.Result) {
	n := result.Network
	if n.Parts == nil {
		return
	}
	r.Parts = rankedParts(result)
	r.Individuals, r.PartOf = nodesInParts(n)
	values := timeline.OfTiers(result.Tiers)
	if r.Timeline = newTimeline(n, values); r.Timeline != nil {
		r.Courses = courses(result, timeline.Places(n, values))
	}
}

func rankedParts(result *view.Result) []RankedPart {
	g, tiers := result.Graph, result.Tiers
	sums := make([]struct {
		agony  float64
		byCost [3]int64 // 0 points down, 1 stays level, and any more points up
	}, len(result.Parts))
	for u := range g.Len() {
		sum := &sums[result.PartOf[u]]
		sum.agony += float64(g.Loop[u])
		targets, weights := g.Out.Of(u)
		for i, v := range targets {
			cost := agony.Cost(tiers[u], tiers[v])
			sum.agony += float64(float64(weights[i]) * float64(cost))
			sum.byCost[min(cost, 2)] += weights[i]
		}
	}
	parts := make([]RankedPart, len(sums))
	for i, part := range publicParts(result.Network) {
		down, level, up := sums[i].byCost[0], sums[i].byCost[1], sums[i].byCost[2]
		total := float64(max(1, down+level+up))
		parts[i] = RankedPart{part, g.Scale(sums[i].agony), Direction{float64(down) / total, float64(level) / total, float64(up) / total}}
	}
	return parts
}

func courses(result *view.Result, places []int32) []Course {
	ids, individual := result.Individuals()
	byPart, _ := graph.Group(result.PartOf, len(result.Parts))
	owners := make([]int32, len(byPart))
	for k, v := range byPart {
		owners[k] = individual[v]
	}
	order, start := graph.Group(owners, len(ids))
	all := Course{Parts: make([]int32, len(order)), Tiers: make([]int32, len(order)), Places: make([]int32, len(order))}
	for at, k := range order {
		v := byPart[k]
		all.Parts[at], all.Tiers[at], all.Places[at] = result.PartOf[v], result.Tiers[v], places[v]
	}
	list := make([]Course, len(ids))
	for i, id := range ids {
		from, to := start[i], start[i+1]
		list[i] = Course{id, all.Parts[from:to:to], all.Tiers[from:to:to], all.Places[from:to:to]}
	}
	return list
}

// writeParts writes the tables of the parts and of the changes between them.
func (r *Report) writeParts(w io.Writer) {
	if len(r.Parts) < 2 {
		return
	}
	if r.Edges > 0 {
		r.writePartFits(w)
	}
	r.Timeline.writeText(w)
	if r.Timeline != nil {
		r.writeCourses(w)
	}
}

func (r *Report) writePartFits(w io.Writer) {
	parts, title := r.Parts, "How well the ranking fits each part"
	if len(parts) > mostPartRows {
		// A ratio would put first the parts of a record or two, where one upset is all there is.
		share := r.Agony / r.TotalWeight
		parts = lowest(parts, func(p RankedPart) *float64 { return new(float64(share*p.TotalWeight) - p.Agony) })
		title = fmt.Sprintf("Where the ranking fits worst (the %d of %d parts with most agony beyond their share by weight)", len(parts), len(r.Parts))
	}
	number := func(x float64) string { return model.FormatValue(x, false) }
	share := func(of func(Direction) float64) func(RankedPart) string {
		return func(p RankedPart) string {
			if p.Direction == (Direction{}) {
				return "none"
			}
			return wholePercent(of(p.Direction))
		}
	}
	writeTitledTable(w, title, alignColumns([][]string{
		textColumn("part", parts, RankedPart.title),
		textColumn("nodes", parts, func(p RankedPart) string { return strconv.Itoa(p.Nodes) }),
		textColumn("edges", parts, func(p RankedPart) string { return strconv.Itoa(p.Edges) }),
		textColumn("agony", parts, func(p RankedPart) string { return number(p.Agony) }),
		textColumn("no hierarchy", parts, func(p RankedPart) string { return number(p.TotalWeight) }),
		textColumn("down", parts, share(func(d Direction) float64 { return d.Down })),
		textColumn("up", parts, share(func(d Direction) float64 { return d.Up })),
	}))
}

// writeCourses writes every individual's course, or if they are many those of the few that moved most.
func (r *Report) writeCourses(w io.Writer) {
	shown, whose := r.Courses, "each individual"
	if len(shown) > mostPartRows {
		const few = 3
		t := r.Timeline
		moves := slices.Concat(t.Rose[:min(few, len(t.Rose))], t.Fell[:min(few, len(t.Fell))])
		shown = slices.DeleteFunc(slices.Clone(shown), func(c Course) bool {
			return !slices.ContainsFunc(moves, func(m Move) bool { return m.Individual == c.Individual })
		})
		whose = fmt.Sprintf("those who moved most (the CSV has all %d)", len(r.Courses))
	}
	if len(shown) > 0 {
		fmt.Fprintf(w, "\nTier, and in brackets place, of %s:\n", whose)
	}
	for _, c := range shown {
		var words []string
		group := ""
		for k, i := range c.Parts[:min(len(c.Parts), mostPartRows)] {
			part := r.Parts[i].Part
			if part.Group == group { // it is named only where it changes
				part.Group = ""
			}
			group = r.Parts[i].Group
			words = append(words, fmt.Sprintf("%s: %d (%d)", part.title(), c.Tiers[k], c.Places[k]))
		}
		if more := len(c.Parts) - len(words); more > 0 {
			words = append(words, fmt.Sprintf("%d more", more))
		}
		fmt.Fprintf(w, "  %s\n", write.Visible(c.Individual))
		const perLine = 6
		for line := range slices.Chunk(words, perLine) {
			fmt.Fprintln(w, "   ", strings.Join(line, "; "))
		}
	}
}
