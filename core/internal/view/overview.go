package view

import (
	"cmp"
	"math"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/measure"
)

// The bounds on what an overview holds.
const (
	mostBands   = 64  // past this, tiers share a band
	mostLeaders = 20  // nodes named in a band of a large graph
	mostNamed   = 400 // and in all its bands, so that the figure is quick to draw
	wholeGraph  = 100 // up to so many nodes, all are named
	mostEdges   = 150 // more cannot be followed, however they are laid out
	mostWorst   = 50  // edges in the table of those that cost most
)

// mostScoredEdges is the size up to which scores are quick enough to order the first picture.
const mostScoredEdges = 10_000

// Overview is what the figure and the first tables show.
type Overview struct {
	Branches []Branch `json:"branches"` // the top of the tree, the root first
	Bands    []Band   `json:"bands"`
	// Flows is the weight from each band to each, without self-loops.
	Flows [][]float64 `json:"flows"`
	// Arcs is the flows between bands that are to be drawn, and ArcShare is their
	// share of the weight of all such flows. As much of it points up as of the whole.
	Arcs     []Link  `json:"arcs"`
	ArcShare float64 `json:"arcShare"`
	// Edges is every edge between two nodes, if the bands name every node and the
	// edges are few. Otherwise it is null.
	Edges     []Link `json:"edges"`
	EdgeCount int    `json:"edgeCount"` // without self-loops
	Worst     []Edge `json:"worst"`
	// Down, Level and Up are the weight of the edges by where they point.
	Down  float64 `json:"down"`
	Level float64 `json:"level"`
	Up    float64 `json:"up"`
	// Loops is the weight of the self-loops, which is no part of those.
	Loops float64 `json:"loops"`
	// Supplied is set if the files hold a ranking with few enough tiers.
	Supplied *CrossTable `json:"supplied,omitempty"`
	// ByScore says that a band's members are in order of SpringRank. Otherwise they are in
	// order of their weight out less their weight in.
	ByScore bool `json:"byScore"`
}

// CrossTable counts nodes by band and by their tier in another ranking.
type CrossTable struct {
	Tiers  []int32 `json:"tiers"`
	Counts [][]int `json:"counts"`
}

// Band is a tier, or a run of tiers when there are too many.
type Band struct {
	First int32  `json:"first"`
	Last  int32  `json:"last"`
	Name  string `json:"name,omitempty"` // the user's own, for a single tier
	Nodes int    `json:"nodes"`
	// Rule is set for a single tier of a tree. Any of its Alternatives is enough.
	Rule         string   `json:"rule"`
	Alternatives []string `json:"alternatives"`
	Members      []Member `json:"members"` // the highest first
}

// Link is an edge between two named nodes, or a flow between two bands.
type Link struct {
	From   int32   `json:"from"`
	To     int32   `json:"to"`
	Weight float64 `json:"weight"`
}

// Overview summarises the result.
func (r *Result) Overview() Overview {
	g, levels := r.Graph, r.Levels()
	o := Overview{Branches: r.branches(), EdgeCount: len(g.Out.Node), Loops: g.Weight(g.Loops)}
	banding := r.banding()
	o.Bands = make([]Band, len(banding))
	for _, tier := range levels {
		b := &o.Bands[banding.of(tier)]
		if b.First == 0 {
			b.First = tier
		}
		b.Last = tier
	}
	bandOf := make([]int32, g.Len())
	for v, tier := range r.Tiers {
		bandOf[v] = banding.of(tier)
	}
	members, start := graph.Group(bandOf, len(o.Bands))
	o.ByScore = o.EdgeCount > 0 && o.EdgeCount <= mostScoredEdges
	heights := r.heights(o.ByScore)
	for i := range o.Bands {
		r.describeBand(&o.Bands[i], members[start[i]:start[i+1]], heights)
	}
	r.addEdges(&o, bandOf)
	if supplied := r.ByNode(r.Data.Ranking); supplied != nil {
		o.Supplied = crossTable(bandOf, len(o.Bands), supplied.Tiers)
	}
	return o
}

