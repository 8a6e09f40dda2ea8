package search

import (
	"cmp"
	"context"
	"math"
	"slices"

	"tiertree/core/internal/agony"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/tree"
)

// alternativesTried is how many tests are scored exactly at a split.
const alternativesTried = 16

// Alternative is a test that could stand at a split, with the rest of the tree
// as it is.
type Alternative struct {
	Test     int32
	Opposite bool  // whether its yes takes the place of the split's no
	Loss     int64 // the agony that it adds; negative if it saves some
	Moved    int   // the nodes that it sends to another tier
}

// Alternatives returns, for each of some splits of t, the tests of other facts
// that do about as well there, the best first. Such a test keeps at least half
// of what the split is worth, and loses no more than one standard error, taking
// the nodes that it moves as the sample. A numeric column gives its best
// threshold only.
func Alternatives(ctx context.Context, g *graph.Graph, t tree.Tree, splits []int32, minLeaf int) ([][]Alternative, error) {
	placed := t.Place(g)
	tiers := t.Tiers(placed.Leaf)
	c := contender{
		sharing: newSharing(ctx, g, Options{MinLeaf: minLeaf}),
		tiers:   tiers,
		changed: slices.Clone(tiers),
		ifYes:   make([]int32, g.Len()),
		ifNo:    make([]int32, g.Len()),
	}
	lists := make([][]Alternative, len(splits))
	for i, at := range splits {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		c.nodes = placed.Members[at]
		yes, no := t.Below(t[at].Yes).Rank(g), t.Below(t[at].No).Rank(g)
		for _, v := range c.nodes {
			c.ifYes[v], c.ifNo[v] = yes[v], no[v]
		}
		lists[i] = c.alternativesTo(t[at].Test)
	}
	return lists, nil
}

// contender tries other tests at one split after another.
type contender struct {
	*sharing
	tiers, changed []int32 // the tree's ranking, and a copy to try changes on

	nodes       []int32 // those that reach the split
	ifYes, ifNo []int32 // by node, the tier that either branch gives
}

func (c *contender) alternativesTo(own int32) (list []Alternative) {
	allYes, _, _ := c.try(func(int32) bool { return true })
	allNo, _, _ := c.try(func(int32) bool { return false })
	worth := min(allYes, allNo)
	for _, a := range c.promising(own) {
		var standardError float64
		a.Loss, standardError, a.Moved = c.try(func(v int32) bool { return c.g.Passes(v, a.Test) != a.Opposite })
		if 2*a.Loss <= worth && float64(a.Loss) <= standardError {
			list = append(list, a)
		}
	}
	slices.SortStableFunc(list, func(a, b Alternative) int { return cmp.Or(cmp.Compare(a.Loss, b.Loss), a.Moved-b.Moved) })
	return list
}

// promising returns the tests of other facts that would lose least if each node
// moved alone.
func (c *contender) promising(own int32) []Alternative {
	var allYes int64
	for _, v := range c.nodes {
		c.score[v] = c.moveCost(c.tiers, v, c.ifYes[v]) - c.moveCost(c.tiers, v, c.ifNo[v])
		allYes += c.score[v]
	}
	var list []Alternative
	fact := func(test int32) int32 { return c.g.Tests[test].First }
	for _, total := range c.over(c.nodes, c.score) {
		loss, oppositeLoss := total.sum, allYes-total.sum
		a := Alternative{Test: total.test, Opposite: oppositeLoss < loss, Loss: min(loss, oppositeLoss)}
		switch last := len(list) - 1; {
		case fact(a.Test) == fact(own):
		case last < 0 || fact(list[last].Test) != fact(a.Test): // a column's thresholds come together
			list = append(list, a)
		case a.Loss < list[last].Loss:
			list[last] = a
		}
	}
	slices.SortFunc(list, func(a, b Alternative) int { return cmp.Or(cmp.Compare(a.Loss, b.Loss), cmp.Compare(a.Test, b.Test)) })
	return list[:min(len(list), alternativesTried)]
}

// try returns the change in agony if the split sent its nodes as told, the
// standard error of that change, and how many nodes would move.
func (c *contender) try(yes func(v int32) bool) (loss int64, standardError float64, moved int) {
	var movers []int32
	for _, v := range c.nodes {
		c.changed[v] = c.ifNo[v]
		if yes(v) {
			c.changed[v] = c.ifYes[v]
		}
		if c.changed[v] != c.tiers[v] {
			movers = append(movers, v)
		}
	}
	slices.Sort(movers)
	squares := 0.0
	for _, v := range movers {
		twice := c.doubleShare(v)
		loss += twice
		squares += float64(float64(twice) * float64(twice))
	}
	for _, v := range movers {
		c.changed[v] = c.tiers[v]
	}
	return loss / 2, math.Sqrt(squares) / 2, len(movers)
}

// doubleShare returns twice a moved node's share of the change in agony. It has
// all the change on an edge whose other end stays, and half on the others.
func (c *contender) doubleShare(v int32) (sum int64) {
	add := func(from, to, other int32, weight int64) {
		change := weight * (agony.Cost(c.changed[from], c.changed[to]) - agony.Cost(c.tiers[from], c.tiers[to]))
		if c.changed[other] == c.tiers[other] {
			change *= 2
		}
		sum += change
	}
	ends, weights := c.g.Out.Of(v)
	for i, u := range ends {
		add(v, u, u, weights[i])
	}
	ends, weights = c.g.In.Of(v)
	for i, u := range ends {
		add(u, v, u, weights[i])
	}
	return sum
}
