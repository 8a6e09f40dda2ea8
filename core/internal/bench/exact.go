package main

func init() { sections["exact"] = benchExact }

func benchExact(dir string) {
	name, files := citations()
	againstLemon(dir, name, graphOf(files))
	againstLemon(dir, "Syn-7", graphOf(planted(40_000, 135_000)))
}
