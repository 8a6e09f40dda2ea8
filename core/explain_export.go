package core

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"tiertree/core/internal/finding"
	"tiertree/core/internal/stats"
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
	fmt.Fprintf(out, "\n%s\n", strings.TrimSpace("Verdict: "+string(f.Verdict)+". "+f.Evidence))
	if len(f.Effects) > 0 {
		fmt.Fprintln(out, "\nCorrelation with rank:")
	}
	for _, e := range f.Effects {
		fmt.Fprintf(out, "  %.2f  %s\n", e.Strength, write.Visible(e.Column))
	}
	if f.Accuracy != nil {
		fmt.Fprintf(out, "\n%s\n", finding.Accuracy(stats.Estimate(*f.Accuracy)))
	}
	if f.Tree != nil {
		fmt.Fprintln(out)
		f.Tree.writeSummary(out, f.Tree.result)
	}
	return out.Flush()
}

// Ranking returns the report that [Finding.Export] writes from: the Tree, or without one a
// report with one tier for all. It is nil for a finding that was decoded from JSON.
func (f *Finding) Ranking() *Report { return f.ranking }
