package dataset

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// Selection says which records count. The core package documents its options.
type Selection struct {
	Where      []string
	ListedOnly bool

	// IDColumns are the names that the node tables give to their ids.
	IDColumns []string
	// Decimal and Dates settle how numbers and dates are written, where that is open.
	Decimal, Dates string
}

// IsEmpty reports whether the selection gives what [Dataset.Network] gives.
func (s Selection) IsEmpty() bool { return !s.filters() }

func (s Selection) filters() bool { return len(s.Where) > 0 || s.ListedOnly }

// selector is the state of one call of Select.
type selector struct {
	Selection
	ctx  context.Context
	data *Dataset

	conditions []*condition
	named      []string // the columns that the selection goes by
	notes      fault.Notes

	kept    []int32  // the records that still count
	deleted [][]bool // by source and row; nil for a source that keeps every row
	dropped [][]bool // likewise, by node table
	barred  []bool   // the individuals that fail a condition, or nil

	individual    []int32 // of each node
	first, second []int32 // the nodes of each record that is kept
}

// Select makes the network of some of the records. It is the network that the files
// would give without the other records' rows.
func (d *Dataset) Select(ctx context.Context, selection Selection) (*Network, error) {
	s := &selector{
		Selection: selection, ctx: ctx, data: d, kept: sequence(d.Len()),
		deleted: make([][]bool, len(d.Sources)), dropped: make([][]bool, len(d.Tables)),
	}
	for _, step := range []func() error{s.readConditions, s.filterRows, s.filterNodes} {
		if err := cmp.Or(step(), ctx.Err()); err != nil {
			return nil, err
		}
	}
	s.dropRowsBesideDeleted()
	s.makeNodes()
	return s.network()
}

func (s *selector) network() (*Network, error) {
	d := s.data
	n := &Network{Data: d, Selected: s.named, records: d.subset(s.kept, s.first, s.second)}
	for i := range d.Tables {
		p := s.place(i, s.dropped[i])
		if err := p.loadTimes(s.ctx); err != nil {
			return nil, err
		}
		p.forgetOtherValues()
		n.tables = append(n.tables, p)
	}
	ids := make([]string, len(s.individual))
	for v, individual := range s.individual {
		ids[v] = d.Individuals.List[individual]
	}
	n.Notes = s.allNotes()
	return n, n.build(s.ctx, ids, s.individual)
}

// allNotes returns the dataset's notes that still hold, and the selection's own. What
// was kept comes straight after how the records were read.
func (s *selector) allNotes() fault.Notes {
	notes := slices.DeleteFunc(slices.Clone(s.data.Notes), func(note fault.Note) bool {
		return s.ListedOnly && note.Code == "nodes-without-labels"
	})
	at := 0
	for at < len(notes) && notes[at].Code == "reading" {
		at++
	}
	return slices.Concat(notes[:at], fault.Notes{{Code: "selection", Message: s.keptInWords()}}, s.notes, notes[at:])
}

func (s *selector) keptInWords() string {
	kept, all := len(s.kept), counted(s.data.Len(), "record")
	if s.data.Len() == 0 {
		kept, all = len(s.individual), counted(len(s.data.Individuals.List), "node")
	}
	return fmt.Sprintf("kept %s of %s: those with %s", withCommas(kept), all, s.filtersInWords(s.conditions, s.ListedOnly))
}

// filtersInWords completes "the records with".
func (s *selector) filtersInWords(conditions []*condition, listedOnly bool) string {
	var words []string
	for _, c := range conditions {
		if c.isOfRecords() || s.data.Len() == 0 {
			words = append(words, c.String())
		} else {
			words = append(words, c.String()+" at both ends")
		}
	}
	switch {
	case listedOnly && s.data.Len() == 0:
		words = append(words, "a row in the node table")
	case listedOnly:
		words = append(words, "both ends in the node table")
	}
	return strings.Join(words, " and ")
}

// makeNodes makes a node of each individual that the files would still name.
func (s *selector) makeNodes() {
	d := s.data
	isNode := slices.Repeat([]bool{true}, len(d.Individuals.List))
	for i := range d.Len() {
		isNode[d.First[i]], isNode[d.Second[i]] = false, false
	}
	for _, counts := range []bool{false, true} { // a row that counts outranks one that does not
		for i, t := range d.Tables {
			for row, individual := range t.Individuals {
				if individual >= 0 && !isSet(s.dropped[i], row) == counts {
					isNode[individual] = counts
				}
			}
		}
	}
	for _, i := range s.kept {
		isNode[d.First[i]], isNode[d.Second[i]] = true, true
	}
	nodeOf := make([]int32, len(isNode))
	s.individual = nil
	for individual, is := range isNode {
		if is && !isSet(s.barred, individual) {
			nodeOf[individual] = int32(len(s.individual))
			s.individual = append(s.individual, int32(individual))
		}
	}
	s.first, s.second = make([]int32, len(s.kept)), make([]int32, len(s.kept))
	for k, i := range s.kept {
		s.first[k], s.second[k] = nodeOf[d.First[i]], nodeOf[d.Second[i]]
	}
}

// place gives nodes to the rows of a table, but for some.
func (s *selector) place(table int, without []bool) *placed {
	p := &placed{Facts: s.data.Tables[table]}
	nodeOf := slices.Repeat([]int32{-1}, len(s.data.Individuals.List))
	for v, individual := range s.individual {
		nodeOf[individual] = int32(v)
	}
	for row, individual := range p.Individuals {
		if individual >= 0 && nodeOf[individual] >= 0 && !isSet(without, row) {
			p.rows, p.nodes = append(p.rows, int32(row)), append(p.nodes, nodeOf[individual])
		}
	}
	return p
}

// forgetOtherValues blanks the values that only other rows hold, so that they give no labels.
func (p *placed) forgetOtherValues() {
	t := *p.Facts
	t.Columns = slices.Clone(t.Columns)
	for i, f := range t.Columns {
		if GivesThresholds(f.Recipe.Use) || !slices.Contains(model.Uses, f.Recipe.Use) {
			continue
		}
		narrow := *f
		narrow.Values = make([]string, len(f.Values))
		for _, row := range p.rows {
			narrow.Values[f.Codes[row]] = f.Cell(int(row))
		}
		t.Columns[i] = &narrow
	}
	p.Facts = &t
}

// isSet reads a list of marks that may stop short.
func isSet(marks []bool, i int) bool { return i < len(marks) && marks[i] }

func sequence(n int) []int32 {
	list := make([]int32, n)
	for i := range list {
		list[i] = int32(i)
	}
	return list
}
