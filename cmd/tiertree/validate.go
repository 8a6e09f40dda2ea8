package main

import (
	"cmp"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"tiertree/core"
)

// checkNames are in the order in which the checks are printed.
var checkNames = []string{
	"verdict", "bounds", "unseen", "otherGroups", "laterPeriods", "heldOut", "permutation", "stability", "importance", "alternatives", "outliers",
}

func (c *command) declareChecks(f *flag.FlagSet) {
	o := &c.options
	f.Func("checks", "only these `CHECKS`, joined by commas: "+strings.Join(checkNames, ", "), func(list string) error {
		for name := range strings.SplitSeq(list, ",") {
			o.Checks = append(o.Checks, core.Check(name))
		}
		return nil
	})
	f.Func("folds", "cross-validate in `N` folds (default 5)", positiveInt(&o.Folds))
	f.Func("permutations", "shuffle the labels `N` times, and flip the edges as often (default 99; 19 if fits are slow)",
		positiveInt(&o.Permutations))
	f.Func("resamples", "resample the edges `N` times (default 50; 20 if fits are slow)", positiveInt(&o.Resamples))
	c.declareKeepLeaks(f)
}

// printValidation prints each check that ran.
func printValidation(w io.Writer, v *core.Validation) {
	leaves := "leaves"
	if v.Leaves == 1 {
		leaves = "leaf"
	}
	fmt.Fprintf(w, "agony %s with %d %s\n", number(v.Agony), v.Leaves, leaves)
	if v.Evidence != nil {
		fmt.Fprintf(w, "\nverdict: %s\n%s\n", v.Verdict, v.Evidence.Sentence)
	}
	printBounds(w, v)
	if v.Unseen != nil {
		fmt.Fprintf(w, "\n%s\n", v.Unseen.Sentence)
	}
	printOtherGroups(w, v)
	if l := v.LaterPeriods; l != nil {
		fmt.Fprintf(w, "\nFrom %s on, the tree of the earlier periods: %s.\n", printable(l.From), unseenWords(l.Later))
	}
	printHeldOut(w, v)
	if v.Permutation != nil {
		fmt.Fprintf(w, "\n%s\n", v.Permutation.Sentence)
	}
	printStability(w, v)
	printImportance(w, v)
	printAlternatives(w, v)
	printOutliers(w, v)
}

func percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

func printBounds(w io.Writer, v *core.Validation) {
	b := v.Bounds
	if b == nil {
		return
	}
	sentence := b.Sentence
	if v.Verdict == core.Explained && b.Explained > b.Chance { // only the verdict can carry this claim
		sentence = fmt.Sprintf("The tree explains %s of the hierarchy, where chance reaches %s.", percent(b.Explained), percent(b.Chance))
	}
	fmt.Fprintf(w, "\nno hierarchy   %s\nthis tree      %s\nlabel bound    %s\nexact optimum  %s\n%s\n",
		number(b.NoHierarchy), number(v.Agony), number(b.LabelBound), number(b.Exact), sentence)
}

func printOtherGroups(w io.Writer, v *core.Validation) {
	o := v.OtherGroups
	if o == nil {
		return
	}
	fmt.Fprintf(w, "\nIn a group that they never saw, this method's trees: %s.\n", unseenWords(o.All))
	const mostListed = 20
	for i, group := range o.Groups[:min(len(o.Groups), mostListed)] {
		fmt.Fprintf(w, "  %s: %s\n", printable(group), unseenWords(o.Each[i]))
	}
	if len(o.Groups) > mostListed {
		fmt.Fprintf(w, "  --json gives all %d groups\n", len(o.Groups))
	}
}

func unseenWords(u core.Unseen) string {
	switch {
	case u.Unjudged:
		return "too few edges to judge"
	case u.Direction.Level == 1:
		return "every edge stays within a tier, so no rule carried over"
	}
	return fmt.Sprintf("right on %s (95%% interval %s to %s), at %.2f times the agony of no hierarchy",
		percent(u.Accuracy.Value), percent(u.Accuracy.Low), percent(u.Accuracy.High), u.Agony)
}

func printHeldOut(w io.Writer, v *core.Validation) {
	h := v.HeldOut
	if h == nil {
		return
	}
	fmt.Fprintf(w, "\n%6s  %14s  %14s\n", "leaves", "unseen edges", "unseen nodes")
	for i, leaves := range h.Leaves {
		nodes := fmt.Sprintf("%.7g", h.Nodes[i])
		if h.Unjudged {
			nodes = "–"
		}
		fmt.Fprintf(w, "%6d  %14.7g  %14s\n", leaves, h.Edges[i], nodes)
	}
	if h.Unjudged {
		fmt.Fprintln(w, "The best size can't be judged.")
	} else {
		fmt.Fprintf(w, "Suggested number of leaves: %d.\n", h.Suggested)
	}
}

func printStability(w io.Writer, v *core.Validation) {
	if len(v.Stability) == 0 {
		return
	}
	const leastShare = 0.9 // the 90% of the sentence below
	steady := 0
	for _, share := range v.Stability {
		if share >= leastShare {
			steady++
		}
	}
	fmt.Fprintf(w, "\n%d of %d nodes keep their place in at least 90%% of refits to resampled edges, corrected for chance; --json gives each node's share.\n",
		steady, len(v.Stability))
}

func printImportance(w io.Writer, v *core.Validation) {
	if len(v.Importance) == 0 {
		return
	}
	fmt.Fprintln(w, "\nWhat each fact does for predicting directions among unseen nodes:")
	fmt.Fprintf(w, "%15s  %16s  %6s\n", "points lost", "95% interval", "alone")
	for _, c := range v.Importance {
		interval := fmt.Sprintf("%.1f to %.1f", 100*c.Loss.Low, 100*c.Loss.High)
		fmt.Fprintf(w, "%15.1f  %16s  %6s  %s\n", 100*c.Loss.Value, interval, percent(c.Alone), printable(c.Column))
	}
}

func printAlternatives(w io.Writer, v *core.Validation) {
	if len(v.Alternatives) == 0 {
		return
	}
	if !slices.ContainsFunc(v.Alternatives, func(s core.SplitAlternatives) bool { return len(s.Others) > 0 }) {
		fmt.Fprintln(w, "\nAt no split would another fact do about as well.")
		return
	}
	fmt.Fprintln(w, "\nTests that would do about as well:")
	for _, s := range v.Alternatives {
		if len(s.Others) > 0 {
			fmt.Fprintf(w, "  in place of %s (at %s)\n", printable(s.Test), cmp.Or(s.Path, "the root"))
		}
		for _, other := range s.Others {
			test := printable(other.Test)
			if other.Opposite {
				test = "not (" + test + ")"
			}
			fmt.Fprintf(w, "    %s: agony %s, nodes moved: %d\n", test, number(other.Agony), other.Moved)
		}
	}
}

func printOutliers(w io.Writer, v *core.Validation) {
	switch {
	case v.Outliers == nil:
	case len(v.Outliers) == 0:
		fmt.Fprintln(w, "\nNo node defies the tree.")
	default:
		fmt.Fprintf(w, "\nNodes that defy the tree:\n%13s  %13s  %12s\n", "tier by facts", "tier by edges", "agony saved")
	}
	for _, o := range v.Outliers {
		fmt.Fprintf(w, "%13d  %13d  %12.7g  %s\n", o.Tier, o.ByEdges, o.Saving, printable(cmp.Or(o.Name, o.Node)))
	}
}
