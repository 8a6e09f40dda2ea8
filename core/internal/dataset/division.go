package dataset

import (
	"cmp"
	"math"
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/parallel"
	"tiertree/internal/shell"
)

// ByTable is the [Selection.Group] that takes each source as a group.
const ByTable = ":table"

// division sorts the records into classes: groups, or periods.
type division struct {
	*field        // nil if the classes are the sources
	noun   string // "group" or "period"
	unit   *unit  // of a period that is cut from dates, or nil

	classes []class
	keys    graph.Names // number the classes

	ofSourceRow []classifier // by source
	ofTableRow  []classifier // by table of facts
	keyColumns  []*Fact      // by table: the column that gives its rows a class, or nil
	ofRecord    []int32      // for the records that are kept; nil until it is known
	leftOut     int          // records without a class
}

// class is one group or one period.
type class struct {
	label string
	span  span // in time; noSpan if the label does not say
}

// classifier gives each row of a table its class, or -1. A table that does not say has nil.
type classifier func(row int32) int32

func (s *selector) newDivision(noun string, f *field) *division {
	tables := len(s.data.Tables)
	return &division{
		field: f, noun: noun, ofSourceRow: make([]classifier, len(s.data.Sources)),
		ofTableRow: make([]classifier, tables), keyColumns: make([]*Fact, tables),
	}
}

// add returns the class with a key, which is new if there is none. Of the spellings of
// its label it keeps the lowest, so that the order of the rows plays no part.
func (v *division) add(key, label string, time span) int32 {
	i := v.keys.Add(key)
	if int(i) == len(v.classes) {
		v.classes = append(v.classes, class{label, time})
	}
	v.classes[i].label = min(v.classes[i].label, label)
	return i
}

// byValue makes a class of each different value in a column.
func (v *division) byValue(c *Column) classifier {
	_, areYears := c.times()
	return classifierOf(c, func(code int) int32 {
		text := c.Values[code]
		if isBlank(text) {
			return -1
		}
		key, time := cell.LooseKey(text), noSpan
		if areYears {
			time, _ = yearSpan(key)
		}
		return v.add(key, cell.WithoutPointZero(text), time)
	})
}

func classifierOf(c *Column, classOf func(code int) int32) classifier {
	classes := make([]int32, len(c.Values))
	for code := range classes {
		classes[code] = classOf(code)
	}
	return func(row int32) int32 { return classes[c.Codes[row]] }
}

// classifyTables gives classes to the rows of the tables of facts: those of their source,
// or by their key columns. A class keeps the label that the records gave it.
func (s *selector) classifyTables(v *division, classify func(c *Column) (classifier, error)) (err error) {
	ofRecords := slices.Clone(v.classes)
	for i, t := range s.data.Tables {
		if source := slices.Index(s.data.Sources, t.Beside); source >= 0 && v.ofSourceRow[source] != nil {
			v.ofTableRow[i] = func(row int32) int32 { return v.ofSourceRow[source](t.Rows[row]) }
		} else if v.keyColumns[i] != nil {
			if v.ofTableRow[i], err = classify(&v.keyColumns[i].Column); err != nil {
				return err
			}
		}
	}
	copy(v.classes, ofRecords)
	return nil
}

// takeKeys takes a field's columns in the node tables as those that give their rows a class.
func (s *selector) takeKeys(v *division, f *field) {
	for i, t := range s.data.Tables {
		if t.Beside == nil && v.keyColumns[i] == nil {
			v.keyColumns[i] = f.ofTable[i]
		}
	}
}

// isColumnOf reports whether a node table has the division's column.
func (v *division) isColumnOf(table int) bool { return v != nil && v.keyColumns[table] != nil }

// goesBy reports whether a fact says which class a node is in.
func (v *division) goesBy(f *Fact) bool {
	if v == nil {
		return false
	}
	return slices.Contains(v.keyColumns, f) || v.field != nil && indexOf(append(joinedNames(v.name), v.name), f.Name) >= 0
}

