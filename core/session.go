package core

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"tiertree/core/internal/dataset"
	"tiertree/core/internal/fault"
	"tiertree/core/internal/read"
)

// Session answers many questions about one set of files. It keeps the network
// that it read last, and the last search of each method, so that asking for
// another number of tiers neither reads nor searches again.
//
// A Session is not safe for concurrent use.
type Session struct {
	open      func(context.Context, read.Options) (*read.Input, error) // gives the dataset
	readWith  string                                                   // the JSON of the options that gave input and readErr, or "" if none did
	usedModel bool                                                     // the one of those options that the JSON leaves out
	input     *read.Input
	readErr   error
	searches  map[Method]*pastSearch
}

// NewSession returns a session on some files, which it reads when first asked.
func NewSession(files []File) *Session {
	var list []read.File
	for _, f := range files {
		list = append(list, read.File(f))
	}
	return &Session{open: func(ctx context.Context, o read.Options) (*read.Input, error) { return read.Read(ctx, list, o) }}
}

// read returns the input, also in part if there is an error.
func (s *Session) read(ctx context.Context, o Options, r read.Options) (*read.Input, error) {
	if err := cmp.Or(ctx.Err(), o.check()); err != nil {
		return &read.Input{}, err
	}
	key, err := json.Marshal(r)
	if err != nil {
		return &read.Input{}, err
	}
	if s.hasRead(string(key), r.UseModel) {
		return s.input, cmp.Or(s.readErr, o.openDoubt(s.input, nil))
	}
	o.startStage("reading")
	// Letting go of the old network first frees its memory for the new one.
	*s = Session{open: s.open, usedModel: r.UseModel, searches: map[Method]*pastSearch{}}
	s.input, s.readErr = s.open(ctx, r)
	if ctx.Err() == nil { // a reading that was cut short is not kept
		s.readWith = string(key)
	}
	return s.input, cmp.Or(s.readErr, o.openDoubt(s.input, nil))
}

// hasRead reports whether the input that is kept is the one that some options
// would give. Whether to use a model matters only if the files hold one.
func (s *Session) hasRead(key string, useModel bool) bool {
	if s.readWith != key {
		return false
	}
	return s.input.Model == nil || s.usedModel == useModel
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
