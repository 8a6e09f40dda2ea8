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
	o := core.SynthOptions{Nodes: nodes, Edges: edges, Tiers: 10, Forward: 0.75, FalseLabels: 0.08, NoiseLabels: 0.11, Seed: 1}
	return must(core.Synth(o))[:2] // without the planted tiers
}

// chain returns a path whose nodes each have a label of their own.
func chain(depth int) []core.File {
	edges, labels := []byte("source,target\n"), []byte("node,label\n")
	for v := range depth + 1 {
		labels = fmt.Appendf(labels, "%d,label %05d\n", v, v)
		if v > 0 {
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

// reference returns the edges and the facts in a folder of the reference data, or
// without that data a synthetic network of their size.
func reference(folder, facts string, nodes, edges int) (name string, files []core.File) {
	name = filepath.Base(folder)
	data := os.Getenv("TIERTREE_DATA")
	if data == "" {
		return "a stand-in for " + name, planted(nodes, edges)
	}
	for _, file := range []string{"edges.csv", facts} {
		files = append(files, core.File{Name: file, Data: must(os.ReadFile(filepath.Join(data, folder, file)))})
	}
	return name, files
}
