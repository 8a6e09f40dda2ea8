package main

import "fmt"

// Targets that several sections share.
const (
	// tenfoldTarget is for ten times the input, with room for the caches that a small one fits in.
	tenfoldTarget = 15
	// twoCoresTarget is half of the time on one core, with room for the work that is not shared.
	twoCoresTarget = 0.65
)

// compare times two jobs, and prints their row. The target is the highest ratio that passes.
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

// printUnmeasured prints the row of some work that this machine lacks the means to measure.
func printUnmeasured(work, needs string) {
	fmt.Printf("| %s | not measured: needs %s | | |\n", work, needs)
}
