package core

import (
	"context"
	"slices"
	"strings"

	"tiertree/core/internal/auto"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/finding"
	"tiertree/core/internal/model"
	"tiertree/core/internal/tree"
	"tiertree/core/internal/view"
)

// Fit is like the function [Fit].
func (s *Session) Fit(ctx context.Context, o Options) (*Report, error) {
	in, found, err := s.search(ctx, o)
	if err != nil {
		return nil, publicError(err)
	}
	t, err := found.cutTree(ctx, o)
	if err != nil {
		return nil, publicError(err)
	}
	r, err := newReport(treeResult(in, t, o.savedModel(in, t)), o)
	if err != nil {
		return nil, err
	}
	r.Method, r.Leaks = o.method().Name, slices.Clone(found.leaks)
	for _, agony := range found.Curve {
		r.Curve = append(r.Curve, in.Graph.Weight(agony))
	}
	foundSplit, maySplit := len(found.Curve) > 1, o.leafLimit() > 1
	if maySplit && !foundSplit {
		r.note("no-split", whyNoSplit(o.method()))
	}
	r.Notes = append(r.Notes, leakNotes(r.Leaks)...)
	if found.unsupported && r.Leaves > 1 {
		r.note("not-explained", finding.Unsupported)
	}
	return r, nil
}

func whyNoSplit(m method) string {
	if m.ChoosesSize {
		return "no tree over these labels was found to carry over to unseen nodes, so all nodes share one tier"
	}
	return "no single split by these labels lowers the agony, so all nodes share one tier"
}

// savedModel returns the saved form of a tree that the options' method found.
func (o Options) savedModel(in *dataset.Network, t tree.Tree) *model.Model {
	m := model.New(t, in.Graph, in.Origin)
	if o.method().roundsThresholds {
		members := t.Place(in.Graph).Members
		for at, n := range m.Nodes {
			if n.AtMost != nil {
				m.Nodes[at].AtMost = new(roundThreshold(in, t[at].Test, members[at]))
			}
		}
	}
	return m
}

// roundThreshold returns the roundest value at which a test divides some nodes as it does.
func roundThreshold(in *dataset.Network, test int32, nodes []int32) float64 {
	column, _ := in.Origin(in.Graph.Tests[test])
	return auto.Threshold(in.Graph, test, nodes, column.Use == model.Date)
}

// cutTree returns the search's tree, cut to size as the options say.
func (p *pastSearch) cutTree(ctx context.Context, o Options) (tree.Tree, error) {
	t := slices.Clone(p.At(o.leafLimit()))
	// A large tree of Shared may be Greedy's own. Its other trees come without gains.
	tierForEachLeaf := !o.method().SharesTiers || t.Gain() > 0
	for _, path := range o.Collapse {
		if strings.Trim(path, "yn") != "" {
			return nil, fault.New("bad-option", "a split to collapse is named by y and n, not by %s", fault.Quote(path))
		}
		at := followPath(t, path)
		t[at] = tree.Node{Tier: t[at].Tier}
	}
	if tierForEachLeaf {
		return t.Ordered(), nil
	}
	return p.Retier(ctx, p.graph, t.Compact(), o.MaxTiers)
}

// followPath returns the node that some answers lead to, or the leaf that they reach first.
func followPath(t tree.Tree, path string) (at int32) {
	for ; path != "" && !t[at].IsLeaf(); path = path[1:] {
		if path[0] == 'y' {
			at = t[at].Yes
		} else {
			at = t[at].No
		}
	}
	return at
}

// treeResult ranks the input's nodes with a tree, whose saved form is m.
func treeResult(in *dataset.Network, t tree.Tree, m *model.Model) *view.Result {
	placement := t.Place(in.Graph)
	return &view.Result{Network: in, Tiers: t.Tiers(placement.Leaf), Tree: t, Fitted: m, Placement: placement}
}
