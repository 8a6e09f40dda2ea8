package dataset

import (
	"context"
	"math"
	"slices"

	"tiertree/core/internal/fault"
)

// Column is a column of a table. It holds each different cell once.
type Column struct {
	Name   string   // as the user typed it
	Values []string // the different cells; an empty one is missing
	Codes  []int32  // for each row, the index of its cell in Values
	// Numbers has a number for each of Values, or NaN. It is nil for a column of text.
	Numbers []float64
	// Dates says that the numbers are days since 1970.
	Dates bool
	// Notes tell what was assumed in reading a source's column, for whoever uses it.
	Notes fault.Notes
}

// Cell returns the text in a row.
func (c *Column) Cell(row int) string { return c.Values[c.Codes[row]] }

// Number returns the number or the date in a row, or NaN.
func (c *Column) Number(row int) float64 {
	if c.Numbers == nil {
		return math.NaN()
	}
	return c.Numbers[c.Codes[row]]
}

// Source is a table of records. Its rows are numbered in any way that it likes, from 0
// and with few gaps; [Records.Rows] gives each record's.
type Source struct {
	Name  string
	First int // its first record; its last is before the next source's first
	// Columns names the columns, which a matrix does not have.
	Columns []string
	// Time names the one among them that says when each record happened, or is "".
	Time string
	// Dated says that it holds dates, and Groups name the columns that look as if they
	// divide the records into groups. Both only serve hints, so a sample may give them.
	Dated  bool
	Groups []string
	// Load returns one of Columns. It is called when that is first needed.
	Load func(ctx context.Context, column int) (*Column, error)

	loaded map[string]*Column
}

// Column returns the column with one of the names in Columns, or nil.
func (s *Source) Column(ctx context.Context, name string) (*Column, error) {
	if i := slices.Index(s.Columns, name); i >= 0 && s.loaded[name] == nil {
		c, err := s.Load(ctx, i)
		if err != nil {
			return nil, err
		}
		s.Keep(name, c)
	}
	return s.loaded[name], nil
}

// Keep takes what Load would give for a column, which then need not be loaded.
func (s *Source) Keep(name string, c *Column) {
	if s.loaded == nil {
		s.loaded = map[string]*Column{}
	}
	s.loaded[name] = c
}
