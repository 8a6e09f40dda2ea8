package predict

import (
	"math"
	"math/rand/v2"
	"testing"

	"tiertree/core/internal/graphtest"
	"tiertree/core/internal/resample"
)

func TestTheSavedModelGivesTheSameScores(t *testing.T) {
	// Up to 32 values the curve has a point for each. Beyond that it is drawn between them.
	for nodes, tolerance := range map[int]float64{30: 1e-3, 300: 0.15} {
		g := graphtest.Society{Nodes: nodes, Edges: 10 * nodes, Strength: func(m graphtest.Member, _ *rand.Rand) float64 {
			return m.Age*m.Size/2000 + float64(m.Clan)
		}}.Graph(1)
		m, err := NewDesign(g, resample.Study{}).Fit(t.Context(), Contests(resample.Pairs(g)), nil)
		if err != nil {
			t.Fatal(err)
		}
		saved := m.Saved(g)
		for v, got := range saved.Strengths(g) {
			if math.Abs(got-m.Scores[v]) > tolerance {
				t.Fatalf("node %d of %d has %v, want %v", v, nodes, got, m.Scores[v])
			}
		}
	}
}
