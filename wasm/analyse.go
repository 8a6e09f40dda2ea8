//go:build js && wasm

package main

import (
	"context"
	"encoding/binary"
	"syscall/js"

	"tiertree/core"
)

// question is one of the methods of a session. The function that asks it takes a
// session, the options as JSON, and an object with those that JSON cannot carry.
type question[Answer any] func(*core.Session, context.Context, core.Options) (*Answer, error)

// asking returns the answer even with an error, since an inspection may have both.
func asking[Answer any](ask question[Answer]) function {
	return func(args []js.Value) (reply, error) {
		o, err := options(args[1], args[2])
		if err != nil {
			return reply{}, err
		}
		answer, err := ask(sessionOf(args[0]).Session, context.Background(), o)
		return reply{value: answer}, err
	}
}

// ranking returns a report with its ranks as bytes rather than in the JSON.
// Asked to be brief, it leaves out all that grows with the number of nodes.
func ranking(rank question[core.Report]) function {
	return func(args []js.Value) (reply, error) {
		o, err := options(args[1], args[2])
		if err != nil {
			return reply{}, err
		}
		s := sessionOf(args[0])
		if s.report, err = rank(s.Session, context.Background(), o); err != nil {
			return reply{}, err
		}
		r := *s.report // a copy, so that the session's own stays whole
		if args[2].Get("brief").Truthy() {
			r.Nodes, r.Names, r.Ranks, r.Model = nil, nil, nil, nil
			r.Scores, r.Places = nil, nil
			r.Individuals, r.PartOf, r.Courses = nil, nil, nil
		}
		ranks := make([]byte, 0, 4*len(r.Ranks))
		for _, tier := range r.Ranks {
			ranks = binary.LittleEndian.AppendUint32(ranks, uint32(tier))
		}
		r.Ranks = nil
		return reply{value: &r, bytes: ranks}, nil
	}
}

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

// measure, asked to be brief, leaves out all that grows with the number of nodes.
func measure(args []js.Value) (reply, error) {
	o, err := options(args[1], args[2])
	if err != nil {
		return reply{}, err
	}
	s := sessionOf(args[0])
	if s.measures, err = s.Measure(context.Background(), o); err != nil {
		return reply{}, err
	}
	m := *s.measures
	if args[2].Get("brief").Truthy() {
		m.Nodes, m.Names, m.Components, m.ExactTiers, m.TreeTiers = nil, nil, nil, nil, nil
		m.Scores, m.Ranks, m.Individuals, m.PartOf = core.Scores{}, core.ScoreRanks{}, nil, nil
		if m.Elo != nil {
			m.Elo = &core.Elo{K: m.Elo.K}
		}
		if i := m.Intervals; i != nil {
			m.Intervals = &core.Intervals{Level: i.Level, Resamples: i.Resamples, Resampled: i.Resampled, Summary: i.Summary}
		}
	}
	return reply{value: &m}, nil
}
