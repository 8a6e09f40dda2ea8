// Bench measures Tiertree's native speed as ratios, each side in the same run.
// scripts/bench.sh runs it, and then the browser's part on the files that it
// leaves in the folder given. docs/speed.md has the results.
package main

import (
	"context"
	"log"
	"maps"
	"os"
	"slices"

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
