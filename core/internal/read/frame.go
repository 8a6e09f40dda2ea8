package read

import (
	"cmp"
	"slices"
	"strings"

	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
)

// frame is a node table held by column. A node may have several rows.
type frame struct {
	t          *table
	columns    []*column
	lines      []int32 // of each row
	node       []int32 // of each row, once joined; -1 if it has none
	nodes      int     // how many different ones
	byPosition bool    // whether rows match a matrix's by position
}

// column holds each different cell once, so that guessing its use and making
// its labels take time for each value rather than for each row.
type column struct {
	name    string
	index   int // in the table
	also    int // a second column of the table that it draws on, or index
	use     model.Use
	values  graph.Names
	codes   []int32 // of each row's value
	pending []string
	display bool // whether it names the nodes, whatever else it does
}

func (c *column) cell(row int) string { return c.values.List[c.codes[row]] }

// add appends a row's cell. The last few count only after a flush.
func (c *column) add(cell string) {
	if c.pending = append(c.pending, cell); len(c.pending) == graph.Batch {
		c.flush()
	}
}

func (c *column) flush() { c.codes, c.pending = c.values.AddAll(c.codes, c.pending), c.pending[:0] }

func (f *frame) flush() {
	for _, c := range f.columns {
		c.flush()
		c.pending = nil
	}
}

// loadFrames reads every node table.
func (r *reader) loadFrames() error {
	for _, t := range r.withRole(roleNodes) {
		f, rows := &frame{t: t}, min(t.body.rowsLeft(), maxCells/len(t.columns))
		if len(t.columns) > 10 {
			rows = min(rows, len(t.sample))
		}
		f.lines = make([]int32, 0, rows)
		for i, name := range t.columns {
			f.columns = append(f.columns, &column{name: name, index: i, also: i, use: t.uses[i], codes: make([]int32, 0, rows)})
		}
		err := t.each(func(c *cursor) error {
			if r.cells += len(f.columns); r.cells > maxCells {
				return t.fault("too-large", c.line, "the node tables have more cells than the limit of %d million", maxCells/1_000_000)
			}
			for i, column := range f.columns {
				column.add(c.cells[i])
			}
			f.lines = append(f.lines, int32(c.line))
			return nil
		})
		if err != nil {
			return err
		}
		f.flush()
		f.columns = slices.DeleteFunc(f.columns, func(c *column) bool { return t.unnamed[c.index] && filled(c.values.List) == 0 })
		if len(f.lines) > 0 && len(f.columns) > 0 {
			r.frames = append(r.frames, f)
		}
	}
	return nil
}

// sideFrame returns an empty frame for the facts beside the edges of t.
func sideFrame(t *table) *frame {
	f := &frame{t: t, columns: []*column{{name: "node", index: t.with(useSource), also: t.with(useTarget), use: useID}}}
	for _, s := range t.sides {
		a, b := s.columns[0], s.columns[1]
		f.columns = append(f.columns, &column{name: s.name, index: a, also: b, use: cmp.Or(t.uses[a], t.uses[b])})
	}
	return f
}

// addSide adds the facts about one end of the cursor's edge.
func (f *frame) addSide(t *table, c *cursor, end int, id string) {
	f.columns[0].add(id)
	for i, s := range t.sides {
		f.columns[i+1].add(c.cells[s.columns[end]])
	}
	f.lines = append(f.lines, int32(c.line))
}

// with returns the first column with a use, or nil.
func (f *frame) with(use model.Use) *column {
	return f.first(func(c *column) bool { return c.use == use })
}

func (f *frame) first(is func(*column) bool) *column {
	if i := slices.IndexFunc(f.columns, is); i >= 0 {
		return f.columns[i]
	}
	return nil
}

// find returns the column that an option names or numbers, or nil.
func (f *frame) find(option string) *column {
	if option == "" {
		return nil
	}
	if c := f.first(func(c *column) bool { return fold(c.name) == fold(option) }); c != nil {
		return c
	}
	i := f.t.find(option)
	return f.first(func(c *column) bool { return c.index == i || c.also == i })
}

// Column is one of the node tables' own columns, with a cell for each node.
type Column struct {
	Name    string
	Cells   []string
	Numeric bool
}

// Columns returns the columns of the node tables, other than their ids.
// Where a node has several values, its cell lists them.
func (in *Input) Columns() (columns []Column) {
	for _, f := range in.frames {
		for _, c := range f.columns {
			if c.use == useID {
				continue
			}
			out := Column{c.name, make([]string, in.Graph.Len()), c.use == model.Number}
			rows, start := graph.Group(f.nodesOrLast(len(out.Cells)), len(out.Cells)+1)
			for v := range out.Cells {
				out.Cells[v] = c.joined(rows[start[v]:start[v+1]])
			}
			columns = append(columns, out)
		}
	}
	return columns
}

// nodesOrLast returns each row's node, with n standing for none.
func (f *frame) nodesOrLast(n int) []int32 {
	nodes := slices.Clone(f.node)
	for row, v := range nodes {
		if v < 0 {
			nodes[row] = int32(n)
		}
	}
	return nodes
}

// joined returns the different cells of some rows as one.
func (c *column) joined(rows []int32) string {
	if len(rows) == 1 {
		return c.cell(int(rows[0]))
	}
	cells := make([]string, 0, len(rows))
	for _, row := range rows {
		if cell := c.cell(int(row)); cell != "" {
			cells = append(cells, cell)
		}
	}
	slices.Sort(cells)
	return strings.Join(slices.Compact(cells), "; ")
}

// nameNodes takes the display names from the columns that have them.
func (r *reader) nameNodes() {
	for _, f := range r.frames {
		c := cmp.Or(f.with(useName), f.first(func(c *column) bool { return c.display }))
		for row, v := range f.node {
			if c == nil || v < 0 || c.cell(row) == r.Graph.IDs[v] {
				continue
			}
			if r.Names == nil {
				r.Names = make([]string, r.Graph.Len())
			}
			r.Names[v] = max(r.Names[v], c.cell(row)) // of several, the same one in any order
		}
	}
}
