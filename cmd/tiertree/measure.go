package main

import (
	"cmp"
	"context"
	"flag"
	"slices"

	"tiertree/core"
)

var measureFormats = []string{"text", "csv"}

func (c *command) declareUncertainty(f *flag.FlagSet) {
	o := &c.options
	f.BoolVar(&o.NoIntervals, "no-intervals", false, "leave out the scores' intervals")
	f.BoolVar(&o.NoPValues, "no-p-values", false, "leave out the indices' chance values and p-values")
	f.BoolVar(&o.PointsOnly, "points-only", false, "leave out intervals, chance values and p-values")
	f.Func("resamples", "take intervals from `N` resamples (default 999; fewer on large networks)", positiveInt(&o.Resamples))
	f.Func("permutations", "take p-values from `N` rounds of coin flips (default as for --resamples)", positiveInt(&o.Permutations))
}

func (c *command) measure(ctx context.Context) error {
	format := cmp.Or(c.format, "text")
	if !slices.Contains(measureFormats, format) { // say so before the long wait
		return misuse("measure has no format %q; use text or csv", format)
	}
	measures, err := ask(ctx, c, (*core.Session).Measure)
	if err != nil {
		return err
	}
	return c.export(measures, measures.Notes, format)
}
