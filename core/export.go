package core

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/view"
	"tiertree/core/internal/write"
)

// Export writes the report in a format:
//
//	text     the tree, indented, with the tier sizes and the agony
//	csv      each node's tier and rule, and its columns in the input; with
//	         parts, also its individual, group, period and place there
//	gexf     the network with those as attributes, for Gephi
//	graphml  the same in GraphML
//	dot      the tree, for Graphviz
//	model    the tree, to apply later
func (r *Report) Export(w io.Writer, format string) error {
	writers := map[string]write.Format{
		"text": r.writeText, "csv": write.CSV, "gexf": write.GEXF, "graphml": write.GraphML, "dot": write.DOT, "model": write.Model,
	}
	writer, needsTree := writers[format], format == "dot" || format == "model"
	switch {
	case writer == nil:
		return publicError(fault.New("bad-option", "there is no format %s; use text, csv, gexf, graphml, dot or model",
			fault.Quote(format)))
	case r.result == nil:
		return errDetached
	case needsTree && r.result.Tree == nil:
		return publicError(fault.New("bad-option", "this ranking has no tree to write as %s", format))
	}
	buffered := bufio.NewWriter(w)
	writer(buffered, r.result)
	return buffered.Flush()
}

// SetNames gives the edges and the tiers the user's own names in later exports.
// The edges take a verb, such as "beats". The tiers are named from the top, and
// one whose name is empty or absent goes by its number alone.
func (r *Report) SetNames(edges string, tiers []string) {
	if r.result != nil {
		r.result.Rename(view.Naming{Edges: edges, Tiers: tiers})
	}
}

// errDetached is for a result that lacks its private part, as one decoded from JSON does.
var errDetached = &Error{Code: "bad-option", Message: "the report was not made by this package, so it has no network"}

func (r *Report) writeText(w *bufio.Writer, result *view.Result) {
	r.writeSummary(w, result)
	r.writeParts(w)
}

// writeSummary writes the tree and its totals, whose length does not grow with the parts.
func (r *Report) writeSummary(w *bufio.Writer, result *view.Result) {
	number := func(x float64) string { return model.FormatValue(x, false) }
	if result.Tree != nil {
		write.Tree(w, result)
		fmt.Fprintln(w)
	}
	if r.Leaves != r.Tiers { // or else the tree has given the sizes
		for i, tier := range result.Levels() {
			fmt.Fprintf(w, "%s: %s\n", write.Visible(result.TierTitle(tier)), fault.Count(r.TierSizes[i], "node"))
		}
		fmt.Fprintln(w)
	}
	edges := fault.Count(r.Edges, "edge")
	if verb := result.EdgeName(); verb != "" {
		edges += " (who " + write.Visible(verb) + " whom)"
	}
	fmt.Fprintf(w, "%s, %s, %s\n", fault.Count(len(r.Nodes), "node"), edges, fault.Count(r.Tiers, "tier"))
	if r.Edges > 0 {
		fmt.Fprintf(w, "agony %s (no hierarchy: %s", number(r.Agony), number(r.TotalWeight))
		if r.LoopWeight > 0 {
			fmt.Fprintf(w, "; both include %s from self-loops", number(r.LoopWeight))
		}
		fmt.Fprintln(w, ")")
	}
	if c := r.Comparison; c != nil {
		fmt.Fprintf(w, "compared with %s on %s", write.Visible(c.File), fault.Count(c.Nodes, "node"))
		if c.KendallTau != nil {
			fmt.Fprintf(w, ": Kendall's tau-b %.3f", *c.KendallTau)
		}
		if c.Agony != nil && r.Edges > 0 {
			fmt.Fprintf(w, "; its agony is %s", number(*c.Agony))
		}
		fmt.Fprintln(w)
	}
}

// Explore answers the questions that Tiertree's own page asks of a report,
// from JSON to JSON. The two change together, so other programs should rely on
// neither the questions nor the answers.
func (r *Report) Explore(query []byte) ([]byte, error) {
	if r.result == nil {
		return nil, errDetached
	}
	answer, err := r.result.Answer(query)
	if err != nil {
		return nil, publicError(err)
	}
	return json.Marshal(answer)
}
