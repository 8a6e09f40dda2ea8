package core

import (
	"cmp"
	"context"
	"time"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/input"
	"tiertree/core/internal/memory"
	"tiertree/core/internal/read"
)

// MaxFileSize is the most bytes that a file may hold, packed or unpacked: 1 GiB.
const MaxFileSize = read.MaxFileSize

// File is an input: a table, a network file, an export of a citation database or
// a saved model, plain, gzipped or in a zip. The content tells the format, and
// docs/formats.md lists them.
//
// Results refer to Data rather than copy it, so it must not change afterwards.
type File struct {
	Name string
	Data []byte
}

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

// Frame is a table that a program holds in a form of its own, such as a data frame or
// a slice of its own structs. Unlike [Data], it needs no copy of the rows.
type Frame struct {
	Rows int
	// Columns has, by name, the function that gives a column's value in a row, from 0.
	// The values have the types of [Individual.Facts].
	Columns map[string]func(row int) any
}

// load is [read.Read] for data.
func (d Data) load(ctx context.Context, o read.Options) (*read.Input, error) {
	edges, nodes := recordFrame(d.Records), Frame{len(d.Individuals), map[string]func(int) any{
		"id": func(row int) any { return &d.Individuals[row].ID },
	}}
	err := cmp.Or(
		edges.addColumns("edges", func(row int) map[string]any { return d.Records[row].Other }),
		nodes.addColumns("nodes", func(row int) map[string]any { return d.Individuals[row].Facts }))
	if err != nil {
		return &read.Input{}, err
	}
	return input.LoadFrames(ctx, memory.Frame(edges), memory.Frame(nodes), o)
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
