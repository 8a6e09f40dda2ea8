package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"log"
	"os/exec"
	"path/filepath"
	"strings"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
)

//go:embed lemon/agony.cc
var lemonSource string

// againstLemon compares the exact solver with the faster of LEMON's two, and
// checks that they agree.
func againstLemon(dir, name string, g *graph.Graph) {
	work, program := "`exact` on "+name, filepath.Join(dir, "lemon")
	compile := exec.Command("g++", "-O3", "-DNDEBUG", "-std=c++17", "-w", "-o", program, "-x", "c++", "-", "-llemon")
	compile.Stdin = strings.NewReader(lemonSource)
	if compile.Run() != nil {
		printUnmeasured(work, "g++ and LEMON (liblemon-dev)")
		return
	}
	var tiers []int32
	ours := medians(func() { tiers = must(agony.Exact(ctx, g, 0, false)) })[0]

	input := fmt.Appendln(nil, g.Len(), len(g.Out.Node))
	for u := range g.Len() {
		targets, weights := g.Out.Of(u)
		for i, v := range targets {
			input = fmt.Appendln(input, u, v, weights[i])
		}
	}
	fastest, theirs := "", 0.0
	for _, method := range []struct{ argument, title string }{{"simplex", "network simplex"}, {"scaling", "cost scaling"}} {
		run := exec.Command(program, method.argument)
		run.Stdin = bytes.NewReader(input)
		var least int64
		var seconds float64
		must(fmt.Sscan(string(must(run.Output())), &least, &seconds))
		if own := agony.Score(g, tiers); g.Weight(least+g.Loops) != own {
			log.Fatalf("%s: LEMON finds %d and Tiertree %v", name, least+g.Loops, own)
		}
		if fastest == "" || seconds < theirs {
			fastest, theirs = method.title, seconds
		}
	}
	printRow(work, "LEMON's "+fastest, milliseconds(ours), milliseconds(theirs), ours/theirs, 1)
}
