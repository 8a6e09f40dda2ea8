package dataset

import (
	"iter"
	"slices"
	"strings"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
)

// filterRows deletes the rows that fail a condition, and the records that they gave.
func (s *selector) filterRows() error {
	d := s.data
	var met []*condition
	for _, c := range s.conditions {
		s.dropFactRows(c)
		if !c.isOfRecords() {
			continue
		}
		for i, column := range c.ofSource {
			if column == nil && !c.passesMissing() {
				s.deleted[i] = slices.Repeat([]bool{true}, d.rowCount(i))
			} else if column != nil {
				s.deleted[i] = markFailing(s.deleted[i], len(column.Codes), c.holds(column))
			}
		}
		if before := s.kept; !s.keepUndeleted() {
			return s.noRecordMeets(c, met, before)
		}
		met = append(met, c)
	}
	s.keepUndeleted() // the facts beside the records may have deleted more
	for _, c := range s.conditions {
		if i := slices.Index(s.named, c.name); i >= 0 && s.tellsApartWithout(c.field, s.dropped) {
			s.named = slices.Delete(s.named, i, i+1)
		}
	}
	return nil
}

// dropFactRows applies a condition to the rows of the tables of facts. Where the records
// have the column, a node table's namesake only chooses among an individual's rows.
func (s *selector) dropFactRows(c *condition) {
	if c.isOfRecords() && !s.tellsRowsApart(c.field) {
		return
	}
	for i, t := range s.data.Tables {
		f := c.ofTable[i]
		if f == nil || f.isSetOfLabels() {
			continue
		}
		holds := c.holds(&f.Column)
		switch source := slices.Index(s.data.Sources, t.Beside); {
		case source < 0:
			s.dropped[i] = markFailing(s.dropped[i], len(f.Codes), holds)
		case !c.isOfRecords():
			s.deleted[source] = cell.Padded(s.deleted[source], s.data.rowCount(source))
			for row, sourceRow := range t.Rows {
				if !holds(row) && !isBlank(f.Cell(row)) {
					s.deleted[source][sourceRow] = true
				}
			}
		}
	}
}

// isSetOfLabels reports whether a node's rows in the column together make one value.
func (f *Fact) isSetOfLabels() bool { return f.Recipe.Use == model.Label }

// markFailing adds a mark for each of so many rows that fails.
func markFailing(marks []bool, rows int, holds func(row int) bool) []bool {
	marks = cell.Padded(marks, rows)
	for row := range rows {
		marks[row] = marks[row] || !holds(row)
	}
	return marks
}

// rowCount returns a number above that of every row of a source that gave a record or a fact.
func (d *Dataset) rowCount(source int) int {
	last := int32(-1)
	from, to := d.recordsOf(source)
	for _, row := range d.rowOfRecords()[from:to] {
		last = max(last, row)
	}
	for _, t := range d.Tables {
		if t.Beside == d.Sources[source] && len(t.Rows) > 0 {
			last = max(last, slices.Max(t.Rows))
		}
	}
	return int(last) + 1
}

// bySource yields each source with those of some records, in increasing order, that it gave.
func (d *Dataset) bySource(records []int32) iter.Seq2[int, []int32] {
	return func(yield func(int, []int32) bool) {
		for source := range d.Sources {
			_, to := d.recordsOf(source)
			count, _ := slices.BinarySearch(records, int32(to))
			if !yield(source, records[:count]) {
				return
			}
			records = records[count:]
		}
	}
}

// keepUndeleted keeps the records whose rows are not deleted, and reports whether there are any.
func (s *selector) keepUndeleted() bool {
	if !slices.ContainsFunc(s.deleted, func(marks []bool) bool { return marks != nil }) {
		return len(s.kept) > 0
	}
	kept, rows := make([]int32, 0, len(s.kept)), s.data.rowOfRecords()
	for source, records := range s.data.bySource(s.kept) {
		deleted := s.deleted[source]
		for _, i := range records {
			if second, has := s.data.secondRow(i); !isSet(deleted, int(rows[i])) && (!has || !isSet(deleted, int(second))) {
				kept = append(kept, i)
			}
		}
	}
	s.kept = kept
	return len(kept) > 0
}

// noRecordMeets returns the error for a condition that none of some records meets,
// which are those that met others.
func (s *selector) noRecordMeets(c *condition, met []*condition, records []int32) error {
	among, rows := map[*Column][]bool{}, s.data.rowOfRecords()
	for source, records := range s.data.bySource(records) {
		if column := c.ofSource[source]; column != nil {
			among[column] = make([]bool, len(column.Values))
			for _, i := range records {
				among[column][column.Codes[rows[i]]] = true
			}
		}
	}
	these := counted(len(records), s.recordNoun())
	if len(met) > 0 {
		these += " with " + allOf(s.filtersInWords(met, false))
	}
	return fault.New("no-edges", "the filter leaves nothing: none of the %s has %s; among them, %s",
		these, c, s.valuesInWords(c, c.value, among))
}

