package main

import "tiertree/core"

func init() { sections["explain"] = benchExplain }

func benchExplain(string) {
	name, files := citations()
	compare("`explain` on "+name, "read plus Greedy", 25, explaining(files), fitting(files, core.Options{}))
	compare("`explain`, 3.5 million edges", "the same at 350,000", 12,
		explaining(planted(280_000, 3_500_000)), explaining(planted(28_000, 350_000)))
}

func explaining(files []core.File) func() {
	return func() { must(core.Explain(ctx, files, core.Options{})) }
}
