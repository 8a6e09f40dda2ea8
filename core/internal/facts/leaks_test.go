package facts_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/read"
)

func TestAScoreIsFoundInAStudyOfMorePartsThanAreScored(t *testing.T) {
	const pens, size = 700, 20
	random := rand.New(rand.NewPCG(1, 2))
	contests, animals := []byte("winner,loser,pen\n"), []byte("id,copy,mass\n")
	for v := range pens * size {
		place := v % size
		animals = fmt.Appendf(animals, "a%d,%.2f,%.2f\n", v, float64(place)+6*random.Float64(), float64(place)+22*random.Float64())
		for range 4 {
			if other := v - place + random.IntN(size); other != v {
				contests = fmt.Appendf(contests, "a%d,a%d,p%d\n", max(v, other), min(v, other), v/size)
			}
		}
	}
	in, err := read.Read(t.Context(), []read.File{{Name: "c.csv", Data: contests}, {Name: "a.csv", Data: animals}}, read.Options{})
	if err != nil {
		t.Fatal(err)
	}
	n, err := in.Data.Select(t.Context(), dataset.Selection{Group: "pen"})
	if err != nil {
		t.Fatal(err)
	}
	if leaks := facts.Leaks(n, n.Graph, false); len(leaks) != 1 || leaks[0].Typed != "copy" || leaks[0].Ground != diagnose.Scored {
		t.Errorf("got %d leaks: %+v", len(leaks), leaks[:min(1, len(leaks))])
	}
}
