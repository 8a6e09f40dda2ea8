package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"tiertree/core"
)

// command is one run of the program.
type command struct {
	name           string
	stdin          io.Reader
	stdout, stderr io.Writer

	paths                   []string
	options                 core.Options
	synth                   core.SynthOptions
	model, ranks, saveModel string
	format, out             string
	json                    bool
}

// parse reads the flags and files, which may be mixed.
func (c *command) parse(args []string) error {
	f := flag.NewFlagSet(c.name, flag.ContinueOnError)
	f.SetOutput(io.Discard)
	if err := c.declare(f); err != nil {
		return err
	}
	var literal []string
	if i := slices.Index(args, "--"); i >= 0 {
		args, literal = args[:i], args[i+1:]
	}
	for len(args) > 0 {
		if err := f.Parse(args); errors.Is(err, flag.ErrHelp) {
			c.help(f)
			return err
		} else if err != nil {
			return misuse("%v; see \"tiertree %s --help\"", err, c.name)
		}
		if args = f.Args(); len(args) > 0 {
			c.paths, args = append(c.paths, args[0]), args[1:]
		}
	}
	c.paths = append(c.paths, literal...)

	switch {
	case c.name == "synth" && (c.out == "" || len(c.paths) > 0):
		return misuse("synth takes --out DIR, and no files")
	case c.name != "synth" && len(c.paths) == 0:
		return misuse("%s needs at least one file", c.name)
	case c.json && c.format != "":
		return misuse("give --json or --format, not both")
	case c.name == "score" && c.model != "" && c.ranks != "":
		return misuse("score takes --model or --ranks, not both")
	}
	return nil
}

func (c *command) help(f *flag.FlagSet) {
	fmt.Fprintf(c.stdout, "Flags of \"tiertree %s\":\n", c.name)
	f.VisitAll(func(option *flag.Flag) {
		value, meaning := flag.UnquoteUsage(option)
		fmt.Fprintf(c.stdout, "  %-26s %s\n", "--"+option.Name+" "+value, meaning)
	})
}

func (c *command) declare(f *flag.FlagSet) error {
	o := &c.options
	switch c.name {
	case "synth":
		c.declareSynth(f)
		return nil
	case "fit":
		c.declareSearch(f)
		c.declareReport(f)
		f.Func("collapse", "turn the split at `PATH`, such as yn, into a leaf; repeatable", appendTo(&o.Collapse))
		f.StringVar(&c.saveModel, "save-model", "", "also write the model to `FILE`")
	case "validate":
		c.declareSearch(f)
		f.Func("checks", "only these `CHECKS` of bounds,heldOut,permutation,stability", func(list string) error {
			for name := range strings.SplitSeq(list, ",") {
				o.Checks = append(o.Checks, core.Check(name))
			}
			return nil
		})
		f.Func("folds", "cross-validate in `N` folds (default 5)", count(&o.Folds))
		f.Func("permutations", "shuffle the labels `N` times", count(&o.Permutations))
		f.Func("resamples", "resample the edges `N` times", count(&o.Resamples))
		f.Uint64Var(&o.Seed, "seed", 0, "the `SEED` of all random choices")
	case "exact":
		c.declareReport(f)
		f.Func("max-tiers", "at most `K` tiers", count(&o.MaxTiers))
		f.BoolVar(&o.ByLabels, "by-labels", false, "keep nodes together that no test tells apart: the bound for trees")
	case "score", "apply":
		c.declareReport(f)
		f.StringVar(&c.model, "model", "", "the saved model in `FILE`")
	case "inspect":
	default:
		return misuse("there is no command %q; see \"tiertree help\"", c.name)
	}
	f.BoolVar(&c.json, "json", false, "write the result as JSON")
	c.declareReading(f)
	return nil
}

func (c *command) declareSearch(f *flag.FlagSet) {
	o := &c.options
	f.StringVar((*string)(&o.Method), "method", "", "the `METHOD`: greedy (default), lookahead or shared")
	f.Func("max-tiers", "at most `K` tiers", count(&o.MaxTiers))
	f.Func("max-leaves", "at most `N` leaves (default 16 for shared)", count(&o.MaxLeaves))
	f.Func("min-leaf", "at least `N` nodes in each leaf", count(&o.MinLeaf))
	f.Func("exclude", "leave out the label or column `NAME`; repeatable", appendTo(&o.Exclude))
}

func (c *command) declareReport(f *flag.FlagSet) {
	f.StringVar(&c.format, "format", "", "write `FORMAT`: text, csv, gexf, graphml, dot or model")
	f.StringVar(&c.ranks, "ranks", "", "the ranking in `FILE`, to score or to compare with")
}

