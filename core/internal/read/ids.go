package read

import (
	"cmp"
	"slices"
	"strconv"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/feature"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/vocabulary"
)

// statedID returns the column of ids that the reading, the user or the model gives, or nil.
func (l *loading) statedID(f *facts) *feature.Column {
	if c := cmp.Or(f.With(reading.ID), f.Option(l.ID)); c != nil {
		return c
	}
	for _, tested := range l.modelColumns() {
		byPosition := cell.IsWhole(tested.ID) && !f.HasHeader()
		byName := f.Named(tested.ID) >= 0 && f.Named(cmp.Or(tested.From, tested.Name)) >= 0
		if c := f.Option(tested.ID); c != nil && c.Use == "" && (byPosition || byName) {
			return c
		}
	}
	return nil
}

// namedID returns the column of ids that is stated or that the header names, or nil.
func (l *loading) namedID(f *facts) *feature.Column {
	called := func(names string) *feature.Column {
		return f.First(func(c *feature.Column) bool { return c.Use == "" && vocabulary.Is(c.Name, names) })
	}
	return cmp.Or(l.statedID(f), called(vocabulary.IDs), called(vocabulary.WeakIDs))
}

// chooseID returns the column of ids, and why. The named one, or else the first, is
// only a presumption: a column that matches far more of the nodes beats it.
func (l *loading) chooseID(f *facts) (id *feature.Column, reason string) {
	if c := l.statedID(f); c != nil {
		f.statedID = true
		return c, "it is stated"
	}
	id, reason = l.namedID(f), "it is named for ids"
	if id == nil {
		id, reason = f.Columns[0], "it is the first column"
	}
	usualName := vocabulary.Is(id.Name, vocabulary.IDs)
	if len(l.data.Individuals.List) == 0 {
		if key := l.likeliestKey(f, id); !usualName && key != nil && key != id {
			return key, "each row has a value of its own in it"
		}
		return id, reason
	}
	if len(f.Columns) == 2 && (!f.HasHeader() || usualName) {
		return id, reason
	}
	// Numbers that are no ids may match by chance, so a rival must do half as well again.
	toBeat := func(matches int) int { return matches + matches/2 + 1 }
	needed := toBeat(l.countMatches(id))
	for _, c := range f.Columns {
		mayBeID := len(c.Values.List) >= needed && c.Use == "" && (len(f.Columns) == 2 || c.IsKey() || needed == 1 && f.groupThatKeys(c) != nil)
		if !mayBeID {
			continue
		}
		if matches := l.countMatches(c); matches >= needed {
			id, reason = c, "it matches the nodes of the edges"
			needed = toBeat(matches)
		}
	}
	return id, reason
}

// likeliestKey returns the column of ids in a table that has no edges to match.
// What a model tests, or what is named for an amount, is none.
func (l *loading) likeliestKey(f *facts, presumed *feature.Column) *feature.Column {
	tested := func(c *feature.Column) bool {
		return slices.ContainsFunc(l.modelColumns(), func(m model.Column) bool { return m.Name == cell.Fold(c.Name) })
	}
	if len(f.Columns) == 2 && !tested(presumed) {
		return presumed // a label list repeats its ids
	}
	mayBeID := func(c *feature.Column) bool {
		return c.IsKey() && !tested(c) && !vocabulary.Means(c.Name, vocabulary.Quantities+" "+vocabulary.Traits)
	}
	if c := f.First(func(c *feature.Column) bool { return (c == f.Columns[0] || c == presumed) && mayBeID(c) }); c != nil {
		return c
	}
	if c := f.First(mayBeID); c != nil {
		return c
	}
	if tested(presumed) {
		return f.First(func(c *feature.Column) bool { return !tested(c) })
	}
	return nil
}

// countMatches counts a column's values that are nodes.
func (l *loading) countMatches(c *feature.Column) (count int) {
	for _, value := range c.Values.List {
		if _, ok := l.data.Individuals.Find(value); ok {
			count++
		} else if _, ok := l.data.Individuals.Find(cell.LooseKey(value)); ok {
			count++
		}
	}
	return count
}

