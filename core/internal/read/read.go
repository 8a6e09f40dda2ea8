// Package read turns the files that people have into a dataset. It audits each
// reading, and asks or stops if none can be trusted.
//
// The work goes in stages, with plain data between them. Each is a package that
// imports only those above it:
//
//	limit, vocabulary         the limits; what names usually mean
//	table                     rows under a header, and a sample of them
//	reading                   what it is to read a table, as a value
//	format                    bytes → tables
//	profile                   table → its header, and what its columns hold
//	shape                     profiles → proposed readings; a reading → records
//	feature                   columns → their uses
//
// This package is the pipeline. derive.go splits and joins columns, plan.go
// collects the proposals, dryrun.go tries them on the sample and audit.go judges the
// results, roles.go decides which tables give edges, and choose.go picks
// a reading or has ask.go word the question. Then load.go follows the plan, ids.go
// and join.go give each row of facts its node, finish.go makes the network, and
// doubts.go finds rows that do not belong together.
// docs/input.md gives the rules.
package read

import (
	"context"
	"errors"
	"slices"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/model"
	"tiertree/core/internal/read/format"
	"tiertree/core/internal/read/limit"
)

// MaxFileSize is the most bytes in a file, packed or unpacked.
const MaxFileSize = limit.FileBytes

type (
	// File is a named input. The result keeps references into its data.
	File = format.File
	// Note tells the user of something that the reader assumed or left out.
	Note = fault.Note
)

// Input is what the files hold.
type Input struct {
	// Network is that of all the records. After an error it has only its notes.
	dataset.Network
	Sentence string // how the edges were read; it is among the notes too
	Tables   []TableInfo
	Networks []string // the alternatives, if the files hold several networks
	Chosen   string   // the one that was read
	HasEdges bool     // whether some file gave edges
	Model    *model.Model
	// Doubts must each be settled by a selection before the network is used.
	Doubts []Doubt
	// Describe words Sentence and the notes of the reading, which are the first among Notes,
	// for a selection that does or does not count draws. It may be nil without edges.
	Describe func(halfDraws bool) (sentence string, notes fault.Notes)
}

// Read reads files, in any order, into one dataset. After an error the Input
// still describes the tables as far as they were understood.
func Read(ctx context.Context, files []File, o Options) (*Input, error) {
	if err := o.check(); err != nil {
		return &Input{}, err
	}
	if len(files) == 0 {
		return &Input{}, fault.New("no-files", "no files were given")
	}
	var notes fault.Notes
	tables, err := format.Open(ctx, files, o.formatOptions(), &notes)
	if err != nil {
		in := &Input{}
		in.Notes = notes
		for _, t := range tables {
			in.Tables = append(in.Tables, (&part{view: t.Table, Table: t.Stated}).info(false))
		}
		return in, err
	}
	in, err := readTables(ctx, tables, o, notes)
	if errors.Is(err, errUnsettled) {
		o.thorough = true
		return readTables(ctx, tables, o, notes)
	}
	return in, err
}

// errUnsettled says that the rows were not what a header seemed to settle.
var errUnsettled = errors.New("the rows need a closer look")

func readTables(ctx context.Context, tables []format.Table, o Options, notes fault.Notes) (*Input, error) {
	in := &Input{}
	for _, t := range tables {
		if t.Model != nil {
			in.Model = t.Model
		}
	}
	if o.Model == nil && o.UseModel {
		o.Model = in.Model
	}
	p, err := makePlan(ctx, tables, o)
	notes = slices.Concat(notes, p.notes)
	in.Networks, in.Chosen = p.networks, p.network
	if err == nil {
		l := &loading{ctx: ctx, Options: o, in: in, data: &dataset.Dataset{}, metAliases: map[string]bool{}, parts: p.parts, notes: &notes}
		err = l.run()
	}
	for _, t := range p.parts {
		in.Tables = append(in.Tables, t.info(err == nil))
		t.noteSkipped(&notes)
	}
	if in.Data != nil {
		in.Data.Notes = notes
	}
	in.Notes = slices.Concat(notes, in.Notes)
	return in, err
}

// ParseModel reads a model file, however it was saved.
func ParseModel(f File) (*model.Model, error) { return format.ParseModel(f) }
