package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"tiertree/core"
	"tiertree/internal/shell"
)

// listChoices follows the error about files that can be read in several ways with
// each way, and the flags that choose it.
func (c *command) listChoices(err error) {
	fault, ok := errors.AsType[*core.Error](err)
	if !ok || fault.Choices() == nil {
		return
	}
	for i, choice := range fault.Choices() {
		flags := strings.Join(addedFlags(c.options, choice.Options), " ")
		fmt.Fprintf(c.stderr, "\n  %d. %s\n     %s\n", i+1, printable(choice.Summary), printable(flags))
	}
	fmt.Fprintln(c.stderr, "\nAdd the flags of one to the command. With --reverse as well, its edges point the other way.")
	fmt.Fprintf(c.stderr, "If none is right, \"tiertree %s --help\" lists the flags that state another reading.\n", c.name)
	if c.json && c.name != "inspect" { // an inspection has them already
		_ = json.NewEncoder(c.stdout).Encode(fault) // the command fails anyway
	}
}

// addedFlags returns the flags that turn the given options into those of a choice.
func addedFlags(given, choice core.Options) (flags []string) {
	for _, name := range slices.Sorted(maps.Keys(choice.Tables)) {
		flags = append(flags, addedTableFlags(name, given.Tables[name], choice.Tables[name])...)
	}
	if choice.Network != given.Network {
		flags = append(flags, "--network", shell.Quote(choice.Network))
	}
	if choice.Weight != given.Weight {
		flags = append(flags, "--weight", shell.Quote(choice.Weight))
	}
	return flags
}

func addedTableFlags(table string, given, choice core.TableOptions) (flags []string) {
	if choice.Header != nil && given.Header == nil {
		answer := "no"
		if *choice.Header {
			answer = "yes"
		}
		flags = append(flags, "--header", shell.Quote(table+"="+answer))
	}
	if choice.Shape != given.Shape {
		flags = append(flags, "--shape", shell.Quote(table+"="+choice.Shape))
	}
	uses := addedEntries("--use", given.Columns, choice.Columns)
	outcomes := addedEntries("--outcome", given.Outcomes, choice.Outcomes)
	if len(uses)+len(outcomes) > 0 {
		flags = append(flags, "--table", shell.Quote(table))
	}
	return slices.Concat(flags, uses, outcomes)
}

// addedEntries returns a flag with KEY=VALUE for each entry that a choice adds or changes.
func addedEntries(flag string, given, choice map[string]string) (flags []string) {
	for _, key := range slices.Sorted(maps.Keys(choice)) {
		if given[key] != choice[key] {
			flags = append(flags, flag, shell.Quote(key+"="+choice[key]))
		}
	}
	return flags
}
