package main

import (
	"cmp"
	"context"
	"flag"

	"tiertree/core"
)

func (c *command) declareFinding(f *flag.FlagSet) {
	c.declareKeepLeaks(f)
	c.declareLimits(f, "", "")
}

func (c *command) declareKeepLeaks(f *flag.FlagSet) {
	f.BoolVar(&c.options.KeepLeaks, "keep-leaks", false, "where the edges are citations, let the year and counts of citations explain them")
}

func (c *command) explain(ctx context.Context) error {
	finding, err := ask(ctx, c, (*core.Session).Explain)
	if err != nil {
		return err
	}
	if err := c.nameAndSave(finding.Ranking()); err != nil {
		return err
	}
	format, notes := cmp.Or(c.format, "text"), finding.Notes
	if format != "text" { // which has them in it
		notes = append(notes, finding.Caveats...)
	}
	return c.export(finding, notes, format)
}