// filterNodes keeps the records whose two ends meet the conditions on facts.
func (s *selector) filterNodes() error {
	conditions := slices.DeleteFunc(slices.Clone(s.conditions), (*condition).isOfRecords)
	if len(conditions) == 0 && !s.ListedOnly {
		return nil
	}
	if len(s.kept) == 0 && s.data.Len() > 0 {
		return s.noNodesMeet(conditions)
	}
	tables, err := s.nodesWithFacts(make([][]bool, len(s.data.Tables)))
	if err != nil {
		return err
	}
	fails := make([]bool, len(s.individual))
	for _, c := range conditions {
		if c.ages != nil {
			c.ages = &s.ages(tables).Columns[0].Column
			if err := s.judge(c); err != nil {
				return err
			}
		}
		markFailing(fails, len(fails), s.holdsForNode(c, tables))
	}
	if s.ListedOnly {
		if !slices.ContainsFunc(tables, func(t *placed) bool { return t.Beside == nil }) {
			return fault.New("bad-option", "--listed-only needs a node table, and there is none")
		}
		markFailing(fails, len(fails), s.isListed(tables))
	}
	isLost := make([]bool, s.data.Len())
	for k, i := range s.order {
		isLost[i] = fails[s.first[k]] || fails[s.second[k]]
	}
	s.kept = slices.DeleteFunc(s.kept, func(i int32) bool { return isLost[i] })
	s.barred = slices.Repeat([]bool{true}, len(s.data.Individuals.List))
	for v, individual := range s.individual {
		s.barred[individual] = s.barred[individual] && fails[v]
	}
	if len(s.kept) == 0 && (s.data.Len() > 0 || !slices.Contains(fails, false)) {
		return s.noNodesMeet(conditions)
	}
	return nil
}

// holdsForNode returns whether a node meets a condition: by any of its rows that counts,
// or as a missing value does if it has no row.
func (s *selector) holdsForNode(c *condition, tables []*placed) func(v int) bool {
	if c.ids != nil {
		holds := c.holds(c.ids)
		return func(v int) bool { return holds(int(s.individual[v])) }
	}
	if c.ages != nil {
		return c.holds(c.ages)
	}
	count := len(s.individual)
	hasRow, passes, vetoed := make([]bool, count), make([]bool, count), make([]bool, count)
	for i, t := range tables {
		f := c.ofTable[i]
		if f == nil {
			continue
		}
		holds := c.holds(&f.Column)
		for k, v := range t.nodes {
			row := int(t.rows[k])
			if t.Beside != nil && isBlank(f.Cell(row)) {
				continue
			}
			hasRow[v] = true
			passes[v] = passes[v] || holds(row) && !isSet(s.dropped[i], row)
			vetoed[v] = vetoed[v] || f.isSetOfLabels() && c.operator == "!=" && !holds(row)
		}
	}
	passesMissing := c.passesMissing()
	return func(v int) bool { return passes[v] && !vetoed[v] || !hasRow[v] && passesMissing }
}

// isListed returns whether a node has a row that counts in any node table.
func (s *selector) isListed(tables []*placed) func(v int) bool {
	listed := make([]bool, len(s.individual))
	for i, t := range tables {
		for k, v := range t.nodes {
			listed[v] = listed[v] || t.Beside == nil && !isSet(s.dropped[i], int(t.rows[k]))
		}
	}
	return func(v int) bool { return listed[v] }
}

// noNodesMeet returns the error for conditions on facts that leave nothing.
func (s *selector) noNodesMeet(conditions []*condition) error {
	words := []string{"no " + s.recordNoun() + " has " + allOf(s.filtersInWords(s.conditions, s.ListedOnly))}
	for _, c := range conditions {
		words = append(words, s.valuesInWords(c, c.value, nil))
	}
	return fault.New("no-edges", "the filter leaves nothing: %s", strings.Join(words, "; "))
}

// dropRowsBesideDeleted drops the facts in each row that failed a condition, or that has
// lost all its records.
func (s *selector) dropRowsBesideDeleted() {
	d := s.data
	for i, t := range d.Tables {
		source := slices.Index(d.Sources, t.Beside)
		if source < 0 {
			continue
		}
		gone, rows := cell.Padded(slices.Clone(s.deleted[source]), d.rowCount(source)), d.rowOfRecords()
		from, to := d.recordsOf(source)
		for _, row := range rows[from:to] {
			gone[row] = true
		}
		for _, record := range s.kept {
			if from <= int(record) && int(record) < to {
				gone[rows[record]] = false
			}
		}
		s.dropped[i] = markFailing(nil, len(t.Rows), func(row int) bool { return !gone[t.Rows[row]] })
	}
}
