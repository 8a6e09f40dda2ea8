package predict

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/graphtest"
	"tiertree/core/internal/resample"
)

var byAge = graphtest.Society{
	Nodes: 80, Edges: 600,
	Strength: func(m graphtest.Member, _ *rand.Rand) float64 { return m.Age / 25 },
}

func fitted(t *testing.T, g *graph.Graph, heldOut []bool) *Model {
	t.Helper()
	m, err := NewDesign(g, resample.Study{}).Fit(t.Context(), Contests(resample.Pairs(g)), heldOut)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestContestsCutDownTheHeaviestPairs(t *testing.T) {
	pairs := slices.Repeat([]resample.Pair{{Forward: 1}}, 17)
	pairs = append(pairs, resample.Pair{Forward: 1, Backward: 3}, resample.Pair{Backward: 50}, resample.Pair{Forward: 1e9})
	want := []Contest{{Weight: 0.25, Share: 1}, {Weight: 1, Share: 0.25}, {Weight: 1}, {Weight: 1, Share: 1}}
	if got := Contests(pairs)[16:]; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

// The reference is plain gradient ascent on the definition, run far longer.
func TestFitFindsTheMostLikelyModel(t *testing.T) {
	g := byAge.Graph(1)
	m := fitted(t, g, nil)
	d, contests := m.design, discounted(Contests(resample.Pairs(g)), make([]bool, g.Len()), resample.Study{})
	coefficients, scores := make([]float64, len(d.facts)), make([]float64, g.Len())
	for range 2000 {
		for v := range scores {
			scores[v] = 0
			for _, e := range d.row(v) {
				scores[v] += float64(e.value) * coefficients[e.term]
			}
		}
		const rate = 0.01
		for j := range coefficients {
			coefficients[j] *= 1 - rate
		}
		for _, c := range contests {
			surprise := rate * c.Weight * (c.Share - 1/(1+math.Exp(scores[c.V]-scores[c.U])))
			for _, e := range d.row(int(c.U)) {
				coefficients[e.term] += surprise * float64(e.value)
			}
			for _, e := range d.row(int(c.V)) {
				coefficients[e.term] -= surprise * float64(e.value)
			}
		}
	}
	var miss, size float64
	for _, c := range contests {
		want := scores[c.U] - scores[c.V]
		off := m.Scores[c.U] - m.Scores[c.V] - want
		miss += off * off
		size += want * want
	}
	if relative := math.Sqrt(miss / size); !(relative < 0.1) {
		t.Errorf("the log-odds are off by %v of their size", relative)
	}
}

func TestHeldOutNodesLeaveNoTrace(t *testing.T) {
	g, heldOut := byAge.Graph(1), make([]bool, byAge.Nodes)
	for v := range 20 {
		heldOut[v] = true
	}
	pairs := resample.Pairs(g)
	for i, p := range pairs {
		if heldOut[p.U] {
			pairs[i].Forward, pairs[i].Backward = p.Backward, p.Forward
		}
	}
	h := resample.WithPairs(g, pairs)
	sameScores := func(heldOut []bool) bool {
		return slices.Equal(fitted(t, g, heldOut).Scores, fitted(t, h, heldOut).Scores)
	}
	if !sameScores(heldOut) || sameScores(nil) {
		t.Error("the edges of some nodes must matter, unless those are held out")
	}
}

func TestPercentilesShareTies(t *testing.T) {
	g := graphtest.Network{Labels: make([][]string, 5), Ages: []int{3, 1, 3, 0, 900}}.Graph()
	if got := percentiles(g, usefulFacts(g)); !slices.Equal(got, []float64{0.125, 0.5, 0.875}) {
		t.Errorf("got %v", got)
	}
}

func TestTwoFactsThatOnlyMatterTogetherAreFound(t *testing.T) {
	g := graphtest.Society{Nodes: 200, Edges: 1500, Strength: func(m graphtest.Member, _ *rand.Rand) float64 {
		if m.Red != (m.Age < 50) {
			return 3
		}
		return 0
	}}.Graph(1)
	tests, ok := fitted(t, g, nil).StrongestInteraction(g)
	slices.Sort(tests[:])
	age, red := g.Tests[tests[0]], g.Tests[tests[1]]
	if !ok || age.Name != "age" || math.Abs(age.Value-50) > 10 || red.Name != "red" {
		t.Errorf("got %v and %v", age, red)
	}
}
