//go:build js && wasm

package main

import (
	"context"
	"syscall/js"

	"tiertree/core"
)

// explain returns a finding. Its tree goes as [ranking] sends a report, and becomes the
// session's latest ranking; without a tree, that has one tier for all.
func explain(args []js.Value) (reply, error) {
	var finding core.Finding
	sent, err := ranking(func(s *core.Session, ctx context.Context, o core.Options) (*core.Report, error) {
		found, err := s.Explain(ctx, o)
		if err != nil {
			return nil, err
		}
		finding = *found
		return found.Ranking(), nil
	})(args)
	if err != nil {
		return reply{}, err
	}
	report := sent.value.(*core.Report)
	finding.Model = report.Model
	if finding.Tree != nil {
		finding.Tree = report
	}
	return reply{value: &finding, bytes: sent.bytes}, nil
}
