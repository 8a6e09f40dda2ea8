package main

import (
	"fmt"
	"os"
	"path/filepath"
)

func init() { sections["records"] = benchRecords }

// benchRecords measures what it costs to keep the records, against the last release that
// summed them away as it read.
func benchRecords(dir string) {
	current, released := built(dir, "", "cmd/tiertree"), built(dir, secondRelease, "cmd/tiertree")
	releasedBench := built(dir, secondRelease, "core/internal/bench")
	against := func(name, folder string) {
		fit := func(command string) func() {
			return running(command, "fit", filepath.Join(folder, "edges.csv"), filepath.Join(folder, "labels.csv"))
		}
		compare("read plus Greedy on "+name, secondRelease, 1.1, fit(current), fit(released))
		ours, ok := peakMegabytes(must(os.Executable()), folder)
		if theirs, _ := peakMegabytes(releasedBench, folder); ok {
			printRow("its peak memory", secondRelease, fmt.Sprintf("%.0f MB", ours), fmt.Sprintf("%.0f MB", theirs), ours/theirs, 1.3)
		}
	}
	name, files := citations()
	against(name, save(dir, "citations", files))
	against("3.5 million edges", save(dir, "large", planted(280_000, 3_500_000)))
}
