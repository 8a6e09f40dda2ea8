package diagnose

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"tiertree/core/internal/graphtest"
)

func TestOutliersMatchBruteForce(t *testing.T) {
	seen := 0
	graphtest.Check(t, func(t *rapid.T) {
		net := graphtest.Draw(t, 15)
		g, tiers := net.Graph(), rapid.SliceOfN(rapid.Int32Range(1, 6), len(net.Labels), len(net.Labels)).Draw(t, "tiers")
		want := map[Outlier]bool{}
		for v, own := range tiers {
			loopOrElsewhere := func(e graphtest.Edge) bool { return (e.From == v) == (e.To == v) }
			alone := graphtest.Network{Edges: slices.DeleteFunc(slices.Clone(net.Edges), loopOrElsewhere)}
			moved, best := slices.Clone(tiers), slices.Clone(tiers)
			for moved[v] = 1; moved[v] <= slices.Max(tiers); moved[v]++ {
				nearer := math.Abs(float64(moved[v]-own)) < math.Abs(float64(best[v]-own))
				if gain := alone.Agony(best) - alone.Agony(moved); gain > 0 || (gain == 0 && nearer) {
					best[v] = moved[v]
				}
			}
			righted := map[[2]int]bool{}
			for _, e := range alone.Edges {
				if tiers[e.From] > tiers[e.To] && best[e.From] <= best[e.To] {
					righted[[2]int{e.From, e.To}] = true
				}
			}
			if now, then := alone.Agony(tiers), alone.Agony(best); len(righted) >= 3 && 2*then <= now {
				want[Outlier{int32(v), best[v], float64(now - then)}] = true
			}
		}
		got := Outliers(g, tiers)
		seen += len(got)
		if len(got) != len(want) || slices.ContainsFunc(got, func(o Outlier) bool { return !want[o] }) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
	if seen == 0 {
		t.Error("no network had an outlier")
	}
}

func TestLeaks(t *testing.T) {
	society := graphtest.Society{
		Nodes: 60, Edges: 600,
		Strength: func(m graphtest.Member, _ *rand.Rand) float64 { return m.Age / 25 },
	}
	members, edges := society.Draw(1)
	wins := make([]int, len(members))
	for _, e := range edges {
		wins[e.From]++
	}
	place := func(v int) int {
		return 1 + len(slices.DeleteFunc(slices.Clone(members), func(m graphtest.Member) bool { return m.Age <= members[v].Age }))
	}
	const honest Ground = -1
	for _, c := range []struct {
		name  string
		value func(v int) int
		want  Ground
	}{
		{"x", func(v int) int { return 1 + 7*wins[v] }, Counted},
		{"EloRating", func(v int) int { return 1000 + int(10*members[v].Age) }, Named},
		{"2010", place, Places},
		{"age", func(v int) int { return 1 + int(10*members[v].Age) }, honest},
		{"credit_rating", func(v int) int { return 1 + int(members[v].Size) }, honest},
		{"row", func(v int) int { return v + 1 }, honest},
	} {
		net := graphtest.Network{Edges: edges, Labels: make([][]string, len(members))}
		for v := range members {
			net.Ages = append(net.Ages, c.value(v))
		}
		g := net.Graph()
		leak, found := NewStandings(g, func() []float64 { return make([]float64, g.Len()) }).Number(c.name, int32(len(g.Tests)-1))
		got := honest
		if found {
			got = leak.Ground
		}
		if got != c.want {
			t.Errorf("%s: got %+v, %v", c.name, leak, found)
		}
	}
}

func TestNamesOfRankings(t *testing.T) {
	for name, want := range map[string]bool{
		"Wins": true, "AminerCitationCount": true, "rank2010": true, "ELO": true, "n_followers": true,
		"franking": false, "wingspan": false, "operating cost": false, "melody": false,
	} {
		if NamesARanking(name) != want {
			t.Errorf("%s should give %v", name, want)
		}
	}
}
