package core

import (
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read"
	"tiertree/core/internal/read/shape"
)

// countDraws gives the account of an input in which draws count. Its notes must be its own.
func countDraws(in *read.Input) {
	if in.Describe != nil {
		var notes fault.Notes
		in.Sentence, notes = in.Describe(true)
		copy(in.Notes, notes)
	}
	in.Tables = slices.Clone(in.Tables)
	for i := range in.Tables {
		t := &in.Tables[i]
		if at := slices.IndexFunc(t.Skipped, func(s read.Skipped) bool { return s.Reason == shape.SkipDraw }); at >= 0 {
			t.Used += t.Skipped[at].Count
			t.Skipped = slices.Delete(slices.Clone(t.Skipped), at, at+1)
		}
	}
}
