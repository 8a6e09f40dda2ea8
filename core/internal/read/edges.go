package read

import (
	"cmp"
	"iter"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
)

// readEdges adds the edges of every edge list and matrix.
func (r *reader) readEdges() error {
	tables := r.withRole(roleEdges, roleMatrix)
	if len(tables) > 1 {
		r.pairs = map[[2]int32]bool{}
		var names []string
		for _, t := range tables {
			names = append(names, t.name)
		}
		r.note("edges-combined", nil, 0, "the edges of %s were added together", fault.Some(names))
	}
	for _, t := range tables {
		r.HasEdges = true
		read := r.readEdgeList
		if t.role == roleMatrix {
			read = r.readMatrix
		}
		if err := read(t); err != nil {
			return err
		}
	}
	return nil
}

// edgeList is the state of reading one edge list.
type edgeList struct {
	*reader
	*table
	source, target, direction int
	weights                   weights
	facts                     *frame
	lone, mirrored            Skipped
}

func (r *reader) readEdgeList(t *table) error {
	l := edgeList{reader: r, table: t, source: t.with(useSource), target: t.with(useTarget), direction: t.with(useDirection)}
	l.weights = weights{r: r, t: t, first: t.with(useWeight), last: t.with(useWeight)}
	if t.network == "" && t.reshape == nil {
		l.separator = t.listSeparator(l.source, l.target)
	}
	if len(t.sides) > 0 {
		l.facts = sideFrame(t)
		r.frames = append(r.frames, l.facts)
	}
	if r.pairs == nil && (l.direction >= 0 || t.undirected || l.separator != "") {
		r.pairs = map[[2]int32]bool{} // a row may give several edges
	}
	simple := r.pairs == nil && t.reshape == nil && l.facts == nil
	r.b.Reserve(min(t.body.rowsLeft(), maxEdges))

	// The common row is handled here, and its ids go to the builder in batches.
	b, weight := &r.b, l.weights.first
	var sources, targets [graph.Batch]string
	held := 0
	flush := func() {
		b.Edges(sources[:held], targets[:held])
		t.used, held = t.used+held, 0
	}
	c := t.body.fork()
	for c.next() {
		if cells := c.cells; simple && t.regular(cells) && cells[l.source] != "" && cells[l.target] != "" && t.used < maxEdges {
			w, ok := 1.0, true
			if weight >= 0 && cells[weight] != "1" {
				w, ok = plainWeight(cells[weight], l.weights.decimal)
			}
			if ok && w > 0 {
				if w != 1 {
					b.SetWeight(b.EdgeCount()+held, w)
				}
				sources[held], targets[held] = cells[l.source], cells[l.target]
				if held++; held == graph.Batch {
					flush()
				}
				continue
			}
		}
		flush()
		if err := l.row(c); err != nil {
			return err
		}
	}
	flush()
	if l.facts != nil {
		l.facts.flush()
	}
	l.report()
	return c.err
}

// plainWeight reads a weight that needs no thought: a whole number, or any
// plain one once the column is known to have decimal points.
func plainWeight(cell string, decimal byte) (float64, bool) {
	if decimal != '.' {
		return wholeNumber(cell)
	}
	x, ok := plainNumber(cell)
	return x, ok && x <= graph.MaxWeight
}

// rowsLeft estimates the rows after the cursor.
func (c *cursor) rowsLeft() int {
	if c.grid != nil {
		return len(c.grid.rows) - c.pos
	}
	rest := c.text[min(c.pos, len(c.text)):]
	const probe = 1 << 16
	if len(rest) <= probe {
		return len(rest)/4 + 1
	}
	// Counting every line would be a pass of its own. Three places give a fair
	// guess, and the builder grows if it is short.
	lines := 0
	for _, at := range []int{0, (len(rest) - probe) / 2, len(rest) - probe} {
		lines += max(strings.Count(rest[at:at+probe], "\n"), strings.Count(rest[at:at+probe], "\r"))
	}
	return min(len(rest)/4, int(1.05*float64(lines)/(3*probe)*float64(len(rest))))
}