// modelKey returns what a model must remember to find a table's ids again, or "" if
// they are found without.
func (f *facts) modelKey(id *feature.Column) string {
	namedForIDs := func(c *feature.Column) bool { return vocabulary.Is(c.Name, vocabulary.IDs) }
	switch {
	case f.Beside || f.Network != "":
		return ""
	case id == nil:
		return model.NoID
	case f.Unnamed(id.Columns[0]) && !f.HasHeader():
		return strconv.Itoa(id.Columns[0] + 1)
	case id == f.First(namedForIDs):
		return ""
	}
	return cell.Fold(id.Name)
}

// rowOrder returns the node of each row of a table that has no ids to go by, or nil.
func (l *loading) rowOrder(f *facts) []string {
	if f.byPosition {
		return l.matrixOrder
	}
	numbered := slices.ContainsFunc(l.modelColumns(), func(c model.Column) bool {
		return c.ID == model.NoID && f.Named(c.Name) >= 0
	})
	if !numbered || l.in.HasEdges || l.namedID(f) != nil {
		return nil
	}
	order := make([]string, len(f.Lines))
	for row := range order {
		order[row] = strconv.Itoa(row + 1)
	}
	return order
}

// namesByPosition returns the nodes of a matrix's rows. A node table of the same length
// is joined by position, unless it matches their names. If the rows have no names of their
// own, it supplies them; if they have, it must have no ids.
func (l *loading) namesByPosition(matrix *part, names []string, named bool) []string {
	columnNames := cell.Distinct(names)
	for _, f := range l.facts {
		if len(f.Lines) != len(names) || f.Beside {
			continue
		}
		id := cmp.Or(l.namedID(f), f.firstColumnAsNames())
		if named && (id != nil || f.mayHoldIDs(l.statedID(f), columnNames)) {
			continue
		}
		if matrix.view.HasHeader() && f.holdsNames(columnNames, id, cell.IsNumber(names[0])) {
			continue
		}
		if id != nil && cell.Filled(id.Values.List) == len(names) {
			id.Use, id.Reason = reading.ID, "it names the rows of the matrix, by position"
			if l.matrixOrder == nil {
				names = id.Values.List
			}
		}
		l.matrixOrder = names
		f.byPosition = true
		l.notes.Add("joined-by-position", f.Name, 0, "its %d rows were matched to those of the matrix %s by position",
			len(names), fault.Quote(matrix.view.Name))
	}
	return names
}

// mayHoldIDs reports whether the table is a list of labels, or has a column that is
// stated to hold ids or could hold some names.
func (f *facts) mayHoldIDs(stated *feature.Column, names map[string]bool) bool {
	first := f.Columns[0]
	listsLabels := len(f.Columns) == 2 && cell.Share(first.Values.List, func(value string) bool { return names[value] }) == 1
	return stated != nil || listsLabels || f.holdsNames(names, nil, false) || first.IsKey() && cell.Share(first.Values.List, cell.IsWhole) == 1
}

// firstColumnAsNames returns the first column if it can name the rows, or nil.
// Numbers under a name of their own are a fact.
func (f *facts) firstColumnAsNames() *feature.Column {
	first := f.Columns[0]
	if len(first.Values.List) != len(f.Lines) {
		return nil
	}
	if f.Unnamed(first.Columns[0]) || cell.Share(first.Values.List, cell.IsNumber) < 1 {
		return first
	}
	return nil
}

// holdsNames reports whether a column that identifies the rows is mostly among some
// names. Numbers may match by chance, so they count only in the column of ids.
func (f *facts) holdsNames(names map[string]bool, id *feature.Column, numeric bool) bool {
	return slices.ContainsFunc(f.Columns, func(c *feature.Column) bool {
		identifies := c == id || c.IsKey() && !numeric
		return identifies && cell.Share(c.Values.List, func(value string) bool { return names[value] }) > 0.5
	})
}
