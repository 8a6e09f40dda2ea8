// Package input takes over from the reader, or from a program's own values. It selects the
// records that count, and says what the input holds and what it lacks.
package input

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read"
	"tiertree/core/internal/read/shape"
)

// Select returns an input with the network of the records that a selection keeps. It takes
// the options that the input was read with, and leaves the input as it is.
func Select(ctx context.Context, all *read.Input, r read.Options, s dataset.Selection) (*read.Input, error) {
	in := *all
	if m := cmp.Or(r.Model, in.Model); m != nil && r.UseModel {
		s.Tested = m.Columns
	}
	for _, t := range in.Tables {
		if i := slices.Index(t.Uses, "id"); i >= 0 && t.Role == "nodes" {
			s.IDColumns = append(s.IDColumns, t.Columns[i])
		}
	}
	if !s.IsEmpty() {
		n, err := in.Data.Select(ctx, s)
		if err != nil {
			return nil, err
		}
		in.Network = *n
	}
	in.Notes = slices.Concat(in.Notes, in.Hints())
	if in.HalfDraws {
		countDraws(&in)
	}
	return &in, nil
}

// countDraws makes an input's sentence and its counts of rows those of a selection in which
// draws count. It overwrites the notes, so they must not be shared.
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

// OpenDoubt returns the error of the first doubt about the input that its
// selection leaves open, or nil.
func OpenDoubt(in *read.Input) error {
	for _, doubt := range in.Doubts {
		if !doubt.IsSettledBy(in.Selected) {
			return doubt.Err
		}
	}
	return nil
}

// Roles says what each table was read as, for an error about what is missing.
func Roles(in *read.Input) string {
	var roles []string
	for _, t := range in.Tables {
		switch t.Role {
		case "ignore":
		case "model", "ranking", "matrix":
			roles = append(roles, fault.Quote(t.Name)+" was read as a "+t.Role)
		default:
			roles = append(roles, fault.Quote(t.Name)+" was read as "+t.Role)
		}
	}
	return cmp.Or(strings.Join(roles, ", "), "every file is ignored")
}

// HasCitations reports whether the edges are citations.
func HasCitations(in *read.Input) bool {
	var ends []string
	for _, t := range in.Tables {
		for i, use := range t.Uses {
			switch use {
			case "source", "target", "links-to", "links-from":
				ends = append(ends, t.Columns[i])
			}
		}
	}
	return facts.AreCitations(&in.Network, ends)
}
