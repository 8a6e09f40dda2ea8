package memory

import (
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// addIndividuals gives each row of the nodes its individual, and makes aliases one.
func (l *loading) addIndividuals() error {
	aliases, err := dataset.NewAliases(l.Aliases)
	if err != nil {
		return err
	}
	l.data.Rename(aliases)
	t := l.nodes
	if t.frame.Rows == 0 {
		return nil
	}
	id, err := l.idColumn()
	if err != nil {
		return err
	}
	withEdges := len(l.data.Individuals.List)
	l.facts = &dataset.Facts{Name: t.Name, Individuals: make([]int32, t.frame.Rows), Lines: make([]int32, t.frame.Rows)}
	l.data.Tables = []*dataset.Facts{l.facts}
	err = t.each(l.ctx, func(row int) error {
		name, err := t.id(id, row)
		if err == nil {
			l.facts.Individuals[row], l.facts.Lines[row] = l.data.Individuals.Add(aliases.Of(name)), int32(line(row))
		}
		return err
	})
	if err != nil {
		return err
	}
	listed := slices.Compact(slices.Sorted(slices.Values(l.facts.Individuals)))
	t.Used, t.Merged = len(listed), t.frame.Rows-len(listed)
	matched, _ := slices.BinarySearch(listed, int32(withEdges))
	return l.checkMatch(withEdges, matched)
}

// idColumn returns the nodes' column of ids. Without the usual one, it may be that which a model remembers.
func (l *loading) idColumn() (*Column, error) {
	t := l.nodes
	t.assign(useID, "id")
	if l.Model != nil {
		if i := slices.IndexFunc(l.Model.Columns, func(c model.Column) bool { return c.ID != "" }); i >= 0 {
			t.assign(useID, l.Model.Columns[i].ID)
		}
	}
	return t.assignKey(useID)
}

// checkMatch fails if none of the first so many individuals, which the edges name, has
// a row in the nodes. If only some have, it says so.
func (l *loading) checkMatch(withEdges, matched int) error {
	t, ids := l.nodes, l.data.Individuals.List
	if withEdges == 0 {
		return nil
	}
	if matched == 0 {
		some := func(ids []string) string { return fault.Some(slices.SortedFunc(slices.Values(ids), graph.CompareIDs)) }
		return t.fault("no-match", "none of its ids is a node of the edges: column %s has %s, and the edges have %s",
			fault.Quote(t.with(useID).Name), some(ids[withEdges:]), some(ids[:withEdges]))
	}
	if matched < withEdges {
		l.data.Notes.Add("nodes-without-labels", t.Name, 0, "it has no row for %s of the %d; such nodes are kept, without its labels",
			fault.Count(withEdges-matched, "node"), withEdges)
	}
	if withEdges < len(ids) {
		l.data.Notes.Add("nodes-without-edges", t.Name, 0, "%s in it had no edge; such nodes are kept, and ranked by their labels",
			fault.Count(len(ids)-withEdges, "node"))
	}
	return nil
}
