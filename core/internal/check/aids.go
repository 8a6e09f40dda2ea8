package check

import (
	"cmp"
	"context"
	"slices"

	"tiertree/core/internal/diagnose"
	"tiertree/core/internal/facts"
	"tiertree/core/internal/model"
	"tiertree/core/internal/search"
	"tiertree/core/internal/stats"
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

	// largeForImportance is the [checker.size] past which fewer columns are tried.
	largeForImportance = 100_000
)

// Importance is what one column does for the accuracy among unseen nodes.
type Importance struct {
	Column, Exclude string
	Loss            stats.Estimate
	Alone           float64
}

func (c *checker) importance(ctx context.Context) error {
	t := c.trial(ctx, "dropping columns", c.thorough)
	groups := c.factGroups()
	most := mostColumns
	if c.size() > largeForImportance {
		most = mostColumnsWhenLarge
	}
	found, err := t.Importance(ctx, facts.Tests(groups), most, c.folds(t))
	if err != nil {
		return err
	}
	c.Importance = []Importance{}
	for _, f := range found {
		group := groups[f.Group]
		column, label := c.in.AsTyped(c.graph.Tests[group.Tests[0]])
		if group.Use == model.Label {
			column = label
		}
		c.Importance = append(c.Importance, Importance{Column: column, Exclude: group.Name, Loss: f.Loss, Alone: f.Alone})
	}
	slices.SortStableFunc(c.Importance, func(a, b Importance) int {
		return cmp.Or(cmp.Compare(b.Loss.Value, a.Loss.Value), cmp.Compare(b.Alone, a.Alone))
	})
	if len(found) == 0 && len(groups) > 0 {
		c.noteUnjudged()
	} else if len(found) < len(groups) {
		c.note("importance-limited", "importance is given for the %d of %d columns and labels that weigh most in the model of the facts",
			len(found), len(groups))
	}
	return nil
}

// factGroups returns the columns, but with each plain label as a column of its own.
func (c *checker) factGroups() (groups []facts.Column) {
	for _, column := range facts.Columns(c.in, c.graph) {
		if column.Use != model.Label {
			groups = append(groups, column)
			continue
		}
		for i, test := range column.Tests {
			groups = append(groups, facts.Column{Column: model.Column{Name: c.graph.Tests[test].Name, Use: model.Label}, Tests: column.Tests[i : i+1]})
		}
	}
	return groups
}

// Split is a split of the tree, and the tests that would do about as well in its place.
type Split struct {
	Path, Test string
	Others     []Alternative
}

// Alternative is one of those.
type Alternative struct {
	Test     string
	Opposite bool
	Agony    float64
	Moved    int
}

func (c *checker) alternatives(ctx context.Context) error {
	progress := c.options.Stage("trying other tests")
	splits, paths := topSplits(c.tree)
	found, err := search.Alternatives(ctx, c.graph, c.tree, splits, c.options.MinLeaf)
	if err != nil {
		return err
	}
	fitted := c.ranker.WithTree(c.tree, c.options.Method)
	c.Alternatives = make([]Split, len(splits))
	for i, at := range splits {
		s := Split{Path: paths[i], Test: fitted.Question(at)}
		others := slices.DeleteFunc(found[i], func(a search.Alternative) bool { return c.isComplement(c.tree[at].Test, a) })
		for _, a := range others[:min(len(others), mostAlternatives)] {
			s.Others = append(s.Others, Alternative{
				Test: c.question(a.Test, fitted.Placement.Members[at]), Opposite: a.Opposite,
				Agony: c.graph.Weight(c.found.Agony(c.options.LeafLimit()) + a.Loss), Moved: a.Moved,
			})
		}
		c.Alternatives[i] = s
	}
	progress(1)
	return nil
}

// isComplement reports whether an alternative asks the same of the same category, as
// "not male" does of "female".
func (c *checker) isComplement(test int32, a search.Alternative) bool {
	own, _ := c.in.Origin(c.graph.Tests[test])
	other, _ := c.in.Origin(c.graph.Tests[a.Test])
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
func (c *checker) question(test int32, nodes []int32) string {
	t := tree.Stump()
	t.Split(0, test, true, 0)
	m := model.New(t, c.graph, c.in.Origin)
	if m.Nodes[0].AtMost != nil {
		m.Nodes[0].AtMost = new(c.ranker.RoundThreshold(test, nodes))
	}
	oneSplit := view.Result{Network: c.in, Tree: t, Fitted: m}
	return oneSplit.Question(0)
}

// Outlier is a node whose edges put it in another tier than its facts do.
type Outlier struct {
	Node, Name    string
	Index         int
	Tier, ByEdges int32
	Saving        float64
}

func (c *checker) outliers(context.Context) error {
	tiers := c.tree.Rank(c.graph)
	found := diagnose.Outliers(c.graph, tiers)
	c.Outliers = []Outlier{}
	for _, f := range found[:min(len(found), mostOutliers)] {
		o := Outlier{Node: c.graph.IDs[f.Node], Index: int(f.Node), Tier: tiers[f.Node], ByEdges: f.Tier, Saving: f.Saving}
		if c.in.Names != nil {
			o.Name = c.in.Names[f.Node]
		}
		c.Outliers = append(c.Outliers, o)
	}
	return nil
}
