package core_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

func planted(seed uint64) []core.File {
	return must(core.Synth(core.SynthOptions{Nodes: 300, Edges: 3000, Tiers: 4, Forward: 0.9, NoiseLabels: 0.5, Seed: seed}))
}

func TestSynthPlantsWhatItSays(t *testing.T) {
	files := must(core.Synth(core.SynthOptions{
		Nodes: 1000, Edges: 20_000, Tiers: 5, Forward: 0.7, FalseLabels: 0.1, NoiseLabels: 0.2, Seed: 3,
	}))
	truth, labels := must(core.Score(t.Context(), files, core.Options{})), string(files[1].Data)
	// An edge either is free or climbs one tier, at a cost of 2.
	up := truth.Agony / 2 / truth.TotalWeight
	if truth.TotalWeight != 20_000 || math.Abs(up-0.3) > 0.01 ||
		!slices.Equal(truth.TierSizes, []int{200, 200, 200, 200, 200}) {
		t.Errorf("%v of %v point up, between %v", up, truth.TotalWeight, truth.TierSizes)
	}
	if strings.Count(labels, "level") != 1100 || strings.Count(labels, "noise") != 200 {
		t.Errorf("there are %d tier labels and %d of noise", strings.Count(labels, "level"), strings.Count(labels, "noise"))
	}
}

func TestAPlantedHierarchyPassesTheChecks(t *testing.T) {
	v := must(core.Validate(t.Context(), planted(1), core.Options{}))
	h, b := v.HeldOut, v.Bounds
	if h.Suggested != 4 || h.Memorises || math.Abs(h.Nodes[3]/v.Agony-1) > 0.1 || v.Permutation.P != 0.01 {
		t.Errorf("agony %v, held out %+v, p = %v", v.Agony, h, v.Permutation.P)
	}
	if !slices.IsSorted([]float64{b.Exact, b.LabelBound, v.Agony, b.NoHierarchy}) || b.Explained < 0.95 {
		t.Errorf("the bounds are %+v around %v", b, v.Agony)
	}
	for sentence, figure := range map[string]string{
		b.Sentence:             fmt.Sprintf("gets %.1f%% of the way", 100*b.Explained),
		v.Unseen.Sentence:      fmt.Sprintf("right on %.1f%% ", 100*v.Unseen.Accuracy.Value),
		v.Permutation.Sentence: fmt.Sprintf("99 times, the best agony was %v;", slices.Min(v.Permutation.Agonies)),
	} {
		if !strings.Contains(sentence, figure) {
			t.Errorf("%q lacks %q", sentence, figure)
		}
	}
	if median := slices.Sorted(slices.Values(v.Stability))[150]; median != 1 {
		t.Errorf("the median stability is %v", median)
	}
	if again := must(core.Validate(t.Context(), planted(1), core.Options{})); asJSON(again) != asJSON(v) {
		t.Error("the same seed gave another result")
	}
}

// The labels of another planted network are these labels, shuffled.
func TestShuffledLabelsFailTheChecks(t *testing.T) {
	t.Parallel()
	for _, method := range []core.Method{core.Greedy, core.Lookahead, core.Shared} {
		var ps []float64
		var edges, nodes float64 // the mean share of the agony that is left
		for seed := range uint64(5) {
			o := core.Options{Method: method, MaxLeaves: 4, Permutations: 19}
			o.Checks = []core.Check{core.HeldOutCheck, core.PermutationCheck}
			v := must(core.Validate(t.Context(), []core.File{planted(seed)[0], planted(seed + 100)[1]}, o))
			at := min(4, len(v.HeldOut.Leaves)) - 1
			edges, nodes = edges+v.HeldOut.Edges[at]/3000/5, nodes+v.HeldOut.Nodes[at]/3000/5
			ps = append(ps, v.Permutation.P)
		}
		slices.Sort(ps)
		if ps[2] < 0.2 || nodes < 0.99 || edges < 0.98 {
			t.Errorf("%s has the p-values %v, and leaves %v on unseen edges and %v on unseen nodes", method, ps, edges, nodes)
		}
	}
}

func TestMemorisingIsWarnedOf(t *testing.T) {
	names := "node,label\n"
	for v := range 300 {
		names += fmt.Sprintf("%d,is %d\n", v+1, v+1)
	}
	v := must(core.Validate(t.Context(), []core.File{planted(1)[0], file("names", names)}, only(core.HeldOutCheck)))
	if !v.HeldOut.Memorises || !hasNote(v.Notes, "memorises") || v.Bounds != nil {
		t.Errorf("got %s", asJSON(v))
	}
}
