package core

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/graph"
	"tiertree/core/internal/read"
	"tiertree/core/internal/search"
)

// Session answers many questions about one set of files. It keeps the network
// that it read last, and the last search of each method, so that asking for
// another number of tiers neither reads nor searches again.
//
// A Session is not safe for concurrent use.
type Session struct {
	files     []read.File
	readWith  string // the options that gave input and readErr
	usedModel bool   // part of those options, which matters only if the files hold a model
	input     *read.Input
	readErr   error
	searches  map[Method]*pastSearch
}

type pastSearch struct {
	options search.Options
	exclude []string
	graph   *graph.Graph // without the excluded labels
	*search.Result
}

// NewSession returns a session on some files, which it reads when first asked.
func NewSession(files []File) *Session {
	s := &Session{}
	for _, f := range files {
		s.files = append(s.files, read.File(f))
	}
	return s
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
	if s.readWith != string(key) || s.input.Model != nil && s.usedModel != r.UseModel {
		o.stage("reading")
		s.readWith, s.input, s.searches = "", nil, map[Method]*pastSearch{}
		s.input, s.readErr = read.Read(s.files, r)
		s.readWith, s.usedModel = string(key), r.UseModel
	}
	return s.input, s.readErr
}

// network is read, for the functions that need edges.
func (s *Session) network(ctx context.Context, o Options, r read.Options) (*read.Input, error) {
	in, err := s.read(ctx, o, r)
	if err == nil && !in.HasEdges {
		err = fault.New("no-edges", "there are no edges: add an edge list, with a source and a target in each row (%s)", describeRoles(in))
	}
	return in, err
}

func describeRoles(in *read.Input) string {
	var roles []string
	for _, t := range in.Tables {
		if t.Role != "ignore" {
			roles = append(roles, fault.Quote(t.Name)+" was read as "+strings.NewReplacer("model", "a model", "ranking", "a ranking", "matrix", "a matrix").Replace(t.Role))
		}
	}
	return cmp.Or(strings.Join(roles, ", "), "every file is ignored")
}

// search returns the input and the search on it that the options ask for.
func (s *Session) search(ctx context.Context, o Options) (*read.Input, *pastSearch, error) {
	in, err := s.network(ctx, o, o.reading())
	if err != nil {
		return nil, nil, err
	}
	if len(in.Graph.Tests) == 0 {
		return nil, nil, fault.New("no-labels", "there are no labels: add a node,label list or a table of facts about the nodes, or ask for the exact ranking, which needs none (%s)", describeRoles(in))
	}
	want := o.searching()
	if past := s.searches[o.method()]; past != nil && past.options.MinLeaf == want.MinLeaf &&
		past.options.MaxTiers == want.MaxTiers && past.options.MaxLeaves >= want.MaxLeaves && slices.Equal(past.exclude, o.Exclude) {
		return in, past, nil
	}
	g, err := without(in, o.Exclude)
	if err != nil {
		return nil, nil, err
	}
	found := &pastSearch{options: want, exclude: slices.Clone(o.Exclude), graph: g}
	want.Progress = o.stage("searching")
	if found.Result, err = methods[o.method()](ctx, g, want); err != nil {
		return nil, nil, err
	}
	s.searches[o.method()] = found
	return in, found, nil
}

// without returns the input's graph, less some labels and columns.
func without(in *read.Input, names []string) (*graph.Graph, error) {
	g := in.Graph
	if len(names) == 0 {
		return g, nil
	}
	gone := make([]bool, len(g.Tests))
	for _, name := range names {
		found, label := false, g.FindTest(graph.Test{Name: name}) != graph.Never
		for t, test := range g.Tests {
			column, text := in.Origin(test)
			if test.Name == name || !label && (strings.EqualFold(column.Name, name) || strings.EqualFold(test.Name, name) || text == name) {
				gone[t], found = true, true
			}
		}
		if !found {
			return nil, fault.New("bad-option", "there is no label or column %s to leave out", fault.Quote(name))
		}
	}
	return g.Relabelled(func(list []int32, v int32) []int32 {
		for _, t := range g.FeaturesOf(v) {
			if !gone[t] {
				list = append(list, t)
			}
		}
		return list
	}), nil
}
