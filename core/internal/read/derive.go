package read

import (
	"maps"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/shape"
	"tiertree/core/internal/read/table"
)

// Columns can be made of others: by cutting one in two, or by joining several. They go
// at the end of the table, and from then on are like any other.

// deriveColumns adds to a part the columns that the options ask for, and the two sides
// of a column such as "A vs B" if nothing else can be the ends.
func (p *planner) deriveColumns(t *part, stated TableOptions) error {
	splits := map[int]string{}
	for name, separator := range stated.Split {
		if i := t.view.Find(name); i >= 0 {
			splits[i] = separator
		}
	}
	if len(splits) == 0 && t.Shape != reading.Nodes && t.view.Network == "" && stated.Role != string(reading.RoleNodes) {
		if i, separator := shape.ColumnOfBothSides(profile.NewSet(p.ctx).Add(t.view)); i >= 0 && !p.isGivenUse(t.view, i) {
			splits[i] = separator
		}
	}
	var halves []table.Derived
	for _, i := range slices.Sorted(maps.Keys(splits)) {
		for side, suffix := range []string{" 1", " 2"} {
			halves = append(halves, table.Derived{Name: t.view.Columns[i] + suffix, Cell: func(cells []string) string {
				return cell.Halves(cells[i], splits[i])[side]
			}})
		}
	}
	if err := t.extend(p, halves); err != nil {
		return err
	}
	for _, i := range slices.Sorted(maps.Keys(splits)) {
		t.Suggest(i, reading.Ignore, "it was cut in two")
		if err := p.checkSplit(t.view, i, splits[i]); err != nil {
			return err
		}
	}
	var joined []table.Derived
	for _, name := range slices.Compact(slices.Sorted(slices.Values(p.mentionedColumns()))) {
		if columns := joinedColumns(t.view, name); columns != nil {
			joined = append(joined, table.Derived{Name: name, Cell: func(cells []string) string { return joinCells(cells, columns) }})
		}
	}
	return t.extend(p, joined)
}

// isGivenUse reports whether the options give a column a use other than to leave it out.
func (p *planner) isGivenUse(t *table.Table, column int) bool {
	_, own := p.ownEntry(t.Name)
	for _, uses := range []map[string]string{own.Columns, p.Tables[""].Columns, {p.Source: "source", p.Target: "target", p.ID: "id"}} {
		for name, use := range uses {
			if use != string(reading.Ignore) && t.Find(name) == column {
				return true
			}
		}
	}
	return false
}

func (t *part) extend(p *planner, columns []table.Derived) (err error) {
	if len(columns) == 0 {
		return nil
	}
	if t.view, err = t.view.Extended(p.ctx, columns); err != nil {
		return err
	}
	t.Layout, t.Columns = t.view.Layout, append(t.Columns, make([]reading.Column, len(columns))...)
	t.ledger.Skipped = slices.Clone(t.view.Preamble.Skipped)
	return nil
}

// checkSplit tells of the cells that lack the separator, and fails if all do.
func (p *planner) checkSplit(t *table.Table, column int, separator string) error {
	var whole []string
	cut := 0
	for text := range t.Cells(column) {
		switch {
		case cell.IsMissing(text):
		case cell.Halves(text, separator) == [2]string{}:
			whole = append(whole, text)
		default:
			cut++
		}
	}
	slices.Sort(whole)
	switch {
	case len(whole) == 0:
	case cut == 0:
		return t.Fault("bad-option", 0, "no cell of column %s can be cut in two at %s; it has %s",
			t.Quoted(column), fault.Quote(separator), fault.Some(slices.Compact(whole)))
	default:
		p.notes.Add("not-split", t.Name, 0, "%s of column %s could not be cut in two at %s, and counted as empty: %s",
			fault.Count(len(whole), "cell"), t.Quoted(column), fault.Quote(separator), fault.Some(slices.Compact(whole)))
	}
	return nil
}

// joinedColumns returns the columns that a name such as "pen+tag" joins, or nil if it
// is a column's own name or the table lacks one of them.
func joinedColumns(t *table.Table, name string) (columns []int) {
	if !strings.Contains(name, "+") || t.Named(name) >= 0 {
		return nil
	}
	for part := range strings.SplitSeq(name, "+") {
		columns = append(columns, t.Find(strings.TrimSpace(part)))
	}
	if slices.Contains(columns, -1) {
		return nil
	}
	return columns
}

// joinCells puts spaces between a row's cells, as between a first name and a surname.
// It is empty if the last is, so that a group without an individual names nobody.
func joinCells(cells []string, columns []int) string {
	parts := make([]string, len(columns))
	for i, column := range columns {
		parts[i] = cells[column]
	}
	if parts[len(parts)-1] == "" {
		return ""
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}
