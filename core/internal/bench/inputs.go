package main

import (
	"compress/gzip"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"

	"tiertree/core"
)

// citations returns hepth, unzipped, or without the reference data a synthetic
// network of its size.
func citations() (name string, files []core.File) {
	data := os.Getenv("TIERTREE_DATA")
	if data == "" {
		return "a stand-in for hepth", planted(28_000, 350_000)
	}
	for _, name := range []string{"edges.csv", "labels.csv"} {
		packed := must(os.Open(filepath.Join(data, "clean", "hepth", name+".gz")))
		files = append(files, core.File{Name: name, Data: must(io.ReadAll(must(gzip.NewReader(packed))))})
		packed.Close()
	}
	return "hepth", files
}

// planted returns a network with the settings of the paper's Syn-7.
func planted(nodes, edges int) []core.File {
	return must(core.Synth(core.SynthOptions{Nodes: nodes, Edges: edges, Tiers: 10, Forward: 0.75, FalseLabels: 0.08, NoiseLabels: 0.11, Seed: 1}))[:2]
}

// chain returns a path whose nodes each have a label of their own.
func chain(depth int) []core.File {
	edges, labels := []byte("source,target\n"), []byte("node,label\n")
	for v := range depth + 1 {
		if labels = fmt.Appendf(labels, "%d,label %05d\n", v, v); v > 0 {
			edges = fmt.Appendf(edges, "%d,%d\n", v-1, v)
		}
	}
	return []core.File{{Name: "edges.csv", Data: edges}, {Name: "labels.csv", Data: labels}}
}

// save writes files to a new folder within dir, and returns that.
func save(dir, name string, files []core.File) string {
	dir = filepath.Join(dir, name)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		log.Fatal(err)
	}
	for _, f := range files {
		if err := os.WriteFile(filepath.Join(dir, f.Name), f.Data, 0o666); err != nil {
			log.Fatal(err)
		}
	}
	return dir
}
