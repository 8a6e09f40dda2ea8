package read

import (
	"cmp"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/feature"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// joinAll finds the node of each row of each table of facts. The tables that
// belong to the network go first, so that others can match their nodes.
func (l *loading) joinAll() error {
	if err := l.checkNamedColumns(); err != nil {
		return err
	}
	slices.SortStableFunc(l.facts, func(a, b *facts) int { return l.joinOrder(a) - l.joinOrder(b) })

	// If no table that the user added matches, the files do not belong together.
	var mismatch error
	matched := false
	for _, f := range l.facts {
		err := l.join(f)
		mismatch = cmp.Or(mismatch, err)
		if err == nil && f.Network == "" {
			matched = true
		}
	}
	if !matched {
		return mismatch
	}
	l.facts = slices.DeleteFunc(l.facts, func(f *facts) bool { return f.part.Shape == reading.Ignored })
	return nil
}

// checkNamedColumns fails if no table has the id or the target that the options name.
func (l *loading) checkNamedColumns() error {
	if len(l.facts) == 0 {
		return nil
	}
	if l.ID != "" && !slices.ContainsFunc(l.facts, func(f *facts) bool { return f.Option(l.ID) != nil }) {
		return l.facts[0].Missing("column " + fault.Quote(l.ID) + " for the id")
	}
	if l.Target != "" && !l.NodesOnly && !slices.ContainsFunc(l.parts, (*part).givesEdges) {
		return l.facts[0].Missing("column " + fault.Quote(l.Target) + " for the target")
	}
	return nil
}

// joinOrder is lower for a table with a better claim to say who the nodes are.
func (l *loading) joinOrder(f *facts) int {
	switch {
	case f.Network != "":
		return 0
	case f.part.givesEdges() && !f.Beside:
		return 1
	case !l.in.HasEdges && l.testedByModel(f):
		return 2
	}
	return 3
}

func (l *loading) testedByModel(f *facts) bool {
	return slices.ContainsFunc(l.modelColumns(), func(c model.Column) bool {
		mayListLabels := c.Use == model.Label && len(f.Columns) == 2
		return mayListLabels || f.Named(c.Name) >= 0 || f.Named(c.From) >= 0
	})
}

// join gives a table's rows their nodes. It returns an error if the table shares
// no id with the edges.
func (l *loading) join(f *facts) (err error) {
	known := &l.data.Individuals
	f.Nodes = make([]int32, len(f.Lines))
	if order := l.rowOrder(f); order != nil {
		f.Nodes = known.AddAll(nil, order)
		f.Count = len(order)
		f.Key = f.modelKey(f.With(reading.ID))
		f.part.ledger.Used = len(order)
		return nil
	}
	id, reason := l.chooseID(f)
	id.Use, id.Reason = reading.ID, cmp.Or(id.Reason, reason)
	f.Key = f.modelKey(id)
	ids := l.withAliases(l.idsOf(f, id))
	nodes := slices.Repeat([]int32{-1}, len(ids))
	cameWithEdges := f.Network != "" || f.Beside
	if !cameWithEdges && len(known.List) > 0 {
		var matched int
		nodes, matched = matchIDs(f.Table.Table, known, ids, l.notes)
		if matched == 0 {
			nodes, matched = l.matchAliases(f, ids)
		}
		if matched == 0 {
			nodes, matched = matchWithoutPrefix(f.Table.Table, known, ids, l.notes)
		}
		if matched == 0 && l.in.HasEdges {
			err = f.Fault("no-match", 0, "none of its ids is a node of the edges: column %s has %s, and the edges have %s",
				fault.Quote(id.Name), fault.Some(ids), fault.Some(known.List))
		}
		// Strangers with the facts that a model tests are newcomers to rank.
		if matched == 0 && !l.testedByModel(f) && !f.part.givesEdges() {
			f.part.Shape, f.part.Reason = reading.Ignored, "it shares no id with the network"
			l.notes.Add("unrelated-table", f.Name, 0,
				"none of its ids is a node of the network, so it was left out: column %s has %s",
				fault.Quote(id.Name), fault.Some(ids))
			return err
		}
		l.noteUnmatched(f, len(known.List), cell.Filled(ids), matched)
	}
	for i, v := range nodes {
		if v < 0 && ids[i] != "" {
			nodes[i] = known.Add(ids[i])
		}
	}
	f.Count = cell.Filled(ids)
	for row, code := range id.Codes {
		f.Nodes[row] = nodes[code]
	}
	if !f.Beside {
		f.countRows(id)
	}
	return err
}

func (l *loading) noteUnmatched(f *facts, nodes, ids, matched int) {
	if l.in.HasEdges && matched < nodes {
		l.notes.Add("nodes-without-labels", f.Name, 0, "it has no row for %s of the %d; such nodes are kept, without its labels",
			fault.Count(nodes-matched, "node"), nodes)
	}
	if l.in.HasEdges && matched < ids {
		l.notes.Add("nodes-without-edges", f.Name, 0, "%s in it had no edge; such nodes are kept, and ranked by their labels",
			fault.Count(ids-matched, "node"))
	}
}

// idsOf returns a column's different ids, with a blank for any that names no node:
// R's missing value, and the head of a last row of totals.
func (l *loading) idsOf(f *facts, id *feature.Column) []string {
	ids, last := id.Values.List, len(f.Lines)-1
	blank := func(code int32) {
		if _, known := l.data.Individuals.Find(ids[code]); !known {
			ids = slices.Clone(ids)
			ids[code] = ""
		}
	}
	if code, ok := id.Values.Find("NA"); ok && f.QuotedHeader && !f.Holds(`"NA"`) {
		blank(code)
	}
	mayEndInTotals := f.Network == "" && last > 1 && int(id.Codes[last]) == last // no id before it repeats
	if mayEndInTotals && vocabulary.IsTotal(ids[last]) {
		blank(id.Codes[last])
	}
	return ids
}

// countRows enters the rows in the ledger. In a table with several facts, a further
// row for the same node counts as merged.
func (f *facts) countRows(id *feature.Column) {
	ledger := &f.part.ledger
	for row, v := range f.Nodes {
		switch {
		case v >= 0:
			ledger.Used++
		case vocabulary.IsTotal(id.Cell(row)):
			ledger.Skip(table.SkipTotal, int(f.Lines[row]))
		default:
			ledger.Skip(table.SkipNoID, int(f.Lines[row]))
		}
	}
	if len(f.Columns) > 2 {
		ledger.Merge(ledger.Used - f.Count)
	}
}
