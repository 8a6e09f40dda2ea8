package main

import (
	"bytes"
	_ "embed"
	"encoding/binary"
	"fmt"
	"log"
	"math/rand/v2"
	"os/exec"

	"tiertree/core"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/measure"
)

func init() { sections["measure"] = benchMeasure }

func benchMeasure(string) {
	name, files := citations()
	measuring := func(files []core.File, o core.Options) func() {
		return func() { must(core.Measure(ctx, files, o)) }
	}
	points := core.Options{PointsOnly: true}
	compare("`measure --points-only` on "+name, "read plus Greedy", 20,
		measuring(files, points), fitting(files, core.Options{}))
	compare("the leaderboard's `measure --no-p-values --intervals-of springRank` on "+name, "read plus Greedy", 15,
		measuring(files, core.Options{NoPValues: true, IntervalsOf: "springRank"}), fitting(files, core.Options{}))
	againstSciPy(name, graphOf(files))

	small, large := planted(28_000, 350_000), planted(280_000, 3_500_000)
	scoring := func(files []core.File) func() {
		return func() { must(measure.Run(ctx, graphOf(files), measure.PointsOnly())) }
	}
	compare("read, scores and indices, 3.5 million edges", "the same at 350,000", tenfoldTarget, scoring(large), scoring(small))
	compare("`measure --points-only`, which adds the exact ranking, 3.5 million edges", "the same at 350,000", tenfoldTarget,
		measuring(large, points), measuring(small, points))

	intervals := measuring(planted(2000, 20_000), core.Options{Resamples: 99, Permutations: 99})
	compare("`measure` with intervals, 20,000 edges, on two cores", "one core", twoCoresTarget,
		onCores(2, intervals), onCores(1, intervals))

	bouts := []core.File{{Name: "bouts.csv", Data: rows("winner,loser,pen,farm", 1_000_000, func(r *rand.Rand, i int) string {
		const pens, animals = 100, 200
		pen, winner, loser := i%pens, min(r.IntN(animals), r.IntN(animals)), r.IntN(animals)
		return fmt.Sprintf("a%d,a%d,p%d,home", pen*animals+winner, pen*animals+loser, pen)
	})}}
	compare("`measure --points-only`, a million records in 100 parts", "the same in one part", 2,
		measuring(bouts, core.Options{PointsOnly: true, Group: "pen"}), measuring(bouts, core.Options{PointsOnly: true, Group: "farm"}))
}

//go:embed scipy/springrank.py
var sciPySource string

// againstSciPy compares SpringRank with the faster of SciPy's two iterative solvers
// for it, and checks that they agree. Only our side includes building the matrix.
func againstSciPy(name string, g *graph.Graph) {
	work, python := "SpringRank on "+name, ""
	for _, candidate := range []string{"python3", "/usr/bin/python3"} { // Debian's packages serve only the second
		if exec.Command(candidate, "-c", "import scipy").Run() == nil {
			python = candidate
		}
	}
	if python == "" {
		printUnmeasured(work, "SciPy (python3-scipy)")
		return
	}
	var levels []float64
	ours := medians(func() { levels, _ = measure.RawSpringRank(ctx, g) })[0]

	numbers := append([]float64{float64(g.Len())}, levels...)
	for u := range g.Len() {
		targets, weights := g.Out.Of(u)
		for i, v := range targets {
			numbers = append(numbers, float64(u), float64(v), g.Weight(weights[i]))
		}
	}
	run := exec.Command(python, "-c", sciPySource)
	run.Stdin = bytes.NewReader(must(binary.Append(nil, binary.LittleEndian, numbers)))
	var solver string
	var theirs, gap float64
	must(fmt.Sscan(string(must(run.Output())), &solver, &theirs, &gap))
	if gap > 1e-6 {
		log.Fatalf("%s: SciPy's SpringRank differs from Tiertree's by %g", name, gap)
	}
	printRow(work, "SciPy's `"+solver+"`, to the same residual", milliseconds(ours), milliseconds(theirs), ours/theirs, 1)
}