func (s *selector) readGroup() error {
	switch s.Group {
	case "":
		return nil
	case ByTable:
		return s.groupByTable()
	}
	f, err := s.findField(s.Group, false)
	if f == nil {
		return cmp.Or(err, s.noField(s.Group, "to group by"))
	}
	if f.ids != nil {
		return fault.New("bad-option", "column %s has the ids, so it cannot give the groups", fault.Quote(f.name))
	}
	v := s.newDivision("group", f)
	if s.groups = v; !f.isOfRecords() {
		return nil // see groupByFact
	}
	for i, c := range f.ofSource {
		if c != nil {
			v.ofSourceRow[i] = v.byValue(c)
		}
	}
	s.takeKeys(v, f)
	return s.classifyTables(v, func(c *Column) (classifier, error) { return v.byValue(c), nil })
}

// divideRecords gives each record its classes, and leaves out those without.
func (s *selector) divideRecords() error {
	for _, v := range []*division{s.periods, s.groups} {
		if v == nil || v.field != nil && !v.isOfRecords() {
			continue
		}
		v.ofRecord = slices.Repeat([]int32{-1}, s.data.Len())
		rows := s.data.rowOfRecords()
		for source, records := range s.data.bySource(s.kept) {
			if classOf := v.ofSourceRow[source]; classOf != nil {
				parallel.Runs(len(records), func(from, to int) {
					for _, i := range records[from:to] {
						class := classOf(rows[i])
						if second, has := s.data.secondRow(i); !has || classOf(second) == class {
							v.ofRecord[i] = class
						}
					}
				})
			}
		}
		if err := s.leaveOutUnclassed(v, "no "+v.noun); err != nil {
			return err
		}
	}
	return nil
}

// leaveOutUnclassed leaves out the records without a class, and says what they have instead.
func (s *selector) leaveOutUnclassed(v *division, instead string) error {
	before := len(s.kept)
	if slices.Contains(v.ofRecord, -1) {
		s.kept = slices.DeleteFunc(s.kept, func(i int32) bool { return v.ofRecord[i] < 0 })
	}
	switch v.leftOut = before - len(s.kept); {
	case v.leftOut == 0:
	case len(s.kept) == 0:
		return fault.New("no-edges", "nothing is left: every %s has %s in column %s", s.recordNoun(), instead, fault.Quote(v.name))
	default:
		s.notes.Add("without-"+v.noun, "", 0, "left out %s with %s in column %s", counted(v.leftOut, s.recordNoun()), instead, fault.Quote(v.name))
	}
	return nil
}

// groupByFact gives each record the group that its two ends share, if only the nodes have one.
func (s *selector) groupByFact() error {
	v := s.groups
	if v == nil || v.ofRecord != nil {
		return nil
	}
	s.dropRowsBesideDeleted()
	tables, err := s.nodesWithFacts(s.dropped)
	if err != nil {
		return err
	}
	const several = math.MinInt32
	groupOf := slices.Repeat([]int32{-1}, len(s.individual))
	for i, t := range tables {
		if v.ofTable[i] == nil {
			continue
		}
		classOf := v.byValue(&v.ofTable[i].Column)
		rows, nodes := t.counting(v.ofTable[i], len(groupOf))
		for k, node := range nodes {
			switch group := classOf(rows[k]); {
			case groupOf[node] == -1:
				groupOf[node] = group
			case group >= 0 && group != groupOf[node]:
				groupOf[node] = several
			}
		}
	}
	v.ofRecord = slices.Repeat([]int32{-1}, s.data.Len())
	for k, i := range s.order {
		switch first, second := groupOf[s.first[k]], groupOf[s.second[k]]; {
		case first == several || second == several:
			return fault.New("bad-option", "some ids are in several groups of column %s, and the records do not say which is meant; "+
				"choose one with --where %s, or give each group's records in a file of its own, with --group %s",
				fault.Quote(v.name), shell.Quote(v.name+"=VALUE"), ByTable)
		case first == second:
			v.ofRecord[i] = first
		}
	}
	return s.leaveOutUnclassed(v, "no group that both ends share")
}
