package read

import (
	"cmp"
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/vocabulary"
)

// assignRoles decides which tables give edges: those that are more like edges than
// like facts, or else the one that is the least unlike them. It returns the rival
// readings for each.
func (p *planner) assignRoles() (rivalries [][]*candidate) {
	open := filter(p.parts, func(t *part) bool { return t.subject != nil })
	evident := filter(open, (*part).isEvidentlyEdges)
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
			pool = append(pool, filter(t.asEdges, func(c *candidate) bool { return c.Score() >= shape.Credible })...)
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
	rivals := rivalsAcrossTables(pool)
	rivals[0].part.Shape = rivals[0].Shape
	return [][]*candidate{rivals}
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
	rivals := filter(pool, func(c *candidate) bool { return c.part == best.part })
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
