package check

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/stats"
)

// HeldOut is the result of cross-validation, at each size of tree.
type HeldOut struct {
	Leaves                   []int
	Edges, Nodes             []float64
	KeptOnEdges, KeptOnNodes float64
	Suggested                int
	Memorises, Unjudged      bool
}

func (c *checker) heldOut(ctx context.Context) error {
	ownSize := min(len(c.found.Curve), c.options.LeafLimit())
	sizes := sizesToTry(ownSize, len(c.found.Curve))
	folds, repeats := cmp.Or(c.options.Folds, stats.DefaultFolds), c.refits(stats.Repeats(c.graph), 1)
	edges, err := c.trial(ctx, "holding out edges", c.quick).HeldOutEdges(ctx, sizes, folds, repeats)
	if err != nil {
		return err
	}
	t := c.trial(ctx, "holding out nodes", c.quick)
	nodes, err := t.HeldOutNodes(ctx, sizes, t.Folds(folds, repeats))
	if err != nil {
		return err
	}

	at := slices.Index(sizes, ownSize)
	total := c.graph.Weight(c.graph.Total)
	gain := total - c.Agony
	kept := func(h stats.HeldOut) float64 {
		if gain <= 0 {
			return 0
		}
		return max(0, min(1, (total-h.Agony[at])/gain)) // a lucky sample can gain more than the whole
	}
	h := &HeldOut{Leaves: sizes, Edges: edges.Agony, Nodes: nodes.Agony, KeptOnEdges: kept(edges), Suggested: ownSize}
	c.HeldOut = h
	h.Unjudged = min(nodes.Scored, len(c.graph.Out.Node)) < stats.LeastPairs
	if h.Unjudged {
		c.noteUnjudged()
		return nil
	}
	h.KeptOnNodes, h.Suggested = kept(nodes), sizes[nodes.Suggested()]
	const aFifth = 0.2
	lost, standardError := gain*(1-h.KeptOnNodes), nodes.FromFirst[at]
	h.Memorises = h.KeptOnNodes < aFifth && lost > standardError && c.hasSmallLeaf()
	if h.Memorises {
		c.note("memorises", "the tree keeps less than a fifth of its gain among nodes that it has not seen, "+
			"so it mostly memorises these ones; try fewer leaves or a minimum leaf size")
	}
	return nil
}

// sizesToTry returns every small size, ever fewer of the large ones, and two given ones.
func sizesToTry(ownSize, largest int) []int {
	const dense = 16 // all sizes up to this are tried, and then each is about a sixteenth larger
	sizes := []int{ownSize, largest}
	for k := 1; k < largest; k += 1 + k/dense {
		sizes = append(sizes, k)
	}
	slices.Sort(sizes)
	return slices.Compact(sizes)
}

// hasSmallLeaf reports whether the tree singles out a few nodes. One that does
// not may still fail on unseen nodes, but not by memorising.
func (c *checker) hasSmallLeaf() bool {
	const handful = 10
	small := max(handful, len(c.graph.IDs)/100) // or a hundredth of a large network
	return slices.ContainsFunc(c.tree.Place(c.graph).Members, func(nodes []int32) bool { return len(nodes) < small })
}

func (c *checker) unseen(ctx context.Context) error {
	t := c.trial(ctx, "ranking newcomers", c.thorough)
	u, err := t.Unseen(ctx, c.folds(t))
	if err != nil {
		return err
	}
	if c.Unseen = &u; u.Pairs < stats.LeastPairs {
		c.noteUnjudged()
	}
	return nil
}

// UnseenSentence words the result of the check "unseen".
func UnseenSentence(u stats.Unseen) string {
	if u.Pairs < stats.LeastPairs {
		return "How the tree does among unseen nodes can't be judged."
	}
	return fmt.Sprintf("Among unseen nodes, this method's trees have %.1f%% of the weight pointing down, %.1f%% level and %.1f%% up.\n"+
		"With half for level, they are right on %.1f%% (95%% interval %.1f%% to %.1f%%), at %.2f times the agony of no hierarchy.",
		100*u.Down, 100*u.Level, 100*u.Up, 100*u.Accuracy.Value, 100*u.Accuracy.Low, 100*u.Accuracy.High, u.Agony)
}

// noteUnjudged says, once, that the folds leave too little to score.
func (c *checker) noteUnjudged() {
	const code = "unjudged"
	if slices.ContainsFunc(c.Notes, func(n fault.Note) bool { return n.Code == code }) {
		return
	}
	advice := ""
	if c.options.Folds > stats.DefaultFolds {
		advice = "; try fewer folds"
	}
	c.note(code, "how the tree does among unseen nodes can't be judged: fewer than %d edges join nodes that are held out together%s",
		stats.LeastPairs, advice)
}

// OtherGroups is how trees do in a group that they never saw: in all such, and in each.
type OtherGroups struct {
	All    stats.Unseen
	Groups []string
	Each   []stats.Unseen
}

func (c *checker) otherGroups(ctx context.Context) error {
	if !c.hasSeveral(c.study.Group, "otherGroups", "groups") {
		return nil
	}
	all, each, err := c.trial(ctx, "holding out groups", c.thorough).OtherGroups(ctx)
	if err != nil {
		return err
	}
	c.OtherGroups = &OtherGroups{All: all, Each: each}
	for _, p := range c.in.Parts {
		if p.GroupIndex == len(c.OtherGroups.Groups) {
			c.OtherGroups.Groups = append(c.OtherGroups.Groups, p.Group)
		}
	}
	return nil
}

// LaterPeriods is how the tree of the earlier periods does from one period on.
type LaterPeriods struct {
	From  string
	Later stats.Unseen
}

func (c *checker) laterPeriods(ctx context.Context) error {
	if !c.hasSeveral(c.study.Period, "laterPeriods", "periods") {
		return nil
	}
	later, from, err := c.trial(ctx, "holding out periods", c.thorough).LaterPeriods(ctx)
	if err != nil {
		return err
	}
	first := slices.IndexFunc(c.in.Parts, func(p dataset.Part) bool { return p.PeriodIndex == int(from) })
	c.LaterPeriods = &LaterPeriods{From: c.in.Parts[first].Period, Later: later}
	return nil
}

// hasSeveral reports whether the parts have several groups or periods, given each one's. If
// not, and the check was asked for by name, it says why that has no result.
func (c *checker) hasSeveral(indexes []int32, check, what string) bool {
	several := len(indexes) > 0 && slices.Max(indexes) > 0
	if !several && slices.Contains(c.options.Checks, check) {
		c.note("check-skipped", "the check %s needs two or more %s", check, what)
	}
	return several
}
