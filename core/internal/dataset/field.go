package dataset

import (
	"slices"
	"strconv"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
)

// field is all the columns with one name, which a selection goes by.
type field struct {
	name     string    // as a table spells it
	ofSource []*Column // nil for each source without it
	ofTable  []*Fact   // likewise for each table of facts
	ids      *Column   // with a row for each individual, if it names the ids and nothing else
}

// isOfRecords reports whether the field describes records rather than nodes.
func (f *field) isOfRecords() bool {
	return slices.ContainsFunc(f.ofSource, func(c *Column) bool { return c != nil })
}

// findField returns the field with a name in any case, or at a position from 1 among
// the records' columns; or nil.
func (s *selector) findField(name string) (*field, error) {
	d := s.data
	f := &field{ofSource: make([]*Column, len(d.Sources)), ofTable: make([]*Fact, len(d.Tables))}
	for i, t := range d.Tables {
		if f.ofTable[i] = t.find(name); f.ofTable[i] != nil {
			f.name = f.ofTable[i].Name
		}
	}
	namesIDs := indexOf(s.IDColumns, name) >= 0 || cell.Fold(name) == "id"
	for i, source := range d.Sources {
		at := indexOf(source.Columns, name)
		if position, err := strconv.Atoi(name); err == nil && at < 0 && f.name == "" && position <= len(source.Columns) {
			at = position - 1
		}
		// A node table may give records too, as papers give citations. Its columns still
		// describe the nodes, unless they tell an individual's rows apart.
		own := slices.IndexFunc(d.Tables, func(t *Facts) bool { return t.Beside == nil && t.Name == source.Name })
		if at < 0 || own >= 0 && (namesIDs || f.ofTable[own] != nil && !s.tellsRowsApart(f)) {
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
	if f.name == "" && namesIDs {
		f.name, f.ids = name, &Column{Name: name, Values: d.Individuals.List, Codes: sequence(len(d.Individuals.List))}
	}
	if f.name == "" {
		return nil, nil
	}
	s.named = append(s.named, f.name)
	return f, nil
}

// addNotes adds those of some notes that are new.
func (s *selector) addNotes(notes fault.Notes) {
	for _, note := range notes {
		if !slices.Contains(s.notes, note) {
			s.notes = append(s.notes, note)
		}
	}
}

// tellsRowsApart reports whether the node tables give some individual two values of a field.
func (s *selector) tellsRowsApart(f *field) bool {
	seen := make([]string, len(s.data.Individuals.List))
	for i, t := range s.data.Tables {
		if f.ofTable[i] == nil || t.Beside != nil {
			continue
		}
		for row, individual := range t.Individuals {
			switch text := f.ofTable[i].Cell(row); {
			case individual < 0, text == "":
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
		for _, f := range t.Columns {
			names = append(names, f.Name)
		}
	}
	if len(names) == 0 {
		return fault.New("missing-column", "there is no column %s %s; the files have no named columns", fault.Quote(name), purpose)
	}
	return fault.New("missing-column", "there is no column %s %s; the nearest are %s",
		fault.Quote(name), purpose, fault.Some(nearest(name, names)))
}

// find returns the column with a name, or nil.
func (t *Facts) find(name string) *Fact {
	names := make([]string, len(t.Columns))
	for i, f := range t.Columns {
		names[i] = f.Name
	}
	if i := indexOf(names, name); i >= 0 {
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
