package shape

import (
	"cmp"
	"context"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
	"tiertree/core/internal/read/vocabulary"
)

// The reasons for skipping a row of edges.
const (
	SkipZero   = "weight 0, so only its nodes count"
	SkipNoEnds = "neither source nor target"
)

// LoadOptions are the user's word on loading any table.
type LoadOptions struct {
	Reverse, Directed, KeepUnknown bool
	Decimal                        string
}

// Loader is the state of loading one reading of one table.
type Loader struct {
	LoadOptions
	Ctx     context.Context
	Table   *table.Table
	Reading reading.Table
	Data    *dataset.Dataset
	Ledger  *table.Ledger
	Notes   *fault.Notes

	// Seen, if not nil, holds the edges so far, so that a row which only repeats
	// them can be counted as merged.
	Seen map[[2]int32]bool
	// Facts, if not nil, takes the facts beside each edge.
	Facts *profile.Frame
	// Frame is the table's rows, and Nodes the node of each or -1, if the shape
	// has the role of nodes.
	Frame *profile.Frame
	Nodes []int32
	// Rename, if not nil, is told the nodes of a matrix's rows, in order. It may give
	// them other names unless the rows have their own.
	Rename func(names []string, named bool) []string
	// IDOf returns the id that a name in a cell of links stands for.
	IDOf func(name string) string
	// Offering says that the sentence is for one of several choices, so it should
	// name its columns, and give no counts.
	Offering bool

	// Example is an edge that was loaded; it does not depend on the order of rows.
	Example Edge
	// OnePerRow reports that each row which was used gave one edge.
	OnePerRow bool

	exampleScores   []string // of the contest that gave Example, which may have none; nil if no contest did
	scoresOverruled bool     // whether a declared result differed from the scores
	rowHasNewEdge   bool
	expected        int         // the edges that were counted before any was made
	inward          fault.Lines // the rows that a column of directions turned round
	loneEnds        fault.Lines // the rows with one end only
}

// Edge is an edge between two ids.
type Edge struct {
	Source, Target string
	Weight         float64
}

// Run loads the table.
func (l *Loader) Run() error {
	if l.Table.Flaw != nil {
		return l.Table.Flaw
	}
	s := Named(l.Reading.Shape)
	for _, use := range s.Needs {
		if l.Reading.With(use) < 0 {
			return l.Table.Fault("bad-option", 0, "the column for the %s is given another use, so the table cannot be read", use)
		}
	}
	if err := l.expectListedPairs(); err != nil {
		return err
	}
	before := l.Data.Len()
	if err := s.Load(l); err != nil {
		return err
	}
	if l.Facts != nil {
		l.Facts.Finish()
	}
	for _, i := range l.listedEnds() {
		l.note("list-of-targets", 0, "column %s was read as lists of %ss, separated by %q",
			l.Table.Quoted(i), l.Reading.Columns[i].Use, l.Reading.Columns[i].Separator)
	}
	if s := l.loneEnds; s.Count > 0 {
		l.note("isolated-node", s.First[0], "%s with one empty end (%s) gave a node and no edge",
			fault.Count(s.Count, "row"), s.Where())
	}
	if l.exampleScores == nil {
		l.Example.Source, l.Example.Target, l.Example.Weight = l.Data.FirstEdge(before)
	}
	return nil
}

func (l *Loader) note(code string, line int, format string, args ...any) {
	l.Notes.Add(code, l.Table.Name, line, format, args...)
}

func (l *Loader) eachRow(overflow table.Overflow, row func(c *table.Cursor) error) error {
	return l.Table.Each(l.Ctx, l.Ledger, overflow, row)
}

// at is where a record stands in its table.
type at struct{ line, row int }

func rowOf(c *table.Cursor) at { return at{c.Line, c.Row()} }

// addEdge adds a record in which u ranks above v.
func (l *Loader) addEdge(u, v int32, weight float64, where at) error {
	return l.add(dataset.Record{First: u, Second: v, Weight: weight}, where)
}

func (l *Loader) add(r dataset.Record, where at) error {
	if r.Weight == 0 {
		return nil
	}
	if l.Data.Len() >= limit.Edges {
		return l.tooManyEdges(where.line)
	}
	l.Data.Add(r, where.row)
	upper, lower := r.Edge()
	if pair := [2]int32{upper, lower}; r.Outcome != dataset.Draw && !l.Seen[pair] {
		l.rowHasNewEdge = true
		if l.Seen != nil {
			l.Seen[pair] = true
		}
	}
	return nil
}

