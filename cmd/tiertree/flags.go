package main

import (
	"errors"
	"flag"
	"strconv"
	"strings"
)

func (c *command) declareJSON(f *flag.FlagSet) {
	f.BoolVar(&c.json, "json", false, "write the result as JSON")
	f.BoolVar(&c.allNotes, "notes", false, "also print the routine notes, such as those on merged edges")
}

func (c *command) declareOutput(f *flag.FlagSet) {
	c.declareJSON(f)
	f.StringVar(&c.format, "format", "", "write `FORMAT`: "+strings.Join(c.formats, ", "))
	purpose := "also compare with"
	if c.name == "score" {
		purpose = "without a model, score"
	}
	f.StringVar(&c.ranksPath, "ranks", "", purpose+" the ranking in `FILE`")
}

func (c *command) declareEditing(f *flag.FlagSet) {
	f.Func("collapse", "turn the split at `PATH` into a leaf: yn is yes, then no; repeatable", appendTo(&c.options.Collapse))
	f.StringVar(&c.saveModelPath, "save-model", "", "also write the model to `FILE`")
}

func (c *command) declareExact(f *flag.FlagSet) {
	f.Func("max-tiers", "at most `K` tiers", positiveInt(&c.options.MaxTiers))
	f.BoolVar(&c.options.ByLabels, "by-labels", false, "keep nodes together that no test tells apart: the bound for trees")
}

func (c *command) declareModel(f *flag.FlagSet) {
	f.StringVar(&c.modelPath, "model", "", "the saved model in `FILE`")
}

func (c *command) declareSynth(f *flag.FlagSet) {
	s := &c.synth
	f.IntVar(&s.Nodes, "nodes", 1000, "`N` nodes")
	f.IntVar(&s.Edges, "edges", 5000, "`M` edges")
	f.IntVar(&s.Tiers, "tiers", 5, "`H` tiers")
	f.Float64Var(&s.Forward, "forward", 0.8, "the chance `P` that an edge points down")
	f.Float64Var(&s.FalseLabels, "false-labels", 0, "the share `P` of nodes with a label of another tier too")
	f.Float64Var(&s.NoiseLabels, "noise-labels", 0, "the share `P` of nodes with a meaningless label too")
	f.Uint64Var(&s.Seed, "seed", 0, "the `SEED` of all random choices")
	f.StringVar(&c.outDir, "out", "", "write edges.csv, labels.csv and truth.csv to `DIR`")
}

// checkUsage finds what is wrong with the flags and files taken together.
func (c *command) checkUsage() error {
	switch {
	case c.takesNoFiles && (c.outDir == "" || len(c.paths) > 0):
		return misuse("%s takes --out DIR, and no files", c.name)
	case !c.takesNoFiles && len(c.paths) == 0:
		return misuse("%s needs at least one file", c.name)
	case c.json && c.format != "":
		return misuse("give --json or --format, not both")
	}
	return nil
}

// positiveInt returns the parser of a flag that takes a count.
func positiveInt(n *int) func(string) error {
	return func(arg string) (err error) {
		if *n, err = strconv.Atoi(arg); err != nil || *n < 1 {
			return errors.New("it needs a whole number, 1 or more")
		}
		return nil
	}
}

// appendTo returns the parser of a flag that may be repeated.
func appendTo(list *[]string) func(string) error {
	return func(arg string) error {
		*list = append(*list, arg)
		return nil
	}
}
