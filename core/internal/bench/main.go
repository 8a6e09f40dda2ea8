// Bench measures Tiertree's native speed as ratios, each side in the same run.
// scripts/bench.sh runs it, and then the browser's part on the files that it
// leaves in the folder given. docs/speed.md has the results.
package main

import (
	"context"
	"fmt"
	"log"
	"maps"
	"os"
	"runtime"
	"slices"
	"time"

	"tiertree/core"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read"
)

var ctx = context.Background()

// sections are the parts of the benchmark, by name. Each file adds its own, which
// prints rows of the table and may leave files in a folder.
var sections = map[string]func(dir string){}

func main() {
	log.SetFlags(0)
	if len(os.Args) == 3 && os.Args[1] == peakFlag {
		printPeak(os.Args[2])
		return
	}
	if len(os.Args) < 2 {
		log.Fatal("usage: bench FOLDER [SECTION...]")
	}
	names := os.Args[2:]
	if len(names) == 0 {
		names = slices.Sorted(maps.Keys(sections))
	}
	for _, name := range names {
		if sections[name] == nil {
			log.Fatalf("there is no section %q", name)
		}
		sections[name](os.Args[1])
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func graphOf(files []core.File) *graph.Graph {
	return must(read.Read(ctx, []read.File{read.File(files[0]), read.File(files[1])}, read.Options{})).Graph
}

func fitting(files []core.File, o core.Options) func() {
	return func() { must(core.Fit(ctx, files, o)) }
}

// medians runs some jobs in turn, once to warm up and then nine times, and
// returns the median seconds of each.
func medians(jobs ...func()) []float64 { return mediansAfter(runtime.GC, jobs...) }

// mediansAfter is medians, with a given way to clear up before each run.
func mediansAfter(clearUp func(), jobs ...func()) []float64 {
	const runs = 9
	seconds := make([][]float64, len(jobs))
	for range 1 + runs {
		for i, job := range jobs {
			clearUp()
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
