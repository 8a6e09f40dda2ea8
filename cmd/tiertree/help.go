package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

const introduction = `Tiertree ranks the nodes of a directed network, and says why.

An edge u→v says that u ranks above v. A ranking's agony is the cost of the edges that don't
point down, so less is better.

Files come in any order, and flags before or after them; "-" is standard input.`

const firstExamples = `tiertree explain edges.csv nodes.csv    # which facts explain the ranking?
tiertree fit edges.csv nodes.csv        # a tree of tiers, by the published method
tiertree validate edges.csv nodes.csv   # can that tree be trusted?
tiertree measure edges.csv              # scores and indices, from edges alone`

const (
	// helpWidth is the width at which the descriptions of flags wrap.
	helpWidth = 100
	// mostTypos is the most edits that a word may be from one that is suggested.
	mostTypos = 2
)

func indented(text string) string { return "  " + strings.ReplaceAll(text, "\n", "\n  ") }

// helpCommand is like cobra's own, but fails on an unknown command.
func helpCommand() *cobra.Command {
	return &cobra.Command{
		Use: "help [COMMAND]", Short: "Show a command's flags and examples", GroupID: otherGroup,
		DisableFlagParsing: true,
		ValidArgsFunction: func(help *cobra.Command, args []string, _ string) (names []string, _ cobra.ShellCompDirective) {
			for _, cmd := range help.Root().Commands() {
				if len(args) == 0 && cmd.IsAvailableCommand() {
					names = append(names, cobra.CompletionWithDesc(cmd.Name(), cmd.Short))
				}
			}
			return names, cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(help *cobra.Command, args []string) error {
			topic, rest, err := help.Root().Find(args)
			hasStrayWord := len(rest) > 0 && !strings.HasPrefix(rest[0], "-")
			if err != nil || (topic == help.Root() && hasStrayWord) {
				return unknownCommand(help.Root(), args[0])
			}
			return topic.Help()
		},
	}
}

// usage writes the part of the help that follows the description. Unlike cobra's
// own, it lists flags by group.
func (p *program) usage(cmd *cobra.Command) error {
	w := cmd.OutOrStderr()
	if cmd.HasAvailableSubCommands() {
		fmt.Fprintf(w, "Usage:\n  %s COMMAND [flags]\n", cmd.CommandPath())
	} else {
		fmt.Fprintf(w, "Usage:\n  %s\n", cmd.UseLine())
	}
	if cmd.HasExample() {
		fmt.Fprintf(w, "\nExamples:\n%s\n", cmd.Example)
	}
	listCommands(w, cmd)
	if c := p.commands[cmd.Name()]; c != nil {
		for _, set := range c.flagSets {
			fmt.Fprintf(w, "\n%s:\n%s", set.Name(), set.FlagUsagesWrapped(helpWidth))
		}
	} else if cmd.HasAvailableLocalFlags() {
		fmt.Fprintf(w, "\nFlags:\n%s", cmd.LocalFlags().FlagUsagesWrapped(helpWidth))
	}
	if cmd.HasAvailableSubCommands() {
		fmt.Fprintf(w, "\n\"%s COMMAND --help\" says more about a command.\n", cmd.CommandPath())
	}
	return nil
}

// listCommands lists the commands under another, each group under its heading.
func listCommands(w io.Writer, parent *cobra.Command) {
	heading := ""
	for _, sub := range parent.Commands() {
		if sub.Hidden {
			continue
		}
		if title := cmp.Or(sub.GroupID, "Commands:"); title != heading {
			heading = title
			fmt.Fprintf(w, "\n%s\n", heading)
		}
		fmt.Fprintf(w, "  %-*s %s\n", sub.NamePadding(), sub.Name(), sub.Short)
	}
}

func unknownCommand(root *cobra.Command, name string) error {
	if similar := root.SuggestionsFor(name); len(similar) > 0 && name != "" {
		return misuse("there is no command %q; did you mean %s?", name, strings.Join(similar, " or "))
	}
	return misuse("there is no command %q; see \"tiertree help\"", name)
}

// flagError words a fault in the flags. For an unknown flag, it says which
// commands have it, or which flags are like it.
func (p *program) flagError(cmd *cobra.Command, err error) error {
	advice := fmt.Sprintf("see \"%s --help\"", cmd.CommandPath())
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok || p.commands[cmd.Name()] == nil {
		return misuse("%v; %s", err, advice)
	}
	name := unknown.GetSpecifiedName()
	var owners []string
	for _, s := range subcommands {
		if p.commands[s.name].lookup(name) != nil {
			owners = append(owners, s.name)
		}
	}
	if len(owners) > 0 {
		advice = "it is for " + strings.Join(owners, ", ")
	} else if similar := similarFlags(cmd.Flags(), name); len(similar) > 0 {
		advice = "did you mean --" + strings.Join(similar, " or --") + "?"
	}
	return misuse("%s has no flag --%s; %s", cmd.Name(), name, advice)
}

// similarFlags borrows cobra's way to suggest commands, since it has none for flags.
func similarFlags(flags *pflag.FlagSet, name string) []string {
	for typos := 1; typos <= min(mostTypos, len(name)-1); typos++ {
		parent := &cobra.Command{SuggestionsMinimumDistance: typos}
		flags.VisitAll(func(f *pflag.Flag) {
			parent.AddCommand(&cobra.Command{Use: f.Name, Run: func(*cobra.Command, []string) {}})
		})
		if similar := parent.SuggestionsFor(name); len(similar) > 0 {
			return similar
		}
	}
	return nil
}
