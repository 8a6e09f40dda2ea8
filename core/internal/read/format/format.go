// Package format turns the bytes of files into tables. A format is one file
// here, and one entry in formats. docs/formats.md says what is read of each.
package format

import (
	"bytes"
	"cmp"
	"context"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/limit"
	"tiertree/core/internal/read/reading"
	"tiertree/core/internal/read/table"
)

// formats are tried in order, and the first whose Sniff accepts a file has it.
var formats = []format{
	workbookFormat, modelFormat, citationFormat, jsonFormat, xmlFormat, matrixMarketFormat, pgnFormat, ucinetFormat,
	dotFormat, pajekFormat, gmlFormat, prefLibFormat, networkXFormat, multilineFormat, sifFormat, delimitedFormat,
}

// format is a kind of file.
type format struct {
	// Binary says that Sniff and Decode take the bytes as they are. Otherwise they
	// get text in UTF-8.
	Binary bool
	// Sniff tells the format by a file's content.
	Sniff func(f source) bool
	// Decode gets all files of the format together, as some belong together. It
	// may be called twice: see [quota].
	Decode func(d *decoder, files []source) ([]Table, error)
}

// File is a named input. Tables keep references into Data.
type File struct {
	Name string
	Data []byte
}

// source is a file once it is unpacked. It has Text unless its format is binary,
// or it is a workbook's sheet that holds a citation export.
type source struct {
	Name   string
	Origin string // the file that the user gave: this one, or a zip that holds it
	Data   []byte
	Text   string
	Sheet  *table.Table
}

// Table is a table, and as much of its reading as its format states.
type Table struct {
	*table.Table
	// Stated has a column for each of the table's if that has Records.
	Stated reading.Table
	// Model is set in the table that stands for a model file, which has no rows.
	Model *model.Model
}

// Options are the user's word on how to open files.
type Options struct {
	Encoding string
	// Delimiter gives the name of a file's delimiter, or "".
	Delimiter func(file string) string
	// Ignored says which files to leave unopened.
	Ignored func(file string) bool
	// Shaped, if set, says of which tables the user states the shape. Those are plain
	// tables even if they look like citation exports.
	Shaped func(table string) bool
	// NodesOnly says that no edges are needed, so an export may lack references.
	NodesOnly bool
}

// decoder is the state of one call of Open.
type decoder struct {
	Options
	quota
	ctx   context.Context
	notes *fault.Notes
	steps int // the calls of halted

	byFormat [][]source // the files to decode, in the order of formats
	opened   int        // how many those are
	ignored  []Table    // one for each file that is left unopened
}

// Open returns the tables in some files, in an order that does not depend on
// that of the files. With an error it returns those that it could make.
func Open(ctx context.Context, files []File, o Options, notes *fault.Notes) ([]Table, error) {
	return (&decoder{Options: o, quota: newQuota(), ctx: ctx, notes: notes}).open(files)
}

func (d *decoder) open(files []File) (tables []Table, failure error) {
	d.byFormat = make([][]source, len(formats))
	for _, f := range uniquelyNamed(files) {
		failure = cmp.Or(failure, d.admit(f, nil))
	}
	tables = d.ignored
	for at, sources := range d.byFormat {
		if len(sources) > 0 && d.ctx.Err() == nil {
			more, err := d.decode(formats[at], sources)
			if formats[at].Binary {
				more = d.withoutExports(more)
			}
			tables = append(tables, more...)
			failure = cmp.Or(failure, err)
		}
	}
	slices.SortStableFunc(tables, func(a, b Table) int { return strings.Compare(a.File, b.File) })
	return tables, cmp.Or(d.ctx.Err(), failure)
}

// uniquelyNamed sorts files, and numbers those whose name is taken.
func uniquelyNamed(files []File) []File {
	files = slices.Clone(files)
	slices.SortStableFunc(files, func(a, b File) int {
		if c := strings.Compare(a.Name, b.Name); c != 0 {
			return c
		}
		return bytes.Compare(a.Data, b.Data)
	})
	names := make([]string, len(files))
	for i, f := range files {
		names[i] = cmp.Or(f.Name, "input")
	}
	table.NumberRepeats(names, "%s (%d)", nil)
	for i, name := range names {
		files[i].Name = name
	}
	return files
}

