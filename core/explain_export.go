package core

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"tiertree/core/internal/write"
)

// Export writes the finding in one of the formats of [Report.Export]. The text is the whole
// finding, and the others are its tree. Without a tree they have one tier for all.
func (f *Finding) Export(w io.Writer, format string) error {
	if f.ranking == nil {
		return errDetached
	}
	if format != "text" {
		return f.ranking.Export(w, format)
	}
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, write.Visible(f.Sentence))
	for _, c := range f.Caveats {
		fmt.Fprintf(out, "Caveat: %s.\n", write.Visible(strings.TrimSuffix(c.Message, ".")))
	}
	if f.Tree != nil {
		fmt.Fprintln(out)
		f.Tree.writeText(out, f.Tree.result)
	}
	if len(f.Effects) > 0 {
		fmt.Fprintln(out, "\nCorrelation with rank:")
	}
	for _, e := range f.Effects {
		fmt.Fprintf(out, "  %.2f  %s\n", e.Strength, write.Visible(e.Column))
	}
	fmt.Fprintln(out)
	if a := f.Accuracy; a != nil {
		fmt.Fprintf(out, "Among nodes that it never saw, the tree is right on %.0f%% of the weight (95%% interval %.0f%% to %.0f%%), where a coin gets 50%%.\n",
			100*a.Value, 100*a.Low, 100*a.High)
	}
	fmt.Fprintln(out, strings.TrimSpace("Verdict: "+string(f.Verdict)+". "+f.Evidence))
	return out.Flush()
}

// Ranking returns the report that [Finding.Export] writes from: the Tree, or without one a
// report with one tier for all. It is nil for a finding that was decoded from JSON.
func (f *Finding) Ranking() *Report { return f.ranking }
