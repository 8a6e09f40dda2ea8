package dataset

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/parallel"
)

// Selection says which records count, and how they fall into parts. The core package
// documents its options.
type Selection struct {
	Where         []string
	ListedOnly    bool
	Group, Period string
	HalfDraws     bool
	AgeAt         string

	// IDColumns are the names that the node tables give to their ids.
	IDColumns []string
	// Decimal and Dates settle how numbers and dates are written, where that is open.
	Decimal, Dates string
	// Tested are the columns of the model that will rank the nodes, if there is one.
	Tested []model.Column
}

// IsEmpty reports whether the selection gives what [Dataset.Network] gives.
func (s Selection) IsEmpty() bool {
	return !s.filters() && !s.divides() && !s.HalfDraws && s.AgeAt == ""
}

// Columns returns the names that the selection seems to go by, so that a reader can load
// those columns early. A name that holds an operator or joins several is not among them.
func (s Selection) Columns() []string {
	period, _ := cutUnit(s.Period)
	names := []string{period, s.Group}
	for _, condition := range s.Where {
		names = append(names, strings.TrimSpace(condition[:max(0, strings.IndexAny(condition, "!<=>"))]))
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

func (s Selection) filters() bool { return len(s.Where) > 0 || s.ListedOnly }

func (s Selection) divides() bool { return s.Group != "" || s.Period != "" }

// selector is the state of one call of Select. Its steps narrow down the records, and
// make the nodes anew wherever they need to look at facts.
type selector struct {
	Selection
	ctx       context.Context
	data      *Dataset
	nodesOnly bool // whether there are no records, but for any that stand in for rows

	conditions      []*condition
	groups, periods *division  // nil if not asked for
	births          *births    // nil unless they give ages
	days            *[]float64 // see daysOfRecords
	named           []string   // the columns that the selection goes by
	notes           fault.Notes

	kept    []int32  // the records that still count, in increasing order
	deleted [][]bool // by source and row; nil for a source that keeps every row
	dropped [][]bool // likewise, by table of facts
	barred  []bool   // the individuals that fail a condition, or nil
	nodes
}

// Select makes the network of some of the records. It is the network that the files
// would give without the other records' rows, and with each part's ids made its own.
func (d *Dataset) Select(ctx context.Context, selection Selection) (*Network, error) {
	s := &selector{Selection: selection, ctx: ctx, data: d, nodesOnly: d.Len() == 0}
	if s.nodesOnly && s.divides() {
		s.data = d.withRowsAsRecords(selection)
	}
	s.kept = graph.Sequence(s.data.Len())
	s.deleted, s.dropped = make([][]bool, len(s.data.Sources)), make([][]bool, len(d.Tables))
	for _, step := range []func() error{
		s.readPeriod, s.readGroup, s.findBirths, s.readConditions,
		s.filterRows, s.divideRecords, s.filterNodes, s.groupByFact, s.makeLastNodes,
	} {
		if err := cmp.Or(step(), ctx.Err()); err != nil {
			return nil, err
		}
	}
	return s.network(d)
}

func (s *selector) makeLastNodes() error {
	s.dropRowsBesideDeleted()
	s.cutIntoParts()
	if len(s.parts) > MostParts {
		return s.tooManyParts()
	}
	return s.makeNodes()
}

func (s *selector) network(d *Dataset) (n *Network, err error) {
	n = &Network{Data: d, Selected: s.named, HalfDraws: s.HalfDraws, selection: s.Selection, kept: []int32{}}
	if !s.nodesOnly {
		n.records, n.kept = d.subset(s.order, s.first, s.second), s.order
	}
	if !s.nodesOnly && s.periods != nil {
		n.periodColumns = s.periods.ofSource
	}
	var b *graph.Builder
	if parallel.Do(func() { n.tables, err = s.factTables() }, func() { b = s.builder() }); err != nil {
		return nil, err
	}
	n.Notes = s.allNotes(n)
	if err := n.build(s.ctx, b, s.individual); err != nil {
		return nil, err
	}
	if s.divides() {
		s.addParts(n)
	}
	return n, nil
}

// factTables returns the tables as the network has them: with the rows that count, with
// the ages, and without the tests that the selection takes away.
func (s *selector) factTables() (tables []*placed, err error) {
	if tables, err = s.placeTables(s.dropped); err != nil {
		return nil, err
	}
	for i, p := range tables {
		s.noteMissingRows(i, p)
	}
	var ages []*placed
	if s.births != nil {
		ages = append(ages, s.ages(tables))
	}
	for _, p := range tables {
		narrow := *p.Facts
		narrow.Columns = slices.Clone(narrow.Columns)
		for i, f := range narrow.Columns {
			narrow.Columns[i] = s.narrowed(f, p.rows)
		}
		p.Facts = &narrow
	}
	return append(ages, tables...), nil
}

// narrowed returns a fact that gives no labels but those of some rows, and no tests at
// all if it tells the parts apart or has given way to the ages.
func (s *selector) narrowed(f *Fact, rows []int32) *Fact {
	narrow := *f
	isTested := slices.ContainsFunc(s.Tested, func(c model.Column) bool { return c.Name == f.Recipe.Name })
	isSpent := s.groups.goesBy(f) || s.periods.goesBy(f) || s.births.include(f)
	switch {
	case isSpent && !isTested, s.births != nil && isAge(f.Name):
		narrow.Recipe = model.Column{}
	case slices.Contains(model.Uses, f.Recipe.Use) && !GivesThresholds(f.Recipe.Use):
		narrow.Values = make([]string, len(f.Values))
		for _, row := range rows {
			narrow.Values[f.Codes[row]] = f.Cell(int(row))
		}
	}
	return &narrow
}

// withRowsAsRecords returns a dataset without records in which the rows of a node table
// stand in for them, so that a table alone can be divided into parts.
func (d *Dataset) withRowsAsRecords(s Selection) *Dataset {
	out := &Dataset{Individuals: d.Individuals, Tables: d.Tables, Notes: d.Notes}
	name, _ := cutUnit(cmp.Or(s.Period, s.Group))
	for _, t := range d.Tables {
		if !slices.ContainsFunc(append(joinedNames(name), name), func(name string) bool { return t.find(name) != nil }) {
			continue
		}
		out.Begin(&Source{Name: t.Name, Columns: t.names(), Load: func(_ context.Context, column int) (*Column, error) {
			return &t.Columns[column].Column, nil
		}})
		for row, individual := range t.Individuals {
			if individual >= 0 {
				out.Add(Record{First: individual, Second: individual, Weight: 1}, row)
			}
		}
	}
	return out
}

// isSet reads a list of marks that may stop short.
func isSet(marks []bool, i int) bool { return i < len(marks) && marks[i] }
