package main

import (
	"runtime/debug"

	"tiertree/core"
	"tiertree/core/internal/agony"
	"tiertree/core/internal/search"
)

func init() { sections["fit"] = benchFit }

func benchFit(dir string) {
	name, files := citations()
	save(dir, "citations", files) // for the browser's part, like "huge" below
	g := graphOf(files)

	t := must(search.Greedy(ctx, g, search.Options{})).At(len(g.IDs))
	tiers := t.Tiers(t.Place(g).Leaf)
	compare("Greedy alone on "+name, "scoring the ranking once", 40,
		func() { must(search.Greedy(ctx, g, search.Options{})) }, func() { agony.Score(g, tiers) })

	greedy := fitting(files, core.Options{})
	compare("`shared`, 32 leaves, on "+name, "read plus Greedy", 10,
		fitting(files, core.Options{Method: core.Shared, MaxLeaves: 32}), greedy)
	compare("`lookahead` on "+name, "read plus Greedy", 30, fitting(files, core.Options{Method: core.Lookahead}), greedy)

	large := planted(280_000, 3_500_000)
	fitLarge, fitTenth := fitting(large, core.Options{}), fitting(planted(28_000, 350_000), core.Options{})
	compare("read plus Greedy, 3.5 million edges", "the same at 350,000", 11, fitLarge, fitTenth)
	// Above, the smaller fit reuses the memory of the larger. The command has none to reuse.
	fresh := mediansAfter(debug.FreeOSMemory, fitLarge, fitTenth)
	printRow("read plus Greedy in fresh memory, 3.5 million edges", "the same at 350,000",
		milliseconds(fresh[0]), milliseconds(fresh[1]), fresh[0]/fresh[1], 11)
	peakMemory(save(dir, "large", large), large)

	// Both the tree and the labels grow tenfold, so the bound's ℓR grows a hundredfold.
	compare("a chain 5,000 levels deep", "500 levels", 100,
		fitting(chain(5000), core.Options{}), fitting(chain(500), core.Options{}))
	save(dir, "huge", planted(800_000, 10_000_000))
}