// admit unpacks a file, which may come from a zip, and sorts it under its format.
func (d *decoder) admit(f File, a *archive) (err error) {
	if d.Ignored(f.Name) {
		d.ignored = append(d.ignored, withoutRows(f.Name, "", reading.Ignored))
		return nil
	}
	s := source{Name: f.Name, Origin: f.Name}
	if a == nil {
		s.Data, err = unpack(f, limit.FileBytes)
	} else {
		s.Origin = a.name
		s.Data, err = a.unpack(f)
	}
	if err = cmp.Or(err, refuseForeign(s)); err != nil {
		return err
	}
	at := slices.IndexFunc(formats, func(f format) bool { return f.Binary && f.Sniff(s) })
	if at < 0 && isZip(s.Data) {
		return d.admitZip(s, a)
	}
	if at < 0 {
		if s.Text, err = d.text(f.Name, s.Data); err != nil {
			return err
		}
		if at = textFormat(s); d.isShaped(s.Name) && findExportHeader(s) != nil {
			at = len(formats) - 1 // delimited text
		}
	}
	d.byFormat[at] = append(d.byFormat[at], s)
	d.opened++
	return nil
}

func (d *decoder) isShaped(table string) bool { return d.Shaped != nil && d.Shaped(table) }

// textFormat returns the position in formats of a source that is not binary.
func textFormat(s source) int {
	return slices.IndexFunc(formats, func(f format) bool { return !f.Binary && f.Sniff(s) })
}

// withoutExports takes the sheets that are citation exports from among some tables,
// and sorts them under that format, whose turn comes later.
func (d *decoder) withoutExports(tables []Table) []Table {
	workbook := "" // that of the last sheet with rows
	return slices.DeleteFunc(tables, func(t Table) bool {
		if t.Format != table.Workbook || !t.Body.Fork().Next() {
			return false
		}
		if t.File == workbook {
			d.opened++ // a further sheet may hold edges, as a further file may
		}
		workbook = t.File
		s := source{Name: t.File, Origin: t.File, Sheet: t.Table}
		if d.Ignored(t.Name) || d.isShaped(t.Name) || !citationFormat.Sniff(s) {
			return false
		}
		at := textFormat(s)
		d.byFormat[at] = append(d.byFormat[at], s)
		return true
	})
}

// decode returns the tables in the files of one format. If their rows were only
// counted, and are within the limits, it decodes them again.
func (d *decoder) decode(f format, files []source) ([]Table, error) {
	before, notes := d.quota, len(*d.notes)
	tables, err := f.Decode(d, files)
	err = cmp.Or(d.refusal, err)
	if d.countsOnly {
		tables = nil
		if err == nil && d.ctx.Err() == nil {
			d.quota, *d.notes = before, (*d.notes)[:notes]
			d.keepsAll = true
			tables, err = f.Decode(d, files)
		}
	}
	// The next format starts afresh, but for the counts that run over all files.
	if err == nil {
		before.edges, before.networks = d.edges, d.networks
	}
	d.quota = before
	return tables, err
}

// halted reports whether a limit is passed or the context has ended, and is cheap
// enough for any loop. Open then returns that error, whatever a format returns.
func (d *decoder) halted() bool {
	const stepsBetweenChecks = 1 << 10
	if d.steps++; d.steps%stepsBetweenChecks == 0 && d.refusal == nil {
		d.refusal = d.ctx.Err()
	}
	return d.refusal != nil
}

// eachFile makes the Decode of a format whose files stand alone.
func eachFile(decode func(d *decoder, f source) ([]Table, error)) func(*decoder, []source) ([]Table, error) {
	return func(d *decoder, files []source) (tables []Table, err error) {
		for _, f := range files {
			d.begin(f)
			more, err := decode(d, f)
			if d.refusal != nil {
				break
			}
			tables = append(tables, more...)
			if err != nil {
				return tables, err
			}
		}
		return tables, nil
	}
}

const formatSaysSo = "the format says so"

// setUses gives the first columns of a stated table their uses.
func (t Table) setUses(uses ...model.Use) {
	for column, use := range uses {
		t.Stated.Set(column, use, formatSaysSo)
	}
}

// stated returns a table of records whose shape the format gives.
func stated(t *table.Table, shape reading.Shape) Table {
	return Table{Table: t, Stated: reading.Table{
		Shape: shape, Reason: formatSaysSo, Layout: t.Layout, Columns: make([]reading.Column, len(t.Columns)),
	}}
}

// withoutRows returns the table that stands for a file that holds none.
func withoutRows(file, format string, shape reading.Shape) Table {
	return stated(table.FromRecords(file, file, format, nil, &table.Grid{}), shape)
}
