package main

import (
	"strings"

	"tiertree/core"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// addCompletionCommand adds cobra's command, and makes it fail without a shell
// that it knows, so that a script does not take its help for shell code.
func addCompletionCommand(root *cobra.Command) {
	root.SetCompletionCommandGroupID(otherGroup)
	root.InitDefaultCompletionCmd()
	completion, _, _ := root.Find([]string{"completion"})
	completion.Short = "Write the script that completes commands in your shell"
	completion.Args = cobra.ArbitraryArgs
	completion.RunE = func(*cobra.Command, []string) error {
		return misuse("completion needs a shell: bash, zsh, fish or powershell")
	}
}

// flagValues are the values that the shell offers for some flags.
var flagValues = map[string][]string{
	"checks":    checkNames,
	"dates":     {"dmy", "mdy"},
	"decimal":   {".", ","},
	"delimiter": {"comma", "semicolon", "tab", "pipe", "space"},
	"draws":     {"half", "skip"},
	"header":    {"yes", "no"},
	"method":    methodNames(),
}

func methodNames() (names []string) {
	for _, m := range core.Methods() {
		names = append(names, string(m.Name))
	}
	return names
}

// completeFlags tells the shell what may follow each flag: files only where the
// flag's description speaks of a FILE or a DIR.
func (c *command) completeFlags(cmd *cobra.Command) {
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		values, directive := flagValues[f.Name], cobra.ShellCompDirectiveNoFileComp
		switch placeholder, _ := pflag.UnquoteUsage(f); {
		case f.Name == "format":
			values = c.formats
		case placeholder == "FILE":
			directive = cobra.ShellCompDirectiveDefault
		case placeholder == "DIR":
			directive = cobra.ShellCompDirectiveFilterDirs
		}
		complete := func(_ *cobra.Command, _ []string, typed string) (matches []string, _ cobra.ShellCompDirective) {
			// A value may follow TABLE=, or be the last of a list.
			before := typed[:strings.LastIndexAny(typed, "=,")+1]
			for _, value := range values {
				if strings.HasPrefix(before+value, typed) {
					matches = append(matches, before+value)
				}
			}
			return matches, directive
		}
		_ = cmd.RegisterFlagCompletionFunc(f.Name, complete) // it fails only for a flag that is absent or has one
	})
}
