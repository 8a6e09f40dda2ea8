package main

import (
	"flag"
	"strings"

	"tiertree/core"
)

func methodNames() (names []string) {
	for _, m := range core.Methods() {
		names = append(names, string(m.Name))
	}
	return names
}

// methodHelp lists the methods, one to a line.
func methodHelp() string {
	methods := core.Methods()
	help := "search by `METHOD` (default " + string(methods[0].Name) + ")"
	for _, m := range methods {
		help += "\n" + string(m.Name) + ": " + strings.ToLower(m.Description)
	}
	return help
}

func (c *command) declareSearch(f *flag.FlagSet) {
	o := &c.options
	f.StringVar((*string)(&o.Method), "method", "", methodHelp())
	f.Func("max-tiers", "at most `K` tiers", positiveInt(&o.MaxTiers))
	f.Func("max-leaves", "at most `N` leaves (default 16 for shared)", positiveInt(&o.MaxLeaves))
	f.Func("min-leaf", "at least `N` nodes in each leaf", positiveInt(&o.MinLeaf))
	f.Func("exclude", "leave out the label or column `NAME`; repeatable", appendTo(&o.Exclude))
	f.Uint64Var(&o.Seed, "seed", 0, "the `SEED` of all random choices; among the methods, only auto has any")
}
