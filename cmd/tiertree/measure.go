package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"math"
	"slices"
	"strconv"

	"tiertree/core"
)

var measureFormats = []string{"text", "csv", "parts", "elo"}

func (c *command) declareScores(f *flag.FlagSet) {
	o := &c.options
	f.BoolVar(&o.Dij, "dij", false, "take David's score and steepness from Dij, which allows for how often a pair met")
	f.BoolVar(&o.Advantage, "advantage", false, "estimate the home or first side's advantage, and give Bradley–Terry net of it")
	f.Func("elo-k", "move Elo ratings by up to `K` points a contest (default: the k that predicts best)", func(arg string) (err error) {
		if o.EloK, err = strconv.ParseFloat(arg, 64); err != nil || !(o.EloK > 0) || math.IsInf(o.EloK, 0) {
			return errors.New("it needs a number above 0")
		}
		return nil
	})
	f.BoolVar(&o.EloCourse, "elo-course", false, "with --json, give each Elo rating through time, as --format elo does in CSV")
}

func (c *command) declareUncertainty(f *flag.FlagSet) {
	o := &c.options
	f.BoolVar(&o.NoIntervals, "no-intervals", false, "leave out the scores' intervals")
	f.StringVar(&o.IntervalsOf, "intervals-of", "", "give intervals to one `SCORE` alone: david, springRank or bradleyTerry")
	f.BoolVar(&o.NoPValues, "no-p-values", false, "leave out the indices' chance values and p-values")
	f.BoolVar(&o.PointsOnly, "points-only", false, "leave out intervals, chance values and p-values")
	f.Func("resamples", "take intervals from `N` resamples (default 999; fewer on large networks)", positiveInt(&o.Resamples))
	f.Func("permutations", "take p-values from `N` rounds of coin flips (default as for --resamples)", positiveInt(&o.Permutations))
}

func (c *command) measure(ctx context.Context) error {
	format := cmp.Or(c.format, "text")
	if !slices.Contains(measureFormats, format) { // say so before the long wait
		return misuse("measure has no format %q; use text or csv, or parts or elo", format)
	}
	if format == "elo" { // which shows nothing that the rounds give
		c.options.PointsOnly = true
	}
	measures, err := ask(ctx, c, (*core.Session).Measure)
	if err != nil {
		return err
	}
	return c.export(measures, measures.Notes, format)
}
