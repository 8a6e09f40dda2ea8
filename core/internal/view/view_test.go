package view

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"tiertree/core/internal/measure"
	"tiertree/core/internal/read"
)

// ranked returns a random network with a size and a kind for most nodes, in tiers
// by id. Three in four edges point down, and the last node has none.
func ranked(t *testing.T, nodes, edges, tiers int) *Result {
	t.Helper()
	random := rand.New(rand.NewPCG(uint64(nodes), uint64(edges)))
	var list, table strings.Builder
	list.WriteString("source,target,weight\n")
	for range edges {
		u, v := random.IntN(nodes-1), random.IntN(nodes-1)
		if random.IntN(2) == 0 {
			u, v = min(u, v), max(u, v)
		}
		fmt.Fprintf(&list, "%d,%d,%d\n", u, v, 1+random.IntN(9))
	}
	table.WriteString("id,Size,Kind\n0,,\n")
	for v := 1; v < nodes; v++ {
		fmt.Fprintf(&table, "%d,%g,%s\n", v, float64(v%17)+0.5, []string{"Oak", "Elm", "Ash"}[v%3])
	}
	files := []read.File{{Name: "edges.csv", Data: []byte(list.String())}, {Name: "nodes.csv", Data: []byte(table.String())}}
	in, err := read.Read(t.Context(), files, read.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r := &Result{Network: &in.Network, Measure: func() *measure.Result { return Measure(&in.Network) }}
	for v := range nodes {
		r.Tiers = append(r.Tiers, int32(1+v*tiers/nodes))
	}
	return r
}

func TestFlowsLeftOutKeepTheUpwardShare(t *testing.T) {
	for _, tiers := range []int{5, 12, 30, 64} {
		o := ranked(t, 500, 6000, tiers).Overview()
		var up, all float64
		for _, arc := range o.Arcs {
			all += arc.Weight
			if arc.From > arc.To {
				up += arc.Weight
			}
		}
		if want := o.Up / (o.Up + o.Down); len(o.Arcs) > mostArcs || math.Abs(up/all-want) > shareTolerance {
			t.Errorf("%d tiers: %.3f of %d arcs points up, and %.3f of the whole", tiers, up/all, len(o.Arcs), want)
		}
		if want := all / (o.Up + o.Down); math.Abs(o.ArcShare-want) > 1e-12 {
			t.Errorf("%d tiers: the arcs claim %v of the weight, and carry %v", tiers, o.ArcShare, want)
		}
	}
}

func TestEdgesAreListedWholeOrNotAtAll(t *testing.T) {
	if o := ranked(t, 40, 100, 3).Overview(); len(o.Edges) != o.EdgeCount {
		t.Errorf("%d of %d edges are listed", len(o.Edges), o.EdgeCount)
	}
	if o := ranked(t, 40, 1000, 3).Overview(); o.Edges != nil {
		t.Errorf("%d of %d edges are listed", len(o.Edges), o.EdgeCount)
	}
}

func TestTiesHoldAllOfANodesEdges(t *testing.T) {
	r := ranked(t, 150, 30000, 2)
	d := r.Detail(7)
	weights, edges := map[bool]float64{}, 0
	for _, ties := range d.Ties {
		weights[ties.Outgoing] += ties.Weight
		edges += ties.Edges
		if len(ties.Neighbours) != min(ties.Edges, mostLeaders) || ties.Neighbours[0].Tier != ties.Band+1 {
			t.Errorf("%+v", ties)
		}
	}
	loop := r.Graph.Weight(r.Graph.Loop[7])
	if weights[true]+loop != d.Out || weights[false]+loop != d.In || edges+int(min(1, loop)) != d.EdgeCount {
		t.Errorf("the ties have %d edges of weights %v, and the node %d of %v and %v", edges, weights, d.EdgeCount, d.Out, d.In)
	}
}

func TestMatrixIsTheNetworkInOrder(t *testing.T) {
	for _, nodes := range []int{30, 700} {
		r := ranked(t, nodes, 12*nodes, 4)
		s, _ := r.standingBy("david")
		m := r.matrix(s, 5)
		order := slices.Clone(s.nodes)
		slices.SortStableFunc(order, func(u, v int32) int { return int(r.Tiers[u] - r.Tiers[v]) })
		var bins [][]int32
		for i, bin := range m.Bins {
			bins, order = append(bins, order[:bin.Nodes]), order[bin.Nodes:]
			if bin.First.Node != bins[i][0] || int(r.Tiers[bins[i][bin.Nodes-1]]) != bin.Band+1 || int(bin.First.Tier) != bin.Band+1 {
				t.Fatalf("bin %d is %+v, of %v", i, bin, bins[i])
			}
		}
		if len(order) > 0 || m.Isolated != 1 || len(bins) > mostRows || !slices.Contains(bins[m.Chosen], 5) {
			t.Fatalf("%d bins leave out %v and %d more, and bin %d is chosen", len(bins), order, m.Isolated, m.Chosen)
		}
		for cell, shade := range m.Shades {
			value := meanWeight(r, bins[cell/len(bins)], bins[cell%len(bins)])
			right := value == 0
			if shade > 0 {
				right = m.Ranges[shade-1][0] <= value && value <= m.Ranges[shade-1][1]
			}
			if !right {
				t.Fatalf("cell %d has the value %v, and shade %d of %v", cell, value, shade, m.Ranges)
			}
		}
	}
}

func meanWeight(r *Result, sources, targets []int32) float64 {
	var weight, pairs float64
	for _, u := range sources {
		ends, weights := r.Graph.Out.Of(u)
		for _, v := range targets {
			if at := slices.Index(ends, v); at >= 0 {
				weight += r.Graph.Weight(weights[at])
			}
			if u != v {
				pairs++
			}
		}
	}
	return weight / max(1, pairs)
}

func TestLargePlotsAreSamplesThatHoldTheChosenNode(t *testing.T) {
	const chosen = 1234
	r := ranked(t, 4000, 40000, 4)
	s, _ := r.standingBy("springRank")
	rungs := r.ladder(s, chosen).Rungs
	if len(rungs) > mostRungs+1 || rungs[0].Rank != 1 || rungs[len(rungs)-1].Position != 3998 ||
		!slices.ContainsFunc(rungs, func(r Rung) bool { return r.Node == chosen }) ||
		!slices.IsSortedFunc(rungs, func(a, b Rung) int { return int(math.Copysign(1, b.Score-a.Score)) }) {
		t.Errorf("the ladder is %v", rungs)
	}
	if names := r.FactNames(); !slices.Equal(names, []string{"Kind", "Size"}) {
		t.Fatalf("the facts are %q", names)
	}
	for _, f := range r.facts() {
		plot := r.scatter(s, f, chosen)
		hasChosen := slices.ContainsFunc(plot.Dots, func(d Dot) bool { return d.Node == chosen })
		if !plot.Sampled || len(plot.Dots) > mostDots+1 || !hasChosen {
			t.Errorf("%s has %d dots", plot.Column, len(plot.Dots))
		}
		for _, dot := range plot.Dots {
			right := dot.Value == float64(dot.Node%17)+0.5 && plot.Missing == 1
			if plot.Scale == Grouped {
				right = plot.Groups[int(dot.Value)].Name == []string{"Oak", "Elm", "Ash"}[dot.Node%3] || dot.Node == 0
			}
			if !right || dot.Score != r.scoresOf(dot.Node).SpringRank {
				t.Fatalf("%s has the dot %+v", plot.Column, dot)
			}
		}
	}
}

func TestNodesWithoutEdgesHaveNoScoreAndComeLast(t *testing.T) {
	r := ranked(t, 20, 200, 2)
	r.AddScores()
	for _, descending := range []bool{false, true} {
		rows := r.Rows(Filter{Sort: "bradleyTerry", Descending: descending}, 0, 20).Rows
		if last := rows[19]; !last.Isolated || last.Scores != nil || (rows[0].Scores.BradleyTerry > 0) != descending {
			t.Errorf("the rows run from %+v to %+v", rows[0], last)
		}
	}
}

func TestTitlesNameNodesOnlyIfTheyTellThemApart(t *testing.T) {
	for want, titles := range map[string][]string{"On trees": {"On trees", "On graphs", ""}, "0": {"Clerk", "Clerk", "Head"}} {
		r := ranked(t, 3, 5, 1)
		r.Titles = titles
		if rows := r.Rows(Filter{Search: titles[0]}, 0, 1).Rows; r.Name(0) != want || len(rows) == 0 {
			t.Errorf("with the titles %q, node 0 is %q, and a search finds %v", titles, r.Name(0), rows)
		}
	}
}

func TestSkewedFactsGetALogarithmicScale(t *testing.T) {
	for want, values := range map[Scale][]float64{
		Linear: {1990, 1991, 1992, 2024}, Logarithmic: {900, 1, 5, 20}, Counts: {0, 1, 3, 900},
	} {
		if got := scaleFor(values); got != want {
			t.Errorf("%v gets the scale %s", values, got)
		}
	}
}