func crossTable(bandOf []int32, bands int, supplied []int32) *CrossTable {
	tiers := slices.Compact(slices.Sorted(slices.Values(supplied)))
	tiers = slices.DeleteFunc(tiers, func(tier int32) bool { return tier == 0 }) // which stands for no tier
	if len(tiers) > mostBands {
		return nil
	}
	t := &CrossTable{tiers, make([][]int, bands)}
	for i := range t.Counts {
		t.Counts[i] = make([]int, len(tiers))
	}
	for v, tier := range supplied {
		if at, ranked := slices.BinarySearch(tiers, tier); ranked {
			t.Counts[bandOf[v]][at]++
		}
	}
	return t
}

// mostMembers returns how many nodes of a band are named.
func (r *Result) mostMembers() int {
	if r.Graph.Len() <= wholeGraph {
		return wholeGraph
	}
	return min(mostLeaders, mostNamed/len(r.banding()))
}

func (r *Result) describeBand(b *Band, nodes []int32, heights []float64) {
	b.Nodes, b.Members = len(nodes), r.highest(nodes, heights)
	b.Alternatives = []string{}
	if b.First == b.Last {
		b.Name = r.TierName(b.First)
		b.Alternatives = r.alternatives(b.First)
		b.Rule = either(b.Alternatives)
	}
}

// heights returns what orders the nodes within a band. Those without edges come last.
func (r *Result) heights(byScore bool) []float64 {
	heights := make([]float64, r.Graph.Len())
	for v, t := range r.nodeTotals() {
		heights[v] = t.out - t.in
	}
	if byScore {
		copy(heights, r.Measure().Scores[measure.SpringRank].Values)
	}
	for v := range r.Graph.Len() {
		if r.isolated(v) {
			heights[v] = math.Inf(-1)
		}
	}
	return heights
}

// highest returns those of a band's nodes that are named, from the top.
func (r *Result) highest(nodes []int32, heights []float64) []Member {
	most := r.mostMembers()
	best := []Member{}
	for _, v := range nodes {
		at := len(best)
		for at > 0 && heights[v] > heights[best[at-1].Node] {
			at--
		}
		if at < most {
			best = slices.Insert(best[:min(len(best), most-1)], at, r.member(v))
		}
	}
	return best
}

// addEdges fills in all that takes a pass over the edges, given each node's band.
func (r *Result) addEdges(o *Overview, bandOf []int32) {
	g, k := r.Graph, len(o.Bands)
	flows := make([]int64, k*k)
	worst := r.newWorstEdges(mostWorst)
	var byCost [3]int64 // 0 points down, 1 stays level, and any more points up
	if g.Len() <= wholeGraph && o.EdgeCount <= mostEdges {
		o.Edges = []Link{}
	}
	for u := range g.Len() {
		nodes, weights := g.Out.Of(u)
		for i, v := range nodes {
			w, cost := weights[i], agony.Cost(r.Tiers[u], r.Tiers[v])
			flows[int(bandOf[u])*k+int(bandOf[v])] += w
			byCost[min(cost, 2)] += w
			if cost > 0 {
				worst.offer(u, v, w)
			}
			if o.Edges != nil {
				o.Edges = append(o.Edges, Link{u, v, g.Weight(w)})
			}
		}
	}
	slices.SortStableFunc(o.Edges, func(a, b Link) int { return cmp.Compare(b.Weight, a.Weight) })
	o.Worst = worst.edges
	o.Down, o.Level, o.Up = g.Weight(byCost[0]), g.Weight(byCost[1]), g.Weight(byCost[2])
	o.Flows = make([][]float64, k)
	for a := range o.Flows {
		for _, w := range flows[a*k : a*k+k] {
			o.Flows[a] = append(o.Flows[a], g.Weight(w))
		}
	}
	o.Arcs, o.ArcShare = arcs(o.Flows)
}
