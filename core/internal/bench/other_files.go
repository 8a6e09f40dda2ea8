package main

import (
	"fmt"
	"log"
	"math/rand/v2"

	"tiertree/core"
)

func init() { sections["other-files"] = benchOtherFiles }

// benchOtherFiles holds some further readers, and wide tables, to linear growth.
func benchOtherFiles(string) {
	for _, f := range otherFiles {
		reading := func(size int) func() {
			var files []core.File
			for i, data := range f.write(size) {
				files = append(files, core.File{Name: fmt.Sprint(i), Data: data})
			}
			return func() {
				if must(core.Inspect(ctx, files, core.Options{})).Edges == 0 {
					log.Fatalf("%s gave no edges", f.name)
				}
			}
		}
		compare("reading "+f.name, "a tenth", tenfoldTarget, reading(10*formatNodes), reading(formatNodes))
	}
}

// otherFiles write files with so many nodes, or columns.
var otherFiles = []struct {
	name  string
	write func(size int) [][]byte
}{
	{"PrefLib, 50,000 orders", func(size int) [][]byte {
		return [][]byte{rows("# DATA TYPE: soi", size, func(_ *rand.Rand, i int) string {
			return fmt.Sprint("2: ", i+1, cells(formatDegree, ",", func(j int) int { return i + j + 2 }))
		})}
	}},
	{"JSON with a list for each of 50,000 nodes", func(size int) [][]byte {
		return [][]byte{append(rows("{", size, func(r *rand.Rand, i int) string {
			return fmt.Sprintf(`"%d": [%d%s],`, i, size, cells(formatDegree, ",", func(int) int { return r.IntN(size) }))
		}), `"last": []}`...)}
	}},
	{"R's quotes, 50,000 nodes", func(size int) [][]byte {
		return [][]byte{citing(size).text("source,target\n", "", "", `"n \"%d\"","n \"%d\""`+"\n", "")}
	}},
	{"Mathematica's GraphML, 50,000 nodes", func(size int) [][]byte {
		const edge = "<edge source='%d' target='%d'><data key='EdgeWeight'>1.5`</data></edge>"
		return [][]byte{citing(size).text("<graphml><graph>", "", "", edge, "</graph></graphml>")}
	}},
	{"12 nodes with 50,000 columns", func(size int) [][]byte {
		const nodes = 12
		return [][]byte{
			rows("source,target", nodes-1, func(_ *rand.Rand, i int) string { return fmt.Sprintf("n%d,n%d", i, i+1) }),
			rows("id"+cells(size, ",c", func(j int) int { return j }), nodes, func(r *rand.Rand, i int) string {
				return fmt.Sprint("n", i, cells(size, ",", func(int) int { return r.IntN(100) }))
			}),
		}
	}},
}
