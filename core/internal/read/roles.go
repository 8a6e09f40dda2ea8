package read

import (
	"cmp"
	"maps"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/vocabulary"
)

// assignRoles decides which tables give edges, for all of them together: those that are
// more like edges than like facts, unless they describe the nodes of a likelier one; or
// else the one that best accounts for the others. It returns the rival readings for each.
func (p *planner) assignRoles() (rivalries [][]*candidate) {
	open := cell.Filter(p.parts, func(t *part) bool { return t.subject != nil })
	facts := cell.Filter(open, func(t *part) bool {
		return slices.ContainsFunc(open, func(other *part) bool {
			return (other.isEvidentlyEdges() || len(t.asEdges) > 0 && t.asEdges[0].rejection != nil) && p.givesWay(t, other)
		})
	})
	for _, t := range facts {
		t.asEdges = nil
	}
	// A table whose rows are the nodes of a log competes with that log, unless it has two ends.
	hasLog := slices.ContainsFunc(open, func(t *part) bool { return !t.isEvidentlyEdges() && !t.hasRowPerNode() })
	evident := cell.Filter(open, func(t *part) bool {
		mayDescribeLog := hasLog && t.asNodes != nil && t.asNodes.Score() >= shape.Sure
		return t.isEvidentlyEdges() && (!mayDescribeLog || t.asEdges[0].With(reading.Source) >= 0)
	})
	for _, t := range open {
		edgesElsewhere := slices.ContainsFunc(evident, func(other *part) bool { return other != t })
		if t.asNodes != nil && !p.NodesOnly && !edgesElsewhere && !t.isSurelyEdges() {
			p.propose(t, t.mustSearchCells)
		}
	}
	var pool []*candidate
	for _, t := range open {
		switch {
		case !slices.Contains(evident, t):
			t.adopt(*t.asNodes)
			pool = append(pool, cell.Filter(t.asEdges, func(c *candidate) bool { return c.Score() >= shape.Credible })...)
		case len(t.asEdges) == 0:
			rivalries = append(rivalries, []*candidate{t.unreadable()})
		default:
			t.Shape = t.asEdges[0].Shape
			rivalries = append(rivalries, t.asEdges)
		}
	}
	if len(evident) > 0 || len(pool) == 0 || p.NodesOnly {
		return rivalries
	}
	rivals := rivalsAcrossTables(p.leavingFewestOut(pool))
	if passing := passingOf(rivals); len(passing) > 0 {
		rivals = passing
	}
	rivals[0].part.Shape = rivals[0].Shape
	return [][]*candidate{rivals}
}

// givesWay reports whether a table that looks like edges rather holds facts about the
// nodes of another. It has a row for each of those, and either the audit rejects its
// edges, or they are the less likely and only link its rows, or lead to other things
// such as the names of its columns.
func (p *planner) givesWay(t, other *part) bool {
	if t == other || t.asNodes == nil || len(t.asEdges) == 0 || len(other.asEdges) == 0 {
		return false
	}
	own, theirs := t.asEdges[0], passingOf(other.asEdges)
	if own.NamedEnds || own.isStated() || len(theirs) == 0 || theirs[0].Score() < shape.Credible {
		return false
	}
	rejected := len(passingOf(t.asEdges)) == 0
	if !rejected && (!t.isEvidentlyEdges() || own.Score() >= theirs[0].Score() && !theirs[0].NamedEnds) {
		return false
	}
	g, known := p.try(own).graph, p.try(theirs[0]).graph
	if g == nil || known == nil || !t.describes(known) {
		return false
	}
	targets := cell.Filter(g.Nodes(), func(v int32) bool { return g.In.Degree(v) > 0 })
	shared := cell.Filter(targets, func(v int32) bool { _, ok := known.Find(g.IDs[v]); return ok })
	rowPerNode := own.hasEnds() && (own.ends()[0].IsKey() || own.ends()[1].IsKey())
	return rejected || rowPerNode || 2*len(shared) < len(targets)
}

// searchedForIDs is how many of a table's first columns may hold the ids of its rows.
const searchedForIDs = 24

// describes reports whether a table has a row for each node of a network: by a column of
// ids, or by position.
func (t *part) describes(g *graph.Graph) bool {
	live := t.profile.Live()
	return t.profile.Sample().Total == int(g.Len()) || slices.ContainsFunc(live[:min(searchedForIDs, len(live))], func(i int) bool {
		c := t.profile.Column(i)
		return 10*c.Distinct() >= 9*c.Filled && namesNodes(c, g)
	})
}