func (c *command) declareReading(f *flag.FlagSet) {
	o := &c.options
	f.BoolVar(&o.Reverse, "reverse", false, "flip every edge")
	f.StringVar(&o.Source, "source", "", "the `COL` of the sources, by name or position")
	f.StringVar(&o.Target, "target", "", "the `COL` of the targets")
	f.StringVar(&o.Weight, "weight", "", "the `COL` of the weights, or none")
	f.StringVar(&o.ID, "id", "", "the node table's `COL` of ids")
	f.Func("labels", "take labels from `COL,COL` only", func(list string) error {
		o.Labels = append(o.Labels, strings.Split(list, ",")...)
		return nil
	})
	f.StringVar(&o.Network, "network", "", "the `NAME` or position of the network, if the files hold several")
	f.BoolVar(&o.Directed, "directed", false, "read undirected edges as pointing from first to second")
	f.BoolVar(&o.KeepUnknown, "keep-unknown", false, "make nodes of references that have no row")
	f.StringVar(&o.Decimal, "decimal", "", "the decimal `MARK`, where a column leaves it open")
	f.StringVar(&o.Dates, "dates", "", "the `ORDER` of dates, dmy or mdy, where a column leaves it open")
	f.StringVar(&o.Encoding, "encoding", "", "the code page `NAME` of text that is not Unicode")

	o.Tables = map[string]core.TableOptions{}
	f.Func("role", "`TABLE=ROLE`: edges, nodes, matrix, ranking or ignore", c.perTable(func(t *core.TableOptions, value string) error {
		t.Role = value
		return nil
	}))
	f.Func("delimiter", "`[TABLE=]NAME`: comma, semicolon, tab, pipe or space", c.perTable(func(t *core.TableOptions, value string) error {
		t.Delimiter = value
		return nil
	}))
	f.Func("header", "`[TABLE=]yes|no`: whether the first row names the columns", c.perTable(func(t *core.TableOptions, value string) error {
		if t.Header = new(value == "yes"); value != "yes" && value != "no" {
			return errors.New("it needs yes or no")
		}
		return nil
	}))
	f.Func("use", "`COL=USE`: category, number, date, text, list, path, ignore, ...", func(arg string) error {
		column, use := cutLast(arg)
		if column == "" {
			return errors.New("it needs COL=USE")
		}
		all := o.Tables[""]
		if all.Columns == nil {
			all.Columns = map[string]string{}
		}
		all.Columns[column], o.Tables[""] = use, all
		return nil
	})
}

// perTable returns the parser of a flag that takes [TABLE=]VALUE.
func (c *command) perTable(set func(t *core.TableOptions, value string) error) func(string) error {
	return func(arg string) error {
		name, value := cutLast(arg)
		t := c.options.Tables[name]
		err := set(&t, value)
		c.options.Tables[name] = t
		return err
	}
}

// cutLast splits NAME=VALUE, where the name may be absent or hold an equals sign.
func cutLast(arg string) (name, value string) {
	at := strings.LastIndex(arg, "=")
	return arg[:max(0, at)], arg[at+1:]
}

func (c *command) declareSynth(f *flag.FlagSet) {
	s := &c.synth
	f.IntVar(&s.Nodes, "nodes", 1000, "`N` nodes (default 1000)")
	f.IntVar(&s.Edges, "edges", 5000, "`M` edges (default 5000)")
	f.IntVar(&s.Tiers, "tiers", 5, "`H` tiers (default 5)")
	f.Float64Var(&s.Forward, "forward", 0.8, "the chance `P` that an edge points down (default 0.8)")
	f.Float64Var(&s.FalseLabels, "false-labels", 0, "the share `P` of nodes with a label of another tier too")
	f.Float64Var(&s.NoiseLabels, "noise-labels", 0, "the share `P` of nodes with a meaningless label too")
	f.Uint64Var(&s.Seed, "seed", 0, "the `SEED` of all random choices")
	f.StringVar(&c.out, "out", "", "write edges.csv, labels.csv and truth.csv to `DIR`")
}

func count(n *int) func(string) error {
	return func(arg string) (err error) {
		if *n, err = strconv.Atoi(arg); err != nil || *n < 1 {
			return errors.New("it needs a whole number, 1 or more")
		}
		return nil
	}
}

func appendTo(list *[]string) func(string) error {
	return func(arg string) error {
		*list = append(*list, arg)
		return nil
	}
}
