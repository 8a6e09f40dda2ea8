package core

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read"
)

// Session answers many questions about one set of files. It keeps the records
// that it read last, so that another selection of them reads nothing again. It also
// keeps the last search of each method, so that another number of tiers needs no search.
//
// A Session is not safe for concurrent use.
type Session struct {
	open      func(context.Context, read.Options) (*read.Input, error) // gives the dataset
	readWith  string                                                   // the JSON of the options that gave whole and readErr, or "" if none did
	usedModel bool                                                     // the one of those options that the JSON leaves out
	whole     *read.Input                                              // with the network of all the records
	readErr   error

	selectedWith string      // the JSON of the selection that gave input, or "" if none did
	input        *read.Input // whole, with the network that was selected
	searches     map[Method]*pastSearch
}

// NewSession returns a session on some files, which it reads when first asked.
func NewSession(files []File) *Session {
	var list []read.File
	for _, f := range files {
		list = append(list, read.File(f))
	}
	return &Session{open: func(ctx context.Context, o read.Options) (*read.Input, error) { return read.Read(ctx, list, o) }}
}

// read returns the input with the network that the options select. After an error it
// returns as much as there is.
func (s *Session) read(ctx context.Context, o Options, r read.Options) (*read.Input, error) {
	if err := cmp.Or(ctx.Err(), o.check()); err != nil {
		return &read.Input{}, err
	}
	key, err := json.Marshal(r)
	if err != nil {
		return &read.Input{}, err
	}
	if !s.hasRead(string(key), r.UseModel) {
		o.startStage("reading")
		// Letting go of the old network first frees its memory for the new one.
		*s = Session{open: s.open, usedModel: r.UseModel}
		s.whole, s.readErr = s.open(ctx, r)
		if ctx.Err() == nil { // a reading that was cut short is not kept
			s.readWith = string(key)
		}
	}
	if s.readErr != nil {
		return s.whole, s.readErr
	}
	if err := s.selectRecords(ctx, o.selection(s.whole, r)); err != nil {
		return s.whole, err
	}
	return s.input, openDoubt(s.input)
}

// selectRecords makes the input that a selection gives, unless it is the one that is kept.
func (s *Session) selectRecords(ctx context.Context, selection dataset.Selection) error {
	key, err := json.Marshal(selection)
	if err != nil || string(key) == s.selectedWith {
		return err
	}
	s.selectedWith, s.input, s.searches = "", nil, map[Method]*pastSearch{}
	in := *s.whole
	if !selection.IsEmpty() {
		n, err := in.Data.Select(ctx, selection)
		if err != nil {
			return err
		}
		in.Network = *n
	}
	in.Notes = slices.Concat(in.Notes, in.Hints())
	if in.HalfDraws {
		countDraws(&in)
	}
	s.selectedWith, s.input = string(key), &in
	return nil
}

// hasRead reports whether the input that is kept is the one that some options
// would give. Whether to use a model matters only if the files hold one.
func (s *Session) hasRead(key string, useModel bool) bool {
	if s.readWith != key {
		return false
	}
	return s.whole.Model == nil || s.usedModel == useModel
}

// network is read, for the functions that need edges.
func (s *Session) network(ctx context.Context, o Options, r read.Options) (*dataset.Network, error) {
	in, err := s.read(ctx, o, r)
	if err == nil && !in.HasEdges {
		err = fault.New("no-edges", "there are no edges: add an edge list, with a source and a target in each row (%s)",
			describeRoles(in))
	}
	return &in.Network, err
}

// describeRoles says what each table was read as, for an error about what is missing.
func describeRoles(in *read.Input) string {
	var roles []string
	for _, t := range in.Tables {
		switch t.Role {
		case "ignore":
		case "model", "ranking", "matrix":
			roles = append(roles, fault.Quote(t.Name)+" was read as a "+t.Role)
		default:
			roles = append(roles, fault.Quote(t.Name)+" was read as "+t.Role)
		}
	}
	return cmp.Or(strings.Join(roles, ", "), "every file is ignored")
}
