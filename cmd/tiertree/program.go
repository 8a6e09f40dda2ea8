package main

import (
	"flag"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"tiertree/core"
)

// program is the subcommands, wired to cobra.
type program struct {
	root     *cobra.Command
	commands map[string]*command
}

func init() { cobra.EnableCommandSorting = false }

func newProgram(stdin io.Reader, stdout, stderr io.Writer) *program {
	root := &cobra.Command{
		Use: "tiertree", Long: introduction, Example: indented(firstExamples), Version: core.Version,
		SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: mostTypos,
		// Taking any arguments lets the error for an unknown command be our own.
		Args: cobra.ArbitraryArgs, DisableFlagsInUseLine: true,
		RunE: func(root *cobra.Command, args []string) error {
			if len(args) == 0 {
				return misuse("give a command; see \"tiertree help\"")
			}
			return unknownCommand(root, args[0])
		},
	}
	p := &program{root: root, commands: map[string]*command{}}
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	root.SetFlagErrorFunc(p.flagError)
	root.SetUsageFunc(p.usage)
	root.SetVersionTemplate("tiertree {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version")
	root.PersistentFlags().BoolP("help", "h", false, "print this help")
	for _, title := range []string{findGroup, modelGroup, dataGroup, otherGroup} {
		root.AddGroup(&cobra.Group{ID: title, Title: title})
	}
	for _, s := range subcommands {
		p.add(&command{subcommand: s, stdin: stdin, stdout: stdout, stderr: stderr})
	}
	root.SetHelpCommand(helpCommand())
	addCompletionCommand(root)
	return p
}

func (p *program) add(c *command) {
	cmd := &cobra.Command{
		Use: c.name + " FILE...", GroupID: c.group,
		Short: c.summary, Long: c.summary + ".\n\n" + c.details, Example: indented(c.example),
		RunE: func(cmd *cobra.Command, paths []string) error {
			c.paths = paths
			if err := c.checkUsage(); err != nil {
				return err
			}
			return c.run(c, cmd.Context())
		},
	}
	if c.takesNoFiles {
		cmd.Use = c.name + " --out DIR"
		cmd.ValidArgsFunction = cobra.NoFileCompletions
	}
	for _, group := range c.flags {
		declared := flag.NewFlagSet(group.title, flag.ContinueOnError)
		group.declare(c, declared)
		set := pflag.NewFlagSet(group.title, pflag.ContinueOnError)
		set.AddGoFlagSet(declared)
		cmd.Flags().AddFlagSet(set)
		c.flagSets = append(c.flagSets, set)
	}
	c.completeFlags(cmd)
	p.root.AddCommand(cmd)
	p.commands[c.name] = c
}

// lookup returns a command's flag, or nil.
func (c *command) lookup(name string) *pflag.Flag {
	for _, set := range c.flagSets {
		if f := set.Lookup(name); f != nil {
			return f
		}
	}
	return nil
}

// needsValue reports whether a command has a flag, and it is no mere switch.
func (c *command) needsValue(name string) bool {
	f := c.lookup(name)
	return f != nil && f.NoOptDefVal == ""
}

// normalise rewrites for cobra what Go's flag package accepts, since scripts rely
// on that: a long flag may have one dash, and a call for help ends the line.
func (p *program) normalise(args []string) []string {
	args = slices.Clone(args)
	c := p.commands[args[0]]
	switch name, _ := flagName(args[0]); {
	case asksForHelp(name):
		args[0] = "help"
	case name == "version":
		args[0] = "--version"
	}
	if c == nil {
		return args
	}
	for i := 1; i < len(args) && args[i] != "--"; i++ {
		name, hasValue := flagName(args[i])
		if asksForHelp(name) {
			return append(args[:i], "--help")
		}
		if name != "" && !strings.HasPrefix(args[i], "--") {
			args[i] = "-" + args[i]
		}
		if !hasValue && c.needsValue(name) {
			i++ // the next word is its value, even if it starts with a dash
		}
	}
	return args
}

// flagName returns the name in -name or --name=value, or "" for any other word.
func flagName(arg string) (name string, hasValue bool) {
	rest, isFlag := strings.CutPrefix(arg, "-")
	if !isFlag {
		return "", false
	}
	name, _, hasValue = strings.Cut(strings.TrimPrefix(rest, "-"), "=")
	return name, hasValue
}

func asksForHelp(flagName string) bool { return flagName == "h" || flagName == "help" }
