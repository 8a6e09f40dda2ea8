package read

import (
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/table"
)

// dryRun is the result of loading a reading from its table's sample.
type dryRun struct {
	graph    *graph.Graph // nil if loading failed
	sentence string
	complete bool // whether the sample is the whole table
}

// try returns a candidate's dry run.
func (p *planner) try(c *candidate) *dryRun {
	if c.dryRun != nil {
		return c.dryRun
	}
	const maxPairs = 1 << 20 // that the rows of a dry run may expand to
	view := shape.View(c.part.profile.Table, c.Table)
	sample := view.DataSample()
	rows, pairsIn := sample.Rows[:0], shape.PairsPerRow(c.Table)
	for pairs := 0; len(rows) < len(sample.Rows) && pairs <= maxPairs; rows = rows[:len(rows)+1] {
		pairs += pairsIn(sample.Rows[len(rows)].Cells)
	}
	c.dryRun = &dryRun{complete: sample.Complete && len(rows) == len(sample.Rows)}
	if !c.dryRun.complete {
		view = view.OfSample(rows)
	}
	l := &shape.Loader{
		LoadOptions: p.loadOptions(), Ctx: p.ctx, Table: view, Reading: c.Table, Offering: true, IDOf: func(name string) string { return name },
		Data: &dataset.Dataset{}, Ledger: &table.Ledger{}, Notes: &fault.Notes{},
	}
	err := c.Err
	if err == nil && shape.Named(c.Shape).Role == reading.RoleNodes {
		err = giveOwnNodes(l, c.part.profile)
	}
	if err == nil {
		err = l.Run()
	}
	if err == nil {
		c.dryRun.sentence = l.Sentence(func(id string) string { return id })
		if n, err := l.Data.Network(p.ctx); err == nil {
			c.dryRun.graph = n.Graph
		}
	}
	return c.dryRun
}

// giveOwnNodes prepares the dry run of a table with links: all its ids are nodes,
// and the sampled rows have theirs.
func giveOwnNodes(l *shape.Loader, whole *profile.Table) error {
	id := max(0, l.Reading.With(reading.ID))
	all, err := whole.Frame()
	if err != nil {
		return err
	}
	if l.Frame = all; l.Table != whole.Table {
		if l.Frame, err = profile.NewSet(l.Ctx).Add(l.Table).Frame(); err != nil {
			return err
		}
	}
	if all.Of(id) == nil || l.Frame.Of(id) == nil {
		return whole.Missing("column of ids")
	}
	l.Data.Individuals.AddAll(nil, all.Of(id).Values.List)
	for row := range l.Frame.Lines {
		l.Nodes = append(l.Nodes, l.Data.Individuals.Add(l.Frame.Of(id).Cell(row)))
	}
	return nil
}

func (t *dryRun) sameNetwork(other *dryRun) bool {
	a, b := t.graph, other.graph
	if a == nil || b == nil {
		return false
	}
	return slices.Equal(t.edges(), other.edges()) && a.Loops == b.Loops
}

// edges returns the dry run's edges, in canonical order.
func (t *dryRun) edges() (edges []shape.Edge) {
	g := t.graph
	if g == nil {
		return nil
	}
	for u := range g.Len() {
		nodes, weights := g.Out.Of(u)
		for i, v := range nodes {
			edges = append(edges, shape.Edge{Source: g.IDs[u], Target: g.IDs[v], Weight: g.Weight(weights[i])})
		}
	}
	return edges
}
