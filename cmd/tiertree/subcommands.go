package main

import (
	"context"
	"flag"

	"tiertree/core"
)

// subcommand describes one of the things that the program does.
type subcommand struct {
	name, group      string
	summary, details string
	example          string
	// takesNoFiles is for a command that only writes.
	takesNoFiles bool
	// formats are the values of --format, if it has that flag.
	formats []string
	flags   []flagGroup
	run     func(*command, context.Context) error
}

// flagGroup is the flags that help lists under one heading.
type flagGroup struct {
	title   string
	declare func(*command, *flag.FlagSet)
}

// The headings under which help lists the commands.
const (
	findGroup  = "Find a hierarchy:"
	modelGroup = "Use a saved model or ranking:"
	dataGroup  = "Check or make data:"
	otherGroup = "Other commands:"
)

var (
	searchFlags    = flagGroup{"The tree", (*command).declareSearch}
	editingFlags   = flagGroup{"Editing and saving the tree", (*command).declareEditing}
	reportFlags    = flagGroup{"Output", (*command).declareOutput}
	namingFlags    = flagGroup{"Your own words", func(c *command, f *flag.FlagSet) { c.names.declare(f) }}
	jsonFlags      = flagGroup{"Output", (*command).declareJSON}
	modelFlags     = flagGroup{"The model", (*command).declareModel}
	selectionFlags = flagGroup{"Filters, groups and periods", (*command).declareSelection}
	readingFlags   = flagGroup{"Reading the files", (*command).declareReading}

	reportFormats = []string{"text", "csv", "gexf", "graphml", "dot", "model"}
)

// subcommands are in the order of the help.
var subcommands = []subcommand{
	{
		name: "explain", group: findGroup, summary: "Say whether there is a hierarchy, and which facts explain it",
		details: `It gives one sentence, one tree on the facts that matter, and how often that tree is right among nodes
that it never saw. With edges alone, it says whether there is a hierarchy, and how strict.`,
		example: `tiertree explain edges.csv nodes.csv
tiertree explain edges.csv nodes.csv --save-model model.json
tiertree explain fights.csv animals.csv --group clan --period date:year
tiertree explain edges.csv --json`,
		formats: reportFormats,
		flags:   []flagGroup{{"The finding", (*command).declareFinding}, editingFlags, reportFlags, namingFlags, selectionFlags, readingFlags},
		run:     (*command).explain,
	},
	{
		name: "fit", group: findGroup, summary: "Find a label tree, and rank the nodes",
		details: "It needs edges, and facts about the nodes. An edge u→v says that u ranks above v.",
		example: `tiertree fit edges.csv nodes.csv
tiertree fit edges.csv nodes.csv --method auto --save-model model.json
tiertree fit edges.csv nodes.csv --method shared --max-leaves 6
tiertree fit fights.csv animals.csv --where context=food --group clan --period date:year
tiertree fit edges.csv nodes.csv --format csv > tiers.csv`,
		formats: reportFormats,
		flags:   []flagGroup{searchFlags, editingFlags, reportFlags, namingFlags, selectionFlags, readingFlags},
		run:     ranking((*core.Session).Fit),
	},
	{
		name: "exact", group: findGroup, summary: "Find the best ranking, whatever the labels",
		details: "It needs edges only, and gives the tiers of least agony.",
		example: `tiertree exact edges.csv
tiertree exact edges.csv --max-tiers 4 --format csv`,
		formats: []string{"text", "csv", "gexf", "graphml"},
		flags:   []flagGroup{{"The ranking", (*command).declareExact}, reportFlags, namingFlags, selectionFlags, readingFlags},
		run:     ranking((*core.Session).Exact),
	},
	{
		name: "measure", group: findGroup, summary: "Score the nodes, and give the indices of the hierarchy",
		details: `It needs edges only. It gives David's score, SpringRank and Bradley–Terry, with intervals, and
Elo if the records have times; how consistent, transitive, steep, linear and coherent the whole is,
against chance; and how the scores agree with the exact ranking and, if there are facts, with the tree.`,
		example: `tiertree measure edges.csv
tiertree measure edges.csv nodes.csv --format csv > scores.csv
tiertree measure edges.csv --points-only --json`,
		formats: measureFormats,
		flags: []flagGroup{
			{"Scores", (*command).declareScores}, {"Intervals and p-values", (*command).declareUncertainty},
			reportFlags, searchFlags, selectionFlags, readingFlags,
		},
		run: (*command).measure,
	},
	{
		name: "validate", group: findGroup, summary: "Say how far the tree can be trusted",
		details: "It checks the tree that fit finds with the same flags.",
		example: `tiertree validate edges.csv nodes.csv
tiertree validate edges.csv nodes.csv --checks verdict --json`,
		flags: []flagGroup{{"The checks", (*command).declareChecks}, searchFlags, jsonFlags, selectionFlags, readingFlags},
		run:   (*command).validate,
	},
	{
		name: "score", group: modelGroup, summary: "Give the agony of a saved model, or of your own ranking",
		details: "Give --model or --ranks, or put either among the files.",
		example: `tiertree score edges.csv nodes.csv --model model.json
tiertree score edges.csv --ranks mine.csv`,
		formats: reportFormats,
		flags:   []flagGroup{modelFlags, reportFlags, namingFlags, selectionFlags, readingFlags},
		run:     (*command).score,
	},
	{
		name: "apply", group: modelGroup, summary: "Rank new nodes with a saved model",
		details: "The nodes need facts, but no edges. The output is CSV unless you ask for another format.\nA model from explain also gives each a score, and the range of places that is likely.",
		example: `tiertree apply newcomers.csv --model model.json > tiers.csv`,
		formats: reportFormats,
		flags:   []flagGroup{modelFlags, reportFlags, namingFlags, selectionFlags, readingFlags},
		run:     (*command).apply,
	},
	{
		name: "inspect", group: dataGroup, summary: "Show how the files are read",
		details: "It lists each table's role and each column's use. Flags override any of these guesses.",
		example: `tiertree inspect edges.csv nodes.csv
tiertree inspect nodes.csv --use postcode=category`,
		flags: []flagGroup{jsonFlags, selectionFlags, readingFlags},
		run:   (*command).inspect,
	},
	{
		name: "synth", group: dataGroup, summary: "Make a network with a planted hierarchy", takesNoFiles: true,
		details: "It writes the edges, the labels and the planted tiers.",
		example: `tiertree synth --nodes 500 --edges 3000 --tiers 4 --seed 1 --out demo`,
		flags:   []flagGroup{{"The network", (*command).declareSynth}},
		run:     (*command).writeSynth,
	},
}
