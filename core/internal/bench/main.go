// Bench measures Tiertree's native speed as ratios, each side in the same run.
// scripts/bench.sh runs it, and then the browser's part on the files that it
// leaves in the folder given. docs/speed.md has the results.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"runtime"
	"slices"
	"time"

	"tiertree/core"
	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read"
	"tiertree/core/internal/search"
)

var ctx = context.Background()

func main() {
	log.SetFlags(0)
	if len(os.Args) == 3 && os.Args[1] == peakFlag {
		printPeak(os.Args[2])
		return
	}
	if len(os.Args) != 2 {
		log.Fatal("usage: bench FOLDER")
	}
	dir := os.Args[1]
	name, files := citations()
	save(dir, "citations", files)
	g := graphOf(files)

	t := must(search.Greedy(ctx, g, search.Options{})).At(len(g.IDs))
	tiers := t.Tiers(t.Place(g).Leaf)
	compare("Greedy alone on "+name, "scoring the ranking once", 40,
		func() { must(search.Greedy(ctx, g, search.Options{})) }, func() { agony.Score(g, tiers) })

	againstLemon(dir, name, g)
	againstLemon(dir, "Syn-7", graphOf(planted(40_000, 135_000)))

	compare("`shared`, 32 leaves, on "+name, "read plus Greedy", 10, fitting(files, core.Options{Method: core.Shared, MaxLeaves: 32}), fitting(files, core.Options{}))
	compare("`lookahead` on "+name, "read plus Greedy", 30, fitting(files, core.Options{Method: core.Lookahead}), fitting(files, core.Options{}))

	large := planted(280_000, 3_500_000)
	compare("read plus Greedy, 3.5 million edges", "the same at 350,000", 14, fitting(large, core.Options{}), fitting(planted(28_000, 350_000), core.Options{}))
	peakMemory(save(dir, "large", large), large)

	// Both the tree and the labels grow tenfold, so the bound's ℓR grows a hundredfold.
	compare("a chain 5,000 levels deep", "500 levels", 100, fitting(chain(5000), core.Options{}), fitting(chain(500), core.Options{}))
	save(dir, "huge", planted(800_000, 10_000_000))
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func graphOf(files []core.File) *graph.Graph {
	return must(read.Read([]read.File{read.File(files[0]), read.File(files[1])}, read.Options{})).Graph
}

func fitting(files []core.File, o core.Options) func() {
	return func() { must(core.Fit(ctx, files, o)) }
}

// medians runs some jobs in turn, once to warm up and then nine times, and
// returns the median seconds of each.
func medians(jobs ...func()) []float64 {
	const runs = 9
	seconds := make([][]float64, len(jobs))
	for range 1 + runs {
		for i, job := range jobs {
			runtime.GC()
			start := time.Now()
			job()
			seconds[i] = append(seconds[i], time.Since(start).Seconds())
		}
	}
	middle := make([]float64, len(jobs))
	for i, all := range seconds {
		middle[i] = slices.Sorted(slices.Values(all[1:]))[runs/2]
	}
	return middle
}

func compare(work, against string, target float64, ours, theirs func()) {
	seconds := medians(ours, theirs)
	printRow(work, against, milliseconds(seconds[0]), milliseconds(seconds[1]), seconds[0]/seconds[1], target)
}

func milliseconds(seconds float64) string {
	if seconds < 0.01 {
		return fmt.Sprintf("%.2f ms", 1000*seconds)
	}
	return fmt.Sprintf("%.0f ms", 1000*seconds)
}

func printRow(work, against, ours, theirs string, ratio, target float64) {
	verdict := ""
	if ratio > target {
		verdict = ", missed"
	}
	fmt.Printf("| %s: %s | %s: %s | %.2f× | ≤ %g×%s |\n", work, ours, against, theirs, ratio, target, verdict)
}
