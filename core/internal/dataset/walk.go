package dataset

import (
	"context"
	"iter"
	"math"
	"slices"

	"tiertree/core/internal/graph"
)

// Records yields the records that gave the network's edges, with nodes as their ends.
// Each comes with its index, which is its row in [Network.Times] and [Network.RecordColumn].
// Draws are among them only if they count. They come part by part, and within a part in
// the order of the files, on which no result may depend.
func (n *Network) Records() iter.Seq2[int, Record] { return n.walk(0, n.records.Len()) }

// RecordsOf is [Network.Records] for one part.
func (n *Network) RecordsOf(part int) iter.Seq2[int, Record] {
	p := n.Parts[part]
	return n.walk(p.firstRecord, p.firstRecord+p.records)
}

func (n *Network) walk(from, to int) iter.Seq2[int, Record] {
	return func(yield func(int, Record) bool) {
		for i := from; i < to; i++ {
			record := n.records.At(i)
			record.First, record.Second = n.number[record.First], n.number[record.Second]
			if (record.Outcome != Draw || n.HalfDraws) && !yield(i, record) {
				return
			}
		}
	}
}

// RecordColumns returns the names of the records' columns.
func (n *Network) RecordColumns() (names []string) {
	for _, source := range n.Data.Sources {
		for _, name := range source.Columns {
			if indexOf(names, name) < 0 {
				names = append(names, name)
			}
		}
	}
	return names
}

// RecordColumn returns the records' column with a name in any case, or nil. It has a row
// for each record, which is empty if the record's source lacks the column.
func (n *Network) RecordColumn(ctx context.Context, name string) (*Column, error) {
	return n.gather(func(source int) (*Column, error) {
		s := n.Data.Sources[source]
		if i := indexOf(s.Columns, name); i >= 0 {
			return s.Column(ctx, s.Columns[i])
		}
		return nil, nil
	})
}

// Times is [Network.RecordColumn] for when each record happened: a source's column of
// times, or else that of the periods. Its numbers, if it has any, put the records in order.
func (n *Network) Times(ctx context.Context) (*Column, error) {
	return n.gather(func(source int) (*Column, error) { return n.Data.timeColumn(ctx, source, n.periodColumns) })
}

// timeColumn returns a source's column of times, or else its one among some; or nil.
func (d *Dataset) timeColumn(ctx context.Context, source int, others []*Column) (*Column, error) {
	if s := d.Sources[source]; s.Time != "" || others == nil {
		return s.Column(ctx, s.Time)
	}
	return others[source], nil
}

// gather makes one column, with a row for each of the network's records, of one of each source.
func (n *Network) gather(columnOf func(source int) (*Column, error)) (*Column, error) {
	d := n.Data
	var values graph.Names
	values.Add("")
	out, numbers := &Column{}, []float64{math.NaN()}
	for source := range d.Sources {
		c, err := columnOf(source)
		if err != nil {
			return nil, err
		}
		if c == nil {
			continue
		}
		if out.Codes == nil {
			out.Name, out.Codes = c.Name, make([]int32, d.Len())
		}
		out.Dates, out.Notes = out.Dates || c.Dates, append(out.Notes, c.Notes...)
		codes := values.AddAll(nil, c.Values)
		numbers = append(numbers, slices.Repeat([]float64{math.NaN()}, len(values.List)-len(numbers))...)
		for code, x := range c.Numbers {
			numbers[codes[code]] = x
		}
		from, to := d.recordsOf(source)
		for k, row := range d.rowOfRecords()[from:to] {
			out.Codes[from+k] = codes[c.Codes[row]]
		}
	}
	if out.Codes == nil {
		return nil, nil
	}
	if out.Values = values.List; slices.ContainsFunc(numbers, func(x float64) bool { return !math.IsNaN(x) }) {
		out.Numbers = numbers
	}
	if n.kept != nil {
		out.Codes = pick(out.Codes, n.kept, 0)
	}
	return out, nil
}
