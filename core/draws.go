package core

import (
	"slices"
	"strings"

	"tiertree/core/internal/memory"
	"tiertree/core/internal/read"
	"tiertree/core/internal/read/shape"
)

// countDraws mends the account of how an input was read, which takes draws to give no edge,
// for a selection in which they do. The input's notes must be its own.
func countDraws(in *read.Input) {
	for i, note := range in.Notes {
		if note.Code == "reading" {
			in.Notes[i].Message = memory.WithHalfDraws(shape.WithHalfDraws(note.Message))
			in.Sentence = strings.Replace(in.Sentence, note.Message, in.Notes[i].Message, 1)
		}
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
