package table

import (
	"slices"

	"tiertree/core/internal/fault"
)

// The reasons for skipping a row that any table may have.
const (
	SkipBlank   = "blank"
	SkipComment = "comment"
	SkipTitle   = "title above the header"
	SkipHeader  = "repeated header"
	SkipTotal   = "a row of totals"
	SkipNoID    = "no id"
)

// Ledger accounts for a table's rows: each is used, merged or skipped.
type Ledger struct {
	Used, Merged int
	Skipped      []Skipped
}

// Skipped is the rows that were skipped for one reason.
type Skipped struct {
	Reason string
	fault.Lines
}

// Skip counts the row at a line as skipped.
func (l *Ledger) Skip(reason string, line int) {
	i := slices.IndexFunc(l.Skipped, func(s Skipped) bool { return s.Reason == reason })
	if i < 0 {
		i = len(l.Skipped)
		l.Skipped = append(l.Skipped, Skipped{Reason: reason})
	}
	l.Skipped[i].Add(line)
}

// Merge counts some of the used rows as merged instead.
func (l *Ledger) Merge(rows int) {
	rows = min(rows, l.Used)
	l.Used, l.Merged = l.Used-rows, l.Merged+rows
}

// Count returns how many rows were skipped for a reason.
func (l *Ledger) Count(reason string) int {
	for _, s := range l.Skipped {
		if s.Reason == reason {
			return s.Count
		}
	}
	return 0
}
