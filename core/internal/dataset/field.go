package dataset

import (
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

// field is all the columns with one name, which a selection goes by.
type field struct {
	name     string    // as a table spells it
	ofSource []*Column // nil for each source without it
	ofTable  []*Fact   // likewise for each table of facts
	ids      *Column   // with a row for each individual, if it names the ids and nothing else
	ages     *Column   // with a row for each node, once there are nodes; see [selector.ages]
}

// isOfRecords reports whether the field describes records rather than nodes.
func (f *field) isOfRecords() bool {
	return slices.ContainsFunc(f.ofSource, func(c *Column) bool { return c != nil })
}

// factField returns the facts with a name. Its own name is "" if there are none.
func (d *Dataset) factField(name string) *field {
	f := &field{ofSource: make([]*Column, len(d.Sources)), ofTable: make([]*Fact, len(d.Tables))}
	for i, t := range d.Tables {
		if f.ofTable[i] = t.find(name); f.ofTable[i] != nil {
			f.name = f.ofTable[i].Name
		}
	}
	return f
}

// findField returns the field with a name in any case, or at a position from 1 among
// the records' columns, or made of several; or nil.
//
// A node table may give records too, as papers give citations. Its columns still describe
// the nodes, unless they tell an individual's rows apart or are wanted of the records.
func (s *selector) findField(name string, ofRecords bool) (*field, error) {
	d := s.data
	f := d.factField(name)
	namesIDs := indexOf(s.IDColumns, name) >= 0 || cell.Fold(name) == "id"
	for i, source := range d.Sources {
		at := indexOf(source.Columns, name)
		if position, err := strconv.Atoi(name); err == nil && at < 0 && f.name == "" && position <= len(source.Columns) {
			at = position - 1
		}
		own := d.tableOf(source)
		if at < 0 || own >= 0 && !ofRecords && (namesIDs || f.ofTable[own] != nil && !s.tellsRowsApart(f)) {
			continue
		}
		var err error
		if f.ofSource[i], err = source.Column(s.ctx, source.Columns[at]); err != nil {
			return nil, err
		}
	}
	for _, c := range f.ofSource {
		if c != nil {
			f.name = c.Name
			s.addNotes(c.Notes)
		}
	}
	switch {
	case isAge(name) && s.births != nil && !f.isOfRecords():
		f.name, f.ofTable, f.ages = Age, make([]*Fact, len(d.Tables)), &Column{}
	case f.name == "" && namesIDs:
		f.name, f.ids = name, &Column{Name: name, Values: d.Individuals.List, Codes: graph.Sequence(len(d.Individuals.List))}
	case f.name == "":
		return s.joinedField(name, ofRecords)
	}
	s.named = append(s.named, f.name)
	return f, nil
}

// joinedNames returns the names in one such as "site+pen", or nil for a single name.
func joinedNames(name string) []string {
	if !strings.Contains(name, "+") {
		return nil
	}
	return strings.Split(name, "+")
}

// joinedField returns the field that several make, in the tables that have them all; or nil.
func (s *selector) joinedField(name string, ofRecords bool) (joined *field, _ error) {
	for _, piece := range joinedNames(name) {
		f, err := s.findField(piece, ofRecords)
		if f == nil || f.ids != nil || f.ages != nil {
			return nil, err
		}
		if joined == nil {
			joined = f
			continue
		}
		joined.name += "+" + f.name
		for i, c := range f.ofSource {
			joined.ofSource[i] = joinColumns(joined.ofSource[i], c)
		}
		for i, fact := range f.ofTable {
			if before := joined.ofTable[i]; before != nil && fact != nil {
				joined.ofTable[i] = &Fact{Column: *joinColumns(&before.Column, &fact.Column)}
			} else {
				joined.ofTable[i] = nil
			}
		}
	}
	if joined == nil || len(joined.columns()) == 0 {
		return nil, nil
	}
	return joined, nil
}

// joinColumns returns the column of two columns' cells with a space between, or nil without
// either. A row that lacks either cell is empty.
func joinColumns(a, b *Column) *Column {
	if a == nil || b == nil {
		return nil
	}
	var values graph.Names
	out, codes := &Column{Name: a.Name + "+" + b.Name, Codes: make([]int32, len(a.Codes))}, map[[2]int32]int32{}
	for row := range out.Codes {
		pair := [2]int32{a.Codes[row], b.Codes[row]}
		code, ok := codes[pair]
		if !ok {
			text := ""
			if !isBlank(a.Cell(row)) && !isBlank(b.Cell(row)) {
				text = cell.WithoutPointZero(a.Cell(row)) + " " + cell.WithoutPointZero(b.Cell(row))
			}
			code = values.Add(text)
			codes[pair] = code
		}
		out.Codes[row] = code
	}
	out.Values = values.List
	return out
}

// columns returns all of a field's columns.
func (f *field) columns() (columns []listColumn) {
	for _, c := range append(slices.Clone(f.ofSource), f.ids, f.ages) {
		if c != nil {
			columns = append(columns, listColumn{Column: c})
		}
	}
	for _, fact := range f.ofTable {
		if fact != nil {
			columns = append(columns, listColumn{&fact.Column, fact.Recipe.Separator})
		}
	}
	return columns
}

// listColumn is a column, with what separates the items in its cells, or "".
type listColumn struct {
	*Column
	separator string
}

func (s *selector) addNotes(notes fault.Notes) { s.notes = withNew(s.notes, notes) }

// withNew returns some notes, and those of some more that are new.
func withNew(notes, more fault.Notes) fault.Notes {
	for _, note := range more {
		if !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	return notes
}

// tellsRowsApart reports whether the node tables give some individual two values of a field.
func (s *selector) tellsRowsApart(f *field) bool {
	return s.tellsApartWithout(f, make([][]bool, len(s.data.Tables)))
}

// tellsApartWithout is tellsRowsApart without some rows of each table.
func (s *selector) tellsApartWithout(f *field, without [][]bool) bool {
	seen := make([]string, len(s.data.Individuals.List))
	for i, t := range s.data.Tables {
		if f.ofTable[i] == nil || t.Beside != nil {
			continue
		}
		for row, individual := range t.Individuals {
			switch text := f.ofTable[i].Cell(row); {
			case individual < 0, text == "", isSet(without[i], row):
			case seen[individual] == "":
				seen[individual] = text
			case cell.LooseKey(seen[individual]) != cell.LooseKey(text):
				return true
			}
		}
	}
	return false
}

// noField returns the error for a name that no column has.
func (s *selector) noField(name, purpose string) error {
	names := slices.Clone(s.IDColumns)
	for _, source := range s.data.Sources {
		names = append(names, source.Columns...)
	}
	for _, t := range s.data.Tables {
		names = append(names, t.names()...)
	}
	if isAge(name) && slices.ContainsFunc(names, IsBirth) {
		return noAges(purpose)
	}
	if len(names) == 0 {
		return fault.New("missing-column", "there is no column %s %s; the files have no named columns", fault.Quote(name), purpose)
	}
	return fault.New("missing-column", "there is no column %s %s; the nearest are %s",
		fault.Quote(name), purpose, fault.Some(nearest(name, names)))
}

func (t *Facts) names() (names []string) {
	for _, f := range t.Columns {
		names = append(names, f.Name)
	}
	return names
}

// find returns the column with a name, or nil.
func (t *Facts) find(name string) *Fact {
	if i := indexOf(t.names(), name); i >= 0 {
		return t.Columns[i]
	}
	return nil
}

// indexOf finds a name as it is typed, or else in any case.
func indexOf(names []string, name string) int {
	name = strings.TrimSpace(name)
	if i := slices.Index(names, name); i >= 0 {
		return i
	}
	return slices.IndexFunc(names, func(own string) bool { return cell.Fold(own) == cell.Fold(name) })
}
