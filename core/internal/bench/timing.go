package main

import (
	"runtime"
	"slices"
	"time"
)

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

// onCores returns the job, limited to so many cores.
func onCores(cores int, job func()) func() {
	return func() {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		job()
	}
}
