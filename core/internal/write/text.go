package write

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/rank"
	"tiertree/core/internal/view"
)

// writeTree writes the tree as indented text.
func writeTree(w *bufio.Writer, r *view.Result) {
	const deepest = 40 // past this, a number gives the depth, or the text would grow quadratically
	type item struct {
		at           int32
		depth        int
		indent, fork string
	}
	for stack := []item{{}}; len(stack) > 0; {
		it := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		fmt.Fprint(w, it.indent)
		if it.depth > deepest {
			fmt.Fprintf(w, "[%d] ", it.depth)
		}
		n := r.Outline()[it.at]
		if n.IsLeaf() {
			fmt.Fprintf(w, "%s%s (%s)\n", it.fork, visible(r.TierTitle(n.Tier)), fault.Count(n.Nodes, "node"))
			continue
		}
		fmt.Fprintf(w, "%s%s?\n", it.fork, visible(r.ForkQuestion(it.at)))
		if it.depth > 0 && it.depth < deepest {
			if strings.HasPrefix(it.fork, "├") {
				it.indent += "│  "
			} else {
				it.indent += "   "
			}
		}
		upper, lower := n.Children()
		upperAnswer, lowerAnswer := "yes: ", no(r, it.at)+": "
		if upper == n.No {
			upperAnswer, lowerAnswer = lowerAnswer, upperAnswer
		}
		stack = append(stack,
			item{lower, it.depth + 1, it.indent, "└─ " + lowerAnswer},
			item{upper, it.depth + 1, it.indent, "├─ " + upperAnswer})
	}
}

// no returns the words for the "no" branch of a fork.
func no(r *view.Result, at int32) string {
	if r.MissingSayNo(at) {
		return "no, or missing"
	}
	return "no"
}

// writeSummary writes the tree and its totals, whose length does not grow with the parts.
func writeSummary(w *bufio.Writer, r *rank.Ranking) {
	g := r.Graph
	if r.Tree != nil {
		writeTree(w, r.Result)
		fmt.Fprintln(w)
	}
	if r.Tree == nil || r.Tree.Leaves() != len(r.TierSizes) { // or else the tree has given the sizes
		for i, tier := range r.Levels() {
			fmt.Fprintf(w, "%s: %s\n", visible(r.TierTitle(tier)), fault.Count(r.TierSizes[i], "node"))
		}
		fmt.Fprintln(w)
	}
	edges := fault.Count(g.Edges, "edge")
	if verb := r.EdgeName(); verb != "" {
		edges += " (who " + visible(verb) + " whom)"
	}
	fmt.Fprintf(w, "%s, %s, %s\n", fault.Count(len(g.IDs), "node"), edges, fault.Count(len(r.TierSizes), "tier"))
	if g.Edges > 0 {
		fmt.Fprintf(w, "agony %s (no hierarchy: %s", number(r.Agony), number(g.Weight(g.Total)))
		if g.Loops > 0 {
			fmt.Fprintf(w, "; both include %s from self-loops", number(g.Weight(g.Loops)))
		}
		fmt.Fprintln(w, ")")
	}
	if c := r.Comparison; c != nil {
		fmt.Fprintf(w, "compared with %s on %s", visible(c.File), fault.Count(c.Nodes, "node"))
		if c.KendallTau != nil {
			fmt.Fprintf(w, ": Kendall's tau-b %.3f", *c.KendallTau)
		}
		if c.Agony != nil && g.Edges > 0 {
			fmt.Fprintf(w, "; its agony is %s", number(*c.Agony))
		}
		fmt.Fprintln(w)
	}
}

// Finding writes a whole finding as text, or its ranking in another format.
func Finding(out io.Writer, f *rank.Finding, format string) error {
	if format != "text" {
		return Ranking(out, f.Ranking, format)
	}
	w := bufio.NewWriter(out)
	fmt.Fprintln(w, visible(f.Sentence()))
	for _, c := range f.Caveats {
		fmt.Fprintf(w, "Caveat: %s.\n", visible(strings.TrimSuffix(c.Message, ".")))
	}
	fmt.Fprintf(w, "\n%s\n", strings.TrimSpace("Verdict: "+f.Name()+". "+f.Evidence()))
	for i, e := range f.Matters() {
		if i == 0 {
			fmt.Fprintln(w, "\nCorrelation with rank:")
		}
		fmt.Fprintf(w, "  %.2f  %s\n", e.Strength, visible(e.Column))
	}
	if f.Accuracy != nil {
		fmt.Fprintf(w, "\n%s\n", finding.Accuracy(*f.Accuracy))
	}
	if f.HasTree {
		fmt.Fprintln(w)
		writeSummary(w, f.Ranking)
	}
	return w.Flush()
}
