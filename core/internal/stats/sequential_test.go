package stats

import "testing"

// A uniform draw exceeds 1 − p with chance p, so that is the true p-value.
func TestTheSeedDoesNotDecideATest(t *testing.T) {
	for p, want := range map[float64]Significance{
		0.001: {Passed: true}, 0.02: {Passed: true}, 0.04: {Passed: true, Borderline: true}, 0.06: {Borderline: true}, 0.15: {}, 0.6: {},
	} {
		for seed := range uint64(10) {
			trial := Trial{Graph: byAge.Graph(1), Seed: seed}
			got := must(sequentialTest[float64]{
				level: 0.05, most: mostDraws,
				draw:       func(round int) float64 { return trial.random(flippingMargins, round).Float64() },
				statistics: func(draws []float64) (float64, []float64) { return 1 - p, draws },
			}.run(t.Context(), trial))
			if got.Passed != want.Passed || got.Borderline != want.Borderline {
				t.Errorf("at p = %v, seed %d gives %+v", p, seed, got)
			}
		}
	}
}
