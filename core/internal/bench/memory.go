package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"tiertree/core"
)

// peakFlag makes the program fit one network, and print its peak memory.
const peakFlag = "-peak"

// peakMemory measures a fit in a process of its own.
func peakMemory(dir string, files []core.File) {
	const work = "peak memory at 3.5 million edges"
	var kilobytes float64
	report := must(exec.Command(must(os.Executable()), peakFlag, dir).Output())
	if _, err := fmt.Sscan(string(report), &kilobytes); err != nil {
		printUnmeasured(work, "Linux")
		return
	}
	peak, input := kilobytes*1024/1e6, float64(len(files[0].Data)+len(files[1].Data))/1e6
	allowed := 64 + 5*input
	printRow(work, "64 MB + 5× the input", fmt.Sprintf("%.0f MB", peak), fmt.Sprintf("%.0f MB", allowed), peak/allowed, 1)
}

func printPeak(dir string) {
	var files []core.File
	for _, name := range []string{"edges.csv", "labels.csv"} {
		files = append(files, core.File{Name: name, Data: must(os.ReadFile(filepath.Join(dir, name)))})
	}
	must(core.Fit(ctx, files, core.Options{}))
	status, _ := os.ReadFile("/proc/self/status") // without it, nothing is printed
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	fmt.Println(peak)
}

// megabytesAllocated returns how much a job takes from the heap.
func megabytesAllocated(job func()) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	job()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc-before.TotalAlloc) / 1e6
}