// row reads any row of an edge list.
func (l *edgeList) row(c *cursor) error {
	given := len(c.cells)
	if ok, err := l.admit(c); !ok {
		return err
	}
	if given <= max(l.source, l.target) && c.grid == nil && c.delimiter != ' ' && l.reshape == nil {
		return l.fault("missing-column", c.line, "the row has %s, so it lacks column %s",
			fault.Count(given, "cell"), fault.Quote(l.columns[max(l.source, l.target)]))
	}
	ids := [2]string{c.cells[l.source], c.cells[l.target]}
	if l.facts != nil {
		for end, id := range ids {
			l.facts.addSide(l.table, c, end, id)
		}
	}
	switch {
	case ids[0] == "" && ids[1] == "":
		l.skip(skipNoEnds, c.line)
		return nil
	case (ids[0] == "" || ids[1] == "") && isTotal(ids[0]+ids[1]) && filled(c.cells) > 1:
		l.skip(skipTotal, c.line)
		return nil
	case ids[0] == "" || ids[1] == "":
		l.b.Nodes.Add(cmp.Or(ids[0], ids[1]))
		l.lone.add(c.line)
		l.used++
		return nil
	}
	w := 1.0
	if column := l.weights.first; column >= 0 {
		var err error
		if w, err = l.weights.parse(c.cells[column], c.line); err != nil {
			return err
		}
	}
	both := !l.Directed && (l.undirected || l.direction >= 0 && isUndirected(c.cells[l.direction]))
	if both {
		l.mirrored.add(c.line)
	}
	targets := ids[1:]
	if l.separator != "" {
		targets = items(ids[1], l.separator)
	}
	u, fresh := l.b.Nodes.Add(ids[0]), l.pairs == nil
	for _, id := range targets {
		v := l.b.Nodes.Add(id)
		if l.pairs != nil && w > 0 && !l.pairs[[2]int32{u, v}] {
			l.pairs[[2]int32{u, v}], fresh = true, true
		}
		if l.b.Edge(u, v, w); both && u != v {
			l.b.Edge(v, u, w)
		}
	}
	switch {
	case w == 0:
		l.skip(skipZero, c.line)
	case fresh:
		l.used++
	default:
		l.merged++
	}
	return l.checkEdgeCount(l.table, c.line)
}

func (r *reader) checkEdgeCount(t *table, line int) error {
	if r.b.EdgeCount() > maxEdges {
		return t.fault("too-large", line, "there are more edges than the limit of %d million", maxEdges/1_000_000)
	}
	return nil
}

func (l *edgeList) report() {
	if s := l.lone; s.Count > 0 {
		l.note("isolated-node", l.table, s.Lines[0], "%s with one empty end (%s) gave a node and no edge", fault.Count(s.Count, "row"), s.where())
	}
	if s := l.weights.absent; s.Count > 0 && l.network == "" {
		l.note("missing-weight", l.table, s.Lines[0], "%s without a weight (%s) counted as 1", fault.Count(s.Count, "row"), s.where())
	}
	if l.separator != "" && l.reshape == nil {
		l.note("list-of-targets", l.table, 0, "column %s was read as lists of targets, separated by %q", fault.Quote(l.columns[l.target]), l.separator)
	}
	if count := l.mirrored.Count; count >= l.used+l.merged && count > 0 {
		l.note("undirected", l.table, 0, "the network is declared undirected, so each edge counts both ways and it can hold no hierarchy; if the edges do point from first to second, read them as directed")
	} else if count > 0 {
		l.note("undirected-edges", l.table, l.mirrored.Lines[0], "%s declared undirected counted both ways", fault.Count(count, "edge"))
	}
}

// weights reads the weights in the columns first..last of a table.
type weights struct {
	r           *reader
	t           *table
	first, last int
	decimal     byte // 0 until a cell needs it
	absent      Skipped
}

func (w *weights) parse(cell string, line int) (float64, error) {
	x, ok := wholeNumber(cell)
	if ok {
		return x, nil
	}
	if isMissing(cell) {
		w.absent.add(line)
		return 1, nil
	}
	if w.decimal == 0 {
		w.decimal = w.r.decimalMark(w.t, w.t.columns[w.first], w.all(), "")
	}
	problem := "is not a finite number"
	switch x, ok = parseNumber(cell, w.decimal); {
	case ok && x < 0:
		problem = "is negative"
	case ok && x > graph.MaxWeight:
		problem = "is too large"
	case ok:
		return x, nil
	case isNumber(cell):
		problem = "has a different decimal mark from the others in its column"
	}
	return 0, w.t.fault("bad-weight", line, "the weight %s %s", fault.Quote(cell), problem)
}

func (w *weights) all() iter.Seq[string] {
	return func(yield func(string) bool) {
		for c := w.t.body.fork(); c.next(); {
			for i := w.first; i <= w.last && i < len(c.cells); i++ {
				if !yield(c.cells[i]) {
					return
				}
			}
		}
	}
}
