package main

import (
	"cmp"
	"encoding/csv"
	"errors"
	"flag"
	"strings"

	"tiertree/core"
)

// names are the user's words for the edges and the tiers.
type names core.ProjectNames

func (n *names) declare(f *flag.FlagSet) {
	f.StringVar(&n.Edges, "edge-name", "", "the `VERB` that an edge stands for, such as beats")
	f.Func("tier-names", "the tiers' `NAMES` from the top, separated by commas", n.setTiers)
}

// setTiers reads a row of CSV, so that a name in quotes may hold a comma.
func (n *names) setTiers(list string) error {
	reader := csv.NewReader(strings.NewReader(list))
	reader.TrimLeadingSpace = true
	rows, err := reader.ReadAll()
	if err != nil || len(rows) > 1 {
		return errors.New(`it needs one line of names, such as Top,"Middle, upper",Low`)
	}
	n.Tiers = []string{} // not nil, so that an empty list outranks a project's
	if len(rows) == 1 {
		n.Tiers = rows[0]
	}
	return nil
}

// complete takes from a project the names that no flag has given.
func (n *names) complete(saved core.ProjectNames) {
	n.Edges = cmp.Or(n.Edges, saved.Edges)
	if n.Tiers == nil {
		n.Tiers = saved.Tiers
	}
}