// namesNodes reports whether a column has many of a network's nodes, or little else.
func namesNodes(c *profile.Column, g *graph.Graph) bool {
	shared := 0
	for id := range c.Counts {
		if _, ok := g.Find(id); ok {
			shared++
		}
	}
	return shared > 0 && 3*shared >= min(c.Distinct(), int(g.Len()))
}

// leavingFewestOut keeps the candidates of the tables that leave out the fewest others.
// A table is left out if it holds a network of its own, and no facts about this one.
func (p *planner) leavingFewestOut(pool []*candidate) []*candidate {
	best := map[*part]*candidate{}
	for _, c := range slices.Backward(pool) {
		best[c.part] = c
	}
	if len(best) == 1 {
		return pool
	}
	leftOut := map[*part]int{}
	for t, c := range best {
		leftOut[t] = 0
		for other, rival := range best {
			g, theirs := p.try(c).graph, p.try(rival).graph
			holdsNetwork := theirs != nil && rival.With(reading.Source) >= 0 && hasInnerNode(theirs)
			if other != t && g != nil && holdsNetwork && !other.describes(g) {
				leftOut[t]++
			}
		}
	}
	fewest := slices.Min(slices.Collect(maps.Values(leftOut)))
	return cell.Filter(pool, func(c *candidate) bool { return leftOut[c.part] == fewest })
}

// leadOverNodes returns how far a candidate is ahead of its table as plain facts.
func (c *candidate) leadOverNodes() int {
	if shape.Named(c.Shape).Role == reading.RoleNodes {
		return c.Score() - shape.Firm // edges within a node table leave it one, so they give nothing up
	}
	return c.Score() - c.part.asNodes.Score()
}

// rivalsAcrossTables returns the candidates of the table that is the likeliest to
// hold the edges, and the best of any table that is just as likely.
func rivalsAcrossTables(pool []*candidate) []*candidate {
	best := slices.MaxFunc(pool, func(a, b *candidate) int { return a.leadOverNodes() - b.leadOverNodes() })
	rivals := cell.Filter(pool, func(c *candidate) bool { return c.part == best.part })
	for _, c := range pool {
		if c.part != best.part && c.leadOverNodes() == best.leadOverNodes() {
			c.Add(rivals[0].Score()-c.Score(), "it is as likely as another table")
			rivals = append(rivals, c)
		}
	}
	slices.SortStableFunc(rivals, byScore)
	return rivals
}

// isEvidentlyEdges reports whether a table gives edges even if others do.
func (t *part) isEvidentlyEdges() bool {
	if t.asNodes == nil {
		return true
	}
	if len(t.asEdges) == 0 {
		return false
	}
	best := t.asEdges[0].Score()
	return best >= shape.Firm && best > t.asNodes.Score()
}

// isSurelyEdges reports whether it is idle to look for links in a table's cells.
// Any two columns of ids make a fair edge list, so that takes their names too.
func (t *part) isSurelyEdges() bool {
	if len(t.asEdges) == 0 || t.asEdges[0].Score() < shape.Sure {
		return false
	}
	best := t.asEdges[0]
	if shape.Named(best.Shape).FitsAnyTwoColumns {
		return vocabulary.NamesEnds(t.view.Header) || best.Score() >= shape.Stated
	}
	return best.With(reading.Choice) < 0 // a survey's nominations look like choices
}

// unreadable returns the candidate of a table that cannot be read as it is stated.
func (t *part) unreadable() *candidate {
	c := &candidate{part: t}
	c.Table = t.Table
	c.Err = t.view.Fault("missing-column", max(1, t.view.HeaderLine),
		"it does not have the columns to be read as %s; they are %s",
		cmp.Or(string(t.Shape), string(t.subject.Role), "stated"), fault.Some(t.view.Columns))
	return c
}

// adopt makes a proposal the part's reading.
func (t *part) adopt(p shape.Proposal) {
	t.Table = p.Clone()
	t.settled = p.Settled
	t.Reason = p.Summary()
	if t.subject.Stated.Shape == p.Shape {
		t.Reason = t.subject.Stated.Reason
	}
	t.view = shape.View(t.profile.Table, t.Table)
	t.ledger.Skipped = slices.Clone(t.view.Preamble.Skipped)
}
