package core

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/model"
	"tiertree/core/internal/search"
	"tiertree/core/internal/tree"
	"tiertree/core/internal/view"
)

// Limits on the aids to reading a tree. Longer lists would go unread, and each
// column costs two cross-validations.
const (
	mostColumns          = 24
	mostColumnsWhenLarge = 8
	mostSplits           = 63
	mostAlternatives     = 5
	mostOutliers         = 20

	// largeForImportance is the [validator.size] past which fewer columns are tried.
	largeForImportance = 100_000
)

// Importance is what one column does for [Evidence.Accuracy]. In a
// plain list of labels, each label counts as a column.
type Importance struct {
	// Column is its name as the user typed it.
	Column string `json:"column"`
	// Exclude is the entry for [Options.Exclude] that leaves it out.
	Exclude string `json:"exclude"`
	// Loss is the accuracy among unseen nodes that is lost without it. That is near
	// 0 also for a column that others can stand in for.
	Loss Estimate `json:"loss"`
	// Alone is the accuracy with no other column; chance gives 0.5.
	Alone float64 `json:"alone"`
}

// SplitAlternatives is a split of the tree, and the tests that would do about as
// well in its place.
type SplitAlternatives struct {
	// Path is the answers that lead to the split, as in [Options.Collapse].
	Path string `json:"path"`
	// Test is the split's own question.
	Test string `json:"test"`
	// Others has up to five, the best first. It is empty if the split has no rival.
	Others []Alternative `json:"others"`
}

// Alternative is a test that could stand at a split, with the rest of the tree as it is.
type Alternative struct {
	// Test is its question.
	Test string `json:"test"`
	// Opposite reports that its yes takes the place of the split's no.
	Opposite bool `json:"opposite"`
	// Agony is that of the whole tree with this test.
	Agony float64 `json:"agony"`
	// Moved counts the nodes that would change tier. At 0, the data cannot tell the
	// two tests apart.
	Moved int `json:"moved"`
}

// Outlier is a node that defies the tree: its edges put it in another tier than
// its facts do.
type Outlier struct {
	// Node is its id, and Name its display name if it has one.
	Node string `json:"node"`
	Name string `json:"name,omitempty"`
	// Index is its place in [Report.Nodes].
	Index int `json:"index"`
	// Tier is the one that the tree gives it.
	Tier int32 `json:"tier"`
	// ByEdges is the tier where its edges would cost least, if no other node moved.
	ByEdges int32 `json:"byEdges"`
	// Saving is the agony that the move would remove.
	Saving float64 `json:"saving"`
}

func (v *validator) importance(ctx context.Context) error {
	t := v.trial(ctx, "dropping columns")
	groups := v.factGroups()
	most := mostColumns
	if v.size() > largeForImportance {
		most = mostColumnsWhenLarge
	}
	found, err := t.Importance(ctx, facts.Tests(groups), most, v.folds(t))
	if err != nil {
		return err
	}
	v.Importance = []Importance{}
	for _, f := range found {
		group := groups[f.Group]
		column, label := v.in.AsTyped(v.graph.Tests[group.Tests[0]])
		if group.Use == model.Label {
			column = label
		}
		v.Importance = append(v.Importance, Importance{Column: column, Exclude: group.Name, Loss: Estimate(f.Loss), Alone: f.Alone})
	}
	slices.SortStableFunc(v.Importance, func(a, b Importance) int {
		return cmp.Or(cmp.Compare(b.Loss.Value, a.Loss.Value), cmp.Compare(b.Alone, a.Alone))
	})
	if len(found) == 0 && len(groups) > 0 {
		v.noteUnjudged()
	} else if len(found) < len(groups) {
		v.note("importance-limited", fmt.Sprintf("importance is given for the %d of %d columns and labels that weigh most in the model of the facts",
			len(found), len(groups)))
	}
	return nil
}

// factGroups returns the columns, but with each plain label as a column of its own.
func (v *validator) factGroups() (groups []facts.Column) {
	for _, c := range facts.Columns(v.in, v.graph) {
		if c.Use != model.Label {
			groups = append(groups, c)
			continue
		}
		for i, test := range c.Tests {
			groups = append(groups, facts.Column{Column: model.Column{Name: v.graph.Tests[test].Name, Use: model.Label}, Tests: c.Tests[i : i+1]})
		}
	}
	return groups
}

func (v *validator) alternatives(ctx context.Context) error {
	progress := v.options.startStage("trying other tests")
	splits, paths := topSplits(v.tree)
	found, err := search.Alternatives(ctx, v.graph, v.tree, splits, v.options.MinLeaf)
	if err != nil {
		return err
	}
	fitted := treeResult(v.in, v.tree, v.options.savedModel(v.in, v.tree))
	v.Alternatives = make([]SplitAlternatives, len(splits))
	for i, at := range splits {
		s := SplitAlternatives{Path: paths[i], Test: fitted.Question(at), Others: []Alternative{}}
		others := slices.DeleteFunc(found[i], func(a search.Alternative) bool { return v.rewords(v.tree[at].Test, a) })
		for _, a := range others[:min(len(others), mostAlternatives)] {
			s.Others = append(s.Others, Alternative{
				Test: v.question(a.Test, fitted.Placement.Members[at]), Opposite: a.Opposite,
				Agony: v.graph.Weight(v.found.Agony(v.options.leafLimit()) + a.Loss), Moved: a.Moved,
			})
		}
		v.Alternatives[i] = s
	}
	progress(1)
	return nil
}

// rewords reports whether an alternative asks the same of the same category, as
// "not male" does of "female".
func (v *validator) rewords(test int32, a search.Alternative) bool {
	own, _ := v.in.Origin(v.graph.Tests[test])
	other, _ := v.in.Origin(v.graph.Tests[a.Test])
	return a.Moved == 0 && own == other && own.Use == model.Category
}

// topSplits returns the splits nearest the root, and the answers that lead to each.
func topSplits(t tree.Tree) (splits []int32, paths []string) {
	visit := func(at int32, path string) {
		if !t[at].IsLeaf() && len(splits) < mostSplits {
			splits, paths = append(splits, at), append(paths, path)
		}
	}
	visit(0, "")
	for i := 0; i < len(splits); i++ {
		visit(t[splits[i]].Yes, paths[i]+"y")
		visit(t[splits[i]].No, paths[i]+"n")
	}
	return splits, paths
}

// question words a test as a tree would, if it were put to some nodes.
func (v *validator) question(test int32, nodes []int32) string {
	t := tree.Stump()
	t.Split(0, test, true, 0)
	m := model.New(t, v.graph, v.in.Origin)
	if m.Nodes[0].AtMost != nil {
		m.Nodes[0].AtMost = new(roundThreshold(v.in, test, nodes))
	}
	oneSplit := view.Result{Network: v.in, Tree: t, Fitted: m}
	return oneSplit.Question(0)
}

func (v *validator) outliers(context.Context) error {
	tiers := v.tree.Rank(v.graph)
	found := diagnose.Outliers(v.graph, tiers)
	v.Outliers = []Outlier{}
	for _, f := range found[:min(len(found), mostOutliers)] {
		o := Outlier{Node: v.graph.IDs[f.Node], Index: int(f.Node), Tier: tiers[f.Node], ByEdges: f.Tier, Saving: f.Saving}
		if v.in.Names != nil {
			o.Name = v.in.Names[f.Node]
		}
		v.Outliers = append(v.Outliers, o)
	}
	return nil
}
