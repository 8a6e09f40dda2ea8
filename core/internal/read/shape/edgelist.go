package shape

import (
	"slices"

	"tiertree/core/internal/cell"
	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// edgeList is a row for each edge, or for a source and a list of its targets.
var edgeList = &Shape{
	Name: reading.EdgeList, Title: "edge list", Role: reading.RoleEdges,
	Uses:  []model.Use{reading.Source, reading.Target, reading.Weight, reading.Direction},
	Needs: endUses,

	GuessesWeight: true, FitsAnyTwoColumns: true, LoadsAlone: true,

	Detect:   detectEdgeList,
	Load:     func(l *Loader) error { return loadEdgeList(l, 1) },
	Describe: describeEdgeList,
}

func describeEdgeList(l *Loader) string {
	upper, lower := l.inOrder(l.columnName(reading.Source), l.columnName(reading.Target))
	sentence := "Each row is an edge, with " + upper + " ranked above " + lower
	switch {
	case l.Table.Network != "":
		upper, lower = l.inOrder("source", "target")
		sentence = "Each edge ranks its " + upper + " above its " + lower
	case l.listedEnds() != nil:
		sentence = "Each row lists edges, with " + upper + " ranked above " + lower
	}
	if l.inward.Count > 0 {
		sentence += " unless " + l.columnName(reading.Direction) + " says that it points inward"
	}
	if l.Reading.With(reading.Weight) >= 0 {
		return l.withExample(sentence+", and "+l.columnName(reading.Weight)+" is its weight", true)
	}
	if l.Offering {
		sentence += ", and counts 1"
	}
	return l.withExample(sentence, false)
}

// edgeRows is the state of loading one edge list.
type edgeRows struct {
	*Loader
	columns   [2]int
	direction int
	weights   *weights
	mirrored  fault.Lines
}

// loadEdgeList loads rows of edges, given what a missing weight counts as.
func loadEdgeList(l *Loader, missing float64) error {
	r := l.Reading
	rows := edgeRows{
		Loader:    l,
		columns:   [2]int{r.With(reading.Source), r.With(reading.Target)},
		direction: r.With(reading.Direction),
		weights:   l.weights(missing),
	}
	l.OnePerRow = rows.direction < 0 && !r.Undirected && l.listedEnds() == nil
	if !l.OnePerRow && l.Seen == nil {
		l.Seen = map[[2]int32]bool{}
	}
	l.Data.Reserve(min(l.Table.Body.RowsLeft(), limit.Edges-l.Data.Len()))
	if err := rows.load(); err != nil {
		return err
	}
	rows.weights.report()
	if count := rows.mirrored.Count; count >= l.Ledger.Used+l.Ledger.Merged && count > 0 {
		l.note("undirected", 0, "the network is declared undirected, so each edge counts both ways and it can hold no hierarchy; "+
			"if the edges do point from first to second, read them as directed")
	} else if count > 0 {
		l.note("undirected-edges", rows.mirrored.First[0], "%s declared undirected counted both ways",
			fault.Count(count, "edge"))
	}
	return nil
}

// load reads the rows: in batches while they are plain, and otherwise one by one.
func (r *edgeRows) load() error {
	const (
		widest        = 64 // a batch of more columns would not stay in the cache
		stepsPerCheck = 16 // for cancellation, which is too slow to ask about at every row
	)
	t, c := r.Table, r.Table.Body.Fork()
	c.Cells = make([]string, 0, len(t.Columns))
	simple := r.Seen == nil && r.Facts == nil && !r.Reading.PointZero
	var cells [][]string
	if simple {
		cells = t.NewBatch(widest)
	}
	for steps := 0; ; steps++ {
		if steps%stepsPerCheck == 0 && r.Ctx.Err() != nil {
			return r.Ctx.Err()
		}
		before := *c
		plain := t.PlainRows(c, cells)
		if plain > 0 && r.addBatch(cells, plain, c.Row()) {
			continue
		}
		*c = before // read the batch's rows again, or else the one that is not plain
		for range max(1, plain) {
			if !c.Next() {
				return c.Err
			}
			if err := r.row(c); err != nil {
				return err
			}
		}
	}
}

// addBatch adds the edges of some plain rows, unless an id may be missing, a weight
// is no plain positive number, or they would pass the limit.
func (r *edgeRows) addBatch(cells [][]string, rows, lastRow int) bool {
	d := r.Data
	sources, targets := cells[r.columns[0]][:rows], cells[r.columns[1]][:rows]
	mayLackID := r.Table.QuotedHeader && (slices.Contains(sources, "NA") || slices.Contains(targets, "NA"))
	if mayLackID || d.Len()+rows > limit.Edges {
		return false
	}
	if r.weights.column >= 0 {
		var weights [graph.Batch]float64 // 0 stands for 1, which needs no setting
		for i, text := range cells[r.weights.column][:rows] {
			if text == "1" {
				continue
			}
			var ok bool
			if weights[i], ok = plainWeight(text, r.weights.decimal); !ok || weights[i] <= 0 {
				return false
			}
		}
		for i, w := range weights[:rows] {
			if w != 0 {
				d.SetWeight(d.Len()+i, w)
			}
		}
	}
	d.AddEdges(sources, targets, lastRow-rows+1)
	r.Ledger.Used += rows
	return true
}

// plainWeight reads a whole number, or any
// plain one once the column is known to have decimal points.
func plainWeight(text string, decimal byte) (float64, bool) {
	if decimal != '.' {
		return cell.WholeNumber(text)
	}
	x, ok := cell.PlainNumber(text)
	return x, ok && x <= graph.MaxWeight
}

// row reads any row.
func (r *edgeRows) row(c *table.Cursor) error {
	t, given := r.Table, len(c.Cells)
	if ok, err := t.Admit(c, r.Ledger, table.Refuse); !ok {
		return err
	}
	if last := max(r.columns[0], r.columns[1]); given <= last && t.Delimiter() != 0 && t.Delimiter() != ' ' {
		return t.Fault("missing-column", c.Line, "the row has %s, so it lacks column %s", fault.Count(given, "cell"), t.Quoted(last))
	}
	ids, ok, err := r.ends(c, r.columns)
	if !ok {
		return err
	}
	w, err := r.weights.of(c)
	if err != nil {
		return err
	}
	markedUndirected := r.direction >= 0 && isUndirected(c.Cells[r.direction])
	bothWays := !r.Directed && (r.Reading.Undirected || markedUndirected)
	if bothWays {
		r.mirrored.Add(c.Line)
	}
	inward := r.direction >= 0 && isInward(c.Cells[r.direction])
	if inward {
		r.inward.Add(c.Line)
	}
	err = r.eachPair(ids, r.columns, func(u, v int32) error {
		record := dataset.Record{First: u, Second: v, Weight: w, Outcome: winOf[oneIf(inward)]}
		if err := r.add(record, rowOf(c)); err != nil || !bothWays || u == v {
			return err
		}
		return r.addEdge(v, u, w, rowOf(c))
	})
	if err != nil {
		return err
	}
	if w == 0 {
		r.Ledger.Skip(SkipZero, c.Line)
	} else {
		r.countRow()
	}
	return nil
}
