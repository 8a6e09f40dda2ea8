package shape

import (
	"tiertree/core/internal/cell"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read/profile"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// amounts reads the weights, the scores or the places in some columns.
type amounts struct {
	*Loader
	what    string // "weight", "score" or "place"
	signed  bool   // whether they may be negative
	columns []int
	decimal byte // 0 until a cell needs it
}

// parse reads a cell that is not missing.
func (a *amounts) parse(c *table.Cursor, column int) (float64, error) {
	text := c.Cells[column]
	x, ok := cell.WholeNumber(text)
	if ok {
		return x, nil
	}
	if a.decimal == 0 {
		a.decimal = profile.DecimalMark(a.Table, a.Table.Columns[a.columns[0]], a.Table.Cells(a.columns...), a.Decimal, a.Notes)
	}
	problem := "is not a finite number"
	x, ok = cell.ParseNumber(text, a.decimal)
	switch {
	case ok && x < 0 && !a.signed:
		problem = "is negative"
	case ok && x > graph.MaxWeight:
		problem = "is too large"
	case ok:
		return x, nil
	case cell.IsNumber(text):
		problem = "has a different decimal mark from the others in its column"
	}
	if yes, ok := cell.Truth(text); ok && len(text) > 1 { // a single letter could be any code
		return float64(oneIf(yes)), nil
	}
	if id := a.Reading.With(reading.ID); id >= 0 {
		problem += ", in row " + fault.Quote(c.Cells[id]) + " and column " + a.Table.Quoted(column)
	} else if len(a.columns) > 1 {
		problem += ", in column " + a.Table.Quoted(column)
	}
	return 0, a.Table.Fault("bad-weight", c.Line, "the %s %s %s", a.what, fault.Quote(text), problem)
}

// weights reads the weight of each row.
type weights struct {
	amounts
	column  int
	missing float64 // what a missing one counts as
	absent  fault.Lines
}

func (l *Loader) weights(missing float64) *weights {
	column := l.Reading.With(reading.Weight)
	return &weights{amounts: amounts{Loader: l, what: "weight", columns: []int{column}}, column: column, missing: missing}
}

func (w *weights) of(c *table.Cursor) (float64, error) {
	switch {
	case w.column < 0:
		return 1, nil
	case cell.IsMissing(c.Cells[w.column]):
		w.absent.Add(c.Line)
		return w.missing, nil
	}
	return w.parse(c, w.column)
}

func (w *weights) report() {
	if s := w.absent; s.Count > 0 && w.Table.Network == "" {
		w.note("missing-weight", s.First[0], "%s without a weight (%s) counted as %v",
			fault.Count(s.Count, "row"), s.Where(), w.missing)
	}
}
