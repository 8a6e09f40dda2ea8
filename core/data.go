package core

import (
	"cmp"
	"context"
	"time"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read"
)

// Data is a network that a program holds. Nothing in it is parsed or guessed, and ids
// are exactly as given.
//
// Options, notes and errors call the records the table "edges" and the individuals the
// table "nodes". A line is a place in either, counted from 1.
type Data struct {
	Records []Record
	// Individuals need not list every end of a record, and may list others.
	Individuals []Individual
}

// Record is one meeting of two individuals, such as a contest, a citation or a flow.
type Record struct {
	// Source ranks above Target, unless the outcome says otherwise.
	Source, Target string
	// Weight is 1 if it is nil. A weight of 0 gives two nodes and no edge.
	Weight *float64
	// Outcome is [SourceWon] if it is empty.
	Outcome Outcome
	// Time is unknown if it is zero.
	Time time.Time
	// Other has the record's other columns, with the types of [Individual.Facts].
	// The fields above are the columns source, target, weight, outcome and time.
	Other map[string]any
}

// Outcome is how a contest ended.
type Outcome string

// The outcomes. The last two give no edge, but their sides are nodes.
const (
	SourceWon Outcome = "source"
	TargetWon Outcome = "target"
	Draw      Outcome = "draw"
	Unplayed  Outcome = "unplayed"
)

// Individual is a node, and what is known of it.
type Individual struct {
	ID string
	// Facts become tests by their type, which must be of one kind for each name:
	//
	//	any integer or float  thresholds
	//	time.Time             thresholds, to the second
	//	string                a category
	//	bool                  a flag
	//	a slice               a list
	//
	// A pointer stands for its value. Nil, NaN, "" and the zero time are missing.
	// The fact "name" is what to call the node, and gives no tests.
	// [TableOptions.Columns] can state another use, such as "text", "path", "name",
	// "ignore", or "category" for numbers that are codes.
	Facts map[string]any
}

// NewDataSession returns a session on some data. It never changes the data, and refers
// to it rather than copy it, so the data must not change while the session is in use.
func NewDataSession(d Data) *Session {
	return &Session{open: func(ctx context.Context, o read.Options) (*read.Input, error) {
		edges, nodes := recordFrame(d.Records), Frame{len(d.Individuals), map[string]func(int) any{
			"id": func(row int) any { return &d.Individuals[row].ID },
		}}
		err := cmp.Or(
			edges.addColumns("edges", func(row int) map[string]any { return d.Records[row].Other }),
			nodes.addColumns("nodes", func(row int) map[string]any { return d.Individuals[row].Facts }))
		if err != nil {
			return &read.Input{}, err
		}
		return loadFrames(ctx, edges, nodes, o)
	}}
}

// recordFrame returns the records' own fields as columns, but for those that none sets.
// Ids are given as pointers, which spares an allocation for each.
func recordFrame(records []Record) Frame {
	var weighted, decided, timed bool
	for i := range records {
		r := &records[i]
		weighted, decided, timed = weighted || r.Weight != nil, decided || r.Outcome != "", timed || !r.Time.IsZero()
	}
	columns := map[string]func(int) any{
		"source": func(row int) any { return &records[row].Source },
		"target": func(row int) any { return &records[row].Target },
	}
	if weighted {
		one := new(1.0)
		columns["weight"] = func(row int) any { return cmp.Or(records[row].Weight, one) }
	}
	if decided {
		columns["outcome"] = func(row int) any { return string(cmp.Or(records[row].Outcome, SourceWon)) }
	}
	if timed {
		columns["time"] = func(row int) any { return &records[row].Time }
	}
	return Frame{len(records), columns}
}

// addColumns adds a column for each key in the rows' maps. It fails if the frame has one already.
func (f Frame) addColumns(table string, valuesOf func(row int) map[string]any) error {
	added := map[string]bool{}
	for row := range f.Rows {
		clash := ""
		for name := range valuesOf(row) {
			switch {
			case added[name]:
			case f.Columns[name] != nil:
				clash = max(clash, name) // the same one in any order of the map
			default:
				added[name], f.Columns[name] = true, func(row int) any { return valuesOf(row)[name] }
			}
		}
		if clash != "" {
			return fault.At("bad-value", table, row+1, "the key %s is the name of a field; use the field, or another key", fault.Quote(clash))
		}
	}
	return nil
}
