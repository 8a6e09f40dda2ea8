package core_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"tiertree/core"
)

func TestASessionNeitherRereadsNorRefitsForAnotherSize(t *testing.T) {
	s, stages := core.NewSession(toy()), []string{}
	progress := func(stage string, _ float64) { stages = append(stages, stage) }
	for _, tiers := range []int{0, 2, 1, 3} {
		must(s.Inspect(t.Context(), core.Options{Progress: progress}))
		must(s.Fit(t.Context(), core.Options{MaxTiers: tiers, Progress: progress}))
		stages = append(stages, "done")
	}
	if got := slices.Compact(stages); !slices.Equal(got, []string{"reading", "searching", "done"}) {
		t.Errorf("the stages were %v", got)
	}
}

func TestASessionForgetsAReadingThatWasCancelled(t *testing.T) {
	s := core.NewSession([]core.File{file("edges.csv", "source,target\na,b\n")})
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := s.Exact(ctx, core.Options{Progress: func(string, float64) { cancel() }}); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	if r, err := s.Exact(t.Context(), core.Options{}); err != nil || r.Edges != 1 {
		t.Errorf("got %v", err)
	}
}

func TestASessionsAnswerDoesNotDependOnEarlierOnes(t *testing.T) {
	// The curve of exclusive or is flat until the third leaf.
	xor := []core.File{file("e", "a,b\nc,d\na,d\nc,b\n"), file("l", "node,label\na,x\nc,y\nb,x\nb,y\nd,z\na,z\nc,z\nb,z\n")}
	for _, files := range [][]core.File{xor, societyFiles(byClanAndAge, 1, 0)} {
		for _, method := range []core.Method{core.Shared, core.Auto} {
			s := core.NewSession(files)
			for i, leaves := range []int{8, 1, 2, 3, 5} {
				o := core.Options{Method: method, MaxLeaves: leaves, Seed: uint64(i / 3)}
				if got, want := asJSON(must(s.Fit(t.Context(), o))), asJSON(must(core.Fit(t.Context(), files, o))); got != want {
					t.Errorf("%s with %d leaves:\n%s\n%s", method, leaves, got, want)
				}
			}
		}
	}
}
