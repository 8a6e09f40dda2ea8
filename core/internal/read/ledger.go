package read

import (
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/fault"
)

// The reasons for skipping a row.
const (
	skipBlank   = "blank"
	skipComment = "comment"
	skipTitle   = "title above the header"
	skipHeader  = "repeated header"
	skipZero    = "weight 0, so only its nodes count"
	skipNoEnds  = "neither source nor target"
	skipTotal   = "a row of totals"
	skipSize    = "the size of the matrix"
	skipNoID    = "no id"
	skipNoTier  = "no tier"
)

func isTotal(cell string) bool {
	return len(cell) <= 12 && among(squash(cell), "total totals grandtotal sum")
}

// ledger accounts for a table's rows: each is used, merged or skipped.
type ledger struct {
	used, merged int
	skipped      []Skipped
}

// Skipped is the rows that were skipped for one reason.
type Skipped struct {
	Reason string
	Count  int
	Lines  []int // of the first hundred
}

func (s *Skipped) add(line int) {
	if s.Count++; s.Count <= 100 {
		s.Lines = append(s.Lines, line)
	}
}

// where words the first few lines.
func (s *Skipped) where() string {
	const few = 5
	var lines []string
	for _, line := range s.Lines[:min(len(s.Lines), few)] {
		lines = append(lines, strconv.Itoa(line))
	}
	if s.Count == 1 {
		return "line " + lines[0]
	}
	if s.Count > few {
		lines = append(lines, "…")
	}
	return "lines " + strings.Join(lines, ", ")
}

func (l *ledger) skip(reason string, line int) {
	i := slices.IndexFunc(l.skipped, func(s Skipped) bool { return s.Reason == reason })
	if i < 0 {
		i, l.skipped = len(l.skipped), append(l.skipped, Skipped{Reason: reason})
	}
	l.skipped[i].add(line)
}

// merge counts some of the used rows as merged instead.
func (l *ledger) merge(rows int) {
	rows = min(rows, l.used)
	l.used, l.merged = l.used-rows, l.merged+rows
}

// noteSkipped notes the skipped rows that might have been data.
func (r *reader) noteSkipped(t *table) {
	for _, s := range t.skipped {
		if s.Reason != skipBlank && (s.Reason != skipComment || s.Lines[len(s.Lines)-1] > t.body.passed) {
			r.note("skipped-rows", t, s.Lines[0], "skipped %s (%s): %s", fault.Count(s.Count, "row"), s.where(), s.Reason)
		}
	}
}
