package main

import (
	"errors"
	"flag"
	"strconv"
	"strings"

	"tiertree/core"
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

func (c *command) declareSearch(f *flag.FlagSet) {
	methods := core.Methods()
	help := "search by `METHOD` (default " + string(methods[0].Name) + ")"
	for _, m := range methods {
		help += "\n" + string(m.Name) + ": " + strings.ToLower(m.Description)
	}
	f.StringVar((*string)(&c.options.Method), "method", "", help)
	c.declareLimits(f, " (default 16 for shared)", "; among the methods, only auto has any")
}

// declareLimits declares the flags of any tree, given what to add to the help of two of them.
func (c *command) declareLimits(f *flag.FlagSet, onLeaves, onSeed string) {
	o := &c.options
	f.Func("max-tiers", "at most `K` tiers", positiveInt(&o.MaxTiers))
	f.Func("max-leaves", "at most `N` leaves"+onLeaves, positiveInt(&o.MaxLeaves))
	f.Func("min-leaf", "at least `N` nodes in each leaf", positiveInt(&o.MinLeaf))
	f.Func("exclude", "leave out the label or column `NAME`; repeatable", appendTo(&o.Exclude))
	f.Uint64Var(&o.Seed, "seed", 0, "the `SEED` of all random choices"+onSeed)
}

func (c *command) declareSelection(f *flag.FlagSet) {
	o := &c.options
	f.Func("where", "keep the records that meet a `CONDITION`, such as 'kind=bite|chase' or 'date>=2014'; "+
		"a fact must hold for both ends; repeatable", func(condition string) error {
		if condition != "" { // an empty one only clears those of a project
			o.Where = append(o.Where, condition)
		}
		return nil
	})
	f.BoolVar(&o.ListedOnly, "listed-only", false, "keep the records whose two ends are in the node table")
	f.StringVar(&o.Group, "group", "", "keep the groups in `COL` apart; :table takes each file, sheet or network as one")
	f.StringVar(&o.Period, "period", "", "keep the periods in `COL` apart; for dates, COL:year, or quarter, month, week or day")
	f.StringVar(&o.AgeAt, "age-at", "", "take ages from dates of birth at this `DATE`, not in the middle of each period")
	f.StringVar(&o.Draws, "draws", "", "what a draw is, as a `RULE`: half for half a win each way, or skip (the default)")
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