// expect counts edges that are still to be made, and fails if they would pass the limit.
// A few cells can stand for very many pairs, so those are counted first.
func (l *Loader) expect(edges, line int) error {
	if l.expected += edges; l.Data.Len()+l.expected > limit.Edges {
		return l.tooManyEdges(line)
	}
	return nil
}

// rehearsal returns a loader for a pass that only counts, and leaves no trace.
func (l *Loader) rehearsal() *Loader {
	counter := *l
	counter.Data, counter.Ledger, counter.Notes = &dataset.Dataset{}, &table.Ledger{}, &fault.Notes{}
	counter.expected = l.Data.Len()
	return &counter
}

// expectListedPairs counts the edges of a table in which both ends are lists.
func (l *Loader) expectListedPairs() error {
	if len(l.listedEnds()) < 2 {
		return nil
	}
	pairsIn, counter := PairsPerRow(l.Reading), l.rehearsal()
	return counter.eachRow(table.Keep, func(c *table.Cursor) error { return counter.expect(pairsIn(c.Cells), c.Line) })
}

// PairsPerRow returns a function that bounds the pairs which a row expands to.
func PairsPerRow(r reading.Table) func(cells []string) int {
	items, ends := len(r.All(reading.Place, reading.Choice)), firstFew(r.All(endUses...), 2)
	return func(cells []string) int {
		pairs := 1
		for _, i := range ends {
			if separator := r.Columns[i].ListSeparator(); separator != "" && i < len(cells) {
				pairs *= len(cell.Items(cells[i], separator))
			}
		}
		return pairs + items*items
	}
}

func (l *Loader) tooManyEdges(line int) error {
	return l.Table.Fault("too-large", line, "there are more edges than the limit of %d million", limit.Edges/1_000_000)
}

// countRow enters a row that gave edges in the ledger.
func (l *Loader) countRow() {
	if l.rowHasNewEdge {
		l.Ledger.Used++
	} else {
		l.Ledger.Merged++
	}
	l.rowHasNewEdge = false
}

// id returns the id in a column of the cursor's row, or "".
func (l *Loader) id(c *table.Cursor, column int) string {
	id := c.Cells[column]
	switch {
	case id == "NA" && l.Table.QuotedHeader && !c.Quoted(column): // R's missing value
		return ""
	case l.Reading.PointZero:
		return cell.WithoutPointZero(id)
	}
	return id
}

// eachPair calls add for the nodes of a row's two ends. Where a cell lists several, it
// does so for each with each.
func (l *Loader) eachPair(ids [2]string, columns [2]int, add func(u, v int32) error) error {
	nodes := &l.Data.Individuals
	separators := [2]string{l.Reading.Columns[columns[0]].ListSeparator(), l.Reading.Columns[columns[1]].ListSeparator()}
	if separators == [2]string{} {
		return add(nodes.Add(ids[0]), nodes.Add(ids[1]))
	}
	targets := nodes.AddAll(nil, cell.Items(ids[1], separators[1]))
	for _, u := range nodes.AddAll(nil, cell.Items(ids[0], separators[0])) {
		for _, v := range targets {
			if err := add(u, v); err != nil {
				return err
			}
		}
	}
	return nil
}

// listedEnds returns the ends whose cells may list several ids.
func (l *Loader) listedEnds() []int {
	return cell.Filter(l.Reading.All(endUses...), func(i int) bool { return l.Reading.Columns[i].ListSeparator() != "" })
}

// ends returns the ids in two columns, and takes the facts beside them. If one
// is missing it accounts for the row, and reports false.
func (l *Loader) ends(c *table.Cursor, columns [2]int) (ids [2]string, ok bool, err error) {
	ids = [2]string{l.id(c, columns[0]), l.id(c, columns[1])}
	lone := cmp.Or(ids[0], ids[1])
	switch {
	case lone == "":
		l.Ledger.Skip(SkipNoEnds, c.Line)
		return ids, false, nil
	case ids[0] != "" && ids[1] != "":
		ok = true
	case vocabulary.IsTotal(lone) && cell.Filled(c.Cells) > 1:
		l.Ledger.Skip(table.SkipTotal, c.Line)
		return ids, false, nil
	default:
		l.Data.Individuals.Add(lone)
		l.loneEnds.Add(c.Line)
		l.Ledger.Used++
	}
	if l.Facts != nil {
		c.Cells[columns[0]], c.Cells[columns[1]] = ids[0], ids[1]
		err = cmp.Or(l.Facts.AddRow(c, 0), l.Facts.AddRow(c, 1))
	}
	return ids, ok && err == nil, err
}
