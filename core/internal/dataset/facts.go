package dataset

import (
	"cmp"
	"context"
	"math"
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// Facts is a table of facts about individuals, each of which may have several rows.
type Facts struct {
	Name        string
	Individuals []int32 // of each row; -1 if it has none
	Lines       []int32 // of each row, for notes; nil if it came from no file
	Columns     []*Fact // all but the ids
	// Names and Titles are the columns with what to call each individual, and with a
	// longer line about it. Either may be nil.
	Names, Titles *Column

	// Beside is the source in whose rows the facts stand, once for each end; or nil
	// for a table of its own. Rows then gives the source's row for each row here.
	Beside *Source
	Rows   []int32
}

// Fact is a column of facts, and the way that it becomes tests.
type Fact struct {
	Column
	// Recipe gives no tests unless its use is one of [model.Uses].
	Recipe model.Column
}

// GivesThresholds reports whether a use is that of numbers or of dates.
func GivesThresholds(use model.Use) bool { return use == model.Number || use == model.Date }

// placed is a table of facts with the node that each row describes. A row that
// describes several nodes is there once for each, and one without a node is not there.
type placed struct {
	*Facts
	rows, nodes []int32
	times       *Column // of its source if it stands beside dated records, or its own if it gives periods their facts
}

func (p *placed) line(row int32) int {
	if p.Lines == nil {
		return 0
	}
	return int(p.Lines[row])
}

// placeAll gives each row of a table its individual as its node.
func placeAll(ctx context.Context, t *Facts) (p *placed, err error) {
	p = &placed{Facts: t, rows: make([]int32, 0, len(t.Individuals)), nodes: make([]int32, 0, len(t.Individuals))}
	for row, individual := range t.Individuals {
		if individual >= 0 {
			p.rows, p.nodes = append(p.rows, int32(row)), append(p.nodes, individual)
		}
	}
	if t.Beside != nil {
		p.times, err = t.Beside.Column(ctx, t.Beside.Time)
	}
	return p, err
}

// counting returns the rows that give their nodes a fact, and those nodes. Of dated
// rows they are each node's earliest with a value, since later values, such as
// ratings, follow from the results. A row without a time comes after all others.
func (p *placed) counting(f *Fact, nodeCount int) (rows, nodes []int32) {
	if p.times == nil {
		return p.rows, p.nodes
	}
	timeOf := func(row int32) (time float64, hasValue bool) {
		timeRow := row
		if p.Beside != nil {
			timeRow = p.Rows[row]
		}
		if time = p.times.Number(int(timeRow)); math.IsNaN(time) {
			time = math.Inf(1)
		}
		if f.Numbers != nil {
			return time, !math.IsNaN(f.Number(int(row)))
		}
		return time, f.Cell(int(row)) != ""
	}
	earliest := slices.Repeat([]float64{math.Inf(1)}, nodeCount)
	for i, row := range p.rows {
		if time, ok := timeOf(row); ok {
			earliest[p.nodes[i]] = min(earliest[p.nodes[i]], time)
		}
	}
	for i, row := range p.rows {
		if time, ok := timeOf(row); ok && time == earliest[p.nodes[i]] {
			rows, nodes = append(rows, row), append(nodes, p.nodes[i])
		}
	}
	return rows, nodes
}

// testMaker is the state of giving a network's nodes their tests.
type testMaker struct {
	*Origins
	builder *graph.Builder
	notes   *fault.Notes
	stated  map[string][]bool // by numeric fact, the nodes that a table of its own gives a value
}

// addTests gives the builder's nodes the tests of some tables.
func addTests(ctx context.Context, b *graph.Builder, tables []*placed, notes *fault.Notes) (Origins, error) {
	m := testMaker{Origins: &Origins{numeric: map[string]*Fact{}, words: map[string]string{}}, builder: b, notes: notes, stated: map[string][]bool{}}
	if slices.ContainsFunc(tables, func(t *placed) bool { return t.Beside != nil }) {
		m.markStated(tables)
	}
	for _, t := range tables {
		for _, f := range t.Columns {
			if ctx.Err() != nil {
				return Origins{}, ctx.Err()
			}
			if !slices.Contains(model.Uses, f.Recipe.Use) {
				continue
			}
			rows, nodes := t.counting(f, len(b.Nodes.List))
			if GivesThresholds(f.Recipe.Use) {
				m.addThresholds(t, f, rows, nodes)
				m.numeric[f.Recipe.Name] = cmp.Or(m.numeric[f.Recipe.Name], f)
			} else {
				m.addLabels(t, f, rows, nodes)
			}
			m.noteEarliest(t, f)
			m.facts = append(m.facts, f)
		}
	}
	m.labels = b.Labels
	return *m.Origins, nil
}

// markStated finds the numbers that node tables give. Those beside the records yield to them.
func (m *testMaker) markStated(tables []*placed) {
	for _, t := range tables {
		for _, f := range t.Columns {
			if t.Beside != nil || !GivesThresholds(f.Recipe.Use) {
				continue
			}
			if m.stated[f.Recipe.Name] == nil {
				m.stated[f.Recipe.Name] = make([]bool, len(m.builder.Nodes.List))
			}
			for i, row := range t.rows {
				if !math.IsNaN(f.Number(int(row))) {
					m.stated[f.Recipe.Name][t.nodes[i]] = true
				}
			}
		}
	}
}

// addThresholds gives nodes their numbers or their dates in some rows.
func (m *testMaker) addThresholds(t *placed, f *Fact, rows, nodes []int32) {
	room := min(len(nodes), len(m.builder.Nodes.List))
	holders, codes := make([]int32, 0, room), make([]int32, 0, room)
	var clashes fault.Lines
	stated := m.stated[f.Recipe.Name]
	firstCode := make([]int32, len(m.builder.Nodes.List)) // one more than the code of the node's first value
	for i, node := range nodes {
		code := f.Codes[rows[i]]
		x := f.Numbers[code]
		if math.IsNaN(x) || firstCode[node] == code+1 || t.Beside != nil && stated != nil && stated[node] {
			continue
		}
		if firstCode[node] == 0 {
			firstCode[node] = code + 1
		} else if f.Numbers[firstCode[node]-1] != x {
			clashes.Add(t.line(rows[i]))
		}
		holders, codes = append(holders, node), append(codes, code)
	}
	m.builder.Numbers(f.Recipe.Name, holders, codes, f.Numbers)
	if clashes.Count > 0 {
		m.notes.Add("several-values", t.Name, clashes.First[0],
			"some nodes have several values in column %s (%s); the lowest was kept", fault.Quote(f.Name), clashes.Where())
	}
}

// noteEarliest says so if a fact beside dated records changes.
func (m *testMaker) noteEarliest(t *placed, f *Fact) {
	if t.times == nil {
		return
	}
	if row := firstChange(f, t.rows, t.nodes, len(m.builder.Nodes.List)); row >= 0 {
		m.notes.Add("several-values", t.Name, t.line(row),
			"%s changes between some nodes' rows; each keeps its earliest value by column %s, as later ones may follow from the results",
			fault.Quote(f.Name), fault.Quote(t.times.Name))
		*m.notes = withNew(*m.notes, t.times.Notes)
	}
}

// NoteScoredWithout says that a column which only orders the nodes within a tier is absent.
func NoteScoredWithout(notes *fault.Notes, c model.Column) {
	notes.Add("scored-without", "", 0, "there is no column %s, so it counts as missing in the scores; the tiers do not need it", fault.Quote(c.Name))
}

// Supplies reports whether a column can give the tests that a model wants of one.
// Plain labels may come from any column, and may stand for any but thresholds.
func Supplies(s, want model.Column) bool {
	if s.Name == want.Name || want.Use == model.Label || want.Name == Age && want.Use == model.Number && GivesAges(s) {
		return true
	}
	return s.Use == model.Label && !GivesThresholds(want.Use)
}

// GivesAges reports whether a column holds dates or years of birth.
func GivesAges(c model.Column) bool { return GivesThresholds(c.Use) && IsBirth(c.Name) }
